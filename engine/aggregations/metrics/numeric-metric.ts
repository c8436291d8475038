import { COMPENSATES_SUMS } from '../../dialects/traits/aggregations.js';
import type { Node } from '../../node/node.js';
import type { Aggregation } from '../aggregation.js';
import type { Options } from '../options.js';
import type { MetricResult } from '../results.js';
import { RAW, type ValueFormatter } from '../values/formatter.js';
import { readSourceOptions } from '../values/source-options.js';
import { allValues, bindSource } from '../values/source.js';

/** The numbers of one bucket on one shard, in the order of collection. */
export interface ShardNumbers {
  numbers: number[];
  formatter: ValueFormatter;
}

export interface NumericMetric {
  hasMetric?(name: string): boolean;
  /** False where it has no `format` option. */
  hasFormat?: boolean;
  /** Refuses a value on its shard. */
  check?(value: number): void;
  /** Rounding errors depend on which shard adds up what, so the numbers come shard by shard. */
  compute(shards: number[][], formatter: ValueFormatter): MetricResult;
}

/** A metric over the numbers of a field or script. Call it once the metric has read its own options. */
export function numericMetric(options: Options, metric: NumericMetric): Aggregation<ShardNumbers> {
  const sourceOptions = readSourceOptions(options, { needs: 'numeric', format: metric.hasFormat });
  options.finish();
  return {
    shape: metric.hasMetric ? 'multi-value' : 'single-value',
    hasMetric: metric.hasMetric,
    bind({ shard }) {
      const source = bindSource(sourceOptions, shard);
      return (documents) => {
        const numbers = allValues(source, documents).map(Number);
        if (metric.check) numbers.forEach(metric.check);
        return { numbers, formatter: source.formatter };
      };
    },
    reduce: (partials) =>
      metric.compute(
        partials.map(({ numbers }) => numbers),
        partials[0]?.formatter ?? RAW,
      ),
  };
}

export function plainSum(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}

/** Kahan's summation, which carries each addition's rounding error into the next. */
export function compensatedSum(values: readonly number[]): number {
  let sum = 0;
  let error = 0;
  for (const value of values) {
    if (!Number.isFinite(value)) {
      sum += value;
    } else if (Number.isFinite(sum)) {
      const corrected = value - error;
      const next = sum + corrected;
      error = next - sum - corrected;
      sum = next;
    }
  }
  return sum;
}

/** Each shard sums its own values, and the reduction sums the sums. */
export function sumOverShards(shards: readonly (readonly number[])[], node: Node): number {
  const sum = node.dialect.get(COMPENSATES_SUMS) ? compensatedSum : plainSum;
  return sum(shards.map(sum));
}

export function countOverShards(shards: readonly (readonly number[])[]): number {
  return plainSum(shards.map((numbers) => numbers.length));
}

export function least(values: readonly number[]): number {
  return values.reduce((left, right) => Math.min(left, right), Infinity);
}

export function greatest(values: readonly number[]): number {
  return values.reduce((left, right) => Math.max(left, right), -Infinity);
}
