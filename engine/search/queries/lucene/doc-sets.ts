import type { ShardReader } from '../../../store/reader.js';
import type { Matches } from '../../query.js';

export const NO_MATCHES: Matches = { docs: [], scores: [] };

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

export function scoreIn({ docs, scores }: Matches, doc: number): number | undefined {
  const place = placeOf(docs, doc);
  return place < 0 ? undefined : scores[place];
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

/** The scores that each document has in any of `parts`, in the order of the parts. */
export function scoresByDoc(parts: readonly Matches[]): Map<number, number[]> {
  const byDoc = new Map<number, number[]>();
  for (const { docs, scores } of parts) {
    docs.forEach((doc, place) => {
      const known = byDoc.get(doc);
      if (known) known.push(scores[place]);
      else byDoc.set(doc, [scores[place]]);
    });
  }
  return byDoc;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
