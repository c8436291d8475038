import { placementOf } from '../cluster/allocation/placements.js';
import { replicaCount } from '../cluster/allocation/shard-copies.js';
import type { Node } from '../node/node.js';
import { Settings } from '../node/settings.js';
import type { RestRequest } from '../rest/request.js';
import type { Index, Shard } from '../store/index.js';
import { type ActiveShardCount, parseActiveShardCount } from './active-shards.js';

/** Allocation rules can keep a new primary off the only node. Without `shard`, it asks about all of the index's. */
export function isStarted(node: Node, index: Index, shard: Shard = index.shards[index.shards.length - 1]): boolean {
  return shard.id < placementOf(node, index).started;
}

export function copiesOfEachShard(index: Index): number {
  return 1 + replicaCount(index);
}

/** On one node, `auto_expand_replicas` always settles at its lower bound. */
export function withExpandedReplicas(settings: Settings): Settings {
  const least = /^\d+/.exec(settings.string('index.auto_expand_replicas') ?? '')?.[0];
  return least === undefined ? settings : new Settings([...settings.entries(), ['index.number_of_replicas', least]]);
}

export function activeShardsParam(request: RestRequest): ActiveShardCount | undefined {
  const text = request.string('wait_for_active_shards');
  return text === undefined ? undefined : parseActiveShardCount(text);
}

export function requiredCopies(index: Index, given: ActiveShardCount | undefined): number {
  const count = given ?? parseActiveShardCount(index.settings.string('index.write.wait_for_active_shards') ?? '1');
  return count === 'all' ? copiesOfEachShard(index) : count;
}

/** Replicas never start on one node, so a wait for them ends as the real server's does after its time-out. */
export function hasActiveShards(node: Node, index: Index, given: ActiveShardCount | undefined): boolean {
  return requiredCopies(index, given) <= Number(isStarted(node, index));
}
