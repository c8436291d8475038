import { firstOf, inTurn } from './suffix-rules.js';

/** Ljiljana Dolamic and Jacques Savoy's light stemmer: case, possessive, and the alternations of the stem's end. */
export const stemCzech = inTurn(
  firstOf(
    [7, 'atech'],
    [6, '[ěe]tem|atům'],
    [5, '[eiíáý]ch|[éíi](?:ho|mu)|[ěeíaý]mi|[ěe]t[ei]|at[ay]|ama|ov[éi]'],
    [4, '[eéíůáý]m|[eou]s|at|mi|ou'],
    [3, '[aeiouůyáéíýě]'],
  ),
  firstOf([5, 'ov|in|ův']),
  firstOf([0, 'čt', 'ck'], [0, 'št', 'sk'], [0, '[cč]', 'k'], [0, '[zž]', 'h'], [1, 'e(.)', '$1'], [2, 'ů(.)', 'o$1']),
);
