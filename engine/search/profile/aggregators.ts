import { unsupported } from '../../errors.js';
import { type Json, type JsonObject, entriesOf, isObject } from '../../json/value.js';
import type { ShardContext } from '../query.js';
import { type Timing, breakdownJson } from './timings.js';

const STEPS = ['initialize', 'collect', 'build_aggregation', 'reduce'];

/** The server's classes, for the aggregations whose class does not depend on more than the type of their field. */
const AGGREGATORS = new Map(
  Object.entries({
    avg: 'AvgAggregator',
    max: 'MaxAggregator',
    min: 'MinAggregator',
    sum: 'SumAggregator',
    stats: 'StatsAggregator',
    extended_stats: 'ExtendedStatsAggregator',
    value_count: 'ValueCountAggregator',
    cardinality: 'CardinalityAggregator',
    global: 'GlobalAggregator',
    filter: 'FilterAggregator',
    filters: 'FiltersAggregator',
    missing: 'MissingAggregator',
    date_histogram: 'DateHistogramAggregator',
    range: 'RangeAggregator',
    date_range: 'RangeAggregator',
    top_hits: 'TopHitsAggregator',
    'terms of integer': 'LongTermsAggregator',
    'terms of date': 'LongTermsAggregator',
    'terms of boolean': 'LongTermsAggregator',
    'terms of floating': 'DoubleTermsAggregator',
  }),
);

function aggregatorName(kind: string, body: Json, { index }: ShardContext): string {
  const fieldName = isObject(body) ? body.field : undefined;
  const field = fieldName === undefined ? undefined : index.mapping.field(String(fieldName));
  const name = AGGREGATORS.get(kind === 'terms' ? `terms of ${field?.kind}` : kind);
  if (!name || (fieldName !== undefined && !field)) throw unsupported(`profiling this [${kind}] aggregation`);
  return name;
}

/** The tree of a request's aggregations. The engine runs them together, so each shows the time of all. */
export function profileAggregations(aggregations: JsonObject, shard: ShardContext, collect: Timing): JsonObject[] {
  return entriesOf(aggregations).map(([description, definition]) => {
    const { aggs, aggregations: spelledOut, meta: _meta, ...own } = definition as JsonObject;
    const [[kind, body]] = entriesOf(own);
    const children = profileAggregations((aggs ?? spelledOut ?? {}) as JsonObject, shard, collect);
    return {
      type: aggregatorName(kind, body, shard),
      description,
      ...breakdownJson(shard.node, STEPS, { collect }),
      children: children.length > 0 ? children : undefined,
    };
  });
}
