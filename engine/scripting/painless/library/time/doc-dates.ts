// The dates of doc values began as Joda's, and keep its methods, with a warning, beside those of java.time.
import { HAS_RUNTIME_FIELDS } from '../../../../dialects/traits/field-types.js';
import { DEPRECATES_JODA_METHODS, WEEK_FIELDS_NAME } from '../../../../dialects/traits/scripting.js';
import { weekOf } from '../../../../time/calendar.js';
import { dateFormat } from '../../../../time/date-format.js';
import { running } from '../../../values/execution.js';
import type { Opaque } from '../../../values/objects.js';
import type { Temporal } from '../../../values/temporal.js';
import { type GeneratedMember, defineClass } from '../class-definition.js';
import { DAYS_OF_WEEK } from './enums.js';
import { zonedMembers } from './temporals.js';
import { getField } from './units.js';

/** Each getter, what replaces it, and its field or function. */
export const JODA_GETTERS: [name: string, replacement: string, read: string | ((date: Temporal) => number)][] = [
  ['CenturyOfEra', 'get(ChronoField.YEAR_OF_ERA) / 100', (date) => Math.trunc(date.fields.year / 100)],
  ['Era', 'get(ChronoField.ERA)', (date) => Number(date.fields.year > 0)],
  ['HourOfDay', 'getHour()', 'HourOfDay'],
  ['MillisOfDay', 'get(ChronoField.MILLI_OF_DAY)', 'MilliOfDay'],
  ['MillisOfSecond', 'get(ChronoField.MILLI_OF_SECOND)', 'MilliOfSecond'],
  ['MinuteOfDay', 'get(ChronoField.MINUTE_OF_DAY)', 'MinuteOfDay'],
  ['MinuteOfHour', 'getMinute()', 'MinuteOfHour'],
  ['MonthOfYear', 'getMonthValue()', 'MonthOfYear'],
  ['SecondOfDay', 'get(ChronoField.SECOND_OF_DAY)', 'SecondOfDay'],
  ['SecondOfMinute', 'getSecond()', 'SecondOfMinute'],
  ['WeekOfWeekyear', 'get(WeekFields.ISO.weekOfWeekBasedYear())', (date) => weekOf(date.fields).week],
  ['Weekyear', 'get(WeekFields.ISO.weekBasedYear())', (date) => weekOf(date.fields).weekYear],
  ['YearOfCentury', 'get(ChronoField.YEAR_OF_ERA) % 100', (date) => date.fields.year % 100],
  ['YearOfEra', 'get(ChronoField.YEAR_OF_ERA)', 'Year'],
];

export function readJodaField(date: Temporal, read: (typeof JODA_GETTERS)[number][2]): number {
  return typeof read === 'string' ? getField(date, read) : read(date);
}

function warned<T>(message: string, result: T): T {
  const { node } = running();
  if (node.dialect.get(DEPRECATES_JODA_METHODS)) node.deprecate(message);
  return result;
}

function deprecated<T>(method: string, replacement: string, result: T): T {
  const advice = replacement.replace('WeekFields.ISO', running().node.dialect.get(WEEK_FIELDS_NAME));
  return warned(`Use of the joda time method [${method}] is deprecated. Use [${advice}] instead.`, result);
}

function print(date: Temporal, pattern: string, locale?: Opaque<string>): string {
  const text = dateFormat(pattern, { flavour: 'joda', locale: locale?.content || undefined }).format(date.instant);
  return deprecated(`toString(String${locale ? ',Locale' : ''})`, 'a DateTimeFormatter', text);
}

function jodaMembers(): GeneratedMember[] {
  const dayOfWeekWarning =
    'The return type of [getDayOfWeek()] will change to an enum in 7.0. Use getDayOfWeekEnum().getValue().';
  return [
    ...JODA_GETTERS.map(([name, replacement, read]): GeneratedMember => [
      `int get${name}()`,
      (self: Temporal) => deprecated(`get${name}()`, replacement, readJodaField(self, read)),
    ]),
    ['long getMillis()', (self: Temporal) => deprecated('getMillis()', 'toInstant().toEpochMilli()', self.epochMillis)],
    ['int getDayOfWeek()', (self: Temporal) => warned(dayOfWeekWarning, self.fields.dayOfWeek)],
    ['DayOfWeek getDayOfWeekEnum()', (self: Temporal) => DAYS_OF_WEEK[self.fields.dayOfWeek - 1]],
    ['String toString(String)', print],
    ['String toString(String,Locale)', print],
  ];
}

const TO_EPOCH_MILLI: GeneratedMember = ['long toEpochMilli()', (self: Temporal) => self.epochMillis];

export const DOC_DATE_CLASSES = [
  defineClass(
    'JodaCompatibleZonedDateTime',
    {
      in: 'org.elasticsearch.script',
      lacks: 'with withEarlierOffsetAtOverlap withFixedOffsetZone withLaterOffsetAtOverlap',
    },
    {},
    () => [...zonedMembers('JodaCompatibleZonedDateTime'), ...jodaMembers()],
  ),
  // Later releases let these dates pass for a `ZonedDateTime`.
  defineClass(
    'ZonedJodaDateTime',
    {
      in: 'org.elasticsearch.script',
      extends: ['JodaCompatibleZonedDateTime', 'ZonedDateTime'],
      contexts: [],
      lacksOthers: true,
      eras: { toEpochMilli: HAS_RUNTIME_FIELDS },
    },
    {},
    () => [...jodaMembers(), TO_EPOCH_MILLI],
  ),
  // At last they are one, which keeps Joda's getters wherever it has none of that name.
  defineClass(
    'AugmentedDateTime',
    { in: 'org.elasticsearch.script', extends: ['ZonedDateTime'], contexts: [], lacksOthers: true },
    {},
    () => [...jodaMembers().filter(([signature]) => !/getDayOfWeek\(|toString/.test(signature)), TO_EPOCH_MILLI],
  ),
];
