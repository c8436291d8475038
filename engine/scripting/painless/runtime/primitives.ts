import { Boxed, type Value, javaDouble, javaFloat, javaLong } from '../../values/value.js';
import type { TypeName } from '../syntax/ast.js';

export type NumericType = 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double';
/** A value of a numeric type. */
export type Numeric = number | bigint | Boxed;

export const BOXES: ReadonlyMap<TypeName, TypeName> = new Map(
  Object.entries({
    boolean: 'Boolean',
    byte: 'Byte',
    short: 'Short',
    char: 'Character',
    int: 'Integer',
    long: 'Long',
    float: 'Float',
    double: 'Double',
  }),
);
export const UNBOXED: ReadonlyMap<TypeName, TypeName> = new Map([...BOXES].map(([primitive, box]) => [box, primitive]));

const WIDTHS = { byte: 0, short: 1, char: 1, int: 2, long: 3, float: 4, double: 5 };

export function isPrimitive(type: TypeName): boolean {
  return BOXES.has(type);
}

export function isNumericType(type: TypeName | undefined): type is NumericType {
  return type !== undefined && type !== 'boolean' && BOXES.has(type);
}

export function numericTypeOf(value: Value): NumericType | undefined {
  if (typeof value === 'number') return 'int';
  if (typeof value === 'bigint') return 'long';
  return value instanceof Boxed ? value.kind : undefined;
}

/** Whether Java converts without a cast. Nothing widens to `char`. */
export function widens(from: NumericType, to: NumericType): boolean {
  return from === to || (to !== 'char' && WIDTHS[from] < WIDTHS[to]);
}

/** The type in which an operator works on two operands: `int` at least. */
export function promote(left: NumericType, right: NumericType = 'int'): 'int' | 'long' | 'float' | 'double' {
  const wider = WIDTHS[left] > WIDTHS[right] ? left : right;
  return wider === 'long' || wider === 'float' || wider === 'double' ? wider : 'int';
}

export function asDouble(value: Numeric): number {
  return value instanceof Boxed ? value.value : Number(value);
}

export function asLong(value: Numeric): bigint {
  return typeof value === 'bigint' ? value : javaLong(asDouble(value));
}

/** A `long` loses its high bits, and a fraction saturates. */
export function asInt(value: Numeric): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'bigint') return Number(BigInt.asIntN(32, value));
  return Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, value.value)) | 0;
}

export function asFloat(value: Numeric): number {
  if (typeof value !== 'bigint' || Number.isSafeInteger(Number(value))) return Math.fround(asDouble(value));
  // Rounding to a double first could round twice: the bits that it drops are kept as one.
  return Math.fround(Number(((value >> 12n) << 12n) | (value & 0xfffn ? 0x800n : 0n)));
}

/** Java's cast between numeric types. */
export function convertNumber(value: Numeric, to: NumericType): Numeric {
  switch (to) {
    case 'int':
      return asInt(value);
    case 'long':
      return asLong(value);
    case 'double':
      return javaDouble(asDouble(value));
    case 'float':
      return javaFloat(asFloat(value));
    case 'char':
      return new Boxed(to, asInt(value) & 0xffff);
    default:
      return new Boxed(to, to === 'byte' ? (asInt(value) << 24) >> 24 : (asInt(value) << 16) >> 16);
  }
}

/** What a variable or an array item holds before it is assigned. */
export function defaultValue(type: TypeName): Value {
  return isNumericType(type) ? convertNumber(0, type) : type === 'boolean' ? false : null;
}
