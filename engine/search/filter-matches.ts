import type { Matches, Query } from './query.js';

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

/** The test whether a document matches a query. The query runs once, when first asked. */
export function matcherOf(query: Query): (doc: number) => boolean {
  let docs: Set<number> | undefined;
  return (doc) => (docs ??= new Set(query.rewrite().matches(1).docs)).has(doc);
}
