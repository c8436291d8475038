import { MILLIS_PER_DAY, addMonths, calendarFields, floorMod, localTimeOf } from './calendar.js';
import { type TimeZone, fromLocalTime } from './zone.js';

export type CalendarUnit = 'year' | 'quarter' | 'month' | 'week' | 'day' | 'hour' | 'minute' | 'second';

const MONTHS = { year: 12, quarter: 3, month: 1 };
const MILLIS = { week: 7 * MILLIS_PER_DAY, day: MILLIS_PER_DAY, hour: 3_600_000, minute: 60_000, second: 1000 };

function countsMonths(unit: CalendarUnit): unit is keyof typeof MONTHS {
  return unit in MONTHS;
}

/** The start of the unit that a local time lies in. Weeks start on Monday. */
export function truncateLocalTime(localTime: number, unit: CalendarUnit): number {
  if (countsMonths(unit)) {
    const { year, month } = calendarFields(localTime);
    return localTimeOf({ year, month: month - ((month - 1) % MONTHS[unit]) });
  }
  const sinceMonday = unit === 'week' ? 3 * MILLIS_PER_DAY : 0;
  return localTime - floorMod(localTime + sinceMonday, MILLIS[unit]);
}

export function addToLocalTime(localTime: number, amount: number, unit: CalendarUnit): number {
  return countsMonths(unit) ? addMonths(localTime, amount * MONTHS[unit]) : localTime + amount * MILLIS[unit];
}

/** As `ZonedDateTime.truncatedTo`. */
export function truncateInZone(millis: number, unit: CalendarUnit, zone: TimeZone): number {
  const offset = zone.offsetAt(millis);
  return fromLocalTime(truncateLocalTime(millis + offset, unit), zone, offset);
}

/** As `ZonedDateTime.plus`: days and longer units keep the time of day, and shorter ones are exact durations. */
export function addInZone(millis: number, amount: number, unit: CalendarUnit, zone: TimeZone): number {
  if (unit === 'hour' || unit === 'minute' || unit === 'second') return millis + amount * MILLIS[unit];
  const offset = zone.offsetAt(millis);
  return fromLocalTime(addToLocalTime(millis + offset, amount, unit), zone, offset);
}
