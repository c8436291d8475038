// Martin Porter's algorithm of 1980, with the two later changes of his reference version: `bli` and `logi`.

/** Suffixes and what they become, by their last letter, longest first. */
type Replacements = ReadonlyMap<string, readonly (readonly string[])[]>;

function replacements(table: string): Replacements {
  const pairs = table.split(' ').map((pair) => `${pair}:`.split(':'));
  pairs.sort(([left], [right]) => right.length - left.length);
  return new Map(
    pairs.map(([suffix]) => [suffix.slice(-1), pairs.filter(([other]) => other.endsWith(suffix.slice(-1)))]),
  );
}

const DOUBLE_SUFFIXES = replacements(
  'ational:ate tional:tion enci:ence anci:ance izer:ize bli:ble alli:al entli:ent eli:e ousli:ous ization:ize ation:ate ' +
    'ator:ate alism:al iveness:ive fulness:ful ousness:ous aliti:al iviti:ive biliti:ble logi:log',
);
const DERIVATIONS = replacements('icate:ic ative alize:al iciti:ic ical:ic ful ness');
const RESIDUES = replacements('al ance ence er ic able ible ant ement ment ent ion ou ism ate iti ous ive ize');

/** The word as `c` and `v`. A `y` after a consonant is a vowel. */
function shapeOf(word: string): string {
  let shape = '';
  let afterConsonant = false;
  for (let at = 0; at < word.length; at++) {
    const vowel: boolean = word[at] === 'y' ? afterConsonant : 'aeiou'.includes(word[at]);
    shape += vowel ? 'v' : 'c';
    afterConsonant = !vowel;
  }
  return shape;
}

function measure(stem: string): number {
  const shape = shapeOf(stem);
  let count = 0;
  for (let at = 1; at < shape.length; at++) if (shape[at - 1] === 'v' && shape[at] === 'c') count++;
  return count;
}

function endsInShortSyllable(stem: string): boolean {
  return shapeOf(stem).endsWith('cvc') && !/[wxy]$/.test(stem);
}

function endsInDoubleConsonant(stem: string): boolean {
  return stem.length > 1 && stem.at(-1) === stem.at(-2) && shapeOf(stem).endsWith('c');
}

function removeInflection(word: string): string {
  if (word.endsWith('eed')) return measure(word.slice(0, -3)) > 0 ? word.slice(0, -1) : word;
  const stem = word.replace(/(ed|ing)$/, '');
  if (stem === word || !shapeOf(stem).includes('v')) return word;
  if (/(at|bl|iz)$/.test(stem)) return `${stem}e`;
  if (endsInDoubleConsonant(stem)) return /[lsz]$/.test(stem) ? stem : stem.slice(0, -1);
  return measure(stem) === 1 && endsInShortSyllable(stem) ? `${stem}e` : stem;
}

function replaceSuffix(word: string, table: Replacements, leastMeasure: number): string {
  const found = table.get(word[word.length - 1])?.find((pair) => word.endsWith(pair[0]));
  if (!found) return word;
  const stem = word.slice(0, -found[0].length);
  if (found[0] === 'ion' && !/[st]$/.test(stem)) return word;
  return measure(stem) >= leastMeasure ? stem + found[1] : word;
}

function tidyEnding(word: string): string {
  if (!/(e|ll)$/.test(word)) return word;
  const size = measure(word);
  const stem = word.slice(0, -1);
  const tidied = word.endsWith('e') && (size > 1 || (size === 1 && !endsInShortSyllable(stem))) ? stem : word;
  return size > 1 && tidied.endsWith('ll') ? tidied.slice(0, -1) : tidied;
}

export function stemPorter(term: string): string {
  if (term.length < 3) return term;
  let word = removeInflection(term.endsWith('s') ? term.replace(/(ss|i)es$|(?<!s)s$/, '$1') : term);
  if (word.endsWith('y') && shapeOf(word.slice(0, -1)).includes('v')) word = `${word.slice(0, -1)}i`;
  word = replaceSuffix(word, DOUBLE_SUFFIXES, 1);
  word = replaceSuffix(word, DERIVATIONS, 1);
  return tidyEnding(replaceSuffix(word, RESIDUES, 2));
}
