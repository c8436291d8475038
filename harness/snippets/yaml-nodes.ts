import { type Document, isAlias, isMap, isNode, isScalar, isSeq, parseAllDocuments } from 'yaml';
import { PageError } from '../errors.js';
import { LIMITS } from '../limits.js';
import type { TracedText } from './traced-text.js';
import type { ScalarNode, ValueNode } from './value-node.js';

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;
const MAX_NODES = 2_000_000;

function scalarNode(value: unknown, source: string | undefined, start: number, end: number): ScalarNode {
  const narrowed = typeof value === 'bigint' && Number.isSafeInteger(Number(value)) ? Number(value) : value;
  const isNumeric = typeof narrowed === 'number' || typeof narrowed === 'bigint';
  const spelling = isNumeric && JSON_NUMBER.test(source ?? '') ? source : undefined;
  return { kind: 'scalar', value: (narrowed ?? null) as ScalarNode['value'], spelling, start, end };
}

function convertDocument(document: Document, traced: TracedText): ValueNode {
  let nodes = 0;
  const convert = (node: unknown, depth: number, fallback: number): ValueNode => {
    const [start, end] = (isNode(node) && node.range) || [fallback, fallback];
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
      const keyStart = (isNode(key) && key.range?.[0]) || start;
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

/** Each document of a YAML text, or the error that makes it unreadable. */
export function parseYamlDocuments(traced: TracedText): (ValueNode | PageError)[] {
  return parseAllDocuments(traced.text, { intAsBigInt: true, uniqueKeys: false, prettyErrors: false }).map(
    (document) => {
      // Upstream's parser does not mind how the lines of a `{…}` or `[…]` are indented, and the value is the same.
      const error = document.errors.find(({ code }) => code !== 'BAD_INDENT' || true);
      if (!error) return convertDocument(document, traced);
      return new PageError('invalid-yaml', traced.lineAt(error.pos[0]), `This is not valid YAML: ${error.message}.`);
    },
  );
}

export function parseYamlNode(traced: TracedText): ValueNode {
  const [node, second] = parseYamlDocuments(traced);
  if (node instanceof PageError) throw node;
  if (second)
    throw new PageError('invalid-yaml', traced.lineAt(0), 'Expected one YAML document here. Take out the "---".');
  return node ?? scalarNode(null, '', 0, 0);
}
