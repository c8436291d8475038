import { createRequire } from 'node:module';
import type * as Yaml from 'yaml';
import { EngineError } from '../errors.js';
import { doubleToString } from '../java/numbers.js';
import { MAX_JSON_DEPTH } from './parse.js';
import { stringifyJson } from './stringify.js';
import { type Json, JsonDouble, entriesOf, isObject, narrowInteger, newObject } from './value.js';

function malformed(reason: string): EngineError {
  return new EngineError(400, 'json_parse_exception', reason);
}

function toJson(yaml: typeof Yaml, node: unknown, depth: number): Json {
  if (depth > MAX_JSON_DEPTH) throw malformed(`Content is nested more than [${MAX_JSON_DEPTH}] levels deep`);
  if (yaml.isSeq(node)) return node.items.map((item) => toJson(yaml, item, depth + 1));
  if (yaml.isMap(node))
    return newObject(node.items.map(({ key, value }) => [String(key), toJson(yaml, value, depth + 1)]));
  // The server does not expand an alias: it reads its name.
  if (yaml.isAlias(node)) return node.source;
  const value = yaml.isScalar(node) ? node.value : null;
  if (typeof value === 'bigint') return narrowInteger(value);
  if (typeof value === 'number') return new JsonDouble(value, doubleToString(value));
  return typeof value === 'boolean' || value === null ? value : String(value);
}

export function parseYaml(text: string): Json {
  const yaml = createRequire(import.meta.url)('yaml') as typeof Yaml;
  const document = yaml.parseDocument(text, { intAsBigInt: true });
  if (document.errors.length > 0) throw malformed(document.errors[0].message);
  return toJson(yaml, document.contents, 0);
}

function keyText(key: string): string {
  const isPlain = /^[\w./][\w./ @*-]*$/.test(key) && !/^([\d.]+|true|false|null|.* )$/i.test(key);
  return isPlain ? key : JSON.stringify(key);
}

/** `undefined` for a value that fits on the line of its key. */
function blockLines(value: Json): string[] | undefined {
  const indent = (line: string): string => `  ${line}`;
  let lines: string[] = [];
  if (Array.isArray(value)) {
    lines = value.flatMap((item) => {
      const [first, ...rest] = blockLines(item) ?? [stringifyJson(item)];
      return [`- ${first}`, ...rest.map(indent)];
    });
  } else if (isObject(value)) {
    lines = entriesOf(value).flatMap(([key, child]) => {
      const block = blockLines(child);
      if (!block) return [`${keyText(key)}: ${stringifyJson(child)}`];
      return [`${keyText(key)}:`, ...(Array.isArray(child) ? block : block.map(indent))];
    });
  }
  return lines.length > 0 ? lines : undefined;
}

/** In the server's style: every string in quotes, and lists not indented. */
export function stringifyYaml(value: Json): string {
  const lines = blockLines(value);
  return lines ? `---\n${lines.join('\n')}\n` : `--- ${stringifyJson(value)}\n`;
}
