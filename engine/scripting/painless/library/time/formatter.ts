import { asEngineError, illegalArgument, unsupported } from '../../../../errors.js';
import { dateFormat } from '../../../../time/date-format.js';
import { type TimeZone, UTC, fixedZone, parseTimeZone } from '../../../../time/zone.js';
import { running } from '../../../values/execution.js';
import { javaError } from '../../../values/java-error.js';
import { Opaque } from '../../../values/objects.js';
import { Temporal, type TemporalKind } from '../../../values/temporal.js';
import { numberOf } from '../../../values/value.js';
import { type GeneratedMember, defineClass } from '../class-definition.js';
import { localDateTimeOf } from './units.js';

/** What a text gave: a local time, with the parts that it had. */
interface Parsed {
  local: Temporal;
  hasDate: boolean;
  hasTime: boolean;
  offset?: number;
  zone?: TimeZone;
}

export interface Formatter {
  print(time: Temporal): string;
  read(text: string): Parsed | undefined;
  /** Instants are printed in it, and texts without a zone are read in it. */
  zone?: TimeZone;
  pattern?: string;
  locale?: string;
}

const ISO_TEXT =
  /^(?:([+-]?\d{4,9})-(\d\d)-(\d\d))?(T?)(?:(\d\d):(\d\d)(?::(\d\d)(?:\.(\d{0,9}))?)?)?(Z|[+-]\d\d:\d\d(?::\d\d)?)?(?:\[(.+)\])?$/i;

function lacking(field: string): never {
  throw javaError('UnsupportedTemporalTypeException', `Unsupported field: ${field}`);
}

/** `parts` names what the text has: `d` a date, `t` a time, `o` an offset, `z` a region. In upper case, it may have it. */
function isoFormatter(parts: string): Formatter {
  const takes = (part: string): boolean => parts.toLowerCase().includes(part);
  return {
    print(time) {
      const date = !takes('d') ? '' : time.hasDate ? time.dateText() : lacking('Year');
      const clock = !takes('t') ? '' : time.hasTime ? time.timeText('formatter') : lacking('HourOfDay');
      if (time.isLocal && parts.includes('o')) lacking('OffsetSeconds');
      const zone = time.isLocal || !takes('o') ? '' : takes('z') ? time.zoneText() : time.offsetText();
      return [date, clock].filter(Boolean).join('T') + zone;
    },
    read(text) {
      const [all, year, month, day, separator, hour, minute, second = '0', fraction = '', offset, region] =
        ISO_TEXT.exec(text) ?? [];
      const found = Object.entries({ d: year, t: hour, o: offset, z: region });
      const fits = found.every(([part, value]) => (value === undefined ? !parts.includes(part) : takes(part)));
      if (!all || !fits || Boolean(separator) !== (takes('d') && takes('t'))) return undefined;
      const fields = [year ?? 1970, month ?? 1, day ?? 1, hour ?? 0, minute ?? 0, second, fraction.padEnd(9, '0')];
      const fixed = offset === undefined ? undefined : parseTimeZone(offset.toUpperCase());
      const zone = region === undefined ? fixed : parseTimeZone(region);
      return {
        local: localDateTimeOf(fields.map(Number)),
        hasDate: takes('d'),
        hasTime: takes('t'),
        offset: fixed?.offsetAt(0),
        zone,
      };
    },
  };
}

const ISO_PARTS = {
  ISO_LOCAL_DATE: 'd',
  ISO_LOCAL_TIME: 't',
  ISO_LOCAL_DATE_TIME: 'dt',
  ISO_DATE: 'dO',
  ISO_TIME: 'tO',
  ISO_DATE_TIME: 'dtOZ',
  ISO_OFFSET_DATE: 'do',
  ISO_OFFSET_TIME: 'to',
  ISO_OFFSET_DATE_TIME: 'dto',
  ISO_ZONED_DATE_TIME: 'dtoZ',
};

const DEFAULT_PARTS = {
  Instant: 'dto',
  LocalDate: 'd',
  LocalTime: 't',
  LocalDateTime: 'dt',
  OffsetDateTime: 'dto',
  ZonedDateTime: 'dtoZ',
};

function patternFormatter(pattern: string, locale?: string, zone?: TimeZone): Formatter {
  // The empty optional section keeps a pattern from being taken for the name of a built-in format.
  const format = dateFormat(`[]${pattern}`, { flavour: 'java', locale: locale || 'en_US' });
  const letters = pattern.replace(/'[^']*'/g, '');
  const required = letters.replace(/\[[^\]]*\]/g, '');
  return {
    pattern,
    locale,
    zone,
    print(time) {
      if (!time.hasDate && /[yuYMLdDEecwQqG]/.test(required)) lacking(/y/.test(required) ? 'YearOfEra' : 'Year');
      if (!time.hasTime && /[HkKhmsa]/.test(required)) lacking('HourOfDay');
      if (time.isLocal && /[XxZOVz]/.test(required)) lacking('OffsetSeconds');
      if (required !== letters && (time.isLocal || !time.hasDate))
        throw unsupported('printing optional parts of a local date');
      return format.format(time.instant, time.zone);
    },
    read(text) {
      const parsed = format.tryParse(text);
      if (!parsed) return undefined;
      const { local, offset } = new Temporal('ZonedDateTime', parsed, parsed.zone);
      const hasDate =
        /[yuY]/.test(letters) && (/[Dw]/.test(letters) || (/[ML]/.test(letters) && letters.includes('d')));
      const hasTime = /[Hk]/.test(letters) || (/[hK]/.test(letters) && letters.includes('a'));
      return {
        local: new Temporal('LocalDateTime', local),
        hasDate,
        hasTime,
        zone: parsed.zone,
        offset: parsed.zone && offset,
      };
    },
  };
}

/** The day's name and the seconds are optional in a text, and a zero offset is `GMT`. */
function rfc1123Formatter(): Formatter {
  const printer = patternFormatter('EEE, d MMM yyyy HH:mm:ss xx');
  return {
    print: (time) => printer.print(time).replace('+0000', 'GMT'),
    read: (text) => patternFormatter('[EEE, ]d MMM yyyy HH:mm[:ss] xx').read(text.replace(/GMT$/, '+0000')),
  };
}

function basicDateFormatter(): Formatter {
  return {
    print: (time) => patternFormatter(time.isLocal ? 'uuuuMMdd' : 'uuuuMMddXX').print(time),
    read: (text) => patternFormatter('uuuuMMdd[XX]').read(text),
  };
}

export function formatTemporal(time: Temporal, formatter: Formatter): string {
  const { zone } = formatter;
  if (!zone) return formatter.print(time);
  return formatter.print(time.isLocal ? time : new Temporal('ZonedDateTime', time.instant, zone));
}

export function parseTemporal(
  kind: TemporalKind,
  text: string,
  formatter = isoFormatter(DEFAULT_PARTS[kind]),
): Temporal {
  const refuse = (detail: string): never => {
    throw javaError('DateTimeParseException', `Text '${text}' could not be parsed${detail}`);
  };
  let parsed: Parsed | undefined;
  try {
    parsed = formatter.read(text);
  } catch (thrown) {
    refuse(`: ${asEngineError(thrown).reason}`);
  }
  const { local, hasDate, hasTime, offset, zone = formatter.zone } = parsed ?? refuse(' at index 0');
  const isLocal = kind.startsWith('Local');
  if ((!hasDate && kind !== 'LocalTime') || (!hasTime && kind !== 'LocalDate') || (!zone && !isLocal))
    refuse(`: Unable to obtain ${kind} from TemporalAccessor`);
  if (isLocal) return new Temporal(kind, local.instant);
  const zoned = Temporal.ofLocal('ZonedDateTime', local.instant, offset === undefined ? zone : fixedZone(offset));
  return new Temporal(
    kind,
    zoned.instant,
    kind === 'Instant' ? UTC : kind === 'ZonedDateTime' ? zone : fixedZone(zoned.offset),
  );
}

function formatterValue(formatter: Formatter): Opaque<Formatter> {
  return new Opaque('DateTimeFormatter', formatter);
}

export function dateValue(millis: number | bigint): Opaque<number> {
  const print = (time: number): string => dateFormat("EEE MMM dd HH:mm:ss 'UTC' yyyy").format(time);
  return Object.assign(new Opaque('Date', Number(millis), print), {
    toJson: () => dateFormat('date_time').format(Number(millis)),
  });
}

/** `SimpleDateFormat` shares these letters with `java.time`. It reads leniently, so a text that fails here may be good. */
function simpleDateFormat(pattern: string, locale?: Opaque<string>): Opaque<Formatter> {
  const letters = pattern.replace(/'[^']*'/g, '');
  if (/[^yMdHhmsSEaXZ\W\d_]|[[\]{}#]/.test(letters) || /(?<!S)(S{1,2}|S{4,})(?!S)/.test(letters))
    throw unsupported(`the pattern [${pattern}] of SimpleDateFormat`);
  return new Opaque('SimpleDateFormat', patternFormatter(pattern, locale?.content, UTC));
}

export const FORMATTER_CLASSES = [
  defineClass(
    'DateTimeFormatter',
    { in: 'java.time.format', lacksOthers: true },
    {
      'static DateTimeFormatter ISO_INSTANT': () =>
        formatterValue({
          ...isoFormatter('dto'),
          print: (time) => (time.isLocal ? lacking('InstantSeconds') : String(new Temporal('Instant', time.instant))),
        }),
      'static DateTimeFormatter RFC_1123_DATE_TIME': () => formatterValue(rfc1123Formatter()),
      'static DateTimeFormatter BASIC_ISO_DATE': () => formatterValue(basicDateFormatter()),
      'static DateTimeFormatter ofPattern(String)': (pattern) => formatterValue(patternFormatter(pattern)),
      'static DateTimeFormatter ofPattern(String,Locale)': (pattern, locale) =>
        formatterValue(patternFormatter(pattern, locale.content)),
      'DateTimeFormatter withZone(ZoneId)': (self, zone) => formatterValue({ ...self.content, zone: zone.content }),
      'DateTimeFormatter withLocale(Locale)': (self, locale) => {
        const { pattern, zone } = self.content;
        return pattern === undefined ? self : formatterValue(patternFormatter(pattern, locale.content, zone));
      },
      'String format(TemporalAccessor)': (self, time) => formatTemporal(time, self.content),
    },
    () =>
      Object.entries(ISO_PARTS).map(([name, parts]): GeneratedMember => [
        `static DateTimeFormatter ${name}`,
        () => formatterValue(isoFormatter(parts)),
      ]),
  ),
  defineClass(
    'Date',
    { in: 'java.util', lacks: 'clone setTime' },
    {
      'new()': () => dateValue(running().node.now()),
      'new(long)': dateValue,
      'static Date from(Instant)': (instant) => dateValue(instant.epochMillis),
      'long getTime()': (self) => self.content,
      'boolean after(Date)': (self, other) => self.content > other.content,
      'boolean before(Date)': (self, other) => self.content < other.content,
      'int compareTo(Date)': (self, other) => Math.sign(self.content - other.content),
    },
  ),
  defineClass(
    'SimpleDateFormat',
    { in: 'java.text', lacksOthers: true },
    {
      'new(String)': simpleDateFormat,
      'new(String,Locale)': simpleDateFormat,
      'void setTimeZone(TimeZone)': (self, zone) => (self.content = { ...self.content, zone: zone.content }),
      'String format(Object)': (self, date) => {
        const millis = date instanceof Opaque && date.className === 'Date' ? Number(date.content) : numberOf(date);
        if (millis === undefined) throw illegalArgument('Cannot format given Object as a Date');
        return formatTemporal(new Temporal('Instant', { millis: Math.trunc(millis), nanos: 0 }), self.content);
      },
      'Date parse(String)': (self, text) => {
        const parsed = self.content.read(text);
        if (!parsed) throw unsupported('the lenient parsing of SimpleDateFormat');
        return dateValue(
          Temporal.ofLocal('ZonedDateTime', parsed.local.instant, parsed.zone ?? self.content.zone).epochMillis,
        );
      },
    },
  ),
];
