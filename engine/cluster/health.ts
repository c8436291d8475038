import { CLUSTER_MANAGER, HEALTH_COUNTS_UNASSIGNED_PRIMARIES, JAVA_PACKAGE } from '../dialects/traits/cluster.js';
import { HEALTH_HAS_AWARENESS_LEVEL } from '../dialects/traits/opensearch.js';
import { EngineError, asEngineError, illegalArgument } from '../errors.js';
import {
  EXPAND_ALL,
  INDICES_OPTIONS_PARAMS,
  LENIENT_ALL,
  requestedIndices,
  resolveIndices,
} from '../indices/resolve.js';
import { jsonDouble } from '../java/numbers.js';
import { type JsonObject, newObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import type { RestRequest } from '../rest/request.js';
import type { Route } from '../rest/route.js';
import type { Index } from '../store/index.js';
import { type ShardCopy, copiesOf, hasShards, replicaCount } from './allocation/shard-copies.js';
import { percentText } from './readable.js';

/** From best to worst. */
export const STATUSES = ['green', 'yellow', 'red'];
const PRIORITIES = ['immediate', 'urgent', 'high', 'normal', 'low', 'languid'];

export function parseStatus(text: string): string {
  if (STATUSES.includes(text.toLowerCase())) return text.toLowerCase();
  throw illegalArgument(`unknown cluster health status [${text}]`);
}

export interface Health {
  status: string;
  active: number;
  unassigned: number;
  unassignedPrimaries: number;
  activePercent: number;
}

export function healthOf(copies: readonly ShardCopy[]): Health {
  const waiting = copies.filter(({ started }) => !started);
  const status = waiting.some(({ primary }) => primary) ? 'red' : waiting.length > 0 ? 'yellow' : 'green';
  const active = copies.length - waiting.length;
  return {
    status,
    active,
    unassigned: waiting.length,
    unassignedPrimaries: waiting.filter(({ primary }) => primary).length,
    activePercent: status === 'green' ? 100 : (active / copies.length) * 100,
  };
}

function shardCounts({ active, unassigned, unassignedPrimaries }: Health, { dialect }: Node): JsonObject {
  return {
    active_shards: active,
    relocating_shards: 0,
    initializing_shards: 0,
    unassigned_shards: unassigned,
    unassigned_primary_shards: dialect.get(HEALTH_COUNTS_UNASSIGNED_PRIMARIES) ? unassignedPrimaries : undefined,
  };
}

function indexHealth(node: Node, index: Index, withShards: boolean): JsonObject {
  const copies = copiesOf(node, index);
  const health = healthOf(copies);
  const shardHealth = (id: number): [string, JsonObject] => {
    const own = healthOf(copies.filter(({ shard }) => shard.id === id));
    return [String(id), { status: own.status, primary_active: own.active > 0, ...shardCounts(own, node) }];
  };
  return {
    status: health.status,
    number_of_shards: index.shards.length,
    number_of_replicas: replicaCount(index),
    active_primary_shards: health.active,
    ...shardCounts(health, node),
    shards: withShards ? newObject(index.shards.map(({ id }) => shardHealth(id))) : undefined,
  };
}

function choice(
  request: RestRequest,
  node: Node,
  name: string,
  choices: string[],
  javaClass: string,
): string | undefined {
  const value = request.string(name)?.toLowerCase();
  if (value === undefined || choices.includes(value)) return value;
  throw illegalArgument(`No enum constant ${node.dialect.get(JAVA_PACKAGE)}.${javaClass}.${value.toUpperCase()}`);
}

function hasEnoughShards(wanted: string | undefined, health: Health): boolean {
  if (wanted === undefined) return true;
  if (wanted === 'all') return health.unassigned === 0;
  if (/^-\d+$/.test(wanted)) throw illegalArgument('shard count cannot be a negative value');
  if (!/^\d+$/.test(wanted)) throw illegalArgument(`cannot parse ActiveShardCount[${wanted}]`);
  return health.active >= Number(wanted);
}

/** `wanted` is a count, perhaps with a comparison: `>=2` or `ge(2)`. */
function hasEnoughNodes(wanted: string | undefined): boolean {
  if (!wanted) return true;
  const [, operator, digits] = /^([<>]=?|[gl][et]\(|)(\d+)\)?$/.exec(wanted) ?? [];
  if (digits === undefined) throw new EngineError(400, 'number_format_exception', `For input string: "${wanted}"`);
  const difference = 1 - Number(digits);
  if (difference === 0) return operator === '' || /[=e]/.test(operator);
  return difference > 0 ? /^[>g]/.test(operator) : /^[<l]/.test(operator);
}

function lacksAnIndex(request: RestRequest, node: Node): boolean {
  try {
    resolveIndices(node, request.list('index'), EXPAND_ALL);
    return false;
  } catch (error) {
    if (asEngineError(error).status !== 404) throw error;
    return true;
  }
}

/** Nothing changes while a request is handled, so a condition that is not met now would time out. */
function conditionsAreMet(request: RestRequest, node: Node, health: Health): boolean {
  if (request.params.has('wait_for_relocating_shards')) {
    throw illegalArgument(
      'wait_for_relocating_shards has been removed, use wait_for_no_relocating_shards [true/false] instead',
    );
  }
  for (const name of ['local', 'wait_for_no_relocating_shards', 'wait_for_no_initializing_shards'])
    request.boolean(name);
  choice(request, node, 'wait_for_events', PRIORITIES, 'common.Priority');
  const status = choice(request, node, 'wait_for_status', STATUSES, 'cluster.health.ClusterHealthStatus') ?? 'red';
  return [
    STATUSES.indexOf(health.status) <= STATUSES.indexOf(status),
    hasEnoughShards(request.string('wait_for_active_shards'), health),
    hasEnoughNodes(request.string('wait_for_nodes')),
  ].every(Boolean);
}

export const healthRoute: Route = {
  api: 'cluster.health',
  paths: ['GET /_cluster/health', 'GET /_cluster/health/{index}'],
  params: [
    ...INDICES_OPTIONS_PARAMS,
    ...['level', 'local', 'master_timeout', 'timeout', 'wait_for_active_shards', 'wait_for_nodes', 'wait_for_events'],
    ...[
      'wait_for_no_relocating_shards',
      'wait_for_no_initializing_shards',
      'wait_for_status',
      'wait_for_relocating_shards',
    ],
  ],
  handle(request, node) {
    const isLacking = lacksAnIndex(request, node);
    const indices = requestedIndices(request, node, LENIENT_ALL).filter((index) => hasShards(node, index));
    const health = healthOf(indices.flatMap((index) => copiesOf(node, index)));
    const timedOut = !conditionsAreMet(request, node, health) || isLacking;
    const [level, human] = [request.string('level'), request.boolean('human')];
    const discovered = node.dialect.get(CLUSTER_MANAGER) || undefined;
    const body = {
      cluster_name: node.clusterName,
      status: isLacking ? 'red' : health.status,
      timed_out: timedOut,
      number_of_nodes: 1,
      number_of_data_nodes: 1,
      discovered_master: discovered,
      discovered_cluster_manager: discovered,
      active_primary_shards: health.active,
      ...shardCounts(health, node),
      delayed_unassigned_shards: 0,
      number_of_pending_tasks: 0,
      number_of_in_flight_fetch: 0,
      task_max_waiting_in_queue: human ? '0s' : undefined,
      task_max_waiting_in_queue_millis: 0,
      active_shards_percent: human ? percentText(health.activePercent) : undefined,
      active_shards_percent_as_number: jsonDouble(health.activePercent),
      // The node has no attribute that allocation is aware of.
      awareness_attributes:
        level === 'awareness_attributes' && node.dialect.get(HEALTH_HAS_AWARENESS_LEVEL) ? {} : undefined,
      indices:
        level === 'indices' || level === 'shards'
          ? newObject(indices.map((index) => [index.name, indexHealth(node, index, level === 'shards')]))
          : undefined,
    };
    return { status: timedOut ? 408 : 200, body };
  },
};

export const pendingTasksRoute: Route = {
  api: 'cluster.pending_tasks',
  paths: ['GET /_cluster/pending_tasks'],
  params: ['local', 'master_timeout'],
  // Every change is applied before its request is answered.
  handle: () => ({ body: { tasks: [] } }),
};
