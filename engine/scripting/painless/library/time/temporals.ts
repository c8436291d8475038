import { daysInMonth, isLeapYear } from '../../../../time/calendar.js';
import { fromEpochNanos, toEpochNanos } from '../../../../time/instant.js';
import { type TimeZone, fixedZone } from '../../../../time/zone.js';
import { javaError } from '../../../values/java-error.js';
import type { JavaEnum, Opaque } from '../../../values/objects.js';
import { Temporal, type TemporalKind } from '../../../values/temporal.js';
import { type ClassDefinition, type GeneratedMember, defineClass } from '../class-definition.js';
import { adjust } from './adjusters.js';
import { type Amount, periodBetween } from './amount.js';
import { DAYS_OF_WEEK, MONTHS, zoneValue } from './enums.js';
import { type Formatter, formatTemporal, parseTemporal } from './formatter.js';
import { NANOS_PER_DAY, getField, localDateTimeOf, plus, truncate, until, withField } from './units.js';

type Zone = Opaque<TimeZone>;

const DATE_FIELDS = { Year: 'Year', Month: 'MonthOfYear', DayOfMonth: 'DayOfMonth', DayOfYear: 'DayOfYear' };
const TIME_FIELDS = { Hour: 'HourOfDay', Minute: 'MinuteOfHour', Second: 'SecondOfMinute', Nano: 'NanoOfSecond' };

function unitMembers(kind: string, units: string[]): GeneratedMember[] {
  return units.flatMap((unit): GeneratedMember[] => [
    [`${kind} plus${unit}(long)`, (self: Temporal, amount: bigint) => plus(self, amount, unit)],
    [`${kind} minus${unit}(long)`, (self: Temporal, amount: bigint) => plus(self, -amount, unit)],
  ]);
}

function fieldMembers(kind: string, fields: Record<string, string>): GeneratedMember[] {
  return Object.entries(fields).flatMap(([name, field]): GeneratedMember[] => [
    [`int get${name === 'Month' ? 'MonthValue' : name}()`, (self: Temporal) => getField(self, field)],
    [`${kind} with${name}(int)`, (self: Temporal, value: number) => withField(self, field, value)],
  ]);
}

function dateMembers(kind: string): GeneratedMember[] {
  return [
    ...unitMembers(kind, ['Years', 'Months', 'Weeks', 'Days']),
    ...fieldMembers(kind, DATE_FIELDS),
    ['Month getMonth()', (self: Temporal) => MONTHS[self.fields.month - 1]],
    ['DayOfWeek getDayOfWeek()', (self: Temporal) => DAYS_OF_WEEK[self.fields.dayOfWeek - 1]],
  ];
}

function timeMembers(kind: string): GeneratedMember[] {
  return [
    ...unitMembers(kind, ['Hours', 'Minutes', 'Seconds', 'Nanos']),
    ...fieldMembers(kind, TIME_FIELDS),
    [`${kind} truncatedTo(TemporalUnit)`, (self: Temporal, unit: JavaEnum) => truncate(self, String(unit))],
  ];
}

function arithmeticMembers(kind: string, own: string): GeneratedMember[] {
  const isEqual: GeneratedMember = [
    `boolean isEqual(${own})`,
    (self: Temporal, other: Temporal) => self.compareInstants(other) === 0,
  ];
  return [
    [`${kind} plus(TemporalAmount)`, (self: Temporal, amount: Amount) => amount.addTo(self, 1n)],
    [`${kind} minus(TemporalAmount)`, (self: Temporal, amount: Amount) => amount.addTo(self, -1n)],
    [
      `${kind} plus(long,TemporalUnit)`,
      (self: Temporal, amount: bigint, unit: JavaEnum) => plus(self, amount, String(unit)),
    ],
    [
      `${kind} minus(long,TemporalUnit)`,
      (self: Temporal, amount: bigint, unit: JavaEnum) => plus(self, -amount, String(unit)),
    ],
    [
      `${kind} with(TemporalField,long)`,
      (self: Temporal, field: JavaEnum, value: bigint) => withField(self, String(field), value),
    ],
    [`boolean isAfter(${own})`, (self: Temporal, other: Temporal) => self.compareInstants(other) > 0],
    [`boolean isBefore(${own})`, (self: Temporal, other: Temporal) => self.compareInstants(other) < 0],
    [`${kind} with(TemporalAdjuster)`, adjust],
    ...(kind === 'Instant' || kind === 'LocalTime' ? [] : [isEqual]),
  ];
}

function localPart(kind: TemporalKind): GeneratedMember {
  return [`${kind} to${kind}()`, (self: Temporal) => new Temporal(kind, self.local)];
}

function toInstant(self: Temporal): Temporal {
  return new Temporal('Instant', self.instant);
}

function atZone(self: Temporal, zone: Zone): Temporal {
  return new Temporal('ZonedDateTime', self.instant, zone.content);
}

function localAt(kind: TemporalKind) {
  return (self: Temporal, zone: Zone): Temporal =>
    Temporal.ofLocal(kind, self.local, zone.content, self.isLocal ? undefined : self.offset);
}

/** What a `ZonedDateTime` shares with the dates of doc values, whose class is `own`. */
export function zonedMembers(own: string): GeneratedMember[] {
  const kind = 'ZonedDateTime';
  return [
    ...dateMembers(kind),
    ...timeMembers(kind),
    ...arithmeticMembers(kind, own),
    localPart('LocalDate'),
    localPart('LocalDateTime'),
    ['Instant toInstant()', toInstant],
    [
      'OffsetDateTime toOffsetDateTime()',
      (self: Temporal) => new Temporal('OffsetDateTime', self.instant, fixedZone(self.offset)),
    ],
    ['ZoneId getZone()', (self: Temporal) => zoneValue(self.zone)],
    [`${kind} withZoneSameInstant(ZoneId)`, atZone],
    [`${kind} withZoneSameLocal(ZoneId)`, localAt(kind)],
  ];
}

const OFFSET_MEMBERS: GeneratedMember[] = [
  localPart('LocalTime'),
  ['long toEpochSecond()', (self: Temporal) => getField(self, 'InstantSeconds')],
  ['ZoneOffset getOffset()', (self: Temporal) => zoneValue(fixedZone(self.offset))],
];

function instantOf(epochNanos: bigint): Temporal {
  return new Temporal('Instant', fromEpochNanos(epochNanos));
}

function combined(date: Temporal, time: Temporal): Temporal {
  return new Temporal('LocalDateTime', fromEpochNanos(toEpochNanos(date.local) + toEpochNanos(time.local)));
}

function ints(count: number): string {
  return new Array<string>(count).fill('int').join();
}

const OWN_MEMBERS: Record<TemporalKind, () => GeneratedMember[]> = {
  Instant: () => [
    ...unitMembers('Instant', ['Seconds', 'Millis', 'Nanos']),
    ['static Instant EPOCH', () => instantOf(0n)],
    ['static Instant ofEpochMilli(long)', (millis: bigint) => instantOf(millis * 1_000_000n)],
    ['static Instant ofEpochSecond(long)', (seconds: bigint) => instantOf(seconds * 1_000_000_000n)],
    [
      'static Instant ofEpochSecond(long,long)',
      (seconds: bigint, nanos: bigint) => instantOf(seconds * 1_000_000_000n + nanos),
    ],
    ['long toEpochMilli()', (self: Temporal) => self.epochMillis],
    ['long getEpochSecond()', (self: Temporal) => getField(self, 'InstantSeconds')],
    ['int getNano()', (self: Temporal) => self.nanoOfSecond],
    ['Instant truncatedTo(TemporalUnit)', (self: Temporal, unit: JavaEnum) => truncate(self, String(unit))],
    ['ZonedDateTime atZone(ZoneId)', atZone],
    [
      'OffsetDateTime atOffset(ZoneOffset)',
      (self: Temporal, zone: Zone) => new Temporal('OffsetDateTime', self.instant, zone.content),
    ],
  ],
  LocalDate: () => [
    ...dateMembers('LocalDate'),
    [
      'static LocalDate of(int,int,int)',
      (...fields: number[]) => new Temporal('LocalDate', localDateTimeOf(fields).local),
    ],
    [
      'static LocalDate ofEpochDay(long)',
      (day: bigint) => new Temporal('LocalDate', fromEpochNanos(day * NANOS_PER_DAY)),
    ],
    ['Period until(LocalDate)', periodBetween],
    ['long toEpochDay()', (self: Temporal) => getField(self, 'EpochDay')],
    ['boolean isLeapYear()', (self: Temporal) => isLeapYear(self.fields.year)],
    ['int lengthOfMonth()', ({ fields }: Temporal) => daysInMonth(fields.year, fields.month)],
    ['LocalDateTime atStartOfDay()', (self: Temporal) => new Temporal('LocalDateTime', self.local)],
    ['ZonedDateTime atStartOfDay(ZoneId)', localAt('ZonedDateTime')],
    ['LocalDateTime atTime(LocalTime)', combined],
    ...[2, 3, 4].map((count): GeneratedMember => [
      `LocalDateTime atTime(${ints(count)})`,
      ({ fields }: Temporal, ...clock: number[]) => localDateTimeOf([fields.year, fields.month, fields.day, ...clock]),
    ]),
  ],
  LocalTime: () => [
    ...timeMembers('LocalTime'),
    ...Object.entries({ MIN: 0n, MIDNIGHT: 0n, NOON: NANOS_PER_DAY / 2n, MAX: NANOS_PER_DAY - 1n }).map(
      ([name, nanos]): GeneratedMember => [
        `static LocalTime ${name}`,
        () => new Temporal('LocalTime', fromEpochNanos(nanos)),
      ],
    ),
    ['int toSecondOfDay()', (self: Temporal) => getField(self, 'SecondOfDay')],
    ...[2, 3, 4].map((count): GeneratedMember => [
      `static LocalTime of(${ints(count)})`,
      (...clock: number[]) => new Temporal('LocalTime', localDateTimeOf([1970, 1, 1, ...clock]).local),
    ]),
  ],
  LocalDateTime: () => [
    ...dateMembers('LocalDateTime'),
    // The server's allowlist lacks this one.
    ...timeMembers('LocalDateTime').filter(([signature]) => !signature.includes('withNano')),
    [
      'static LocalDateTime ofEpochSecond(long,int,ZoneOffset)',
      (seconds: bigint, nanos: number, zone: Zone) =>
        withField(
          new Temporal('LocalDateTime', atZone(instantOf(seconds * 1_000_000_000n), zone).local),
          'NanoOfSecond',
          nanos,
        ),
    ],
    localPart('LocalDate'),
    localPart('LocalTime'),
    ...[5, 6, 7].map((count): GeneratedMember => [
      `static LocalDateTime of(${ints(count)})`,
      (...fields: number[]) => localDateTimeOf(fields),
    ]),
    ['static LocalDateTime of(LocalDate,LocalTime)', combined],
    [
      'static LocalDateTime ofInstant(Instant,ZoneId)',
      (instant: Temporal, zone: Zone) => new Temporal('LocalDateTime', atZone(instant, zone).local),
    ],
    ['ZonedDateTime atZone(ZoneId)', localAt('ZonedDateTime')],
    ['OffsetDateTime atOffset(ZoneOffset)', localAt('OffsetDateTime')],
    ['Instant toInstant(ZoneOffset)', (self: Temporal, zone: Zone) => toInstant(localAt('OffsetDateTime')(self, zone))],
    [
      'long toEpochSecond(ZoneOffset)',
      (self: Temporal, zone: Zone) => getField(localAt('OffsetDateTime')(self, zone), 'InstantSeconds'),
    ],
  ],
  OffsetDateTime: () => [
    ...dateMembers('OffsetDateTime'),
    ...timeMembers('OffsetDateTime'),
    ...OFFSET_MEMBERS,
    localPart('LocalDate'),
    localPart('LocalDateTime'),
    ['Instant toInstant()', toInstant],
    ['ZonedDateTime toZonedDateTime()', (self: Temporal) => new Temporal('ZonedDateTime', self.instant, self.zone)],
    ['ZonedDateTime atZoneSameInstant(ZoneId)', atZone],
    [
      'OffsetDateTime withOffsetSameInstant(ZoneOffset)',
      (self: Temporal, zone: Zone) => new Temporal('OffsetDateTime', self.instant, zone.content),
    ],
  ],
  ZonedDateTime: () => [
    ...zonedMembers('ZonedDateTime'),
    ...OFFSET_MEMBERS,
    ['static ZonedDateTime of(LocalDateTime,ZoneId)', localAt('ZonedDateTime')],
    [
      `static ZonedDateTime of(${ints(7)},ZoneId)`,
      (...args: (number | Zone)[]) =>
        localAt('ZonedDateTime')(localDateTimeOf(args.slice(0, 7) as number[]), args[7] as Zone),
    ],
    ['static ZonedDateTime ofInstant(Instant,ZoneId)', atZone],
    [
      'static ZonedDateTime of(LocalDate,LocalTime,ZoneId)',
      (date: Temporal, time: Temporal, zone: Zone) => localAt('ZonedDateTime')(combined(date, time), zone),
    ],
  ],
};

function convertTemporal(kind: TemporalKind, time: Temporal): Temporal {
  const isLocal = kind.startsWith('Local');
  const lacksPart =
    kind !== 'Instant' && ((kind !== 'LocalTime' && !time.hasDate) || (kind !== 'LocalDate' && !time.hasTime));
  if (lacksPart || (!isLocal && time.isLocal))
    throw javaError('DateTimeException', `Unable to obtain ${kind} from TemporalAccessor: ${time}`);
  if (isLocal || kind === 'Instant') return new Temporal(kind, isLocal ? time.local : time.instant);
  return new Temporal(kind, time.instant, kind === 'ZonedDateTime' ? time.zone : fixedZone(time.offset));
}

function temporalClass(kind: TemporalKind): ClassDefinition {
  const formatting: GeneratedMember[] = [
    [
      'String format(DateTimeFormatter)',
      (self: Temporal, formatter: Opaque<Formatter>) => formatTemporal(self, formatter.content),
    ],
    [
      `static ${kind} parse(CharSequence,DateTimeFormatter)`,
      (text: string, formatter: Opaque<Formatter>) => parseTemporal(kind, text, formatter.content),
    ],
  ];
  return defineClass(
    kind,
    {
      in: 'java.time',
      extends: ['Temporal', 'Comparable', ...(kind.endsWith('dDateTime') ? [] : ['TemporalAdjuster'])],
      lacksOthers: true,
      forbids: 'now',
    },
    {},
    () => [
      ...arithmeticMembers(kind, kind),
      ...OWN_MEMBERS[kind](),
      ...(kind === 'Instant' ? [] : formatting),
      [`static ${kind} from(TemporalAccessor)`, (time: Temporal) => convertTemporal(kind, time)],
      [`static ${kind} parse(CharSequence)`, (text: string) => parseTemporal(kind, text)],
    ],
  );
}

export const TEMPORAL_CLASSES = [
  defineClass(
    'TemporalAccessor',
    { in: 'java.time.temporal', lacksOthers: true },
    {
      'int get(TemporalField)': (self, field) => getField(self, String(field)),
      'long getLong(TemporalField)': (self, field) => getField(self, String(field)),
    },
  ),
  defineClass(
    'Temporal',
    { in: 'java.time.temporal', extends: ['TemporalAccessor'], lacksOthers: true },
    {
      'long until(Temporal,TemporalUnit)': (self, end, unit) => until(self, end, String(unit)),
    },
  ),
  ...(Object.keys(OWN_MEMBERS) as TemporalKind[]).map(temporalClass),
];
