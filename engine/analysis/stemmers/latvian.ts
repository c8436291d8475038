import { firstOf } from './suffix-rules.js';

/** The endings, by how many vowels the word must have. */
const ENDINGS = Object.entries({
  4: 'ajiem ajai',
  3: 'ajam ajām ajos ajās iem ajā ais ai ei',
  2: 'ām am ēm īm im um us as ās es os ij īs ēs is ie u a i e ā ē ī ū o',
  1: 's š',
})
  .reverse()
  .flatMap(([vowels, endings]) => endings.split(' ').map((ending) => ({ ending, vowels: Number(vowels) })));

const PALATALIZING = ['iem', 'us', 'os', 'u', 'a', 'i'];

const beforeU = firstOf([0, 'kš', 'kst'], [0, 'ņņ', 'nn']);
const unpalatalize = firstOf(
  [0, '(?<=[pbmv])j'],
  ...Object.entries({ šņ: 'sn', žņ: 'zn', šļ: 'sl', žļ: 'zl', ļņ: 'ln', ļļ: 'll', č: 'c', ļ: 'l', ņ: 'n' }).map(
    ([soft, hard]) => [0, soft, hard] as const,
  ),
);

/** A light form of Kārlis Krēsliņš' stemmer, for the endings of nouns and adjectives. */
export function stemLatvian(term: string): string {
  const count = term.replace(/[^aeiouāīēū]/g, '').length;
  const found = ENDINGS.find(
    ({ ending, vowels }) => count >= vowels && term.length >= ending.length + 3 && term.endsWith(ending),
  );
  if (!found) return term;
  const stem = term.slice(0, -found.ending.length);
  if (!PALATALIZING.includes(found.ending)) return stem;
  return unpalatalize(found.ending.startsWith('u') ? beforeU(stem) : stem);
}
