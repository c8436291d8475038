import type { Node } from '../../node/node.js';
import type { Query } from '../query.js';
import { withNeighbours } from '../knn-section.js';
import type { SearchRequest } from '../request/search-request.js';
import { DEFAULT_PAGE_SIZE, pageOf } from './limits.js';
import type { ShardTarget } from './shard-targets.js';

function informed(target: ShardTarget, size: number, isOnlyShard: boolean): ShardTarget {
  const { context, aliasFilter } = target;
  let filter: Query | undefined;
  const admits =
    aliasFilter && ((doc: number): boolean => (filter ??= aliasFilter.bind(context).rewrite()).accepts(doc));
  return { ...target, context: { ...context, search: { size, isOnlyShard, admits } } };
}

/** What must happen before any shard searches: each learns of the request, and all agree on the nearest vectors. */
export function prepareSearch(
  node: Node,
  request: SearchRequest,
  given: readonly ShardTarget[],
): { request: SearchRequest; targets: readonly ShardTarget[] } {
  const { source } = request;
  const { size } = pageOf(source, DEFAULT_PAGE_SIZE);
  const targets = given.map((target) => informed(target, size, given.length === 1));
  if (!source.knn?.length) return { request, targets };
  const shards = targets.map(({ context }) => context);
  const query = withNeighbours(source.query, { sections: source.knn, size }, shards, node);
  return { request: { ...request, source: { ...source, query } }, targets };
}
