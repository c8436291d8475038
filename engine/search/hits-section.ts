import { TOTAL_IS_OBJECT } from '../dialects/traits/search.js';
import { jsonFloat } from '../java/numbers.js';
import type { Json, JsonObject } from '../json/value.js';
import type { Node } from '../node/node.js';

export interface HitsSummary {
  total: number;
  /** NaN is written as null. */
  maxScore: number;
  /** Up to where the total is exact. `false` leaves it out. */
  trackTotalHits?: number | false;
  totalHitsAsInt?: boolean;
}

export function scoreJson(score: number): Json {
  return Number.isNaN(score) ? null : jsonFloat(score);
}

/** The greatest of the shards' best scores, or NaN if none has one. */
export function bestScore(scores: readonly number[]): number {
  const known = scores.filter((score) => !Number.isNaN(score));
  return known.length === 0 ? NaN : known.reduce((best, score) => Math.max(best, score));
}

function totalJson({ total, trackTotalHits = Infinity, totalHitsAsInt }: HitsSummary, node: Node): Json | undefined {
  if (totalHitsAsInt || !node.dialect.get(TOTAL_IS_OBJECT)) return trackTotalHits === false ? -1 : total;
  if (trackTotalHits === false) return undefined;
  return { value: Math.min(total, trackTotalHits), relation: total > trackTotalHits ? 'gte' : 'eq' };
}

/** The `hits` object of a search, of inner hits or of `top_hits`. */
export function hitsSection(node: Node, summary: HitsSummary, hits: JsonObject[]): JsonObject {
  return { total: totalJson(summary, node), max_score: scoreJson(summary.maxScore), hits };
}
