import { type Dialect, type Trait, before, since } from '../../dialects/dialect.js';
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

const OPENSEARCH = since('opensearch-2');

/** In the order of their names, with the eras that have them where that is not all. */
function allPools(dialect: Dialect): [string, ThreadPool, Trait<boolean>?][] {
  const searchType = dialect.get(SEARCH_POOL_TYPE);
  return [
    ['analyze', fixed(16), since('6.3')],
    ['bulk', fixed(200), before('6.3')],
    ['fetch_shard_started', scaling(2)],
    ['fetch_shard_store', scaling(2)],
    ['flush', scaling(1)],
    ['force_merge', fixed(-1)],
    ['generic', scaling(128, 4, '30s')],
    ['get', fixed(1000)],
    ['index', fixed(200), before('7.0')],
    ['index_searcher', fixed(1000, 2, searchType), OPENSEARCH],
    ['listener', fixed(-1)],
    ['management', scaling(5)],
    ['refresh', scaling(1)],
    ['remote_purge', scaling(1), OPENSEARCH],
    ['remote_recovery', scaling(2), OPENSEARCH],
    ['remote_refresh_retry', scaling(1), OPENSEARCH],
    ['remote_state_checksum', fixed(1000, 11), OPENSEARCH],
    ['remote_state_read', fixed(120_000, 4), OPENSEARCH],
    ['search', fixed(1000, 2, searchType)],
    ['search_throttled', fixed(100, 1, searchType), since('6.5')],
    ['snapshot', scaling(1)],
    ['snapshot_deletion', scaling(64), OPENSEARCH],
    ['system_read', fixed(2000), since('7.10')],
    ['system_write', fixed(1000), since('7.10')],
    ['translog_sync', fixed(10_000, 4), OPENSEARCH],
    ['translog_transfer', scaling(1), OPENSEARCH],
    ['warmer', scaling(1)],
    ['write', fixed(dialect.get(WRITE_QUEUE_SIZE)), since('6.3')],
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
