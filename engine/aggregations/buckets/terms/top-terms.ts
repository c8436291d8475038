// Each shard returns its best terms only, so the counts have an error, which the response bounds.
import { MISTAKES_COUNT_ERROR_OF_ONE } from '../../../dialects/traits/opensearch.js';
import { parseError } from '../../../errors.js';
import type { BindContext, BucketDocuments, Collector, PartialBucket, ReduceContext, Site } from '../../aggregation.js';
import { countDocuments, reduceBucket, totalDocCount } from '../../level.js';
import type { Options } from '../../options.js';
import type { Bucket, BucketsResult } from '../../results.js';
import { mergeByKey } from '../grouping.js';
import { BY_COUNT, BucketOrder } from '../order.js';
import { type Thresholds, oversampled, readThresholds } from './thresholds.js';

const UNKNOWN_ERROR = -1;

export interface ShardTerms<Key> {
  buckets: (PartialBucket & { key: Key })[];
  otherDocCount: number;
  /** The most documents that a term which is not among `buckets` can have on this shard. */
  error: number;
}

export interface TermKeys<Key> {
  compare(left: Key, right: Key): number;
  /** Equal for equal keys. */
  identify(key: Key): unknown;
}

function sumOfErrors(parts: readonly { error: number }[]): number {
  return parts.reduce((sum, { error }) => sum + error, 0);
}

/**
 * A shard that returned a term adds nothing to that term's error. The server subtracts those shards' errors as
 * negative numbers, and takes an error of 1 for its mark of an unknown one, which ends the sum.
 */
function errorsRuledOut(parts: readonly { error: number }[], { node }: ReduceContext): number {
  return parts.some(({ error }) => error === 1) && node.dialect.get(MISTAKES_COUNT_ERROR_OF_ONE)
    ? 1
    : sumOfErrors(parts);
}

export class TopTerms<Key> {
  readonly thresholds: Thresholds;
  readonly order: BucketOrder;
  private readonly showsErrors: boolean;

  constructor(
    options: Options,
    private readonly site: Site,
    private readonly keys: TermKeys<Key>,
  ) {
    this.thresholds = readThresholds(options, site.name, 1);
    this.order = BucketOrder.read(options, site, BY_COUNT);
    this.showsErrors = options.boolean('show_term_doc_count_error') ?? false;
    const mode = options.text('collect_mode');
    if (mode !== undefined && mode !== 'depth_first' && mode !== 'breadth_first') {
      options.fail('collect_mode', parseError(`no [collect_mode] found for value [${mode}]`));
    }
  }

  bind(
    context: BindContext,
    group: (documents: BucketDocuments) => Iterable<[Key, BucketDocuments]>,
  ): Collector<ShardTerms<Key>> {
    const { order, thresholds } = this;
    const { size, shardMinDocCount } = thresholds;
    const shardSize = Math.max(size, thresholds.shardSize ?? (order.isByKey ? size : oversampled(size, context)));
    const collect = context.bindSubs();
    order.validate();
    return (documents) => {
      const candidates = [...group(documents)].map(([key, own]) => ({
        key,
        own,
        docCount: countDocuments(own, context.shard),
        subPartials: (index: number) => [collect.only(index, own)],
      }));
      const eligible = candidates.filter(({ docCount }) => docCount >= shardMinDocCount);
      const best = order.sort(eligible, this.keys.compare, true).slice(0, shardSize);
      const buckets = best.map(({ key, own }) => {
        context.limit.add();
        return { key, ...collect(own) };
      });
      const isComplete = best.length < shardSize || order.isByKey;
      const error = isComplete ? 0 : order.isByCountDescending ? best[best.length - 1].docCount : UNKNOWN_ERROR;
      return { buckets, error, otherDocCount: totalDocCount(candidates) - totalDocCount(best) };
    };
  }

  reduce(
    shards: readonly ShardTerms<Key>[],
    context: ReduceContext,
    describe: (key: Key) => Pick<Bucket, 'key' | 'keyText' | 'fields'>,
  ): Pick<BucketsResult, 'buckets' | 'fields'> {
    const isBounded = shards.every(({ error }) => error !== UNKNOWN_ERROR);
    const everyPart = shards.flatMap(({ buckets, error }) => buckets.map((bucket) => ({ ...bucket, error })));
    const candidates = [...mergeByKey(everyPart, ({ key }) => this.keys.identify(key)).values()]
      .map((parts) => ({
        key: parts[0].key,
        parts,
        docCount: totalDocCount(parts),
        subPartials: (index: number) => parts.map(({ subs }) => subs[index]),
      }))
      .filter(({ docCount }) => docCount >= this.thresholds.minDocCount);
    const best = this.order.sort(candidates, this.keys.compare).slice(0, this.thresholds.size);
    const buckets = best.map(({ key, parts }) => {
      context.limit.add();
      const described = describe(key);
      const error = isBounded ? sumOfErrors(shards) - errorsRuledOut(parts, context) : UNKNOWN_ERROR;
      const fields = { ...described.fields, doc_count_error_upper_bound: this.showsErrors ? error : undefined };
      return { ...described, fields, ...reduceBucket(this.site.subs, parts, context) };
    });
    const leftOnShards = shards.reduce((sum, { otherDocCount }) => sum + otherDocCount, 0);
    const fields = {
      doc_count_error_upper_bound: !isBounded ? UNKNOWN_ERROR : shards.length === 1 ? 0 : sumOfErrors(shards),
      sum_other_doc_count: leftOnShards + totalDocCount(candidates) - totalDocCount(best),
    };
    return { buckets, fields };
  }
}
