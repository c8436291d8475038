import { JsonDouble } from '../json/value.js';

/** Java prints plain decimals from 10^-3 up to 10^7, and scientific notation outside. */
function javaNotation(value: number): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const magnitude = Math.abs(value);
  if (magnitude >= 1e-3 && magnitude < 1e7) return Number.isInteger(value) ? `${value}.0` : String(value);
  const [digits, exponent] = value.toExponential().split('e');
  return `${digits.includes('.') ? digits : `${digits}.0`}E${Number(exponent)}`;
}

/** Half-way between two decimals, Java takes the even one and JavaScript the larger. This is Java's, if it differs. */
function evenOfTie(value: number, precision: number): number | undefined {
  const longer = value.toExponential(precision);
  return Number(longer) === value && /[02468]\.?5e/.test(longer) ? Number(longer.replace('5e', 'e')) : undefined;
}

/** Up to JDK 18, a large float shows every digit that its spacing leaves room for, even if fewer would read back. */
function wholeFloat(value: number): number {
  const exponent = Math.floor(Math.log2(Math.abs(value)));
  const dropped = String(2 ** Math.max(0, exponent - 25)).length - 1;
  return Number(value.toPrecision(BigInt(Math.abs(value)).toString().length - dropped));
}

/** The decimal that Java prints for a 32-bit float: nearly always the shortest that reads back. */
function shortestFloat(value: number): number {
  const single = Math.fround(value);
  if (single === 0 || !Number.isFinite(single)) return single;
  if (Math.abs(single) >= 2 ** 24 && Math.abs(single) < 2 ** 63) return wholeFloat(single);
  let precision = 1;
  while (precision < 9 && Math.fround(Number(single.toPrecision(precision))) !== single) precision++;
  const even = evenOfTie(single, precision);
  return even !== undefined && Math.fround(even) === single ? even : Number(single.toPrecision(precision));
}

/** `Double.toString`. */
export function doubleToString(value: number): string {
  return javaNotation(value);
}

/** `Float.toString`. */
export function floatToString(value: number): string {
  return javaNotation(shortestFloat(value));
}

/** A Java `double` in a response. */
export function jsonDouble(value: number): JsonDouble {
  return new JsonDouble(value, doubleToString(value));
}

/** A Java `float` in a response, such as a score. */
export function jsonFloat(value: number): JsonDouble {
  const shortest = shortestFloat(value);
  return new JsonDouble(shortest, javaNotation(shortest));
}
