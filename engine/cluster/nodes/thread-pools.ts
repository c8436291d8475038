import type { Dialect } from '../../dialects/dialect.js';
import type { Trait } from '../../dialects/trait.js';
import * as traits from '../../dialects/traits/thread-pools.js';
import { POOL_SIZES_ARE_NAMED_BY_TYPE, SEARCH_POOL_TYPE, WRITE_QUEUE_SIZE } from '../../dialects/traits/cluster.js';
import type { Node } from '../../node/node.js';

/** A pool as a node with one processor configures it. The engine has one thread, so every pool is idle. */
export type ThreadPool = {
  type: string;
  queue_size: number;
  size?: number;
  core?: number;
  min?: number;
  max?: number;
  keep_alive?: string;
};

function fixed(queueSize: number, size = 1, type = 'fixed'): ThreadPool {
  return { type, size, queue_size: queueSize };
}

function scaling(max: number, core = 1, keepAlive = '5m'): ThreadPool {
  return { type: 'scaling', core, max, keep_alive: keepAlive, queue_size: -1 };
}

/** In the order of their names, with the eras that have them where that is not all. */
function allPools(dialect: Dialect): [string, ThreadPool, Trait<boolean>?][] {
  const searchType = dialect.get(SEARCH_POOL_TYPE);
  return [
    ['analyze', fixed(16), traits.HAS_ANALYZE_POOL],
    ['auto_complete', fixed(100), traits.HAS_AUTO_COMPLETE_POOL],
    ['bulk', fixed(200), traits.HAS_BULK_POOL],
    ['cluster_coordination', fixed(-1), traits.HAS_CLUSTER_COORDINATION_POOL],
    ['fetch_shard_started', scaling(2)],
    ['fetch_shard_store', scaling(2)],
    ['flush', scaling(1)],
    ['force_merge', fixed(-1)],
    ['generic', scaling(128, 4, '30s')],
    ['get', fixed(1000)],
    ['index', fixed(200), traits.HAS_INDEX_POOL],
    ['index_searcher', fixed(1000, 2, searchType), traits.HAS_INDEX_SEARCHER_POOL],
    ['listener', fixed(-1), traits.HAS_LISTENER_POOL],
    ['management', scaling(5)],
    ['merge', scaling(1), traits.HAS_MERGE_POOL],
    ['refresh', scaling(1)],
    ['remote_purge', scaling(1), traits.HAS_REMOTE_PURGE_POOL],
    ['remote_recovery', scaling(2), traits.HAS_REMOTE_RECOVERY_POOL],
    ['remote_refresh_retry', scaling(1), traits.HAS_REMOTE_REFRESH_RETRY_POOL],
    ['remote_state_checksum', fixed(1000, 11), traits.HAS_REMOTE_STATE_CHECKSUM_POOL],
    ['remote_state_read', fixed(120_000, 4), traits.HAS_REMOTE_STATE_READ_POOL],
    ['search', fixed(1000, 2, searchType)],
    ['search_coordination', fixed(1000), traits.HAS_SEARCH_COORDINATION_POOL],
    ['search_throttled', fixed(100, 1, searchType), traits.HAS_SEARCH_THROTTLED_POOL],
    ['snapshot', scaling(1)],
    ['snapshot_deletion', scaling(64), traits.HAS_SNAPSHOT_DELETION_POOL],
    ['snapshot_meta', scaling(3, 1, '30s'), traits.HAS_SNAPSHOT_META_POOL],
    ['system_critical_read', fixed(2000), traits.HAS_SYSTEM_CRITICAL_POOLS],
    ['system_critical_write', fixed(1500), traits.HAS_SYSTEM_CRITICAL_POOLS],
    ['system_read', fixed(2000), traits.HAS_SYSTEM_READ_POOL],
    ['system_write', fixed(1000), traits.HAS_SYSTEM_WRITE_POOL],
    ['system_write_coordination', fixed(1000), traits.HAS_WRITE_COORDINATION_POOLS],
    ['translog_sync', fixed(10_000, 4), traits.HAS_TRANSLOG_SYNC_POOL],
    ['translog_transfer', scaling(1), traits.HAS_TRANSLOG_TRANSFER_POOL],
    ['warmer', scaling(1)],
    ['write', fixed(dialect.get(WRITE_QUEUE_SIZE)), traits.HAS_WRITE_POOL],
    ['write_coordination', fixed(10_000), traits.HAS_WRITE_COORDINATION_POOLS],
  ];
}

function withMinAndMax({ size, core, max, type, ...rest }: ThreadPool): ThreadPool {
  return { type, min: size ?? core, max: size ?? max, ...rest };
}

export function threadPools({ dialect }: Node): [string, ThreadPool][] {
  return allPools(dialect)
    .filter(([, , when]) => !when || dialect.get(when))
    .map(([name, pool]) => [name, dialect.get(POOL_SIZES_ARE_NAMED_BY_TYPE) ? pool : withMinAndMax(pool)]);
}
