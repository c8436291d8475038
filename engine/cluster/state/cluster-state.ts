import { CLUSTER_MANAGER } from '../../dialects/traits/cluster.js';
import { CLUSTER_STATE_HAS_CLUSTER_UUID } from '../../dialects/traits/statistics.js';
import { illegalArgument, unsupported } from '../../errors.js';
import { type Block, blocksOf, clusterBlocks } from '../../indices/blocks.js';
import { EXPAND_OPEN, INDICES_OPTIONS_PARAMS, indicesOptionsFrom, resolveIndices } from '../../indices/resolve.js';
import { type JsonObject, newObject } from '../../json/value.js';
import { CLUSTER_UUID, derivedId } from '../../node/identity.js';
import type { Node } from '../../node/node.js';
import type { Route } from '../../rest/route.js';
import type { Index } from '../../store/index.js';
import { indicesOn } from '../../store/node-indices.js';
import { clusterHistory } from '../allocation/placements.js';
import { copiesOf, hasShards, routingJson } from '../allocation/shard-copies.js';
import { type EraKeys, keysOfEra } from '../era-keys.js';
import { discoveryNode } from '../nodes/description.js';
import { metadataJson } from './metadata.js';

export interface StateView {
  metrics: readonly string[];
  /** All, and all that belongs to no index, unless given. */
  indices?: Index[];
  flat?: boolean;
}

const ERA_KEYS: EraKeys = { cluster_uuid: CLUSTER_STATE_HAS_CLUSTER_UUID, cluster_manager_node: CLUSTER_MANAGER };

function blocksJson(blocks: Block[]): JsonObject | undefined {
  const entries = blocks.map(({ id, description, levels }): [string, JsonObject] => [
    String(id),
    { description, retryable: false, levels: [...levels] },
  ]);
  return entries.length > 0 ? newObject(entries) : undefined;
}

function allBlocks(node: Node): JsonObject {
  const blocked = [...indicesOn(node).values()].filter((index) => blocksOf(index).length > 0);
  const indices =
    blocked.length > 0 ? newObject(blocked.map((index) => [index.name, blocksJson(blocksOf(index))])) : undefined;
  return { global: blocksJson(clusterBlocks(node)), indices };
}

function routingTable(node: Node, indices: Index[]): JsonObject {
  const shardsOf = (index: Index): JsonObject => {
    const shards = index.shards.map((): JsonObject[] => []);
    for (const copy of copiesOf(node, index)) shards[copy.shard.id].push(routingJson(node, copy));
    return newObject(shards.map((copies, id) => [String(id), copies]));
  };
  return {
    indices: newObject(
      indices.filter((index) => hasShards(node, index)).map((index) => [index.name, { shards: shardsOf(index) }]),
    ),
  };
}

function routingNodes(node: Node, indices: Index[], listsNode: boolean): JsonObject {
  const copies = indices.flatMap((index) => copiesOf(node, index));
  const [here, unassigned] = [true, false].map((state) =>
    copies.filter(({ started }) => started === state).map((copy) => routingJson(node, copy)),
  );
  return { unassigned, nodes: listsNode || here.length > 0 ? { [node.id]: here } : {} };
}

export function stateJson(node: Node, view: StateView): JsonObject {
  const wants = (metric: string): boolean => view.metrics.includes(metric) || view.metrics.includes('_all');
  const part = <T>(metric: string, build: () => T): T | undefined => (wants(metric) ? build() : undefined);
  const indices = view.indices ?? [...indicesOn(node).values()];
  const { version } = node.state(clusterHistory);
  return keysOfEra(node.dialect, ERA_KEYS, {
    cluster_uuid: CLUSTER_UUID,
    ...part('version', () => ({ version, state_uuid: derivedId('state', version) })),
    master_node: part('master_node', () => node.id),
    cluster_manager_node: part('cluster_manager_node', () => node.id),
    blocks: part('blocks', () => allBlocks(node)),
    nodes: part('nodes', () => ({ [node.id]: discoveryNode(node) })),
    metadata: part('metadata', () =>
      metadataJson(node, indices, { flat: view.flat, onlyIndices: view.indices !== undefined }),
    ),
    routing_table: part('routing_table', () => routingTable(node, indices)),
    routing_nodes: part('routing_nodes', () => routingNodes(node, indices, wants('nodes') || wants('master_node'))),
  });
}

export const stateRoute: Route = {
  api: 'cluster.state',
  paths: ['GET /_cluster/state', 'GET /_cluster/state/{metric}', 'GET /_cluster/state/{metric}/{indices}'],
  params: [
    ...INDICES_OPTIONS_PARAMS,
    'local',
    'master_timeout',
    'flat_settings',
    'wait_for_metadata_version',
    'wait_for_timeout',
  ],
  handle(request, node) {
    request.duration('wait_for_timeout');
    const awaited = request.integer('wait_for_metadata_version');
    if (awaited !== undefined && awaited < 1)
      throw illegalArgument(`provided ID should be >= 1, but instead is [${awaited}]`);
    if (awaited !== undefined && awaited > node.state(clusterHistory).version)
      throw unsupported('waiting for a later cluster state');
    if (request.list('metric')?.includes('master_node') && node.dialect.get(CLUSTER_MANAGER)) {
      node.deprecate(
        'Assigning [master_node] to parameter [metric] is deprecated and will be removed in 3.0. To support inclusive language, please use [cluster_manager_node] instead.',
      );
    }
    const namesIndices = (request.string('indices') ?? '_all') !== '_all';
    const indices = namesIndices
      ? resolveIndices(
          node,
          request.list('indices'),
          indicesOptionsFrom(request, { ...EXPAND_OPEN, ignoreUnavailable: true }),
        )
      : undefined;
    const state = stateJson(node, {
      metrics: request.list('metric') ?? ['_all'],
      indices,
      flat: request.boolean('flat_settings'),
    });
    return {
      body: { wait_for_timed_out: awaited === undefined ? undefined : false, cluster_name: node.clusterName, ...state },
    };
  },
};
