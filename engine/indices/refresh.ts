import type { Node } from '../node/node.js';
import { parseDuration } from '../node/units.js';
import type { Index, Shard } from '../store/index.js';
import { indicesOn } from '../store/node-indices.js';
import { indexSetting } from './settings/lookup.js';

const lastScheduledRefresh = (): WeakMap<Index, number> => new WeakMap();

export function refreshShard(shard: Shard): void {
  shard.counters.refreshes++;
  shard.refresh();
}

export function refreshIndex(index: Index): void {
  index.shards.forEach(refreshShard);
}

/** In milliseconds. Not positive where the index never refreshes by itself. */
export function refreshInterval(node: Node, index: Index): number {
  const key = 'index.refresh_interval';
  return parseDuration(indexSetting(node, index.settings, key), key);
}

/**
 * Refreshes the indices whose `refresh_interval` has passed. Nothing in the engine calls it, so that a run in
 * process never depends on timing. A server calls it as time goes by.
 */
export function refreshDueIndices(node: Node): void {
  const now = node.now();
  const lastRefresh = node.state(lastScheduledRefresh);
  for (const index of indicesOn(node).values()) {
    const interval = refreshInterval(node, index);
    const last = lastRefresh.get(index) ?? Math.min(now, index.settings.number('index.creation_date') ?? now);
    const isDue = interval > 0 && now - last >= interval;
    // The schedule keeps its beat, however seldom it is looked at.
    lastRefresh.set(index, isDue ? now - ((now - last) % interval) : last);
    if (isDue) index.shards.filter((shard) => shard.hasUnrefreshedWrites).forEach(refreshShard);
  }
}
