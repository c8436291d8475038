import { shardsHeader } from '../cluster/allocation/shard-copies.js';
import { searchActivity } from '../cluster/stats/search-activity.js';
import {
  CLEARING_CACHES_IS_BLOCKED,
  FLUSH_REFRESHES,
  SYNCED_FLUSH,
  WARNS_OF_CONFLICTING_MERGE_OPTIONS,
} from '../dialects/traits/indices.js';
import { validationFailed } from '../errors.js';
import { newObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import type { RestRequest } from '../rest/request.js';
import type { RestResponse } from '../rest/route.js';
import { generateId } from '../store/identifiers.js';
import type { Shard } from '../store/index.js';
import { checkBlocks } from './blocks.js';
import { refreshShard } from './refresh.js';
import { OPEN_INDICES, requestedIndices } from './resolve.js';

function onEachShard(
  request: RestRequest,
  node: Node,
  act: (shard: Shard) => void,
  changesMetadata = false,
): RestResponse {
  const indices = requestedIndices(request, node);
  if (changesMetadata) checkBlocks(node, indices, 'metadata_write');
  for (const index of indices) index.shards.forEach(act);
  return { body: { _shards: shardsHeader(node, indices) } };
}

function flushShard(node: Node, shard: Shard, force = false): void {
  if (node.dialect.get(FLUSH_REFRESHES)) shard.refresh();
  shard.counters.flushes++;
  shard.flush(force);
}

export function handleRefresh(request: RestRequest, node: Node): RestResponse {
  return onEachShard(request, node, refreshShard);
}

export function handleFlush(request: RestRequest, node: Node): RestResponse {
  const force = request.boolean('force');
  if (request.boolean('wait_if_ongoing') === false && force) {
    throw validationFailed('wait_if_ongoing must be true for a force flush');
  }
  return onEachShard(request, node, (shard) => flushShard(node, shard, force));
}

const SYNCED_FLUSH_WARNINGS = {
  current: undefined,
  deprecated: 'Synced flush is deprecated and will be removed in 8.0. Use flush at _/flush or /{index}/_flush instead.',
  'plain flush':
    'Synced flush was removed and a normal flush was performed instead. This transition will be removed in a future version.',
};

export function handleSyncedFlush(request: RestRequest, node: Node): RestResponse {
  const standing = node.dialect.get(SYNCED_FLUSH);
  const warning = SYNCED_FLUSH_WARNINGS[standing];
  if (warning) node.deprecate(warning);
  const indices = requestedIndices(request, node, { ...OPEN_INDICES, ignoreUnavailable: true });
  for (const shard of indices.flatMap((index) => index.shards)) {
    flushShard(node, shard);
    if (standing === 'plain flush' || shard.syncId !== undefined) continue;
    shard.flush(true);
    shard.syncId = generateId(node);
  }
  const ofEach =
    standing === 'plain flush' ? [] : indices.map((index) => [index.name, shardsHeader(node, [index])] as const);
  return { body: newObject([['_shards', shardsHeader(node, indices)], ...ofEach]) };
}

export function handleForceMerge(request: RestRequest, node: Node): RestResponse {
  const maxSegments = request.integer('max_num_segments') ?? -1;
  const onlyExpunge = request.boolean('only_expunge_deletes');
  const flushes = request.boolean('flush') ?? true;
  if (onlyExpunge && maxSegments !== -1 && node.dialect.get(WARNS_OF_CONFLICTING_MERGE_OPTIONS)) {
    node.deprecate(
      'setting only_expunge_deletes and max_num_segments at the same time is deprecated and will be rejected in a future version',
    );
  }
  const merge = (shard: Shard): void => {
    if (onlyExpunge) shard.expungeDeletes();
    else if (maxSegments > 0) shard.merge(maxSegments);
    if (flushes) flushShard(node, shard);
  };
  return onEachShard(request, node, merge, true);
}

/** Of the caches, only field data shows in any answer. */
export function handleClearCache(request: RestRequest, node: Node): RestResponse {
  const [fielddata, ...others] = ['fielddata', 'query', 'request'].map((name) => request.boolean(name));
  const fields = request.list('fields') ?? [];
  const clear = (shard: Shard): void => {
    if (!fielddata && others.includes(true)) return;
    const loaded = searchActivity(node, shard).fielddata;
    for (const field of fields.length > 0 ? fields : [...loaded]) loaded.delete(field);
  };
  return onEachShard(request, node, clear, node.dialect.get(CLEARING_CACHES_IS_BLOCKED));
}
