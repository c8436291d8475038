import type { Trait } from '../dialects/trait.js';
import * as traits from '../dialects/traits/aggregation-types.js';
import { HAS_MOVING_AVERAGE } from '../dialects/traits/aggregations.js';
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
import { ipPrefix } from './buckets/ip-prefix.js';
import { children, parent } from './buckets/join.js';
import { missing } from './buckets/missing.js';
import { nested, reverseNested } from './buckets/nested.js';
import { randomSampler } from './buckets/random-sampler.js';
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
import { boxplot } from './metrics/boxplot.js';
import { cardinality } from './metrics/cardinality.js';
import { extendedStats } from './metrics/extended-stats.js';
import { geoBounds } from './metrics/geo-bounds.js';
import { geoCentroid } from './metrics/geo-centroid.js';
import { matrixStats } from './metrics/matrix-stats.js';
import { max } from './metrics/max.js';
import { medianAbsoluteDeviation } from './metrics/median-absolute-deviation.js';
import { min } from './metrics/min.js';
import { percentileRanks, percentiles } from './metrics/percentiles.js';
import { rate } from './metrics/rate.js';
import { scriptedMetric } from './metrics/scripted-metric.js';
import { stats } from './metrics/stats.js';
import { stringStats } from './metrics/string-stats.js';
import { sum } from './metrics/sum.js';
import { tTest } from './metrics/t-test.js';
import { topHits } from './metrics/top-hits.js';
import { topMetrics } from './metrics/top-metrics.js';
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
import { cumulativeCardinality } from './pipelines/cumulative-cardinality.js';
import { cumulativeSum } from './pipelines/cumulative-sum.js';
import { derivative } from './pipelines/derivative.js';
import { movingAvg } from './pipelines/moving-avg.js';
import { movingFn } from './pipelines/moving-fn.js';
import { movingPercentiles } from './pipelines/moving-percentiles.js';
import { normalize } from './pipelines/normalize.js';
import { serialDiff } from './pipelines/serial-diff.js';

interface Entry {
  /** The eras that know the name. All do unless given. */
  era?: Trait<boolean>;
}

/** The metric and bucket aggregations. */
export const AGGREGATIONS = new Map<string, Entry & { parse: Parser<Aggregation> }>([
  ['avg', { parse: avg }],
  ['boxplot', { parse: boxplot, era: traits.HAS_ANALYTICS_AGGREGATIONS }],
  ['cardinality', { parse: cardinality }],
  ['extended_stats', { parse: extendedStats }],
  ['geo_bounds', { parse: geoBounds }],
  ['geo_centroid', { parse: geoCentroid }],
  ['matrix_stats', { parse: matrixStats }],
  ['max', { parse: max }],
  [
    'median_absolute_deviation',
    { parse: medianAbsoluteDeviation, era: traits.HAS_MEDIAN_ABSOLUTE_DEVIATION_AGGREGATION },
  ],
  ['min', { parse: min }],
  ['percentile_ranks', { parse: percentileRanks }],
  ['percentiles', { parse: percentiles }],
  ['rate', { parse: rate, era: traits.HAS_ANALYTICS_AGGREGATIONS }],
  ['scripted_metric', { parse: scriptedMetric }],
  ['stats', { parse: stats }],
  ['string_stats', { parse: stringStats, era: traits.HAS_ANALYTICS_AGGREGATIONS }],
  ['sum', { parse: sum }],
  ['t_test', { parse: tTest, era: traits.HAS_ANALYTICS_AGGREGATIONS }],
  ['top_hits', { parse: topHits }],
  ['top_metrics', { parse: topMetrics, era: traits.HAS_ANALYTICS_AGGREGATIONS }],
  ['value_count', { parse: valueCount }],
  ['weighted_avg', { parse: weightedAvg, era: traits.HAS_WEIGHTED_AVG_AGGREGATION }],
  ['adjacency_matrix', { parse: adjacencyMatrix, era: traits.HAS_ADJACENCY_MATRIX_AGGREGATION }],
  ['auto_date_histogram', { parse: autoDateHistogram, era: traits.HAS_AUTO_DATE_HISTOGRAM_AGGREGATION }],
  ['children', { parse: children }],
  ['composite', { parse: composite, era: traits.HAS_COMPOSITE_AGGREGATION }],
  ['date_histogram', { parse: dateHistogram }],
  ['date_range', { parse: dateRange }],
  ['diversified_sampler', { parse: diversifiedSampler }],
  ['filter', { parse: filter }],
  ['filters', { parse: filters }],
  ['geo_distance', { parse: geoDistance }],
  ['geohash_grid', { parse: geohashGrid }],
  ['geohex_grid', { parse: geohexGrid, era: traits.HAS_GEOHEX_GRID_AGGREGATION }],
  ['geotile_grid', { parse: geotileGrid, era: traits.HAS_GEOTILE_GRID_AGGREGATION }],
  ['global', { parse: global }],
  ['histogram', { parse: histogram }],
  ['ip_prefix', { parse: ipPrefix, era: traits.HAS_IP_PREFIX_AGGREGATION }],
  ['ip_range', { parse: ipRange }],
  ['missing', { parse: missing }],
  ['multi_terms', { parse: multiTerms, era: traits.HAS_MULTI_TERMS_AGGREGATION }],
  ['nested', { parse: nested }],
  ['parent', { parse: parent, era: traits.HAS_PARENT_AGGREGATION }],
  ['random_sampler', { parse: randomSampler, era: traits.HAS_RANDOM_SAMPLER_AGGREGATION }],
  ['range', { parse: range }],
  ['rare_terms', { parse: rareTerms, era: traits.HAS_RARE_TERMS_AGGREGATION }],
  ['reverse_nested', { parse: reverseNested }],
  ['sampler', { parse: sampler }],
  ['significant_terms', { parse: significantTerms }],
  ['significant_text', { parse: significantText, era: traits.HAS_SIGNIFICANT_TEXT_AGGREGATION }],
  ['terms', { parse: terms }],
  ['variable_width_histogram', { parse: variableWidthHistogram, era: traits.HAS_VARIABLE_WIDTH_HISTOGRAM_AGGREGATION }],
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
  ['bucket_sort', { parse: bucketSort, era: traits.HAS_BUCKET_SORT_AGGREGATION }],
  ['cumulative_cardinality', { parse: cumulativeCardinality, era: traits.HAS_ANALYTICS_AGGREGATIONS }],
  ['cumulative_sum', { parse: cumulativeSum }],
  ['derivative', { parse: derivative }],
  ['moving_avg', { parse: movingAvg, era: HAS_MOVING_AVERAGE }],
  ['moving_fn', { parse: movingFn, era: traits.HAS_MOVING_FN_AGGREGATION }],
  ['moving_percentiles', { parse: movingPercentiles, era: traits.HAS_ANALYTICS_AGGREGATIONS }],
  ['normalize', { parse: normalize, era: traits.HAS_ANALYTICS_AGGREGATIONS }],
  ['serial_diff', { parse: serialDiff }],
]);

/** What the real server knows, with its plugins, and the engine does not. */
export const UNSUPPORTED_AGGREGATIONS = new Map<string, Entry>([
  ['boxplot', { era: traits.KNOWS_BOXPLOT_AGGREGATION }],
  ['categorize_text', { era: traits.KNOWS_CATEGORIZE_TEXT_AGGREGATION }],
  ['cumulative_cardinality', { era: traits.KNOWS_CUMULATIVE_CARDINALITY_AGGREGATION }],
  ['geo_line', { era: traits.KNOWS_GEO_LINE_AGGREGATION }],
  ['inference', { era: traits.KNOWS_INFERENCE_AGGREGATION }],
  ['moving_percentiles', { era: traits.KNOWS_MOVING_PERCENTILES_AGGREGATION }],
  ['multi_terms', { era: traits.KNOWS_MULTI_TERMS_AGGREGATION }],
  ['normalize', { era: traits.KNOWS_NORMALIZE_AGGREGATION }],
  ['rate', { era: traits.KNOWS_RATE_AGGREGATION }],
  ['string_stats', { era: traits.KNOWS_STRING_STATS_AGGREGATION }],
  ['t_test', { era: traits.KNOWS_T_TEST_AGGREGATION }],
  ['top_metrics', { era: traits.KNOWS_TOP_METRICS_AGGREGATION }],
]);

export function lookUp<T extends Entry>(table: ReadonlyMap<string, T>, name: string, node: Node): T | undefined {
  const entry = table.get(name);
  return entry && (!entry.era || node.dialect.get(entry.era)) ? entry : undefined;
}
