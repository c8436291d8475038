// The filters that are one rule on a term.
import { illegalArgument } from '../../errors.js';
import { integerSetting } from '../component-settings.js';
import type { ComponentContext, TokenFilter } from '../components.js';
import { WHITESPACE, trimWhile, upperCase } from '../text/characters.js';
import { normalizingFilter, stemmingFilter, termFilter } from '../token-stream.js';

const SPACE = new RegExp(`[${WHITESPACE}]`, 'u');

export const APOSTROPHE_FILTER = termFilter((term) => term.replace(/['’][^]*/, ''));
export const REVERSE_FILTER = termFilter((term) => [...term].reverse().join(''));
export const TRIM_FILTER = normalizingFilter((term) => trimWhile(term, (character) => SPACE.test(character)));
export const UPPERCASE_FILTER = normalizingFilter(upperCase);

/** Tidies what the classic tokenizer gives: no `'s` on a word, and no dots in an acronym. */
export const CLASSIC_FILTER: TokenFilter = {
  apply(stream) {
    for (const token of stream.tokens) {
      if (token.type === '<APOSTROPHE>') token.term = token.term.replace(/'[sS]$/, '');
      else if (token.type === '<ACRONYM>') token.term = token.term.replaceAll('.', '');
    }
    return stream;
  },
};

export function truncateFilter({ settings, preconfigured }: ComponentContext): TokenFilter {
  const length = integerSetting(settings, 'length', preconfigured ? 10 : -1);
  if (length <= 0) throw illegalArgument('length parameter must be provided');
  return stemmingFilter((term) => term.slice(0, length));
}
