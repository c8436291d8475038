import { type Trait, since } from '../dialects/dialect.js';
import type { Node } from '../node/node.js';
import type { Aggregation, Parser, Pipeline } from './aggregation.js';
import { adjacencyMatrix } from './buckets/adjacency-matrix.js';
import { composite } from './buckets/composite/composite.js';
import { filter } from './buckets/filter.js';
import { filters } from './buckets/filters.js';
import { global } from './buckets/global.js';
import { geohashGrid } from './buckets/grids/geohash-grid.js';
import { geohexGrid } from './buckets/grids/geohex-grid.js';
import { geotileGrid } from './buckets/grids/geotile-grid.js';
import { autoDateHistogram } from './buckets/histograms/auto-date-histogram.js';
import { dateHistogram } from './buckets/histograms/date-histogram.js';
import { histogram } from './buckets/histograms/histogram.js';
import { variableWidthHistogram } from './buckets/histograms/variable-width-histogram.js';
import { children, parent } from './buckets/join.js';
import { missing } from './buckets/missing.js';
import { nested, reverseNested } from './buckets/nested.js';
import { geoDistance } from './buckets/ranges/geo-distance.js';
import { ipRange } from './buckets/ranges/ip-range.js';
import { dateRange, range } from './buckets/ranges/range.js';
import { diversifiedSampler, sampler } from './buckets/sampler.js';
import { significantTerms } from './buckets/significance/significant-terms.js';
import { significantText } from './buckets/significance/significant-text.js';
import { multiTerms } from './buckets/terms/multi-terms.js';
import { rareTerms } from './buckets/terms/rare-terms.js';
import { terms } from './buckets/terms/terms.js';
import { avg } from './metrics/avg.js';
import { cardinality } from './metrics/cardinality.js';
import { extendedStats } from './metrics/extended-stats.js';
import { geoBounds } from './metrics/geo-bounds.js';
import { geoCentroid } from './metrics/geo-centroid.js';
import { matrixStats } from './metrics/matrix-stats.js';
import { max } from './metrics/max.js';
import { medianAbsoluteDeviation } from './metrics/median-absolute-deviation.js';
import { min } from './metrics/min.js';
import { percentileRanks, percentiles } from './metrics/percentiles.js';
import { scriptedMetric } from './metrics/scripted-metric.js';
import { stats } from './metrics/stats.js';
import { sum } from './metrics/sum.js';
import { topHits } from './metrics/top-hits.js';
import { valueCount } from './metrics/value-count.js';
import { weightedAvg } from './metrics/weighted-avg.js';
import {
  avgBucket,
  extendedStatsBucket,
  maxBucket,
  minBucket,
  percentilesBucket,
  statsBucket,
  sumBucket,
} from './pipelines/bucket-metrics.js';
import { bucketScript, bucketSelector } from './pipelines/bucket-script.js';
import { bucketSort } from './pipelines/bucket-sort.js';
import { cumulativeSum } from './pipelines/cumulative-sum.js';
import { derivative } from './pipelines/derivative.js';
import { movingAvg } from './pipelines/moving-avg.js';
import { movingFn } from './pipelines/moving-fn.js';
import { serialDiff } from './pipelines/serial-diff.js';

interface Entry {
  /** The eras that know the name. All do unless given. */
  era?: Trait<boolean>;
}

/** The metric and bucket aggregations. */
export const AGGREGATIONS = new Map<string, Entry & { parse: Parser<Aggregation> }>([
  ['avg', { parse: avg }],
  ['cardinality', { parse: cardinality }],
  ['extended_stats', { parse: extendedStats }],
  ['geo_bounds', { parse: geoBounds }],
  ['geo_centroid', { parse: geoCentroid }],
  ['matrix_stats', { parse: matrixStats }],
  ['max', { parse: max }],
  ['median_absolute_deviation', { parse: medianAbsoluteDeviation, era: since('6.6') }],
  ['min', { parse: min }],
  ['percentile_ranks', { parse: percentileRanks }],
  ['percentiles', { parse: percentiles }],
  ['scripted_metric', { parse: scriptedMetric }],
  ['stats', { parse: stats }],
  ['sum', { parse: sum }],
  ['top_hits', { parse: topHits }],
  ['value_count', { parse: valueCount }],
  ['weighted_avg', { parse: weightedAvg, era: since('6.4') }],
  ['adjacency_matrix', { parse: adjacencyMatrix, era: since('5.3') }],
  ['auto_date_histogram', { parse: autoDateHistogram, era: since('6.5') }],
  ['children', { parse: children }],
  ['composite', { parse: composite, era: since('6.1') }],
  ['date_histogram', { parse: dateHistogram }],
  ['date_range', { parse: dateRange }],
  ['diversified_sampler', { parse: diversifiedSampler }],
  ['filter', { parse: filter }],
  ['filters', { parse: filters }],
  ['geo_distance', { parse: geoDistance }],
  ['geohash_grid', { parse: geohashGrid }],
  ['geohex_grid', { parse: geohexGrid, era: since('opensearch-2') }],
  ['geotile_grid', { parse: geotileGrid, era: since('7.0') }],
  ['global', { parse: global }],
  ['histogram', { parse: histogram }],
  ['ip_range', { parse: ipRange }],
  ['missing', { parse: missing }],
  ['multi_terms', { parse: multiTerms, era: since('opensearch-2') }],
  ['nested', { parse: nested }],
  ['parent', { parse: parent, era: since('6.6') }],
  ['range', { parse: range }],
  ['rare_terms', { parse: rareTerms, era: since('7.3') }],
  ['reverse_nested', { parse: reverseNested }],
  ['sampler', { parse: sampler }],
  ['significant_terms', { parse: significantTerms }],
  ['significant_text', { parse: significantText, era: since('6.0') }],
  ['terms', { parse: terms }],
  ['variable_width_histogram', { parse: variableWidthHistogram, era: since('7.9') }],
]);

export const PIPELINES = new Map<string, Entry & { parse: Parser<Pipeline> }>([
  ['avg_bucket', { parse: avgBucket }],
  ['extended_stats_bucket', { parse: extendedStatsBucket }],
  ['max_bucket', { parse: maxBucket }],
  ['min_bucket', { parse: minBucket }],
  ['percentiles_bucket', { parse: percentilesBucket }],
  ['stats_bucket', { parse: statsBucket }],
  ['sum_bucket', { parse: sumBucket }],
  ['bucket_script', { parse: bucketScript }],
  ['bucket_selector', { parse: bucketSelector }],
  ['bucket_sort', { parse: bucketSort, era: since('6.1') }],
  ['cumulative_sum', { parse: cumulativeSum }],
  ['derivative', { parse: derivative }],
  ['moving_avg', { parse: movingAvg }],
  ['moving_fn', { parse: movingFn, era: since('6.4') }],
  ['serial_diff', { parse: serialDiff }],
]);

/** What the real server knows, with its plugins, and the engine does not. */
export const UNSUPPORTED_AGGREGATIONS = new Map<string, Entry>([
  ['boxplot', { era: since('7.7') }],
  ['categorize_text', { era: since('7.16') }],
  ['cumulative_cardinality', { era: since('7.4') }],
  ['geo_line', { era: since('7.11') }],
  ['inference', { era: since('7.9') }],
  ['moving_percentiles', { era: since('7.9') }],
  ['multi_terms', { era: since('7.12') }],
  ['normalize', { era: since('7.9') }],
  ['rate', { era: since('7.10') }],
  ['string_stats', { era: since('7.6') }],
  ['t_test', { era: since('7.8') }],
  ['top_metrics', { era: since('7.7') }],
]);

export function lookUp<T extends Entry>(table: ReadonlyMap<string, T>, name: string, node: Node): T | undefined {
  const entry = table.get(name);
  return entry && (!entry.era || node.dialect.get(entry.era)) ? entry : undefined;
}
