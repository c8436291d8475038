import {
  CLUSTER_COORDINATION,
  VOTING_EXCLUSIONS_BY_NAME,
  VOTING_EXCLUSIONS_BY_PATH,
} from '../dialects/traits/cluster.js';
import { illegalArgument, unsupported } from '../errors.js';
import type { JsonObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import type { RestRequest } from '../rest/request.js';
import type { RestResponse, Route } from '../rest/route.js';
import { selectsNode } from './nodes/selection.js';
import { clusterSettings } from './settings.js';

const ABSENT = '_absent_';
const LIMIT = 'cluster.max_voting_config_exclusions';

/** Nodes that are not in the cluster, and would not vote if they joined it. */
export function votingExclusions(): Map<string, JsonObject> {
  return new Map();
}

function excludeByFilter(request: RestRequest, node: Node): never {
  const filters = request.list('node_name') ?? [];
  if (selectsNode(node, filters)) throw unsupported('excluding the only node from voting');
  throw illegalArgument(
    `add voting config exclusions request for [${filters.join(', ')}] matched no master-eligible nodes`,
  );
}

function excludeByName(request: RestRequest, node: Node): RestResponse {
  const [ids, names] = [request.list('node_ids') ?? [], request.list('node_names') ?? []];
  if (ids.length > 0 === names.length > 0) {
    throw illegalArgument(
      'Please set node identifiers correctly. One and only one of [node_name], [node_names] and [node_ids] has to be set',
    );
  }
  if (ids.includes(node.id) || names.includes(node.name)) throw unsupported('excluding the only node from voting');
  const known = node.state(votingExclusions);
  const added = [...ids.map((id) => [id, ABSENT]), ...names.map((name) => [ABSENT, name])].filter(
    (entry) => !known.has(entry.join()),
  );
  const limit = clusterSettings(node).number(LIMIT) ?? 10;
  if (known.size + added.length > limit) {
    throw illegalArgument(
      `add voting config exclusions request for [] would add [${added.length}] exclusions to the existing [${known.size}] which would exceed the maximum of [${limit}] set by [${LIMIT}]`,
    );
  }
  for (const entry of added) known.set(entry.join(), { node_id: entry[0], node_name: entry[1] });
  return {};
}

/** Their answers have no body. */
export const votingExclusionRoutes: readonly Route[] = [
  {
    api: 'cluster.post_voting_config_exclusions',
    paths: ['POST /_cluster/voting_config_exclusions/{node_name}'],
    params: ['timeout'],
    when: VOTING_EXCLUSIONS_BY_PATH,
    handle: excludeByFilter,
  },
  {
    api: 'cluster.post_voting_config_exclusions',
    paths: ['POST /_cluster/voting_config_exclusions'],
    params: ['timeout', 'node_ids', 'node_names'],
    when: VOTING_EXCLUSIONS_BY_NAME,
    handle: excludeByName,
  },
  {
    api: 'cluster.delete_voting_config_exclusions',
    paths: ['DELETE /_cluster/voting_config_exclusions'],
    params: ['wait_for_removal'],
    when: CLUSTER_COORDINATION,
    handle(request, node) {
      // Only absent nodes can be excluded, so there is none to wait for.
      request.boolean('wait_for_removal');
      node.state(votingExclusions).clear();
      return {};
    },
  },
];
