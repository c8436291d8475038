import { type Trait, before, since, trait } from '../../dialects/dialect.js';
import { DEFAULT_SHARD_COUNT } from '../../dialects/traits/indices.js';
import { parseActiveShardCount } from '../active-shards.js';
import * as is from './value-checks.js';

/**
 * When a setting may change: `dynamic` at any time, `static` while the index is closed, `final` never.
 * Only the server sets a `private` one.
 */
export type Mutability = 'dynamic' | 'static' | 'final' | 'private';

export interface SettingDefinition {
  mutability: Mutability;
  /** Absent where the server lists no default. An array marks a setting that takes a list. */
  fallback?: string | string[] | Trait<number | string>;
  check: is.ValueCheck;
  /** The eras that have it. All, unless given. */
  when?: Trait<boolean>;
  deprecated?: Trait<boolean>;
}

type Fallback = SettingDefinition['fallback'];
type Eras = Pick<SettingDefinition, 'when' | 'deprecated'>;

function definer(mutability: Mutability) {
  return (fallback: Fallback, check: is.ValueCheck = is.anyText, eras: Eras = {}): SettingDefinition => ({
    mutability,
    fallback,
    check,
    ...eras,
  });
}

const [dynamic, whenClosed, final, managed] = (['dynamic', 'static', 'final', 'private'] as const).map(definer);

function slowLog(name: string, phases: string[]): Record<string, SettingDefinition> {
  const levels = ['warn', 'info', 'debug', 'trace'];
  const thresholds = phases.flatMap((phase) => levels.map((level) => `${name}.slowlog.threshold.${phase}.${level}`));
  const level = is.oneOfAnyCase(levels, (value) => `No enum constant org.elasticsearch.index.SlowLogLevel.${value}`);
  return {
    [`${name}.slowlog.level`]: dynamic('TRACE', level),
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

const ONLY_OPENSEARCH = { when: since('opensearch-2') };

const BEFORE_6 = { when: before('6.0') };

const DEFINITIONS: Record<string, SettingDefinition> = {
  'allocation.existing_shards_allocator': managed('gateway_allocator', is.anyText, { when: since('7.8') }),
  'allocation.max_retries': dynamic('5', is.int(0)),
  'analyze.max_token_count': dynamic('10000', is.int(1), { when: since('7.0') }),
  auto_expand_replicas: dynamic('false', is.replicaRange),
  'blocks.metadata': dynamic('false', is.flag),
  'blocks.read': dynamic('false', is.flag),
  'blocks.read_only': dynamic('false', is.flag),
  'blocks.read_only_allow_delete': dynamic('false', is.flag),
  'blocks.write': dynamic('false', is.flag),
  'check_pending_flush.enabled': whenClosed('true', is.flag, ONLY_OPENSEARCH),
  codec: whenClosed('default', codec),
  compound_format: dynamic('0.1'),
  data_path: whenClosed('', is.onlySupported('')),
  default_pipeline: dynamic('_none', is.anyText, { when: since('6.5') }),
  'fielddata.cache': whenClosed('node'),
  final_pipeline: dynamic('_none', is.anyText, { when: since('7.5') }),
  flush_after_merge: dynamic('512mb', is.byteSize, { when: since('7.4') }),
  force_memory_id_terms_dictionary: whenClosed('false', is.flag, { when: trait(false, { '7.7': true, '7.9': false }) }),
  force_memory_term_dictionary: whenClosed('false', is.flag, { when: since('7.0'), deprecated: since('7.3') }),
  format: final('0', is.int(0)),
  gc_deletes: dynamic('60s', is.duration()),
  hidden: dynamic('false', is.flag, { when: since('7.7') }),
  'highlight.max_analyzed_offset': dynamic(trait('-1', { '7.0': '1000000' }), is.int(1), { when: since('6.2') }),
  'indexing.slowlog.reformat': dynamic('true', is.flag),
  'indexing.slowlog.source': dynamic('1000'),
  ...slowLog('indexing', ['index']),
  load_fixed_bitset_filters_eagerly: whenClosed('true', is.flag),
  'mapper.dynamic': dynamic('true', is.flag, { deprecated: since('7.0') }),
  'mapping.coerce': whenClosed('false', is.flag),
  'mapping.depth.limit': dynamic('20', is.long(1)),
  'mapping.field_name_length.limit': dynamic('9223372036854775807', is.long(1), { when: since('7.1') }),
  'mapping.ignore_malformed': whenClosed('false', is.flag),
  'mapping.nested_fields.limit': dynamic('50', is.long(0)),
  'mapping.nested_objects.limit': dynamic('10000', is.long(0), { when: since('7.0') }),
  'mapping.single_type': final('false', is.flag, { when: before('6.0') }),
  'mapping.total_fields.limit': dynamic('1000', is.long(0)),
  max_adjacency_matrix_filters: dynamic('100', is.int(2), { deprecated: since('7.5') }),
  max_docvalue_fields_search: dynamic('100', is.int(0), { when: since('6.1') }),
  max_inner_result_window: dynamic('100', is.int(1), { when: since('6.1') }),
  max_ngram_diff: dynamic('1', is.int(0), { when: since('6.1') }),
  max_refresh_listeners: dynamic('1000', is.int(0)),
  max_regex_length: dynamic('1000', is.int(1), { when: since('6.3') }),
  max_rescore_window: dynamic('10000', is.int(1)),
  max_result_window: dynamic('10000', is.int(1)),
  max_script_fields: dynamic('32', is.int(0), { when: since('6.1') }),
  max_shingle_diff: dynamic('3', is.int(0), { when: since('6.1') }),
  max_slices_per_pit: dynamic('1024', is.int(1), ONLY_OPENSEARCH),
  max_slices_per_scroll: dynamic('1024', is.int(1)),
  max_terms_count: dynamic('65536', is.int(1), { when: since('6.2') }),
  'merge.log_byte_size_policy.max_merge_segment': dynamic('5368709120b', is.byteSize, ONLY_OPENSEARCH),
  'merge.log_byte_size_policy.max_merge_segment_forced_merge': dynamic(
    '9223372036854775807b',
    is.byteSize,
    ONLY_OPENSEARCH,
  ),
  'merge.log_byte_size_policy.max_merged_docs': dynamic('2147483647', is.int(0), ONLY_OPENSEARCH),
  'merge.log_byte_size_policy.merge_factor': dynamic('10', is.int(2), ONLY_OPENSEARCH),
  'merge.log_byte_size_policy.min_merge': dynamic('2097152b', is.byteSize, ONLY_OPENSEARCH),
  'merge.log_byte_size_policy.no_cfs_ratio': dynamic('0.1', is.decimal(0, 1), ONLY_OPENSEARCH),
  'merge.policy': whenClosed('default', is.anyText, ONLY_OPENSEARCH),
  'merge.policy.deletes_pct_allowed': dynamic(trait('33.0', { 'opensearch-2': '20.0' }), is.decimal(5, 50), {
    when: since('6.5'),
  }),
  'merge.policy.expunge_deletes_allowed': dynamic('10.0', is.decimal(0)),
  'merge.policy.floor_segment': dynamic('2mb', is.byteSize),
  'merge.policy.max_merge_at_once': dynamic('10', is.int(2)),
  'merge.policy.max_merge_at_once_explicit': dynamic('30', is.int(2), { when: before('opensearch-2') }),
  'merge.policy.max_merged_segment': dynamic('5gb', is.byteSize),
  'merge.policy.reclaim_deletes_weight': dynamic('2.0', is.decimal(0), { deprecated: since('6.5') }),
  'merge.policy.segments_per_tier': dynamic('10.0', is.decimal(2)),
  'merge.scheduler.auto_throttle': dynamic('true', is.flag),
  'merge.scheduler.max_merge_count': dynamic('6', is.int(1)),
  'merge.scheduler.max_thread_count': dynamic('1', is.int(1)),
  'merge_on_flush.enabled': dynamic('true', is.flag, ONLY_OPENSEARCH),
  'merge_on_flush.max_full_flush_merge_wait_time': dynamic('10s', is.duration(), ONLY_OPENSEARCH),
  'merge_on_flush.policy': dynamic('default', is.anyText, ONLY_OPENSEARCH),
  number_of_replicas: dynamic('1', is.int(0)),
  number_of_routing_shards: whenClosed('1', is.int(1), { when: since('6.1') }),
  number_of_shards: final(DEFAULT_SHARD_COUNT, is.int(1, 1024)),
  optimize_auto_generated_id: dynamic('true', is.flag, { deprecated: trait(false, { '6.7': true, '7.0': false }) }),
  'optimize_doc_id_lookup.fuzzy_set.enabled': dynamic('false', is.flag, ONLY_OPENSEARCH),
  'optimize_doc_id_lookup.fuzzy_set.false_positive_probability': dynamic('0.2047', is.decimal(0), ONLY_OPENSEARCH),
  'percolator.map_unmapped_fields_as_string': whenClosed('false', is.flag, {
    when: before('7.0'),
    deprecated: since('6.0'),
  }),
  'percolator.map_unmapped_fields_as_text': whenClosed('false', is.flag, { when: since('6.0') }),
  priority: dynamic('1', is.int(0)),
  'queries.cache.enabled': whenClosed('true', is.flag),
  'queries.cache.everything': whenClosed('false', is.flag, BEFORE_6),
  'queries.cache.term_queries': whenClosed('false', is.flag, BEFORE_6),
  'query.default_field': dynamic(['*']),
  'query.parse.allow_unmapped_fields': whenClosed('true', is.onlySupported('true')),
  'query_string.lenient': whenClosed('false', is.flag),
  'recovery.initial_shards': dynamic('quorum', is.anyText, BEFORE_6),
  'recovery.type': whenClosed('', is.onlySupported(''), { when: since('7.9') }),
  refresh_interval: dynamic('1s', is.duration()),
  'replication.type': final('DOCUMENT', is.onlySupported('DOCUMENT'), ONLY_OPENSEARCH),
  'requests.cache.enable': dynamic('true', is.flag),
  'routing.allocation.enable': dynamic('all', allocation),
  'routing.allocation.total_shards_per_node': dynamic('-1', is.int(-1)),
  'routing.rebalance.enable': dynamic('all', rebalance),
  routing_partition_size: whenClosed('1', is.int(1)),
  'search.concurrent.max_slice_count': dynamic('0', is.int(0), ONLY_OPENSEARCH),
  'search.concurrent_segment_search.enabled': dynamic('false', is.flag, {
    ...ONLY_OPENSEARCH,
    deprecated: since('opensearch-2'),
  }),
  'search.concurrent_segment_search.mode': dynamic('none', is.anyText, ONLY_OPENSEARCH),
  'search.idle.after': dynamic('30s', is.duration('0s'), { when: since('7.0') }),
  ...slowLog('search', ['query', 'fetch']),
  'search.throttled': managed('false', is.flag, { when: since('6.5') }),
  'shard.check_on_startup': whenClosed('false', startupCheck),
  'soft_deletes.enabled': final(trait('false', { '7.7': 'true' }), is.flag, { when: since('6.5') }),
  'soft_deletes.retention.operations': dynamic('0', is.long(0), { when: since('6.5') }),
  'soft_deletes.retention_lease.period': dynamic('12h', is.duration('0s'), { when: since('6.7') }),
  'sort.field': final([], is.anyText, { when: since('6.0') }),
  'sort.missing': final([], sortMissing, { when: since('6.0') }),
  'sort.mode': final([], sortMode, { when: since('6.0') }),
  'sort.order': final([], sortOrder, { when: since('6.0') }),
  'store.fs.fs_lock': whenClosed('native'),
  'store.preload': whenClosed([]),
  'store.stats_refresh_interval': whenClosed('10s', is.duration()),
  'store.throttle.max_bytes_per_sec': dynamic('0b', is.byteSize, BEFORE_6),
  'store.throttle.type': dynamic('none', is.anyText, BEFORE_6),
  'store.type': whenClosed('', storeType),
  'translog.durability': dynamic('REQUEST', durability),
  'translog.flush_threshold_size': dynamic('512mb', is.byteSize),
  'translog.generation_threshold_size': dynamic('64mb', is.byteSize, { when: since('6.0') }),
  'translog.retention.age': dynamic(trait('12h', { '7.7': '-1' }), is.duration(), { when: since('6.0') }),
  'translog.retention.size': dynamic(trait('512mb', { '7.7': '-1' }), is.byteSize, { when: since('6.0') }),
  'translog.sync_interval': dynamic('5s', is.duration('100ms')),
  'unassigned.node_left.delayed_timeout': dynamic('1m', is.duration('0ms')),
  'unreferenced_file_cleanup.enabled': dynamic('true', is.flag, ONLY_OPENSEARCH),
  use_compound_file: whenClosed('true', is.flag, ONLY_OPENSEARCH),
  verified_before_close: managed('false', is.flag, { when: since('7.2') }),
  'version.created': managed(undefined),
  'warmer.enabled': dynamic('true', is.flag),
  'write.wait_for_active_shards': dynamic('1', (value) => void parseActiveShardCount(value)),
};

/** Every index setting with a fixed key. What the server only records, such as `index.uuid`, is unknown to requests. */
export const INDEX_SETTINGS: ReadonlyMap<string, SettingDefinition> = new Map(
  Object.entries(DEFINITIONS).map(([key, definition]) => [`index.${key}`, definition]),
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
  'index.search.default_pipeline',
  'index.codec.',
  'index.context.',
  'index.searchable_snapshot.',
  'index.store.hybrid.',
  'index.store.snapshot.',
];
