import { ROLES } from '../../dialects/traits/cluster.js';
import { parseBoolean } from '../../json/object-reader.js';
import type { JsonObject } from '../../json/value.js';
import { HOST } from '../../node/identity.js';
import type { Node } from '../../node/node.js';
import { matchesWildcard } from '../../node/wildcard.js';
import type { RestRequest } from '../../rest/request.js';
import { nodeAttributes } from './description.js';

/** Whether one filter adds the node, removes it, or says nothing of it. */
function verdict(node: Node, filter: string): boolean | undefined {
  if (['_all', '_local', '_master', '_cluster_manager', node.id].includes(filter)) return true;
  const [, name, value] = /^([^:]*):(.*)$/.exec(filter) ?? [];
  if (name === undefined) return matchesWildcard(filter, node.name) || matchesWildcard(filter, HOST) || undefined;
  if (name === 'master' || node.dialect.get(ROLES).includes(name)) return parseBoolean(value);
  const hasAttribute = [...nodeAttributes(node)].some(
    ([key, own]) => matchesWildcard(name, key) && matchesWildcard(value, own),
  );
  return hasAttribute || undefined;
}

/** Whether node filters select the only node. They apply in order, and none at all selects every node. */
export function selectsNode(node: Node, filters: readonly string[] | undefined): boolean {
  return !filters?.length || filters.reduce((selected, filter) => verdict(node, filter) ?? selected, false);
}

export function nodesHeader(node: Node, selected: boolean): JsonObject {
  const count = selected ? 1 : 0;
  return { _nodes: { total: count, successful: count, failed: 0 }, cluster_name: node.clusterName };
}

/** The answer of a `_nodes` API, with the node's part if `filters` select it. */
export function nodesResponse(
  request: RestRequest,
  node: Node,
  describe: () => JsonObject,
  filters = request.list('node_id'),
): JsonObject {
  request.duration('timeout');
  const selected = selectsNode(node, filters);
  return { ...nodesHeader(node, selected), nodes: selected ? { [node.id]: describe() } : {} };
}
