// The sibling pipelines: a metric over the buckets of a neighbouring aggregation.
import {
  HAS_KEYED_BUCKET_PERCENTILES,
  NULL_FOR_EMPTY_BUCKET_PERCENTILES,
  OPAQUE_TO_BUCKET_METRICS,
} from '../../dialects/traits/aggregations.js';
import { illegalArgument } from '../../errors.js';
import { doubleToString } from '../../java/numbers.js';
import { mapItems } from '../../json/cursor.js';
import { asNumber } from '../../json/tokens.js';
import { type Json } from '../../json/value.js';
import type { Parser, Pipeline, Site } from '../aggregation.js';
import { extendedStatsResult } from '../metrics/extended-stats.js';
import { greatest, least, plainSum } from '../metrics/numeric-metric.js';
import { DEFAULT_PERCENTS, percentileValues } from '../metrics/percentiles.js';
import { type Statistics, statsResult } from '../metrics/stats.js';
import { Options } from '../options.js';
import { type MetricResult, singleValue } from '../results.js';
import type { ValueFormatter } from '../values/formatter.js';
import { bucketValue, isPresent, readFormatter, readGapPolicy, readPaths, stepsOf } from './bucket-values.js';

type Metric = (values: number[], formatter: ValueFormatter, keys: string[]) => MetricResult;

function bucketMetric(readMetric: (options: Options, site: Site) => Metric): Parser<Pipeline> {
  return (body, site) => {
    const options = Options.unexpected(body, site);
    const [paths, policy, formatter] = [readPaths(options, site), readGapPolicy(options), readFormatter(options)];
    const metric = readMetric(options, site);
    options.finish();
    const [path] = paths;
    return {
      position: 'sibling',
      paths: [path],
      validate(_parent, { aggregations }) {
        const [first] = path.split(/[>.]/);
        const source = aggregations.find(({ name }) => name === first);
        if (!source)
          throw illegalArgument(`buckets_path aggregation does not exist for aggregation [${site.name}]: ${path}`);
        const isRefused = site.node.dialect.get(OPAQUE_TO_BUCKET_METRICS).includes(source.type);
        if (source.definition.shape === 'multi-bucket' && !isRefused) return;
        throw illegalArgument(
          `The first aggregation in buckets_path must be a multi-bucket aggregation for aggregation [${site.name}] ` +
            `found :${source.type} for buckets path: ${path}`,
        );
      },
      compute(siblings) {
        const [first, ...steps] = stepsOf(path, site);
        const source = siblings.get(first);
        const found = (source?.kind === 'buckets' ? source.buckets : [])
          .map((bucket) => ({ key: bucket.keyText, value: bucketValue(bucket, steps, policy) }))
          .filter(({ value }) => isPresent(value));
        return metric(
          found.map(({ value }) => value as number),
          formatter,
          found.map(({ key }) => key),
        );
      },
    };
  };
}

function statisticsOf(values: number[]): Statistics {
  return { count: values.length, min: least(values), max: greatest(values), sum: plainSum(values) };
}

function extreme(pick: (values: number[]) => number): Parser<Pipeline> {
  return bucketMetric(() => (values, formatter, keys) => {
    const result = singleValue('bucket_metric_value', pick(values), formatter);
    return { ...result, body: { ...result.body, keys: keys.filter((_, at) => values[at] === result.value) } };
  });
}

export const minBucket = extreme(least);
export const maxBucket = extreme(greatest);
export const sumBucket = bucketMetric(
  () => (values, formatter) => singleValue('simple_value', plainSum(values), formatter),
);
export const avgBucket = bucketMetric(
  () => (values, formatter) => singleValue('simple_value', plainSum(values) / values.length, formatter),
);
export const statsBucket = bucketMetric(
  (_options, { node }) =>
    (values, formatter) =>
      statsResult('stats_bucket', statisticsOf(values), formatter, node),
);

export const extendedStatsBucket = bucketMetric((options, { node }) => {
  const sigma = options.number('sigma') ?? 2;
  if (sigma < 0) throw illegalArgument('sigma must be a non-negative double');
  return (values, formatter) => {
    const sumOfSquares = plainSum(values.map((value) => value * value));
    return extendedStatsResult(
      'extended_stats_bucket',
      { ...statisticsOf(values), sumOfSquares, sigma },
      formatter,
      node,
    );
  };
});

/** Exact, and without interpolation: each percentile is the value at the nearest rank. */
export const percentilesBucket = bucketMetric((options) => {
  const percents =
    options.parsed('percents', (items) => mapItems(items as Json[], (item) => asNumber(item, items)), Array.isArray) ??
    DEFAULT_PERCENTS;
  const keyed = !options.knows(HAS_KEYED_BUCKET_PERCENTILES) || (options.boolean('keyed') ?? true);
  if (percents.some((percent) => percent < 0 || percent > 100)) {
    throw illegalArgument(`percents must only contain non-null doubles from 0.0-100.0  inclusive`);
  }
  return (values, formatter) => {
    const sorted = Float64Array.from(values).sort();
    const pairs = percents.map(
      (percent) => [percent, sorted[Math.round((percent / 100) * (sorted.length - 1))] ?? NaN] as const,
    );
    const property = (path: readonly string[]): number | undefined => {
      if (path.length !== 1) return undefined;
      const value = new Map(pairs).get(asNumber(path[0]));
      if (value !== undefined) return value;
      throw illegalArgument(
        `Percent requested [${doubleToString(asNumber(path[0]))}] was not one of the computed percentiles.  ` +
          `Available keys are: [${percents.map(doubleToString).join(', ')}]`,
      );
    };
    return {
      kind: 'metric',
      type: 'percentiles_bucket',
      body: {
        values: percentileValues(pairs, {
          keyed,
          formatter,
          nullsNaN: options.knows(NULL_FOR_EMPTY_BUCKET_PERCENTILES),
        }),
      },
      property,
    };
  };
});
