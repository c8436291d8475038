import { illegalArgument, unsupported } from '../../errors.js';
import { type DateField, type Element, fraction, number, shortYear, word } from './element.js';
import type { DateLocale, NameLength } from './locale.js';
import type { PatternSyntax } from './pattern.js';
import { gmtOffset, offset, zoneId, zoneName } from './zone-elements.js';

type Letter = [maxCount: number, build: (count: number, locale: DateLocale) => Element];

const MAX_DIGITS = 19;

function plain(field: DateField, count: number): Element {
  return number(field, { width: count, minDigits: count, maxDigits: count === 1 ? MAX_DIGITS : count });
}

function twoDigits(field: DateField): Letter {
  return [2, (count) => plain(field, count)];
}

function atLeast(field: DateField, maxCount: number): Letter {
  return [maxCount, (count) => number(field, { width: count, minDigits: count, maxDigits: MAX_DIGITS })];
}

function year(field: DateField): Letter {
  const build = (width: number): Element => {
    if (width === 2) return shortYear(field, 2000);
    return number(field, {
      width,
      minDigits: width,
      maxDigits: MAX_DIGITS,
      sign: width < 4 ? 'optional' : 'beyond-width',
    });
  };
  return [MAX_DIGITS, build];
}

function lengthOf(count: number): NameLength {
  return count === 5 ? 'narrow' : count === 4 ? 'long' : 'short';
}

const ERAS = { short: ['BC', 'AD'], long: ['Before Christ', 'Anno Domini'], narrow: ['B', 'A'] };
const QUARTERS = {
  short: ['Q1', 'Q2', 'Q3', 'Q4'],
  long: ['1st quarter', '2nd quarter', '3rd quarter', '4th quarter'],
  narrow: ['1', '2', '3', '4'],
};

function numberOrWord(
  numeric: DateField,
  spelled: DateField,
  names: (locale: DateLocale, length: NameLength) => string[],
): Letter {
  return [
    5,
    (count, locale) => (count < 3 ? plain(numeric, count) : word(spelled, names(locale, lengthOf(count)), {})),
  ];
}

const MONTH = numberOrWord('month', 'month', (locale, length) => locale.months(length));
const QUARTER = numberOrWord('quarter', 'quarter', (_, length) => QUARTERS[length]);
const LOCAL_DAY = numberOrWord('localDayOfWeek', 'dayOfWeek', (locale, length) => locale.days(length));

function exactly(counts: number[], problem: string, build: (count: number) => Element): Letter {
  return [
    Infinity,
    (count) => {
      if (!counts.includes(count)) throw illegalArgument(problem);
      return build(count);
    },
  ];
}

const LETTERS = new Map<string, Letter>(
  Object.entries<Letter>({
    G: [5, (count) => word('era', ERAS[lengthOf(count)], { first: 0 })],
    u: year('year'),
    y: year('yearOfEra'),
    Y: year('weekYear'),
    Q: QUARTER,
    q: QUARTER,
    M: MONTH,
    L: MONTH,
    w: twoDigits('week'),
    W: [1, () => plain('weekOfMonth', 1)],
    F: [1, () => plain('alignedDayOfWeek', 1)],
    D: atLeast('dayOfYear', 3),
    d: twoDigits('day'),
    E: [5, (count, locale) => word('dayOfWeek', locale.days(lengthOf(count)), {})],
    e: LOCAL_DAY,
    c: LOCAL_DAY,
    a: [1, () => word('halfDay', ['AM', 'PM'], { first: 0 })],
    H: twoDigits('hour'),
    k: twoDigits('clockHour'),
    K: twoDigits('hourOfHalfDay'),
    h: twoDigits('clockHourOfHalfDay'),
    m: twoDigits('minute'),
    s: twoDigits('second'),
    S: [9, (count) => fraction([count, count], [count, count])],
    A: atLeast('milliOfDay', MAX_DIGITS),
    n: atLeast('nanoOfSecond', MAX_DIGITS),
    N: atLeast('nanoOfDay', MAX_DIGITS),
    V: exactly([2], 'Pattern letter count must be 2: V', () => zoneId('Z')),
    z: [4, (count) => zoneName(count === 4, 'Z')],
    O: exactly([1, 4], 'Pattern letter count must be 1 or 4: O', (count) => gmtOffset(count === 4)),
    X: [5, (count) => offset(count, { zero: 'Z' })],
    x: [5, (count) => offset(count)],
    Z: [5, (count) => (count < 4 ? offset(2) : count === 4 ? gmtOffset(true) : offset(5, { zero: 'Z' }))],
  }),
);

/** The patterns of `java.time.format.DateTimeFormatter`. */
export function javaSyntax(locale: DateLocale): PatternSyntax {
  return {
    hasSections: true,
    ignoreCase: false,
    letter(letter, count) {
      if ('pgv'.includes(letter)) throw unsupported(`the date pattern letter [${letter}]`);
      const found = LETTERS.get(letter);
      if (!found) throw illegalArgument(`Unknown pattern letter: ${letter}`);
      if (count > found[0]) throw illegalArgument(`Too many pattern letters: ${letter}`);
      return found[1](count, locale);
    },
  };
}
