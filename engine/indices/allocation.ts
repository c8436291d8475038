import { HOST } from '../cluster/identity.js';
import { clusterSettings } from '../cluster/settings.js';
import { EngineError } from '../errors.js';
import type { JsonObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import { Settings } from '../node/settings.js';
import { matchesAnyWildcard } from '../node/wildcard.js';
import type { RestRequest } from '../rest/request.js';
import type { Index } from '../store/index.js';
import { type ActiveShardCount, parseActiveShardCount } from './active-shards.js';

/** The values that allocation filters see for an attribute. The node has no attributes of its own. */
function attributeOf(node: Node, attribute: string): string[] {
  if (attribute === '_name' || attribute === 'name') return [node.name];
  if (attribute === '_id') return [node.id];
  return ['_ip', '_host_ip', '_publish_ip', '_host'].includes(attribute) ? [HOST] : [];
}

function passesFilters(node: Node, settings: Settings): boolean {
  const [required, included, excluded] = ['require', 'include', 'exclude'].map((kind) => {
    const filters = settings.under(kind).filter((attribute) => settings.string(`${kind}.${attribute}`) !== '');
    return filters.entries().map(([attribute]) => {
      const patterns = filters.list(attribute) ?? [];
      return attributeOf(node, attribute).some((value) => matchesAnyWildcard(patterns, value));
    });
  });
  return !required.includes(false) && (included.length === 0 || included.includes(true)) && !excluded.includes(true);
}

/**
 * Whether the node holds the primaries of an index. Allocation rules can keep new shards off the only node.
 * Once there, they stay, for there is nowhere to move them.
 */
export function isAllocated(node: Node, index: Index): boolean {
  if (index.allocated) return true;
  const rules = [
    clusterSettings(node).under('cluster.routing.allocation'),
    index.settings.under('index.routing.allocation'),
  ];
  const enabled = (rules[1].string('enable') ?? rules[0].string('enable'))?.toLowerCase() !== 'none';
  return (index.allocated = enabled && rules.every((settings) => passesFilters(node, settings)));
}

export function copiesOfEachShard(index: Index): number {
  return 1 + (index.settings.number('index.number_of_replicas') ?? 0);
}

/** On one node, `auto_expand_replicas` always settles at its lower bound. */
export function withExpandedReplicas(settings: Settings): Settings {
  const least = /^\d+/.exec(settings.string('index.auto_expand_replicas') ?? '')?.[0];
  return least === undefined ? settings : settings.merge(new Settings([['index.number_of_replicas', least]]));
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
  return requiredCopies(index, given) <= Number(isAllocated(node, index));
}

/** The `_shards` of an operation on every copy of every shard of these indices. */
export function shardTotals(node: Node, indices: readonly Index[]): JsonObject {
  let [total, successful] = [0, 0];
  for (const index of indices) {
    total += index.shards.length * copiesOfEachShard(index);
    if (isAllocated(node, index)) successful += index.shards.length;
  }
  return { total, successful, failed: 0 };
}

export function unavailableShards(reason: string): EngineError {
  return new EngineError(503, 'unavailable_shards_exception', reason);
}
