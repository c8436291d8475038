import { isRecord } from '../../reports/json-text.js';
import type { Value } from '../../reports/result.js';
import { type ArrayNode, type Entry, type ObjectNode, type ValueNode, plainValue } from '../snippets/value-node.js';
import type { Path, Stash } from './stash.js';

/** A side that lacks the value leaves it `undefined`. */
export interface Mismatch {
  path: Path;
  /** Where to point in the documented text. */
  offset: number;
  expected?: Value;
  actual?: Value;
}

export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

/** Numbers are equal by value, so `1` is `1.0`, and a 64-bit integer is equal only to itself. */
export function equalValues(left: Value | undefined, right: Value | undefined): boolean {
  if (isNumeric(left) && isNumeric(right)) return left <= right && left >= right;
  if (Array.isArray(left) && Array.isArray(right)) {
    return left.length === right.length && left.every((item, index) => equalValues(item, right[index]));
  }
  if (!isRecord(left) || !isRecord(right)) return left === right;
  const keys = Object.keys(left);
  return (
    keys.length === Object.keys(right).length &&
    keys.every((key) => Object.hasOwn(right, key) && equalValues(left[key], right[key]))
  );
}

function asPageWouldHold(actual: Value, node: ValueNode): Value {
  if (typeof actual !== 'string' || node.kind !== 'scalar' || !node.hasTrimmedLines) return actual;
  return actual
    .split('\n')
    .map((line, at, lines) => (at < lines.length - 1 ? line.trimEnd() : line))
    .join('\n');
}

/** The exact, deep match: key order is free, array order is not, and an extra or a missing key is a mismatch. */
export class ExactMatcher {
  constructor(protected readonly stash: Stash) {}

  mismatches(node: ValueNode, actual: Value | undefined, path: Path = []): Mismatch[] {
    if (node.kind === 'object' && isRecord(actual)) return this.objectMismatches(node, actual, path);
    if (node.kind === 'array' && Array.isArray(actual)) return this.arrayMismatches(node, actual, path);
    const written = plainValue(node);
    const expected = typeof written === 'string' ? this.stash.resolve(written, path) : written;
    if (actual !== undefined && equalValues(expected, asPageWouldHold(actual, node))) return [];
    return [{ path, offset: node.start, expected: expected === undefined ? written : expected, actual }];
  }

  keyOf(entry: Entry, path: Path): string {
    return this.stash.resolveText(entry.key, path);
  }

  /** The keys of the target's object that the page should have and has not. */
  unmatchedKeys(node: ObjectNode, actual: Record<string, Value>, path: Path): string[] {
    const documented = new Set(node.entries.map((entry) => this.keyOf(entry, path)));
    return Object.keys(actual).filter((key) => !documented.has(key));
  }

  private objectMismatches(node: ObjectNode, actual: Record<string, Value>, path: Path): Mismatch[] {
    const found = node.entries.flatMap((entry): Mismatch[] => {
      const key = this.keyOf(entry, path);
      if (Object.hasOwn(actual, key)) return this.mismatches(entry.value, actual[key], [...path, key]);
      return this.mismatches(entry.value, undefined, [...path, key]).map((missing) => ({
        ...missing,
        offset: entry.start,
      }));
    });
    const extra = this.unmatchedKeys(node, actual, path);
    return [...found, ...extra.map((key) => ({ path: [...path, key], offset: node.start, actual: actual[key] }))];
  }

  protected arrayMismatches(node: ArrayNode, actual: Value[], path: Path): Mismatch[] {
    const found = node.items.flatMap((item, index) => this.mismatches(item, actual[index], [...path, index]));
    const extra = [...actual.keys()].slice(node.items.length);
    return [...found, ...extra.map((index) => ({ path: [...path, index], offset: node.start, actual: actual[index] }))];
  }
}
