import { before, since, trait } from '../trait.js';

export const AGGREGATES_SHAPES = since('opensearch-2.0');
/** `auto_date_histogram` may give one bucket more than it was asked for. */
export const AUTO_INTERVAL_MAY_OVERSHOOT = before('7.4');
/** The background of significant terms leaves out nested objects and deleted documents. */
export const BACKGROUND_IS_ROOT_DOCUMENTS = since('8.5');
export const CENTROID_ARITHMETIC = trait<'morton' | 'running' | 'summed'>('morton', {
  '6.1': 'running',
  '7.3': 'summed',
});
export const CHECKS_PERCENTS = since('7.7');
export const COMPENSATES_SUMS = since('6.2');
export const COMPOSITE_PARENTS = trait(['nested'], {
  '7.13': ['nested', 'reverse_nested', 'filter'],
  'opensearch-2.0': ['nested', 'reverse_nested', 'filter'],
});
export const COMPOSITE_TAKES_MISSING = before('7.0');
/** Numbers in a `date_range` are milliseconds, whatever the format. */
export const DATE_RANGE_NUMBERS_ARE_MILLIS = before('6.0');
/** The default of `search.max_buckets`. */
export const DEFAULT_BUCKET_LIMIT = trait(Infinity, { '7.0': 10_000, '7.9': 65_535, '7.13': 65_536 });
export const DEPRECATES_MOVING_AVERAGE = since('6.4');
export const DEPRECATES_OLD_ORDER_KEYS = since('6.0');
export const DIGEST_TAKES_EXECUTION_HINT = since('8.9');
export const DIGEST_VERSION = trait<'3.0' | '3.2' | 'sorted'>('3.0', { '6.2': '3.2', '8.9': 'sorted' });
export const DROPS_SUBS_OF_UNMAPPED = before('7.10');
export const EMPTY_STATS_HAVE_SUM = since('7.0');
export const EXECUTION_HINTS = trait(
  ['map', 'global_ordinals', 'global_ordinals_hash', 'global_ordinals_low_cardinality'],
  { '7.0': ['map', 'global_ordinals'] },
);
export const FILTERS_TAKE_KEYED = since('8.8');
export const FORMATS_PERCENTILE_RANKS = since('7.6');
/** `format` and `time_zone` also apply to the values of scripts and of unmapped fields. */
export const FORMATS_WITHOUT_FIELD = since('7.8');
export const HAS_AFTER_KEY = since('6.3');
export const HAS_BUCKET_KEYS_IN_PATHS = since('7.4');
export const HAS_CARDINALITY_HINT = since('8.4', 'opensearch-2.0');
export const HAS_COMPOSITE_OFFSET = since('7.6');
export const HAS_DOC_COUNT_FIELD = since('7.11', 'opensearch-2.0');
export const HAS_EXPLICIT_INTERVALS = since('7.2');
export const HAS_GRID_BOUNDS = since('7.6');
export const HAS_HARD_BOUNDS = since('7.10');
export const HAS_INTERSECTIONS_OPTION = since('opensearch-2.0');
export const HAS_KEEP_VALUES_POLICY = since('7.14');
export const HAS_KEYED_BUCKET_PERCENTILES = since('7.0');
/** `{"pattern": …}` in `include` and `exclude`, `sloppy_arc`, and their like. */
export const HAS_LEGACY_OPTIONS = before('6.0');
export const HAS_MINIMUM_INTERVAL = since('7.3');
export const HAS_MISSING_BUCKET_OPTION = since('6.4');
export const HAS_MISSING_ORDER = since('7.16', 'opensearch-1.3');
export const HAS_MOVING_AVERAGE = before('8.0');
export const HAS_NUMERIC_VALUE_TYPE = since('7.8');
/** `_term` and `_time`. */
export const HAS_OLD_ORDER_KEYS = before('8.0');
/** The `interval` of a date histogram. */
export const HAS_PLAIN_INTERVAL = before('8.0');
export const HAS_SAMPLING_STATISTICS = since('7.9');
export const HAS_TILE_SOURCE = since('7.5');
export const HAS_WINDOW_SHIFT = since('7.4');
/** How an HDR histogram rounds a percentile to the rank of a value. */
export const HDR_RANKS = trait<'nearest' | 'next'>('nearest', { 'opensearch-2.0': 'next' });
export const HISTOGRAMS_OF_RANGES = since('7.4');
/** Holt's model starts from the second value of its window. */
export const HOLT_SKIPS_FIRST_VALUE = before('6.4');
export const IGNORES_EMPTY_SUBS = since('opensearch-2.0');
export const KEYS_EVERY_IP_RANGE = since('6.4');
/** Once shards are merged, a bucket without a value comes first in a descending order. */
export const MERGED_ORDER_RANKS_NAN_HIGHEST = since('8.5');
/** `include` and `exclude` may be a pattern and a list. */
export const MIXES_INCLUDE_METHODS = since('7.11');
export const NAMES_UNKNOWN_AGGREGATION_TYPES = since('7.7');
/** A field of the wrong type is refused in the same words by every aggregation. */
export const NAMES_UNSUPPORTED_FIELD_TYPES = since('7.8');
export const NULL_FOR_EMPTY_BUCKET_PERCENTILES = since('6.4');
export const NULL_FOR_EMPTY_PERCENTILES = since('7.0');
/** These have buckets, and yet `avg_bucket` and its kin refuse them. */
export const OPAQUE_TO_BUCKET_METRICS = trait<string[]>([], {
  '6.0': ['auto_date_histogram', 'composite', 'geo_distance', 'ip_range', 'rare_terms', 'significant_text'],
  '7.7': ['composite'],
});
export const PRINTS_COMPOSITE_KEYS_IN_ZONE = since('7.7');
/** A failure to merge the shards' results has the status 503, whatever its cause. */
export const REDUCE_FAILURES_ARE_UNAVAILABLE = before('7.0');
export const REFUSES_EMPTY_FILTERS = since('7.0');
export const REFUSES_REPEATED_PERCENTS = since('8.0');
/** Whether a derivative and its kin insist on `min_doc_count: 0`. */
export const REFUSES_SERIES_WITH_GAPS = trait(true, { '6.0': false, '7.7': true });
/** Whether `auto_date_histogram` reports its `interval` as `3h`, or loses the multiple and says `1h`. */
export const REPORTS_AUTO_MULTIPLE = trait<'always' | 'without-pipelines' | 'never'>('without-pipelines', {
  '7.6': 'never',
  '7.8': 'always',
});
export const REPORTS_BACKGROUND_SIZE = since('5.5');
export const REQUIRES_FIELD_OR_SCRIPT = since('7.8');
export const REVERSE_NESTED_BLAMES_ARGUMENT = since('7.6');
/** The aggregations whose queries are simplified before they run. */
export const REWRITES_QUERIES_OF = trait<string[]>([], {
  '6.0': ['filter', 'filters'],
  '7.10': ['filter', 'filters', 'adjacency_matrix'],
  '8.0': [],
  'opensearch-2.0': ['filter', 'filters', 'adjacency_matrix', 'significant_terms'],
});
export const REWRITES_UNMAPPED_TERMS = since('7.10');
export const SCRIPTED_METRIC_STATE = trait<'params' | 'both' | 'variables'>('params', {
  '6.4': 'both',
  '7.0': 'variables',
});
export const SINGLE_SHARD_NEEDS_NO_OVERSAMPLING = before('7.0');
export const SORTS_DISTANCE_RINGS = since('7.10');
/** Pipelines are checked with the request, and no longer on each shard. */
export const VALIDATES_PIPELINES_EARLY = since('7.7');
export const WARNS_OF_MISSING_METRIC_SCRIPTS = trait(false, { '6.5': true, '7.0': false });
