import { asEngineError, parseError } from '../errors.js';
import type { DateFormat } from './date-format.js';
import type { Instant } from './instant.js';
import { type CalendarUnit, addInZone, truncateInZone } from './units.js';
import { type TimeZone, UTC } from './zone.js';

export interface DateMathOptions {
  format: DateFormat;
  /** Milliseconds since the epoch. Called only if the text says `now`. */
  now: () => number;
  zone?: TimeZone;
  /** Rounding goes to the last millisecond of the unit, as for `lte` and `gt`. */
  roundUp?: boolean;
}

const UNITS = new Map<string, CalendarUnit>([
  ['y', 'year'],
  ['M', 'month'],
  ['w', 'week'],
  ['d', 'day'],
  ['h', 'hour'],
  ['H', 'hour'],
  ['m', 'minute'],
  ['s', 'second'],
]);
const MAX_AMOUNT = 2 ** 31 - 1;
const MAX_MILLIS = 2 ** 63;

function applyMath(math: string, start: number, zone: TimeZone, roundUp: boolean): number {
  let millis = start;
  for (const [, operator, digits, letter] of math.matchAll(/(.)(\d*)(.?)/gs)) {
    if (!'/+-'.includes(operator)) throw parseError(`operator not supported for date math [${math}]`);
    if (letter === '') throw parseError(`truncated date math [${math}]`);
    const amount = digits === '' ? 1 : Number(digits);
    if (operator === '/' && amount !== 1) {
      throw parseError(`rounding \`/\` can only be used on single unit types [${math}]`);
    }
    const unit = UNITS.get(letter);
    if (!unit) throw parseError(`unit [${letter}] not supported for date math [${math}]`);
    if (amount > MAX_AMOUNT || Math.abs(millis) > MAX_MILLIS) throw parseError(`date math [${math}] is out of range`);
    if (operator !== '/') millis = addInZone(millis, operator === '-' ? -amount : amount, unit, zone);
    else if (roundUp) millis = addInZone(truncateInZone(millis, unit, zone), 1, unit, zone) - 1;
    else millis = truncateInZone(millis, unit, zone);
  }
  return millis;
}

function parseAnchor(text: string, { format, zone }: DateMathOptions, roundUp: boolean): Instant {
  if (text === '') throw parseError('cannot parse empty date');
  try {
    return format.parse(text, { zone, roundUp });
  } catch (thrown) {
    const cause = asEngineError(thrown);
    throw parseError(`failed to parse date field [${text}] with format [${format.pattern}]: [${cause.reason}]`, cause);
  }
}

/** A date, or an expression such as `now-1d/d` or `2020-01-31||+1M`. */
export function parseDateMath(text: string, options: DateMathOptions): Instant {
  const { zone = UTC, roundUp = false } = options;
  if (text.startsWith('now')) return { millis: applyMath(text.slice(3), options.now(), zone, roundUp), nanos: 0 };
  const bars = text.indexOf('||');
  if (bars < 0) return parseAnchor(text, options, roundUp);
  const anchor = parseAnchor(text.slice(0, bars), options, false);
  const math = text.slice(bars + 2);
  return { millis: applyMath(math, anchor.millis, zone, roundUp), nanos: math.includes('/') ? 0 : anchor.nanos };
}
