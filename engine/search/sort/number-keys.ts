import { EngineError } from '../../errors.js';
import { jsonDouble, jsonFloat } from '../../java/numbers.js';
import { parseDecimal } from '../../json/object-reader.js';
import { type Json, isIntegerLiteral, isNumber, narrowInteger, numberValue } from '../../json/value.js';
import type { SortKey } from './sort-key.js';

type NumberForm = Pick<SortKey, 'type' | 'print' | 'read'>;

export const MAX_LONG = 2n ** 63n - 1n;
export const MIN_LONG = -(2n ** 63n);

function notANumber(value: Json): EngineError {
  return new EngineError(400, 'number_format_exception', `For input string: "${String(value)}"`);
}

function readDouble(value: Json): number {
  const parsed = isNumber(value) ? numberValue(value) : parseDecimal(String(value));
  if (parsed === undefined) throw notANumber(value);
  return parsed;
}

/** Java's cast, which drops the fraction and stops at the ends of the range. */
export function truncateToLong(value: number): number | bigint {
  if (Math.abs(value) >= 2 ** 63) return value > 0 ? MAX_LONG : MIN_LONG;
  return narrowInteger(BigInt(Math.trunc(value) || 0));
}

function readLong(value: Json): number | bigint {
  if (isIntegerLiteral(value)) return value;
  if (isNumber(value)) return truncateToLong(numberValue(value));
  if (!/^[+-]?\d+$/.test(String(value))) throw notANumber(value);
  return narrowInteger(BigInt(String(value)));
}

export const LONG_FORM: NumberForm = { type: 'long', print: (value) => value, read: readLong };

export const DOUBLE_FORM: NumberForm = {
  type: 'double',
  print: (value) => jsonDouble(Number(value)),
  read: readDouble,
};

export const FLOAT_FORM: NumberForm = {
  type: 'float',
  print: (value) => jsonFloat(Number(value)),
  read: (value) => Math.fround(readDouble(value)),
};
