import { eachOf, firstOf, fromLength, inTurn, matchRules } from './suffix-rules.js';

const augmentative = matchRules([[5, 'ища']]);

const stem = inTurn(
  firstOf([6, 'ият'], [5, 'ът|т[оеа]|ия'], [4, 'ят']),
  firstOf(
    [6, 'овци', 'о'],
    [6, 'ове'],
    [6, 'еве', 'й'],
    [5, 'ища|та'],
    [5, 'ци', 'к'],
    [5, 'зи', 'г'],
    [5, 'е(.)и', 'я$1'],
    [4, 'си', 'х'],
    [4, 'и'],
  ),
  fromLength(4, eachOf([0, 'я'], [0, '[аое]'])),
  eachOf([4, 'ен', 'н'], [5, 'ъ(.)', '$1']),
);

/** The light stemmer of Jacques Savoy's "Searching strategies for the Bulgarian language". */
export const stemBulgarian = fromLength(4, (word) => augmentative(word) ?? stem(word));
