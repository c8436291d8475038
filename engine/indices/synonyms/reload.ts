import type { JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import type { Index } from '../../store/index.js';
import { indicesOn } from '../../store/node-indices.js';
import { copiesOfEachShard } from '../allocation.js';
import { rebuiltWith } from '../build.js';

/** The indices whose token filters read a synonyms set, each with the names of those filters. */
export function readersOfSet(node: Node, set: string): Map<Index, string[]> {
  const readers = [...indicesOn(node).values()].map((index): [Index, string[]] => {
    const filters = [...index.settings.groups('index.analysis.filter')];
    return [index, filters.filter(([, filter]) => filter.list('synonyms_set')?.includes(set)).map(([name]) => name)];
  });
  return new Map(readers.filter(([, filters]) => filters.length > 0));
}

/** The analyzers that have an updateable filter: any, or one of `filters`. */
function reloadableAnalyzers({ settings, analysis }: Index, filters?: readonly string[]): string[] {
  return [...settings.groups('index.analysis.analyzer').keys()].filter((name) =>
    analysis.analyzer(name)?.searchOnlyFilters?.some((filter) => !filters || filters.includes(filter)),
  );
}

/** Builds the search analyzers anew, from their files and sets. With `set`, only its readers are listed. */
export function reloadAnalyzers(node: Node, indices: readonly Index[], set?: string): JsonObject {
  const readers = set === undefined ? undefined : readersOfSet(node, set);
  const details = indices
    .filter((index) => !readers || readers.has(index))
    .map((index) => {
      const analyzers = reloadableAnalyzers(index, readers?.get(index));
      if (analyzers.length > 0) Object.assign(index, rebuiltWith(node, index, index.settings));
      return { index: index.name, reloaded_analyzers: analyzers, reloaded_node_ids: [node.id] };
    });
  const total = indices.reduce((sum, index) => sum + copiesOfEachShard(index), 0);
  return { _shards: { total, successful: indices.length, failed: 0 }, reload_details: details };
}
