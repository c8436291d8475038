import { before, between, since, trait } from '../../dialects/dialect.js';
import * as traits from '../../dialects/traits/cluster.js';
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
  ...below('action.', [
    ['auto_create_index', is.indexPatterns, 'true'],
    ['destructive_requires_name', is.flag, 'false'],
    ['search.shard_count.limit', is.integerFrom(1), '9223372036854775807'],
  ]),
  ...below('cluster.', [
    ['auto_shrink_voting_configuration', is.flag, 'true', { when: traits.CLUSTER_COORDINATION }],
    ['blocks.read_only', is.flag, 'false'],
    ['blocks.read_only_allow_delete', is.flag, 'false'],
    ['indices.close.enable', is.flag, 'true'],
    ['info.update.interval', is.durationFrom('10s'), '30s'],
    ['info.update.timeout', is.positiveDuration, '15s'],
    ['max_shards_per_node', is.integerFrom(1), '1000', { when: since('6.5') }],
    ['max_voting_config_exclusions', is.integerFrom(1), '10', { when: traits.CLUSTER_COORDINATION }],
    ['metadata.*', is.anyText, undefined, { when: since('6.3') }],
    [
      'no_master_block',
      masterBlock,
      trait('write', { 'opensearch-2': 'metadata_write' }),
      { when: traits.CLUSTER_COORDINATION, deprecated: traits.CLUSTER_MANAGER },
    ],
    ['no_cluster_manager_block', masterBlock, 'metadata_write', { when: traits.CLUSTER_MANAGER }],
    [
      'persistent_tasks.allocation.enable',
      is.oneOf(
        ['all', 'none'],
        (value) => `Illegal value [${value.toUpperCase()}] for [cluster.persistent_tasks.allocation.enable]`,
      ),
      'all',
      { when: since('6.3') },
    ],
    ['persistent_tasks.allocation.recheck_interval', is.durationFrom('10s'), '30s', { when: since('6.6') }],
    ['routing.rebalance.enable', rebalanceKinds, 'all'],
    ['routing.use_adaptive_replica_selection', is.flag, trait('false', { '7.0': 'true' }), { when: since('6.1') }],
    ['snapshot.info.max_concurrent_fetches', is.integerFrom(1), '5', { when: since('7.10') }],
    ['service.slow_task_logging_threshold', is.positiveDuration, '30s'],
    [
      'service.slow_master_task_logging_threshold',
      is.positiveDuration,
      '10s',
      { when: since('7.4'), deprecated: traits.CLUSTER_MANAGER },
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
    ['disk.include_relocations', is.flag, 'true', { deprecated: traits.INCLUDE_RELOCATIONS_IS_DEPRECATED }],
    ['disk.reroute_interval', is.positiveDuration, '60s'],
    ['disk.threshold_enabled', is.flag, 'true'],
    ['disk.watermark.flood_stage', is.watermark, '95%', { when: since('6.0') }],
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
    ['shard_state.reroute.priority', priority, 'NORMAL', { when: since('7.4'), deprecated: since('7.4') }],
    ['snapshot.relocation_enabled', is.flag, 'false', { when: before('6.0') }],
    ['same_shard.host', is.flag, 'false'],
    ['total_shards_per_node', is.integerFrom(-1), '-1'],
  ]),
  ...below(
    'cluster.remote.*.',
    [...REMOTE_CLUSTER, ['transport.compress', is.flag], ['transport.ping_schedule', is.duration]],
    { when: since('6.5') },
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
    { when: since('7.6') },
  ),
  ...below('search.remote.*.', REMOTE_CLUSTER, {
    when: before('opensearch-2'),
    deprecated: traits.SEARCH_REMOTE_IS_DEPRECATED,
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
    { when: before('opensearch-2'), deprecated: traits.ZEN_SETTINGS_ARE_DEPRECATED },
  ),
  ...below('indices.', [
    ['breaker.accounting.limit', is.memorySize, '100%', { when: between('6.2', 'opensearch-2') }],
    ['breaker.accounting.overhead', is.nonNegativeDecimal, '1.0', { when: between('6.2', 'opensearch-2') }],
    ['breaker.fielddata.limit', is.memorySize, trait('60%', { '7.0': '40%' })],
    ['breaker.fielddata.overhead', is.nonNegativeDecimal, '1.03'],
    ['breaker.request.limit', is.memorySize, '60%'],
    ['breaker.request.overhead', is.nonNegativeDecimal, '1.0'],
    ['breaker.total.limit', is.memorySize, trait('70%', { '7.0': '95%' })],
    ['mapping.max_in_flight_updates', is.integerFrom(1), '10', { when: since('7.7') }],
    ['mapping.dynamic_timeout', is.positiveDuration, '30s'],
    ['recovery.internal_action_long_timeout', is.durationFrom('0s'), '1800000ms'],
    ['recovery.internal_action_timeout', is.positiveDuration, '15m'],
    ['recovery.max_bytes_per_sec', is.byteSize, '40mb'],
    ['recovery.max_concurrent_file_chunks', is.integerFrom(1), trait('1', { '7.0': '2' }), { when: since('6.7') }],
    ['recovery.max_concurrent_operations', is.integerFrom(1), '1', { when: since('7.9') }],
    ['recovery.recovery_activity_timeout', is.durationFrom('0s'), '1800000ms'],
    ['recovery.retry_delay_network', is.positiveDuration, '5s'],
    ['recovery.retry_delay_state_sync', is.positiveDuration, '500ms'],
    ['replication.initial_retry_backoff_bound', is.durationFrom('10ms'), '50ms', { when: since('7.9') }],
    ['replication.retry_timeout', is.duration, '60s', { when: since('7.9') }],
    ['store.throttle.type', throttleType, 'NONE', { when: before('6.0') }],
    ['ttl.interval', is.positiveDuration, '60s', { when: before('6.0') }],
    ['store.throttle.max_bytes_per_sec', is.byteSize, '0b', { when: before('6.0') }],
  ]),
  ...below('search.', [
    ['allow_expensive_queries', is.flag, 'true', { when: since('7.7') }],
    ['default_allow_partial_results', is.flag, 'true', { when: since('6.3') }],
    ['default_keep_alive', is.positiveDuration, '5m', { when: since('6.1') }],
    ['default_search_timeout', is.duration, '-1'],
    ['low_level_cancellation', is.flag, trait('false', { '7.3': 'true' })],
    ['max_buckets', is.integerFrom(-1), '-1', { when: between('6.2', '7.0') }],
    ['max_buckets', is.integerFrom(0), trait('10000', { '7.9': '65535' }), { when: since('7.0') }],
    ['max_keep_alive', is.positiveDuration, '24h', { when: since('6.1') }],
    ['max_open_scroll_context', is.integerFrom(0), trait('2147483647', { '7.0': '500' }), { when: since('6.6') }],
  ]),
  ...below('', [
    ['gateway.slow_write_logging_threshold', is.positiveDuration, '10s', { when: since('7.5') }],
    ['gateway.initial_shards', is.anyText, 'quorum', { when: before('6.0') }],
    ['http.tracer.exclude', is.anyText, undefined, { when: since('7.7') }],
    ['http.tracer.include', is.anyText, undefined, { when: since('7.7') }],
    ['monitor.fs.health.enabled', is.flag, 'true', { when: since('7.9') }],
    ['monitor.fs.health.slow_path_logging_threshold', is.durationFrom('1ms'), '5s', { when: since('7.9') }],
    ['logger.*', logLevel],
    ['network.breaker.inflight_requests.limit', is.memorySize, '100%'],
    ['network.breaker.inflight_requests.overhead', is.nonNegativeDecimal, trait('1.0', { '7.0': '2.0' })],
    ['script.max_compilations_per_minute', is.integerFrom(0), '15', { when: before('6.0'), deprecated: since('5.6') }],
    [
      'script.max_compilations_rate',
      is.compilationRate,
      trait('75/5m', { '7.9': 'use-context' }),
      { when: since('6.0'), deprecated: since('7.9') },
    ],
    ['script.context.*.cache_expire', is.positiveDuration, undefined, { when: since('7.7') }],
    ['script.context.*.cache_max_size', is.integerFrom(0), undefined, { when: since('7.7') }],
    ['script.context.*.max_compilations_rate', is.compilationRate, undefined, { when: since('7.7') }],
    ['script.max_size_in_bytes', is.integerFrom(0), '65535', { when: since('6.6') }],
    ['snapshot.max_concurrent_operations', is.integerFrom(1), '1000', { when: since('7.9') }],
    ['transport.slow_operation_logging_threshold', is.positiveDuration, '5s', { when: since('7.10') }],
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
