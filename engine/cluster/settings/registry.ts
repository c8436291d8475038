import * as traits from '../../dialects/traits/cluster-settings.js';
import {
  CLUSTER_COORDINATION,
  CLUSTER_MANAGER,
  INCLUDE_RELOCATIONS_IS_DEPRECATED,
  SEARCH_REMOTE_IS_DEPRECATED,
  ZEN_SETTINGS_ARE_DEPRECATED,
} from '../../dialects/traits/cluster.js';
import { HAS_POLICIES } from '../../dialects/traits/management.js';
import { HAS_CONCURRENT_SEARCH_MODE, DEFAULT_CONCURRENT_SEARCH_MODE } from '../../dialects/traits/opensearch.js';
import { parseCron } from '../../time/cron.js';
import { type ClusterSetting, type Row, below } from './definition.js';
import * as is from './value-checks.js';

const allocationKinds = is.oneOf(
  ['all', 'primaries', 'new_primaries', 'none'],
  (value) => `Illegal allocation.enable value [${value.toUpperCase()}]`,
);
const rebalanceKinds = is.oneOf(
  ['all', 'primaries', 'replicas', 'none'],
  (value) => `Illegal rebalance.enable value [${value.toUpperCase()}]`,
);
const rebalanceMoments = is.oneOf(
  ['always', 'indices_primaries_active', 'indices_all_active'],
  (value, key) => `Illegal value for ${key}: ${value}`,
);
const masterBlock = is.oneOf(
  ['all', 'write', 'metadata_write'],
  (value) => `invalid no-master block [${value}], must be one of [all, write]`,
);
const priority = is.oneOf(
  ['normal', 'high', 'urgent'],
  (value, key) => `priority [${value.toUpperCase()}] not supported for [${key}]`,
);
const connectionMode = is.oneOf(
  ['sniff', 'proxy'],
  (value) =>
    `No enum constant org.elasticsearch.transport.RemoteConnectionStrategy.ConnectionStrategy.${value.toUpperCase()}`,
);
const throttleType = is.oneOf(
  ['none', 'merge', 'all'],
  (value) => `rate limiting type [${value}] not valid, can be one of [all|merge|none]`,
);
const logLevel = is.oneOf(
  ['off', 'fatal', 'error', 'warn', 'info', 'debug', 'trace', 'all'],
  (value) => `Unknown level constant [${value.toUpperCase()}].`,
);

const REMOTE_CLUSTER: Row[] = [
  ['seeds', is.hostsWithPorts],
  ['proxy', is.hostsWithPorts],
  ['skip_unavailable', is.flag],
];

/** The settings that `PUT /_cluster/settings` may change. */
export const CLUSTER_SETTINGS: readonly ClusterSetting[] = [
  ...below('indices.', [
    ['id_field_data.enabled', is.flag, traits.DEFAULT_ID_FIELD_DATA, { when: traits.HAS_ID_FIELD_DATA_SETTING }],
  ]),
  ...below(
    '',
    [
      ['indices.lifecycle.poll_interval', is.durationFrom('1s'), '10m'],
      ['indices.lifecycle.history_index_enabled', is.flag, 'true'],
      ['slm.minimum_interval', is.duration, '15m'],
      ['slm.retention_duration', is.durationFrom('500ms'), '1h'],
      ['slm.retention_schedule', parseCron, '0 30 1 * * ?'],
    ],
    { when: HAS_POLICIES },
  ),
  ...below('action.', [
    ['auto_create_index', is.indexPatterns, 'true'],
    ['destructive_requires_name', is.flag, traits.DEFAULT_DESTRUCTIVE_REQUIRES_NAME],
    ['search.shard_count.limit', is.integerFrom(1), '9223372036854775807'],
  ]),
  ...below('cluster.', [
    ['auto_shrink_voting_configuration', is.flag, 'true', { when: CLUSTER_COORDINATION }],
    ['blocks.read_only', is.flag, 'false'],
    ['blocks.read_only_allow_delete', is.flag, 'false'],
    ['indices.close.enable', is.flag, 'true'],
    ['info.update.interval', is.durationFrom('10s'), '30s'],
    ['info.update.timeout', is.positiveDuration, '15s'],
    ['max_shards_per_node', is.integerFrom(1), '1000', { when: traits.HAS_MAX_SHARDS_PER_NODE_SETTING }],
    ['max_voting_config_exclusions', is.integerFrom(1), '10', { when: CLUSTER_COORDINATION }],
    ['metadata.*', is.anyText, undefined, { when: traits.HAS_METADATA_SETTING }],
    [
      'no_master_block',
      masterBlock,
      traits.DEFAULT_NO_MASTER_BLOCK,
      { when: CLUSTER_COORDINATION, deprecated: CLUSTER_MANAGER },
    ],
    ['no_cluster_manager_block', masterBlock, 'metadata_write', { when: CLUSTER_MANAGER }],
    [
      'persistent_tasks.allocation.enable',
      is.oneOf(
        ['all', 'none'],
        (value) => `Illegal value [${value.toUpperCase()}] for [cluster.persistent_tasks.allocation.enable]`,
      ),
      'all',
      { when: traits.HAS_PERSISTENT_TASKS_ALLOCATION_ENABLE_SETTING },
    ],
    [
      'persistent_tasks.allocation.recheck_interval',
      is.durationFrom('10s'),
      '30s',
      { when: traits.HAS_PERSISTENT_TASKS_ALLOCATION_RECHECK_INTERVAL_SETTING },
    ],
    ['routing.rebalance.enable', rebalanceKinds, 'all'],
    [
      'routing.use_adaptive_replica_selection',
      is.flag,
      traits.DEFAULT_ROUTING_USE_ADAPTIVE_REPLICA_SELECTION,
      { when: traits.HAS_ROUTING_USE_ADAPTIVE_REPLICA_SELECTION_SETTING },
    ],
    [
      'snapshot.info.max_concurrent_fetches',
      is.integerFrom(1),
      '5',
      { when: traits.HAS_SNAPSHOT_INFO_MAX_CONCURRENT_FETCHES_SETTING },
    ],
    ['service.slow_task_logging_threshold', is.positiveDuration, '30s'],
    [
      'service.slow_master_task_logging_threshold',
      is.positiveDuration,
      '10s',
      { when: traits.HAS_SERVICE_SLOW_MASTER_TASK_LOGGING_THRESHOLD_SETTING, deprecated: CLUSTER_MANAGER },
    ],
  ]),
  ...below('cluster.routing.allocation.', [
    ['allow_rebalance', rebalanceMoments, 'indices_all_active'],
    ['awareness.attributes', is.anyText],
    ['awareness.force.*', is.anyText],
    ['balance.index', is.nonNegativeDecimal, '0.55'],
    ['balance.shard', is.nonNegativeDecimal, '0.45'],
    ['balance.threshold', is.nonNegativeDecimal, '1.0'],
    ['cluster_concurrent_rebalance', is.integerFrom(-1), '2'],
    [
      'disk.include_relocations',
      is.flag,
      'true',
      { when: traits.HAS_INCLUDE_RELOCATIONS_SETTING, deprecated: INCLUDE_RELOCATIONS_IS_DEPRECATED },
    ],
    ['disk.reroute_interval', is.positiveDuration, '60s'],
    ['disk.threshold_enabled', is.flag, 'true'],
    [
      'disk.watermark.flood_stage',
      is.watermark,
      '95%',
      { when: traits.HAS_ALLOCATION_DISK_WATERMARK_FLOOD_STAGE_SETTING },
    ],
    ['disk.watermark.high', is.watermark, '90%'],
    ['disk.watermark.low', is.watermark, '85%'],
    ['enable', allocationKinds, 'all'],
    ['exclude.*', is.nodeFilter],
    ['include.*', is.nodeFilter],
    ['require.*', is.nodeFilter],
    ['node_concurrent_incoming_recoveries', is.integerFrom(0), '2'],
    ['node_concurrent_outgoing_recoveries', is.integerFrom(0), '2'],
    ['node_concurrent_recoveries', is.integerFrom(0), '2'],
    ['node_initial_primaries_recoveries', is.integerFrom(0), '4'],
    [
      'shard_state.reroute.priority',
      priority,
      'NORMAL',
      {
        when: traits.HAS_ALLOCATION_SHARD_STATE_REROUTE_PRIORITY_SETTING,
        deprecated: traits.DEPRECATES_ALLOCATION_SHARD_STATE_REROUTE_PRIORITY_SETTING,
      },
    ],
    [
      'snapshot.relocation_enabled',
      is.flag,
      'false',
      { when: traits.HAS_ALLOCATION_SNAPSHOT_RELOCATION_ENABLED_SETTING },
    ],
    ['same_shard.host', is.flag, 'false'],
    ['total_shards_per_node', is.integerFrom(-1), '-1'],
  ]),
  ...below(
    'cluster.remote.*.',
    [...REMOTE_CLUSTER, ['transport.compress', is.flag], ['transport.ping_schedule', is.duration]],
    { when: traits.HAS_REMOTE_SETTINGS },
  ),
  ...below(
    'cluster.remote.*.',
    [
      ['mode', connectionMode],
      ['node_connections', is.integerFrom(1)],
      ['proxy_address', is.hostsWithPorts],
      ['proxy_socket_connections', is.integerFrom(1)],
      ['server_name', is.anyText],
    ],
    { when: traits.HAS_REMOTE_PROXY_SETTINGS },
  ),
  ...below('search.remote.*.', REMOTE_CLUSTER, {
    when: traits.HAS_SEARCH_REMOTE_SETTINGS,
    deprecated: SEARCH_REMOTE_IS_DEPRECATED,
  }),
  ...below(
    'discovery.zen.',
    [
      ['commit_timeout', is.duration, '30s'],
      ['minimum_master_nodes', is.integerFrom(-Infinity), '-1'],
      ['no_master_block', masterBlock, 'write'],
      ['publish_diff.enable', is.flag, 'true'],
      ['publish_timeout', is.positiveDuration, '30s'],
    ],
    { when: traits.HAS_DISCOVERY_ZEN_SETTINGS, deprecated: ZEN_SETTINGS_ARE_DEPRECATED },
  ),
  ...below('indices.', [
    ['breaker.accounting.limit', is.memorySize, '100%', { when: traits.HAS_INDICES_BREAKER_ACCOUNTING_LIMIT_SETTING }],
    [
      'breaker.accounting.overhead',
      is.nonNegativeDecimal,
      '1.0',
      { when: traits.HAS_INDICES_BREAKER_ACCOUNTING_OVERHEAD_SETTING },
    ],
    ['breaker.fielddata.limit', is.memorySize, traits.DEFAULT_INDICES_BREAKER_FIELDDATA_LIMIT],
    ['breaker.fielddata.overhead', is.nonNegativeDecimal, '1.03'],
    ['breaker.request.limit', is.memorySize, '60%'],
    ['breaker.request.overhead', is.nonNegativeDecimal, '1.0'],
    ['breaker.total.limit', is.memorySize, traits.DEFAULT_INDICES_BREAKER_TOTAL_LIMIT],
    [
      'mapping.max_in_flight_updates',
      is.integerFrom(1),
      '10',
      { when: traits.HAS_INDICES_MAPPING_MAX_IN_FLIGHT_UPDATES_SETTING },
    ],
    ['mapping.dynamic_timeout', is.positiveDuration, '30s'],
    ['recovery.internal_action_long_timeout', is.durationFrom('0s'), '1800000ms'],
    ['recovery.internal_action_timeout', is.positiveDuration, '15m'],
    ['recovery.max_bytes_per_sec', is.byteSize, '40mb'],
    [
      'recovery.max_concurrent_file_chunks',
      is.integerFrom(1),
      traits.DEFAULT_INDICES_RECOVERY_MAX_CONCURRENT_FILE_CHUNKS,
      { when: traits.HAS_INDICES_RECOVERY_MAX_CONCURRENT_FILE_CHUNKS_SETTING },
    ],
    [
      'recovery.max_concurrent_operations',
      is.integerFrom(1),
      '1',
      { when: traits.HAS_INDICES_RECOVERY_MAX_CONCURRENT_OPERATIONS_SETTING },
    ],
    ['recovery.recovery_activity_timeout', is.durationFrom('0s'), '1800000ms'],
    ['recovery.retry_delay_network', is.positiveDuration, '5s'],
    ['recovery.retry_delay_state_sync', is.positiveDuration, '500ms'],
    [
      'replication.initial_retry_backoff_bound',
      is.durationFrom('10ms'),
      '50ms',
      { when: traits.HAS_INDICES_REPLICATION_INITIAL_RETRY_BACKOFF_BOUND_SETTING },
    ],
    ['replication.retry_timeout', is.duration, '60s', { when: traits.HAS_INDICES_REPLICATION_RETRY_TIMEOUT_SETTING }],
    ['store.throttle.type', throttleType, 'NONE', { when: traits.HAS_INDICES_STORE_THROTTLE_TYPE_SETTING }],
    ['ttl.interval', is.positiveDuration, '60s', { when: traits.HAS_INDICES_TTL_INTERVAL_SETTING }],
    [
      'store.throttle.max_bytes_per_sec',
      is.byteSize,
      '0b',
      { when: traits.HAS_INDICES_STORE_THROTTLE_MAX_BYTES_PER_SEC_SETTING },
    ],
  ]),
  ...below(
    'search.concurrent',
    [
      ['.max_slice_count', is.integerFrom(0), '0'],
      ['_segment_search.enabled', is.flag, 'false', { deprecated: HAS_CONCURRENT_SEARCH_MODE }],
      ['_segment_search.mode', is.concurrentSearchMode, DEFAULT_CONCURRENT_SEARCH_MODE],
    ],
    { when: HAS_CONCURRENT_SEARCH_MODE },
  ),
  ...below('search.', [
    ['allow_expensive_queries', is.flag, 'true', { when: traits.HAS_SEARCH_ALLOW_EXPENSIVE_QUERIES_SETTING }],
    [
      'default_allow_partial_results',
      is.flag,
      'true',
      { when: traits.HAS_SEARCH_DEFAULT_ALLOW_PARTIAL_RESULTS_SETTING },
    ],
    ['default_keep_alive', is.positiveDuration, '5m', { when: traits.HAS_SEARCH_DEFAULT_KEEP_ALIVE_SETTING }],
    ['default_search_timeout', is.duration, '-1'],
    ['low_level_cancellation', is.flag, traits.DEFAULT_SEARCH_LOW_LEVEL_CANCELLATION],
    ['max_buckets', is.integerFrom(-1), '-1', { when: traits.HAS_SEARCH_MAX_BUCKETS_OPT_IN_SETTING }],
    [
      'max_buckets',
      is.integerFrom(0),
      traits.DEFAULT_SEARCH_MAX_BUCKETS,
      { when: traits.HAS_SEARCH_MAX_BUCKETS_SETTING },
    ],
    ['max_keep_alive', is.positiveDuration, '24h', { when: traits.HAS_SEARCH_MAX_KEEP_ALIVE_SETTING }],
    [
      'max_open_scroll_context',
      is.integerFrom(0),
      traits.DEFAULT_SEARCH_MAX_OPEN_SCROLL_CONTEXT,
      { when: traits.HAS_SEARCH_MAX_OPEN_SCROLL_CONTEXT_SETTING },
    ],
  ]),
  ...below('', [
    [
      'gateway.slow_write_logging_threshold',
      is.positiveDuration,
      '10s',
      { when: traits.HAS_GATEWAY_SLOW_WRITE_LOGGING_THRESHOLD_SETTING },
    ],
    ['gateway.initial_shards', is.anyText, 'quorum', { when: traits.HAS_GATEWAY_INITIAL_SHARDS_SETTING }],
    ['http.tracer.exclude', is.anyText, undefined, { when: traits.HAS_HTTP_TRACER_EXCLUDE_SETTING }],
    ['http.tracer.include', is.anyText, undefined, { when: traits.HAS_HTTP_TRACER_INCLUDE_SETTING }],
    ['monitor.fs.health.enabled', is.flag, 'true', { when: traits.HAS_MONITOR_FS_HEALTH_ENABLED_SETTING }],
    [
      'monitor.fs.health.slow_path_logging_threshold',
      is.durationFrom('1ms'),
      '5s',
      { when: traits.HAS_MONITOR_FS_HEALTH_SLOW_PATH_LOGGING_THRESHOLD_SETTING },
    ],
    ['logger.*', logLevel],
    ['network.breaker.inflight_requests.limit', is.memorySize, '100%'],
    [
      'network.breaker.inflight_requests.overhead',
      is.nonNegativeDecimal,
      traits.DEFAULT_NETWORK_BREAKER_INFLIGHT_REQUESTS_OVERHEAD,
    ],
    [
      'script.max_compilations_per_minute',
      is.integerFrom(0),
      '15',
      {
        when: traits.HAS_SCRIPT_MAX_COMPILATIONS_PER_MINUTE_SETTING,
        deprecated: traits.DEPRECATES_SCRIPT_MAX_COMPILATIONS_PER_MINUTE_SETTING,
      },
    ],
    [
      'script.max_compilations_rate',
      is.compilationRate,
      traits.DEFAULT_SCRIPT_MAX_COMPILATIONS_RATE,
      {
        when: traits.HAS_SCRIPT_MAX_COMPILATIONS_RATE_SETTING,
        deprecated: traits.DEPRECATES_SCRIPT_MAX_COMPILATIONS_RATE_SETTING,
      },
    ],
    [
      'script.context.*.cache_expire',
      is.positiveDuration,
      undefined,
      { when: traits.HAS_SCRIPT_CONTEXT_CACHE_EXPIRE_SETTING },
    ],
    [
      'script.context.*.cache_max_size',
      is.integerFrom(0),
      undefined,
      { when: traits.HAS_SCRIPT_CONTEXT_CACHE_MAX_SIZE_SETTING },
    ],
    [
      'script.context.*.max_compilations_rate',
      is.compilationRate,
      undefined,
      { when: traits.HAS_SCRIPT_CONTEXT_MAX_COMPILATIONS_RATE_SETTING },
    ],
    ['script.max_size_in_bytes', is.integerFrom(0), '65535', { when: traits.HAS_SCRIPT_MAX_SIZE_IN_BYTES_SETTING }],
    [
      'snapshot.max_concurrent_operations',
      is.integerFrom(1),
      '1000',
      { when: traits.HAS_SNAPSHOT_MAX_CONCURRENT_OPERATIONS_SETTING },
    ],
    [
      'transport.slow_operation_logging_threshold',
      is.positiveDuration,
      '5s',
      { when: traits.HAS_TRANSPORT_SLOW_OPERATION_LOGGING_THRESHOLD_SETTING },
    ],
    ['transport.tracer.exclude', is.anyText],
    ['transport.tracer.include', is.anyText],
  ]),
];

/** Real settings that only a node's config file can set. */
export const STATIC_SETTINGS = [
  ...['bootstrap.*', 'cache.recycler.*', 'client.*', 'discovery.*', 'gateway.*', 'http.*', 'monitor.*', 'network.*'],
  ...['node.*', 'path.*', 'repositories.*', 'resource.reload.*', 'thread_pool.*', 'transport.*', 'processors'],
  ...['cluster.name', 'cluster.election.*', 'cluster.fault_detection.*', 'cluster.initial_master_nodes'],
  ...['cluster.join.timeout', 'cluster.publish.timeout', 'cluster.follower_lag.timeout', 'cluster.remote.connect'],
  ...['cluster.remote.connections_per_cluster', 'cluster.remote.initial_connect_timeout', 'cluster.remote.node.attr'],
  ...['cluster.indices.tombstones.size', 'indices.analysis.*', 'indices.breaker.total.use_real_memory'],
  ...['indices.fielddata.cache.size', 'indices.memory.*', 'indices.queries.cache.*', 'indices.query.*'],
  ...['indices.requests.cache.*', 'reindex.*', 'rest.action.multi.allow_explicit_index', 'script.allowed_*'],
  ...['script.cache.*', 'script.painless.regex.enabled', 'search.keep_alive_interval'],
  ...['action.master.force_local', 'cluster.nodes.reconnect_interval', 'cluster.publish.info_timeout', 'pidfile'],
  ...['cluster.routing.allocation.type', 'indexing_pressure.memory.limit', 'indices.breaker.*type', 'ingest.*'],
  ...['indices.cache.cleanup_interval', 'plugin.mandatory', 'script.disable_max_compilations_rate'],
];

/** Settings of X-Pack and of plugins, and those that would change answers in ways that the engine does not model. */
export const UNSUPPORTED_SETTINGS = [
  ...['xpack.*', 'ccr.*', 'slm.*', 'enrich.*', 'indices.lifecycle.*', 'searchable_snapshots.*', 'breaker.*'],
  ...['plugins.*', 'opendistro.*', 'knn.*', 'transport.profiles.*'],
  ...['indices.id_field_data.enabled', 'ingest.new_date_format'],
];
