import { lazy } from '../lazy.js';
import type { Stemmer } from './suffix-rules.js';

export interface RslpStep {
  leastLength: number;
  /** Exceptions are whole words, or else endings. */
  wholeWords: boolean;
  /** Where given, the step is only for words with one of these endings. */
  endings: string[];
  /** `suffix:least stem length:replacement:exception,exception`, with spaces between. */
  rules: string;
}

/** One step of a stemmer of the RSLP family: the first rule that fits is applied. */
export function rslpStep({ leastLength, wholeWords, endings, rules }: RslpStep): Stemmer {
  const parsed = lazy(() =>
    rules.split(' ').map((rule) => {
      const [suffix, leastStem, replacement, exceptions] = rule.split(':');
      return { suffix, leastStem: Number(leastStem), replacement, exceptions: exceptions ? exceptions.split(',') : [] };
    }),
  );
  return (word) => {
    if (word.length < leastLength || (endings.length > 0 && !endings.some((ending) => word.endsWith(ending))))
      return word;
    const rule = parsed().find(
      ({ suffix, leastStem, exceptions }) =>
        word.endsWith(suffix) &&
        word.length - suffix.length >= leastStem &&
        !exceptions.some((exception) => (wholeWords ? word === exception : word.endsWith(exception))),
    );
    return rule ? word.slice(0, -rule.suffix.length) + rule.replacement : word;
  };
}
