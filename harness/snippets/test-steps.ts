import { PageError } from '../errors.js';
import { suggestion } from '../suggestion.js';
import { checkCatch } from './expected-error.js';
import { PagePattern } from './java-regex.js';
import { type SkipCondition, parseRequires, parseSkip, versionsOf } from './prerequisites.js';
import { checkKeys, entriesOf, invalid, optionalText, textsAt } from './step-shapes.js';
import type { TracedText } from './traced-text.js';
import { type Entry, type ValueNode, entryOf, textOf } from './value-node.js';

export type { SkipCondition };

export interface ApiCall {
  kind: 'do';
  line: number;
  api: string;
  arguments: Entry[];
  catch?: string;
  warnings: string[];
  allowedWarnings: string[];
  warningPatterns: PagePattern[];
  allowedWarningPatterns: PagePattern[];
  headers: Record<string, string>;
  /** The node that must take the call. */
  node?: { versions?: string; byAttribute: boolean };
}

export const ASSERTION_KINDS = [
  'match',
  'length',
  'is_true',
  'is_false',
  'gt',
  'gte',
  'lt',
  'lte',
  'contains',
  'exists',
  'close_to',
  'is_after',
] as const;

export interface Assertion {
  kind: (typeof ASSERTION_KINDS)[number];
  line: number;
  path: string;
  expected: ValueNode;
}

interface Skip extends SkipCondition {
  kind: 'skip';
  line: number;
}

export interface AnalyzerComparison {
  kind: 'compare_analyzers';
  line: number;
  index: string;
  first: string;
  second: string;
}

interface Transform {
  kind: 'transform_and_set';
  line: number;
  name: string;
  text: string;
  /** The paths of a user and a password, to be encoded for basic authentication. Without them `text` is saved. */
  credentials?: [string, string];
}

/** A step of the YAML test language. */
export type TestStep =
  | ApiCall
  | Assertion
  | Skip
  | AnalyzerComparison
  | Transform
  | { kind: 'set'; line: number; path: string; name: string };

const STEP_KINDS = ['do', 'set', 'transform_and_set', 'skip', 'requires', 'compare_analyzers', ...ASSERTION_KINDS];
const CALL_OPTIONS = [
  'catch',
  'warnings',
  'warnings_regex',
  'allowed_warnings',
  'allowed_warnings_regex',
  'headers',
  'node_selector',
];
const CREDENTIALS = /^#base64EncodeCredentials\(([^,]+),([^,]+)\)$/;

function patternsAt(node: ValueNode, key: string, line: number): PagePattern[] {
  return textsAt(node, key).map((source) => new PagePattern(source, line));
}

function nodeSelectorOf(node: ValueNode, line: number): ApiCall['node'] {
  // A target is one release, which is both of those of an upgrade.
  const isAnyRelease = ['current', 'original'].includes(optionalText(node, 'version') ?? '');
  return {
    versions: isAnyRelease ? undefined : versionsOf(node, line),
    byAttribute: entryOf(node, 'attribute') !== undefined,
  };
}

function parseCall(node: ValueNode, line: number): ApiCall {
  const calls = entriesOf(node, line, 'do: { search: {} }').filter(({ key }) => !CALL_OPTIONS.includes(key));
  if (calls.length !== 1) throw invalid(line, `"do" calls exactly one API, and this one names ${calls.length}.`);
  const expectedError = optionalText(node, 'catch')?.trim();
  const headers = entriesOf(entryOf(node, 'headers'), line, 'headers: { Accept: text/plain }');
  const selector = entryOf(node, 'node_selector');
  return {
    kind: 'do',
    line,
    api: calls[0].key,
    arguments: entriesOf(calls[0].value, line, `${calls[0].key}: { index: books }`),
    catch: expectedError === undefined ? undefined : checkCatch(expectedError, line),
    warnings: textsAt(node, 'warnings'),
    allowedWarnings: textsAt(node, 'allowed_warnings'),
    warningPatterns: patternsAt(node, 'warnings_regex', line),
    allowedWarningPatterns: patternsAt(node, 'allowed_warnings_regex', line),
    headers: Object.fromEntries(headers.map(({ key, value }) => [key.toLowerCase(), textOf(value)])),
    node: selector && nodeSelectorOf(selector, line),
  };
}

function parseTransform(name: string, value: ValueNode, line: number): TestStep {
  const text = textOf(value);
  const [, user, password] = CREDENTIALS.exec(text) ?? [];
  if (user === undefined && text.startsWith('#'))
    throw invalid(line, `There is no transformation "${text}". Write "#base64EncodeCredentials(PATH,PATH)".`);
  return {
    kind: 'transform_and_set',
    line,
    name,
    text,
    credentials: user === undefined ? undefined : [user.trim(), password.trim()],
  };
}

function checkBounds(node: ValueNode, line: number): void {
  checkKeys('close_to', node, line, ['value', 'error']);
  if (!entryOf(node, 'value') || !entryOf(node, 'error'))
    throw invalid(
      line,
      '"close_to" needs "value" and "error", as in close_to: { max_score: { value: 1.5, error: 0.01 } }.',
    );
}

function parseStep(node: ValueNode, traced: TracedText): TestStep[] {
  const line = traced.lineAt(node.start);
  const entries = entriesOf(node, line, '- is_true: acknowledged');
  if (entries.length !== 1)
    throw invalid(line, 'A step has exactly one key. Check the indentation, and start each step with "- ".');
  const [{ key, value }] = entries;
  if (key === 'do') return [parseCall(value, line)];
  if (key === 'skip') return [{ kind: 'skip', line, ...parseSkip(value, line) }];
  if (key === 'requires') return [{ kind: 'skip', line, ...parseRequires(value, line) }];
  if (key === 'is_true' || key === 'is_false' || key === 'exists')
    return [{ kind: key, line, path: textOf(value), expected: value }];
  if (key === 'compare_analyzers') {
    const [index, first, second] = ['index', 'first', 'second'].map((name) => optionalText(value, name));
    if (index && first && second) return [{ kind: key, line, index, first, second }];
    throw invalid(line, '"compare_analyzers" needs "index", "first" and "second".');
  }
  const kind = key === 'set' || key === 'transform_and_set' ? key : ASSERTION_KINDS.find((name) => name === key);
  if (!kind) throw new PageError('unknown-step', line, `There is no step "${key}". ${suggestion(key, STEP_KINDS)}`);
  const pairs = entriesOf(value, line, `${key}: { hits.total: 1 }`);
  if (pairs.length === 0) throw invalid(line, `"${key}" needs a path and a value.`);
  if (kind === 'transform_and_set') return pairs.map((pair) => parseTransform(pair.key, pair.value, line));
  if (kind === 'close_to') for (const pair of pairs) checkBounds(pair.value, line);
  return pairs.map(({ key: path, value: expected }) =>
    kind === 'set' ? { kind, line, path, name: textOf(expected) } : { kind, line, path, expected },
  );
}

export function parseTestSteps(node: ValueNode, traced: TracedText): TestStep[] {
  if (node.kind !== 'array')
    throw invalid(traced.lineAt(node.start), 'Expected a list of steps, each starting with "- ".');
  return node.items.flatMap((item) => parseStep(item, traced));
}
