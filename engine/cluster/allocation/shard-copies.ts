import { CLOSED_INDICES_HAVE_SHARDS } from '../../dialects/traits/cluster.js';
import { ROUTING_HAS_RELOCATION_FAILURES } from '../../dialects/traits/statistics.js';
import { unsupported } from '../../errors.js';
import type { JsonObject } from '../../json/value.js';
import { derivedId } from '../../node/identity.js';
import type { Node } from '../../node/node.js';
import type { Index, Shard } from '../../store/index.js';
import { indicesOn } from '../../store/node-indices.js';
import { isoTime } from '../readable.js';
import { placementOf } from './placements.js';

/** A row of the routing table. A replica never shares a node with its primary, so it is never started. */
export interface ShardCopy {
  index: Index;
  shard: Shard;
  primary: boolean;
  started: boolean;
}

/** The cluster's own limit can be raised at will, and each copy is a row. */
const MAX_COPIES = 100_000;

export function replicaCount(index: Index): number {
  return index.settings.number('index.number_of_replicas') ?? 1;
}

export function hasShards(node: Node, index: Index): boolean {
  return index.state === 'open' || node.dialect.get(CLOSED_INDICES_HAVE_SHARDS);
}

export function startedShards(node: Node, index: Index): Shard[] {
  return hasShards(node, index) ? index.shards.slice(0, placementOf(node, index).started) : [];
}

/** Each shard's primary, and then its replicas. */
export function copiesOf(node: Node, index: Index): ShardCopy[] {
  if (!hasShards(node, index)) return [];
  if (index.shards.length * (1 + replicaCount(index)) > MAX_COPIES)
    throw unsupported(`more than [${MAX_COPIES}] shard copies in an index`);
  const { started } = placementOf(node, index);
  return index.shards.flatMap((shard) => [
    { index, shard, primary: true, started: shard.id < started },
    ...Array.from({ length: replicaCount(index) }, () => ({ index, shard, primary: false, started: false })),
  ]);
}

export function allCopies(node: Node): ShardCopy[] {
  return [...indicesOn(node).values()].flatMap((index) => copiesOf(node, index));
}

/** `_shards` of an answer that asked every started copy. */
export function shardsHeader(node: Node, indices: readonly Index[]): JsonObject {
  const copies = indices.flatMap((index) => copiesOf(node, index));
  return { total: copies.length, successful: copies.filter(({ started }) => started).length, failed: 0 };
}

export function allocationId(index: Index, shard: Shard): string {
  return derivedId(index.uuid, shard.id);
}

export function unassignedInfo(node: Node, { index }: ShardCopy): { reason: string; at: string } {
  const reasons = {
    EMPTY_STORE: 'INDEX_CREATED',
    LOCAL_SHARDS: 'INDEX_CREATED',
    SNAPSHOT: 'NEW_INDEX_RESTORED',
    EXISTING_STORE: 'INDEX_REOPENED',
  };
  const reason = index.state === 'close' ? 'INDEX_CLOSED' : reasons[index.recoverySource];
  return { reason, at: isoTime(placementOf(node, index).since) };
}

export function routingJson(node: Node, copy: ShardCopy): JsonObject {
  const { index, shard, primary, started } = copy;
  const state = started ? 'STARTED' : 'UNASSIGNED';
  const routing = {
    state,
    primary,
    node: started ? node.id : null,
    relocating_node: null,
    shard: shard.id,
    index: index.name,
    relocation_failure_info: node.dialect.get(ROUTING_HAS_RELOCATION_FAILURES) ? { failed_attempts: 0 } : undefined,
  };
  if (started) return { ...routing, allocation_id: { id: allocationId(index, shard) } };
  return {
    ...routing,
    recovery_source: { type: primary ? index.recoverySource : 'PEER' },
    unassigned_info: {
      ...unassignedInfo(node, copy),
      delayed: false,
      allocation_status: primary ? 'deciders_no' : 'no_attempt',
    },
  };
}
