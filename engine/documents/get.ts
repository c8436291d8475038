import { checkBlocks } from '../indices/blocks.js';
import { documentRouting, resolveSingleIndex } from '../indices/resolve.js';
import type { Node } from '../node/node.js';
import type { DocumentBlock } from '../store/document-table.js';
import type { Index, Shard } from '../store/index.js';
import { shardFor } from '../store/routing.js';

export interface DocumentAddress {
  /** An index, or an alias of one. */
  index: string;
  /** Any type, unless given. */
  type?: string;
  id: string;
  routing?: string;
  /** Unless false, writes count that no refresh has made searchable yet. */
  realtime?: boolean;
}

export interface GetResult {
  index: Index;
  shard: Shard;
  /** `found.stored.source` is the source. */
  found?: DocumentBlock;
}

/** Fetches one document. A missing index, a closed one and a missing routing are the real errors. */
export function getDocument(node: Node, address: DocumentAddress): GetResult {
  const target = resolveSingleIndex(node, address.index);
  const { index } = target;
  checkBlocks(node, [index], 'read');
  const shard = shardFor(index, address.id, documentRouting(target, address.routing));
  return { index, shard, found: shard.latest(address.type ?? '_doc', address.id) };
}
