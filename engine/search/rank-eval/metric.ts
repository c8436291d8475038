import { illegalArgument } from '../../errors.js';
import type { ObjectReader } from '../../json/object-reader.js';
import type { JsonObject } from '../../json/value.js';

export interface Evaluation {
  score: number;
  details: JsonObject;
}

export interface Metric {
  /** How many hits it looks at. */
  k: number;
  /** `ratings` has one entry for each hit, `undefined` where it is not rated. `known` is every rating of the request. */
  evaluate(ratings: readonly (number | undefined)[], known: readonly number[]): Evaluation;
}

export function readWindow(reader: ObjectReader): number {
  const k = reader.integer('k') ?? 10;
  if (k <= 0) throw illegalArgument('Window size k must be positive.');
  return k;
}

/** Gives the test whether a rating counts as relevant. */
export function readRelevance(reader: ObjectReader): (rating: number | undefined) => boolean {
  const threshold = reader.integer('relevant_rating_threshold') ?? 1;
  if (threshold < 0) throw illegalArgument('Relevant rating threshold for precision must be positive integer.');
  return (rating) => rating !== undefined && rating >= threshold;
}
