// Rounding instants down to the start of their bucket, in a zone whose clocks may jump.
import { floorMod } from '../../../time/calendar.js';
import { type CalendarUnit, addToLocalTime, truncateLocalTime } from '../../../time/units.js';
import { type TimeZone, fromLocalTime, toLocalTime, transitionBetween, validOffsets } from '../../../time/zone.js';

export interface Rounding {
  round(millis: number): number;
  /** The start of the bucket after the one that starts at `key`. */
  next(key: number): number;
}

const HALF_DAY = 43_200_000;
/** No zone's rules go back further than this, so a longer interval need not be searched for jumps. */
const LONGEST_LOOK_BACK = 300 * 365 * 2 * HALF_DAY;

/** The first instant that shows a local time, or the jump over it. */
function firstInstantOf(localTime: number, zone: TimeZone): number {
  const [offset] = validOffsets(localTime, zone);
  if (offset !== undefined) return localTime - offset;
  const afterGap = fromLocalTime(localTime, zone);
  return transitionBetween(afterGap - 3 * HALF_DAY, afterGap, zone) ?? afterGap;
}

function lastTransition(from: number, to: number, zone: TimeZone): number | undefined {
  let last: number | undefined;
  for (let next = transitionBetween(from, to, zone); next !== undefined; next = transitionBetween(next, to, zone))
    last = next;
  return last;
}

/** The latest instant up to `millis` at which the clocks show a round time. A bucket may so span a jump. */
function roundOnClock(
  millis: number,
  zone: TimeZone,
  truncate: (localTime: number) => number,
  startsAtGaps: boolean,
): number {
  const offset = zone.offsetAt(millis);
  const localStart = truncate(millis + offset);
  const start = localStart - offset;
  const jump = lastTransition(Math.max(start, millis - LONGEST_LOOK_BACK), millis, zone);
  if (jump === undefined) return start;
  if (startsAtGaps && validOffsets(localStart, zone).length === 0) return firstInstantOf(localStart, zone);
  return roundOnClock(jump - 1, zone, truncate, startsAtGaps);
}

export function calendarRounding(unit: CalendarUnit, zone: TimeZone): Rounding {
  const truncate = (localTime: number): number => truncateLocalTime(localTime, unit);
  if (unit === 'hour' || unit === 'minute' || unit === 'second') {
    const round = (millis: number): number => roundOnClock(millis, zone, truncate, false);
    const after = (key: number, units: number): number => round(addToLocalTime(key, units, unit));
    return { round, next: (key) => (after(key, 1) > key ? after(key, 1) : after(key, 2)) };
  }
  return {
    round: (millis) => firstInstantOf(truncate(toLocalTime(millis, zone)), zone),
    next: (key) => firstInstantOf(addToLocalTime(truncate(toLocalTime(key, zone)), 1, unit), zone),
  };
}

export function fixedRounding(interval: number, zone: TimeZone): Rounding {
  return {
    round: (millis) => roundOnClock(millis, zone, (localTime) => localTime - floorMod(localTime, interval), true),
    next: (key) => fromLocalTime(toLocalTime(key, zone) + interval, zone),
  };
}

export function shifted(rounding: Rounding, offset: number): Rounding {
  return {
    round: (millis) => rounding.round(millis - offset) + offset,
    next: (key) => rounding.next(key - offset) + offset,
  };
}
