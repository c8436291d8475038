import { type SuffixRule, eachOf, inTurn } from './suffix-rules.js';

const SUFFIXES = ['ها', 'ان', 'ات', 'ون', 'ين', 'يه', 'ية', 'ه', 'ة', 'ي'];
const ARTICLES = ['ال', 'وال', 'بال', 'كال', 'فال', 'لل'];
const CONJUNCTION = 'و';
const PREFIX = new RegExp(`^(?:(?:${ARTICLES.join('|')})(?=..)|${CONJUNCTION}(?=...))`, 's');

/** Leah Larkey's light10. */
export const stemArabic = inTurn(
  (word) => word.replace(PREFIX, ''),
  eachOf(...SUFFIXES.map((suffix): SuffixRule => [suffix.length + 1, suffix])),
);

/** The same scheme for Persian. */
export const stemPersian = eachOf(
  ...['ات', 'ان', 'ترين', 'تر', 'يي', 'ي', 'ها', '\u200c'].map((suffix): SuffixRule => [suffix.length + 1, suffix]),
);
