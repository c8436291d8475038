import { ROUTES_BY_REMAINDER } from '../dialects/traits/indices.js';
import { murmur3 } from '../java/murmur3.js';
import type { Index } from './index.js';
import type { Shard } from './shard.js';

const MAX_ROUTING_SHARDS = 1024;

function floorMod(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

function partitionSize(index: Index): number {
  return index.settings.number('index.routing_partition_size') ?? 1;
}

function shardAt(index: Index, routing: string, partition: number): Shard {
  const hash = (murmur3(routing) + partition) | 0;
  if (index.mapping.context.node.dialect.get(ROUTES_BY_REMAINDER))
    return index.shards[floorMod(hash, index.shards.length)];
  const slot = floorMod(hash, index.routingShards);
  return index.shards[Math.floor(slot / (index.routingShards / index.shards.length))];
}

/** Leaves room to split in halves up to 1024 shards, and at least once. */
export function defaultRoutingShards(shards: number): number {
  const splits = Math.max(1, Math.log2(MAX_ROUTING_SHARDS) - Math.ceil(Math.log2(shards)));
  return shards * 2 ** splits;
}

/** The shard that holds a document. */
export function shardFor(index: Index, id: string, routing?: string): Shard {
  if (index.shards.length === 1) return index.shards[0];
  return shardAt(index, routing ?? id, floorMod(murmur3(id), partitionSize(index)));
}

/** The shards that a search with these routing values visits, in their order. Without any, all. */
export function shardsFor(index: Index, routings?: readonly string[]): readonly Shard[] {
  if (!routings?.length) return index.shards;
  const partitions = Array.from({ length: partitionSize(index) }, (_unused, partition) => partition);
  const visited = new Set(routings.flatMap((routing) => partitions.map((at) => shardAt(index, routing, at))));
  return index.shards.filter((shard) => visited.has(shard));
}
