import { INGEST_DATES_IGNORE_ZONE, INGEST_ZONE_BEATS_OFFSET } from '../../dialects/traits/ingest.js';
import { DATE_FLAVOUR } from '../../dialects/traits/mapping.js';
import { type EngineError, asEngineError, illegalArgument } from '../../errors.js';
import type { Node } from '../../node/node.js';
import { parseFloating, parseInteger } from '../../scripting/painless/library/numbers.js';
import { calendarFields } from '../../time/calendar.js';
import { dateFormat } from '../../time/date-format.js';
import type { Instant } from '../../time/instant.js';
import { type TimeZone, UTC, parseTimeZone } from '../../time/zone.js';
import type { ProcessorFactory } from '../processor.js';
import { textTemplate } from '../templates.js';

export interface DateReading {
  formats: readonly string[];
  zone: TimeZone;
  locale?: string;
}

const TAI64_EPOCH_LEAP_MILLIS = 10_000;

function readEpochMillis(text: string, format: string): number | undefined {
  if (format === 'UNIX') return Math.trunc(parseFloating(text) * 1000);
  if (format === 'UNIX_MS') return Number(parseInteger(text, 64));
  if (format === 'TAI64N') {
    const digits = text.replace(/^@/, '');
    const [seconds, nanos] = [digits.slice(1, 16), digits.slice(16, 24)].map((part) =>
      Number(parseInteger(part, 64, 16)),
    );
    return seconds * 1000 - TAI64_EPOCH_LEAP_MILLIS + Math.floor(nanos / 1e6);
  }
  return undefined;
}

function readFormat(text: string, format: string, { zone, locale }: DateReading, node: Node): Instant {
  const millis = readEpochMillis(text, format);
  if (millis !== undefined) return { millis, nanos: 0 };
  const flavour = node.dialect.get(DATE_FLAVOUR);
  if (format === 'ISO8601' && node.dialect.get(INGEST_DATES_IGNORE_ZONE)) return dateFormat('iso8601').parse(text);
  const pattern = format === 'ISO8601' ? 'date_optional_time' : format;
  const ignoresOffset = format !== 'ISO8601' && zone.id !== UTC.id && node.dialect.get(INGEST_ZONE_BEATS_OFFSET);
  const defaultYear = calendarFields(node.now()).year;
  return dateFormat(pattern, { flavour, locale }).parse(text, { zone, defaultYear, ignoresOffset });
}

/** By the first of the formats that fits. */
export function readDate(text: string, reading: DateReading, node: Node): Instant {
  let firstError: EngineError | undefined;
  for (const format of reading.formats) {
    try {
      const instant = readFormat(text, format, reading, node);
      if (Number.isSafeInteger(instant.millis)) return instant;
    } catch (thrown) {
      firstError ??= asEngineError(thrown);
    }
  }
  throw illegalArgument(`unable to parse date [${text}]`, firstError);
}

export const dateProcessor: ProcessorFactory = (config, { node }) => {
  const field = config.string('field');
  const target = config.string('target_field', '@timestamp');
  const zoneOf = textTemplate(config.string('timezone', UTC.id), config);
  const localeOf = textTemplate(config.string('locale', 'en'), config);
  const formats = config.required('formats', config.optionalStrings('formats'));
  const output = dateFormat(config.string('output_format', "yyyy-MM-dd'T'HH:mm:ss.SSSXXX"));
  return (document) => {
    const zone = parseTimeZone(zoneOf(document));
    const instant = readDate(String(document.get(field)), { formats, zone, locale: localeOf(document) }, node);
    document.set(target, output.format(instant, zone));
  };
};
