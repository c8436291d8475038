import { HAS_EXPLICIT_INTERVALS, HAS_PLAIN_INTERVAL } from '../../../dialects/traits/aggregations.js';
import { illegalArgument } from '../../../errors.js';
import { asText } from '../../../json/tokens.js';
import { isNumber, numberValue } from '../../../json/value.js';
import { parseDuration } from '../../../node/units.js';
import { isNumberOrText } from '../../../rest/declared-reader.js';
import type { CalendarUnit } from '../../../time/units.js';
import { type TimeZone, UTC } from '../../../time/zone.js';
import { type Options } from '../../options.js';
import { toLong } from '../../values/source.js';
import { type Rounding, calendarRounding, fixedRounding } from './rounding.js';

const LETTERS: Record<CalendarUnit, string> = {
  year: 'y',
  quarter: 'q',
  month: 'M',
  week: 'w',
  day: 'd',
  hour: 'h',
  minute: 'm',
  second: 's',
};
const CALENDAR_UNITS = new Map(
  Object.entries(LETTERS).flatMap(([unit, letter]) =>
    [unit, `1${letter}`].map((name) => [name, unit as CalendarUnit] as const),
  ),
);

export function calendarUnitNamed(name: string): CalendarUnit | undefined {
  return CALENDAR_UNITS.get(name);
}

type Interval = CalendarUnit | number;

function legacyLength(text: string): number {
  if (!/^\s*\d+\s*(m|[nN]anos|[mM]icros|[mM][sS]|[sShHdD])\s*$/.test(text))
    throw illegalArgument(`Unable to parse interval [${text}]`);
  return parseDuration(text, 'interval');
}

/** A calendar unit, or a length in milliseconds. The older `interval` is only looked at on the shards. */
function readInterval(options: Options): () => Interval {
  const explicit = options.knows(HAS_EXPLICIT_INTERVALS);
  const known = [
    ...(options.knows(HAS_PLAIN_INTERVAL) ? ['interval'] : []),
    ...(explicit ? ['calendar_interval', 'fixed_interval'] : []),
  ];
  options.declare(...known);
  const [key, clashing] = Object.keys(options.source).filter((name) => known.includes(name));
  if (key === 'interval' && explicit) {
    options.node.deprecate(
      '[interval] on [date_histogram] is deprecated, use [fixed_interval] or [calendar_interval] in the future.',
    );
  }
  if (clashing === 'interval')
    options.fail(clashing, 'Cannot use [interval] with [fixed_interval] or [calendar_interval] configuration options.');
  if (clashing) options.fail(clashing, `Cannot use [${clashing}] with [${key}] configuration option.`);
  if (key === undefined) {
    return () => {
      throw illegalArgument(
        explicit
          ? 'Invalid interval specified, must be non-null and non-empty'
          : 'Zero or negative time interval not supported',
      );
    };
  }
  const value = key === 'interval' ? options.parsed(key, (given) => given, isNumberOrText) : options.text(key);
  if (isNumber(value)) {
    if (numberValue(value) < 1) options.fail(key, '[interval] must be 1 or greater for aggregation [date_histogram]');
    return () => Math.trunc(numberValue(value));
  }
  const text = asText(value ?? null);
  if (text === '' && key !== 'interval') options.fail(key, '[interval] must not be null: [date_histogram]');
  const unit = CALENDAR_UNITS.get(text);
  if (key === 'interval') return () => unit ?? legacyLength(text);
  if (key === 'calendar_interval') {
    const interval =
      unit ?? options.fail(key, `The supplied interval [${text}] could not be parsed as a calendar interval.`);
    return () => interval;
  }
  const millis = options.within(key, () => parseDuration(text, 'date_histogram.fixedInterval'));
  return () => millis;
}

/** Reads `calendar_interval`, `fixed_interval` or `interval`. */
export function readDateRounding(options: Options): (zone?: TimeZone) => Rounding {
  const resolve = readInterval(options);
  return (zone = UTC) => {
    const interval = resolve();
    if (typeof interval === 'string') return calendarRounding(interval, zone);
    if (interval < 1) throw illegalArgument('Zero or negative time interval not supported');
    return fixedRounding(Number(toLong(interval)), zone);
  };
}

/** Milliseconds, or a duration with a sign. */
export function readDateOffset(options: Options): number {
  const offset = options.parsed(
    'offset',
    (value) => {
      if (isNumber(value)) return Math.trunc(numberValue(value));
      const text = asText(value);
      const size = parseDuration(text.replace(/^[+-]/, ''), 'DateHistogramAggregationBuilder.parseOffset');
      return Math.trunc(text.startsWith('-') ? -size : size);
    },
    isNumberOrText,
  );
  return Number(toLong(offset ?? 0));
}
