import { LATER_POOLS, WRITE_POOLS } from '../../dialects/traits/cluster.js';
import type { Node } from '../../node/node.js';

/** A pool as a node with one processor configures it. The engine has one thread, so every pool is idle. */
export type ThreadPool = {
  type: string;
  queue_size: number;
  size?: number;
  core?: number;
  max?: number;
  keep_alive?: string;
};

function fixed(queueSize: number, size = 1, type = 'fixed'): ThreadPool {
  return { type, size, queue_size: queueSize };
}

function scaling(max: number, core = 1, keepAlive = '5m'): ThreadPool {
  return { type: 'scaling', core, max, keep_alive: keepAlive, queue_size: -1 };
}

const POOLS_OF_EVERY_ERA: [string, ThreadPool][] = [
  ['fetch_shard_started', scaling(2)],
  ['fetch_shard_store', scaling(2)],
  ['flush', scaling(1)],
  ['force_merge', fixed(-1)],
  ['generic', scaling(128, 4, '30s')],
  ['get', fixed(1000)],
  ['listener', fixed(-1)],
  ['management', scaling(5)],
  ['refresh', scaling(1)],
  ['search', fixed(1000, 2, 'fixed_auto_queue_size')],
  ['snapshot', scaling(1)],
  ['warmer', scaling(1)],
];

/** In the order of their names. */
export function threadPools({ dialect }: Node): [string, ThreadPool][] {
  const later = dialect
    .get(LATER_POOLS)
    .map((name): [string, ThreadPool] => [
      name,
      name === 'analyze' ? fixed(16) : fixed(100, 1, 'fixed_auto_queue_size'),
    ]);
  const writing = dialect.get(WRITE_POOLS).map((name): [string, ThreadPool] => [name, fixed(200)]);
  return [...POOLS_OF_EVERY_ERA, ...later, ...writing].sort(([left], [right]) => (left < right ? -1 : 1));
}
