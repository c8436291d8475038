import { FETCH_LIMITS } from '../dialects/traits/search.js';
import { illegalArgument } from '../errors.js';
import { TokenReader } from '../json/token-reader.js';
import { type Json, type JsonObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import type { ShardContext } from '../store/shard-context.js';
import { unknownKey } from './errors.js';
import { type HitFetcher, createHitFetcher } from './fetch/hit-fetcher.js';
import { DEFAULT_INNER_PAGE_SIZE } from './fetch/inner-hits.js';
import { bestScore, hitsSection } from './hits-section.js';
import { checkLimit, pageOf } from './phases/limits.js';
import { parseQuery } from './queries/parse.js';
import type { Binding, InnerHitsDefinition, Matches, Query } from './query.js';
import { type HitOptions, readHitOptions } from './request/hit-options.js';
import { type Rescorer, Rescoring } from './rescore.js';
import { Ranking, mergeRanked } from './sort/ranking.js';

/** Some documents of one shard, root or nested. */
export interface ShardMatches {
  readonly shard: ShardContext;
  readonly matches: Matches;
  /** The search's own query, for highlighting and `explain`. */
  readonly query?: Query;
}

export interface TopHits {
  /** Throws what the server finds wrong with the options on a shard, whether or not it has documents. */
  check(shard: ShardContext, query?: Query): void;
  /** Sorts and fetches the documents. Gives the `hits` object: `total`, `max_score` and `hits`. */
  collect(shards: readonly ShardMatches[], options?: { totalHitsAsInt?: boolean }): JsonObject;
}

/** What `top_hits` takes over from the search around it. */
interface EnclosingSearch {
  binding: Binding;
  innerHits: readonly InnerHitsDefinition[];
  rescorers: readonly Rescorer[];
}

/** By their queries, which are all that aggregations hand on. */
export function enclosingSearches(): WeakMap<Query, EnclosingSearch> {
  return new WeakMap();
}

interface BoundShard {
  ranking: Ranking;
  rescoring: Rescoring;
  fetch: HitFetcher;
}

function bindShard(options: HitOptions, name: string, shard: ShardContext, given: Query | undefined): BoundShard {
  const { from, size } = pageOf(options, DEFAULT_INNER_PAGE_SIZE);
  if (shard.node.dialect.get(FETCH_LIMITS)) {
    checkLimit(
      shard,
      'max_inner_result_window',
      from + size,
      (limit) =>
        `Top hits result window is too large, the top hits aggregator [${name}]'s from + size must be less than or equal to: [${limit}] but was [${from + size}].`,
    );
  }
  const query = given ?? parseQuery({ match_all: {} }, shard.node).bind(shard);
  const search = shard.node.state(enclosingSearches).get(query);
  const ranking = new Ranking(options.sort, { ...shard, sortsNestedObjects: true });
  const fetch = createHitFetcher(options, {
    shard,
    binding: search?.binding ?? { query, named: new Map(), percolations: [], hitFields: () => ({}) },
    innerHits: search?.innerHits ?? [],
    explain: (doc) => query.rewrite().explain(shard.reader.rootOf(doc), 1),
    ranking,
  });
  return { ranking, fetch, rescoring: new Rescoring(ranking.byRelevance ? (search?.rescorers ?? []) : [], shard) };
}

/** Reads the body of a `top_hits` aggregation. */
export function parseTopHits(body: Json, name: string, node: Node): TopHits {
  const reader = new TokenReader(body, name, (key, _token, value) => unknownKey(key, value));
  const options = readHitOptions(reader, node);
  reader.finish();
  for (const key of ['from', 'size'] as const) {
    const value = options[key] ?? 0;
    if (value < 0) throw illegalArgument(`[${key}] must be greater than or equal to 0. Found [${value}] in [${name}]`);
  }
  const { from, size } = pageOf(options, DEFAULT_INNER_PAGE_SIZE);
  // Each bucket collects on its own, and all share the work of binding.
  const boundShards = new Map<ShardContext, BoundShard>();
  const bound = (shard: ShardContext, query?: Query): BoundShard => {
    const known = boundShards.get(shard) ?? bindShard(options, name, shard, query);
    boundShards.set(shard, known);
    return known;
  };

  return {
    check: bound,
    collect(shards, { totalHitsAsInt } = {}) {
      const tops = shards.map(({ shard, matches, query }) => {
        const { ranking, rescoring, fetch } = bound(shard, query);
        const ranked = rescoring.apply(ranking.top(matches, Math.max(from + size, rescoring.windowSize)));
        const scores = rescoring.windowSize > 0 ? ranked.map(({ score }) => score) : matches.scores;
        const maxScore = ranking.byRelevance || options.trackScores ? bestScore(scores) : NaN;
        return { ranking, fetch, maxScore, ranked };
      });
      const total = shards.reduce((sum, { matches }) => sum + matches.docs.length, 0);
      const hits = mergeRanked(tops).slice(from, from + size);
      const summary = { total, maxScore: bestScore(tops.map((top) => top.maxScore)), totalHitsAsInt };
      return hitsSection(
        node,
        summary,
        hits.map((hit) => hit.from.fetch(hit)),
      );
    },
  };
}
