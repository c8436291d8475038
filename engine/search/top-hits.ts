import { unsupported } from '../errors.js';
import type { Json, JsonObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import type { Matches, Query, ShardContext } from './query.js';

/** Some documents of one shard, root or nested. */
export interface ShardMatches {
  readonly shard: ShardContext;
  readonly matches: Matches;
  /** The search's own query, for highlighting, `explain` and named queries. */
  readonly query?: Query;
}

export interface TopHits {
  /** Sorts and fetches the documents. Gives the `hits` object: `total`, `max_score` and `hits`. */
  collect(shards: readonly ShardMatches[], options?: { totalHitsAsInt?: boolean }): JsonObject;
}

/** Reads the body of a `top_hits` aggregation. */
export function parseTopHits(_body: Json, _name: string, _node: Node): TopHits {
  throw unsupported('top_hits');
}
