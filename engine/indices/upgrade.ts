import { LUCENE_VERSION } from '../dialects/traits/cluster.js';
import { newObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import type { RestRequest } from '../rest/request.js';
import type { RestResponse } from '../rest/route.js';
import { shardTotals } from './allocation.js';
import { checkBlocks } from './blocks.js';
import { requestedIndices } from './resolve.js';

/** Every segment was written by the running release, so there is never anything to rewrite. */
export function handleUpgrade(request: RestRequest, node: Node): RestResponse {
  const indices = requestedIndices(request, node);
  checkBlocks(node, indices, 'metadata_write');
  const versions = {
    upgrade_version: node.dialect.version,
    oldest_lucene_segment_version: node.dialect.get(LUCENE_VERSION),
  };
  for (const index of indices) for (const shard of index.shards) shard.flush();
  return {
    body: {
      _shards: shardTotals(node, indices),
      upgraded_indices: newObject(indices.map(({ name }) => [name, versions])),
    },
  };
}

export function handleUpgradeStatus(request: RestRequest, node: Node): RestResponse {
  const sizes = requestedIndices(request, node).map((index) => {
    const segments = index.shards.flatMap((shard) => shard.segments());
    return { name: index.name, bytes: segments.reduce((sum, segment) => sum + segment.sourceBytes, 0) };
  });
  const nothingToUpgrade = { size_to_upgrade_in_bytes: 0, size_to_upgrade_ancient_in_bytes: 0 };
  const indices = newObject(sizes.map(({ name, bytes }) => [name, { size_in_bytes: bytes, ...nothingToUpgrade }]));
  return { body: { size_in_bytes: sizes.reduce((sum, { bytes }) => sum + bytes, 0), ...nothingToUpgrade, indices } };
}
