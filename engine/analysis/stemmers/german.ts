import { characterReplacer } from '../text/characters.js';
import { snowball } from './snowball.js';
import { firstOf, fromLength, inTurn } from './suffix-rules.js';

/** Jacques Savoy's light stemmer. */
export const stemLightGerman = inTurn(
  characterReplacer({ a: 'äàáâ', o: 'öòóô', i: 'ïìíî', u: 'üùúû' }),
  firstOf([5, 'ern'], [4, 'e[mnrs]'], [3, 'e|(?<=[bdfghklmnt])s']),
  firstOf([5, 'est'], [4, 'e[rn]|(?<=[bdfghklmnt])st']),
);

const withoutUmlauts = characterReplacer({ a: 'ä', o: 'ö', u: 'ü' });

export const stemMinimalGerman = fromLength(5, withoutUmlauts, firstOf([6, 'nen'], [5, 'e[nsr]|se'], [0, '[nesr]']));

const stemSnowballGerman = snowball('german');

/**
 * The Snowball variant that reads `ae`, `oe` and `ue` as umlauts, unless the `u` stands between vowels.
 * It leaves the two letters after `qu` alone, even a `ß`.
 */
export function stemGerman2(term: string): string {
  const marked = term.replace(
    /([aeiouyäöü])([uy])(?=[aeiouyäöü])/g,
    (_all, vowel: string, glide: string) => vowel + glide.toUpperCase(),
  );
  const respelled = marked.replace(/qu.?.?|[aou]e/gs, (found) =>
    found.startsWith('qu') ? found.replaceAll('ß', '\uffff') : `${found[0]}\u0308`.normalize(),
  );
  return stemSnowballGerman(respelled).replaceAll('\uffff', 'ß');
}

/** Letter groups that count as one letter, so that no suffix rule cuts into them. */
const GROUP_SIGNS = new Map(Object.entries({ sch: '$', ch: '§', ei: '%', ie: '&', ig: '#', st: '!' }));
const GROUPS_BY_SIGN = new Map([...GROUP_SIGNS].map(([group, sign]) => [sign, group]));

function contract(word: string): { signs: string; saved: number } {
  let signs = '';
  let saved = 0;
  for (let rest = word; rest !== '';) {
    if (rest[0] === signs.at(-1)) {
      [signs, rest] = [`${signs}*`, rest.slice(1)];
      continue;
    }
    if (rest[0] === 'ß') saved++;
    rest = (rest[0] === 'ß' ? 'ss' : withoutUmlauts(rest[0])) + rest.slice(1);
    const group = /^(?:s?ch|ei|i[eg]|st|.)/s.exec(rest)?.[0] ?? '';
    signs += GROUP_SIGNS.get(group) ?? group;
    saved += group.length - 1;
    rest = rest.slice(group.length);
  }
  return { signs, saved };
}

/** Jörg Caumanns' algorithm of 1999. */
export function stemGerman(term: string): string {
  const word = term.toLowerCase();
  if (/[^\p{L}]|[\u{10000}-\u{10ffff}]/u.test(word)) return word;
  const { signs, saved } = contract(word);
  const stripOnce = (stem: string): string => {
    const length = stem.length + saved;
    return stem.replace(length > 5 ? /(nd|e[mr]|[esnt])$/ : length > 4 ? /(e[mr]|[esnt])$/ : /[esnt]$/, '');
  };
  const strip = (start: string): string => {
    let stem = start;
    while (stem.length > 3 && stripOnce(stem) !== stem) stem = stripOnce(stem);
    return stem;
  };
  let stem = strip(signs);
  if (stem.length > 5 && stem.endsWith('erin*')) stem = strip(stem.slice(0, -1));
  const expanded = [...stem.replace(/z$/, 'x')].reduce(
    (text, sign) => text + (sign === '*' ? text.slice(-1) : (GROUPS_BY_SIGN.get(sign) ?? sign)),
    '',
  );
  return expanded.length > 4 ? expanded.replace('gege', 'ge') : expanded;
}
