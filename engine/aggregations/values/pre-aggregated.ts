// A `histogram` or an `aggregate_metric_double` stands for many values. Each metric gets numbers that make it come out.
import { illegalArgument, unsupported } from '../../errors.js';
import type { FieldType } from '../../mapping/field-type.js';
import type { Bin } from '../../mapping/types/histogram.js';
import type { ShardContext } from '../../store/shard-context.js';

const MAX_SPELLED_OUT = 1_000_000;
const SKETCHES = ['percentiles', 'percentile_ranks', 'boxplot', 'median_absolute_deviation'];
const SKETCH_KEYS = ['values', 'q1', 'q2', 'q3', 'lower', 'upper'];

function repeated(value: number, count: number): number[] {
  if (count > MAX_SPELLED_OUT) throw unsupported(`pre-aggregated counts above ${MAX_SPELLED_OUT}`);
  return Array<number>(Math.max(0, count)).fill(value);
}

/** `count` numbers that add up to `sum`. */
function withSum(sum: number, count: number): number[] {
  return count > 0 ? [...repeated(0, count - 1), sum] : [];
}

function refusal({ name, type }: FieldType, metric: string): Error {
  return illegalArgument(`Field [${name}] of type [${type}] is not supported for aggregation [${metric}]`);
}

function ofHistogram(field: FieldType, metric: string, { node }: ShardContext): (bin: Bin) => number[] {
  if (metric === 'min' || metric === 'max') return ({ value }) => [value];
  if (metric === 'sum') return ({ value, count }) => [value * count];
  if (metric === 'avg' || metric === 'value_count') return ({ value, count }) => withSum(value * count, count);
  if (metric === 'histogram' || metric === 'range') throw unsupported(`[${metric}] on a [histogram] field`);
  if (!SKETCHES.includes(metric)) throw refusal(field, metric);
  node.approximate({ cause: 'the percentiles of a [histogram] field', digits: SKETCH_KEYS, parts: [] });
  return ({ value, count }) => repeated(value, count);
}

/** Nothing for a field of any other type. */
export function preAggregatedValues(
  field: FieldType,
  metric: string,
  shard: ShardContext,
): ((doc: number) => number[]) | undefined {
  const valuesOf = <T>(doc: number, name: string): T[] =>
    (shard.reader.indexed(doc).fields.get(name)?.values ?? []) as T[];
  if (field.type === 'histogram') {
    const numbersOf = ofHistogram(field, metric, shard);
    return (doc) => valuesOf<Bin>(doc, field.name).flatMap(numbersOf);
  }
  if (field.type !== 'aggregate_metric_double') return undefined;
  const part = (doc: number, name: string): number[] => valuesOf(doc, `${field.name}.${name}`);
  if (['min', 'max', 'sum'].includes(metric)) return (doc) => part(doc, metric);
  if (metric !== 'avg' && metric !== 'value_count') throw refusal(field, metric);
  return (doc) => withSum(part(doc, 'sum')[0] ?? 0, part(doc, 'value_count')[0] ?? 0);
}
