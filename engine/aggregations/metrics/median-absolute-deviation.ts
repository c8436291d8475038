import { doubleToString } from '../../java/numbers.js';
import type { Aggregation, Parser } from '../aggregation.js';
import { Options } from '../options.js';
import { singleValue } from '../results.js';
import { type Digest, createDigest } from '../sketches/digest.js';
import { numericMetric } from './numeric-metric.js';
import { asksForAccuracy, refuseNaN } from './percentiles.js';

export const medianAbsoluteDeviation: Parser<Aggregation> = (body, site) => {
  const options = Options.of(body, site);
  const compression = options.number('compression') ?? 1000;
  if (compression <= 0) {
    const found = doubleToString(compression);
    options.fail('compression', `[compression] must be greater than 0. Found [${found}] in [${site.name}]`);
  }
  const isAccurate = asksForAccuracy(options);
  const digestOf = (values: number[]): Digest => createDigest(values, compression, site.node.dialect, isAccurate);
  return numericMetric(options, {
    check: refuseNaN,
    compute(shards, formatter) {
      const digest = digestOf(shards.flat());
      const median = digest.quantile(0.5);
      const deviations = digest.centroids.flatMap(({ mean, weight }) =>
        Array<number>(weight).fill(Math.abs(median - mean)),
      );
      return singleValue('median_absolute_deviation', digestOf(deviations).quantile(0.5), formatter);
    },
  });
};
