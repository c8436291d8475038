// Runs the aggregations of one `aggs` object: on a shard, and in the reduction with the pipelines among them.
import { DROPS_SUBS_OF_UNMAPPED, HAS_DOC_COUNT_FIELD } from '../dialects/traits/aggregations.js';
import { EngineError } from '../errors.js';
import type { ShardContext } from '../store/shard-context.js';
import {
  type Aggregation,
  type BindContext,
  type BucketDocuments,
  type Collector,
  type Level,
  NO_DOCUMENTS,
  type Named,
  type PartialBucket,
  type ReduceContext,
  type SubCollector,
} from './aggregation.js';
import { inDependencyOrder } from './pipelines/validation.js';
import { AggregationProfile } from './profile.js';
import type { Result, Results } from './results.js';

/** A document of pre-aggregated data counts as often as its `_doc_count` says. */
export function countDocuments({ docs }: BucketDocuments, { node, reader }: ShardContext): number {
  if (!node.dialect.get(HAS_DOC_COUNT_FIELD)) return docs.length;
  const weightOf = (doc: number): number => Number(reader.indexed(doc).fields.get('_doc_count')?.values?.[0] ?? 1);
  return docs.reduce((count, doc) => count + weightOf(doc), 0);
}

export function bindLevel(
  level: Level,
  outer: Omit<BindContext, 'bindSubs'>,
  profiles?: AggregationProfile[],
): SubCollector {
  const collectors = level.aggregations.map((named) => {
    const profile = profiles && new AggregationProfile(named);
    const bind = (): Collector<unknown> =>
      named.definition.bind({
        ...outer,
        bindSubs: (scope) => bindLevel(named.subs, { ...outer, ...scope }, profile?.children),
      });
    if (!profile) return bind();
    profiles.push(profile);
    return profile.measure(bind);
  });
  const collectAll = (documents: BucketDocuments): PartialBucket => ({
    docCount: countDocuments(documents, outer.shard),
    subs: collectors.map((collect) => collect(documents)),
    rewritten: outer.rewritten,
  });
  return Object.assign(collectAll, {
    only: (index: number, documents: BucketDocuments) => collectors[index](documents),
  });
}

/** The empty bucket of an aggregation whose field the index lacks. The older eras leave out its sub-aggregations. */
export function bindUnmapped({ shard, bindSubs }: BindContext): () => PartialBucket {
  const bucket = shard.node.dialect.get(DROPS_SUBS_OF_UNMAPPED) ? { docCount: 0, subs: [] } : bindSubs()(NO_DOCUMENTS);
  return () => bucket;
}

export function reduceNamed(named: Named<Aggregation>, partials: readonly unknown[], context: ReduceContext): Result {
  const result = named.definition.reduce(partials, context);
  result.meta = named.meta;
  if (!context.runsPipelines) return result;
  for (const { definition: pipeline, meta, name } of inDependencyOrder(named.subs)) {
    if (pipeline.position === 'sibling') {
      const holders = result.kind === 'buckets' ? result.buckets : result.kind === 'bucket' ? [result] : [];
      for (const { subs } of holders) subs.set(name, { ...pipeline.compute(subs), meta });
    } else if (result.kind === 'buckets') {
      pipeline.apply(result, meta);
    } else {
      throw new EngineError(500, 'class_cast_exception', `[${named.name}] is no multi-bucket aggregation`);
    }
  }
  return result;
}

/** The sub-aggregations of one bucket, from all that the shards know of it. */
export function reduceSubs(level: Level, parts: readonly PartialBucket[], context: ReduceContext): Results {
  const complete = parts.filter(({ subs }) => subs.length > 0);
  if (complete.length === 0) return new Map();
  return new Map(
    level.aggregations.map((named, index) => {
      const partials = complete.map(({ subs }) => subs[index]);
      const result = reduceNamed(named, partials, context);
      if (complete[0].rewritten?.includes(named)) result.meta ??= {};
      return [named.name, result];
    }),
  );
}

export function totalDocCount(parts: readonly { docCount: number }[]): number {
  return parts.reduce((sum, { docCount }) => sum + docCount, 0);
}

export function reduceBucket(
  level: Level,
  parts: readonly PartialBucket[],
  context: ReduceContext,
): { docCount: number; subs: Results } {
  return { docCount: totalDocCount(parts), subs: reduceSubs(level, parts, context) };
}
