import { firstOf, inTurn } from './suffix-rules.js';

/** A light stemmer: postposition, possessive pronoun, and then the marks of definiteness, number and ezafe. */
export const stemSorani = inTurn(
  firstOf([5, 'دا'], [4, 'نا', 'ن'], [6, 'ەوە']),
  firstOf([6, 'مان|یان|تان']),
  firstOf(
    [6, 'ێکی'],
    [7, 'یەکی'],
    [5, 'ێک'],
    [6, 'یەک|ەکە'],
    [5, 'کە'],
    [7, 'ەکان'],
    [6, 'کان'],
    [7, 'یانی'],
    [6, 'انی|یان'],
    [5, 'ان'],
    [7, 'یانە'],
    [6, 'انە'],
    [5, '(?<=ا|ە)یە'],
    [4, 'ە|ی'],
  ),
);
