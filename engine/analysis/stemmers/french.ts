// Jacques Savoy's stemmers.
import { characterReplacer } from '../text/characters.js';
import { type Stemmer, eachOf, firstOf, fromLength, inTurn, matchRules } from './suffix-rules.js';

const pluralInX = matchRules([
  [0, 'aux', 'al'],
  [0, 'x'],
]);
const stripEndings = eachOf([0, 's'], [0, 'r'], [0, 'e'], [0, 'é']);

function minimalStemmer(doubled: RegExp): Stemmer {
  return fromLength(6, (word) => pluralInX(word) ?? stripEndings(word).replace(doubled, '$1'));
}

export const stemMinimalFrench = minimalStemmer(/(.)\1$/s);
/** Lucene 9 leaves doubled digits alone. */
export const stemNewMinimalFrench = minimalStemmer(/(\p{L})\1$/u);

const singular = inTurn(firstOf([5, '(?<!e)aux', 'al'], [5, 'x']), eachOf([3, 'x'], [3, 's']));

const derivation = matchRules([
  [9, 'issement', 'ir'],
  [8, 'issant', 'ir'],
  [7, 'ivement', 'if'],
  [6, 'ement', 'e'],
  [11, 'ficatrice', 'fier'],
  [10, 'ficateur', 'fier'],
  [9, 'catrice', 'quer'],
  [8, 'cateur', 'quer'],
  [8, 'atrice', 'er'],
  [7, 'ateur', 'er'],
]);

const masculineAgent = firstOf([6, 'trice', 'teur']);

const feminine = matchRules([
  [5, 'ième'],
  [7, 'teuse', 'ter'],
  [6, 'teur', 'ter'],
  [5, 'euse', 'eu'],
  [8, 'ère', 'er'],
  [7, 'ive', 'if'],
  [4, '([fm])olle', '$1ou'],
  [9, 'nnelle|nnel', 'n'],
]);

const abstraction = inTurn(
  firstOf([4, 'ète', 'et'], [8, 'ique']),
  firstOf([8, 'esse', 'e'], [7, 'inage', 'in'], [12, 'ualisation', 'uel'], [9, 'isation|isateur'], [8, '[ai]tion']),
);

const withoutAccents = characterReplacer({ a: 'àáâ', o: 'ô', e: 'èéê', u: 'ùû', i: 'î', c: 'ç' });

const tidy = inTurn(
  fromLength(5, withoutAccents, (word) => word.replace(/((?![\u{10000}-\u{10ffff}])\p{L})\1+/gu, '$1')),
  firstOf([4, 'ie']),
  fromLength(5, eachOf([0, 'r'], [0, 'e'], [0, 'e']), (word) =>
    word.replace(/((?![\u{10000}-\u{10ffff}])\p{L})\1$/u, '$1'),
  ),
);

export function stemLightFrench(term: string): string {
  const word = singular(term);
  const agent = masculineAgent(word);
  return tidy(derivation(word) ?? feminine(agent) ?? abstraction(agent));
}
