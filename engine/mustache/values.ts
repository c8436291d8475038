import { inHashOrder } from '../java/hash-order.js';
import { doubleToString } from '../java/numbers.js';
import { type Json, entriesOf, isIntegerLiteral, isNumber, isObject, numberValue } from '../json/value.js';

/** The server shows a list to templates as a map from each index to its item, with a `size`. */
function member(value: Json | undefined, key: string): Json | undefined {
  if (isObject(value)) return Object.hasOwn(value, key) ? value[key] : undefined;
  if (!Array.isArray(value)) return undefined;
  if (key === 'size') return value.length;
  return /^\d+$/.test(key) ? value[Number(key)] : undefined;
}

/** A key with dots in it wins over a path. */
function follow(scope: Json | undefined, name: string): Json | undefined {
  let current = scope;
  let rest = name;
  for (;;) {
    const whole = member(current, rest);
    const dot = rest.indexOf('.');
    if (whole !== undefined || dot < 0 || current === undefined) return whole;
    current = member(current, rest.slice(0, dot));
    rest = rest.slice(dot + 1);
  }
}

/** The value of a name in the innermost scope that has it. */
export function lookUp(scopes: readonly Json[], name: string): Json | undefined {
  if (name === '.') return scopes.at(-1);
  for (const scope of scopes.toReversed()) {
    const value = follow(scope, name);
    if (value !== undefined) return value;
  }
  return undefined;
}

/** Java's `toString`. */
export function javaText(value: Json): string {
  if (Array.isArray(value)) return `[${value.map(javaText).join(', ')}]`;
  if (isObject(value)) return mapText([...inHashOrder(new Map(entriesOf(value)))]);
  return isNumber(value) && !isIntegerLiteral(value) ? doubleToString(numberValue(value)) : String(value);
}

function mapText(entries: [string | number, Json][]): string {
  return `{${entries.map(([key, value]) => `${key}=${javaText(value)}`).join(', ')}}`;
}

/** What `{{name}}` prints, before escaping. */
export function displayText(value: Json | undefined): string {
  if (value === undefined || value === null) return '';
  return Array.isArray(value) ? mapText([...value.entries()]) : javaText(value);
}

/** The scopes that a section repeats for. Unlike in JavaScript, zero is true. */
export function sectionItems(value: Json | undefined): Json[] {
  if (Array.isArray(value)) return value;
  return value === undefined || value === null || value === false || value === '' ? [] : [value];
}
