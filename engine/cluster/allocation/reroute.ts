import { REROUTE_SHOWS_STATE } from '../../dialects/traits/cluster.js';
import {
  type EngineError,
  contentParseError,
  illegalArgument,
  indexNotFound,
  parseError,
  unsupported,
} from '../../errors.js';
import { checkBlocks } from '../../indices/blocks.js';
import { ObjectReader } from '../../json/object-reader.js';
import { type Json, type JsonObject, entriesOf, isObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import type { Route } from '../../rest/route.js';
import { indicesOn } from '../../store/node-indices.js';
import { nodeLabel } from '../nodes/description.js';
import { selectsNode } from '../nodes/selection.js';
import { stateJson } from '../state/cluster-state.js';
import { replicaCount, startedShards } from './shard-copies.js';

interface Command {
  name: string;
  index: string;
  shard: number;
  parameters: JsonObject;
}

/** By command: its keys that name a node, and its flag. */
const COMMANDS = new Map<string, { nodeKeys: string[]; flag?: string }>([
  ['cancel', { nodeKeys: ['node'], flag: 'allow_primary' }],
  ['move', { nodeKeys: ['from_node', 'to_node'] }],
  ['allocate_replica', { nodeKeys: ['node'] }],
  ['allocate_empty_primary', { nodeKeys: ['node'], flag: 'accept_data_loss' }],
  ['allocate_stale_primary', { nodeKeys: ['node'], flag: 'accept_data_loss' }],
]);

const DEFAULT_METRICS = [
  'version',
  'master_node',
  'cluster_manager_node',
  'blocks',
  'nodes',
  'routing_table',
  'routing_nodes',
];

function malformed(reason: string): EngineError {
  return contentParseError('[cluster_reroute] failed to parse field [commands]', parseError(reason));
}

function parseCommand(json: Json, node: Node): Command {
  const [name = '', options] = (isObject(json) ? entriesOf(json)[0] : undefined) ?? [];
  const form = COMMANDS.get(name);
  if (!form) throw malformed(`unable to parse AllocationCommand with name [${name}]: parser not found`);
  const reader = new ObjectReader(options, name, { invalid: malformed });
  const required = <T>(key: string, value: T | undefined): T => {
    if (value === undefined) throw malformed(`[${name}] command missing the ${key} parameter`);
    return value;
  };
  const [index, shard] = [required('index', reader.string('index')), required('shard', reader.integer('shard'))];
  const parameters: JsonObject = { index, shard };
  for (const key of form.nodeKeys) parameters[key] = required(key, reader.string(key));
  if (form.flag) parameters[form.flag] = reader.boolean(form.flag) ?? false;
  reader.finish();
  const stranger = form.nodeKeys.map((key) => String(parameters[key])).find((filter) => !selectsNode(node, [filter]));
  if (stranger !== undefined) throw illegalArgument(`failed to resolve [${stranger}], no matching nodes`);
  return { name, index, shard, parameters };
}

/** Why a command cannot be carried out. With one node there is nowhere to move a shard or to put a replica. */
function objection(node: Node, { name, index: indexName, shard, parameters }: Command): string {
  const index = indicesOn(node).get(indexName);
  if (!index) throw indexNotFound(indexName);
  const isStarted = startedShards(node, index).some(({ id }) => id === shard);
  if (name === 'cancel' && !isStarted) return `can't cancel ${shard}, failed to find it on node ${nodeLabel(node)}`;
  if (name === 'cancel' && !parameters.allow_primary)
    return `can't cancel ${shard} on node ${nodeLabel(node)}, shard is primary and started`;
  if (name.endsWith('_primary') && isStarted) return `primary [${indexName}][${shard}] is already assigned`;
  if (name === 'allocate_replica' && isStarted && replicaCount(index) === 0) {
    return `all copies of [${indexName}][${shard}] are already assigned. Use the move allocation command instead`;
  }
  throw unsupported(`the reroute command [${name}] on this shard`);
}

function explainCommand(node: Node, command: Command, explains: boolean): JsonObject {
  const { name, parameters } = command;
  const explanation = objection(node, command);
  if (!explains) throw illegalArgument(`[${name === 'cancel' ? 'cancel_allocation' : name}] ${explanation}`);
  const decider = name === 'cancel' ? 'cancel_allocation_command' : `${name} (allocation command)`;
  return { command: name, parameters, decisions: [{ decider, decision: 'NO', explanation }] };
}

export const rerouteRoute: Route = {
  api: 'cluster.reroute',
  paths: ['POST /_cluster/reroute'],
  params: ['dry_run', 'explain', 'retry_failed', 'metric', 'master_timeout', 'timeout', 'flat_settings'],
  takesBody: true,
  handle(request, node) {
    const body = new ObjectReader(request.optionalBody() ?? {}, 'cluster_reroute', { invalid: contentParseError });
    const commands = (body.list('commands') ?? []).map((command) => parseCommand(command, node));
    // No command changes anything and no allocation ever fails, so these make no difference.
    for (const source of [body, request]) source.boolean('dry_run');
    request.boolean('retry_failed');
    body.finish();
    checkBlocks(node, [], 'metadata_write');
    const explains = request.boolean('explain') ?? false;
    const explanations = commands.map((command) => explainCommand(node, command, explains));
    const metrics = request.list('metric') ?? DEFAULT_METRICS;
    const standing = node.dialect.get(REROUTE_SHOWS_STATE);
    const showsState = standing === 'always' || (standing === 'deprecated' && metrics.join() !== 'none');
    if (showsState && standing === 'deprecated') {
      node.deprecate(
        'The [state] field in the response to the reroute API is deprecated and will be removed in a future version. Specify ?metric=none to adopt the future behaviour.',
      );
    }
    const state = showsState ? stateJson(node, { metrics, flat: request.boolean('flat_settings') }) : undefined;
    return { body: { acknowledged: true, state, explanations: explains ? explanations : undefined } };
  },
};
