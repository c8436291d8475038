import { PageError } from '../errors.js';
import { suggestion } from '../suggestion.js';
import { checkCatch } from './expected-error.js';
import type { TracedText } from './traced-text.js';
import { type Entry, type ValueNode, entryOf, itemsOf, textOf } from './value-node.js';

export interface ApiCall {
  kind: 'do';
  line: number;
  api: string;
  arguments: Entry[];
  catch?: string;
  warnings: string[];
  allowedWarnings: string[];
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
] as const;

export interface Assertion {
  kind: (typeof ASSERTION_KINDS)[number];
  line: number;
  path: string;
  expected: ValueNode;
}

export interface SkipCondition {
  /** `all`, or ranges such as ` - 6.99.99`. */
  versions?: string;
  /** What the runner must be able to do. */
  features: string[];
  reason?: string;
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

/** A step of the YAML test language. */
export type TestStep =
  ApiCall | Assertion | Skip | AnalyzerComparison | { kind: 'set'; line: number; path: string; name: string };

const STEP_KINDS = ['do', 'set', 'skip', 'compare_analyzers', ...ASSERTION_KINDS];
const CALL_OPTIONS = ['catch', 'warnings', 'allowed_warnings', 'headers', 'node_selector'];
export const VERSION_RANGE = /^\s*(\d+(?:\.\d+)*)?\S*?\s*-\s*(\d+(?:\.\d+)*)?(?:-\w+)?\s*$/;

function invalid(line: number, message: string): PageError {
  return new PageError('invalid-step', line, message);
}

function entriesOf(node: ValueNode | undefined, line: number, example: string): Entry[] {
  if (node?.kind === 'object') return node.entries;
  if (!node || (node.kind === 'scalar' && node.value === null)) return [];
  throw invalid(line, `Expected a mapping here, as in ${example}.`);
}

function optionalText(node: ValueNode, key: string): string | undefined {
  const value = entryOf(node, key);
  return value && textOf(value);
}

function versionsOf(node: ValueNode, line: number): string | undefined {
  const versions = optionalText(node, 'version')?.trim();
  if (versions && versions !== 'all' && !versions.split(',').every((range) => VERSION_RANGE.test(range))) {
    throw invalid(line, `"${versions}" is no range of versions. Write "all", or such as "6.0.0 - 6.99.99".`);
  }
  return versions;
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
    warnings: itemsOf(entryOf(node, 'warnings')).map(textOf),
    allowedWarnings: itemsOf(entryOf(node, 'allowed_warnings')).map(textOf),
    headers: Object.fromEntries(headers.map(({ key, value }) => [key.toLowerCase(), textOf(value)])),
    node: selector && {
      versions: versionsOf(selector, line),
      byAttribute: entryOf(selector, 'attribute') !== undefined,
    },
  };
}

function parseSkip(node: ValueNode, line: number): Skip {
  const keys = ['version', 'features', 'reason'];
  const unknown = entriesOf(node, line, 'skip: { version: all }').find(({ key }) => !keys.includes(key));
  if (unknown) throw invalid(line, `"skip" has no key "${unknown.key}". ${suggestion(unknown.key, keys)}`);
  return {
    kind: 'skip',
    line,
    versions: versionsOf(node, line),
    features: itemsOf(entryOf(node, 'features')).map(textOf),
    reason: optionalText(node, 'reason'),
  };
}

function parseStep(node: ValueNode, traced: TracedText): TestStep[] {
  const line = traced.lineAt(node.start);
  const entries = entriesOf(node, line, '- is_true: acknowledged');
  if (entries.length !== 1)
    throw invalid(line, 'A step has exactly one key. Check the indentation, and start each step with "- ".');
  const [{ key, value }] = entries;
  if (key === 'do') return [parseCall(value, line)];
  if (key === 'skip') return [parseSkip(value, line)];
  if (key === 'is_true' || key === 'is_false') return [{ kind: key, line, path: textOf(value), expected: value }];
  if (key === 'compare_analyzers') {
    const [index, first, second] = ['index', 'first', 'second'].map((name) => optionalText(value, name));
    if (index && first && second) return [{ kind: key, line, index, first, second }];
    throw invalid(line, '"compare_analyzers" needs "index", "first" and "second".');
  }
  const kind = key === 'set' ? key : ASSERTION_KINDS.find((name) => name === key);
  if (!kind) throw new PageError('unknown-step', line, `There is no step "${key}". ${suggestion(key, STEP_KINDS)}`);
  const pairs = entriesOf(value, line, `${key}: { hits.total: 1 }`);
  if (pairs.length === 0) throw invalid(line, `"${key}" needs a path and a value.`);
  return pairs.map(({ key: path, value: expected }) =>
    kind === 'set' ? { kind, line, path, name: textOf(expected) } : { kind, line, path, expected },
  );
}

export function parseTestSteps(node: ValueNode, traced: TracedText): TestStep[] {
  if (node.kind !== 'array')
    throw invalid(traced.lineAt(node.start), 'Expected a list of steps, each starting with "- ".');
  return node.items.flatMap((item) => parseStep(item, traced));
}
