/** What a response has that the real server only estimates, so that no engine can know its answer. */
export interface Approximation {
  /** Completes "the bundled engine does not support …". */
  readonly cause: string;
  /** The keys whose numbers are the exact ones, where the server's are near them. */
  readonly digits: readonly string[];
  /** The parts, such as `hits.hits`, in which the server may have other items or another order. `''` is the whole. */
  readonly parts: readonly string[];
}

export const APPROXIMATION_HEADER = 'x-docproof-approximate';

export const SCORE_KEYS = ['_score', 'max_score', '_explanation'];

export function joinApproximations(first: Approximation | undefined, second: Approximation): Approximation {
  if (!first) return second;
  const both = (key: 'digits' | 'parts'): string[] => [...new Set([...first[key], ...second[key]])];
  return { cause: first.cause, digits: both('digits'), parts: both('parts') };
}
