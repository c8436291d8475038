import { unsupported } from '../errors.js';
import type { Json, JsonObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import type { Matches, Query, ShardContext } from '../search/query.js';

/** What one shard contributes. Only `reduce` looks inside. */
export interface ShardAggregations {
  readonly results: readonly unknown[];
}

export interface ShardSearch {
  readonly shard: ShardContext;
  /** The root documents that match the query, with their scores: after `min_score`, before `post_filter`. */
  readonly matches: Matches;
  /** The search's query, for the explanations and highlights of `top_hits`. */
  readonly query?: Query;
  /** How many shards the request searches. */
  readonly shardCount: number;
}

export interface ResponseOptions {
  typedKeys?: boolean;
  /** `rest_total_hits_as_int`. */
  totalHitsAsInt?: boolean;
}

/** The `aggs` of a search request, checked for syntax and not yet tied to an index. */
export interface ParsedAggregations {
  /** A `global` aggregation, or terms with `min_doc_count: 0`, needs even the shards that cannot match. */
  readonly visitsAllShards: boolean;
  /** The query phase on one shard. An `EngineError` from here is a shard failure. */
  collect(search: ShardSearch): ShardAggregations;
  /** The value of `aggregations` in the response, from the shards that succeeded (at least one), in shard order. */
  reduce(shards: readonly ShardAggregations[], options?: ResponseOptions): JsonObject;
}

export function parseAggregations(_json: Json, _node: Node): ParsedAggregations {
  throw unsupported('aggregations');
}
