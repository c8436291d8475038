// The `order` of terms and histograms: by key, by count, or by a value of a sub-aggregation.
import {
  DEPRECATES_OLD_ORDER_KEYS,
  HAS_LEGACY_OPTIONS,
  HAS_OLD_ORDER_KEYS,
  MERGED_ORDER_RANKS_NAN_HIGHEST,
} from '../../dialects/traits/aggregations.js';
import { parsingError } from '../../errors.js';
import { moveTo, moveToEnd } from '../../json/cursor.js';
import { tokenName } from '../../json/object-reader.js';
import { type Json, entriesOf, isObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import type { Level, ReduceContext, Site } from '../aggregation.js';
import { BucketLimit } from '../bucket-limit.js';
import { executionError } from '../errors.js';
import { reduceNamed } from '../level.js';
import type { Options } from '../options.js';
import { validateOrderPath, valueAtOrderPath } from './order-path.js';

export interface Criterion {
  /** `_key`, `_count` or a path. */
  by: string;
  descending: boolean;
}

export interface Orderable<Key> {
  key: Key;
  docCount: number;
  /** The partial results of one of its sub-aggregations. */
  subPartials(index: number): readonly unknown[];
}

export const BY_KEY: Criterion = { by: '_key', descending: false };
export const BY_COUNT: Criterion = { by: '_count', descending: true };

function parseCriterion(json: Json, node: Node): Criterion {
  const entries = isObject(json) ? entriesOf(json) : [];
  for (const [key, direction] of entries) {
    moveTo(json, key);
    if (typeof direction !== 'string') throw parsingError(`Unexpected token [${tokenName(direction)}] for [order]`);
    if (!/^(asc|desc)$/i.test(direction)) throw parsingError(`Unknown order direction [${direction}]`);
  }
  moveToEnd(json);
  const last = entries.at(-1);
  if (!last) throw parsingError('Must specify at least one field for [order]');
  const [by, direction] = last;
  const isOldName = (by === '_term' || by === '_time') && node.dialect.get(HAS_OLD_ORDER_KEYS);

  if (isOldName && node.dialect.get(DEPRECATES_OLD_ORDER_KEYS)) {
    node.deprecate(`Deprecated aggregation order key [${by}] used, replaced by [_key]`);
  }
  return { by: isOldName ? '_key' : by, descending: String(direction).toLowerCase() === 'desc' };
}

/** A value that is not a number comes last in either direction. */
function compareMetrics(left: number, right: number, descending: boolean): number {
  if (Number.isNaN(left) || Number.isNaN(right)) return Number(Number.isNaN(left)) - Number(Number.isNaN(right));
  if (left === right) return 0;
  return left < right === descending ? 1 : -1;
}

export class BucketOrder {
  private constructor(
    private readonly criteria: readonly Criterion[],
    private readonly subs: Level,
    private readonly node: Node,
  ) {}

  static read(options: Options, site: Site, fallback: Criterion): BucketOrder {
    const given = options.objects('order', (item) => parseCriterion(item, site.node));
    const hasKey = [options.raw('order')].flat().some((item) => isObject(item) && item._key !== undefined);
    if (hasKey && site.type === 'terms' && options.knows(HAS_LEGACY_OPTIONS))
      throw executionError('Invalid term-aggregator order path [_key]. Unknown aggregation [_key]');
    if (given?.length === 0) options.fail('order', 'Must specify at least one field for [order]');
    return new BucketOrder([...(given ?? [fallback]), BY_KEY], site.subs, site.node);
  }

  get isByKey(): boolean {
    return this.criteria[0].by === '_key';
  }

  get isByCountDescending(): boolean {
    return this.criteria[0].by === '_count' && this.criteria[0].descending;
  }

  validate(): void {
    for (const { by } of this.criteria)
      if (by !== '_key' && by !== '_count') validateOrderPath(by, this.subs, this.node);
  }

  sort<Key, T extends Orderable<Key>>(
    buckets: readonly T[],
    compareKeys: (left: Key, right: Key) => number,
    isOnShard = false,
  ): T[] {
    const isNaNHighest = !isOnShard && this.node.dialect.get(MERGED_ORDER_RANKS_NAN_HIGHEST);
    const measured = buckets.map((bucket) => ({
      bucket,
      values: this.criteria
        .map(({ by }) => this.measure(bucket, by))
        .map((value) => (isNaNHighest && Number.isNaN(value) ? Infinity : value)),
    }));
    measured.sort((left, right) => {
      for (const [at, { by, descending }] of this.criteria.entries()) {
        const order =
          by === '_key'
            ? compareKeys(left.bucket.key, right.bucket.key) * (descending ? -1 : 1)
            : compareMetrics(left.values[at], right.values[at], descending);
        if (order !== 0) return order;
      }
      return 0;
    });
    return measured.map(({ bucket }) => bucket);
  }

  private measure(bucket: Orderable<unknown>, by: string): number {
    if (by === '_key' || by === '_count') return bucket.docCount;
    const trial: ReduceContext = { node: this.node, options: {}, limit: new BucketLimit(), runsPipelines: false };
    return valueAtOrderPath(by, this.subs, (index) =>
      reduceNamed(this.subs.aggregations[index], bucket.subPartials(index), trial),
    );
  }
}
