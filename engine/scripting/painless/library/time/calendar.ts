import { unsupported } from '../../../../errors.js';
import { parseTimeZone } from '../../../../time/zone.js';
import { running } from '../../../values/execution.js';
import { Opaque } from '../../../values/objects.js';
import { Temporal } from '../../../values/temporal.js';
import { type GeneratedMember, defineClass } from '../class-definition.js';
import { dateValue } from './formatter.js';
import { getField, plus } from './units.js';

type Calendar = Opaque<Temporal>;

/** Each constant, its number, its field in `java.time`, and the unit that `add` counts in. */
const FIELDS: [name: string, id: number, field: string, unit: string][] = [
  ['YEAR', 1, 'Year', 'Years'],
  ['MONTH', 2, 'MonthOfYear', 'Months'],
  ['DATE', 5, 'DayOfMonth', 'Days'],
  ['DAY_OF_MONTH', 5, 'DayOfMonth', 'Days'],
  ['DAY_OF_YEAR', 6, 'DayOfYear', 'Days'],
  ['DAY_OF_WEEK', 7, 'DayOfWeek', 'Days'],
  ['HOUR', 10, 'HourOfAmPm', 'Hours'],
  ['HOUR_OF_DAY', 11, 'HourOfDay', 'Hours'],
  ['MINUTE', 12, 'MinuteOfHour', 'Minutes'],
  ['SECOND', 13, 'SecondOfMinute', 'Seconds'],
  ['MILLISECOND', 14, 'MilliOfSecond', 'Millis'],
];
const DAYS = 'SUNDAY MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY'.split(' ');

/** Before this year, Java's calendar is the Julian one. */
const FIRST_GREGORIAN_YEAR = 1583;

function fieldOf(id: number): { field: string; unit: string } {
  const [, , field, unit] = FIELDS.find((entry) => entry[1] === id) ?? [];
  if (field === undefined || unit === undefined) throw unsupported(`the field [${id}] of a Calendar in Painless`);
  return { field, unit };
}

/** Months count from 0, and the week starts on Sunday. */
function read({ content }: Calendar, id: number): number {
  const { field } = fieldOf(id);
  const value = getField(content, field);
  return field === 'MonthOfYear' ? value - 1 : field === 'DayOfWeek' ? (value % 7) + 1 : value;
}

function move(self: Calendar, time: Temporal): void {
  if (!(time.fields.year >= FIRST_GREGORIAN_YEAR)) throw unsupported('Julian dates in a Calendar in Painless');
  self.content = time;
}

function setMillis(self: Calendar, millis: number | bigint): void {
  move(self, new Temporal('ZonedDateTime', { millis: Number(millis), nanos: 0 }, self.content.zone));
}

function create(zone = new Opaque('TimeZone', parseTimeZone('UTC'))): Calendar {
  return new Opaque(
    'Calendar',
    new Temporal('ZonedDateTime', { millis: running().node.now(), nanos: 0 }, zone.content),
  );
}

export const CALENDAR_CLASS = defineClass('Calendar', { in: 'java.util', lacksOthers: true }, {}, () => [
  ...FIELDS.map(([name, id]): GeneratedMember => [`static int ${name}`, () => id]),
  ...DAYS.map((name, index): GeneratedMember => [`static int ${name}`, () => index + 1]),
  ['static Calendar getInstance()', create],
  ['static Calendar getInstance(TimeZone)', create],
  ['int get(int)', read],
  [
    'void add(int,int)',
    (self: Calendar, id: number, amount: number) => move(self, plus(self.content, BigInt(amount), fieldOf(id).unit)),
  ],
  ['long getTimeInMillis()', (self: Calendar) => self.content.epochMillis],
  ['void setTimeInMillis(long)', setMillis],
  ['Date getTime()', (self: Calendar) => dateValue(self.content.epochMillis)],
  ['void setTime(Date)', (self: Calendar, date: Opaque<number>) => setMillis(self, date.content)],
]);
