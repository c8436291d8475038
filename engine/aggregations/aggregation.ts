/*
 * An aggregation works in two phases, as on the real server. On each shard it is bound to the mapping and collects
 * the documents of a bucket into a partial result. The partial results of all shards are then reduced to one.
 */
import { type Json, type JsonObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import type { Matches, ParsedQuery, Query } from '../search/query.js';
import type { ShardContext } from '../store/shard-context.js';
import type { BucketLimit } from './bucket-limit.js';
import type { Result, Results } from './results.js';

/** The documents of one bucket on one shard. */
export interface BucketDocuments extends Matches {
  /** The bucket only fills a gap, so nothing below it looks at the index, not even for `min_doc_count: 0`. */
  readonly isFiller?: boolean;
}

/** For a gap in a histogram. */
export const NO_DOCUMENTS: BucketDocuments = { docs: [], scores: [], isFiller: true };
/** For a term that only `min_doc_count: 0` brings in. */
export const NO_MATCHES: BucketDocuments = { ...NO_DOCUMENTS };

export interface ShardSearch {
  readonly shard: ShardContext;
  /** The root documents that match the query, with their scores: after `min_score`, before `post_filter`. */
  readonly matches: Matches;
  /** The search's query, for the explanations and highlights of `top_hits`. */
  readonly query?: Query;
  /** How many shards the request searches. */
  readonly shardCount: number;
  /** Asks for `ShardAggregations.profiles`. */
  readonly profile?: boolean;
}

export interface ResponseOptions {
  typedKeys?: boolean;
  /** `rest_total_hits_as_int`. */
  totalHitsAsInt?: boolean;
}

export interface Collector<Partial> {
  (documents: BucketDocuments): Partial;
  /** The class that `profile` names, where the type alone does not tell it. */
  aggregatorName?: string;
}

/** The partial results of a bucket's sub-aggregations, in the order of their definition. */
export type SubPartials = readonly unknown[];

/** What one shard knows of a bucket. */
export interface PartialBucket {
  docCount: number;
  subs: SubPartials;
  /** The aggregations whose queries the shard has simplified. */
  rewritten?: readonly Named<Aggregation>[];
}

export interface SubCollector {
  (documents: BucketDocuments): PartialBucket;
  /** Collects one sub-aggregation alone, to order by it. */
  only(index: number, documents: BucketDocuments): unknown;
}

export interface BindContext extends ShardSearch {
  /** The nested objects that the documents are, if they are not roots. */
  readonly nestedPath?: string;
  readonly rewritten: PartialBucket['rewritten'];
  readonly limit: BucketLimit;
  bindSubs(scope?: { nestedPath: string | undefined }): SubCollector;
}

export interface ReduceContext {
  readonly node: Node;
  readonly options: ResponseOptions;
  readonly limit: BucketLimit;
  /** False while a value is only reduced to order buckets by. */
  readonly runsPipelines: boolean;
}

export interface Aggregation<Partial = unknown> {
  /** What a `buckets_path` or an `order` finds here. */
  readonly shape: 'single-value' | 'multi-value' | 'opaque' | 'single-bucket' | 'multi-bucket';
  /** Of a multi-value metric: whether buckets can be ordered by this value. */
  hasMetric?(name: string): boolean;
  /** Of a histogram: whether it leaves out sparse buckets, which pipelines over a series cannot bear. */
  readonly series?: { hasGaps: boolean };
  readonly visitsAllShards?: boolean;
  /** Has buckets, and yet takes no sub-aggregations. */
  readonly refusesSubs?: boolean;
  /** The queries among its options. */
  readonly queries?: readonly ParsedQuery[];
  bind(context: BindContext): Collector<Partial>;
  reduce(partials: readonly Partial[], context: ReduceContext): Result;
}

/** The aggregations and pipelines that stand side by side in one `aggs` object. */
export interface Level {
  readonly aggregations: readonly Named<Aggregation>[];
  readonly pipelines: readonly Named<Pipeline>[];
}

export interface Named<T> {
  readonly name: string;
  readonly type: string;
  readonly meta?: Json;
  readonly definition: T;
  readonly subs: Level;
}

/** Where a definition stands in the request. */
export interface Site {
  readonly name: string;
  readonly type: string;
  readonly node: Node;
  /** The aggregations around it, innermost first. */
  readonly ancestors: readonly { name: string; type: string; body: JsonObject }[];
  /** Not complete before the parser has returned. */
  readonly subs: Level;
}

interface PipelineBase {
  readonly paths: readonly string[];
  validate?(parent: Aggregation | undefined, siblings: Level): void;
}

/** Adds one result beside the aggregation that it reads. */
export interface SiblingPipeline extends PipelineBase {
  readonly position: 'sibling';
  compute(siblings: Results): Result;
}

/** Changes the buckets of the aggregation that it stands in. */
export interface ParentPipeline extends PipelineBase {
  readonly position: 'parent';
  apply(parent: Extract<Result, { kind: 'buckets' }>, meta: Json | undefined): void;
}

export type Pipeline = SiblingPipeline | ParentPipeline;

export type Parser<T> = (body: Json, site: Site) => T;
