import { firstOf, inTurn } from './suffix-rules.js';

/** Ljiljana Dolamic and Jacques Savoy's light stemmer. */
export const stemLightRussian = inTurn(
  firstOf(
    [6, '[ио]ями'],
    [5, '[ио]я[мх]|ями|оьв|ами|его|ему|ери|ими|ого|ому|ыми|оев'],
    [4, 'ая|яя|ях|юю|ах|ею|их|ия|ию|ьв|ою|ую|ям|ых|ея|ам|ем|ей|ём|ев|ий|им|ое|ой|ом|ов|ые|ый|ым|ми'],
    [3, '[аеиоуйыяь]'],
  ),
  firstOf([3, '[ьи]|(?<=н)н']),
);
