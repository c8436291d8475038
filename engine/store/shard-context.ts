import type { Node } from '../node/node.js';
import type { Index } from './index.js';
import type { ShardReader } from './reader.js';

/** One shard under one request: what queries, sorts, aggregations and scripts work against. */
export interface ShardContext {
  readonly node: Node;
  readonly index: Index;
  readonly shardId: number;
  readonly reader: ShardReader;
  /** The readers whose term statistics count: this one, or under `dfs_query_then_fetch` all that are searched. */
  readonly statisticsReaders: readonly ShardReader[];
  /** What a search for neighbours needs to know of the request. `admits` is the filter of an alias. */
  readonly search?: { size: number; isOnlyShard: boolean; shardIndex: number; admits?(doc: number): boolean };
  /** A query that names an unmapped field is an error, as it is for one that a percolator field stores. */
  readonly refusesUnmappedFields?: boolean;
  /** The hits may be nested objects, whose fields need no `nested` option in a sort. */
  readonly sortsNestedObjects?: boolean;
  /** Percolated documents are scored with Lucene's own BM25, whatever the mapping says. */
  readonly scoresAsPlainLucene?: boolean;
}
