import type { Matches } from './query.js';

export function filterMatches(matches: Matches, keep: (doc: number, score: number) => boolean): Matches {
  const docs: number[] = [];
  const scores: number[] = [];
  matches.docs.forEach((doc, at) => {
    if (!keep(doc, matches.scores[at])) return;
    docs.push(doc);
    scores.push(matches.scores[at]);
  });
  return { docs, scores };
}
