import { shardsHeader } from '../cluster/allocation/shard-copies.js';
import { searchActivity } from '../cluster/stats/search-activity.js';
import {
  CLEARING_CACHES_IS_BLOCKED,
  FLUSH_REFRESHES,
  FORCED_FLUSH_MUST_WAIT,
  REFUSES_CONFLICTING_MERGE_OPTIONS,
  RENAMED_CACHE_PARAMS,
  SYNCED_FLUSH,
  WARNS_OF_CONFLICTING_MERGE_OPTIONS,
} from '../dialects/traits/indices.js';
import { unsupported, validationFailed } from '../errors.js';
import { newObject, type JsonObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import type { RestRequest } from '../rest/request.js';
import type { RestResponse } from '../rest/route.js';
import { generateId } from '../store/identifiers.js';
import type { Index, Shard } from '../store/index.js';
import { checkBlocks } from './blocks.js';
import { shardCopies } from './create.js';
import { EXPAND_OPEN } from './indices-options.js';
import { refreshShard } from './refresh.js';
import { requestedIndices } from './resolve.js';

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
  if (request.boolean('wait_if_ongoing') === false && force && node.dialect.get(FORCED_FLUSH_MUST_WAIT)) {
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

function syncIndex(node: Node, index: Index): JsonObject {
  if (index.state === 'close') {
    const total = shardCopies([index]);
    return {
      total,
      successful: 0,
      failed: total,
      failures: index.shards.map(({ id }) => ({ shard: id, reason: 'closed' })),
    };
  }
  for (const shard of index.shards) {
    flushShard(node, shard);
    if (shard.syncId !== undefined) continue;
    shard.flush(true);
    shard.syncId = generateId(node);
  }
  return shardsHeader(node, [index]);
}

export function handleSyncedFlush(request: RestRequest, node: Node): RestResponse {
  const standing = node.dialect.get(SYNCED_FLUSH);
  const warning = SYNCED_FLUSH_WARNINGS[standing];
  if (warning) node.deprecate(warning);
  if (standing === 'plain flush') return onEachShard(request, node, (shard) => flushShard(node, shard));
  const indices = requestedIndices(request, node, { ...EXPAND_OPEN, ignoreUnavailable: true });
  const ofEach = indices.map((index) => [index.name, syncIndex(node, index)] as const);
  const sum = (key: string): number => ofEach.reduce((total, [, counts]) => total + Number(counts[key]), 0);
  const all = { total: sum('total'), successful: sum('successful'), failed: sum('failed') };
  return { status: all.failed > 0 ? 409 : 200, body: newObject([['_shards', all], ...ofEach]) };
}

export function handleForceMerge(request: RestRequest, node: Node): RestResponse {
  const maxSegments = request.integer('max_num_segments') ?? -1;
  const onlyExpunge = request.boolean('only_expunge_deletes');
  const flushes = request.boolean('flush') ?? true;
  if (request.boolean('wait_for_completion') === false) throw unsupported('a force merge as a task');
  if (onlyExpunge && maxSegments !== -1 && node.dialect.get(REFUSES_CONFLICTING_MERGE_OPTIONS)) {
    throw validationFailed(
      'cannot set only_expunge_deletes and max_num_segments at the same time, those two parameters are mutually exclusive',
    );
  }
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

function cacheFlag(request: RestRequest, node: Node, spellings: string[]): boolean | undefined {
  const given = spellings.find((name) => request.params.has(name));
  if (given === undefined) return undefined;
  const current = node.dialect.get(RENAMED_CACHE_PARAMS)[given];
  if (current) node.deprecate(`Deprecated field [${given}] used, expected [${current}] instead`);
  return request.boolean(given);
}

/** Of the caches, only field data shows in any answer. */
export function handleClearCache(request: RestRequest, node: Node): RestResponse {
  const [fielddata, ...others] = [
    ['fielddata', 'field_data'],
    ['query', 'filter', 'filter_cache'],
    ['request', 'request_cache'],
    ['recycler'],
  ].map((spellings) => cacheFlag(request, node, spellings));
  const fields = request.list('fields') ?? [];
  const clear = (shard: Shard): void => {
    if (!fielddata && others.includes(true)) return;
    const loaded = searchActivity(node, shard).fielddata;
    for (const field of fields.length > 0 ? fields : [...loaded]) loaded.delete(field);
  };
  return onEachShard(request, node, clear, node.dialect.get(CLEARING_CACHES_IS_BLOCKED));
}
