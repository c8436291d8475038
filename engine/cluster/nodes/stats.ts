import type { Dialect } from '../../dialects/dialect.js';
import type { Trait } from '../../dialects/trait.js';
import { HAS_CLUSTER_INFO_API } from '../../dialects/traits/management.js';
import { HAS_NODE_METRICS_OF_OPENSEARCH } from '../../dialects/traits/opensearch.js';
import {
  NODE_STATS_HAVE_ADAPTIVE_SELECTION,
  NODE_STATS_HAVE_BREAKERS_ACCOUNTING,
  NODE_STATS_HAVE_DISCOVERY_PUBLISHED_CLUSTER_STATES,
  NODE_STATS_HAVE_INDEXING_PRESSURE,
  NODE_STATS_HAVE_LIMIT_IN_BYTES,
  NODE_STATS_HAVE_SCRIPT_CACHE,
  NODE_STATS_HAVE_SCRIPT_COMPILATION_LIMIT_TRIGGERED,
  NODE_STATS_HAVE_TRANSPORT_TOTAL_OUTBOUND_CONNECTIONS,
} from '../../dialects/traits/statistics.js';
import { illegalArgument } from '../../errors.js';
import { jsonDouble } from '../../java/numbers.js';
import { type Json, type JsonObject, newObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { formatByteSize } from '../../node/units.js';
import { unrecognizedNames } from '../../rest/did-you-mean.js';
import type { RestRequest } from '../../rest/request.js';
import type { Route } from '../../rest/route.js';
import { indicesOn } from '../../store/node-indices.js';
import { clusterHistory } from '../allocation/placements.js';
import { type EraKeys, keysOfEra } from '../era-keys.js';
import { humanized } from '../readable.js';
import { nodeIngestStats } from '../stats/ingest-stats.js';
import { SELECTION_PARAMS, requestedLevel, requestedMetrics, statsSelection } from '../stats/selection.js';
import { shardDetails } from '../stats/shard-details.js';
import { type StatsSelection, shardsOfIndices, statsOf, statsOrZeros } from '../stats/shard-stats.js';
import { zeros } from '../stats/zeros.js';
import { nodeHeading } from './description.js';
import { FILE_DESCRIPTORS, type Machine, diskJson, loadJson, memoryJson, readMachine } from './machine.js';
import { OPENSEARCH_SECTIONS, PARTIAL_METRICS } from './opensearch-stats.js';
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
  'breakers.accounting': NODE_STATS_HAVE_BREAKERS_ACCOUNTING,
  'transport.total_outbound_connections': NODE_STATS_HAVE_TRANSPORT_TOTAL_OUTBOUND_CONNECTIONS,
  'discovery.published_cluster_states': NODE_STATS_HAVE_DISCOVERY_PUBLISHED_CLUSTER_STATES,
  'script.compilation_limit_triggered': NODE_STATS_HAVE_SCRIPT_COMPILATION_LIMIT_TRIGGERED,
};

const METRIC_ERAS: Record<string, Trait<boolean> | undefined> = {
  adaptive_selection: NODE_STATS_HAVE_ADAPTIVE_SELECTION,
  script_cache: NODE_STATS_HAVE_SCRIPT_CACHE,
  indexing_pressure: NODE_STATS_HAVE_INDEXING_PRESSURE,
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
  const perIndex = [...indicesOn(node).values()].map((index) => ({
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

function indexingPressure({ machine, node }: Subject): JsonObject {
  const stages = ['combined_coordinating_and_primary', 'coordinating', 'primary', 'replica', 'all'];
  const current = zeros(...stages.map((stage) => `${stage}_in_bytes`));
  const total = { ...current, ...zeros('coordinating_rejections', 'primary_rejections', 'replica_rejections') };
  const limit = Math.trunc(machine.heap.max / 10);
  return {
    memory: keysOfEra(
      node.dialect,
      { limit_in_bytes: NODE_STATS_HAVE_LIMIT_IN_BYTES },
      { current, total, limit_in_bytes: limit },
    ),
  };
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
  transport: () =>
    zeros('server_open', 'total_outbound_connections', 'rx_count', 'rx_size_in_bytes', 'tx_count', 'tx_size_in_bytes'),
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
  script_cache: () => ({ sum: zeros('compilations', 'cache_evictions', 'compilation_limit_triggered') }),
  indexing_pressure: indexingPressure,
};

function sectionsOf(dialect: Dialect): Record<string, (subject: Subject) => Json | undefined> {
  return dialect.get(HAS_NODE_METRICS_OF_OPENSEARCH) ? { ...SECTIONS, ...OPENSEARCH_SECTIONS } : SECTIONS;
}

function metricsOf(request: RestRequest, { dialect }: Node): readonly string[] {
  const known = Object.keys(sectionsOf(dialect)).filter(
    (metric) => !METRIC_ERAS[metric] || dialect.get(METRIC_ERAS[metric]),
  );
  const metrics = requestedMetrics(request, 'metric', known);
  const indexMetrics = request.string('index_metric');
  if (metrics.includes('caches') && !metrics.includes('indices') && indexMetrics !== undefined) {
    // Here the placeholder names caches, and there is one.
    if (indexMetrics === 'request_cache' || indexMetrics === '_all') return metrics;
    throw illegalArgument(`request [${request.path}] contains unrecognized cache type: [${indexMetrics}]`);
  }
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
    const metrics = metricsOf(request, node);
    const wanted = statsSelection(request, node, 'index_metric');
    const level = metrics.includes('indices') ? requestedLevel(request, ['node', 'indices', 'shards']) : 'node';
    if (node.dialect.get(HAS_NODE_METRICS_OF_OPENSEARCH) && metrics.some((metric) => PARTIAL_METRICS.includes(metric)))
      node.approximate({ cause: 'some node statistics of OpenSearch', digits: [], parts: PARTIAL_METRICS });
    const subject = { node, machine: readMachine(), timestamp: node.now(), wanted, level };
    const describe = (): JsonObject => {
      const chosen = Object.entries(sectionsOf(node.dialect)).filter(([metric]) => metrics.includes(metric));
      const sections = newObject(
        chosen.map(([metric, section]) => [metric === 'breaker' ? 'breakers' : metric, section(subject)]),
      );
      return keysOfEra(node.dialect, ERA_KEYS, { timestamp: subject.timestamp, ...nodeHeading(node), ...sections });
    };
    return { body: humanized(request, nodesResponse(request, node, describe)) };
  },
};

const CLUSTER_TARGETS = ['http', 'ingest', 'thread_pool', 'script'];

/** Sums over the nodes, of which there is one. */
export const clusterInfoRoute: Route = {
  api: 'cluster.info',
  paths: ['GET /_info/{target}'],
  when: HAS_CLUSTER_INFO_API,
  handle(request, node) {
    const wanted = statsSelection(request, node, 'index_metric');
    const subject = { node, machine: readMachine(), timestamp: node.now(), wanted, level: 'node' };
    const targets = request.part('target') === '_all' ? CLUSTER_TARGETS : (request.list('target') ?? []);
    const unknown = targets.filter((target) => !CLUSTER_TARGETS.includes(target));
    if (unknown.length > 0) throw illegalArgument(unrecognizedNames(request.path, 'target', unknown, CLUSTER_TARGETS));
    return {
      body: {
        cluster_name: node.clusterName,
        ...newObject(targets.map((target) => [target, SECTIONS[target](subject)])),
      },
    };
  },
};
