import { isMap, isScalar, isSeq, parseDocument } from 'yaml';

/** JSON as it is written: a scalar is its own text, so `1.0` stays, and an object may have a key twice. */
export type Json = string | Json[] | { members: [key: string, value: Json][] };

const JSON_LITERAL = /^(-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?|true|false|null)$/;

function jsonOf(node: unknown): Json {
  if (isSeq(node)) return node.items.map(jsonOf);
  if (isMap(node)) return { members: node.items.map(({ key, value }) => [String(key), jsonOf(value)]) };
  if (!isScalar(node)) throw new Error('a key has no value. Quote text that holds a comma or a colon');
  const text = String(node.value);
  return node.type === 'PLAIN' && JSON_LITERAL.test(text) ? text : JSON.stringify(text);
}

/** Reads YAML's flow style, which is JSON without most of its quotes. */
export function parseBody(text: string): Json {
  const { contents, errors } = parseDocument(text, { schema: 'failsafe', uniqueKeys: false });
  if (errors.length > 0) throw new Error(errors[0].message);
  return jsonOf(contents);
}

/** On one line, or indented by two spaces from `margin`. */
export function writeJson(json: Json, margin?: string): string {
  if (typeof json === 'string') return json;
  const inner = margin === undefined ? undefined : `${margin}  `;
  const colon = margin === undefined ? ':' : ': ';
  const parts = Array.isArray(json)
    ? json.map((item) => writeJson(item, inner))
    : json.members.map(([key, value]) => JSON.stringify(key) + colon + writeJson(value, inner));
  const [open, close] = Array.isArray(json) ? '[]' : '{}';
  if (inner === undefined || parts.length === 0) return open + parts.join(',') + close;
  return `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${margin}${close}`;
}
