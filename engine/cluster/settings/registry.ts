import { type Trait, before, since } from '../../dialects/dialect.js';
import * as traits from '../../dialects/traits/cluster.js';
import * as is from './value-checks.js';

export interface ClusterSetting {
  /** `*` stands for a name that the user chooses. */
  key: string;
  check: is.ValueCheck;
  byDefault?: string;
  /** The eras that have it. All, unless given. */
  when?: Trait<boolean>;
  deprecated?: Trait<boolean>;
}

type Row = [key: string, check: is.ValueCheck, byDefault?: string, eras?: Pick<ClusterSetting, 'when' | 'deprecated'>];

function below(prefix: string, rows: Row[], shared: Row[3] = {}): ClusterSetting[] {
  return rows.map(([key, check, byDefault, eras]) => ({ key: prefix + key, check, byDefault, ...shared, ...eras }));
}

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
  ['all', 'write'],
  (value) => `invalid no-master block [${value}], must be one of [all, write]`,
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
    ['metadata.*', is.anyText],
    ['no_master_block', masterBlock, 'write', { when: traits.CLUSTER_COORDINATION }],
    [
      'persistent_tasks.allocation.enable',
      is.oneOf(
        ['all', 'none'],
        (value) => `Illegal value [${value.toUpperCase()}] for [cluster.persistent_tasks.allocation.enable]`,
      ),
      'all',
    ],
    ['persistent_tasks.allocation.recheck_interval', is.durationFrom('10s'), '30s'],
    ['routing.rebalance.enable', rebalanceKinds, 'all'],
    ['routing.use_adaptive_replica_selection', is.flag, 'true'],
    ['service.slow_task_logging_threshold', is.positiveDuration, '30s'],
    ['service.slow_master_task_logging_threshold', is.positiveDuration, '10s', { when: since('7.4') }],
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
    ['same_shard.host', is.flag, 'false'],
    ['total_shards_per_node', is.integerFrom(-1), '-1'],
  ]),
  ...below(
    'cluster.remote.*.',
    [...REMOTE_CLUSTER, ['transport.compress', is.flag], ['transport.ping_schedule', is.duration]],
    { when: since('6.5') },
  ),
  ...below('search.remote.*.', REMOTE_CLUSTER, { deprecated: traits.SEARCH_REMOTE_IS_DEPRECATED }),
  ...below(
    'discovery.zen.',
    [
      ['commit_timeout', is.duration, '30s'],
      ['minimum_master_nodes', is.integerFrom(-Infinity), '-1'],
      ['no_master_block', masterBlock, 'write'],
      ['publish_diff.enable', is.flag, 'true'],
      ['publish_timeout', is.positiveDuration, '30s'],
    ],
    { deprecated: traits.ZEN_SETTINGS_ARE_DEPRECATED },
  ),
  ...below('indices.', [
    ['breaker.accounting.limit', is.memorySize, '100%'],
    ['breaker.accounting.overhead', is.nonNegativeDecimal, '1.0'],
    ['breaker.fielddata.limit', is.memorySize, '40%'],
    ['breaker.fielddata.overhead', is.nonNegativeDecimal, '1.03'],
    ['breaker.request.limit', is.memorySize, '60%'],
    ['breaker.request.overhead', is.nonNegativeDecimal, '1.0'],
    ['breaker.total.limit', is.memorySize, '95%'],
    ['mapping.dynamic_timeout', is.positiveDuration, '30s'],
    ['recovery.internal_action_long_timeout', is.durationFrom('0s'), '1800000ms'],
    ['recovery.internal_action_timeout', is.positiveDuration, '15m'],
    ['recovery.max_bytes_per_sec', is.byteSize, '40mb'],
    ['recovery.max_concurrent_file_chunks', is.integerFrom(1), '2'],
    ['recovery.recovery_activity_timeout', is.durationFrom('0s'), '1800000ms'],
    ['recovery.retry_delay_network', is.positiveDuration, '5s'],
    ['recovery.retry_delay_state_sync', is.positiveDuration, '500ms'],
    ['store.throttle.max_bytes_per_sec', is.byteSize, '0b', { when: before('6.0') }],
  ]),
  ...below('search.', [
    ['default_allow_partial_results', is.flag, 'true'],
    ['default_keep_alive', is.positiveDuration, '5m'],
    ['default_search_timeout', is.duration, '-1'],
    ['low_level_cancellation', is.flag, 'true'],
    ['max_buckets', is.integerFrom(0), '10000', { when: since('6.2') }],
    ['max_keep_alive', is.positiveDuration, '24h'],
    ['max_open_scroll_context', is.integerFrom(0), '500', { when: since('6.6') }],
  ]),
  ...below('', [
    ['gateway.slow_write_logging_threshold', is.positiveDuration, '10s', { when: since('7.6') }],
    ['logger.*', logLevel],
    ['network.breaker.inflight_requests.limit', is.memorySize, '100%'],
    ['network.breaker.inflight_requests.overhead', is.nonNegativeDecimal, '2.0'],
    ['script.max_compilations_per_minute', is.integerFrom(0), '15', { when: before('6.0'), deprecated: since('5.6') }],
    ['script.max_compilations_rate', is.compilationRate, '75/5m', { when: since('6.0') }],
    ['script.max_size_in_bytes', is.integerFrom(0), '65535'],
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
];

/** Settings of X-Pack, of plugins and of later releases, which the engine does not have. */
export const UNSUPPORTED_SETTINGS = [
  ...['xpack.*', 'ccr.*', 'slm.*', 'enrich.*', 'indices.lifecycle.*', 'plugins.*', 'indices.id_field_data.enabled'],
  ...['cluster.remote.*.mode', 'cluster.remote.*.node_connections', 'cluster.remote.*.proxy_*'],
  ...['cluster.remote.*.server_name', 'cluster.routing.allocation.shard_state.reroute.priority'],
];
