import { REFUSES_SERIES_WITH_GAPS } from '../../dialects/traits/aggregations.js';
import { type Aggregation, type ParentPipeline, type Site } from '../aggregation.js';
import { illegalState } from '../errors.js';
import type { Options } from '../options.js';

import { type BucketsResult, type MetricResult, singleValue } from '../results.js';
import { type GapPolicy, bucketValue, readFormatter, readGapPolicy, readPaths, stepsOf } from './bucket-values.js';

export interface SeriesContext {
  histogram: BucketsResult;
  /** The usual result: `{"value": …}` in the pipeline's format. */
  simple(value: number): MetricResult;
  format(value: number): string | undefined;
}

/** Gives each bucket's result, or `undefined` where a bucket gets none. Results past the end add buckets. */
export type SeriesFunction = (values: (number | undefined)[], context: SeriesContext) => (MetricResult | undefined)[];

export function checkSeriesParent(parent: Aggregation | undefined, { name, type, node }: Site): void {
  if (!parent?.series) {
    throw illegalState(
      `${type} aggregation [${name}] must have a histogram, date_histogram or auto_date_histogram as parent`,
    );
  }
  if (parent.series.hasGaps && node.dialect.get(REFUSES_SERIES_WITH_GAPS))
    throw illegalState(`parent histogram of ${type} aggregation [${name}] must have min_doc_count of 0`);
}

/** A pipeline that runs along the buckets of a histogram. Call it once the pipeline has read its own options. */
export function seriesPipeline(
  options: Options,
  site: Site,
  compute: SeriesFunction,
  fixedPolicy?: GapPolicy,
): ParentPipeline {
  const { name } = site;
  const [[path], formatter] = [readPaths(options, site), readFormatter(options)];
  const policy = fixedPolicy ?? readGapPolicy(options);
  options.finish();
  return {
    position: 'parent',
    paths: [path],
    validate: (parent) => checkSeriesParent(parent, site),
    apply(histogram, meta) {
      const { buckets, axis } = histogram;
      const steps = stepsOf(path, site);
      const results = compute(
        buckets.map((bucket) => bucketValue(bucket, steps, policy)),
        {
          histogram,
          simple: (value) => singleValue('simple_value', value, formatter),
          format: (value) => (formatter.isRaw ? undefined : formatter.formatDouble(value)),
        },
      );
      results.forEach((result, at) => {
        if (at === buckets.length && axis) buckets.push(axis.emptyBucket(axis.nextKey(Number(buckets[at - 1].key))));
        if (result) buckets[at]?.subs.set(name, { ...result, meta });
      });
    },
  };
}
