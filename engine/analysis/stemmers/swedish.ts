import { firstOf, inTurn } from './suffix-rules.js';

/** Jacques Savoy's light stemmer. */
export const stemLightSwedish = inTurn(
  firstOf([4, 's']),
  firstOf(
    [7, 'elser|heten'],
    [6, 'arne|erna|ande|else|aste|orna|aren'],
    [5, 'are|ast|het'],
    [4, 'ar|er|or|en|at|te|et'],
    [3, '[taen]'],
  ),
);
