import { checkBlocks } from '../../indices/blocks.js';
import { EXPAND_ALL, INDICES_OPTIONS_PARAMS, requestedIndices } from '../../indices/resolve.js';
import { type JsonObject, newObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import type { Route } from '../../rest/route.js';
import type { Index } from '../../store/index.js';
import { allocationId, copiesOf } from '../allocation/shard-copies.js';
import { STATUSES, healthOf, parseStatus } from '../health.js';
import { discoveryNode } from '../nodes/description.js';

function storesOf(node: Node, index: Index, statuses: readonly string[]): [string, JsonObject][] {
  const copies = copiesOf(node, index);
  return copies
    .filter(
      ({ primary, shard }) =>
        primary && statuses.includes(healthOf(copies.filter((copy) => copy.shard === shard)).status),
    )
    .map(({ shard, started }) => {
      const store = {
        [node.id]: discoveryNode(node),
        allocation_id: allocationId(index, shard),
        allocation: 'primary',
      };
      return [String(shard.id), { stores: started ? [store] : [] }];
    });
}

export const shardStoresRoute: Route = {
  api: 'indices.shard_stores',
  paths: ['GET /_shard_stores', 'GET /{index}/_shard_stores'],
  params: [...INDICES_OPTIONS_PARAMS, 'status'],
  handle(request, node) {
    const named = request.list('status') ?? ['yellow', 'red'];
    const statuses = named.includes('all') ? STATUSES : named.map(parseStatus);
    const indices = requestedIndices(request, node, EXPAND_ALL);
    checkBlocks(node, indices, 'metadata_read');
    const described = indices.flatMap((index): [string, JsonObject][] => {
      const shards = storesOf(node, index, statuses);
      return shards.length > 0 ? [[index.name, { shards: newObject(shards) }]] : [];
    });
    return { body: { indices: newObject(described) } };
  },
};
