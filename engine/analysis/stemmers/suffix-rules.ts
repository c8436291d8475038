import { lazy } from '../lazy.js';

export type Stemmer = (term: string) => string;

/** For a word of more than `longerThan` units: an ending as a regular expression, and what it becomes. */
export type SuffixRule = readonly [longerThan: number, ending: string, replacement?: string];

/** Applies the first rule that fits. Gives `undefined` if none does. */
export function matchRules(rules: readonly SuffixRule[]): (word: string) => string | undefined {
  const endings = lazy(() => rules.map(([, ending]) => new RegExp(`(?:${ending})$`, 's')));
  return (word) => {
    const index = endings().findIndex((ending, at) => word.length > rules[at][0] && ending.test(word));
    return index < 0 ? undefined : word.replace(endings()[index], rules[index][2] ?? '');
  };
}

/** A step that applies the first rule that fits, if any does. */
export function firstOf(...rules: SuffixRule[]): Stemmer {
  const match = matchRules(rules);
  return (word) => match(word) ?? word;
}

/** A step that applies every rule that fits, each to the result of those before. */
export function eachOf(...rules: SuffixRule[]): Stemmer {
  return inTurn(...rules.map((rule) => firstOf(rule)));
}

export function inTurn(...steps: Stemmer[]): Stemmer {
  return (term) => steps.reduce((word, step) => step(word), term);
}

/** Steps for words of at least this length. Shorter ones stay as they are. */
export function fromLength(least: number, ...steps: Stemmer[]): Stemmer {
  const stem = inTurn(...steps);
  return (word) => (word.length < least ? word : stem(word));
}

/** A step that takes off the longest of these suffixes that leaves at least `leastStem` units. */
export function longestSuffix(suffixes: string, leastStem: number): Stemmer {
  return firstOf([0, `(?<=.{${leastStem}})(?:${suffixes.replaceAll(' ', '|')})`]);
}
