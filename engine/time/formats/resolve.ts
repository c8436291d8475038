import {
  MILLIS_PER_DAY,
  type WeekRule,
  daysInMonth,
  epochDayOf,
  firstWeekStart,
  floorMod,
  isLeapYear,
} from '../calendar.js';
import type { DateFlavour, DateParseOptions, ParsedDate } from '../date-format.js';
import { UTC, fixedZone, fromLocalTime } from '../zone.js';
import type { DateField, Scan } from './element.js';

export interface CalendarRules {
  flavour: DateFlavour;
  weeks: WeekRule;
}

type Fields = Scan['fields'];

const MAX_YEAR = 292_278_993;

/** The valid values of a field, and its name in messages. */
const RANGES: [DateField, number, number, string][] = [
  ['year', -MAX_YEAR, MAX_YEAR, 'Year'],
  ['yearOfEra', 1, MAX_YEAR, 'YearOfEra'],
  ['weekYear', -MAX_YEAR, MAX_YEAR, 'WeekBasedYear'],
  ['month', 1, 12, 'MonthOfYear'],
  ['week', 1, 53, 'WeekOfWeekBasedYear'],
  ['dayOfYear', 1, 366, 'DayOfYear'],
  ['day', 1, 31, 'DayOfMonth'],
  ['dayOfWeek', 1, 7, 'DayOfWeek'],
  ['localDayOfWeek', 1, 7, 'DayOfWeek'],
  ['hour', 0, 23, 'HourOfDay'],
  ['clockHour', 1, 24, 'ClockHourOfDay'],
  ['hourOfHalfDay', 0, 11, 'HourOfAmPm'],
  ['clockHourOfHalfDay', 1, 12, 'ClockHourOfAmPm'],
  ['minute', 0, 59, 'MinuteOfHour'],
  ['second', 0, 59, 'SecondOfMinute'],
  ['nanoOfSecond', 0, 999_999_999, 'NanoOfSecond'],
];

function rangeProblem(fields: Fields): string | undefined {
  for (const [field, min, max, name] of RANGES) {
    const value = fields[field];
    if (value !== undefined && (value < min || value > max)) {
      return `Invalid value for ${name} (valid values ${min} - ${max}): ${value}`;
    }
  }
  return undefined;
}

function resolveDay(fields: Fields, { flavour, weeks }: CalendarRules, defaultYear: number): number | string {
  const { yearOfEra, month = 1, day = 1, dayOfYear, localDayOfWeek } = fields;
  const givenYear = fields.year ?? (yearOfEra !== undefined && fields.era === 0 ? 1 - yearOfEra : yearOfEra);
  const year = givenYear ?? fields.weekYear ?? defaultYear;
  const byWeek = fields.week !== undefined || (fields.weekYear !== undefined && givenYear === undefined);
  if (byWeek && fields.month === undefined) {
    const intoWeek = localDayOfWeek
      ? localDayOfWeek - 1
      : floorMod((fields.dayOfWeek ?? weeks.firstDay) - weeks.firstDay, 7);
    return firstWeekStart(fields.weekYear ?? year, weeks) + ((fields.week ?? 1) - 1) * 7 + intoWeek;
  }
  if (dayOfYear !== undefined) {
    if (dayOfYear === 366 && !isLeapYear(year)) return `Invalid date 'DayOfYear 366' as '${year}' is not a leap year`;
    return epochDayOf(year, 1, dayOfYear);
  }
  const lastDay = daysInMonth(year, month);
  if (day > lastDay && flavour !== 'early-java') return `Invalid date '${year}-${month}-${day}'`;
  return epochDayOf(year, month, Math.min(day, lastDay));
}

function resolveHour({ hour, clockHour, hourOfHalfDay, clockHourOfHalfDay, halfDay = 0 }: Fields): number | undefined {
  if (hour !== undefined) return hour;
  if (clockHour !== undefined) return clockHour % 24;
  const inHalfDay = hourOfHalfDay ?? clockHourOfHalfDay;
  return inHalfDay === undefined ? undefined : (inHalfDay % 12) + 12 * halfDay;
}

function nanoOfDay(fields: Fields, roundUp: boolean): number {
  if (fields.nanoOfDay !== undefined) return fields.nanoOfDay;
  if (fields.milliOfDay !== undefined) return fields.milliOfDay * 1e6;
  const missing = (greatest: number): number => (roundUp ? greatest : 0);
  const minutes = (resolveHour(fields) ?? missing(23)) * 60 + (fields.minute ?? missing(59));
  return (minutes * 60 + (fields.second ?? missing(59))) * 1e9 + (fields.nanoOfSecond ?? missing(999_999_999));
}

/** The instant that parsed fields stand for, or what is wrong with them. */
export function resolveFields(scan: Scan, rules: CalendarRules, options: DateParseOptions): ParsedDate | string {
  const { fields } = scan;
  const isEndOfDay = rules.flavour === 'early-java' && fields.hour === 24 && !fields.minute && !fields.second;
  const epochDay =
    rangeProblem(isEndOfDay ? { ...fields, hour: 0 } : fields) ??
    resolveDay(fields, rules, options.defaultYear ?? 1970);
  if (typeof epochDay === 'string') return epochDay;
  // java.time drops a time of day that could be in either half of it.
  const isAmbiguous = (fields.hourOfHalfDay ?? fields.clockHourOfHalfDay) !== undefined && fields.halfDay === undefined;
  const nanos = isAmbiguous && rules.flavour !== 'joda' ? 0 : nanoOfDay(fields, options.roundUp ?? false);
  const localTime = epochDay * MILLIS_PER_DAY + Math.floor(nanos / 1e6);
  if (options.ignoresOffset && !scan.zone)
    return { millis: fromLocalTime(localTime, options.zone ?? UTC), nanos: nanos % 1e6 };
  const zone = scan.zone ?? (scan.offset === undefined ? undefined : fixedZone(scan.offset));
  return { millis: fromLocalTime(localTime, zone ?? options.zone ?? UTC, scan.offset), nanos: nanos % 1e6, zone };
}
