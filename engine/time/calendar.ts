/*
 * The proleptic Gregorian calendar. A local time is a count of milliseconds like an instant's, read as if in UTC.
 */

export const MILLIS_PER_DAY = 86_400_000;

export interface CalendarFields {
  year: number;
  /** 1 to 12. */
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
  millisecond: number;
  /** 1 for Monday to 7 for Sunday. */
  dayOfWeek: number;
  dayOfYear: number;
}

/** Which day a week starts on (1 for Monday), and how many days of the new year its first week must have. */
export interface WeekRule {
  firstDay: number;
  minimalDays: number;
}

export const ISO_WEEKS: WeekRule = { firstDay: 1, minimalDays: 4 };

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
const LEAP_DAYS_BEFORE_1970 = 477;

export function floorMod(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

function daysBeforeMonth(year: number, month: number): number {
  return DAYS_BEFORE_MONTH[month - 1] + (month > 2 && isLeapYear(year) ? 1 : 0);
}

export function daysInMonth(year: number, month: number): number {
  return daysBeforeMonth(year, month + 1) - daysBeforeMonth(year, month);
}

/** Days since 1970-01-01. */
export function epochDayOf(year: number, month: number, day: number): number {
  const past = year - 1;
  const leapDays = Math.floor(past / 4) - Math.floor(past / 100) + Math.floor(past / 400) - LEAP_DAYS_BEFORE_1970;
  return (year - 1970) * 365 + leapDays + daysBeforeMonth(year, month) + day - 1;
}

export function dayOfWeekOf(epochDay: number): number {
  return floorMod(epochDay + 3, 7) + 1;
}

export function localTimeOf(fields: Partial<CalendarFields> & { year: number }): number {
  const { year, month = 1, day = 1, hour = 0, minute = 0, second = 0, millisecond = 0 } = fields;
  return epochDayOf(year, month, day) * MILLIS_PER_DAY + ((hour * 60 + minute) * 60 + second) * 1000 + millisecond;
}

export function calendarFields(localTime: number): CalendarFields {
  const time = floorMod(localTime, MILLIS_PER_DAY);
  const epochDay = Math.round((localTime - time) / MILLIS_PER_DAY);
  let year = 1971 + Math.floor(epochDay / 365.2425);
  while (epochDayOf(year, 1, 1) > epochDay) year--;
  const dayOfYear = epochDay - epochDayOf(year, 1, 1) + 1;
  let month = Math.min(12, Math.floor(dayOfYear / 29) + 1);
  while (daysBeforeMonth(year, month) >= dayOfYear) month--;
  return {
    year,
    month,
    day: dayOfYear - daysBeforeMonth(year, month),
    hour: Math.floor(time / 3_600_000),
    minute: Math.floor(time / 60_000) % 60,
    second: Math.floor(time / 1000) % 60,
    millisecond: time % 1000,
    dayOfWeek: dayOfWeekOf(epochDay),
    dayOfYear,
  };
}

/** The epoch day on which the first week of a week-based year starts. */
export function firstWeekStart(weekYear: number, rule: WeekRule = ISO_WEEKS): number {
  const alwaysInFirstWeek = epochDayOf(weekYear, 1, rule.minimalDays);
  return alwaysInFirstWeek - floorMod(dayOfWeekOf(alwaysInFirstWeek) - rule.firstDay, 7);
}

export function weekOf(fields: CalendarFields, rule: WeekRule = ISO_WEEKS): { weekYear: number; week: number } {
  const epochDay = epochDayOf(fields.year, fields.month, fields.day);
  let weekYear = fields.year + 1;
  while (firstWeekStart(weekYear, rule) > epochDay) weekYear--;
  return { weekYear, week: Math.floor((epochDay - firstWeekStart(weekYear, rule)) / 7) + 1 };
}

/** Moves a local time by months. A day that the new month lacks becomes its last. */
export function addMonths(localTime: number, amount: number): number {
  const fields = calendarFields(localTime);
  const months = fields.year * 12 + fields.month - 1 + amount;
  const year = Math.floor(months / 12);
  const month = floorMod(months, 12) + 1;
  return localTimeOf({ ...fields, year, month, day: Math.min(fields.day, daysInMonth(year, month)) });
}
