import type { DateFlavour } from '../date-format.js';
import { type DateField, type Element, fraction, literal, number } from './element.js';
import { type PatternSyntax, compilePattern } from './pattern.js';
import { ISO_ZONE } from './zone-elements.js';

/*
 * The built-in formats, in a notation of their own. `P` is the point of a fraction, `S` a fraction printed in three
 * digits, `F` one printed in three to nine, and `X` an offset or a zone. All but `BASIC` have a `strict_` twin, in
 * which numbers must have their full width.
 */
const DATE = 'uuuu-MM-dd';
const WEEK_DATE = "YYYY-'W'ww-e";
const TIME = 'HH:mm:ssPSX';
const TIME_NO_MILLIS = 'HH:mm:ssX';
const OPTIONAL_TIME = "uuuu[-MM[-dd]]['T'[HH[:mm[:ss[PS]]]][X]]";

const BASIC = {
  basic_date: 'uuuuMMdd',
  basic_date_time: "uuuuMMdd'T'HHmmssPSX",
  basic_date_time_no_millis: "uuuuMMdd'T'HHmmssX",
  basic_ordinal_date: 'uuuuDDD',
  basic_ordinal_date_time: "uuuuDDD'T'HHmmssPSX",
  basic_ordinal_date_time_no_millis: "uuuuDDD'T'HHmmssX",
  basic_time: 'HHmmssPSX',
  basic_time_no_millis: 'HHmmssX',
  basic_t_time: "'T'HHmmssPSX",
  basic_t_time_no_millis: "'T'HHmmssX",
};

const WITH_STRICT_TWIN = {
  basic_week_date: "YYYY'W'wwe",
  basic_week_date_time: "YYYY'W'wwe'T'HHmmssPSX",
  basic_week_date_time_no_millis: "YYYY'W'wwe'T'HHmmssX",
  date: 'uuuu[-MM[-dd]]',
  date_hour: `${DATE}'T'HH`,
  date_hour_minute: `${DATE}'T'HH:mm`,
  date_hour_minute_second: `${DATE}'T'HH:mm:ss`,
  date_hour_minute_second_fraction: `${DATE}'T'HH:mm:ssPS`,
  date_hour_minute_second_millis: `${DATE}'T'HH:mm:ssPS`,
  date_optional_time: OPTIONAL_TIME,
  date_time: `${DATE}'T'HH:mm[:ss[PS]]X`,
  date_time_no_millis: `${DATE}'T'${TIME_NO_MILLIS}`,
  hour: 'HH',
  hour_minute: 'HH:mm',
  hour_minute_second: 'HH:mm:ss',
  hour_minute_second_fraction: 'HH:mm:ssPS',
  hour_minute_second_millis: 'HH:mm:ssPS',
  ordinal_date: 'uuuu-DDD',
  ordinal_date_time: "uuuu-DDD'T'HH:mm:ssPFX",
  ordinal_date_time_no_millis: `uuuu-DDD'T'${TIME_NO_MILLIS}`,
  time: TIME,
  time_no_millis: TIME_NO_MILLIS,
  t_time: `'T'${TIME}`,
  t_time_no_millis: `'T'${TIME_NO_MILLIS}`,
  week_date: WEEK_DATE,
  week_date_time: `${WEEK_DATE}'T'${TIME}`,
  week_date_time_no_millis: `${WEEK_DATE}'T'${TIME_NO_MILLIS}`,
  weekyear: 'YYYY',
  weekyear_week: "YYYY-'W'ww",
  weekyear_week_day: WEEK_DATE,
  year: 'uuuu',
  year_month: 'uuuu-MM',
  year_month_day: DATE,
};

export const NAMED_FORMATS: ReadonlyMap<string, string> = new Map([
  ...Object.entries(BASIC),
  ...Object.entries(WITH_STRICT_TWIN),
  ...Object.entries(WITH_STRICT_TWIN).map(([name, pattern]) => [`strict_${name}`, pattern] as const),
  ['strict_date', DATE],
  ['strict_date_time', `${DATE}'T'HH:mm:ss[PF]X`],
  ['strict_date_optional_time_nanos', OPTIONAL_TIME.replace('PS', 'PF')],
  ['iso8601', OPTIONAL_TIME],
]);

const FIELDS: Record<string, DateField> = {
  u: 'year',
  Y: 'weekYear',
  M: 'month',
  w: 'week',
  D: 'dayOfYear',
  d: 'day',
  e: 'dayOfWeek',
  H: 'hour',
  m: 'minute',
  s: 'second',
};

const POINT: Element = {
  parse: (scan) => literal('.').parse(scan, 0) || literal(',').parse(scan, 0),
  print: () => '.',
};

function namedSyntax(fullWidth: boolean, joda: boolean): PatternSyntax {
  function yearElement(field: DateField): Element {
    if (!fullWidth) return number(field, { width: 4, minDigits: 1, maxDigits: joda ? 9 : 5, sign: 'optional' });
    return number(field, {
      width: 4,
      minDigits: 4,
      maxDigits: joda ? 4 : 10,
      sign: joda ? 'optional' : 'beyond-width',
    });
  }
  return {
    hasSections: true,
    ignoreCase: joda,
    letter(letter, width) {
      if (letter === 'X') return ISO_ZONE;
      if (letter === 'P') return POINT;
      if (letter === 'S' || letter === 'F') return fraction([1, 9], [3, letter === 'S' || joda ? 3 : 9]);
      if (letter === 'u' || letter === 'Y') return yearElement(FIELDS[letter]);
      return number(FIELDS[letter], { width, minDigits: fullWidth ? width : 1, maxDigits: width });
    },
  };
}

/** The names also exist in camel case. Any other pattern is left as it is. */
export function canonicalName(given: string): string {
  const name = given.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
  return NAMED_FORMATS.has(name) ? name : given;
}

export function namedFormat(given: string, flavour: DateFlavour): Element | undefined {
  const name = canonicalName(given);
  const pattern = NAMED_FORMATS.get(name);
  if (pattern === undefined) return undefined;
  const needsDay = flavour === 'early-java' && name.startsWith('strict_');
  const syntax = namedSyntax(/^(strict_|basic_|iso)/.test(name), flavour === 'joda');
  return compilePattern(needsDay ? pattern.replace('[-MM[-dd]]', '-MM-dd') : pattern, syntax);
}
