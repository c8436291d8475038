import type { Value } from './result.js';

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/g;
const LONG_INTEGER = /^-?\d{16,}$/;

/** A prefix that no string of `text` has, to smuggle integers through the built-in JSON functions. */
function unusedPrefix(text: string): string {
  let prefix = 'int64:';
  for (let attempt = 0; text.includes(prefix); attempt++) prefix = `int64-${attempt}:`;
  return prefix;
}

/** A number as JSON spells it, with all its bits. */
export function parseNumber(text: string): number | bigint {
  const value = Number(text);
  return LONG_INTEGER.test(text) && !Number.isSafeInteger(value) ? BigInt(text) : value;
}

/** `JSON.parse` that keeps 64-bit integers. */
export function parseJsonText(text: string): Value {
  const plain = JSON.parse(text) as Value;
  if (!/(?<![.\d])\d{16}/.test(text)) return plain;
  const prefix = unusedPrefix(JSON.stringify(plain));
  const quoted = text.replace(STRING_OR_NUMBER, (token) => (LONG_INTEGER.test(token) ? `"${prefix}${token}"` : token));
  return JSON.parse(quoted, (_key, value: unknown) =>
    typeof value === 'string' && value.startsWith(prefix) ? parseNumber(value.slice(prefix.length)) : value,
  ) as Value;
}

/** `JSON.stringify` that writes a `bigint` as its digits. */
export function toJsonText(value: unknown, indent?: number): string {
  const write = (prefix: string): string =>
    JSON.stringify(value, (_key, item: unknown) => (typeof item === 'bigint' ? `${prefix}${item}` : item), indent);
  try {
    return JSON.stringify(value, undefined, indent);
  } catch {
    const prefix = unusedPrefix(write(''));
    return write(prefix).replace(new RegExp(`"${prefix}(-?\\d+)"`, 'g'), '$1');
  }
}

export function isRecord(value: unknown): value is { [key: string]: Value } {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The value below `keys`, if there is one. Only own keys count. */
export function valueAt(value: Value | undefined, ...keys: (string | number)[]): Value | undefined {
  let current = value;
  for (const key of keys) {
    if (Array.isArray(current)) current = /^\d+$/.test(String(key)) ? current[Number(key)] : undefined;
    else current = isRecord(current) && Object.hasOwn(current, key) ? current[key] : undefined;
  }
  return current;
}
