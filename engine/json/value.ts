/**
 * A floating-point number whose spelling a JavaScript number would lose: `1.0`, `2.50`, `1e3`.
 * The server tells these from integers in dynamic mapping, in scripts and in what it prints.
 */
export class JsonDouble {
  constructor(
    readonly value: number,
    readonly text: string,
  ) {}

  toString(): string {
    return this.text;
  }
}

/** Integers beyond 2^53 are `bigint`. A plain `number` without a fraction was written as an integer. */
export type JsonNumber = number | bigint | JsonDouble;
export type JsonScalar = string | boolean | JsonNumber;
export type Json = null | JsonScalar | Json[] | JsonObject;

/** A key whose value is `undefined` counts as absent, and is not printed. */
export interface JsonObject {
  [key: string]: Json | undefined;
}

/** An object without a prototype, so that users' keys such as `__proto__` and `constructor` are ordinary data. */
export function newObject(entries: Iterable<readonly [string, Json | undefined]> = []): JsonObject {
  const object = Object.create(null) as JsonObject;
  for (const [key, value] of entries) object[key] = value;
  return object;
}

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof JsonDouble);
}

export function isNumber(value: unknown): value is JsonNumber {
  return typeof value === 'number' || typeof value === 'bigint' || value instanceof JsonDouble;
}

export function isScalar(value: unknown): value is JsonScalar {
  return typeof value === 'string' || typeof value === 'boolean' || isNumber(value);
}

/** Whether the number was written without a fraction or an exponent. */
export function isIntegerLiteral(value: unknown): value is number | bigint {
  return typeof value === 'bigint' || Number.isSafeInteger(value);
}

export function numberValue(value: JsonNumber): number {
  return value instanceof JsonDouble ? value.value : Number(value);
}

/** The one representation of a 64-bit integer: a `number` where that is exact, else a `bigint`. */
export function narrowInteger(value: bigint): number | bigint {
  const narrow = Number(value);
  return Number.isSafeInteger(narrow) ? narrow : value;
}

export function entriesOf(object: JsonObject): [string, Json][] {
  return Object.entries(object).filter((entry): entry is [string, Json] => entry[1] !== undefined);
}

export function cloneJson<T extends Json>(value: T): T {
  if (Array.isArray(value)) return value.map(cloneJson) as T;
  if (!isObject(value)) return value;
  return newObject(entriesOf(value).map(([key, child]) => [key, cloneJson(child)])) as T;
}

/** Deep equality as Java's maps and lists have it: key order is free, and `1` is not `1.0`. */
export function equalJson(left: Json | undefined, right: Json | undefined): boolean {
  if (left instanceof JsonDouble || right instanceof JsonDouble) {
    if (!isNumber(left) || !isNumber(right) || isIntegerLiteral(left) || isIntegerLiteral(right)) return false;
    return numberValue(left) === numberValue(right);
  }
  if (Array.isArray(left) && Array.isArray(right)) {
    return left.length === right.length && left.every((item, index) => equalJson(item, right[index]));
  }
  if (isObject(left) && isObject(right)) {
    const entries = entriesOf(left);
    if (entries.length !== entriesOf(right).length) return false;
    return entries.every(([key, value]) => Object.hasOwn(right, key) && equalJson(value, right[key]));
  }
  return left === right;
}
