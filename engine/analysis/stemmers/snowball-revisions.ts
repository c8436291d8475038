// Lucene's Snowball stemmers are not all of the same revision as the package's. These make up the differences.
import { unsupported } from '../../errors.js';
import { characterReplacer } from '../text/characters.js';
import { snowball } from './snowball.js';
import { inTurn } from './suffix-rules.js';

const swapLongVowels = characterReplacer({ ő: 'õ', õ: 'ő', ű: 'û', û: 'ű' });

/** The old revision has `õ` and `û` where Hungarian has `ő` and `ű`. */
export const stemOldHungarian = inTurn(swapLongVowels, snowball('hungarian'), swapLongVowels);

const [stemDanish, stemFinnish, stemFrench, stemPortuguese] = ['danish', 'finnish', 'french', 'portuguese'].map(
  snowball,
);
const TWO_SYLLABLES = /^(?:.*?(?:[aeiouáéíóúâêô][^aeiouáéíóúâêôãõ]|[ãõ])){2}/s;

/** The old revision has the Spanish `logía` and `ución` where Portuguese has `logia` and `ução`. */
export function stemOldPortuguese(term: string): string {
  const spanish = term.search(/logías?$|uci(?:ón|ones)$/);
  if (spanish >= (TWO_SYLLABLES.exec(term)?.[0].length ?? Infinity))
    return term.slice(0, spanish) + (term[spanish] === 'u' ? 'u' : 'log');
  const at = term.search(/(?<=lo)gias?$|uç(?:ão|ões)$/);
  if (at < 0) return stemPortuguese(term);
  // Another letter of the same kind hides the ending.
  const stem = stemPortuguese(term.slice(0, at) + (term[at] === 'g' ? 'k' : 'ú') + term.slice(at + 1));
  return stem.length > at ? stem.slice(0, at) + term[at] + stem.slice(at + 1) : stem;
}

/** Snowball 2 reads `ё` as `е`. */
export const stemNewRussian = inTurn(characterReplacer({ е: 'ё' }), snowball('russian'));

/** Snowball 2 undoubles consonants only, and not digits or foreign letters. */
export function stemNewDanish(term: string): string {
  const stem = stemDanish(term);
  return /[^a-zæøå]$/.test(stem) && term[stem.length] === stem.at(-1) ? term.slice(0, stem.length + 1) : stem;
}

/** Snowball 2 no longer takes digits and foreign letters for consonants. */
export function stemNewFinnish(term: string): string {
  if (/[^a-zäö]$/.test(term)) return term;
  const stem = stemFinnish(term);
  if (/[^a-zäö]$/.test(stem)) throw unsupported('the stemmer [finnish] on an ending after a digit or a foreign letter');
  return stem;
}

export function stemNewFrench(term: string): string {
  if (/[ëïH]/.test(term)) throw unsupported('the stemmer [french] on a word with ë, ï or H');
  return stemFrench(term);
}
