import { unsupported } from '../../../../errors.js';
import { floorMod } from '../../../../time/calendar.js';
import { fromEpochNanos, toEpochNanos } from '../../../../time/instant.js';
import { JavaEnum, Opaque } from '../../../values/objects.js';
import { Temporal } from '../../../values/temporal.js';
import { type Value, classNameOf } from '../../../values/value.js';
import { type GeneratedMember, defineClass } from '../class-definition.js';
import { ISO_FIELDS, constantsOf, getField, plus, withField } from './units.js';

type Adjustment = (time: Temporal) => Temporal;

function adjuster(adjustment: Adjustment): Opaque<Adjustment> {
  return new Opaque('TemporalAdjuster', adjustment);
}

/** `with(adjuster)`. A day of the week, a month, a date and a time of day are adjusters too. */
export function adjust(time: Temporal, by: NonNullable<Value>): Temporal {
  if (by instanceof Opaque) return (by.content as Adjustment)(time);
  if (by instanceof JavaEnum)
    return withField(time, by.className === 'Month' ? 'MonthOfYear' : 'DayOfWeek', by.ordinal + 1);
  if (by instanceof Temporal && by.kind === 'LocalDate') return withField(time, 'EpochDay', getField(by, 'EpochDay'));
  if (!(by instanceof Temporal && by.kind === 'LocalTime'))
    throw unsupported(`a [${classNameOf(by)}] as an adjuster in Painless`);
  const shift = getField(by, 'NanoOfDay') - getField(time, 'NanoOfDay');
  return time.withLocal(fromEpochNanos(toEpochNanos(time.local) + BigInt(shift)));
}

function periodMembers(period: 'Month' | 'Year'): GeneratedMember[] {
  const first: Adjustment = (time) => withField(time, `DayOf${period}`, 1);
  const next: Adjustment = (time) => plus(first(time), 1n, `${period}s`);
  return [
    [`static TemporalAdjuster firstDayOf${period}()`, () => adjuster(first)],
    [`static TemporalAdjuster firstDayOfNext${period}()`, () => adjuster(next)],
    [`static TemporalAdjuster lastDayOf${period}()`, () => adjuster((time) => plus(next(time), -1n, 'Days'))],
  ];
}

function weekdayMember(name: string): GeneratedMember {
  const direction = name.startsWith('next') ? 1 : -1;
  const toDay =
    (day: JavaEnum): Adjustment =>
    (time) => {
      const days = floorMod(direction * (day.ordinal + 1 - getField(time, 'DayOfWeek')), 7);
      return plus(time, BigInt(direction * (days || (name.endsWith('OrSame') ? 0 : 7))), 'Days');
    };
  return [`static TemporalAdjuster ${name}(DayOfWeek)`, (day: JavaEnum) => adjuster(toDay(day))];
}

const IN_TEMPORAL = { in: 'java.time.temporal', lacksOthers: true };

export const ADJUSTER_CLASSES = [
  defineClass('TemporalAdjuster', IN_TEMPORAL),
  defineClass('TemporalAdjusters', IN_TEMPORAL, {}, () => [
    ...periodMembers('Month'),
    ...periodMembers('Year'),
    ...['next', 'nextOrSame', 'previous', 'previousOrSame'].map(weekdayMember),
  ]),
  defineClass('IsoFields', IN_TEMPORAL, {}, () =>
    constantsOf('TemporalField', ISO_FIELDS.keys()).map((field) => [`static TemporalField ${field.name}`, () => field]),
  ),
  defineClass('WeekFields', IN_TEMPORAL, {}, () => [
    ['static WeekFields ISO', () => new Opaque('WeekFields', 'WeekFields[MONDAY,4]', String)],
    ...['WeekOfWeekBasedYear', 'WeekBasedYear'].map((label): GeneratedMember => [
      `TemporalField w${label.slice(1)}()`,
      () => new JavaEnum('TemporalField', label, 0),
    ]),
  ]),
];
