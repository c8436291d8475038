// RSLP with the rules of the Galician adaptation by the University of A Coruña.
import { GALICIAN_STEPS } from '../data/rslp-rules.js';
import { characterReplacer } from '../text/characters.js';
import { rslpStep } from './rslp.js';
import { inTurn } from './suffix-rules.js';

export const stemMinimalGalician = rslpStep(GALICIAN_STEPS.Plural);

const inflections = inTurn(stemMinimalGalician, rslpStep(GALICIAN_STEPS.Unification), rslpStep(GALICIAN_STEPS.Adverb));
const [augmentative, noun, verb, vowel] = [
  GALICIAN_STEPS.Augmentative,
  GALICIAN_STEPS.Noun,
  GALICIAN_STEPS.Verb,
  GALICIAN_STEPS.Vowel,
].map(rslpStep);
const withoutAccents = characterReplacer({ a: 'á', e: 'éê', i: 'í', o: 'ó', u: 'ú' });

export function stemGalician(term: string): string {
  let word = inflections(term);
  for (let length = -1; length !== word.length; word = augmentative(word)) length = word.length;
  const asNoun = noun(word);
  return withoutAccents(vowel(asNoun.length === word.length ? verb(asNoun) : asNoun));
}
