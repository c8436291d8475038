import type { JsonObject } from '../../json/value.js';
import {
  type Aggregation,
  type BindContext,
  type BucketDocuments,
  NO_DOCUMENTS,
  type PartialBucket,
  type Site,
} from '../aggregation.js';
import { bindUnmapped, reduceBucket } from '../level.js';

/** A bucket that the request spells out, such as a range or a filter. */
export interface FixedBucket {
  key: string;
  fields: JsonObject;
}

export interface FixedBuckets {
  buckets: FixedBucket[];
  isUnmapped?: boolean;
  /** In a bucket that only fills a gap of a histogram, it has no buckets at all. */
  vanishesInGaps?: boolean;
  /** The documents of each bucket, in the same order. */
  split(documents: BucketDocuments): BucketDocuments[];
}

/** An aggregation whose buckets are the same on every shard, and are shown even when they are empty. */
export function fixedBuckets(
  site: Site,
  keyed: boolean,
  bindBuckets: (context: BindContext) => FixedBuckets,
): Aggregation<(FixedBucket & PartialBucket)[]> {
  return {
    shape: 'multi-bucket',
    bind(context) {
      const { buckets, split, isUnmapped, vanishesInGaps } = bindBuckets(context);
      const collect = isUnmapped ? bindUnmapped(context) : context.bindSubs();
      return (documents) => {
        if (documents === NO_DOCUMENTS && vanishesInGaps) return [];
        if (!documents.isFiller) context.limit.add(buckets.length);
        return split(documents).map((own, at) => {
          // The server sets up the first bucket's sub-aggregations in advance, and the others' on demand.
          const isFiller = documents.isFiller || (at > 0 && own.docs.length === 0);
          return { ...buckets[at], ...collect({ ...own, isFiller }) };
        });
      };
    },
    reduce(partials, context) {
      context.limit.add(partials[0].length);
      const buckets = partials[0].map(({ key, fields }, at) => ({
        key,
        keyText: key,
        fields,
        ...reduceBucket(
          site.subs,
          partials.map((partial) => partial[at]),
          context,
        ),
      }));
      return { kind: 'buckets', type: site.type, keyed, buckets };
    },
  };
}
