import { countSearch } from '../../cluster/stats/search-activity.js';
import type { JsonObject } from '../../json/value.js';
import type { RankedDoc } from '../sort/ranking.js';
import type { ShardResult } from './query-phase.js';
import type { ShardOutcomes } from './shard-failures.js';

export type MergedHit = RankedDoc & { from: ShardResult };

/** Fetches a page shard by shard. The hits of a shard that fails are left out. */
export function runFetchPhase(
  page: readonly MergedHit[],
  results: readonly ShardResult[],
  outcomes: ShardOutcomes,
  stats: readonly string[],
): Map<MergedHit, JsonObject> {
  // A search of one shard fetches in its query phase, even if it has found nothing.
  const isSingle = results.length + outcomes.failures.length === 1;
  const involved = results.filter((result) => isSingle || page.some(({ from }) => from === result));
  const fetched = outcomes.run(isSingle ? 'query' : 'fetch', involved, (result) => {
    countSearch(result.context.node, result.target.shard, 'fetch', stats);
    return page.filter(({ from }) => from === result).map((hit) => [hit, result.fetcher(hit)] as const);
  });
  const byHit = new Map(fetched.flat());
  return new Map(page.filter((hit) => byHit.has(hit)).map((hit) => [hit, byHit.get(hit) as JsonObject]));
}
