import type { Node } from '../../node/node.js';
import type { Shard } from '../../store/shard.js';

export interface SearchCounts {
  query: number;
  fetch: number;
  scroll: number;
  suggest: number;
}

/** What searches have done on a shard since it was opened. */
export interface SearchActivity {
  total: SearchCounts;
  /** By the names in the requests' `stats`. */
  groups: Map<string, SearchCounts>;
  /** The fields whose values are held in memory: text with `fielddata`, and global ordinals. */
  fielddata: Set<string>;
}

/** Keyed by the shard's counters, which it replaces when it is reopened. */
function activities(): WeakMap<object, SearchActivity> {
  return new WeakMap();
}

function noSearches(): SearchCounts {
  return { query: 0, fetch: 0, scroll: 0, suggest: 0 };
}

export function searchActivity(node: Node, shard: Shard): SearchActivity {
  const known = node.state(activities);
  const activity = known.get(shard.counters) ?? { total: noSearches(), groups: new Map(), fielddata: new Set() };
  known.set(shard.counters, activity);
  return activity;
}

/** Counts one phase of a search on a shard. `groups` is the request's `stats`. */
export function countSearch(node: Node, shard: Shard, phase: keyof SearchCounts, groups: readonly string[] = []): void {
  const activity = searchActivity(node, shard);
  activity.total[phase]++;
  for (const group of groups) {
    const counts = activity.groups.get(group) ?? noSearches();
    activity.groups.set(group, counts);
    counts[phase]++;
  }
}

/** Notes that a sort, an aggregation or a script has read a text field through `fielddata`. */
export function countFielddataLoad(node: Node, shard: Shard, field: string): void {
  searchActivity(node, shard).fielddata.add(field);
}
