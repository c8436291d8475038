import { HAS_DERIVED_FIELDS } from '../../dialects/traits/opensearch.js';
import { asEngineError } from '../../errors.js';
import type { JsonObject } from '../../json/value.js';
import { readRequestFields } from '../../mapping/runtime/runtime-fields.js';
import type { Node } from '../../node/node.js';
import { withTiebreaker } from '../point-in-time.js';
import type { Query } from '../query.js';
import { withNeighbours } from '../knn-section.js';
import type { SearchRequest } from '../request/search-request.js';
import { withComputedFields } from '../runtime/computed-reader.js';
import { withDerivedFields } from '../runtime/derived-shard.js';
import { DEFAULT_PAGE_SIZE, pageOf } from './limits.js';
import type { ShardTarget } from './shard-targets.js';

function withRuntimeFields(target: ShardTarget, json: JsonObject | undefined): ShardTarget {
  const { index, node } = target.context;
  try {
    if (node.dialect.get(HAS_DERIVED_FIELDS)) return { ...target, context: withDerivedFields(target.context, json) };
    if (!json) return target;
    const mapping = index.mapping.withFields(readRequestFields(json, index.mapping.context));
    return { ...target, context: withComputedFields({ ...target.context, index: { ...index, mapping } }) };
  } catch (error) {
    return { ...target, failure: asEngineError(error) };
  }
}

function informed(target: ShardTarget, size: number, shardIndex: number, isOnlyShard: boolean): ShardTarget {
  const { context, aliasFilter } = target;
  let filter: Query | undefined;
  const admits =
    aliasFilter && ((doc: number): boolean => (filter ??= aliasFilter.bind(context).rewrite()).accepts(doc));
  return { ...target, context: { ...context, search: { size, shardIndex, isOnlyShard, admits } } };
}

/** What must happen before any shard searches: each learns of the request, and all agree on the nearest vectors. */
export function prepareSearch(
  node: Node,
  asked: SearchRequest,
  given: readonly ShardTarget[],
): { request: SearchRequest; targets: readonly ShardTarget[] } {
  const request = withTiebreaker(node, asked);
  const { source } = request;
  const { size } = pageOf(source, DEFAULT_PAGE_SIZE);
  const targets = given.map((target, at) =>
    informed(withRuntimeFields(target, source.runtimeMappings), size, at, given.length === 1),
  );
  if (!source.knn?.length) return { request, targets };
  const shards = targets.map(({ context }) => context);
  const query = withNeighbours(source.query, { sections: source.knn, size }, shards, node);
  return { request: { ...request, source: { ...source, query } }, targets };
}
