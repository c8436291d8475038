import { EMPTY_STATS_HAVE_SUM } from '../../dialects/traits/aggregations.js';
import { illegalArgument } from '../../errors.js';
import { jsonDouble } from '../../java/numbers.js';
import type { JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import type { Aggregation, Parser } from '../aggregation.js';
import { Options } from '../options.js';
import type { MetricResult } from '../results.js';
import type { ValueFormatter } from '../values/formatter.js';
import { countOverShards, greatest, least, numericMetric, sumOverShards } from './numeric-metric.js';

export interface Statistics {
  count: number;
  min: number;
  max: number;
  sum: number;
}

export const STATS_METRICS = ['count', 'min', 'max', 'avg', 'sum'];

export function statisticsOf(shards: number[][], node: Node): Statistics {
  const all = shards.flat();
  return { count: countOverShards(shards), min: least(all), max: greatest(all), sum: sumOverShards(shards, node) };
}

/** Prints named values, with `null` for each where there were no documents. */
export function numberFields(values: Record<string, number>, exist: boolean): JsonObject {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, exist ? jsonDouble(value) : null]));
}

export function textFields(
  values: Record<string, number>,
  formatter: ValueFormatter,
  suffix = '_as_string',
): JsonObject {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name + suffix, formatter.formatDouble(value)]),
  );
}

export function namedMetrics(values: Record<string, number>, className: string): MetricResult['property'] {
  return (path) => {
    if (path.length !== 1) return undefined;
    if (Object.hasOwn(values, path[0])) return values[path[0]];
    throw illegalArgument(
      `No enum constant org.elasticsearch.search.aggregations.metrics.${className}.Metrics.${path[0]}`,
    );
  };
}

export function basicValues({ count, min, max, sum }: Statistics): Record<string, number> {
  return { min, max, avg: sum / count, sum };
}

export function statsResult(type: string, statistics: Statistics, formatter: ValueFormatter, node: Node): MetricResult {
  const { count, sum } = statistics;
  const values = basicValues(statistics);
  const texts = count > 0 && !formatter.isRaw ? textFields(values, formatter) : {};
  const body = {
    count,
    ...numberFields(values, count > 0),
    sum: count > 0 || node.dialect.get(EMPTY_STATS_HAVE_SUM) ? jsonDouble(sum) : null,
    ...texts,
  };
  return { kind: 'metric', type, body, property: namedMetrics({ count, ...values }, 'InternalStats') };
}

export const stats: Parser<Aggregation> = (body, site) =>
  numericMetric(Options.of(body, site), {
    hasMetric: (name) => STATS_METRICS.includes(name),
    compute: (shards, formatter) => statsResult('stats', statisticsOf(shards, site.node), formatter, site.node),
  });
