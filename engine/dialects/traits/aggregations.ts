import { before, since, trait } from '../dialect.js';

/** The default of `search.max_buckets`. */
export const defaultBucketLimit = trait(Infinity, { '7.0': 10_000, '7.9': 65_535 });
export const optionErrorStyle = trait<'parsing' | 'content' | 'concise'>('parsing', {
  '6.3': 'content',
  '7.6': 'concise',
});
/** Pipelines are checked with the request, and no longer on each shard. */
export const validatesPipelinesEarly = since('7.7');
export const hasDocCountField = since('opensearch-2');
export const singleShardNeedsNoOversampling = before('7.0');

export const deprecatesOldOrderKeys = since('6.0');
export const compensatesSums = since('6.2');
export const nullForEmptyPercentiles = since('7.0');
export const hasSamplingStatistics = since('7.9');
export const digestVersion = trait<'3.0' | '3.2'>('3.0', { '6.2': '3.2' });
export const centroidArithmetic = trait<'morton' | 'running' | 'summed'>('morton', {
  '6.1': 'running',
  '7.3': 'summed',
});
export const aggregatesShapes = since('opensearch-2');
export const scriptedMetricState = trait<'params' | 'both' | 'variables'>('params', {
  '6.4': 'both',
  '7.0': 'variables',
});

export const hasExplicitIntervals = since('7.2');
export const hasMinimumInterval = since('7.3');
export const hasHardBounds = since('7.10');
export const histogramsOfRanges = since('7.4');
export const hasGridBounds = since('7.6');
export const keysEveryIpRange = since('6.4');
export const reportsBackgroundSize = since('5.5');
export const hasAfterKey = since('6.3');
export const hasTileSource = since('7.5');
export const hasMissingOrder = since('opensearch-2');

export const deprecatesMovingAverage = since('6.4');
export const hasWindowShift = since('7.4');

export const hasCardinalityHint = since('opensearch-2');
export const hasCompositeOffset = since('7.6');
/** Whether a derivative and its kin insist on `min_doc_count: 0`. */
export const refusesSeriesWithGaps = trait(true, { '6.0': false, '7.7': true });
export const checksPercents = since('7.7');
export const dropsSubsOfUnmapped = before('7.10');
export const sortsDistanceRings = since('7.10');
export const executionHints = trait(
  ['map', 'global_ordinals', 'global_ordinals_hash', 'global_ordinals_low_cardinality'],
  { '7.0': ['map', 'global_ordinals'] },
);
/** `auto_date_histogram` may give one bucket more than it was asked for. */
export const autoIntervalMayOvershoot = before('7.4');
/** Whether `auto_date_histogram` reports its `interval` as `3h`, or loses the multiple and says `1h`. */
export const reportsAutoMultiple = trait<'always' | 'without-pipelines' | 'never'>('without-pipelines', {
  '7.6': 'never',
  '7.8': 'always',
});

/** These have buckets, and yet `avg_bucket` and its kin refuse them. */
export const opaqueToBucketMetrics = trait<string[]>([], {
  '6.0': ['auto_date_histogram', 'composite', 'geo_distance', 'ip_range', 'rare_terms', 'significant_text'],
  '7.7': ['composite'],
});
export const printsCompositeKeysInZone = since('7.7');
export const formatsPercentileRanks = since('7.6');
/** How an HDR histogram rounds a percentile to the rank of a value. */
export const hdrRanks = trait<'nearest' | 'next'>('nearest', { 'opensearch-2': 'next' });
/** `format` and `time_zone` also apply to the values of scripts and of unmapped fields. */
export const formatsWithoutField = since('7.8');
export const requiresFieldOrScript = since('7.8');
export const hasNumericValueType = since('7.8');
export const hasBucketKeysInPaths = since('7.4');
export const ignoresEmptySubs = since('opensearch-2');
export const emptyStatsHaveSum = since('7.0');
export const compositeParents = trait(['nested'], { 'opensearch-2': ['nested', 'reverse_nested', 'filter'] });
export const rewritesUnmappedTerms = since('7.10');
/** The aggregations whose queries are simplified before they run. */
export const rewritesQueriesOf = trait<string[]>([], {
  '6.0': ['filter', 'filters'],
  '7.10': ['filter', 'filters', 'adjacency_matrix'],
  'opensearch-2': ['filter', 'filters', 'adjacency_matrix', 'significant_terms'],
});
export const namesUnknownAggregationTypes = since('7.7');

/** A field of the wrong type is refused in the same words by every aggregation. */
export const namesUnsupportedFieldTypes = since('7.8');
export const reverseNestedBlamesArgument = since('7.6');
export const hasKeyedBucketPercentiles = since('7.0');
export const refusesEmptyFilters = since('7.0');
export const compositeTakesMissing = before('7.0');
export const hasMissingBucketOption = since('6.4');
export const hasIntersectionsOption = since('opensearch-2');
/** `{"pattern": …}` in `include` and `exclude`, `sloppy_arc`, and their like. */
export const hasLegacyOptions = before('6.0');
export const warnsOfMissingMetricScripts = trait(false, { '6.5': true, '7.0': false });

export const nullForEmptyBucketPercentiles = since('6.4');
/** Holt's model starts from the second value of its window. */
export const holtSkipsFirstValue = before('6.4');
/** A failure to merge the shards' results has the status 503, whatever its cause. */
export const reduceFailuresAreUnavailable = before('7.0');
/** Numbers in a `date_range` are milliseconds, whatever the format. */
export const dateRangeNumbersAreMillis = before('6.0');
