import { EngineError, asEngineError, illegalArgument } from '../errors.js';
import { ISO_WEEKS } from './calendar.js';
import { epochFormat } from './formats/epoch.js';
import { withIsoShortcut } from './formats/iso-shortcut.js';
import { javaSyntax } from './formats/java-letters.js';
import { jodaSyntax } from './formats/joda-letters.js';
import { type DateLocale, SUNDAY_WEEKS, dateLocale } from './formats/locale.js';
import { canonicalName, namedFormat } from './formats/named.js';
import { compilePattern } from './formats/pattern.js';
import { type ParseFailure, type SingleFormat, elementFormat } from './formats/single-format.js';
import type { Instant } from './instant.js';
import { type TimeZone, UTC } from './zone.js';

/**
 * Which library's pattern letters and leniency apply. The trait `dateFlavour` gives the era's. The first releases
 * on java.time clamp an impossible day, start weeks on Sunday, and want a whole date in the default format.
 */
export type DateFlavour = 'java' | 'early-java' | 'joda';

export interface DateFormatOptions {
  flavour?: DateFlavour;
  /** Such as `de` or `fr_FR`, for the names of months and days. */
  locale?: string;
}

export interface DateParseOptions {
  /** Reads the clock time in `zone`, even if the text has an offset. */
  ignoresOffset?: boolean;
  /** For a text that names no zone. UTC unless given. */
  zone?: TimeZone;
  /** Missing time fields take their greatest value. */
  roundUp?: boolean;
  /** For a format without a year. 1970 unless given. */
  defaultYear?: number;
}

export interface ParsedDate extends Instant {
  /** The zone or offset that the text names. */
  zone?: TimeZone;
}

export interface DateFormat {
  readonly pattern: string;
  /** Throws the real error. */
  parse(text: string, options?: DateParseOptions): ParsedDate;
  tryParse(text: string, options?: DateParseOptions): ParsedDate | undefined;
  /** Prints an instant, or milliseconds since the epoch, in the first of the formats. */
  format(time: Instant | number, zone?: TimeZone): string;
}

export const DEFAULT_DATE_FORMAT = 'strict_date_optional_time||epoch_millis';

const MAX_CACHED_FORMATS = 500;
const cache = new Map<string, DateFormat>();

function compileSingle(pattern: string, flavour: DateFlavour, locale: DateLocale): SingleFormat {
  const joda = flavour === 'joda';
  if (pattern === 'epoch_millis' || pattern === 'epoch_second')
    return epochFormat(pattern === 'epoch_millis' ? 6 : 9, joda);
  const element = namedFormat(pattern, flavour);
  const named = element && elementFormat(element, { flavour, weeks: ISO_WEEKS });
  if (named) return pattern.endsWith('date_optional_time') ? withIsoShortcut(named) : named;
  try {
    const compiled = compilePattern(pattern, joda ? jodaSyntax(locale) : javaSyntax(locale));
    const weeks = joda ? ISO_WEEKS : (locale.weeks ?? (flavour === 'early-java' ? SUNDAY_WEEKS : ISO_WEEKS));
    return elementFormat(compiled, { flavour, weeks });
  } catch (thrown) {
    const cause = asEngineError(thrown);
    throw illegalArgument(`Invalid format: [${pattern}]: ${cause.reason}`, cause);
  }
}

function jodaError(text: string, failures: ParseFailure[]): EngineError {
  const problem = failures.find((failure) => failure.problem)?.problem;
  if (problem) return new EngineError(400, 'illegal_field_value_exception', `Cannot parse "${text}": ${problem}`);
  const at = Math.max(...failures.map((failure) => failure.at));
  const detail = at === 0 ? '' : at >= text.length ? ' is too short' : ` is malformed at "${text.slice(at)}"`;
  return illegalArgument(`Invalid format: "${text}"${detail}`);
}

function javaError(text: string, pattern: string, failures: ParseFailure[]): EngineError {
  if (text === '') return illegalArgument('cannot parse empty date');
  const [{ at, leftOver, problem }] = failures;
  const detail = problem ? `: ${problem}` : `${leftOver ? ', unparsed text found' : ''} at index ${at}`;
  const reason =
    failures.length > 1 ? 'Failed to parse with all enclosed parsers' : `Text '${text}' could not be parsed${detail}`;
  const cause = new EngineError(400, 'date_time_parse_exception', reason);
  return illegalArgument(`failed to parse date field [${text}] with format [${pattern}]`, cause);
}

function compile(given: string, { flavour = 'java', locale }: DateFormatOptions): DateFormat {
  if (given === '') throw illegalArgument('No date pattern provided');
  // A leading 8 asks for java.time in every era.
  const joda = flavour === 'joda' && !given.startsWith('8');
  const singles = given.replace(/^8/, '').split('||');
  if (singles.includes('')) throw illegalArgument(`Cannot have empty element in multi date format pattern: ${given}`);
  const pattern = flavour === 'early-java' ? singles.map(canonicalName).join('||') : given;
  const alternatives = singles.map((single) =>
    compileSingle(single, flavour === 'joda' && !joda ? 'java' : flavour, dateLocale(locale)),
  );

  function tryParse(text: string, options: DateParseOptions = {}): ParsedDate | undefined {
    for (const alternative of alternatives) {
      const result = alternative.read(text, options);
      if ('millis' in result) return result;
    }
    return undefined;
  }

  function failure(text: string): never {
    const failures = alternatives.map((alternative) => alternative.read(text, {}) as ParseFailure);
    throw joda ? jodaError(text, failures) : javaError(text, pattern, failures);
  }

  return {
    pattern,
    tryParse,
    parse: (text, options) => tryParse(text, options) ?? failure(text),
    format: (time, zone = UTC) =>
      alternatives[0].print(typeof time === 'number' ? { millis: time, nanos: 0 } : time, zone),
  };
}

/** A named format, a pattern, or several with `||` between them. Compiled formats are cached. */
export function dateFormat(pattern: string, options: DateFormatOptions = {}): DateFormat {
  const key = `${options.flavour} ${options.locale} ${pattern}`;
  let format = cache.get(key);
  if (!format) {
    if (cache.size >= MAX_CACHED_FORMATS) cache.clear();
    cache.set(key, (format = compile(pattern, options)));
  }
  return format;
}
