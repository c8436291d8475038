import { HAS_PIT_API, PIT_REPORTS_SHARDS, PIT_TAKES_INDEX_FILTER } from '../../dialects/traits/management.js';
import { HAS_POINT_IN_TIME } from '../../dialects/traits/search.js';
import { illegalArgument, parseError, validationFailed } from '../../errors.js';
import { ObjectReader } from '../../json/object-reader.js';
import { Node } from '../../node/node.js';
import { declaredReader } from '../../rest/declared-reader.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse, Route } from '../../rest/route.js';
import { cannotMatch } from '../phases/can-match.js';
import { ShardOutcomes } from '../phases/shard-failures.js';
import { shardTargets } from '../phases/shard-targets.js';
import { checkIsOwnId, openPointInTime, pointsInTime } from '../point-in-time.js';
import { parseQuery } from '../queries/parse.js';
import { SCOPE_PARAMS, integerAtLeast, scopeOf } from '../request/search-request.js';
import { checkKeepAlive } from '../scroll/scrolls.js';

function deleted(node: Node, ids: readonly string[]): RestResponse {
  for (const id of ids) pointsInTime(node).delete(id);
  return { body: { pits: ids.map((id) => ({ successful: true, pit_id: id })) } };
}

function handleOpen(request: RestRequest, node: Node): RestResponse {
  const body = declaredReader(request.optionalBody() ?? {}, 'open_point_in_time_request', node);
  const filter = node.dialect.get(PIT_TAKES_INDEX_FILTER)
    ? body.parsedObject('index_filter', (json) => parseQuery(json, node))
    : undefined;
  body.finish();
  const [scope, keepAlive] = [scopeOf(request), request.duration('keep_alive')];
  const missing = [!scope.indices?.length && 'index', keepAlive === undefined && 'keep_alive'].filter(Boolean);
  if (keepAlive === undefined || missing.length > 0)
    throw validationFailed(...missing.map((name) => `[${name}] is not specified`));
  // All shards answer, or none.
  request.boolean('allow_partial_search_results');
  integerAtLeast(request, 'max_concurrent_shard_requests', 1, 'maxConcurrentShardRequests');
  const all = shardTargets(node, scope);
  new ShardOutcomes(node, { total: all.length, skipped: 0 }, false).run(
    'indices:data/read/open_point_in_time',
    all,
    () => checkKeepAlive(node, keepAlive),
  );
  const kept = filter ? all.filter(({ context }) => !cannotMatch(filter.source, context)) : all;
  // Slices are dealt out over the shards of all its indices together.
  const targets = kept.map((target, at) => ({ ...target, place: { at, of: kept.length } }));
  const _shards = { total: all.length, successful: all.length, skipped: all.length - kept.length, failed: 0 };
  const id = openPointInTime(node, targets, keepAlive);
  return { body: { id, _shards: node.dialect.get(PIT_REPORTS_SHARDS) ? _shards : undefined } };
}

function handleClose(request: RestRequest, node: Node): RestResponse {
  if (!request.hasBody) throw parseError('request body or source parameter is required');
  const { id, ...others } = request.body();
  const [stray] = id === undefined || typeof id === 'string' ? Object.keys(others) : ['id'];
  if (stray !== undefined)
    throw illegalArgument(
      `Unknown parameter [${stray}] in request body or parameter is of the wrong type[FIELD_NAME] `,
    );
  if (typeof id !== 'string' || id === '') throw illegalArgument('search context id is is not provided');
  checkIsOwnId(node, id);
  const point = pointsInTime(node).get(id);
  pointsInTime(node).delete(id);
  const freed = point?.targets.length ?? 0;
  return { status: point ? 200 : 404, body: { succeeded: point !== undefined, num_freed: freed } };
}

export const pointInTimeRoutes: Route[] = [
  {
    api: 'open_point_in_time',
    paths: ['POST /{index}/_pit', 'POST /_pit'],
    params: [...SCOPE_PARAMS, 'keep_alive', 'allow_partial_search_results', 'max_concurrent_shard_requests'],
    takesBody: true,
    when: HAS_PIT_API,
    handle: handleOpen,
  },
  { api: 'close_point_in_time', paths: ['DELETE /_pit'], takesBody: true, when: HAS_PIT_API, handle: handleClose },
  {
    api: 'create_pit',
    paths: ['POST /{index}/_search/point_in_time'],
    params: [...SCOPE_PARAMS, 'keep_alive', 'allow_partial_pit_creation'],
    when: HAS_POINT_IN_TIME,
    handle(request, node) {
      const keepAlive = request.duration('keep_alive');
      if (keepAlive === undefined) throw validationFailed('keep alive not specified');
      // All shards answer, or none.
      request.boolean('allow_partial_pit_creation');
      checkKeepAlive(node, keepAlive);
      const targets = shardTargets(node, scopeOf(request));
      const _shards = { total: targets.length, successful: targets.length, skipped: 0, failed: 0 };
      return { body: { pit_id: openPointInTime(node, targets, keepAlive), _shards, creation_time: node.now() } };
    },
  },
  {
    api: 'get_all_pits',
    paths: ['GET /_search/point_in_time/_all'],
    when: HAS_POINT_IN_TIME,
    handle(_request, node) {
      const pits = [...pointsInTime(node)].map(([id, point]) => ({
        pit_id: id,
        creation_time: point.createdAt,
        keep_alive: point.keepAlive,
      }));
      return { body: { pits } };
    },
  },
  {
    api: 'delete_all_pits',
    paths: ['DELETE /_search/point_in_time/_all'],
    when: HAS_POINT_IN_TIME,
    handle: (_request, node) => deleted(node, [...pointsInTime(node).keys()]),
  },
  {
    api: 'delete_pit',
    paths: ['DELETE /_search/point_in_time'],
    takesBody: true,
    when: HAS_POINT_IN_TIME,
    handle(request, node) {
      const reader = new ObjectReader(request.optionalBody() ?? {}, 'delete_pit', { invalid: illegalArgument });
      const ids = reader.strings('pit_id') ?? [];
      reader.finish();
      if (ids.length === 0) throw validationFailed('no pit ids specified');
      return deleted(node, ids);
    },
  },
];
