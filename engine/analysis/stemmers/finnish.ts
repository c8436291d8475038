import { characterReplacer } from '../text/characters.js';
import { firstOf, fromLength, matchRules } from './suffix-rules.js';

const clitic = matchRules([[8, 'kin|ko']]);

function withoutClitics(term: string): string {
  let word = term;
  for (let shorter = clitic(word); shorter !== undefined; shorter = clitic(word)) word = shorter;
  return word;
}

/** Jacques Savoy's light stemmer. */
export const stemLightFinnish = fromLength(
  4,
  characterReplacer({ a: 'äå', o: 'ö' }),
  withoutClitics,
  firstOf([11, 'dellinen|dellisuus']),
  firstOf([5, 'lla|tse|sti|ni|(?<=a)a']),
  firstOf(
    [8, 'nnen|ntena', 's'],
    [8, 'tten|eiden'],
    [6, 'neen|niin|inen|seen|teen|h[aeiouy]n'],
    [6, 'den|ksen', 's'],
    [6, 'ssa|sta|lla|lta|tta|ksi|lle'],
    [5, 'n[ae]|nei'],
    [4, '[jt]?a|[aeiouy]?n'],
  ),
  firstOf([5, 'hde', 'ksi']),
  firstOf([4, 'ei|at'], [3, '[tsjeai]']),
  firstOf([8, '[eou]']),
  fromLength(
    5,
    firstOf([0, 'i']),
    fromLength(5, (word) => word.replace(/([kpt])\1+/g, '$1')),
  ),
);
