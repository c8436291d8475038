import { LUCENE_VERSION } from '../../dialects/traits/cluster.js';
import { DEPRECATES_UPGRADE_API, HAS_UPGRADE_API } from '../../dialects/traits/endpoints.js';
import { INDICES_OPTIONS_PARAMS, requestedIndices } from '../../indices/resolve.js';
import { type JsonObject, newObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import type { Route } from '../../rest/route.js';
import type { Index } from '../../store/index.js';
import { shardsHeader } from '../allocation/shard-copies.js';
import { humanized } from '../readable.js';
import { segmentBytes } from './sizes.js';

// Every segment is written by the running version, so none ever needs upgrading.

function upgradeStatus(indices: Index[]): JsonObject {
  const segments = indices.flatMap(({ shards }) => shards.flatMap((shard) => shard.segments()));
  const size = segments.reduce((sum, segment) => sum + segmentBytes(segment), 0);
  return { size_in_bytes: size, size_to_upgrade_in_bytes: 0, size_to_upgrade_ancient_in_bytes: 0 };
}

function warnOfUpgrade(node: Node): void {
  if (node.dialect.get(DEPRECATES_UPGRADE_API))
    node.deprecate('The _upgrade API is no longer useful and will be removed. Instead, see _reindex API.');
}

export const upgradeRoutes: readonly Route[] = [
  {
    api: 'indices.get_upgrade',
    paths: ['GET /_upgrade', 'GET /{index}/_upgrade'],
    params: INDICES_OPTIONS_PARAMS,
    when: HAS_UPGRADE_API,
    handle(request, node) {
      warnOfUpgrade(node);
      const indices = requestedIndices(request, node);
      const byName = newObject(indices.map((index) => [index.name, upgradeStatus([index])]));
      return { body: humanized(request, { ...upgradeStatus(indices), indices: byName }) };
    },
  },
  {
    api: 'indices.upgrade',
    paths: ['POST /_upgrade', 'POST /{index}/_upgrade'],
    params: [...INDICES_OPTIONS_PARAMS, 'only_ancient_segments'],
    when: HAS_UPGRADE_API,
    handle(request, node) {
      warnOfUpgrade(node);
      request.boolean('only_ancient_segments');
      const indices = requestedIndices(request, node);
      for (const shard of indices.flatMap(({ shards }) => shards)) shard.flush();
      const versions = {
        upgrade_version: node.dialect.version,
        oldest_lucene_segment_version: node.dialect.get(LUCENE_VERSION),
      };
      // This API counts the replicas that it could not reach as successful.
      const { total } = shardsHeader(node, indices);
      const upgraded = newObject(indices.map(({ name }) => [name, versions]));
      return { body: { _shards: { total, successful: total, failed: 0 }, upgraded_indices: upgraded } };
    },
  },
];
