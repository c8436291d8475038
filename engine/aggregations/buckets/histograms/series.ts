// What `histogram` and `date_histogram` share: buckets along an axis, with the gaps between them filled.
import { HISTOGRAMS_OF_RANGES } from '../../../dialects/traits/aggregations.js';
import { illegalArgument, unsupported } from '../../../errors.js';
import type { RangeValue } from '../../../mapping/values.js';
import type { FieldValue } from '../../../store/reader.js';
import type { ShardContext } from '../../../store/shard-context.js';
import { type Aggregation, NO_DOCUMENTS, type PartialBucket, type Site } from '../../aggregation.js';
import { BucketLimit } from '../../bucket-limit.js';
import { mergeAscending } from '../../heap-order.js';
import { reduceBucket, totalDocCount } from '../../level.js';
import type { Options } from '../../options.js';
import type { Bucket } from '../../results.js';
import type { SourceOptions } from '../../values/source-options.js';
import { type ValuesSource, bindSource } from '../../values/source.js';
import { groupDocuments, mergeByKey } from '../grouping.js';
import { BY_KEY, BucketOrder } from '../order.js';
import type { Rounding } from './rounding.js';

export interface Bounds {
  min?: number;
  max?: number;
}

export interface Axis extends Rounding {
  source: ValuesSource;
  /** The first and the last key that the response has at least. */
  extent: Bounds;
  /** Whether a key lies within the `hard_bounds`. */
  admits(key: number): boolean;
  describe(key: number): Pick<Bucket, 'key' | 'keyText' | 'fields'>;
}

/** Indices may differ in their formats, so each bucket knows its axis. */
type AxisBucket = PartialBucket & { axis: Axis };
type SeriesBucket = AxisBucket & { key: number };

interface ShardSeries {
  buckets: SeriesBucket[];
  filler: AxisBucket;
}

export function requireInside(extended: Bounds, hard: Bounds): void {
  if ((extended.min ?? Infinity) >= (hard.min ?? -Infinity) && (extended.max ?? -Infinity) <= (hard.max ?? Infinity))
    return;
  const spell = ({ min, max }: Bounds): string => `[${min ?? ''}--${max ?? ''}]`;
  throw illegalArgument(
    `Extended bounds have to be inside hard bounds, hard bounds: ${spell(hard)}, extended bounds: ${spell(extended)}`,
  );
}

/** A numeric or date source, or where the era allows it a range field. */
export function bindAxisSource(options: SourceOptions, shard: ShardContext): ValuesSource {
  const field = options.field === undefined ? undefined : shard.index.mapping.field(options.field);
  const isRange = field?.kind === 'range' && shard.node.dialect.get(HISTOGRAMS_OF_RANGES);
  if (isRange && (field.boundKind === 'ip' || (field.boundKind === 'date') !== (options.valueType === 'date'))) {
    throw unsupported(`this histogram on fields of type [${field.type}]`);
  }
  return bindSource<FieldValue>(isRange ? { ...options, valueType: undefined } : options, shard);
}

/** A range falls into every bucket that it touches. */
function keysOf(value: FieldValue, axis: Axis, shard: ShardContext): number[] {
  if (typeof value !== 'object') return [axis.round(Number(value))];
  const { from, to } = value as RangeValue;
  const limit = BucketLimit.of(shard.node);
  const keys: number[] = [];
  for (let key = axis.round(Number(from)); key <= Number(to); key = axis.next(key)) {
    limit.add();
    keys.push(key);
  }
  return keys;
}

function* gapKeys(present: readonly number[], { extent, next }: Axis): Generator<number> {
  const { min, max } = extent;
  if (present.length === 0) {
    if (min !== undefined && max !== undefined) for (let key = min; key <= max; key = next(key)) yield key;
    return;
  }
  for (const [at, end] of present.entries()) {
    for (let key = at === 0 ? (min ?? end) : next(present[at - 1]); key < end; key = next(key)) yield key;
  }
  for (let key = next(present[present.length - 1]); max !== undefined && key <= max; key = next(key)) yield key;
}

/** Call it once the histogram has read its own options. */
export function series(
  options: Options,
  site: Site,
  bindAxis: (shard: ShardContext) => Axis,
): Aggregation<ShardSeries> {
  const negative = (value: number): string =>
    `[minDocCount] must be greater than or equal to 0. Found [${value}] in [${site.name}]`;
  const minDocCount = options.atLeast('min_doc_count', 0, negative) ?? 0;
  const keyed = options.boolean('keyed') ?? false;
  const order = BucketOrder.read(options, site, BY_KEY);
  options.finish();
  return {
    shape: 'multi-bucket',
    series: { hasGaps: minDocCount > 0 },
    bind({ shard, limit, bindSubs }) {
      const axis = bindAxis(shard);
      const collect = bindSubs();
      order.validate();
      const filler = { ...collect(NO_DOCUMENTS), axis };
      return (documents) => {
        const groups = groupDocuments(documents, (doc, score) =>
          axis.source
            .values(doc, score)
            .flatMap((value) => keysOf(value, axis, shard))
            .filter(axis.admits),
        );
        limit.add(groups.size);
        const ascending = [...groups].sort(([left], [right]) => left - right);
        return { buckets: ascending.map(([key, own]) => ({ key, axis, ...collect(own) })), filler };
      };
    },
    reduce(partials, context) {
      const [{ filler }] = partials;
      const { axis } = filler;
      const merged = mergeByKey(mergeAscending(partials.map(({ buckets }) => buckets)), ({ key }) => key);
      const all: { key: number; parts: AxisBucket[] }[] = [];
      const add = (key: number, parts: AxisBucket[]): void => {
        context.limit.add();
        all.push({ key, parts });
      };
      for (const [key, parts] of merged) if (totalDocCount(parts) >= minDocCount) add(key, parts);
      if (minDocCount === 0) for (const key of gapKeys([...merged.keys()], axis)) add(key, [filler]);
      const orderable = all.map(({ key, parts }) => ({
        key,
        parts,
        docCount: totalDocCount(parts),
        subPartials: (index: number) => parts.map(({ subs }) => subs[index]),
      }));
      const buckets = order
        .sort(orderable, (left: number, right: number) => left - right)
        .map(({ key, parts }) => ({ ...parts[0].axis.describe(key), ...reduceBucket(site.subs, parts, context) }));
      const emptyBucket = (key: number): Bucket => ({ ...axis.describe(key), docCount: 0, subs: new Map() });
      return { kind: 'buckets', type: site.type, keyed, buckets, axis: { nextKey: axis.next, emptyBucket } };
    },
  };
}
