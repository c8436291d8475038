import { isUtf8 } from 'node:buffer';
import { SEVERAL_TYPES } from '../../../dialects/traits/mapping.js';
import { EngineError } from '../../../errors.js';
import type { Postings } from '../../../store/reader.js';
import type { ShardContext } from '../../../store/shard-context.js';
import { compareCodePoints } from '../../../store/value-order.js';
import { idTerm } from '../../scroll/slice-hash.js';
import { placeOf, sum, union } from './doc-sets.js';

export function positionsIn(postings: Postings | undefined, doc: number): readonly number[] {
  return postings?.positions[placeOf(postings.docs, doc)] ?? [];
}

/** The live documents that have any of the terms. */
export function termDocs({ reader }: ShardContext, field: string, terms: readonly string[]): readonly number[] {
  return union(terms.map((term) => reader.postings(field, term)?.docs ?? [])).filter((doc) => reader.isLive(doc));
}

/** An upper bound for the number of those documents, without finding them. */
export function termsCost({ reader }: ShardContext, field: string, terms: readonly string[]): number {
  return sum(terms.map((term) => reader.postings(field, term)?.docs.length ?? 0));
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

export function missingPositions(detail: string): EngineError {
  return new EngineError(500, 'illegal_state_exception', detail);
}

/** A term as Lucene prints it. Since 6.0 an id is kept packed, and shows as its bytes unless they happen to be text. */
export function printedTerm({ node }: ShardContext, field: string, term: string): string {
  if (field !== '_id' || node.dialect.get(SEVERAL_TYPES)) return term;
  const bytes = Buffer.from(idTerm(term));
  return isUtf8(bytes) ? bytes.toString() : `[${[...bytes].map((byte) => byte.toString(16)).join(' ')}]`;
}
