import { HAS_PIT_API, HAS_SHARD_DOC_SORT } from '../dialects/traits/management.js';
import { EngineError, illegalArgument, unsupported, validationFailed } from '../errors.js';
import { OPEN_INDICES } from '../indices/indices-options.js';
import type { JsonObject } from '../json/value.js';
import { Node } from '../node/node.js';
import { parseDuration } from '../node/units.js';
import { declaredReader } from '../rest/declared-reader.js';
import { searchPhaseError } from './phases/shard-failures.js';
import { type ShardTarget, withSharedStatistics } from './phases/shard-targets.js';
import type { SearchRequest } from './request/search-request.js';
import { checkKeepAlive, hasExpired } from './scroll/scrolls.js';
import { shardDocSort } from './sort/shard-doc-sort.js';

/** The `pit` of a search. */
export interface PointInTimeReference {
  id: string;
  keepAlive?: number;
}

/** Shards as they were at one moment, for any number of searches. */
export interface PointInTime {
  targets: readonly ShardTarget[];
  createdAt: number;
  keepAlive: number;
  usedAt: number;
}

function pointTable(): { count: number; points: Map<string, PointInTime> } {
  return { count: 0, points: new Map() };
}

/** By id. Those whose time is up, or whose indices are gone, are dropped. */
export function pointsInTime(node: Node): Map<string, PointInTime> {
  const { points } = node.state(pointTable);
  for (const [id, { targets, usedAt, keepAlive }] of points) {
    if (targets.some(({ context }) => hasExpired(context, usedAt + keepAlive))) points.delete(id);
  }
  return points;
}

export function openPointInTime(node: Node, targets: readonly ShardTarget[], keepAlive: number): string {
  const id = Buffer.from(`pit:${node.id}:${++node.state(pointTable).count}`).toString('base64url');
  pointsInTime(node).set(id, { targets, keepAlive, createdAt: node.now(), usedAt: node.now() });
  return id;
}

export function parsePointInTime(json: JsonObject, node: Node): PointInTimeReference {
  const reader = declaredReader(json, 'pit', node);
  const [id, keepAlive] = [reader.text('id'), reader.string('keep_alive')];
  reader.finish();
  if (id === undefined)
    throw illegalArgument(`point ${node.dialect.get(HAS_PIT_API) ? 'in' : 'int'} time id is not provided`);
  return { id, keepAlive: keepAlive === undefined ? undefined : parseDuration(keepAlive, 'keep_alive') };
}

/** An id from a page stands for one that its author's server gave. */
export function checkIsOwnId(node: Node, id: string): void {
  if (!Buffer.from(id, 'base64url').toString().startsWith(`pit:${node.id}:`))
    throw unsupported('a point in time of another server');
}

function hasOwnOptions({ indicesOptions = OPEN_INDICES }: SearchRequest): boolean {
  const keys = ['ignoreUnavailable', 'allowNoIndices', 'expandOpen', 'expandClosed', 'expandHidden'] as const;
  return keys.some((key) => Boolean(indicesOptions[key]) !== Boolean(OPEN_INDICES[key]));
}

/** A sort of a point in time ends in `_shard_doc`, unless `search_after` has no value for that. */
export function withTiebreaker(node: Node, request: SearchRequest): SearchRequest {
  const { source } = request;
  const { pointInTime, sort, searchAfter } = source;
  if (!pointInTime || !node.dialect.get(HAS_SHARD_DOC_SORT) || sort.length === 0 || sort.at(-1)?.isShardDoc)
    return request;
  if (searchAfter && searchAfter.length !== sort.length + 1) return request;
  return { ...request, source: { ...source, sort: [...sort, shardDocSort()] } };
}

export function pointInTimeTargets(
  node: Node,
  { id, keepAlive = 0 }: PointInTimeReference,
  request: SearchRequest,
): readonly ShardTarget[] {
  const isElastic = node.dialect.get(HAS_PIT_API);
  const problems = [
    Boolean(request.indices?.length) &&
      `[indices] cannot be used with point in time${isElastic ? '. Do not specify any index with point in time.' : ''}`,
    isElastic && hasOwnOptions(request) && '[indicesOptions] cannot be used with point in time',
    request.routing !== undefined && '[routing] cannot be used with point in time',
    request.preference !== undefined && '[preference] cannot be used with point in time',
  ].filter((problem) => problem !== false);
  if (problems.length > 0) throw validationFailed(...problems);
  if (request.source.indicesBoost.length > 0) throw unsupported('index boosts with a point in time');
  const point = pointsInTime(node).get(id);
  if (!point) {
    checkIsOwnId(node, id);
    const error = new EngineError(404, 'search_context_missing_exception', `No search context found for id [${id}]`);
    throw searchPhaseError('query', 'all shards failed', [{ error }]);
  }
  checkKeepAlive(node, keepAlive);
  Object.assign(point, { usedAt: node.now(), keepAlive: Math.max(keepAlive, point.keepAlive) });
  return request.dfs ? withSharedStatistics(point.targets) : point.targets;
}
