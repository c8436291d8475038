import { unsupported } from '../../errors.js';
import type { Candidate, Place } from './phrase-candidates.js';
import { compareTexts } from './suggest-field.js';

/** The candidates of all places multiply. */
export const MAX_PHRASE_VARIANTS = 1_000_000;

export interface Correction {
  words: Candidate[];
  text: string;
  score: number;
}

/** The decimal logarithm of the probability of the last of some words. */
export type WordScorer = (words: readonly Candidate[]) => number;

/** The server adds decimal logarithms, and undoes them with the natural exponential. */
export function phraseScore(words: readonly Candidate[], scoreLast: WordScorer): number {
  return Math.exp(words.reduce((sum, _word, at) => sum + scoreLast(words.slice(0, at + 1)), 0));
}

/** The best phrases above `cutoff` that change at most `maxErrors` words. */
export function bestCorrections(
  places: readonly Place[],
  scoreLast: WordScorer,
  { maxErrors, cutoff, count }: { maxErrors: number; cutoff: number; count: number },
): Correction[] {
  const found: Correction[] = [];
  let variants = 0;
  const extend = (words: Candidate[], logarithm: number, errorsLeft: number): void => {
    if (words.length === places.length) {
      if (++variants > MAX_PHRASE_VARIANTS) throw unsupported('a phrase suggestion with so many variants');
      const score = Math.exp(logarithm);
      if (score > cutoff) found.push({ words, score, text: words.map(({ text }) => text).join(' ') });
      return;
    }
    const { original, alternatives } = places[words.length];
    for (const word of errorsLeft > 0 ? [original, ...alternatives] : [original]) {
      const longer = [...words, word];
      extend(longer, logarithm + scoreLast(longer), errorsLeft - Number(word !== original));
    }
  };
  extend([], 0, maxErrors);
  return found.sort((left, right) => right.score - left.score || compareTexts(left, right)).slice(0, count);
}

/** Changed words next to each other share one pair of tags. */
export function highlightChanges({ words }: Correction, [preTag, postTag]: readonly string[]): string {
  const isChanged = (at: number): boolean => at >= 0 && at < words.length && !words[at].isOriginal;
  const marked = words.map(({ text }, at) =>
    isChanged(at) ? (isChanged(at - 1) ? '' : preTag) + text + (isChanged(at + 1) ? '' : postTag) : text,
  );
  return marked.join(' ');
}
