import { PORTUGUESE_STEPS } from '../data/rslp-rules.js';
import { characterReplacer } from '../text/characters.js';
import { rslpStep } from './rslp.js';
import { withoutRomanceAccents } from './spanish.js';
import { firstOf, fromLength, inTurn } from './suffix-rules.js';

const withoutAccents = inTurn(withoutRomanceAccents, characterReplacer({ a: 'ã', o: 'õ', c: 'ç' }));

/** Jacques Savoy's light stemmer. */
export const stemLightPortuguese = fromLength(
  4,
  firstOf(
    [4, '(?<=[rslz])es'],
    [3, 'ns', 'm'],
    [4, '[eé]is', 'el'],
    [4, 'ais', 'al'],
    [4, 'óis', 'ol'],
    [4, 'is', 'il'],
    [3, '[õã]es', 'ão'],
    [6, 'mente'],
    [3, 's'],
  ),
  firstOf(
    [7, '(inh|iac|eir)a', '$1o'],
    [6, '(os|ic|id|ad|iv|am)a', '$1o'],
    [6, 'ona', 'ão'],
    [6, 'ora', 'or'],
    [6, 'esa', 'ês'],
    [6, 'na', 'no'],
  ),
  firstOf([4, '[eao]']),
  withoutAccents,
);

export const stemMinimalPortuguese = rslpStep(PORTUGUESE_STEPS.Plural);

const inflections = inTurn(
  stemMinimalPortuguese,
  ...[PORTUGUESE_STEPS.Adverb, PORTUGUESE_STEPS.Feminine, PORTUGUESE_STEPS.Augmentative].map(rslpStep),
);
const lastSteps = [PORTUGUESE_STEPS.Noun, PORTUGUESE_STEPS.Verb, PORTUGUESE_STEPS.Vowel].map(rslpStep);
const withoutAnyAccents = inTurn(withoutAccents, characterReplacer({ a: 'å', n: 'ñ', y: 'ýÿ' }));

/** Viviane Orengo and Christian Huyck's RSLP. */
export function stemRslpPortuguese(term: string): string {
  const word = inflections(term);
  // The first step that changes the length is the last.
  return withoutAnyAccents(lastSteps.reduce((stem, step) => (stem.length === word.length ? step(stem) : stem), word));
}
