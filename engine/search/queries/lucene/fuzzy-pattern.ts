import { SIMPLIFIES_BOOLEANS_FURTHER } from '../../../dialects/traits/queries.js';
import { illegalArgument } from '../../../errors.js';
import type { Node } from '../../../node/node.js';
import type { TermPattern } from './multi-term-query.js';

export interface FuzzyOptions {
  maxEdits: number;
  prefixLength: number;
  /** Swapping two neighbours is one edit, and not two. */
  transpositions: boolean;
}

/** The edit distance, where it is at most `limit`, and else `limit + 1`. */
function editDistance(
  left: readonly string[],
  right: readonly string[],
  limit: number,
  transpositions: boolean,
): number {
  function from(leftAt: number, rightAt: number, edits: number): number {
    while (leftAt < left.length && left[leftAt] === right[rightAt]) [leftAt, rightAt] = [leftAt + 1, rightAt + 1];
    const [leftRest, rightRest] = [left.length - leftAt, right.length - rightAt];
    if (leftRest === 0 || rightRest === 0) return Math.min(limit + 1, edits + leftRest + rightRest);
    if (edits + Math.max(1, Math.abs(leftRest - rightRest)) > limit) return limit + 1;
    const swapped = transpositions && left[leftAt] === right[rightAt + 1] && left[leftAt + 1] === right[rightAt];
    return Math.min(
      from(leftAt + 1, rightAt + 1, edits + 1),
      from(leftAt + 1, rightAt, edits + 1),
      from(leftAt, rightAt + 1, edits + 1),
      swapped ? from(leftAt + 2, rightAt + 2, edits + 1) : Infinity,
    );
  }
  return from(0, 0, 0);
}

export function fuzzyPattern(
  node: Node,
  field: string,
  text: string,
  { maxEdits, prefixLength, transpositions }: FuzzyOptions,
): TermPattern {
  if (maxEdits < 0) throw illegalArgument('maxEdits must be between 0 and 2');
  if (prefixLength < 0) throw illegalArgument('prefixLength cannot be negative.');
  const chars = [...text];
  const prefix = chars.slice(0, prefixLength).join('');
  const isAllPrefix = prefixLength >= text.length && !node.dialect.get(SIMPLIFIES_BOOLEANS_FURTHER);
  const limit = isAllPrefix ? 0 : maxEdits;
  const editsTo = (term: string): number => editDistance(chars, [...term], limit, transpositions);
  const weigh = (term: string): number =>
    term === text ? 1 : Math.fround(1 - Math.fround(editsTo(term) / Math.min(chars.length, [...term].length)));

  const accepts = (term: string): boolean => term.startsWith(prefix) && editsTo(term) <= limit;
  return { luceneName: 'FuzzyQuery', field, text: `${text}~${maxEdits}`, prefix, accepts, weigh };
}
