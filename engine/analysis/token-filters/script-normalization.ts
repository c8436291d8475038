// The filters that fold the spelling variants of one script or language.
import { characterReplacer } from '../text/characters.js';
import { normalizingFilter } from '../token-stream.js';

const HARAKAT_AND_TATWEEL = '\u0640\u064b\u064c\u064d\u064e\u064f\u0650\u0651\u0652';

export const ARABIC_NORMALIZATION = normalizingFilter(
  characterReplacer({
    '\u0627': '\u0622\u0623\u0625',
    '\u0647': '\u0629',
    '\u064a': '\u0649',
    '': HARAKAT_AND_TATWEEL,
  }),
);

export const PERSIAN_NORMALIZATION = normalizingFilter(
  characterReplacer({ '\u0643': '\u06a9', '\u0647': '\u06c0\u06c1', '\u064a': '\u06cc\u06d2', '': '\u0654' }),
);

const soraniLetters = characterReplacer({
  '\u06d5': '\u0629',
  '\u06a9': '\u0643',
  '\u06cc': '\u0649\u064a',
  '\u0695': '\u0692',
  '\u0647': '\u06be',
  '': HARAKAT_AND_TATWEEL,
});

/** A heh that ends a word or a joined group is the vowel ae, and a reh that starts a word is the trilled one. */
export const SORANI_NORMALIZATION = normalizingFilter((term) =>
  soraniLetters(term.replace(/\u0647$/, '\u06d5'))
    .replace(/(?![\u200c\u{10000}-\u{10ffff}])\p{Cf}/gu, '')
    .replace(/(\u0647?)\u200c/g, (_all, heh: string) => heh && '\u06d5')
    .replace(/^\u0631/, '\u0695'),
);

const withoutUmlauts = characterReplacer({ a: 'ä', o: 'ö', u: 'ü', ss: 'ß' });

/** `ae`, `oe` and `ue` lose their `e`, except for a `ue` after a vowel or a `q`. */
export const GERMAN_NORMALIZATION = normalizingFilter((term) =>
  withoutUmlauts(term.replace(/(?<=[ao]|(?<![aeiouqyäöü])u)e/g, '')),
);

const scandinavianBase = characterReplacer({ a: 'åäæ', A: 'ÅÄÆ', o: 'öø', O: 'ÖØ' });

export const SCANDINAVIAN_FOLDING = normalizingFilter((term) =>
  scandinavianBase(term.replace(/[aA][aeoAEO]|[oO][eoEO]/g, (pair) => pair[0])),
);

const danishLetters = characterReplacer({ æ: 'ä', Æ: 'Ä', ø: 'ö', Ø: 'Ö' });

function letterOfDigraph(pair: string): string {
  const letter = /^o/i.test(pair) ? 'ø' : /e$/i.test(pair) ? 'æ' : 'å';
  return pair[0] === pair[0].toUpperCase() ? letter.toUpperCase() : letter;
}

export const SCANDINAVIAN_NORMALIZATION = normalizingFilter((term) =>
  danishLetters(term.replace(/[aA][aeoAEO]|[oO][eoEO]/g, letterOfDigraph)),
);

/** Lower-case Cyrillic and Latin both become "bald" Latin. */
export const SERBIAN_NORMALIZATION = normalizingFilter(
  characterReplacer({
    ...Object.fromEntries([...'абвгдезиклмнопртуфхј'].map((letter, index) => ['abvgdeziklmnoprtufhj'[index], letter])),
    c: 'цчћčć',
    s: 'сшš',
    z: 'зжž',
    dj: 'ђđ',
    dz: 'џ',
    lj: 'љ',
    nj: 'њ',
  }),
);
