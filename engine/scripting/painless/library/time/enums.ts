import { unsupported } from '../../../../errors.js';
import { dateLocale } from '../../../../time/formats/locale.js';
import { type TimeZone, UTC, fixedZone, parseTimeZone } from '../../../../time/zone.js';
import { javaError } from '../../../values/java-error.js';
import { type JavaEnum, Opaque } from '../../../values/objects.js';
import { type ClassDefinition, defineClass } from '../class-definition.js';
import { enumConstants, enumMembers } from '../enum-members.js';
import { CHRONO_FIELDS, CHRONO_UNITS, until } from './units.js';

export const DAYS_OF_WEEK = enumConstants('DayOfWeek', 'MONDAY TUESDAY WEDNESDAY THURSDAY FRIDAY SATURDAY SUNDAY');
export const MONTHS = enumConstants(
  'Month',
  'JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER',
);

export function zoneValue(zone: TimeZone): Opaque<TimeZone> {
  return new Opaque(/^(Z$|[+-])/.test(zone.id) ? 'ZoneOffset' : 'ZoneId', zone, ({ id }) => id);
}

function offsetOf(hours: number, minutes = 0, seconds = 0): Opaque<TimeZone> {
  if (hours * minutes < 0 || Math.abs(minutes) > 59)
    throw javaError('DateTimeException', 'Zone offset minutes not in valid range');
  const total = (hours * 60 + minutes) * 60 + seconds;
  if (Math.abs(total) > 18 * 3600)
    throw javaError('DateTimeException', 'Zone offset not in valid range: -18:00 to +18:00');
  return zoneValue(fixedZone(1000 * total));
}

function cycleClass(name: string, constants: JavaEnum[], names: 'days' | 'months'): ClassDefinition {
  const count = BigInt(constants.length);
  const shifted = (self: JavaEnum, steps: bigint): JavaEnum =>
    constants[Number((BigInt(self.ordinal) + (steps % count) + count) % count)];
  const of = (value: number): JavaEnum => {
    if (value < 1 || value > constants.length)
      throw javaError('DateTimeException', `Invalid value for ${name}: ${value}`);
    return constants[value - 1];
  };
  const displayName = (self: JavaEnum, style: JavaEnum, { content: locale }: Opaque<string>): string => {
    const length = style.name.startsWith('NARROW') ? 'narrow' : style.name.startsWith('FULL') ? 'long' : 'short';
    return dateLocale(locale || undefined)[names](length)[self.ordinal];
  };
  return defineClass(name, { in: 'java.time', extends: ['Enum', 'TemporalAdjuster'], lacksOthers: true }, {}, () => [
    ...enumMembers(name, constants),
    [`static ${name} of(int)`, of],
    ['int getValue()', (self: JavaEnum) => self.ordinal + 1],
    [`${name} plus(long)`, shifted],
    [`${name} minus(long)`, (self: JavaEnum, steps: bigint) => shifted(self, -steps)],
    ['String getDisplayName(TextStyle,Locale)', displayName],
  ]);
}

export const TIME_ENUM_CLASSES = [
  cycleClass('DayOfWeek', DAYS_OF_WEEK, 'days'),
  cycleClass('Month', MONTHS, 'months'),
  defineClass('TextStyle', { in: 'java.time.format', extends: ['Enum'], lacksOthers: true }, {}, () =>
    enumMembers(
      'TextStyle',
      enumConstants('TextStyle', 'FULL FULL_STANDALONE SHORT SHORT_STANDALONE NARROW NARROW_STANDALONE'),
    ),
  ),
  defineClass('TemporalField', { in: 'java.time.temporal', lacksOthers: true }),
  defineClass(
    'TemporalUnit',
    { in: 'java.time.temporal', lacksOthers: true },
    {
      'long between(Temporal,Temporal)': (self, start, end) => until(start, end, String(self)),
    },
  ),
  defineClass(
    'ChronoField',
    { in: 'java.time.temporal', extends: ['Enum', 'TemporalField'], lacksOthers: true },
    {},
    () => enumMembers('ChronoField', CHRONO_FIELDS).slice(0, -2),
  ),
  defineClass(
    'ChronoUnit',
    { in: 'java.time.temporal', extends: ['Enum', 'TemporalUnit'], lacksOthers: true },
    {},
    () => enumMembers('ChronoUnit', CHRONO_UNITS).slice(0, -1),
  ),
  defineClass(
    'ZoneId',
    { in: 'java.time', lacksOthers: true },
    {
      'static ZoneId of(String)': (id) => zoneValue(parseTimeZone(id)),
      'static ZoneId systemDefault()': () => zoneValue(parseTimeZone('UTC')),
      'String getId()': (self) => self.content.id,
    },
  ),
  defineClass(
    'ZoneOffset',
    { in: 'java.time', extends: ['ZoneId'], lacksOthers: true },
    {
      'static ZoneOffset UTC': () => zoneValue(UTC),
      'static ZoneOffset of(String)': (id) => {
        if (!/^(Z$|[+-])/.test(id))
          throw javaError('DateTimeException', `Invalid ID for ZoneOffset, invalid format: ${id}`);
        return zoneValue(parseTimeZone(id));
      },
      'static ZoneOffset ofHours(int)': offsetOf,
      'static ZoneOffset ofHoursMinutes(int,int)': offsetOf,
      'static ZoneOffset ofTotalSeconds(int)': (seconds) => offsetOf(0, 0, seconds),
      'int getTotalSeconds()': (self) => self.content.offsetAt(0) / 1000,
    },
  ),
  defineClass(
    'TimeZone',
    { in: 'java.util', lacksOthers: true },
    {
      'String getID()': (self) => self.content.id,
      'ZoneId toZoneId()': (self) => zoneValue(self.content),
      'static TimeZone getTimeZone(String)': (id) => {
        if (!/^(UTC|GMT|\w+\/.+)$/.test(id)) throw unsupported(`the zone [${id}] of TimeZone`);
        return new Opaque('TimeZone', parseTimeZone(id));
      },
    },
  ),
];
