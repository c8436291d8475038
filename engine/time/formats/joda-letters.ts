import { illegalArgument } from '../../errors.js';
import { type DateField, type Element, fraction, number, shortYear, word } from './element.js';
import type { DateLocale } from './locale.js';
import type { PatternSyntax } from './pattern.js';
import { offset, zoneId, zoneName } from './zone-elements.js';

/** Each numeric letter's field, and the digits that it reads unless the pattern has more letters. */
const NUMBERS = new Map<string, [DateField, number]>([
  ['C', ['century', 2]],
  ['M', ['month', 2]],
  ['w', ['week', 2]],
  ['D', ['dayOfYear', 3]],
  ['d', ['day', 2]],
  ['e', ['dayOfWeek', 1]],
  ['H', ['hour', 2]],
  ['k', ['clockHour', 2]],
  ['K', ['hourOfHalfDay', 2]],
  ['h', ['clockHourOfHalfDay', 2]],
  ['m', ['minute', 2]],
  ['s', ['second', 2]],
]);
const YEARS = new Map<string, DateField>([
  ['y', 'year'],
  ['Y', 'yearOfEra'],
  ['x', 'weekYear'],
]);
const STARTS_WITH_NUMBER = /^(?:[CxyYdhHmsSeDwkK]|M(?!MM))/;
/** Joda's window for two-digit years moves with the clock. This is where it stood in the last release to use it. */
const FIRST_SHORT_YEAR = 1940;

function spelled(field: DateField, names: (length: 'short' | 'long') => string[], count: number): Element {
  const [printed, other] = count >= 4 ? (['long', 'short'] as const) : (['short', 'long'] as const);
  return word(field, names(printed), { alsoParsed: names(other), ignoreCase: true });
}

function letterElement(letter: string, count: number, following: string, locale: DateLocale): Element {
  const year = YEARS.get(letter);
  if (year && count === 2) return shortYear(year, FIRST_SHORT_YEAR);
  if (year) {
    const maxDigits = STARTS_WITH_NUMBER.test(following) ? count : 9;
    return number(year, { width: count, minDigits: 1, maxDigits, sign: 'optional' });
  }
  if (letter === 'M' && count >= 3) return spelled('month', locale.months, count);
  const numeric = NUMBERS.get(letter);
  if (numeric) return number(numeric[0], { width: count, minDigits: 1, maxDigits: Math.max(count, numeric[1]) });
  if (letter === 'E') return spelled('dayOfWeek', locale.days, count);
  if (letter === 'S') return fraction([1, count], [count, Math.min(count, 3)]);
  if (letter === 'a') return word('halfDay', ['AM', 'PM'], { first: 0, ignoreCase: true });
  if (letter === 'G') return word('era', ['BC', 'AD'], { first: 0, ignoreCase: true });
  if (letter === 'z') return zoneName(count >= 4, 'UTC');
  if (letter === 'Z') return count >= 3 ? zoneId('UTC') : offset(count + 1, { lenient: true });
  throw illegalArgument(`Illegal pattern component: ${letter.repeat(count)}`);
}

/** The patterns of Joda-Time, which servers before 7.0 use. */
export function jodaSyntax(locale: DateLocale): PatternSyntax {
  return {
    hasSections: false,
    ignoreCase: true,
    letter: (letter, count, following) => letterElement(letter, count, following, locale),
  };
}
