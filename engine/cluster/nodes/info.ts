import { AGGREGATIONS_ARE_LISTED, BUILD_FLAVOR, BUILD_TYPE, ROLES } from '../../dialects/traits/cluster.js';
import {
  NODE_INFO_HAS_JVM_BUNDLED_JDK,
  NODE_INFO_HAS_JVM_USING_BUNDLED_JDK,
  NODE_INFO_HAS_OS_PRETTY_NAME,
} from '../../dialects/traits/statistics.js';
import { unsupported } from '../../errors.js';
import { processorNames } from '../../ingest/processors/registry.js';
import { type Json, type JsonObject, newObject } from '../../json/value.js';
import { BUILD_HASH, HOST, HTTP_ADDRESS, TRANSPORT_ADDRESS } from '../../node/identity.js';
import type { Node } from '../../node/node.js';
import { processId } from '../../node/outside.js';
import { formatByteSize } from '../../node/units.js';
import type { RestRequest } from '../../rest/request.js';
import type { Route } from '../../rest/route.js';
import { type EraKeys, keysOfEra } from '../era-keys.js';
import { humanized } from '../readable.js';
import { attributesJson, nodeSettings } from './description.js';
import { readMachine, runtimeNames, systemNames } from './machine.js';
import { nodesResponse } from './selection.js';
import { threadPools } from './thread-pools.js';

const ERA_KEYS: EraKeys = {
  'os.pretty_name': NODE_INFO_HAS_OS_PRETTY_NAME,
  'jvm.bundled_jdk': NODE_INFO_HAS_JVM_BUNDLED_JDK,
  'jvm.using_bundled_jdk': NODE_INFO_HAS_JVM_USING_BUNDLED_JDK,
};

function jvmInfo(node: Node): JsonObject {
  const { heap, uptimeMillis } = readMachine();
  return {
    pid: processId(),
    ...runtimeNames(),
    start_time_in_millis: node.now() - uptimeMillis,
    mem: {
      heap_init_in_bytes: 0,
      heap_max_in_bytes: heap.max,
      non_heap_init_in_bytes: 0,
      non_heap_max_in_bytes: 0,
      direct_max_in_bytes: 0,
    },
    gc_collectors: [],
    memory_pools: [],
    using_compressed_ordinary_object_pointers: 'unknown',
    input_arguments: [],
  };
}

/** By metric: the keys that it adds to the node. */
const SECTIONS: Record<string, (node: Node, request: RestRequest) => JsonObject> = {
  settings: (node, request) => ({ settings: nodeSettings(node).toJson({ flat: request.boolean('flat_settings') }) }),
  os: () => {
    const { processors } = readMachine();
    return {
      os: {
        refresh_interval_in_millis: 1000,
        ...systemNames(),
        available_processors: processors,
        allocated_processors: 1,
      },
    };
  },
  process: () => ({ process: { refresh_interval_in_millis: 1000, id: processId(), mlockall: false } }),
  jvm: (node) => ({ jvm: jvmInfo(node) }),
  thread_pool: (node) => ({ thread_pool: newObject(threadPools(node)) }),
  transport: () => ({
    transport: { bound_address: [TRANSPORT_ADDRESS], publish_address: TRANSPORT_ADDRESS, profiles: {} },
  }),
  http: () => ({
    http: {
      bound_address: [HTTP_ADDRESS],
      publish_address: HTTP_ADDRESS,
      max_content_length_in_bytes: 100 * 1024 * 1024,
    },
  }),
  plugins: () => ({ plugins: [], modules: [] }),
  ingest: ({ dialect }) => ({ ingest: { processors: processorNames(dialect).map((type): Json => ({ type })) } }),
  indices: (_node, request) => {
    const bytes = Math.trunc(readMachine().heap.max / 10);
    // The server has these two keys the wrong way round.
    return {
      total_indexing_buffer_in_bytes: request.boolean('human') ? formatByteSize(bytes) : undefined,
      total_indexing_buffer: bytes,
    };
  },
};

const METRICS = Object.keys(SECTIONS);
const UNMODELLED = ['aggregations', 'search_pipelines'];

function describe(request: RestRequest, node: Node, metrics: readonly string[]): JsonObject {
  const { dialect } = node;
  const sections = METRICS.filter((metric) => metrics.includes(metric) || metrics.join() === '_all');
  return keysOfEra(dialect, ERA_KEYS, {
    name: node.name,
    transport_address: TRANSPORT_ADDRESS,
    host: HOST,
    ip: HOST,
    version: dialect.version,
    build_flavor: dialect.get(BUILD_FLAVOR),
    build_type: dialect.get(BUILD_TYPE),
    build_hash: BUILD_HASH,
    roles: dialect.get(ROLES),
    attributes: attributesJson(node),
    ...Object.assign({}, ...sections.map((metric) => SECTIONS[metric](node, request))),
  });
}

export const nodesInfoRoute: Route = {
  api: 'nodes.info',
  paths: [
    'GET /_nodes',
    'GET /_nodes/{node_id}',
    'GET /_nodes/{node_id}/{metrics}',
    'GET /_nodes/{node_id}/info/{metrics}',
  ],
  params: ['flat_settings', 'timeout'],
  handle(request, node) {
    let [filters, metrics] = [request.list('node_id') ?? [], request.list('metrics')];
    if (node.dialect.get(AGGREGATIONS_ARE_LISTED) && (metrics ?? filters).some((name) => UNMODELLED.includes(name))) {
      throw unsupported('the aggregations and search pipelines of a node');
    }
    // `/_nodes/os` has the form of a node filter, and is taken for metrics when all of its names are.
    if (!metrics && filters.length > 0 && filters.every((name) => METRICS.includes(name)))
      [filters, metrics] = [[], filters];
    return {
      body: humanized(
        request,
        nodesResponse(request, node, () => describe(request, node, metrics ?? METRICS), filters),
      ),
    };
  },
};
