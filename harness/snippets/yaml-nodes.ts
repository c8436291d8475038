import { type Document, type YAMLError, isAlias, isMap, isNode, isScalar, isSeq, parseAllDocuments } from 'yaml';
import { PageError } from '../errors.js';
import { LIMITS } from '../limits.js';
import type { TracedText } from './traced-text.js';
import type { ScalarNode, ValueNode } from './value-node.js';

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;
const EXTRA_INDENT = ' '.repeat(80);
const MAX_MOVED_LINES = 60;
const MAX_NODES = 2_000_000;

function scalarNode(value: unknown, source: string | undefined, start: number, end: number): ScalarNode {
  const narrowed = typeof value === 'bigint' && Number.isSafeInteger(Number(value)) ? Number(value) : value;
  const isNumeric = typeof narrowed === 'number' || typeof narrowed === 'bigint';
  const spelling = isNumeric && JSON_NUMBER.test(source ?? '') ? source : undefined;
  return { kind: 'scalar', value: (narrowed ?? null) as ScalarNode['value'], spelling, start, end };
}

function convertDocument(document: Document, traced: TracedText, unmoved: (offset: number) => number): ValueNode {
  let nodes = 0;
  const convert = (node: unknown, depth: number, fallback: number): ValueNode => {
    const [start, end] = (isNode(node) && node.range?.map(unmoved)) || [fallback, fallback];
    // Aliases can loop, or multiply without end.
    if (depth > LIMITS.nestingDepth || ++nodes > MAX_NODES) {
      throw new PageError(
        'too-deep',
        traced.lineAt(start),
        `This value is too large, or nested more than ${LIMITS.nestingDepth} levels deep.`,
      );
    }
    if (isAlias(node)) return convert(node.resolve(document), depth + 1, start);
    if (isSeq(node))
      return { kind: 'array', items: node.items.map((item) => convert(item, depth + 1, start)), start, end };
    if (!isMap(node))
      return isScalar(node) ? scalarNode(node.value, node.source, start, end) : scalarNode(null, '', start, end);
    const entries = node.items.map(({ key, value }) => {
      const keyStart = isNode(key) && key.range ? unmoved(key.range[0]) : start;
      return {
        key: isScalar(key) ? String(key.source ?? key.value) : String(key),
        start: keyStart,
        value: convert(value, depth + 1, keyStart),
      };
    });
    return { kind: 'object', entries, start, end };
  };
  return convert(document.contents, 0, 0);
}

function parseText(text: string): Document[] {
  return parseAllDocuments(text, { intAsBigInt: true, uniqueKeys: false, prettyErrors: false });
}

function firstError(documents: readonly Document[]): YAMLError | undefined {
  return documents.flatMap(({ errors }) => errors)[0];
}

/** The documents of a YAML text. */
export function parseYamlDocuments(traced: TracedText): ValueNode[] {
  let { text } = traced;
  let documents = parseText(text);
  const original = firstError(documents);
  // Upstream's parser does not mind how the lines inside `{…}` and `[…]` are indented, so such lines are moved in.
  const moved: number[] = [];
  for (
    let error = original;
    error?.code === 'BAD_INDENT' && error.message.startsWith('Flow') && moved.length < MAX_MOVED_LINES;
  ) {
    const lineStart = text.lastIndexOf('\n', error.pos[0] - 1) + 1;
    moved.push(lineStart);
    text = text.slice(0, lineStart) + EXTRA_INDENT + text.slice(lineStart);
    documents = parseText(text);
    error = firstError(documents);
  }
  if (original && firstError(documents)) {
    throw new PageError('invalid-yaml', traced.lineAt(original.pos[0]), `This is not valid YAML: ${original.message}.`);
  }
  const unmoved = (offset: number): number =>
    moved.reduceRight((at, start) => (at > start ? Math.max(start, at - EXTRA_INDENT.length) : at), offset);
  return documents.map((document) => convertDocument(document, traced, unmoved));
}

export function parseYamlNode(traced: TracedText): ValueNode {
  const [node, second] = parseYamlDocuments(traced);
  if (second)
    throw new PageError('invalid-yaml', traced.lineAt(0), 'Expected one YAML document here. Take out the "---".');
  return node ?? scalarNode(null, '', 0, 0);
}
