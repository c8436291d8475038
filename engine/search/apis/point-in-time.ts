import { HAS_POINT_IN_TIME } from '../../dialects/traits/search.js';
import { illegalArgument, validationFailed } from '../../errors.js';
import { ObjectReader } from '../../json/object-reader.js';
import { Node } from '../../node/node.js';
import type { RestResponse, Route } from '../../rest/route.js';
import { shardTargets } from '../phases/shard-targets.js';
import { openPointInTime, pointsInTime } from '../point-in-time.js';
import { SCOPE_PARAMS, scopeOf } from '../request/search-request.js';
import { checkKeepAlive } from '../scroll/scrolls.js';

function deleted(node: Node, ids: readonly string[]): RestResponse {
  for (const id of ids) pointsInTime(node).delete(id);
  return { body: { pits: ids.map((id) => ({ successful: true, pit_id: id })) } };
}

export const pointInTimeRoutes: Route[] = [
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
