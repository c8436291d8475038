import * as traits from '../../dialects/traits/index-settings.js';
import { DEFAULT_SHARD_COUNT } from '../../dialects/traits/indices.js';
import { parseActiveShardCount } from '../active-shards.js';
import { type SettingDefinition, dynamic, final, managed, whenClosed } from './definition.js';
import { LATER_DEFINITIONS, OPENSEARCH_DEFINITIONS } from './later-definitions.js';
import * as is from './value-checks.js';

function slowLog(name: string, phases: string[]): Record<string, SettingDefinition> {
  const levels = ['warn', 'info', 'debug', 'trace'];
  const thresholds = phases.flatMap((phase) => levels.map((level) => `${name}.slowlog.threshold.${phase}.${level}`));
  const level = is.oneOfAnyCase(levels, (value) => `No enum constant org.elasticsearch.index.SlowLogLevel.${value}`);
  return {
    [`${name}.slowlog.level`]: dynamic('TRACE', level, {
      when: traits.HAS_SLOWLOG_LEVEL_SETTING,
      deprecated: traits.DEPRECATES_SLOWLOG_LEVEL_SETTING,
    }),
    ...Object.fromEntries(thresholds.map((key) => [key, dynamic('-1', is.duration())])),
  };
}

const codec = is.oneOf(
  ['default', 'best_compression', 'lucene_default'],
  (value) => `unknown value for [index.codec] must be one of [default, best_compression] but was: ${value}`,
);
const startupCheck = is.oneOf(
  ['true', 'false', 'checksum'],
  (value) =>
    `unknown value for [index.shard.check_on_startup] must be one of [true, false, checksum] but was: ${value}`,
);
const allocation = is.oneOfAnyCase(
  ['all', 'primaries', 'new_primaries', 'none'],
  (value) => `Illegal allocation.enable value [${value}]`,
);
const rebalance = is.oneOfAnyCase(
  ['all', 'primaries', 'replicas', 'none'],
  (value) => `Illegal rebalance.enable value [${value}]`,
);
const durability = is.oneOfAnyCase(
  ['request', 'async'],
  (value) => `No enum constant org.elasticsearch.index.translog.Translog.Durability.${value}`,
);
const storeType = is.oneOf(
  ['', 'fs', 'niofs', 'mmapfs', 'simplefs', 'hybridfs', 'default_fs'],
  (value) => `Unknown store type [${value}]`,
);
const sortOrder = is.oneOfAnyCase(['asc', 'desc'], (value) => `Illegal sort order:${value.toLowerCase()}`);
const sortMode = is.oneOfAnyCase(
  ['min', 'max'],
  (value) => `Illegal index sort mode:[${value.toLowerCase()}], must be one of [min, max]`,
);
const sortMissing = is.oneOf(
  ['_first', '_last'],
  (value) => `Illegal missing value:[${value}], must be one of [_last, _first]`,
);

const DEFINITIONS: Record<string, SettingDefinition> = {
  'allocation.existing_shards_allocator': managed('gateway_allocator', is.anyText, {
    when: traits.HAS_ALLOCATION_EXISTING_SHARDS_ALLOCATOR_SETTING,
  }),
  'allocation.max_retries': dynamic('5', is.int(0)),
  'analyze.max_token_count': dynamic('10000', is.int(1), { when: traits.HAS_ANALYZE_MAX_TOKEN_COUNT_SETTING }),
  auto_expand_replicas: dynamic('false', is.replicaRange),
  'blocks.metadata': dynamic('false', is.flag),
  'blocks.read': dynamic('false', is.flag),
  'blocks.read_only': dynamic('false', is.flag),
  'blocks.read_only_allow_delete': dynamic('false', is.flag),
  'blocks.write': dynamic('false', is.flag),
  'check_pending_flush.enabled': whenClosed('true', is.flag, { when: traits.HAS_CHECK_PENDING_FLUSH_ENABLED_SETTING }),
  codec: whenClosed('default', codec),
  compound_format: dynamic(traits.DEFAULT_COMPOUND_FORMAT),
  data_path: whenClosed('', is.onlySupported('')),
  default_pipeline: dynamic('_none', is.anyText, { when: traits.HAS_DEFAULT_PIPELINE_SETTING }),
  'fielddata.cache': whenClosed('node'),
  final_pipeline: dynamic('_none', is.anyText, { when: traits.HAS_FINAL_PIPELINE_SETTING }),
  flush_after_merge: dynamic('512mb', is.byteSize, { when: traits.HAS_FLUSH_AFTER_MERGE_SETTING }),
  force_memory_id_terms_dictionary: whenClosed('false', is.flag, {
    when: traits.HAS_FORCE_MEMORY_ID_TERMS_DICTIONARY_SETTING,
  }),
  force_memory_term_dictionary: whenClosed('false', is.flag, {
    when: traits.HAS_FORCE_MEMORY_TERM_DICTIONARY_SETTING,
    deprecated: traits.DEPRECATES_FORCE_MEMORY_TERM_DICTIONARY_SETTING,
  }),
  format: final('0', is.int(0)),
  gc_deletes: dynamic('60s', is.duration()),
  hidden: dynamic('false', is.flag, { when: traits.HAS_HIDDEN_SETTING }),
  'highlight.max_analyzed_offset': dynamic(traits.DEFAULT_HIGHLIGHT_MAX_ANALYZED_OFFSET, is.int(1), {
    when: traits.HAS_HIGHLIGHT_MAX_ANALYZED_OFFSET_SETTING,
  }),
  'indexing.slowlog.reformat': dynamic('true', is.flag),
  'indexing.slowlog.source': dynamic('1000'),
  ...slowLog('indexing', ['index']),
  load_fixed_bitset_filters_eagerly: whenClosed('true', is.flag),
  'mapper.dynamic': dynamic('true', is.flag, { deprecated: traits.DEPRECATES_MAPPER_DYNAMIC_SETTING }),
  'mapping.coerce': whenClosed('false', is.flag),
  'mapping.depth.limit': dynamic('20', is.long(1)),
  'mapping.field_name_length.limit': dynamic(traits.DEFAULT_FIELD_NAME_LIMIT, is.long(1), {
    when: traits.HAS_MAPPING_FIELD_NAME_LENGTH_LIMIT_SETTING,
  }),
  'mapping.ignore_malformed': whenClosed('false', is.flag),
  'mapping.nested_fields.limit': dynamic(traits.DEFAULT_NESTED_FIELDS_LIMIT, is.long(0)),
  'mapping.nested_objects.limit': dynamic('10000', is.long(0), {
    when: traits.HAS_MAPPING_NESTED_OBJECTS_LIMIT_SETTING,
  }),
  'mapping.single_type': final('false', is.flag, { when: traits.HAS_MAPPING_SINGLE_TYPE_SETTING }),
  'mapping.total_fields.limit': dynamic('1000', is.long(0)),
  max_adjacency_matrix_filters: dynamic('100', is.int(2), {
    when: traits.HAS_MAX_ADJACENCY_MATRIX_FILTERS_SETTING,
    deprecated: traits.DEPRECATES_MAX_ADJACENCY_MATRIX_FILTERS_SETTING,
  }),
  max_docvalue_fields_search: dynamic('100', is.int(0), { when: traits.HAS_MAX_DOCVALUE_FIELDS_SEARCH_SETTING }),
  max_inner_result_window: dynamic('100', is.int(1), { when: traits.HAS_MAX_INNER_RESULT_WINDOW_SETTING }),
  max_ngram_diff: dynamic('1', is.int(0), { when: traits.HAS_MAX_NGRAM_DIFF_SETTING }),
  max_refresh_listeners: dynamic('1000', is.int(0)),
  max_regex_length: dynamic('1000', is.int(1), { when: traits.HAS_MAX_REGEX_LENGTH_SETTING }),
  max_rescore_window: dynamic('10000', is.int(1)),
  max_result_window: dynamic('10000', is.int(1)),
  max_script_fields: dynamic('32', is.int(0), { when: traits.HAS_MAX_SCRIPT_FIELDS_SETTING }),
  max_shingle_diff: dynamic('3', is.int(0), { when: traits.HAS_MAX_SHINGLE_DIFF_SETTING }),
  max_slices_per_pit: dynamic('1024', is.int(1), { when: traits.HAS_MAX_SLICES_PER_PIT_SETTING }),
  max_slices_per_scroll: dynamic('1024', is.int(1)),
  max_terms_count: dynamic('65536', is.int(1), { when: traits.HAS_MAX_TERMS_COUNT_SETTING }),
  'merge.log_byte_size_policy.max_merge_segment': dynamic('5368709120b', is.byteSize, {
    when: traits.HAS_MERGE_LOG_BYTE_SIZE_POLICY_MAX_MERGE_SEGMENT_SETTING,
  }),
  'merge.log_byte_size_policy.max_merge_segment_forced_merge': dynamic('9223372036854775807b', is.byteSize, {
    when: traits.HAS_MERGE_LOG_BYTE_SIZE_POLICY_MAX_MERGE_SEGMENT_FORCED_MERGE_SETTING,
  }),
  'merge.log_byte_size_policy.max_merged_docs': dynamic('2147483647', is.int(0), {
    when: traits.HAS_MERGE_LOG_BYTE_SIZE_POLICY_MAX_MERGED_DOCS_SETTING,
  }),
  'merge.log_byte_size_policy.merge_factor': dynamic('10', is.int(2), {
    when: traits.HAS_MERGE_LOG_BYTE_SIZE_POLICY_MERGE_FACTOR_SETTING,
  }),
  'merge.log_byte_size_policy.min_merge': dynamic('2097152b', is.byteSize, {
    when: traits.HAS_MERGE_LOG_BYTE_SIZE_POLICY_MIN_MERGE_SETTING,
  }),
  'merge.log_byte_size_policy.no_cfs_ratio': dynamic('0.1', is.decimal(0, 1), {
    when: traits.HAS_MERGE_LOG_BYTE_SIZE_POLICY_NO_CFS_RATIO_SETTING,
  }),
  'merge.policy': whenClosed('default', is.anyText, { when: traits.HAS_MERGE_POLICY_SETTING }),
  'merge.policy.deletes_pct_allowed': dynamic(traits.DEFAULT_MERGE_POLICY_DELETES_PCT_ALLOWED, is.decimal(5, 50), {
    when: traits.HAS_MERGE_POLICY_DELETES_PCT_ALLOWED_SETTING,
  }),
  'merge.policy.expunge_deletes_allowed': dynamic('10.0', is.decimal(0)),
  'merge.policy.floor_segment': dynamic(traits.DEFAULT_FLOOR_SEGMENT, is.byteSize),
  'merge.policy.max_merge_at_once': dynamic(traits.DEFAULT_MAX_MERGE_AT_ONCE, is.int(2)),
  'merge.policy.max_merge_at_once_explicit': dynamic('30', is.int(2), {
    when: traits.HAS_MERGE_POLICY_MAX_MERGE_AT_ONCE_EXPLICIT_SETTING,
    deprecated: traits.DEPRECATES_MERGE_AT_ONCE_EXPLICIT_SETTING,
  }),
  'merge.policy.max_merged_segment': dynamic(traits.DEFAULT_MAX_MERGED_SEGMENT, is.byteSize),
  'merge.policy.reclaim_deletes_weight': dynamic('2.0', is.decimal(0), {
    when: traits.HAS_RECLAIM_DELETES_WEIGHT_SETTING,
    deprecated: traits.DEPRECATES_MERGE_POLICY_RECLAIM_DELETES_WEIGHT_SETTING,
  }),
  'merge.policy.segments_per_tier': dynamic(traits.DEFAULT_SEGMENTS_PER_TIER, is.decimal(2)),
  'merge.scheduler.auto_throttle': dynamic('true', is.flag),
  'merge.scheduler.max_merge_count': dynamic('6', is.int(1)),
  'merge.scheduler.max_thread_count': dynamic('1', is.int(1)),
  'merge_on_flush.enabled': dynamic('true', is.flag, { when: traits.HAS_MERGE_ON_FLUSH_ENABLED_SETTING }),
  'merge_on_flush.max_full_flush_merge_wait_time': dynamic('10s', is.duration(), {
    when: traits.HAS_MERGE_ON_FLUSH_MAX_FULL_FLUSH_MERGE_WAIT_TIME_SETTING,
  }),
  'merge_on_flush.policy': dynamic('default', is.anyText, { when: traits.HAS_MERGE_ON_FLUSH_POLICY_SETTING }),
  number_of_replicas: dynamic('1', is.int(0)),
  number_of_routing_shards: whenClosed('1', is.int(1), { when: traits.HAS_NUMBER_OF_ROUTING_SHARDS_SETTING }),
  number_of_shards: final(DEFAULT_SHARD_COUNT, is.int(1, 1024)),
  optimize_auto_generated_id: dynamic('true', is.flag, {
    deprecated: traits.DEPRECATES_OPTIMIZE_AUTO_GENERATED_ID_SETTING,
  }),
  'optimize_doc_id_lookup.fuzzy_set.enabled': dynamic('false', is.flag, {
    when: traits.HAS_OPTIMIZE_DOC_ID_LOOKUP_FUZZY_SET_ENABLED_SETTING,
  }),
  'optimize_doc_id_lookup.fuzzy_set.false_positive_probability': dynamic('0.2047', is.decimal(0), {
    when: traits.HAS_OPTIMIZE_DOC_ID_LOOKUP_FUZZY_SET_FALSE_POSITIVE_PROBABILITY_SETTING,
  }),
  'percolator.map_unmapped_fields_as_string': whenClosed('false', is.flag, {
    when: traits.HAS_PERCOLATOR_MAP_UNMAPPED_FIELDS_AS_STRING_SETTING,
    deprecated: traits.DEPRECATES_PERCOLATOR_MAP_UNMAPPED_FIELDS_AS_STRING_SETTING,
  }),
  'percolator.map_unmapped_fields_as_text': whenClosed('false', is.flag, {
    when: traits.HAS_PERCOLATOR_MAP_UNMAPPED_FIELDS_AS_TEXT_SETTING,
  }),
  priority: dynamic('1', is.int(0)),
  'queries.cache.enabled': whenClosed('true', is.flag),
  'queries.cache.everything': whenClosed('false', is.flag, { when: traits.HAS_QUERIES_CACHE_EVERYTHING_SETTING }),
  'queries.cache.term_queries': whenClosed('false', is.flag, { when: traits.HAS_QUERIES_CACHE_TERM_QUERIES_SETTING }),
  'query.default_field': dynamic(['*']),
  'query.parse.allow_unmapped_fields': whenClosed('true', is.onlySupported('true')),
  'query_string.lenient': whenClosed('false', is.flag),
  'recovery.initial_shards': dynamic('quorum', is.anyText, { when: traits.HAS_RECOVERY_INITIAL_SHARDS_SETTING }),
  'recovery.type': whenClosed('', is.onlySupported(''), { when: traits.HAS_RECOVERY_TYPE_SETTING }),
  refresh_interval: dynamic('1s', is.duration()),
  'replication.type': final('DOCUMENT', is.onlySupported('DOCUMENT'), { when: traits.HAS_REPLICATION_TYPE_SETTING }),
  'requests.cache.enable': dynamic('true', is.flag),
  'routing.allocation.enable': dynamic('all', allocation),
  'routing.allocation.total_shards_per_node': dynamic('-1', is.int(-1)),
  'routing.rebalance.enable': dynamic('all', rebalance),
  routing_partition_size: whenClosed('1', is.int(1)),
  'search.concurrent.max_slice_count': dynamic('0', is.int(0), {
    when: traits.HAS_SEARCH_CONCURRENT_MAX_SLICE_COUNT_SETTING,
  }),
  'search.concurrent_segment_search.enabled': dynamic('false', is.flag, {
    when: traits.HAS_SEARCH_CONCURRENT_SEGMENT_SEARCH_ENABLED_SETTING,
    deprecated: traits.DEPRECATES_SEARCH_CONCURRENT_SEGMENT_SEARCH_ENABLED_SETTING,
  }),
  'search.concurrent_segment_search.mode': dynamic('none', is.anyText, {
    when: traits.HAS_SEARCH_CONCURRENT_SEGMENT_SEARCH_MODE_SETTING,
  }),
  'search.idle.after': dynamic('30s', is.duration('0s'), { when: traits.HAS_SEARCH_IDLE_AFTER_SETTING }),
  ...slowLog('search', ['query', 'fetch']),
  'search.throttled': managed('false', is.flag, { when: traits.HAS_SEARCH_THROTTLED_SETTING }),
  'shard.check_on_startup': whenClosed('false', startupCheck),
  'soft_deletes.enabled': final(traits.DEFAULT_SOFT_DELETES_ENABLED, is.flag, {
    when: traits.HAS_SOFT_DELETES_ENABLED_SETTING,
  }),
  'soft_deletes.retention.operations': dynamic('0', is.long(0), {
    when: traits.HAS_SOFT_DELETES_RETENTION_OPERATIONS_SETTING,
  }),
  'soft_deletes.retention_lease.period': dynamic('12h', is.duration('0s'), {
    when: traits.HAS_SOFT_DELETES_RETENTION_LEASE_PERIOD_SETTING,
  }),
  'sort.field': final([], is.anyText, { when: traits.HAS_SORT_FIELD_SETTING }),
  'sort.missing': final([], sortMissing, { when: traits.HAS_SORT_MISSING_SETTING }),
  'sort.mode': final([], sortMode, { when: traits.HAS_SORT_MODE_SETTING }),
  'sort.order': final([], sortOrder, { when: traits.HAS_SORT_ORDER_SETTING }),
  'store.fs.fs_lock': whenClosed('native'),
  'store.preload': whenClosed([]),
  'store.stats_refresh_interval': whenClosed('10s', is.duration()),
  'store.throttle.max_bytes_per_sec': dynamic('0b', is.byteSize, {
    when: traits.HAS_STORE_THROTTLE_MAX_BYTES_PER_SEC_SETTING,
  }),
  'store.throttle.type': dynamic('none', is.anyText, { when: traits.HAS_STORE_THROTTLE_TYPE_SETTING }),
  'store.type': whenClosed('', storeType),
  'translog.durability': dynamic('REQUEST', durability),
  'translog.flush_threshold_size': dynamic(traits.DEFAULT_FLUSH_THRESHOLD_SIZE, is.byteSize),
  'translog.generation_threshold_size': dynamic('64mb', is.byteSize, {
    when: traits.HAS_TRANSLOG_GENERATION_THRESHOLD_SIZE_SETTING,
  }),
  'translog.retention.age': dynamic(traits.DEFAULT_TRANSLOG_RETENTION_AGE, is.duration(), {
    when: traits.HAS_TRANSLOG_RETENTION_AGE_SETTING,
  }),
  'translog.retention.size': dynamic(traits.DEFAULT_TRANSLOG_RETENTION_SIZE, is.byteSize, {
    when: traits.HAS_TRANSLOG_RETENTION_SIZE_SETTING,
  }),
  'translog.sync_interval': dynamic('5s', is.duration('100ms')),
  'unassigned.node_left.delayed_timeout': dynamic('1m', is.duration('0ms')),
  'unreferenced_file_cleanup.enabled': dynamic('true', is.flag, {
    when: traits.HAS_UNREFERENCED_FILE_CLEANUP_ENABLED_SETTING,
  }),
  use_compound_file: whenClosed('true', is.flag, { when: traits.HAS_USE_COMPOUND_FILE_SETTING }),
  verified_before_close: managed('false', is.flag, { when: traits.HAS_VERIFIED_BEFORE_CLOSE_SETTING }),
  'version.created': managed(undefined),
  'warmer.enabled': dynamic('true', is.flag),
  'write.wait_for_active_shards': dynamic('1', (value) => void parseActiveShardCount(value)),
};

/** Every index setting with a fixed key. What the server only records, such as `index.uuid`, is unknown to requests. */
export const INDEX_SETTINGS: ReadonlyMap<string, SettingDefinition> = new Map(
  Object.entries({ ...DEFINITIONS, ...LATER_DEFINITIONS, ...OPENSEARCH_DEFINITIONS }).map(([key, definition]) => [
    `index.${key}`,
    definition,
  ]),
);

/** Families of settings, by the start of their keys. Analyzers and similarities are checked when they are built. */
export const INDEX_SETTING_GROUPS: readonly (readonly [prefix: string, definition: SettingDefinition])[] = [
  ['index.analysis.', whenClosed([])],
  ['index.similarity.', whenClosed([])],
  ['index.routing.allocation.require.', dynamic(undefined)],
  ['index.routing.allocation.include.', dynamic(undefined)],
  ['index.routing.allocation.exclude.', dynamic(undefined)],
];

/** The starts of settings that X-Pack, plugins or other releases add, and the engine lacks. */
export const UNSUPPORTED_SETTING_PREFIXES: readonly string[] = [
  'index.lifecycle.',
  'index.xpack.',
  'index.frozen',
  'index.source_only',
  'index.shadow_replicas',
  'index.shared_filesystem',
  'index.mapping.attachment.',
  'index.ttl.',
  'index.required_pipeline',
  'index.knn',
  'index.composite_index',
  'index.append_only.',
  'index.plugins.',
  'index.opendistro.',
  'index.remote_store.',
  'index.query.derived_field.',
  'index.query.max_nested_depth',
  'index.codec.',
  'index.context.',
  'index.searchable_snapshot.',
  'index.store.hybrid.',
  'index.store.snapshot.',
];
