import { spend } from './execution.js';
import { classCast, nonNull } from './java-error.js';
import { JavaObject, type Value, classNameOf } from './value.js';

export type Comparison = (left: Value, right: Value) => number;

/** `String.compareTo`: the difference of the first units that differ, or else of the lengths. */
export function compareStrings(left: string, right: string): number {
  const length = Math.min(left.length, right.length);
  spend(length >> 6);
  for (let at = 0; at < length; at++) {
    if (left[at] !== right[at]) return left.charCodeAt(at) - right.charCodeAt(at);
  }
  return left.length - right.length;
}

/** `Comparable.compareTo`. Only values of one class compare: an `Integer` does not with a `Long`. */
export function naturalOrder(leftValue: Value, rightValue: Value): number {
  const [left, right] = [nonNull(leftValue), nonNull(rightValue)];
  if (left instanceof JavaObject && !left.compareTo)
    throw classCast(`class ${left.className} cannot be cast to class java.lang.Comparable`);
  if (left instanceof JavaObject && right instanceof JavaObject && left.comparesWith(right))
    return left.compareTo?.(right) ?? 0;
  if (classNameOf(left) !== classNameOf(right))
    throw classCast(`class ${classNameOf(right)} cannot be cast to class ${classNameOf(left)}`);
  if (typeof left === 'string') return compareStrings(left, right as string);
  return left < right ? -1 : left > right ? 1 : 0;
}
