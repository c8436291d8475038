// Robert Krovetz's stemmer: it tries changes of the ending until the lexicon knows the word.
import { HEADWORDS, WORDS_WITHOUT_INFLECTION, WORDS_WITH_ROOTS } from '../data/kstem-lexicon.js';
import { lazy } from '../lazy.js';

const lexicon = lazy(() => {
  const uninflected = new Set(WORDS_WITHOUT_INFLECTION.split(' '));
  const roots = new Map([...HEADWORDS.split(' '), ...uninflected].map((word) => [word, word]));
  for (const [word, root] of WORDS_WITH_ROOTS.split(' ').map((pair) => pair.split(':'))) roots.set(word, root);
  return { roots, uninflected };
});

/** A stem without a doubled last consonant, or nothing if it has none. */
function undoubled(stem: string): string[] {
  return /([^aeiou])\1$/.test(stem) && isConsonant(stem, stem.length - 1) ? [stem.slice(0, -1)] : [];
}

function isConsonant(word: string, at: number): boolean {
  return word[at] === 'y' ? at === 0 || !isConsonant(word, at - 1) : !'aeiou'.includes(word[at]);
}

function hasVowel(stem: string): boolean {
  return [...stem].some((_letter, at) => !isConsonant(stem, at));
}

/** `aided` is from `aid`, although the lexicon has `aide`. */
function verbForms(stem: string): string[] {
  return [...(lexicon().uninflected.has(`${stem}e`) ? [] : [`${stem}e`]), stem, ...undoubled(stem)];
}

function swap(stem: string, ending: RegExp, replacement = ''): string[] {
  return ending.test(stem) ? [stem.replace(ending, replacement)] : [];
}

/** For what is left without the ending: the forms to look up, and the form to go on with if none is known. */
type Rule = readonly [ending: RegExp, forms: (stem: string) => { known: string[]; otherwise?: string }];

const accept = (word: string): { known: string[]; otherwise: string } => ({ known: [word], otherwise: word });

function pastTense(stem: string): ReturnType<Rule[1]> {
  if (!hasVowel(stem)) return { known: [] };
  if (undoubled(stem).length > 0) return { known: verbForms(stem), otherwise: stem };
  return { known: verbForms(stem), otherwise: stem.startsWith('un') ? undefined : `${stem}e` };
}

function progressive(stem: string): ReturnType<Rule[1]> {
  if (!hasVowel(stem)) return { known: [] };
  const closed = isConsonant(stem, stem.length - 1) && isConsonant(stem, stem.length - 2);
  return { known: verbForms(stem), otherwise: closed || undoubled(stem).length > 0 ? stem : `${stem}e` };
}

function quality(stem: string): ReturnType<Rule[1]> {
  const [productive] = [...swap(stem, /il$/, 'le'), ...swap(stem, /iv$/, 'ive'), ...swap(stem, /al$/, 'al')];
  return { known: [stem, `${stem}e`, productive ?? `${stem}ity`], otherwise: productive ?? stem };
}

function action(stem: string): ReturnType<Rule[1]> {
  const verbs = [
    ...swap(stem, /(?<=.)it$/, 'e'),
    ...['ate', 'e', ''].flatMap((ending) => swap(stem, /(?<=.)at$/, ending)),
  ];
  return { known: [...verbs, ...swap(stem, /(?<=.)icat$/, 'y'), `${stem}e`, stem] };
}

function adverb(stem: string): ReturnType<Rule[1]> {
  const known = [`${stem}le`, stem, ...swap(stem, /i$/, 'y')];
  return { known, otherwise: stem.endsWith('ab') ? `${stem}le` : stem };
}

function adjective(stem: string): ReturnType<Rule[1]> {
  const known = [stem, ...undoubled(stem), `${stem}e`, `${stem}um`];
  if (stem.endsWith('ic')) return { known: [...known, stem.slice(0, -2), `${stem.slice(0, -2)}y`], otherwise: stem };
  return { known: [...known, ...swap(stem, /i$/), ...swap(stem, /i$/, 'ial')] };
}

/** Of each group, the first rule whose ending the word has is tried. */
const RULE_GROUPS: Rule[][] = [
  [
    [/(?<=.)ies$/, (stem) => ({ known: [`${stem}ie`, `${stem}y`], otherwise: `${stem}y` })],
    [
      /(?<=.)es$/,
      (stem) => ({ known: [...(/^.$|ss$/.test(stem) ? [] : [`${stem}e`]), stem, `${stem}e`], otherwise: `${stem}e` }),
    ],
    [/(?<=..[^s])(?<!ou)s$/, accept],
  ],
  [
    [/(?<=..)ied$/, (stem) => ({ known: [`${stem}ie`, `${stem}y`], otherwise: `${stem}y` })],
    [/(?<=...)ed$/, pastTense],
  ],
  [[/(?<=...)ing$/, progressive]],
  [[/(?<=.)ity$/, quality]],
  [[/(?<=.)ness$/, (stem) => accept(stem.replace(/i$/, 'y'))]],
  [
    [/(?<=.)ization$/, (stem) => accept(`${stem}ize`)],
    [/(?<=.)ion$/, action],
  ],
  [
    [/(?<=.ize)r$/, accept],
    [
      /(?<=.)er$/,
      (stem) => ({ known: [...undoubled(stem), ...swap(stem, /i$/, 'y'), ...swap(stem, /e$/), `${stem}e`, stem] }),
    ],
    [
      /(?<=.)or$/,
      (stem) => ({
        known: [
          ...undoubled(stem),
          ...swap(stem, /i$/, 'y'),
          ...swap(stem, /e$/),
          /[ie]$/.test(stem) || undoubled(stem).length > 0 ? '' : `${stem}o`,
          stem,
          `${stem}e`,
        ],
      }),
    ],
  ],
  [[/(?<=.)ly$/, adverb]],
  [[/(?<=..)al$/, adjective]],
  [
    [
      /(?<=.)ive$/,
      (stem) => ({
        known: [`${stem}ive`, stem, `${stem}e`, ...swap(stem, /at$/, 'e'), ...swap(stem, /at$/), `${stem}ion`],
      }),
    ],
  ],
  [[/(?<=.)ize$/, (stem) => ({ known: [stem, ...undoubled(stem), `${stem}e`] })]],
  [[/(?<=.)ment$/, (stem) => ({ known: [stem] })]],
  [[/[ai]ble$/, (stem) => ({ known: [stem, ...undoubled(stem), `${stem}e`, `${stem}ate`] })]],
  [[/(?<=.)ism$/, accept]],
  [[/(?<=.)ic$/, (stem) => ({ known: [`${stem}ical`, `${stem}y`, `${stem}e`, stem] })]],
  [[/(?<=[ae]n)cy$/, (stem) => ({ known: [`${stem}t`, `${stem}ce`], otherwise: `${stem}ce` })]],
  [[/[ae]nce$/, (stem) => ({ known: [`${stem}e`, stem] })]],
];

export function stemKrovetz(term: string): string {
  if (!/^[a-z]{3,49}$/.test(term)) return term;
  const { roots } = lexicon();
  let word = term;
  let root = roots.get(term);
  for (const rules of RULE_GROUPS) {
    if (root !== undefined) break;
    const rule = rules.find(([ending]) => ending.test(word));
    if (!rule) continue;
    const { known, otherwise = word } = rule[1](word.replace(rule[0], ''));
    root = known.map((form) => roots.get(form)).find((found) => found !== undefined);
    word = otherwise;
  }
  return root ?? word;
}
