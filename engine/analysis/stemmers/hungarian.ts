import { characterReplacer } from '../text/characters.js';
import { firstOf, inTurn } from './suffix-rules.js';

const AFTER_VOWEL = '(?<=[aeiouy])';
const AFTER_CONSONANT = '(?<![aeiouy])';

/** Jacques Savoy's light stemmer: case, possessor, plural and a last vowel. */
export const stemLightHungarian = inTurn(
  characterReplacer({ a: 'á', e: 'ëé', i: 'í', o: 'óőõö', u: 'úűũûü' }),
  firstOf(
    [6, 'kent'],
    [5, 'n[ae][kl]|v[ae]l|ert|[rbt]ol|b[ae]n|h[oe]z'],
    [5, '([^aeiouy])\\1[ae]l', '$1'],
    [4, `[aeo]t|[vrb][ae]|ul|ig|${AFTER_CONSONANT}[oe]n|[tn]`],
    [4, '([^aeiouy])\\1[ae]', '$1'],
  ),
  firstOf(
    [6, `${AFTER_CONSONANT}(?:[ao]tok|etek)|it[eo]k`],
    [5, `${AFTER_CONSONANT}(?:unk|t[oe]k)|${AFTER_VOWEL}juk|ink`],
    [4, `${AFTER_CONSONANT}(?:[aeo][md]|uk)|${AFTER_VOWEL}(?:nk|j[ae])|i[mdk]`],
    [3, `${AFTER_CONSONANT}[ae]|${AFTER_VOWEL}[md]|i`],
  ),
  firstOf([4, '[aoe]k'], [3, 'k']),
  firstOf([3, '[aeio]']),
);
