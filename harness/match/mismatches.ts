import { isRecord } from '../../reports/json-text.js';
import type { Value } from '../../reports/result.js';
import { type ArrayNode, type ObjectNode, type ValueNode, plainValue } from '../snippets/value-node.js';
import type { Path, Stash } from './stash.js';

/** A side that lacks the value leaves it `undefined`. */
export interface Mismatch {
  path: Path;
  /** Where to point in the documented text. */
  offset: number;
  expected?: Value;
  actual?: Value;
  /** The documented value, if the page has one here. */
  node?: ValueNode;
  /** The documented object or array that has too few members, or too many. */
  container?: ObjectNode | ArrayNode;
}

function isNumeric(value: unknown): value is number | bigint {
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

/** The exact, deep match: key order is free, array order is not, and an extra or a missing key is a mismatch. */
export class ExactMatcher {
  constructor(protected readonly stash: Stash) {}

  mismatches(node: ValueNode, actual: Value | undefined, path: Path = []): Mismatch[] {
    if (node.kind === 'object' && isRecord(actual)) return this.objectMismatches(node, actual, path);
    if (node.kind === 'array' && Array.isArray(actual)) return this.arrayMismatches(node, actual, path);
    const written = plainValue(node);
    const expected = typeof written === 'string' ? this.stash.resolve(written, path) : written;
    if (actual !== undefined && equalValues(expected, actual)) return [];
    return [{ path, offset: node.start, expected: expected === undefined ? written : expected, actual, node }];
  }

  protected objectMismatches(node: ObjectNode, actual: Record<string, Value>, path: Path): Mismatch[] {
    const documented = new Set<string>();
    const found = node.entries.flatMap((entry): Mismatch[] => {
      const key = this.stash.resolveText(entry.key, path);
      documented.add(key);
      if (Object.hasOwn(actual, key)) return this.mismatches(entry.value, actual[key], [...path, key]);
      return [
        {
          path: [...path, key],
          offset: entry.start,
          expected: plainValue(entry.value),
          node: entry.value,
          container: node,
        },
      ];
    });
    const extra = Object.keys(actual).filter((key) => !documented.has(key));
    return [
      ...found,
      ...extra.map((key) => ({ path: [...path, key], offset: node.start, actual: actual[key], container: node })),
    ];
  }

  protected arrayMismatches(node: ArrayNode, actual: Value[], path: Path): Mismatch[] {
    const found = node.items.flatMap((item, index): Mismatch[] =>
      index < actual.length
        ? this.mismatches(item, actual[index], [...path, index])
        : [{ path: [...path, index], offset: item.start, expected: plainValue(item), node: item, container: node }],
    );
    const extra = actual.slice(node.items.length).map((item, index) => ({
      path: [...path, node.items.length + index],
      offset: node.start,
      actual: item,
      container: node,
    }));
    return [...found, ...extra];
  }
}
