import { REALTIME_GET_REFRESHES, SEVERAL_TYPES } from '../dialects/traits/documents.js';
import { EngineError } from '../errors.js';
import { isStarted } from '../indices/allocation.js';
import { checkBlocks } from '../indices/blocks.js';
import { refreshShard } from '../indices/refresh.js';
import { resolveSingleIndex } from '../indices/resolve.js';
import { SINGLE_TYPE } from '../mapping/type-name.js';
import type { Node } from '../node/node.js';
import type { DocumentBlock } from '../store/document-table.js';
import type { Index, Shard } from '../store/index.js';
import { shardFor } from '../store/routing.js';
import { routingOf } from './identity.js';

export const ANY_TYPE = '_all';

export interface DocumentAddress {
  /** An index, or an alias of one. */
  index: string;
  /** Any type, unless given. */
  type?: string;
  id: string;
  routing?: string;
  parent?: string;
  /** Unless false, writes count that no refresh has made searchable yet. */
  realtime?: boolean;
  /** Refreshes the shard first. */
  refresh?: boolean;
}

export interface GetResult {
  index: Index;
  shard: Shard;
  /** `found.stored.source` is the source. */
  found?: DocumentBlock;
}

/** Looks a document up in the shard that routing has picked. */
export function findDocument(
  node: Node,
  index: Index,
  shard: Shard,
  address: Omit<DocumentAddress, 'index'>,
): DocumentBlock | undefined {
  const { type = ANY_TYPE, id, realtime = true } = address;
  const types = type === ANY_TYPE ? index.mapping.typeNames : [index.mapping.resolveType(type)];
  for (const name of types) {
    const isPending = realtime && shard.latest(name, id) && !shard.isRefreshed(name, id);
    if (isPending && node.dialect.get(REALTIME_GET_REFRESHES)) refreshShard(shard);
    const found = realtime ? shard.latest(name, id) : shard.refreshed(name, id);
    if (found?.stored.type === name) return found;
  }
  return undefined;
}

/** Fetches one document. A missing index, a closed one and a missing routing are the real errors. */
export function getDocument(node: Node, address: DocumentAddress): GetResult {
  const target = resolveSingleIndex(node, address.index);
  const { index } = target;
  checkBlocks(node, [index], 'read');
  const type = address.type ?? (node.dialect.get(SEVERAL_TYPES) ? ANY_TYPE : SINGLE_TYPE);
  const shard = shardFor(index, address.id, routingOf(target, { ...address, type }));
  if (!isStarted(node, index, shard)) {
    const reason = `No shard available for [get [${index.name}][${type}][${address.id}]: routing [${address.routing ?? null}]]`;
    throw new EngineError(503, 'no_shard_available_action_exception', reason);
  }
  if (address.refresh) refreshShard(shard);
  const found = findDocument(node, index, shard, address);
  shard.counters[found ? 'getsFound' : 'getsMissing']++;
  return { index, shard, found };
}
