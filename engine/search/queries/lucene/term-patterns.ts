import { type LuceneRegexpOptions, compileLuceneRegexp } from '../../../regex/lucene/regexp.js';
import { compareCodePoints } from '../../../store/value-order.js';
import type { TermPattern } from './multi-term-query.js';

export interface Bounds<T> {
  from?: T;
  to?: T;
  includeFrom: boolean;
  includeTo: boolean;
}

export function isWithin<T>(
  value: T,
  { from, to, includeFrom, includeTo }: Bounds<T>,
  compare: (left: T, right: T) => number,
): boolean {
  if (from !== undefined && (includeFrom ? compare(value, from) < 0 : compare(value, from) <= 0)) return false;
  return to === undefined || (includeTo ? compare(value, to) <= 0 : compare(value, to) < 0);
}

export function prefixPattern(field: string, prefix: string): TermPattern {
  return { luceneName: 'PrefixQuery', field, text: `${prefix}*`, prefix, accepts: (term) => term.startsWith(prefix) };
}

/** Matches the text in any case of its ASCII letters, followed by what the regexp `rest` matches. */
export function caselessPattern(field: string, text: string, rest: string): TermPattern {
  const automaton = compileLuceneRegexp(quoteForRegexp(text) + rest, { caseInsensitive: true });
  return {
    luceneName: 'AutomatonQuery',
    field,
    text: `AutomatonQuery {${text}${rest}}`,
    prefix: '',
    accepts: (term) => automaton.matches(term),
  };
}

function quoteForRegexp(text: string): string {
  return text.replace(/[^a-z]/giu, '\\$&');
}

/** `*` is any run of characters, `?` is one, and a backslash quotes the next. */
export function wildcardPattern(field: string, text: string, caseInsensitive = false): TermPattern {
  const source = text.replace(/\\(.)|./gsu, (char: string, quoted?: string) => {
    if (char === '*') return '.*';
    return char === '?' ? '.' : quoteForRegexp(quoted ?? char);
  });
  const automaton = compileLuceneRegexp(source, { caseInsensitive });
  const prefix = caseInsensitive ? '' : text.split(/[*?\\]/, 1)[0];
  return { luceneName: 'WildcardQuery', field, text, prefix, accepts: (term) => automaton.matches(term) };
}

export function regexpPattern(field: string, source: string, options: LuceneRegexpOptions): TermPattern {
  const automaton = compileLuceneRegexp(source, options);
  return {
    luceneName: 'RegexpQuery',
    field,
    text: `/${source}/`,
    prefix: '',
    accepts: (term) => automaton.matches(term),
  };
}

export function termRangePattern(field: string, bounds: Bounds<string>): TermPattern {
  const show = (bound: string | undefined): string => (bound === '*' ? '\\*' : (bound ?? '*'));
  const text = `${bounds.includeFrom ? '[' : '{'}${show(bounds.from)} TO ${show(bounds.to)}${bounds.includeTo ? ']' : '}'}`;
  return {
    luceneName: 'TermRangeQuery',
    field,
    text,
    prefix: '',
    accepts: (term) => isWithin(term, bounds, compareCodePoints),
  };
}
