import { before, between, since, trait } from '../trait.js';

export const DEFAULT_COMPOUND_FORMAT = trait('0.1', { '8.5': '1gb' });
export const DEFAULT_FIELD_NAME_LIMIT = trait('9223372036854775807', { 'opensearch-3.0': '50000' });
export const DEFAULT_FLOOR_SEGMENT = trait('2mb', { '9.5': '16mb', 'opensearch-3.0': '16777216b' });
export const DEFAULT_FLUSH_THRESHOLD_SIZE = trait('512mb', { '8.8': '10gb' });
export const DEFAULT_HIGHLIGHT_MAX_ANALYZED_OFFSET = trait('-1', { '7.0': '1000000' });
export const DEFAULT_MAX_MERGED_SEGMENT = trait('5gb', { '8.8': '0b', 'opensearch-3.0': '5368709120b' });
export const DEFAULT_MAX_MERGE_AT_ONCE = trait(10, { '9.5': 16, 'opensearch-3.0': 30 });
export const DEFAULT_MERGE_POLICY_DELETES_PCT_ALLOWED = trait('33.0', { '8.7': '20.0', 'opensearch-2.0': '20.0' });
export const DEFAULT_NESTED_FIELDS_LIMIT = trait(50, { '9.3': 100 });
export const DEFAULT_SEGMENTS_PER_TIER = trait('10.0', { '9.5': '8.0' });
export const DEFAULT_SOFT_DELETES_ENABLED = trait('false', { '7.7': 'true' });
export const DEFAULT_TRANSLOG_RETENTION_AGE = trait('12h', { '7.7': '-1' });
export const DEFAULT_TRANSLOG_RETENTION_SIZE = trait('512mb', { '7.7': '-1' });
export const DEPRECATES_FORCE_MEMORY_TERM_DICTIONARY_SETTING = since('7.3');
export const DEPRECATES_MAPPER_DYNAMIC_SETTING = since('7.0');
export const DEPRECATES_MAX_ADJACENCY_MATRIX_FILTERS_SETTING = since('7.5');
export const DEPRECATES_MERGE_AT_ONCE_EXPLICIT_SETTING = since('7.16');
export const DEPRECATES_MERGE_POLICY_RECLAIM_DELETES_WEIGHT_SETTING = since('6.5');
export const DEPRECATES_OPTIMIZE_AUTO_GENERATED_ID_SETTING = trait(false, { '6.7': true, '7.0': false });
export const DEPRECATES_PERCOLATOR_MAP_UNMAPPED_FIELDS_AS_STRING_SETTING = since('6.0');
export const DEPRECATES_SEARCH_CONCURRENT_SEGMENT_SEARCH_ENABLED_SETTING = since('opensearch-2.0');
export const DEPRECATES_SLOWLOG_LEVEL_SETTING = since('7.13');
export const HAS_ALLOCATION_EXISTING_SHARDS_ALLOCATOR_SETTING = since('7.8');
export const HAS_ANALYZE_MAX_TOKEN_COUNT_SETTING = since('7.0');
export const HAS_CHECK_PENDING_FLUSH_ENABLED_SETTING = since('opensearch-2.0');
/** A new index prefers the content tier, or the hot one in a data stream. Before, tiers were part of X-Pack. */
export const HAS_DATA_TIERS = since('7.11');
export const HAS_DEFAULT_PIPELINE_SETTING = since('6.5');
export const HAS_FINAL_PIPELINE_SETTING = since('7.5');
export const HAS_FLUSH_AFTER_MERGE_SETTING = since('7.4');
export const HAS_FORCE_MEMORY_ID_TERMS_DICTIONARY_SETTING = trait(false, { '7.7': true, '7.9': false });
export const HAS_FORCE_MEMORY_TERM_DICTIONARY_SETTING = between('7.0', '8.0');
export const HAS_HIDDEN_SETTING = since('7.7');
export const HAS_HIGHLIGHT_MAX_ANALYZED_OFFSET_SETTING = since('6.2');
export const HAS_IGNORE_ABOVE_SETTING = since('8.16');
export const HAS_LEGACY_CODECS = since('8.16');
export const HAS_MAPPING_FIELD_NAME_LENGTH_LIMIT_SETTING = since('7.1');
export const HAS_MAPPING_NESTED_OBJECTS_LIMIT_SETTING = since('7.0');
export const HAS_MAPPING_SINGLE_TYPE_SETTING = before('6.0');
export const HAS_MAX_ADJACENCY_MATRIX_FILTERS_SETTING = before('8.0');
export const HAS_MAX_DOCVALUE_FIELDS_SEARCH_SETTING = since('6.1');
export const HAS_MAX_INNER_RESULT_WINDOW_SETTING = since('6.1');
export const HAS_MAX_NGRAM_DIFF_SETTING = since('6.1');
export const HAS_MAX_REGEX_LENGTH_SETTING = since('6.3');
export const HAS_MAX_SCRIPT_FIELDS_SETTING = since('6.1');
export const HAS_MAX_SHINGLE_DIFF_SETTING = since('6.1');
export const HAS_MAX_SLICES_PER_PIT_SETTING = since('opensearch-2.4');
export const HAS_MAX_TERMS_COUNT_SETTING = since('6.2');
export const HAS_MERGE_LOG_BYTE_SIZE_POLICY_MAX_MERGED_DOCS_SETTING = since('opensearch-2.0');
export const HAS_MERGE_LOG_BYTE_SIZE_POLICY_MAX_MERGE_SEGMENT_FORCED_MERGE_SETTING = since('opensearch-2.0');
export const HAS_MERGE_LOG_BYTE_SIZE_POLICY_MAX_MERGE_SEGMENT_SETTING = since('opensearch-2.0');
export const HAS_MERGE_LOG_BYTE_SIZE_POLICY_MERGE_FACTOR_SETTING = since('opensearch-2.0');
export const HAS_MERGE_LOG_BYTE_SIZE_POLICY_MIN_MERGE_SETTING = since('opensearch-2.0');
export const HAS_MERGE_LOG_BYTE_SIZE_POLICY_NO_CFS_RATIO_SETTING = since('opensearch-2.0');
export const HAS_MERGE_ON_FLUSH_ENABLED_SETTING = since('opensearch-2.0');
export const HAS_MERGE_ON_FLUSH_MAX_FULL_FLUSH_MERGE_WAIT_TIME_SETTING = since('opensearch-2.0');
export const HAS_MERGE_ON_FLUSH_POLICY_SETTING = since('opensearch-2.0');
export const HAS_MERGE_POLICY_DELETES_PCT_ALLOWED_SETTING = since('6.5');
export const HAS_MERGE_POLICY_MAX_MERGE_AT_ONCE_EXPLICIT_SETTING = before('opensearch-2.0');
export const HAS_MERGE_POLICY_SETTING = since('opensearch-2.0');
export const HAS_NUMBER_OF_ROUTING_SHARDS_SETTING = since('6.1');
export const HAS_OPTIMIZE_DOC_ID_LOOKUP_FUZZY_SET_ENABLED_SETTING = since('opensearch-2.0');
export const HAS_OPTIMIZE_DOC_ID_LOOKUP_FUZZY_SET_FALSE_POSITIVE_PROBABILITY_SETTING = since('opensearch-2.0');
export const HAS_PERCOLATOR_MAP_UNMAPPED_FIELDS_AS_STRING_SETTING = before('7.0');
export const HAS_PERCOLATOR_MAP_UNMAPPED_FIELDS_AS_TEXT_SETTING = since('6.0');
export const HAS_QUERIES_CACHE_EVERYTHING_SETTING = before('6.0');
export const HAS_QUERIES_CACHE_TERM_QUERIES_SETTING = before('6.0');
export const HAS_RECLAIM_DELETES_WEIGHT_SETTING = before('8.0');
export const HAS_RECOVERY_INITIAL_SHARDS_SETTING = before('6.0');
export const HAS_RECOVERY_TYPE_SETTING = since('7.9');
export const HAS_REPLICATION_TYPE_SETTING = since('opensearch-2.0');
export const HAS_SEARCH_CONCURRENT_MAX_SLICE_COUNT_SETTING = since('opensearch-2.0');
export const HAS_SEARCH_CONCURRENT_SEGMENT_SEARCH_ENABLED_SETTING = since('opensearch-2.0');
export const HAS_SEARCH_CONCURRENT_SEGMENT_SEARCH_MODE_SETTING = since('opensearch-2.0');
export const HAS_SEARCH_IDLE_AFTER_SETTING = since('7.0');
export const HAS_SEARCH_THROTTLED_SETTING = between('6.5', '9.0');
/** The settings whose first release is not known more closely. */
export const HAS_SETTINGS_OF_8 = since('8.0');
export const HAS_SETTINGS_OF_9 = since('9.0');
export const HAS_SETTINGS_OF_LATE_7 = since('7.11');
export const HAS_SLOWLOG_LEVEL_SETTING = before('8.0');
export const HAS_SOFT_DELETES_ENABLED_SETTING = since('6.5');
export const HAS_SOFT_DELETES_RETENTION_LEASE_PERIOD_SETTING = since('6.7');
export const HAS_SOFT_DELETES_RETENTION_OPERATIONS_SETTING = since('6.5');
export const HAS_SORT_FIELD_SETTING = since('6.0');
export const HAS_SORT_MISSING_SETTING = since('6.0');
export const HAS_SORT_MODE_SETTING = since('6.0');
export const HAS_SORT_ORDER_SETTING = since('6.0');
export const HAS_STORE_THROTTLE_MAX_BYTES_PER_SEC_SETTING = before('6.0');
export const HAS_STORE_THROTTLE_TYPE_SETTING = before('6.0');
export const HAS_TRANSLOG_GENERATION_THRESHOLD_SIZE_SETTING = since('6.0');
export const HAS_TRANSLOG_RETENTION_AGE_SETTING = since('6.0');
export const HAS_TRANSLOG_RETENTION_SIZE_SETTING = since('6.0');
export const HAS_UNREFERENCED_FILE_CLEANUP_ENABLED_SETTING = since('opensearch-2.0');
export const HAS_USE_COMPOUND_FILE_SETTING = since('opensearch-2.0');
export const HAS_VERIFIED_BEFORE_CLOSE_SETTING = since('7.2');
export const HAS_WEIGHT_MATCHES_SETTING = since('8.10');
/** They are refused, with a warning that says why. */
export const SETTINGS_JUST_REMOVED = trait<readonly string[]>([], {
  '8.0': [
    'force_memory_term_dictionary',
    'indexing.slowlog.level',
    'max_adjacency_matrix_filters',
    'search.slowlog.level',
  ],
  '9.0': ['indexing.slowlog.level', 'search.slowlog.level'],
});
