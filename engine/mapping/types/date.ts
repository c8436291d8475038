import { DATE_FORMAT_ERRORS_NAME_FIELD } from '../../dialects/traits/errors.js';
import {
  DATE_FLAVOUR,
  DATE_NANOS_PRINT_NANOS,
  DETECTED_DATES_SHOW_LOCALE,
  HAS_DATE_NANOS,
  HAS_PRINT_FORMAT,
  REFUSES_NEGATIVE_EPOCHS,
} from '../../dialects/traits/mapping.js';
import { EngineError, asEngineError, illegalArgument } from '../../errors.js';
import { type Json, narrowInteger } from '../../json/value.js';
import { DEFAULT_DATE_FORMAT, type DateFormat, dateFormat } from '../../time/date-format.js';
import { parseDateMath } from '../../time/date-math.js';
import { dateLocale } from '../../time/formats/locale.js';
import { type Instant, fromEpochNanos, toEpochNanos } from '../../time/instant.js';
import { type TimeZone, UTC, parseTimeZone } from '../../time/zone.js';
import { javaText } from '../errors.js';
import type { FieldType } from '../field-type.js';
import { warnOfPattern } from './date-warnings.js';
import type { Numeric } from './number-kinds.js';
import { BASIC_PARAMETERS, IGNORE_MALFORMED, differs, nullValue, SKIP_LIST } from './parameters.js';
import { scalarIndexer, textOf } from './source-values.js';
import type { FieldSite, Parameters, TypeSpec } from './type-spec.js';

/** What dynamic mapping tries after the default format. */
export const DETECTED_DATE_FORMAT = 'yyyy/MM/dd HH:mm:ss||yyyy/MM/dd||epoch_millis';

const DEFAULT_NANOS_FORMAT = 'strict_date_optional_time_nanos||epoch_millis';

/** The unit in which a field counts from the epoch. */
interface Resolution {
  encode(instant: Instant): Numeric;
  decode(value: Numeric): Instant;
}

export const MILLISECONDS: Resolution = {
  encode: (instant) => instant.millis,
  decode: (value) => ({ millis: Number(value), nanos: 0 }),
};

const NANOSECONDS: Resolution = {
  decode: fromEpochNanos,
  encode(instant) {
    const nanos = toEpochNanos(instant);
    if (nanos >= 0n && nanos < 2n ** 63n) return narrowInteger(nanos);
    const printed = dateFormat('strict_date_optional_time_nanos').format(instant).replace('.000Z', 'Z');
    const limit = nanos < 0n ? 'before the epoch in 1970' : 'after 2262-04-11T23:47:16.854775807';
    throw illegalArgument(`date[${printed}] is ${limit} and cannot be stored in nanosecond resolution`);
  },
};

function formatOf({ context }: FieldSite, pattern: Json | undefined, locale?: Json): DateFormat {
  const flavour = context.node.dialect.get(DATE_FLAVOUR);
  return dateFormat(javaText(pattern ?? DEFAULT_DATE_FORMAT), {
    flavour,
    locale: locale ? javaText(locale) : undefined,
  });
}

function checkedFormat(site: FieldSite, pattern: Json): DateFormat {
  try {
    return formatOf(site, pattern);
  } catch (thrown) {
    const cause = asEngineError(thrown);
    if (!site.context.node.dialect.get(DATE_FORMAT_ERRORS_NAME_FIELD)) throw cause;
    throw illegalArgument(`Error parsing [format] on field [${site.name}]: ${cause.reason}`, cause);
  }
}

function readFormat(value: Json, site: FieldSite): string {
  if (value === '') return DEFAULT_DATE_FORMAT;
  const { pattern } = checkedFormat(site, value);
  if (value !== DETECTED_DATE_FORMAT) warnOfPattern(site.context.node, javaText(value));
  return pattern;
}

function readLocale(value: Json): string {
  dateLocale(javaText(value));
  return value === 'ROOT' ? '' : javaText(value).replaceAll('-', '_');
}

export const DATE_PARAMETERS: Parameters = {
  format: { read: readFormat, fallback: DEFAULT_DATE_FORMAT, conflict: differs('format') },
  locale: {
    read: readLocale,
    fallback: '',
    shown: (params, { context }) =>
      params.locale !== '' ||
      (params.format === DETECTED_DATE_FORMAT && context.node.dialect.get(DETECTED_DATES_SHOW_LOCALE)),
    conflict: differs('locale'),
  },
};

function zoneOf(id: string | undefined): TimeZone {
  return id === undefined ? UTC : parseTimeZone(id);
}

/** How requests read and print the dates of a field. */
export function dateConversions(
  site: FieldSite,
  resolution: Resolution,
): Pick<FieldType, 'parseValue' | 'formatValue'> & { dateFormat: DateFormat } {
  const showsNanos = resolution === NANOSECONDS && site.context.node.dialect.get(DATE_NANOS_PRINT_NANOS);
  const printsNanos = showsNanos && site.params.format === DEFAULT_DATE_FORMAT;
  const own = formatOf(site, printsNanos ? DEFAULT_NANOS_FORMAT : site.params.format, site.params.locale);
  const chosen = (pattern?: string): DateFormat =>
    pattern === undefined ? own : formatOf(site, pattern, site.params.locale);
  return {
    dateFormat: own,
    parseValue(value, { format, timeZone, roundUp } = {}) {
      const options = { format: chosen(format), now: site.context.node.now, zone: zoneOf(timeZone), roundUp };
      return resolution.encode(parseDateMath(javaText(value), options));
    },
    formatValue: (value, { format = site.params.print_format as string | undefined, timeZone } = {}) =>
      chosen(format === 'strict_date_optional_time' && showsNanos ? `${format}_nanos` : format).format(
        resolution.decode(value as Numeric),
        zoneOf(timeZone),
      ),
  };
}

/** A count before the epoch. With four digits it is a year. */
const NEGATIVE_COUNT = /^-(?!\d{4}$)[\d.]+$/;

function readDate(text: string, format: DateFormat, { context }: FieldSite): Instant {
  if (
    NEGATIVE_COUNT.test(text) &&
    format.pattern.includes('epoch_') &&
    context.node.dialect.get(REFUSES_NEGATIVE_EPOCHS)
  ) {
    const cause = new EngineError(400, 'date_time_parse_exception', 'Failed to parse with all enclosed parsers');
    throw illegalArgument(`failed to parse date field [${text}] with format [${format.pattern}]`, cause);
  }
  return format.parse(text);
}

function dateType(resolution: Resolution): TypeSpec {
  return {
    kind: 'date',
    family: 'date',
    feedsAll: true,
    parameters: {
      ...BASIC_PARAMETERS,
      ignore_malformed: IGNORE_MALFORMED,
      null_value: nullValue(javaText),
      ...DATE_PARAMETERS,
      skip_list: SKIP_LIST,
      print_format: { read: readFormat, when: HAS_PRINT_FORMAT },
    },
    build(site) {
      const conversions = dateConversions(site, resolution);
      const index = scalarIndexer(site, (value) =>
        resolution.encode(readDate(textOf(value), conversions.dateFormat, site)),
      );
      return { ...conversions, index };
    },
  };
}

export const date = dateType(MILLISECONDS);
export const dateNanos: TypeSpec = { ...dateType(NANOSECONDS), when: HAS_DATE_NANOS };
