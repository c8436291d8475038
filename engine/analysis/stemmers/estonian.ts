// Linda Freienthal's Snowball algorithm, in its first revision.
import { lazy } from '../lazy.js';
import type { Stemmer } from './suffix-rules.js';

/** `stem: forms`, where a form such as `joo+` stands for the present tense, `saa*` for that and the conditional, `sai-` for the past. */
const IRREGULAR_VERBS = [
  'joo: joo+ jõi- joomata juuakse joodakse juua jooma',
  'saa: saa* sai- saamata saadakse saadi saama saada',
  'viima: vii* viisin viisite viisime viimata viiakse viidi viima viia',
  'keesi: kee* kees keemata keema keeta keedakse',
  'löö: löö* löömata lüüakse löödakse löödi lööma lüüa',
  'löi: lõi-',
  'loo: loo* loomata luuakse loodi luua looma',
  'käisi: käi* käis käimata käiakse käidi käia käima',
  'söö: söö* sõi- söömata süüakse söödakse söödi sööma süüa',
  'too: too* tõi- toomata tuuakse toodi tooma tuua',
  'võisi: või* võis võimata võidakse võidi võida võima',
  'jääma: jää* jäi- jäämata jäädakse jääda jääma jäädi',
  'müüsi: müü* müüs müümata müüakse müüdi müüa müüma',
  'luge: loe*',
  'põde: põe*',
  'ladu: lao*',
  'tegi: tee* tegemata tehakse tehti tegema teha',
  'nägi: näe* nägemata nähakse nähti näha nägema',
];
const PRESENT = ['n', 'd', 'b', 'me', 'te', 'vad'];
const PARADIGMS = new Map([
  ['+', PRESENT],
  ['*', [...PRESENT, 'ksin', 'ksid', 'ks', 'ksime', 'ksite']],
  ['-', ['n', 'd', '', 'me', 'te']],
]);

const irregularStems = lazy(() => {
  const stems = new Map<string, string>();
  for (const [stem, ...forms] of IRREGULAR_VERBS.map((line) => line.split(/:? /))) {
    for (const form of forms) {
      for (const word of PARADIGMS.get(form.slice(-1))?.map((ending) => form.slice(0, -1) + ending) ?? [form])
        stems.set(word, stem);
    }
  }
  return stems;
});

const VOWEL = /[aeiouõäöü]$/;
const PLAIN_VOWEL = /[aeiuo]$/;
const PLAIN_OR_LONG_VOWEL = /(?:[aeiuo]|([õäöü])\1)$/;
const NO_LONG_VOWEL = /(?<!aa|ee|ii|oo|uu|õõ|ää|öö|üü)$/;
const ANY = /$/;

/** Endings, what must stand before them, and what they become. Only the longest ending that a word has is tried. */
type Rule = readonly [endings: string, before: RegExp, replacement?: string | ((stem: string) => string)];

const EMPHASIS: Rule[] = [
  ['gi', /...[cjlmnqrvwxaeiouõäöü](?<!aa|ee|ii|oo|uu|õõ|ää|öö|üü)$/s],
  ['ki', /...[kptgbdshfšzž]$/s],
];
const VERB: Rule[] = [
  ['nuksin nuksime nuksid nuksite ksin ksid ksime ksite mata takse dakse taks daks sime site sin', ANY],
  ['akse', ANY, 'a'],
  ['me da n b', VOWEL],
];
const pluralInTe = (stem: string): string => {
  if (stem.endsWith('t')) return 'te';
  if (stem.length < 4) return 't';
  return /(mis|las|lis)$/.test(stem) ? 'e' : '';
};
const NOUN: Rule[][] = [
  ['la', 'mi', 'li'].map((start) => [`${start}sse ${start}st ${start}ne ${start}si`, ANY, `${start}se`]),
  [
    ['sse st le lt ga ks ta s l', PLAIN_OR_LONG_VOWEL],
    ['t', /(?<=....)(?<=[aeiuo]|õõ|ää|öö|üü)$/s],
  ],
  [
    ['ikkude ikke ike', ANY, 'iku'],
    ['sid', NO_LONG_VOWEL],
    ['te', ANY, pluralInTe],
    ['de d', PLAIN_OR_LONG_VOWEL],
  ],
  [
    ['mai m', PLAIN_VOWEL],
    ['ma', ANY],
  ],
  [['i', PLAIN_VOWEL]],
  [['nu tu du va', ANY]],
];

function applyRules(word: string, rules: Rule[], regionStart: number): string | undefined {
  const [found] = rules
    .flatMap((rule) => rule[0].split(' ').map((ending) => ({ ending, rule })))
    .filter(({ ending }) => word.slice(regionStart).endsWith(ending))
    .sort((left, right) => right.ending.length - left.ending.length);
  if (!found) return undefined;
  const [, before, replacement = ''] = found.rule;
  const stem = word.slice(0, -found.ending.length);
  return before.test(stem) ? stem + (typeof replacement === 'string' ? replacement : replacement(stem)) : undefined;
}

export const stemEstonian: Stemmer = (term) => {
  const irregular = irregularStems().get(term);
  if (irregular) return irregular;
  const regionStart = /[aeiouõäöü][^aeiouõäöü]/.exec(term);
  const apply = (word: string, rules: Rule[]): string | undefined =>
    applyRules(word, rules, regionStart ? regionStart.index + 2 : term.length);
  const plain = apply(term, EMPHASIS) ?? term;
  const stem = apply(plain, VERB) ?? NOUN.reduce((word, rules) => apply(word, rules) ?? word, plain);
  return stem.replace(/([kpt])\1(?=[aeiouõäöü]$)/, '$1');
};
