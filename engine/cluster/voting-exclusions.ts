import { CLUSTER_COORDINATION } from '../dialects/traits/cluster.js';
import { illegalArgument, unsupported } from '../errors.js';
import type { Route } from '../rest/route.js';
import { selectsNode } from './nodes/selection.js';

export const votingExclusionRoutes: readonly Route[] = [
  {
    api: 'cluster.post_voting_config_exclusions',
    paths: ['POST /_cluster/voting_config_exclusions/{node_name}'],
    params: ['timeout'],
    when: CLUSTER_COORDINATION,
    handle(request, node) {
      const filters = request.list('node_name') ?? [];
      if (selectsNode(node, filters)) throw unsupported('excluding the only node from voting');
      throw illegalArgument(
        `add voting config exclusions request for [${filters.join(', ')}] matched no master-eligible nodes`,
      );
    },
  },
  {
    api: 'cluster.delete_voting_config_exclusions',
    paths: ['DELETE /_cluster/voting_config_exclusions'],
    params: ['wait_for_removal'],
    when: CLUSTER_COORDINATION,
    // No exclusion can be added, so the list is empty already. The answer has no body.
    handle(request) {
      request.boolean('wait_for_removal');
      return {};
    },
  },
];
