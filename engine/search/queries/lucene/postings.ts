import type { Postings } from '../../../store/reader.js';
import { compareCodePoints } from '../../../store/value-order.js';
import type { ShardContext } from '../../query.js';
import { placeOf, union } from './doc-sets.js';

export function positionsIn(postings: Postings | undefined, doc: number): readonly number[] {
  return postings?.positions[placeOf(postings.docs, doc)] ?? [];
}

/** The live documents that have any of the terms. */
export function termDocs({ reader }: ShardContext, field: string, terms: readonly string[]): readonly number[] {
  return union(terms.map((term) => reader.postings(field, term)?.docs ?? [])).filter((doc) => reader.isLive(doc));
}

/** The terms of a field that start with `prefix`, in order. */
export function termsWithPrefix({ reader }: ShardContext, field: string, prefix: string): readonly string[] {
  const terms = reader.terms(field);
  let [start, high] = [0, terms.length];
  while (start < high) {
    const middle = (start + high) >> 1;
    if (compareCodePoints(terms[middle], prefix) < 0) start = middle + 1;
    else high = middle;
  }
  let end = start;
  while (end < terms.length && terms[end].startsWith(prefix)) end++;
  return terms.slice(start, end);
}
