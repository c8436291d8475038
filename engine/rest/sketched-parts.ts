import { INTERNALS_ARE_SKETCHED } from '../dialects/traits/rest.js';
import type { Node } from '../node/node.js';

/** By API. The engine gives these parts in the shape of 7.10, so a difference in them is no fault of a page. */
const SKETCHED_PARTS = new Map<string, string[]>([
  ['cluster.allocation_explain', ['note', 'allocate_explanation', 'rebalance_explanation', 'current_node']],
  ['cluster.get_settings', ['defaults']],
  ['cluster.info', ['http', 'ingest', 'script', 'thread_pool']],
  ['cluster.state', ['metadata', 'nodes_versions', 'nodes_features', 'health']],
  ['cluster.stats', ['indices', 'nodes', 'snapshots', 'repositories', 'ccs']],
  ['nodes.info', ['nodes']],
  ['nodes.stats', ['nodes']],
]);

export function markSketchedParts(api: string, node: Node, parts = SKETCHED_PARTS.get(api)): void {
  if (!parts || !node.dialect.get(INTERNALS_ARE_SKETCHED)) return;
  node.approximate({ cause: `all that ${api} shows in this release`, digits: [], parts });
}
