import { firstOf, inTurn } from './suffix-rules.js';

const genitive = firstOf([4, 's']);

export const stemLightBokmal = inTurn(
  genitive,
  firstOf(
    [7, 'hete[rn]'],
    [5, 'dom|het'],
    [7, 'else[rn]'],
    [6, 'ende|else|este|eren'],
    [5, 'ere|est|ene'],
    [4, 'e[rnt]|st|te'],
    [3, '[aen]'],
  ),
);

export const stemLightNynorsk = inTurn(
  genitive,
  firstOf(
    [7, 'heita'],
    [8, 'heiter|leiken|leikar'],
    [5, 'dom'],
    [6, 'heit|semd|leik'],
    [7, 'else[rn]'],
    [6, 'ande|else|aste|aren'],
    [5, 'are|ast|[ea]ne'],
    [4, 'e[rnt]|ar|te'],
    [3, '[aen]'],
  ),
);

export const stemMinimalBokmal = inTurn(genitive, firstOf([5, 'ene'], [4, 'e[rnt]'], [3, '[ae]']));
export const stemMinimalNynorsk = inTurn(genitive, firstOf([5, '[ea]ne'], [4, 'e[rnt]|ar'], [3, '[ae]']));
