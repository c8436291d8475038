import { HAS_UNMODELLED_DECIDERS, RESERVED_BYTES, ROLES, SAME_SHARD_REFUSAL } from '../../dialects/traits/cluster.js';
import { NODES_LIST_ROLES } from '../../dialects/traits/statistics.js';
import {
  EngineError,
  contentParseError,
  illegalArgument,
  indexNotFound,
  unsupported,
  validationFailed,
} from '../../errors.js';
import { ObjectReader } from '../../json/object-reader.js';
import type { JsonObject } from '../../json/value.js';
import { TRANSPORT_ADDRESS } from '../../node/identity.js';
import type { Node } from '../../node/node.js';
import type { RestRequest } from '../../rest/request.js';
import type { Route } from '../../rest/route.js';
import { indicesOn } from '../../store/node-indices.js';
import { attributesJson } from '../nodes/description.js';
import { selectsNode } from '../nodes/selection.js';
import { clusterSettings } from '../settings.js';
import { type Refusal, filterRefusal, refusals } from './deciders.js';
import { loadOn } from './placements.js';
import {
  type ShardCopy,
  allCopies,
  allocationId,
  copiesOf,
  hasShards,
  startedShards,
  unassignedInfo,
} from './shard-copies.js';

/** The deciders in the order in which the server asks them, with what each says when it has no objection. */
function approvals(node: Node, { primary }: ShardCopy): [decider: string, explanation: string][] {
  const { version } = node.dialect;
  const versionRule = `can allocate replica shard to a node with version [${version}] since this is equal-or-newer than the primary version [${version}]`;
  return [
    ['max_retry', 'shard has no previous failures'],
    [
      'replica_after_primary_active',
      primary ? 'shard is primary and can be allocated' : 'primary shard for this replica is already active',
    ],
    ['enable', 'all allocations are allowed'],
    ['node_version', primary ? 'the primary shard is new or already existed on the node' : versionRule],
    ['snapshot_in_progress', primary ? 'no snapshots are currently running' : 'the shard is not being snapshotted'],
    ['restore_in_progress', 'ignored as shard is not being recovered from a snapshot'],
    ['filter', 'node passes include/exclude/require filters'],
    ['same_shard', 'the shard does not exist on the same node'],
    ['disk_threshold', 'there is only a single data node present'],
    [
      'throttling',
      primary
        ? 'below primary recovery limit of [4]'
        : 'below shard recovery limit of outgoing: [0 < 2] incoming: [0 < 2]',
    ],
    ['shards_limit', 'total shard limits are disabled: [index: -1, cluster: -1] <= 0'],
    [
      'awareness',
      'allocation awareness is not enabled, set cluster setting [cluster.routing.allocation.awareness.attributes] to enable it',
    ],
  ];
}

function replicaRefusals(node: Node, { index, shard }: ShardCopy): Refusal[] {
  if (!startedShards(node, index).includes(shard)) {
    const explanation = 'primary shard for this replica is not yet active';
    return ['replica_after_primary_active', 'throttling'].map((decider) => ({ decider, explanation }));
  }
  const existing = `[${index.name}][${shard.id}], node[${node.id}], [P], s[STARTED], a[id=${allocationId(index, shard)}]`;
  const explanation = `${node.dialect.get(SAME_SHARD_REFUSAL)} [${existing}]`;
  return [{ decider: 'same_shard', explanation }];
}

function refusalJson({ decider, explanation }: Refusal): JsonObject {
  return { decider, decision: 'NO', explanation };
}

/** What each decider says of putting an unassigned copy on the node. */
function decisionsOn(node: Node, copy: ShardCopy): { decider: string; decision: string; explanation: string }[] {
  const against = refusals(node, copy.index, copy.primary, loadOn(node, copy.index));
  if (!copy.primary) against.push(...replicaRefusals(node, copy));
  return approvals(node, copy).map(([decider, explanation]) => {
    const refusal = against.find((candidate) => candidate.decider === decider);
    return { decider, decision: refusal ? 'NO' : 'YES', explanation: refusal?.explanation ?? explanation };
  });
}

function explainUnassigned(node: Node, copy: ShardCopy, includeYes: boolean): JsonObject {
  if (includeYes && node.dialect.get(HAS_UNMODELLED_DECIDERS))
    throw unsupported('the allocation deciders of OpenSearch');
  const deciders = decisionsOn(node, copy).filter(({ decision }) => includeYes || decision === 'NO');
  const where = {
    node_id: node.id,
    node_name: node.name,
    roles: node.dialect.get(NODES_LIST_ROLES) ? node.dialect.get(ROLES) : undefined,
    transport_address: TRANSPORT_ADDRESS,
    node_attributes: attributesJson(node),
  };
  return {
    can_allocate: 'no',
    allocate_explanation: 'cannot allocate because allocation is not permitted to any of the nodes',
    node_allocation_decisions: [{ ...where, node_decision: 'no', weight_ranking: 1, deciders }],
  };
}

function rebalanceRefusals(node: Node, { index }: ShardCopy): Refusal[] {
  const keys = ['cluster.routing.allocation.allow_rebalance', 'cluster.routing.rebalance.enable'];
  if (keys.some((key) => clusterSettings(node).has(key)) || index.settings.has('index.routing.rebalance.enable')) {
    throw unsupported('explaining an allocation under rebalancing settings');
  }
  const found: Refusal[] = [];
  if (copiesOf(node, index).some(({ started }) => !started)) {
    found.push({
      decider: 'rebalance_only_when_active',
      explanation: 'rebalancing is not allowed until all replicas in the cluster are active',
    });
  }
  if (allCopies(node).some(({ started }) => !started)) {
    const explanation = `the cluster has unassigned shards and cluster setting [${keys[0]}] is set to [indices_all_active]`;
    found.push({ decider: 'cluster_rebalance', explanation });
  }
  return found;
}

function explainStarted(node: Node, copy: ShardCopy, includeYes: boolean): JsonObject {
  const filter = filterRefusal(node, copy.index);
  const against = filter ? [filter] : rebalanceRefusals(node, copy);
  if (includeYes && against.length > 0) throw unsupported('[include_yes_decisions] for a started shard');
  if (filter) {
    return {
      can_remain_on_current_node: 'no',
      can_remain_decisions: [refusalJson(filter)],
      can_move_to_other_node: 'no',
      move_explanation:
        'cannot move shard to another node, even though it is not allowed to remain on its current node',
    };
  }
  const noTarget =
    'cannot rebalance as no target node exists that can both allocate this shard and improve the cluster balance';
  return {
    can_remain_on_current_node: 'yes',
    can_rebalance_cluster: against.length > 0 ? 'no' : 'yes',
    can_rebalance_cluster_decisions: against.length > 0 ? against.map(refusalJson) : undefined,
    can_rebalance_to_other_node: 'no',
    rebalance_explanation: against.length > 0 ? 'rebalancing is not allowed' : noTarget,
  };
}

function checkCurrentNode(node: Node, filter: string, primary: boolean): void {
  if (!selectsNode(node, [filter])) throw illegalArgument(`failed to resolve [${filter}], no matching nodes`);
  if (!primary) throw illegalArgument(`unable to find a replica shard assigned to node [${filter}]`);
}

function requestedCopy(request: RestRequest, node: Node, includeYes: boolean): ShardCopy {
  const body = new ObjectReader(request.optionalBody() ?? {}, 'cluster/allocation/explain', {
    invalid: contentParseError,
  });
  const wanted = { index: body.string('index'), shard: body.integer('shard'), primary: body.boolean('primary') };
  const currentNode = body.string('current_node');
  body.finish();
  const label = (what: string): string =>
    `[ClusterAllocationExplainRequest[${what},includeYesDecisions?=${includeYes}]`;
  const missing = Object.entries(wanted).flatMap(([key, value]) =>
    value === undefined ? [`${key} must be specified`] : [],
  );
  if (missing.length === 3) {
    const copy = allCopies(node).find(({ started }) => !started);
    if (copy) return copy;
    throw illegalArgument(`unable to find any unassigned shards to explain ${label('useAnyUnassignedShard=true')}`);
  }
  if (missing.length > 0) throw validationFailed(...missing);
  const index = indicesOn(node).get(wanted.index ?? '');
  if (!index || !hasShards(node, index)) throw indexNotFound(wanted.index ?? '');
  const copies = copiesOf(node, index).filter(({ shard }) => shard.id === wanted.shard);
  if (copies.length === 0) {
    const fields = { index_uuid: index.uuid, shard: String(wanted.shard), index: index.name };
    throw new EngineError(404, 'shard_not_found_exception', 'no such shard', { fields });
  }
  if (currentNode !== undefined) checkCurrentNode(node, currentNode, wanted.primary === true);
  const copy = copies.find(({ primary }) => primary === wanted.primary);
  if (copy) return copy;
  const what = `index=${index.name},shard=${wanted.shard},primary?=${wanted.primary}`;
  throw illegalArgument(`unable to find any shards to explain ${label(what)} in the routing table`);
}

export const allocationExplainRoute: Route = {
  api: 'cluster.allocation_explain',
  paths: ['GET|POST /_cluster/allocation/explain'],
  params: ['include_yes_decisions', 'include_disk_info'],
  takesBody: true,
  handle(request, node) {
    const includeYes = request.boolean('include_yes_decisions') ?? false;
    const copy = requestedCopy(request, node, includeYes);
    const { index, shard, primary, started } = copy;
    const here = {
      id: node.id,
      name: node.name,
      transport_address: TRANSPORT_ADDRESS,
      attributes: attributesJson(node),
    };
    return {
      body: {
        index: index.name,
        shard: shard.id,
        primary,
        current_state: started ? 'started' : 'unassigned',
        current_node: started ? { ...here, weight_ranking: filterRefusal(node, index) ? undefined : 1 } : undefined,
        unassigned_info: started
          ? undefined
          : { ...unassignedInfo(node, copy), last_allocation_status: primary ? 'no' : 'no_attempt' },
        // No disk is watched, and a server that watches none has nothing in these.
        cluster_info: request.boolean('include_disk_info')
          ? {
              nodes: {},
              shard_sizes: {},
              shard_paths: {},
              reserved_sizes: node.dialect.get(RESERVED_BYTES) ? [] : undefined,
            }
          : undefined,
        ...(started ? explainStarted : explainUnassigned)(node, copy, includeYes),
      },
    };
  },
};
