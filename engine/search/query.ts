import type { Json } from '../json/value.js';
import type { Node } from '../node/node.js';
import type { Index } from '../store/index.js';
import type { ShardReader } from '../store/reader.js';

/** The live documents of one shard that match, ascending. `scores[i]` is the 32-bit score of `docs[i]`. */
export interface Matches {
  readonly docs: readonly number[];
  readonly scores: readonly number[];
}

export interface Explanation {
  match: boolean;
  value: number;
  description: string;
  details: Explanation[];
}

/** One shard under one request: what queries, sorts, aggregations and scripts work against. */
export interface ShardContext {
  readonly node: Node;
  readonly index: Index;
  readonly shardId: number;
  readonly reader: ShardReader;
  /** The readers whose term statistics count: this one, or under `dfs_query_then_fetch` all that are searched. */
  readonly statisticsReaders: readonly ShardReader[];
}

/** A query bound to a shard's mapping and terms, as Lucene would run it. */
export interface Query {
  /** Nested objects match too: the caller keeps the level that it wants. `boost` multiplies down from the parents. */
  matches(boost: number): Matches;
  explain(doc: number, boost: number): Explanation;
  /** Lucene's notation, as `_validate` and `profile` print it. */
  toString(): string;
}

/** A query of the DSL, checked for syntax and not yet tied to an index. */
export interface ParsedQuery {
  readonly source: Json;
  bind(shard: ShardContext): Query;
}
