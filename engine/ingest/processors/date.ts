import { ingestDatesIgnoreZone } from '../../dialects/traits/ingest.js';
import { dateFlavour } from '../../dialects/traits/mapping.js';
import { type EngineError, asEngineError, illegalArgument } from '../../errors.js';
import type { Node } from '../../node/node.js';
import { parseFloating, parseInteger } from '../../scripting/painless/library/numbers.js';
import { calendarFields } from '../../time/calendar.js';
import { dateFormat } from '../../time/date-format.js';
import { type TimeZone, UTC, parseTimeZone } from '../../time/zone.js';
import type { ProcessorFactory } from '../processor.js';
import { textTemplate } from '../templates.js';

export interface DateReading {
  formats: readonly string[];
  zone: TimeZone;
  locale?: string;
}

const TAI64_EPOCH_LEAP_MILLIS = 10_000;

function readFormat(text: string, format: string, { zone, locale }: DateReading, node: Node): number {
  const flavour = node.dialect.get(dateFlavour);
  if (format === 'UNIX') return Math.trunc(parseFloating(text) * 1000);
  if (format === 'UNIX_MS') return Number(parseInteger(text, 64));
  if (format === 'TAI64N') {
    const digits = text.replace(/^@/, '');
    const [seconds, nanos] = [digits.slice(1, 16), digits.slice(16, 24)].map((part) =>
      Number(parseInteger(part, 64, 16)),
    );
    return seconds * 1000 - TAI64_EPOCH_LEAP_MILLIS + Math.floor(nanos / 1e6);
  }
  if (format === 'ISO8601' && node.dialect.get(ingestDatesIgnoreZone)) return dateFormat('iso8601').parse(text).millis;
  const pattern = format === 'ISO8601' ? 'date_optional_time' : format;
  return dateFormat(pattern, { flavour, locale }).parse(text, { zone, defaultYear: calendarFields(node.now()).year })
    .millis;
}

/** Milliseconds since the epoch, by the first of the formats that fits. */
export function readDate(text: string, reading: DateReading, node: Node): number {
  let firstError: EngineError | undefined;
  for (const format of reading.formats) {
    try {
      const millis = readFormat(text, format, reading, node);
      if (Number.isSafeInteger(millis)) return millis;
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
  return (document) => {
    const zone = parseTimeZone(zoneOf(document));
    const millis = readDate(String(document.get(field)), { formats, zone, locale: localeOf(document) }, node);
    document.set(target, dateFormat("yyyy-MM-dd'T'HH:mm:ss.SSSXXX").format(millis, zone));
  };
};
