import { illegalArgument } from '../../errors.js';
import type { ComponentContext, TokenFilter } from '../components.js';
import { characterReplacer, lowerCase } from '../text/characters.js';
import { normalizingFilter } from '../token-stream.js';

export const LOWERCASE_FILTER = normalizingFilter(lowerCase);

const foldGreek = characterReplacer({ σ: 'ς\u03a2', α: 'ά', ε: 'έ', η: 'ή', ι: 'ίϊΐ', υ: 'ύϋΰ', ο: 'ό', ω: 'ώ' });
export const GREEK_LOWERCASE_FILTER = normalizingFilter((term) => foldGreek(lowerCase(term)));

/** A mutation prefix before a capital vowel gets its hyphen: `nAthair` is `n-athair`. */
export const IRISH_LOWERCASE_FILTER = normalizingFilter((term) =>
  lowerCase(term.replace(/^[nt](?=[AEIOUÁÉÍÓÚ])/, '$&-')),
);

/** `I` is dotless, unless a combining dot follows it. */
export const TURKISH_LOWERCASE_FILTER = normalizingFilter((term) =>
  lowerCase(
    term.replace(/I(\p{Mn}*)/gu, (_all, marks: string) =>
      marks.includes('\u0307') ? `i${marks.replaceAll('\u0307', '')}` : `ı${marks}`,
    ),
  ),
);

const BY_LANGUAGE = new Map(
  Object.entries({ greek: GREEK_LOWERCASE_FILTER, irish: IRISH_LOWERCASE_FILTER, turkish: TURKISH_LOWERCASE_FILTER }),
);

export function lowercaseFilter({ settings }: ComponentContext): TokenFilter {
  const language = settings.string('language');
  if (language === undefined) return LOWERCASE_FILTER;
  const filter = BY_LANGUAGE.get(language.toLowerCase());
  if (!filter) throw illegalArgument(`language [${language}] not support for lower case`);
  return filter;
}
