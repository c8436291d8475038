import { unsupported } from '../../../errors.js';
import { doubleToString } from '../../../java/numbers.js';
import { javaError } from '../../values/java-error.js';
import type { JavaEnum } from '../../values/objects.js';
import { JavaObject, type Value, hashOf } from '../../values/value.js';
import { convertNumber } from '../runtime/primitives.js';
import { type GeneratedMember, defineClass } from './class-definition.js';
import { enumConstants, enumMembers } from './enum-members.js';

const MAX_DIGITS = 10_000;

function checkDigits(count: number): void {
  if (count > MAX_DIGITS) throw unsupported(`numbers of more than [${MAX_DIGITS}] digits in Painless`);
}

function tenTo(power: number): bigint {
  checkDigits(power);
  return 10n ** BigInt(power);
}

const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);
const signOf = (value: bigint): number => Number(value > 0n) - Number(value < 0n);

/** `unscaled` × 10^-`scale`. A `BigInteger` is one whose scale stays 0. */
export class BigNumber extends JavaObject {
  readonly digits: string;

  constructor(
    readonly className: 'BigDecimal' | 'BigInteger',
    readonly unscaled: bigint,
    readonly scale = 0,
  ) {
    super();
    this.digits = String(magnitude(unscaled));
    checkDigits(this.digits.length + Math.abs(scale));
  }

  with(unscaled: bigint, scale = this.scale): BigNumber {
    return new BigNumber(this.className, unscaled, scale);
  }

  /** The unscaled value at another scale, cut towards zero. */
  at(scale: number): bigint {
    return scale >= this.scale ? this.unscaled * tenTo(scale - this.scale) : this.unscaled / tenTo(this.scale - scale);
  }

  plus(other: BigNumber, sign: bigint): BigNumber {
    const scale = Math.max(this.scale, other.scale);
    return this.with(this.at(scale) + sign * other.at(scale), scale);
  }

  override compareTo(other: BigNumber): number {
    return signOf(this.plus(other, -1n).unscaled);
  }

  override equals(other: Value): boolean {
    return (
      other instanceof BigNumber &&
      this.comparesWith(other) &&
      other.unscaled === this.unscaled &&
      other.scale === this.scale
    );
  }

  override hashCode(): number {
    const ofUnscaled = hashOf(BigInt.asIntN(64, magnitude(this.unscaled))) * signOf(this.unscaled);
    return this.className === 'BigInteger' ? ofUnscaled : (Math.imul(31, ofUnscaled) + this.scale) | 0;
  }

  plainText(): string {
    if (this.scale <= 0) return String(this.at(0));
    const padded = this.digits.padStart(this.scale + 1, '0');
    return `${this.unscaled < 0n ? '-' : ''}${padded.slice(0, -this.scale)}.${padded.slice(-this.scale)}`;
  }

  override toString(): string {
    const exponent = this.digits.length - 1 - this.scale;
    if (this.scale >= 0 && exponent >= -6) return this.plainText();
    return `${this.with(this.unscaled, this.digits.length - 1).plainText()}E${exponent < 0 ? '' : '+'}${exponent}`;
  }

  override toJson(): never {
    throw unsupported(`a [${this.className}] as a result of a script`);
  }
}

function parseBig(className: BigNumber['className'], text: string): BigNumber {
  checkDigits(text.length);
  const pattern =
    className === 'BigInteger' ? /^([+-]?)(\d+)$/ : /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,9}))?$/i;
  const [all, sign, whole, fraction = '', exponent = 0] = pattern.exec(text) ?? [];
  if (all === undefined) throw javaError('NumberFormatException', `For input string: "${text}"`);
  return new BigNumber(className, BigInt(sign + whole + fraction), fraction.length - Number(exponent));
}

function nonZero(divisor: bigint): bigint {
  if (divisor === 0n) throw javaError('ArithmeticException', 'Division by zero');
  return divisor;
}

function roundedQuotient(dividend: bigint, divisor: bigint, mode: string): bigint {
  const quotient = dividend / nonZero(divisor);
  if (dividend % divisor === 0n) return quotient;
  if (mode === 'UNNECESSARY') throw javaError('ArithmeticException', 'Rounding necessary');
  const sign = signOf(dividend) * signOf(divisor);
  const half = signOf(2n * magnitude(dividend % divisor) - magnitude(divisor));
  const goesAway = {
    UP: true,
    CEILING: sign > 0,
    FLOOR: sign < 0,
    HALF_UP: half >= 0,
    HALF_DOWN: half > 0,
    HALF_EVEN: half > 0 || (half === 0 && quotient % 2n !== 0n),
  }[mode];
  return goesAway ? quotient + BigInt(sign) : quotient;
}

function rescaled(self: BigNumber, scale: number, mode?: JavaEnum): BigNumber {
  if (scale >= self.scale) return self.with(self.at(scale), scale);
  return self.with(roundedQuotient(self.unscaled, tenTo(self.scale - scale), mode?.name ?? 'UNNECESSARY'), scale);
}

function withoutZeros(self: BigNumber, leastScale: number): BigNumber {
  if (self.unscaled === 0n) return self.with(0n, Number.isFinite(leastScale) ? leastScale : 0);
  const zeros = self.digits.length - 1 - [...self.digits].findLastIndex((digit) => digit !== '0');
  return rescaled(self, Math.max(leastScale, self.scale - zeros));
}

function exactQuotient(self: BigNumber, other: BigNumber): BigNumber {
  // A divisor of n digits has fewer than 4n factors of two or of five.
  const extra = 4 * other.digits.length;
  const dividend = self.unscaled * tenTo(extra);
  if (dividend % nonZero(other.unscaled) !== 0n)
    throw javaError('ArithmeticException', 'Non-terminating decimal expansion; no exact representable decimal result.');
  const preferredScale = self.scale - other.scale;
  return withoutZeros(self.with(dividend / other.unscaled, preferredScale + extra), preferredScale);
}

function power(self: BigNumber, exponent: number): BigNumber {
  if (exponent < 0) throw javaError('ArithmeticException', 'Negative exponent');
  checkDigits(self.digits.length * exponent);
  return self.with(self.unscaled ** BigInt(exponent), self.scale * exponent);
}

function sharedMembers(name: BigNumber['className']): GeneratedMember[] {
  const binary = (method: string, operate: (self: BigNumber, other: BigNumber) => BigNumber): GeneratedMember => [
    `${name} ${method}(${name})`,
    operate,
  ];
  return [
    ['new(String)', (text: string) => parseBig(name, text)],
    ...Object.entries({ ZERO: 0n, ONE: 1n, TEN: 10n }).map(([constant, value]): GeneratedMember => [
      `static ${name} ${constant}`,
      () => new BigNumber(name, value),
    ]),
    binary('add', (self, other) => self.plus(other, 1n)),
    binary('subtract', (self, other) => self.plus(other, -1n)),
    binary('multiply', (self, other) => self.with(self.unscaled * other.unscaled, self.scale + other.scale)),
    binary('max', (self, other) => (self.compareTo(other) >= 0 ? self : other)),
    binary('min', (self, other) => (self.compareTo(other) <= 0 ? self : other)),
    [`${name} abs()`, (self: BigNumber) => self.with(magnitude(self.unscaled))],
    [`${name} negate()`, (self: BigNumber) => self.with(-self.unscaled)],
    [`${name} pow(int)`, power],
    ['int signum()', (self: BigNumber) => signOf(self.unscaled)],
    ...(['byte', 'short', 'int', 'long'] as const).map((type): GeneratedMember => [
      `${type} ${type}Value()`,
      (self: BigNumber) => convertNumber(BigInt.asIntN(64, self.at(0)), type),
    ]),
    ...['float', 'double'].map((type): GeneratedMember => [
      `${type} ${type}Value()`,
      (self: BigNumber) => Number(String(self)),
    ]),
  ];
}

const BIG_CLASS = { in: 'java.math', extends: ['Number', 'Comparable'], lacksOthers: true };

export const BIG_NUMBER_CLASSES = [
  defineClass(
    'BigDecimal',
    BIG_CLASS,
    {
      'static BigDecimal valueOf(double)': (value) => parseBig('BigDecimal', doubleToString(value)),
      'BigDecimal divide(BigDecimal)': exactQuotient,
      'BigDecimal setScale(int)': rescaled,
      'BigDecimal setScale(int,RoundingMode)': rescaled,
      'BigDecimal stripTrailingZeros()': (self) => withoutZeros(self, -Infinity),
      'BigInteger toBigInteger()': (self) => new BigNumber('BigInteger', self.at(0)),
      'String toPlainString()': (self) => self.plainText(),
      'int precision()': (self) => self.digits.length,
      'int scale()': (self) => self.scale,
    },
    () => sharedMembers('BigDecimal'),
  ),
  defineClass(
    'BigInteger',
    BIG_CLASS,
    {
      'static BigInteger valueOf(long)': (value) => new BigNumber('BigInteger', value),
      'BigInteger divide(BigInteger)': (self, other) => self.with(self.unscaled / nonZero(other.unscaled)),
      'BigInteger remainder(BigInteger)': (self, other) => self.with(self.unscaled % nonZero(other.unscaled)),
      'String toString(int)': (self, radix) => self.unscaled.toString(radix < 2 || radix > 36 ? 10 : radix),
    },
    () => sharedMembers('BigInteger'),
  ),
  defineClass('RoundingMode', { in: 'java.math', extends: ['Enum'] }, {}, () =>
    enumMembers(
      'RoundingMode',
      enumConstants('RoundingMode', 'UP DOWN CEILING FLOOR HALF_UP HALF_DOWN HALF_EVEN UNNECESSARY'),
    ),
  ),
];
