import { INDEX_STATS_HAVE_HEALTH, INDEX_STATS_HAVE_UUID } from '../../dialects/traits/statistics.js';
import { checkBlocks } from '../../indices/blocks.js';
import { INDICES_OPTIONS_PARAMS, OPEN_INDICES, requestedIndices } from '../../indices/resolve.js';
import { type JsonObject, newObject } from '../../json/value.js';
import type { Index } from '../../store/index.js';
import type { Route } from '../../rest/route.js';
import { copiesOf, shardsHeader, startedShards } from '../allocation/shard-copies.js';
import { keysOfEra } from '../era-keys.js';
import { healthOf } from '../health.js';
import { humanized } from '../readable.js';
import { SELECTION_PARAMS, requestedLevel, statsSelection } from './selection.js';
import { shardDetails } from './shard-details.js';
import { shardsOfIndices, statsOf } from './shard-stats.js';

export const indexStatsRoute: Route = {
  api: 'indices.stats',
  paths: ['GET /_stats', 'GET /_stats/{metric}', 'GET /{index}/_stats', 'GET /{index}/_stats/{metric}'],
  params: [...INDICES_OPTIONS_PARAMS, ...SELECTION_PARAMS, 'forbid_closed_indices', 'timeout'],
  handle(request, node) {
    const wanted = statsSelection(request, node, 'metric');
    const level = requestedLevel(request, ['indices', 'cluster', 'shards']);
    const forbidClosed = request.boolean('forbid_closed_indices') ?? true;
    const indices = requestedIndices(request, node, { ...OPEN_INDICES, forbidClosed });
    checkBlocks(node, indices, 'metadata_read');

    // No replica is ever started, so the primaries are the total.
    const totals = (some: Index[]): JsonObject => {
      const stats = statsOf(node, shardsOfIndices(node, some), wanted);
      return { primaries: stats, total: stats };
    };
    const byShard = (index: Index): JsonObject =>
      newObject(
        shardsOfIndices(node, [index]).map((subject) => [
          String(subject.shard.id),
          [shardDetails(node, subject, wanted)],
        ]),
      );
    const describe = (index: Index): JsonObject =>
      keysOfEra(
        node.dialect,
        { uuid: INDEX_STATS_HAVE_UUID, health: INDEX_STATS_HAVE_HEALTH, status: INDEX_STATS_HAVE_HEALTH },
        {
          uuid: index.uuid,
          health: healthOf(copiesOf(node, index)).status,
          status: index.state,
          ...totals([index]),
          shards: level === 'shards' ? byShard(index) : undefined,
        },
      );

    const reporting = indices.filter((index) => startedShards(node, index).length > 0);
    return {
      body: humanized(request, {
        _shards: shardsHeader(node, indices),
        _all: totals(indices),
        indices: level === 'cluster' ? undefined : newObject(reporting.map((index) => [index.name, describe(index)])),
      }),
    };
  },
};
