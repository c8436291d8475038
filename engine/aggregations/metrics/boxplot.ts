import { doubleToString } from '../../java/numbers.js';
import type { Aggregation, Parser } from '../aggregation.js';
import { Options } from '../options.js';
import { createDigest } from '../sketches/digest.js';
import { greatest, least, numericMetric } from './numeric-metric.js';
import { refuseNaN } from './percentiles.js';
import { numberFields, textFields } from './stats.js';

const METRICS = ['min', 'max', 'q1', 'q2', 'q3', 'lower', 'upper'];
/** The whiskers reach to the last values within this many interquartile ranges of the box. */
const WHISKER_REACH = 1.5;

export const boxplot: Parser<Aggregation> = (body, site) => {
  const options = Options.of(body, site);
  const compression = options.number('compression') ?? 100;
  if (compression < 0) {
    const found = doubleToString(compression);
    options.fail('compression', `[compression] must be greater than or equal to 0. Found [${found}] in [${site.name}]`);
  }
  const isAccurate = options.text('execution_hint') === 'high_accuracy';
  return numericMetric(options, {
    check: refuseNaN,
    hasMetric: (name) => METRICS.includes(name),
    compute(shards, formatter) {
      const numbers = shards.flat();
      const digest = createDigest(numbers, compression, site.node.dialect, isAccurate);
      const [q1, q2, q3] = [0.25, 0.5, 0.75].map((share) => digest.quantile(share));
      const reach = WHISKER_REACH * (q3 - q1);
      const inside = digest.centroids
        .map(({ mean }) => mean)
        .filter((mean) => mean >= q1 - reach && mean <= q3 + reach);
      const [lower = NaN, upper = NaN] = [inside[0], inside.at(-1)];
      const values: Record<string, number> = { min: least(numbers), max: greatest(numbers), q1, q2, q3, lower, upper };
      return {
        kind: 'metric',
        type: 'boxplot',
        body: { ...numberFields(values, true), ...(!formatter.isRaw && textFields(values, formatter)) },
        property: ([name]) => (METRICS.includes(name) ? values[name] : undefined),
      };
    },
  });
};
