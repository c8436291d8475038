import { BUILD_FLAVOR, BUILD_TYPE } from '../../dialects/traits/cluster.js';
import { CLUSTER_STATS_TAKE_METRICS, HAS_FIGURES_OF_OPENSEARCH_3 } from '../../dialects/traits/opensearch.js';
import {
  CLUSTER_STATS_HAVE_CLUSTER_UUID,
  CLUSTER_STATS_HAVE_INDICES_ANALYSIS,
  CLUSTER_STATS_HAVE_INDICES_MAPPINGS,
  CLUSTER_STATS_HAVE_NODES_COUNT_CLUSTER_MANAGER,
  CLUSTER_STATS_HAVE_NODES_COUNT_REMOTE_CLUSTER_CLIENT,
  CLUSTER_STATS_HAVE_NODES_COUNT_SEARCH,
  CLUSTER_STATS_HAVE_NODES_DISCOVERY_TYPES,
  CLUSTER_STATS_HAVE_NODES_INGEST,
  CLUSTER_STATS_HAVE_NODES_JVM_VERSIONS_BUNDLED_JDK,
  CLUSTER_STATS_HAVE_NODES_JVM_VERSIONS_USING_BUNDLED_JDK,
  CLUSTER_STATS_HAVE_NODES_OS_PRETTY_NAMES,
  CLUSTER_STATS_HAVE_NODES_PACKAGING_TYPES,
} from '../../dialects/traits/statistics.js';
import { illegalArgument } from '../../errors.js';
import { jsonDouble } from '../../java/numbers.js';
import { type Json, type JsonObject, entriesOf, newObject } from '../../json/value.js';
import { CLUSTER_UUID } from '../../node/identity.js';
import type { Node } from '../../node/node.js';
import type { RestRequest } from '../../rest/request.js';
import type { Route } from '../../rest/route.js';
import { indicesOn } from '../../store/node-indices.js';
import { allCopies, startedShards } from '../allocation/shard-copies.js';
import { type EraKeys, keysOfEra } from '../era-keys.js';
import { healthOf } from '../health.js';
import {
  FILE_DESCRIPTORS,
  type Machine,
  diskJson,
  memoryJson,
  readMachine,
  runtimeNames,
  systemNames,
} from '../nodes/machine.js';
import { nodesHeader, selectsNode } from '../nodes/selection.js';
import { humanized } from '../readable.js';
import { analysisUsage, mappingUsage } from './feature-usage.js';
import { clusterIngestStats } from './ingest-stats.js';
import { requestedMetrics } from './selection.js';
import { shardsOfIndices, statsOrZeros } from './shard-stats.js';

const ERA_KEYS: EraKeys = {
  cluster_uuid: CLUSTER_STATS_HAVE_CLUSTER_UUID,
  'nodes.os.pretty_names': CLUSTER_STATS_HAVE_NODES_OS_PRETTY_NAMES,
  'nodes.discovery_types': CLUSTER_STATS_HAVE_NODES_DISCOVERY_TYPES,
  'nodes.packaging_types': CLUSTER_STATS_HAVE_NODES_PACKAGING_TYPES,
  'nodes.ingest': CLUSTER_STATS_HAVE_NODES_INGEST,
  'nodes.jvm.versions.0.bundled_jdk': CLUSTER_STATS_HAVE_NODES_JVM_VERSIONS_BUNDLED_JDK,
  'nodes.jvm.versions.0.using_bundled_jdk': CLUSTER_STATS_HAVE_NODES_JVM_VERSIONS_USING_BUNDLED_JDK,
  'indices.mappings': CLUSTER_STATS_HAVE_INDICES_MAPPINGS,
  'indices.analysis': CLUSTER_STATS_HAVE_INDICES_ANALYSIS,
  'nodes.count.remote_cluster_client': CLUSTER_STATS_HAVE_NODES_COUNT_REMOTE_CLUSTER_CLIENT,
  'nodes.count.cluster_manager': CLUSTER_STATS_HAVE_NODES_COUNT_CLUSTER_MANAGER,
  'nodes.count.search': CLUSTER_STATS_HAVE_NODES_COUNT_SEARCH,
};

const ALWAYS_GIVEN = ['count', 'versions'];
const METRICS = ['docs', 'store', 'fielddata', 'query_cache', 'completion', 'segments'];

/** What a cluster without a selected node adds up to. */
const NO_MACHINE: Machine = {
  processors: 0,
  cpuPercent: 0,
  loads: [],
  memory: { total: 0, free: 0, used: 0, usedPercent: 0 },
  heap: { max: 0, committed: 0, used: 0, usedPercent: 0 },
  uptimeMillis: 0,
};

function shardsSummary(counts: number[]): JsonObject {
  if (counts.length === 0) return {};
  const total = counts.reduce((sum, count) => sum + count, 0);
  const spread = { min: Math.min(...counts), max: Math.max(...counts), avg: jsonDouble(total / counts.length) };
  const none = jsonDouble(0);
  return {
    total,
    primaries: total,
    replication: none,
    index: { shards: spread, primaries: spread, replication: { min: none, max: none, avg: none } },
  };
}

function indicesSummary(node: Node, selected: boolean): JsonObject {
  const indices = selected ? [...indicesOn(node).values()] : [];
  const counts = indices.map((index) => startedShards(node, index).length).filter((count) => count > 0);
  return {
    count: counts.length,
    shards: shardsSummary(counts),
    ...statsOrZeros(node, shardsOfIndices(node, indices), { metrics: METRICS }),
    mappings: mappingUsage(indices),
    analysis: analysisUsage(indices),
  };
}

function nodesSummary(node: Node, selected: boolean): JsonObject {
  const { dialect } = node;
  const machine = selected ? readMachine() : NO_MACHINE;
  const count = selected ? 1 : 0;
  const listed = (item: Json): Json[] => (selected ? [item] : []);
  const counted = (name: string): JsonObject => (selected ? { [name]: 1 } : {});
  const { name, pretty_name } = systemNames();
  return {
    count: {
      total: count,
      cluster_manager: count,
      coordinating_only: 0,
      data: count,
      ingest: count,
      master: count,
      remote_cluster_client: count,
      search: 0,
      warm: dialect.get(HAS_FIGURES_OF_OPENSEARCH_3) ? 0 : undefined,
    },
    versions: listed(dialect.version),
    os: {
      available_processors: machine.processors,
      allocated_processors: count,
      names: listed({ name, count }),
      pretty_names: listed({ pretty_name, count }),
      mem: memoryJson(machine),
    },
    process: { cpu: { percent: 0 }, open_file_descriptors: { min: FILE_DESCRIPTORS, max: FILE_DESCRIPTORS, avg: 0 } },
    jvm: {
      max_uptime_in_millis: machine.uptimeMillis,
      versions: listed({ ...runtimeNames(), count }),
      mem: { heap_used_in_bytes: machine.heap.used, heap_max_in_bytes: machine.heap.max },
      threads: count,
    },
    fs: diskJson(machine),
    plugins: [],
    network_types: { transport_types: counted('memory'), http_types: counted('node') },
    discovery_types: counted('single-node'),
    packaging_types: listed({ flavor: dialect.get(BUILD_FLAVOR), type: dialect.get(BUILD_TYPE), count }),
    ingest: selected ? clusterIngestStats(node) : { number_of_pipelines: 0, processor_stats: {} },
  };
}

/** The counts and the versions stay with any metric of their part. */
function chosenMetrics(request: RestRequest, indices: JsonObject, nodes: JsonObject): JsonObject {
  const metricsOf = (part: JsonObject): string[] => Object.keys(part).filter((key) => !ALWAYS_GIVEN.includes(key));
  const narrowed = (part: JsonObject, metrics: readonly string[]): JsonObject =>
    newObject(entriesOf(part).filter(([key]) => ALWAYS_GIVEN.includes(key) || metrics.includes(key)));
  const metrics = requestedMetrics(request, 'metric', ['indices', ...metricsOf(nodes)]);
  const given = request.string('index_metric');
  if (given !== undefined && !metrics.includes('indices'))
    throw illegalArgument(
      `request [${request.path}] contains index metrics [${given}] but indices stats not requested`,
    );
  const indexMetrics = requestedMetrics(request, 'index_metric', metricsOf(indices));
  return {
    indices: metrics.includes('indices') ? narrowed(indices, indexMetrics) : undefined,
    nodes: metrics.some((metric) => metric !== 'indices') ? narrowed(nodes, metrics) : undefined,
  };
}

const clusterStatsRoute: Route = {
  api: 'cluster.stats',
  paths: ['GET /_cluster/stats', 'GET /_cluster/stats/nodes/{node_id}'],
  params: ['flat_settings', 'timeout'],
  handle(request, node) {
    request.duration('timeout');
    const selected = selectsNode(node, request.list('node_id'));
    const body = {
      ...nodesHeader(node, selected),
      cluster_uuid: CLUSTER_UUID,
      timestamp: node.now(),
      // It is the master that reports the status.
      status: selected ? healthOf(allCopies(node)).status : undefined,
      ...chosenMetrics(request, indicesSummary(node, selected), nodesSummary(node, selected)),
    };
    return { body: humanized(request, keysOfEra(node.dialect, ERA_KEYS, body)) };
  },
};

export const clusterStatsRoutes: Route[] = [
  clusterStatsRoute,
  {
    ...clusterStatsRoute,
    paths: ['{metric}', '{metric}/{index_metric}'].map((part) => `GET /_cluster/stats/${part}/nodes/{node_id}`),
    when: CLUSTER_STATS_TAKE_METRICS,
  },
];
