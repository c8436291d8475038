import type { ShardReader } from '../../../store/reader.js';
import type { Query } from '../../query.js';

/** The place of `doc` in an ascending list, or -1. */
export function placeOf(docs: readonly number[], doc: number): number {
  let [low, high] = [0, docs.length - 1];
  while (low <= high) {
    const middle = (low + high) >> 1;
    if (docs[middle] === doc) return middle;
    if (docs[middle] < doc) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}

export function union(lists: readonly (readonly number[])[]): readonly number[] {
  if (lists.length === 1) return lists[0];
  const docs = new Set<number>();
  for (const list of lists) for (const doc of list) docs.add(doc);
  return [...docs].sort((left, right) => left - right);
}

export function scanDocs(reader: ShardReader, accepts: (doc: number) => boolean): number[] {
  const docs: number[] = [];
  for (let doc = 0; doc < reader.maxDoc; doc++) if (reader.isLive(doc) && accepts(doc)) docs.push(doc);
  return docs;
}

/** Gives the scores that a document has in those of the queries that match it. */
export function matchingScores(queries: readonly Query[], boost: number): (doc: number) => number[] {
  const scorers = queries.map((query) => query.scorer(boost));
  return (doc) => {
    const scores: number[] = [];
    for (const [place, query] of queries.entries()) if (query.accepts(doc)) scores.push(scorers[place](doc));
    return scores;
  };
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
