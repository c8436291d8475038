import { illegalArgument } from '../../errors.js';
import { narrowInteger } from '../../json/value.js';
import type { OrderedValue } from '../../store/reader.js';
import { compareValues } from '../../store/value-order.js';

const SORT_MODES = ['min', 'max', 'sum', 'avg', 'median'] as const;
export type SortMode = (typeof SORT_MODES)[number];

export function parseSortMode(name: string | undefined): SortMode | undefined {
  const mode = SORT_MODES.find((known) => known === name?.toLowerCase());
  if (name !== undefined && !mode) throw illegalArgument(`Unknown SortMode [${name}]`);
  return mode;
}

export function needsArithmetic(mode: SortMode | undefined): boolean {
  return mode === 'sum' || mode === 'avg' || mode === 'median';
}

/** Without a mode, a document stands where its first value in the sort's direction does. */
export function modeOrDefault(mode: SortMode | undefined, descending: boolean): SortMode {
  return mode ?? (descending ? 'max' : 'min');
}

function sum(values: readonly OrderedValue[], integral: boolean): OrderedValue {
  if (!integral) return values.reduce<number>((total, value) => total + Number(value), 0);
  const exact = values.reduce<bigint>((total, value) => total + BigInt(value), 0n);
  return narrowInteger(BigInt.asIntN(64, exact));
}

function mean(values: readonly OrderedValue[], integral: boolean): OrderedValue {
  const quotient = Number(sum(values, integral)) / values.length;
  return integral ? narrowInteger(BigInt(Math.round(quotient))) : quotient;
}

/** The one value by which a document with several is sorted. The mean of integers is rounded. */
export function pickValue(values: readonly OrderedValue[], mode: SortMode, integral = false): OrderedValue | undefined {
  if (values.length <= 1) return values[0];
  const sorted = values.toSorted(compareValues);
  if (mode === 'sum') return sum(sorted, integral);
  if (mode === 'avg') return mean(sorted, integral);
  if (mode !== 'median') return sorted.at(mode === 'min' ? 0 : -1);
  const middle = sorted.length >> 1;
  return sorted.length % 2 === 1 ? sorted[middle] : mean(sorted.slice(middle - 1, middle + 1), integral);
}
