import { doubleToString, floatToString } from '../../../java/numbers.js';
import { javaError } from '../../values/java-error.js';
import { naturalOrder } from '../../values/order.js';
import { compareDoubles, doubleToBits, floatToBits, hashOf, javaDouble, javaFloat } from '../../values/value.js';
import { castValue } from '../runtime/casts.js';
import { type Numeric, type NumericType, asDouble, convertNumber } from '../runtime/primitives.js';
import { type ClassDefinition, type GeneratedMember, defineClass } from './class-definition.js';

const FLOATING_TEXT = /^[+-]?(?:NaN|Infinity|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?[fFdD]?)$/;

function badNumber(text: string, radix = 10): Error {
  return javaError(
    'NumberFormatException',
    `For input string: "${text}"${radix === 10 ? '' : ` under radix ${radix}`}`,
  );
}

/** `Long.parseLong` and its narrower kin. */
export function parseInteger(text: string | null, bits: number, radix = 10): bigint {
  if (text === null) throw javaError('NumberFormatException', 'Cannot parse null string');
  const [, sign, digits] = /^([+-]?)0*([0-9a-z]{1,64})$/i.exec(text) ?? [];
  if (digits === undefined || radix < 2 || radix > 36) throw badNumber(text, radix);
  let value = 0n;
  for (const digit of digits) {
    if (Number.isNaN(parseInt(digit, radix))) throw badNumber(text, radix);
    value = value * BigInt(radix) + BigInt(parseInt(digit, radix)) * (sign === '-' ? -1n : 1n);
  }
  if (BigInt.asIntN(bits, value) !== value) throw badNumber(text, radix);
  return value;
}

/** `Long.decode`: hexadecimal after `0x` or `#`, octal after `0`. */
export function decodeInteger(text: string, bits: number): bigint {
  const [, sign, prefix, digits] = /^([+-]?)(0[xX]|#|0(?=.)|)(.*)$/s.exec(text) ?? [];
  return parseInteger(sign + digits, bits, prefix === '' ? 10 : prefix === '0' ? 8 : 16);
}

/** `Double.parseDouble`. */
export function parseFloating(text: string): number {
  const trimmed = text.trim();
  if (trimmed === '') throw javaError('NumberFormatException', 'empty String');
  if (!FLOATING_TEXT.test(trimmed)) throw badNumber(trimmed);
  return parseFloat(trimmed);
}

const LONG_SUM: GeneratedMember = [
  'static long sum(long,long)',
  (left: bigint, right: bigint) => BigInt.asIntN(64, left + right),
];

function integerClass(name: string, type: NumericType, bits: number): ClassDefinition {
  const primitive = (value: number | bigint): number | bigint => (type === 'long' ? BigInt(value) : Number(value));
  const box = (value: number | bigint): Numeric => convertNumber(BigInt(value), type);
  const unsigned = (value: number | bigint, radix: number): string =>
    BigInt.asUintN(bits, BigInt(value)).toString(radix);
  const parse = `parse${name === 'Integer' ? 'Int' : name}`;
  const shared = (): GeneratedMember[] => [
    [`static ${type} MIN_VALUE`, () => primitive(-(2n ** BigInt(bits - 1)))],
    [`static ${type} MAX_VALUE`, () => primitive(2n ** BigInt(bits - 1) - 1n)],
    ['static int SIZE', () => bits],
    ['static int BYTES', () => bits / 8],
    [`int compareTo(${name})`, naturalOrder],
    [`static int compare(${type},${type})`, (left: number, right: number) => naturalOrder(box(left), box(right))],
    [`static int hashCode(${type})`, hashOf],
    [`static ${name} decode(String)`, (text: string) => box(decodeInteger(text, bits))],
    [`static ${type} ${parse}(String)`, (text: string) => primitive(parseInteger(text, bits))],
    [
      `static ${type} ${parse}(String,int)`,
      (text: string, radix: number) => primitive(parseInteger(text, bits, radix)),
    ],
    [`static String toString(${type})`, String],
    [`static ${name} valueOf(${type})`, box],
    [`static ${name} valueOf(String,int)`, (text: string, radix: number) => box(parseInteger(text, bits, radix))],
  ];
  const wide = (): GeneratedMember[] => [
    [`static ${type} max(${type},${type})`, (left: number, right: number) => (left > right ? left : right)],
    [`static ${type} min(${type},${type})`, (left: number, right: number) => (left < right ? left : right)],
    [`static int signum(${type})`, (value: number) => Math.sign(Number(value))],
    [`static int bitCount(${type})`, (value: number) => unsigned(value, 2).replaceAll('0', '').length],
    [`static int numberOfLeadingZeros(${type})`, (value: number) => bits - unsigned(value, 2).replace(/^0/, '').length],
    [`static String toBinaryString(${type})`, (value: number) => unsigned(value, 2)],
    [`static String toOctalString(${type})`, (value: number) => unsigned(value, 8)],
    [`static String toHexString(${type})`, (value: number) => unsigned(value, 16)],
    [`static String toUnsignedString(${type})`, (value: number) => unsigned(value, 10)],
    [
      `static String toString(${type},int)`,
      (value: number, radix: number) => value.toString(radix < 2 || radix > 36 ? 10 : radix),
    ],
  ];
  const lacks =
    'toUnsignedInt toUnsignedLong toUnsignedString compareUnsigned divideUnsigned remainderUnsigned parseUnsignedInt ' +
    'parseUnsignedLong highestOneBit lowestOneBit numberOfTrailingZeros reverse reverseBytes rotateLeft rotateRight';
  return defineClass(name, { in: 'java.lang', extends: ['Number', 'Comparable'], lacks, takesNull: parse }, {}, () => [
    ...shared(),
    ...(bits >= 32 ? wide() : []),
    // The server's allowlist has no `Integer.sum`.
    ...(bits === 64 ? [LONG_SUM] : []),
  ]);
}

function floatingClass(name: 'Float' | 'Double', limits: Record<string, number>): ClassDefinition {
  const [type, box, print] =
    name === 'Float' ? ['float', javaFloat, floatToString] : ['double', javaDouble, doubleToString];
  const constants = { ...limits, NaN, POSITIVE_INFINITY: Infinity, NEGATIVE_INFINITY: -Infinity };
  const isInfinite = (value: number): boolean => Math.abs(value) === Infinity;
  const lacks =
    'toHexString MAX_EXPONENT MIN_EXPONENT SIZE BYTES longBitsToDouble intBitsToFloat doubleToRawLongBits floatToRawIntBits';
  return defineClass(name, { in: 'java.lang', extends: ['Number', 'Comparable'], lacks }, {}, () => [
    ...Object.entries(constants).map(([key, value]): GeneratedMember => [`static ${type} ${key}`, () => value]),
    name === 'Float'
      ? ['static int floatToIntBits(float)', floatToBits]
      : ['static long doubleToLongBits(double)', doubleToBits],
    [`int compareTo(${name})`, naturalOrder],
    ['boolean isNaN()', (self: Numeric) => Number.isNaN(asDouble(self))],
    ['boolean isInfinite()', (self: Numeric) => isInfinite(asDouble(self))],
    [`static int compare(${type},${type})`, compareDoubles],
    [`static int hashCode(${type})`, (value: number) => box(value).hashCode()],
    [`static boolean isNaN(${type})`, Number.isNaN],
    [`static boolean isFinite(${type})`, Number.isFinite],
    [`static boolean isInfinite(${type})`, isInfinite],
    [`static ${type} max(${type},${type})`, Math.max],
    [`static ${type} min(${type},${type})`, Math.min],
    [`static ${type} sum(${type},${type})`, (left: number, right: number) => left + right],
    [`static ${type} parse${name}(String)`, parseFloating],
    [`static String toString(${type})`, print],
    [`static ${name} valueOf(${type})`, box],
  ]);
}

export const NUMBER_CLASSES = [
  defineClass('Number', { in: 'java.lang' }, {}, () =>
    ['byte', 'short', 'int', 'long', 'float', 'double'].map((type) => [
      `${type} ${type}Value()`,
      (self: Numeric) => castValue(self, type, true),
    ]),
  ),
  integerClass('Byte', 'byte', 8),
  integerClass('Short', 'short', 16),
  integerClass('Integer', 'int', 32),
  integerClass('Long', 'long', 64),
  floatingClass('Float', { MAX_VALUE: 3.4028234663852886e38, MIN_VALUE: 2 ** -149, MIN_NORMAL: 2 ** -126 }),
  floatingClass('Double', { MAX_VALUE: Number.MAX_VALUE, MIN_VALUE: Number.MIN_VALUE, MIN_NORMAL: 2 ** -1022 }),
];
