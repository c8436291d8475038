import { unsupported } from '../../../../errors.js';
import { javaError } from '../../../values/java-error.js';
import type { Temporal } from '../../../values/temporal.js';
import { JavaObject, type Value } from '../../../values/value.js';
import { type GeneratedMember, defineClass } from '../class-definition.js';
import { plus, sizeOf, until } from './units.js';

const SECOND = 1_000_000_000n;

export abstract class Amount extends JavaObject {
  abstract addTo(time: Temporal, sign: bigint): Temporal;

  override equals(other: Value): boolean {
    return other instanceof Amount && other.toString() === this.toString();
  }

  override toJson(): string {
    return this.toString();
  }
}

export class Duration extends Amount {
  readonly className = 'Duration';

  constructor(readonly nanos: bigint) {
    super();
    if (BigInt.asIntN(64, nanos / SECOND) !== nanos / SECOND) throw javaError('ArithmeticException', 'long overflow');
  }

  get nanoOfSecond(): bigint {
    return ((this.nanos % SECOND) + SECOND) % SECOND;
  }

  addTo(time: Temporal, sign: bigint): Temporal {
    return plus(time, sign * this.nanos, 'Nanos');
  }

  override compareTo(other: Duration): number {
    return Math.sign(Number(this.nanos - other.nanos));
  }

  override toString(): string {
    const [sign, size] = this.nanos < 0n ? ['-', -this.nanos] : ['', this.nanos];
    const seconds = size / SECOND;
    const fraction = `.${String(size % SECOND).padStart(9, '0')}`.replace(/\.?0*$/, '');
    const parts = [`${seconds / 3600n}H`, `${(seconds / 60n) % 60n}M`, `${seconds % 60n}${fraction}S`];
    return `PT${parts.map((part) => (/^0[HMS]/.test(part) ? '' : sign + part)).join('') || '0S'}`;
  }
}

export class Period extends Amount {
  readonly className = 'Period';

  constructor(
    readonly years: number,
    readonly months: number,
    readonly days: number,
  ) {
    super();
  }

  addTo(time: Temporal, sign: bigint): Temporal {
    const months = BigInt(this.years * 12 + this.months);
    return plus(months === 0n ? time : plus(time, sign * months, 'Months'), sign * BigInt(this.days), 'Days');
  }

  override toString(): string {
    const parts = [`${this.years}Y`, `${this.months}M`, `${this.days}D`];
    return `P${parts.filter((part) => !part.startsWith('0')).join('') || '0D'}`;
  }
}

function exactNanos(amount: bigint, unit: string): bigint {
  const size = sizeOf(unit);
  if (typeof size === 'number' || unit === 'Weeks')
    throw javaError('UnsupportedTemporalTypeException', 'Unit must not have an estimated duration');
  return amount * size;
}

function parseDuration(text: string): Duration {
  const match =
    /^([+-]?)P(?=.)(?:([+-]?\d+)D)?(?:T(?=.)(?:([+-]?\d+)H)?(?:([+-]?\d+)M)?(?:([+-]?)(\d+)(?:[.,](\d{0,9}))?S)?)?$/i.exec(
      text,
    );
  if (!match) throw javaError('DateTimeParseException', 'Text cannot be parsed to a Duration');
  const [, sign, days = '0', hours = '0', minutes = '0', secondsSign = '', seconds = '0', fraction = ''] = match;
  const whole = ((BigInt(days) * 24n + BigInt(hours)) * 60n + BigInt(minutes)) * 60n * SECOND;
  return new Duration((whole + BigInt(secondsSign + seconds + fraction.padEnd(9, '0'))) * (sign === '-' ? -1n : 1n));
}

export function periodBetween(start: Temporal, end: Temporal): Period {
  if (start.compareInstants(end) > 0) throw unsupported('[Period.between] back in time in Painless');
  const months = until(start, end, 'Months');
  return new Period(
    Number(months / 12n),
    Number(months % 12n),
    Number(until(plus(start, months, 'Months'), end, 'Days')),
  );
}

function unitMembers(unit: string): GeneratedMember[] {
  const size = exactNanos(1n, unit);
  const members: GeneratedMember[] = [
    [`static Duration of${unit}(long)`, (amount: bigint) => new Duration(amount * size)],
    [`Duration plus${unit}(long)`, (self: Duration, amount: bigint) => new Duration(self.nanos + amount * size)],
    [`Duration minus${unit}(long)`, (self: Duration, amount: bigint) => new Duration(self.nanos - amount * size)],
  ];
  return unit === 'Seconds' ? members : [...members, [`long to${unit}()`, (self: Duration) => self.nanos / size]];
}

export const AMOUNT_CLASSES = [
  defineClass('TemporalAmount', { in: 'java.time.temporal', lacksOthers: true }),
  defineClass(
    'Duration',
    { in: 'java.time', extends: ['TemporalAmount', 'Comparable'], lacksOthers: true },
    {
      'static Duration ZERO': () => new Duration(0n),
      'static Duration between(Temporal,Temporal)': (start, end) => new Duration(until(start, end, 'Nanos')),
      'static Duration of(long,TemporalUnit)': (amount, unit) => new Duration(exactNanos(amount, String(unit))),
      'static Duration parse(CharSequence)': parseDuration,
      'Duration abs()': (self) => new Duration(self.nanos < 0n ? -self.nanos : self.nanos),
      'Duration negated()': (self) => new Duration(-self.nanos),
      'Duration plus(Duration)': (self, other) => new Duration(self.nanos + other.nanos),
      'Duration minus(Duration)': (self, other) => new Duration(self.nanos - other.nanos),
      'Duration multipliedBy(long)': (self, factor) => new Duration(self.nanos * factor),
      'long getSeconds()': (self) => (self.nanos - self.nanoOfSecond) / SECOND,
      'int getNano()': (self) => Number(self.nanoOfSecond),
      'boolean isNegative()': (self) => self.nanos < 0n,
      'boolean isZero()': (self) => self.nanos === 0n,
    },
    () => ['Days', 'Hours', 'Minutes', 'Seconds', 'Millis', 'Nanos'].flatMap(unitMembers),
  ),
  defineClass(
    'Period',
    { in: 'java.time', extends: ['TemporalAmount'], lacksOthers: true },
    {
      'static Period between(LocalDate,LocalDate)': periodBetween,
      'static Period of(int,int,int)': (years, months, days) => new Period(years, months, days),
      'static Period ofYears(int)': (years) => new Period(years, 0, 0),
      'static Period ofMonths(int)': (months) => new Period(0, months, 0),
      'static Period ofWeeks(int)': (weeks) => new Period(0, 0, 7 * weeks),
      'static Period ofDays(int)': (days) => new Period(0, 0, days),
      'int getYears()': (self) => self.years,
      'int getMonths()': (self) => self.months,
      'int getDays()': (self) => self.days,
      'long toTotalMonths()': (self) => self.years * 12 + self.months,
    },
  ),
];
