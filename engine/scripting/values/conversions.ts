import { unsupported } from '../../errors.js';
import type { Json } from '../../json/value.js';
import type { Value } from './value.js';

/** As the server reads JSON: small integers are `int`, large ones `long`, fractions `double`. */
export function fromJson(_json: Json): Value {
  throw unsupported('scripts');
}

/** As the server writes a script's value into a response or a source. */
export function toJson(_value: Value): Json {
  throw unsupported('scripts');
}

/** The items of a collection or an array, none for `null`, else the value alone: how aggregations read a result. */
export function itemsOf(_value: Value): Value[] {
  throw unsupported('scripts');
}

/** A value of a numeric aggregation: a number, a date as epoch milliseconds, a boolean as 0 or 1. Else it throws. */
export function toAggregationNumber(_value: Value): number {
  throw unsupported('scripts');
}

export function listOf(_items: Value[]): Value {
  throw unsupported('scripts');
}

export function mapOf(_entries: Iterable<readonly [string, Value]> = []): Value {
  throw unsupported('scripts');
}

/** A `double[]`. */
export function doubleArrayOf(_items: readonly number[]): Value {
  throw unsupported('scripts');
}
