import { HAS_SAMPLING_STATISTICS } from '../../dialects/traits/aggregations.js';
import { doubleToString } from '../../java/numbers.js';
import type { Node } from '../../node/node.js';
import type { Aggregation, Parser } from '../aggregation.js';
import { Options } from '../options.js';
import type { MetricResult } from '../results.js';
import type { ValueFormatter } from '../values/formatter.js';
import { numericMetric, sumOverShards } from './numeric-metric.js';
import {
  type Statistics,
  basicValues,
  namedMetrics,
  numberFields,
  statisticsOf,
  statsResult,
  textFields,
} from './stats.js';

export interface ExtendedStatistics extends Statistics {
  sumOfSquares: number;
  /** How many standard deviations the bounds lie from the mean. */
  sigma: number;
}

type Values = Record<string, number>;

function spreadOf(statistics: ExtendedStatistics, node: Node): { spread: Values; bounds: Values; all: Values } {
  const { count, sum, sumOfSquares, sigma } = statistics;
  const spread: Values = { sum_of_squares: sumOfSquares };
  const bounds: Values = {};
  const variants: [suffix: string, degrees: number][] = [['', count]];
  if (node.dialect.get(HAS_SAMPLING_STATISTICS)) variants.push(['_population', count], ['_sampling', count - 1]);
  for (const [suffix, degrees] of variants) {
    const variance = Math.max(0, (sumOfSquares - (sum * sum) / count) / degrees);
    spread[`variance${suffix}`] = variance;
    spread[`std_deviation${suffix}`] = Math.sqrt(variance);
    bounds[`upper${suffix}`] = sum / count + Math.sqrt(variance) * sigma;
    bounds[`lower${suffix}`] = sum / count - Math.sqrt(variance) * sigma;
  }
  const prefixed = Object.entries(bounds).map(([name, value]) => [`std_${name}`, value] as const);
  return { spread, bounds, all: { count, ...basicValues(statistics), ...spread, ...Object.fromEntries(prefixed) } };
}

export function extendedStatsResult(
  type: string,
  statistics: ExtendedStatistics,
  formatter: ValueFormatter,
  node: Node,
): MetricResult {
  const { spread, bounds, all } = spreadOf(statistics, node);
  const exist = statistics.count > 0;
  const texts = exist &&
    !formatter.isRaw && {
      ...textFields(spread, formatter),
      std_deviation_bounds_as_string: textFields(bounds, formatter, ''),
    };
  const body = {
    ...statsResult(type, statistics, formatter, node).body,
    ...numberFields(spread, exist),
    std_deviation_bounds: numberFields(bounds, exist),
    ...texts,
  };
  return { kind: 'metric', type, body, property: namedMetrics(all, 'InternalStats') };
}

export const extendedStats: Parser<Aggregation> = (body, site) => {
  const { node } = site;
  const options = Options.of(body, site);
  const sigma = options.number('sigma') ?? 2;
  if (sigma < 0) {
    options.fail(
      'sigma',
      `[sigma] must be greater than or equal to 0. Found [${doubleToString(sigma)}] in [${site.name}]`,
    );
  }
  const extend = (shards: number[][]): ExtendedStatistics => {
    const squares = shards.map((numbers) => numbers.map((value) => value * value));
    return { ...statisticsOf(shards, node), sumOfSquares: sumOverShards(squares, node), sigma };
  };
  return numericMetric(options, {
    hasMetric: (name) => Object.hasOwn(spreadOf(extend([]), node).all, name),
    compute: (shards, formatter) => extendedStatsResult('extended_stats', extend(shards), formatter, node),
  });
};
