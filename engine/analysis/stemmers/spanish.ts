import { characterReplacer } from '../text/characters.js';
import { firstOf, fromLength } from './suffix-rules.js';

export const withoutRomanceAccents = characterReplacer({ a: 'àáâä', o: 'òóôö', e: 'èéêë', u: 'ùúûü', i: 'ìíîï' });

/** Jacques Savoy's light stemmer. */
export const stemLightSpanish = fromLength(
  5,
  withoutRomanceAccents,
  firstOf([0, 'eses', 'es'], [0, 'ces', 'z'], [0, '[oae]s?']),
);
