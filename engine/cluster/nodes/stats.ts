import { since } from '../../dialects/dialect.js';
import { illegalArgument } from '../../errors.js';
import { jsonDouble } from '../../json/java-numbers.js';
import { type JsonObject, newObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { formatByteSize } from '../../node/units.js';
import type { RestRequest } from '../../rest/request.js';
import type { Route } from '../../rest/route.js';
import { clusterHistory } from '../allocation/placements.js';
import { type EraKeys, keysOfEra } from '../era-keys.js';
import { humanized } from '../readable.js';
import {
  SELECTION_PARAMS,
  requestedLevel,
  requestedMetrics,
  requireModelledStatistics,
  statsSelection,
} from '../stats/selection.js';
import { nodeIngestStats } from '../stats/ingest-stats.js';
import { shardDetails } from '../stats/shard-details.js';
import { type StatsSelection, shardsOfIndices, statsOf, statsOrZeros, zeros } from '../stats/shard-stats.js';
import { nodeHeading } from './description.js';
import { FILE_DESCRIPTORS, type Machine, diskJson, loadJson, memoryJson, readMachine } from './machine.js';
import { nodesResponse } from './selection.js';
import { threadPools } from './thread-pools.js';

interface Subject {
  node: Node;
  machine: Machine;
  timestamp: number;
  wanted: StatsSelection;
  level: string;
}

const ERA_KEYS: EraKeys = {
  adaptive_selection: since('6.1'),
  'breakers.accounting': since('6.2'),
  'discovery.published_cluster_states': since('6.1'),
  'script.compilation_limit_triggered': since('7.0'),
};

/** By name: the share of the heap that it allows, and its overhead. */
const BREAKERS: [string, number, number][] = [
  ['request', 0.6, 1],
  ['fielddata', 0.4, 1.03],
  ['in_flight_requests', 1, 2],
  ['accounting', 1, 1],
  ['parent', 0.95, 1],
];

function indicesStats({ node, wanted, level }: Subject): JsonObject {
  const perIndex = [...node.indices.values()].map((index) => ({
    name: index.name,
    shards: shardsOfIndices(node, [index]),
  }));
  const hosted = perIndex.filter(({ shards }) => shards.length > 0);
  return {
    ...statsOrZeros(
      node,
      hosted.flatMap(({ shards }) => shards),
      wanted,
    ),
    indices:
      level === 'indices'
        ? newObject(hosted.map(({ name, shards }) => [name, statsOf(node, shards, wanted)]))
        : undefined,
    shards:
      level === 'shards'
        ? newObject(
            hosted.map(({ name, shards }) => [
              name,
              shards.map((one) => ({ [one.shard.id]: shardDetails(node, one, wanted) })),
            ]),
          )
        : undefined,
  };
}

function bufferPool(bytes: number): JsonObject {
  return { count: Math.sign(bytes), used_in_bytes: bytes, total_capacity_in_bytes: bytes };
}

function jvmStats({ machine: { heap, uptimeMillis }, timestamp }: Subject): JsonObject {
  return {
    timestamp,
    uptime_in_millis: uptimeMillis,
    mem: {
      heap_used_in_bytes: heap.used,
      heap_used_percent: heap.usedPercent,
      heap_committed_in_bytes: heap.committed,
      heap_max_in_bytes: heap.max,
      ...zeros('non_heap_used_in_bytes', 'non_heap_committed_in_bytes'),
      pools: {},
    },
    threads: { count: 1, peak_count: 1 },
    gc: { collectors: {} },
    buffer_pools: { mapped: bufferPool(0), direct: bufferPool(process.memoryUsage().arrayBuffers) },
    classes: zeros('current_loaded_count', 'total_loaded_count', 'total_unloaded_count'),
  };
}

function breakerStats({ machine }: Subject): JsonObject {
  const entries = BREAKERS.map(([name, share, overhead]): [string, JsonObject] => {
    const limit = Math.trunc(machine.heap.max * share);
    const sizes = {
      limit_size_in_bytes: limit,
      limit_size: formatByteSize(limit),
      estimated_size_in_bytes: 0,
      estimated_size: '0b',
    };
    return [name, { ...sizes, overhead: jsonDouble(overhead), tripped: 0 }];
  });
  return newObject(entries);
}

/** By metric, in the order of the response. */
const SECTIONS: Record<string, (subject: Subject) => JsonObject> = {
  indices: indicesStats,
  os: ({ machine, timestamp }) => ({
    timestamp,
    cpu: { percent: machine.cpuPercent, load_average: loadJson(machine) },
    mem: memoryJson(machine),
    swap: zeros('total_in_bytes', 'free_in_bytes', 'used_in_bytes'),
  }),
  process: ({ timestamp }) => ({
    timestamp,
    open_file_descriptors: FILE_DESCRIPTORS,
    max_file_descriptors: FILE_DESCRIPTORS,
    cpu: { percent: 0, total_in_millis: Math.round(process.cpuUsage().user / 1000) },
    mem: { total_virtual_in_bytes: process.memoryUsage.rss() },
  }),
  jvm: jvmStats,
  thread_pool: ({ node }) =>
    newObject(
      threadPools(node).map(([name]) => [
        name,
        zeros('threads', 'queue', 'active', 'rejected', 'largest', 'completed'),
      ]),
    ),
  fs: ({ machine, timestamp }) => ({
    timestamp,
    total: diskJson(machine),
    data: [{ path: 'memory', mount: 'memory', type: 'memory', ...diskJson(machine) }],
  }),
  transport: () => zeros('server_open', 'rx_count', 'rx_size_in_bytes', 'tx_count', 'tx_size_in_bytes'),
  http: () => zeros('current_open', 'total_opened'),
  breaker: breakerStats,
  script: () => zeros('compilations', 'cache_evictions', 'compilation_limit_triggered'),
  discovery: ({ node }) => ({
    cluster_state_queue: zeros('total', 'pending', 'committed'),
    published_cluster_states: {
      full_states: 1,
      incompatible_diffs: 0,
      compatible_diffs: node.state(clusterHistory).version - 1,
    },
  }),
  ingest: ({ node }) => nodeIngestStats(node),
  adaptive_selection: () => ({}),
};

function metricsOf(request: RestRequest): readonly string[] {
  const metrics = requestedMetrics(request, 'metric', Object.keys(SECTIONS));
  const indexMetrics = request.string('index_metric');
  const problem =
    request.string('metric') === '_all'
      ? 'all stats requested'
      : metrics.includes('indices')
        ? ''
        : 'indices stats not requested';
  if (indexMetrics === undefined || !problem) return metrics;
  throw illegalArgument(`request [${request.path}] contains index metrics [${indexMetrics}] but ${problem}`);
}

export const nodesStatsRoute: Route = {
  api: 'nodes.stats',
  paths: ['/_nodes/stats', '/_nodes/{node_id}/stats'].flatMap((path) =>
    ['', '/{metric}', '/{metric}/{index_metric}'].map((rest) => `GET ${path}${rest}`),
  ),
  params: [...SELECTION_PARAMS, 'timeout'],
  handle(request, node) {
    requireModelledStatistics(node);
    const metrics = metricsOf(request);
    const wanted = statsSelection(request, node, 'index_metric');
    const level = requestedLevel(request, ['node', 'indices', 'shards']);
    const subject = { node, machine: readMachine(), timestamp: node.now(), wanted, level };
    const describe = (): JsonObject => {
      const chosen = Object.entries(SECTIONS).filter(([metric]) => metrics.includes(metric));
      const sections = newObject(
        chosen.map(([metric, section]) => [metric === 'breaker' ? 'breakers' : metric, section(subject)]),
      );
      return keysOfEra(node.dialect, ERA_KEYS, { timestamp: subject.timestamp, ...nodeHeading(node), ...sections });
    };
    return { body: humanized(request, nodesResponse(request, node, describe)) };
  },
};
