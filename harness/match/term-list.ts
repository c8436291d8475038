import type { Difference } from '../../reports/result.js';
import { showValue } from '../../reports/text.js';
import type { TracedText } from '../snippets/traced-text.js';

export interface Term {
  /** `undefined` for `...`. */
  value?: string;
  start: number;
  end: number;
}

const TERM = /\s*("(?:[^"\\\n]|\\.)*"(?=\s*(?:,|$))|(?:[^,\\]|\\[^])*?)\s*(?:,|$)/dy;
const ESCAPES = new Map([
  ['n', '\n'],
  ['t', '\t'],
  ['r', '\r'],
]);
const MAX_LENGTH = 20_000;

function unescape(text: string): string {
  return text.replace(/\\(?:u([0-9a-fA-F]{4})|([ntr"\\,]))/g, (_escape, code: string | undefined, letter: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES.get(letter) ?? letter),
  );
}

/** The terms of a text such as `[ The, 2, "New York" ]`, or `undefined` if it is no such list. */
export function parseTermList(text: string): Term[] | undefined {
  if (text.length > MAX_LENGTH || !/^\s*\[(?!\s*[[{])[^]*\]\s*$/.test(text) || /\]\s*\n\s*\[|\],\s*\[/.test(text))
    return undefined;
  const inner = text.slice(0, text.lastIndexOf(']')).trimEnd();
  const terms: Term[] = [];
  for (TERM.lastIndex = text.indexOf('[') + 1; TERM.lastIndex < inner.length;) {
    const [start, end] = TERM.exec(inner)?.indices?.[1] ?? [];
    if (start === undefined || end === undefined) return undefined;
    const written = inner.slice(start, end);
    terms.push({
      value: /^(\.\.\.|…)$/.test(written)
        ? undefined
        : unescape(/^".*"$/.test(written) ? written.slice(1, -1) : written),
      start,
      end,
    });
  }
  return terms;
}

/** How a list would show a term. */
export function writeTerm(term: string, isQuoted: boolean): string {
  const quoted = JSON.stringify(term);
  return isQuoted || !/^[^\s,"]([^,]*[^\s,])?$/.test(term) || term === '...' ? quoted : quoted.slice(1, -1);
}

/** A list cannot show whether a comma or a backslash is part of a term, so any reading that fits will do. */
function fitsUnquoted(text: string, actual: readonly string[]): boolean {
  const steady = (list: string): string => list.trim().replace(/\s*,\s*/g, ',');
  return (
    steady(text.slice(text.indexOf('[') + 1, text.lastIndexOf(']'))) === steady(actual.join(',')) &&
    actual.some((term) => /[,\\"]/.test(term))
  );
}

function fits(terms: readonly Term[], actual: readonly string[]): boolean {
  let places = [0];
  for (const { value } of terms) {
    const [first] = places;
    if (first === undefined) return false;
    places =
      value === undefined
        ? Array.from({ length: actual.length - first + 1 }, (_item, at) => first + at)
        : places.filter((at) => actual[at] === value).map((at) => at + 1);
  }
  return places.includes(actual.length);
}

/** The first term that is wrong, if one is. */
export function termDifference(traced: TracedText, actual: string[]): Difference | undefined {
  const terms = parseTermList(traced.text) ?? [];
  if (fits(terms, actual) || fitsUnquoted(traced.text, actual)) return undefined;
  const wrong = terms.findIndex(({ value }, at) => value !== actual[at]);
  const at = wrong < 0 ? terms.length : wrong;
  const expected = terms.map(({ value }) => value ?? '...');
  const message = `the page says ${showValue(expected[at])}, the target returned ${showValue(actual[at])} (all its terms: ${showValue(actual)})`;
  return {
    ...traced.positionAt(terms[at]?.start ?? traced.text.lastIndexOf(']')),
    path: `tokens.${at}.token`,
    expected: expected[at],
    actual: actual[at],
    message,
  };
}
