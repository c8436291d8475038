import { EngineError, illegalArgument } from '../../errors.js';
import { parseDecimal, tokenName } from '../../json/object-reader.js';
import { type Json, isNumber, narrowInteger, numberValue } from '../../json/value.js';
import { javaText, numberFormat } from '../errors.js';

export type Numeric = number | bigint;

/** One of Java's number types, as the index keeps it. */
export interface NumberKind {
  readonly isInteger: boolean;
  readonly min: Numeric;
  readonly max: Numeric;
  /** Reads a value of a document. */
  fromSource(value: Json, coerce: boolean): Numeric;
  /** Reads a value of a request. An integer keeps its fraction. */
  fromRequest(value: Json): Numeric;
  /** The nearest value above (1) or below (-1). */
  step(value: Numeric, direction: 1 | -1): Numeric;
}

function decimalOf(value: Json): number {
  const parsed = isNumber(value) ? numberValue(value) : parseDecimal(javaText(value).replace(/(?<=[\d.])[dDfF]$/, ''));
  if (parsed === undefined) throw numberFormat(javaText(value));
  return parsed;
}

function checkSourceToken(value: Json, javaName: string, coerce: boolean): void {
  if (typeof value === 'string' && !coerce) throw illegalArgument(`${javaName} value passed as String`);
  if (typeof value === 'string' || isNumber(value)) return;
  const token = typeof value === 'boolean' ? `VALUE_${String(value).toUpperCase()}` : tokenName(value);
  throw new EngineError(
    400,
    'json_parse_exception',
    `Current token (${token}) not numeric, can not use numeric value accessors`,
  );
}

/** `overflow` is what the JSON reader calls the type, where that is the one to find a number too large. */
function integerKind(bits: number, javaName: string, noun: string, overflow?: string, signed = true): NumberKind {
  const least = signed ? -(1n << BigInt(bits - 1)) : 0n;
  const [min, max] = [narrowInteger(least), narrowInteger(least + (1n << BigInt(bits)) - 1n)];

  function exact(value: Json): Numeric {
    if (typeof value === 'number' || typeof value === 'bigint') return value;
    const digits = /^([+-]?\d{16,400})(\.\d*)?$/.exec(javaText(value));
    return digits ? narrowInteger(BigInt(digits[1])) : decimalOf(value);
  }

  function inRange(number: Numeric, value: Json): Numeric {
    if (!(number >= min && number <= max))
      throw illegalArgument(`Value [${javaText(value)}] is out of range for ${noun}`);
    return typeof number === 'number' && Math.abs(number) > Number.MAX_SAFE_INTEGER ? BigInt(number) : number;
  }

  return {
    isInteger: true,
    min,
    max,
    fromRequest: (value) => inRange(exact(value), value),
    fromSource(value, coerce) {
      checkSourceToken(value, javaName, coerce);
      if (bits === 64 && typeof value === 'string' && parseDecimal(value.replace(/\s/g, '_')) === undefined) {
        throw illegalArgument(`For input string: "${value}"`);
      }
      const number = exact(value);
      const whole = typeof number === 'bigint' ? number : Math.trunc(number) + 0;
      if (whole !== number && !coerce) {
        throw illegalArgument(`${javaText(value)} cannot be converted to ${javaName} without data loss`);
      }
      if (overflow && isNumber(value) && !(whole >= min && whole <= max)) {
        throw new EngineError(
          400,
          'input_coercion_exception',
          `Numeric value (${String(value)}) out of range of ${overflow}`,
        );
      }
      return inRange(whole, value);
    },
    step: (value, direction) => narrowInteger(BigInt(value) + BigInt(direction)),
  };
}

const scratch = new DataView(new ArrayBuffer(8));

function stepFloat(value: number, direction: 1 | -1, single: boolean): number {
  if (value === 0) return direction * (single ? 2 ** -149 : Number.MIN_VALUE);
  if (value === direction * Infinity) return value;
  const outwards = Math.sign(value) * direction;
  if (single) {
    scratch.setFloat32(0, value);
    scratch.setInt32(0, scratch.getInt32(0) + outwards);
    return scratch.getFloat32(0);
  }
  scratch.setFloat64(0, value);
  scratch.setBigInt64(0, scratch.getBigInt64(0) + BigInt(outwards));
  return scratch.getFloat64(0);
}

/** To 11 significant bits, half to even. */
function roundToHalfFloat(value: number): number {
  const single = Math.fround(value);
  if (single === 0 || !Number.isFinite(single)) return single;
  const unit = 2 ** (Math.max(-14, Math.floor(Math.log2(Math.abs(single)))) - 10);
  const units = single / unit;
  const nearest = Math.round(units);
  const rounded = (nearest - units === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest) * unit;
  return Math.abs(rounded) > 65_504 ? rounded * Infinity : rounded;
}

function floatingKind(name: string, javaName: string, round: (value: number) => number): NumberKind {
  function fromRequest(value: Json): number {
    const rounded = round(decimalOf(value));
    if (Number.isFinite(rounded)) return rounded;
    throw illegalArgument(`[${name}] supports only finite values, but got [${rounded}]`);
  }
  return {
    isInteger: false,
    min: -Infinity,
    max: Infinity,
    fromRequest,
    fromSource(value, coerce) {
      checkSourceToken(value, javaName, coerce);
      return fromRequest(value);
    },
    step: (value, direction) => stepFloat(Number(value), direction, name !== 'double'),
  };
}

export const BYTE = integerKind(8, 'Integer', 'a byte');
export const SHORT = integerKind(16, 'Short', 'a short', 'Java short');
export const INTEGER = integerKind(32, 'Integer', 'an integer', 'int (-2147483648 - 2147483647)');
export const LONG = integerKind(64, 'Long', 'a long', 'long (-9223372036854775808 - 9223372036854775807)');
export const UNSIGNED_LONG = integerKind(64, 'Long', 'an unsigned long', undefined, false);
export const HALF_FLOAT = floatingKind('half_float', 'Float', roundToHalfFloat);
export const FLOAT = floatingKind('float', 'Float', Math.fround);
export const DOUBLE = floatingKind('double', 'Double', (value) => value);
