import { unsupported } from '../../../../errors.js';
import {
  MILLIS_PER_DAY,
  addMonths,
  daysInMonth,
  floorMod,
  isLeapYear,
  localTimeOf,
  weekOf,
} from '../../../../time/calendar.js';
import { fromEpochNanos, toEpochNanos } from '../../../../time/instant.js';
import { javaError } from '../../../values/java-error.js';
import { JavaEnum } from '../../../values/objects.js';
import { Temporal } from '../../../values/temporal.js';

const SECOND = 1_000_000_000n;
export const NANOS_PER_DAY = 86_400n * SECOND;

/** Each unit is a number of nanoseconds or of months. */
const UNIT_SIZES = new Map<string, bigint | number>(
  Object.entries({
    Nanos: 1n,
    Micros: 1000n,
    Millis: 1_000_000n,
    Seconds: SECOND,
    Minutes: 60n * SECOND,
    Hours: 3600n * SECOND,
    HalfDays: NANOS_PER_DAY / 2n,
    Days: NANOS_PER_DAY,
    Weeks: 7n * NANOS_PER_DAY,
    Months: 1,
    Years: 12,
    Decades: 120,
    Centuries: 1200,
    Millennia: 12_000,
  }),
);

export function sizeOf(unit: string): bigint | number {
  return UNIT_SIZES.get(unit) ?? 0;
}

export function constantsOf(type: string, labels: Iterable<string>): JavaEnum[] {
  const constantName = (label: string): string =>
    label
      .replace('AmPm', 'Ampm')
      .replace(/(?<=.)[A-Z]/g, '_$&')
      .toUpperCase();
  return [...labels].map((label, ordinal) => new JavaEnum(type, constantName(label), ordinal, label));
}

export const CHRONO_UNITS = constantsOf('ChronoUnit', UNIT_SIZES.keys());

function checkUnit(time: Temporal, unit: string): bigint | number {
  const size = sizeOf(unit);
  const isOfDates = typeof size === 'number' || size >= NANOS_PER_DAY;
  const isSupported = time.kind === 'Instant' ? !isOfDates || unit === 'Days' : isOfDates ? time.hasDate : time.hasTime;
  if (!isSupported) throw javaError('UnsupportedTemporalTypeException', `Unsupported unit: ${unit}`);
  return size;
}

/** Days and longer units keep the time on the clock, and shorter ones are exact. */
export function plus(time: Temporal, amount: bigint, unit: string): Temporal {
  const size = checkUnit(time, unit);
  const { local } = time;
  if (typeof size === 'number') {
    if (amount > 1e6 || amount < -1e6) throw javaError('DateTimeException', 'Invalid value for Year');
    return time.withLocal({ ...local, millis: addMonths(local.millis, Number(amount) * size) });
  }
  if (size >= NANOS_PER_DAY) return time.withLocal(fromEpochNanos(toEpochNanos(local) + amount * size));
  return new Temporal(time.kind, fromEpochNanos(toEpochNanos(time.instant) + amount * size), time.zone);
}

/** The whole units from one time to another. */
export function until(start: Temporal, other: Temporal, unit: string): bigint {
  const size = checkUnit(start, unit);
  const lacksPart = (start.hasDate && !other.hasDate) || (start.hasTime && !other.hasTime);
  if (lacksPart || (!start.isLocal && other.isLocal))
    throw javaError('DateTimeException', `Unable to obtain ${start.kind} from TemporalAccessor: ${other}`);
  const end = new Temporal(start.kind, start.isLocal ? other.local : other.instant, start.zone);
  if (typeof size === 'bigint') {
    const side = size >= NANOS_PER_DAY ? 'local' : 'instant';
    return (toEpochNanos(end[side]) - toEpochNanos(start[side])) / size;
  }
  const monthsOf = ({ fields }: Temporal): number => fields.year * 12 + fields.month;
  const intoMonth = (time: Temporal): number => time.fields.day * Number(NANOS_PER_DAY) + nanoOfDay(time);
  const months = monthsOf(end) - monthsOf(start);
  const isShort = Math.sign(intoMonth(end) - intoMonth(start)) === -Math.sign(months);
  return BigInt(Math.trunc((months - (isShort ? Math.sign(months) : 0)) / size));
}

export function truncate(time: Temporal, unit: string): Temporal {
  const size = sizeOf(unit);
  if (typeof size === 'number' || size > NANOS_PER_DAY)
    throw javaError('UnsupportedTemporalTypeException', 'Unit is too large to be used for truncation');
  return time.withLocal(fromEpochNanos(toEpochNanos(time.local) - (BigInt(nanoOfDay(time)) % size)));
}

function nanoOfDay({ local }: Temporal): number {
  return floorMod(local.millis, MILLIS_PER_DAY) * 1e6 + local.nanos;
}

interface Field {
  needs: 'hasDate' | 'hasTime' | 'second' | 'instant';
  read(time: Temporal): number;
  /** Setting it adds so many of this unit. */
  unit: string;
  range?: (time: Temporal) => [number, number];
}

function clockField(unit: string, count: number): Field {
  const size = Number(sizeOf(unit));
  const needs = size * count === 1e9 ? 'second' : 'hasTime';
  return { needs, unit, read: (time) => Math.floor(nanoOfDay(time) / size) % count, range: () => [0, count - 1] };
}

function dateField(
  name: 'day' | 'dayOfWeek' | 'dayOfYear' | 'month',
  unit: string,
  last: (year: number, month: number) => number,
): Field {
  return {
    needs: 'hasDate',
    unit,
    read: (time) => time.fields[name],
    range: ({ fields }) => [1, last(fields.year, fields.month)],
  };
}

const FIELDS = new Map<string, Field>(
  Object.entries<Field>({
    NanoOfSecond: clockField('Nanos', 1e9),
    NanoOfDay: clockField('Nanos', 86_400e9),
    MicroOfSecond: clockField('Micros', 1e6),
    MilliOfSecond: clockField('Millis', 1000),
    MilliOfDay: clockField('Millis', MILLIS_PER_DAY),
    SecondOfMinute: clockField('Seconds', 60),
    SecondOfDay: clockField('Seconds', 86_400),
    MinuteOfHour: clockField('Minutes', 60),
    MinuteOfDay: clockField('Minutes', 1440),
    HourOfAmPm: clockField('Hours', 12),
    HourOfDay: clockField('Hours', 24),
    AmPmOfDay: clockField('HalfDays', 2),
    DayOfWeek: dateField('dayOfWeek', 'Days', () => 7),
    DayOfMonth: dateField('day', 'Days', daysInMonth),
    DayOfYear: dateField('dayOfYear', 'Days', (year) => (isLeapYear(year) ? 366 : 365)),
    EpochDay: { needs: 'hasDate', unit: 'Days', read: (time) => Math.floor(time.local.millis / MILLIS_PER_DAY) },
    MonthOfYear: dateField('month', 'Months', () => 12),
    AlignedWeekOfYear: { needs: 'hasDate', unit: 'Weeks', read: (time) => Math.ceil(time.fields.dayOfYear / 7) },
    AlignedWeekOfMonth: { needs: 'hasDate', unit: 'Weeks', read: (time) => Math.ceil(time.fields.day / 7) },
    YearOfEra: { needs: 'hasDate', unit: 'Years', read: ({ fields: { year } }) => (year > 0 ? year : 1 - year) },
    Year: { needs: 'hasDate', unit: 'Years', read: (time) => time.fields.year },
    InstantSeconds: { needs: 'instant', unit: 'Seconds', read: (time) => Math.floor(time.epochMillis / 1000) },
  }),
);

export const CHRONO_FIELDS = constantsOf('ChronoField', FIELDS.keys());

/** Those of `IsoFields`. */
export const ISO_FIELDS = new Map<string, Field>(
  Object.entries<Field>({
    QuarterOfYear: { needs: 'hasDate', unit: 'QuarterYears', read: (time) => Math.ceil(time.fields.month / 3) },
    WeekOfWeekBasedYear: { needs: 'hasDate', unit: 'Weeks', read: (time) => weekOf(time.fields).week },
    WeekBasedYear: { needs: 'hasDate', unit: 'WeekBasedYears', read: (time) => weekOf(time.fields).weekYear },
  }),
);

function fieldOf(time: Temporal, name: string): Field {
  const field = FIELDS.get(name) ?? ISO_FIELDS.get(name);
  const { hasDate, hasTime } = time;
  const has = { hasDate, hasTime, second: time.kind !== 'LocalDate', instant: !time.isLocal };
  if (!field || !has[field.needs]) throw javaError('UnsupportedTemporalTypeException', `Unsupported field: ${name}`);
  return field;
}

export function getField(time: Temporal, name: string): number {
  return fieldOf(time, name).read(time);
}

export function withField(time: Temporal, name: string, value: number | bigint): Temporal {
  if (ISO_FIELDS.has(name) || /^(Aligned|YearOfEra)/.test(name))
    throw unsupported(`setting the field [${name}] of a date in Painless`);
  const [least, greatest] = FIELDS.get(name)?.range?.(time) ?? [-Infinity, Infinity];
  if (value < least || value > greatest)
    throw javaError('DateTimeException', `Invalid value for ${name} (valid values ${least} - ${greatest}): ${value}`);
  const { read, unit, needs } = fieldOf(time, name);
  if (needs === 'instant') return plus(time, BigInt(value) - BigInt(read(time)), unit);
  const start = needs === 'hasDate' ? time : truncate(time, needs === 'second' ? unit : 'Nanos');
  const onClock = new Temporal('LocalDateTime', start.local);
  return time.withLocal(plus(onClock, BigInt(value) - BigInt(read(time)), unit).local);
}

/** The local time of a year, month, day, hour, minute, second and nanosecond, each checked. */
export function localDateTimeOf([year, ...rest]: number[]): Temporal {
  const names = ['MonthOfYear', 'DayOfMonth', 'HourOfDay', 'MinuteOfHour', 'SecondOfMinute', 'NanoOfSecond'];
  const start = new Temporal('LocalDateTime', { millis: localTimeOf({ year }), nanos: 0 });
  return rest.reduce((time, value, index) => withField(time, names[index], value), start);
}
