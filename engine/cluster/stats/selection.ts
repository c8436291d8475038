import { SUGGEST_IS_A_METRIC, SUGGEST_METRIC_IS_DEPRECATED } from '../../dialects/traits/cluster.js';
import { illegalArgument } from '../../errors.js';
import type { Node } from '../../node/node.js';
import { unrecognizedNames } from '../../rest/did-you-mean.js';
import type { RestRequest } from '../../rest/request.js';
import { type StatsSelection, indexMetricsOf } from './shard-stats.js';

export const SELECTION_PARAMS = [
  ...['completion_fields', 'fielddata_fields', 'fields', 'groups', 'types', 'level'],
  ...['include_segment_file_sizes', 'include_unloaded_segments'],
];

/** The names that a placeholder such as `{metric}` lists, or all that are known. */
export function requestedMetrics(
  request: RestRequest,
  placeholder: string,
  known: readonly string[],
): readonly string[] {
  const names = request.list(placeholder) ?? ['_all'];
  if (names.includes('_all')) {
    if (names.length === 1) return known;
    throw illegalArgument(`request [${request.path}] contains _all and individual metrics [${names.join(',')}]`);
  }
  const unknown = names.filter((name) => !known.includes(name));
  if (unknown.length === 0) return names;
  throw illegalArgument(unrecognizedNames(request.path, placeholder.replace('_', ' '), unknown, known));
}

export function statsSelection(request: RestRequest, node: Node, placeholder: string): StatsSelection {
  const known = node.dialect.get(SUGGEST_IS_A_METRIC) ? [...indexMetricsOf(node), 'suggest'] : indexMetricsOf(node);
  const metrics = requestedMetrics(request, placeholder, known);
  const asksForSuggest = request.list(placeholder)?.includes('suggest');
  if (asksForSuggest && node.dialect.get(SUGGEST_METRIC_IS_DEPRECATED)) {
    const api = placeholder === 'metric' ? 'indices' : 'nodes';
    node.deprecate(
      `the suggest ${placeholder.replace('_', ' ')} is deprecated on the ${api} stats API [${request.path}]`,
    );
  }
  return {
    // For an index, the figures of suggesters come with those of searches.
    metrics: asksForSuggest && placeholder === 'metric' ? [...metrics, 'search'] : metrics,
    types: request.list('types'),
    groups: request.list('groups'),
    fielddataFields: request.list('fielddata_fields') ?? request.list('fields'),
    completionFields: request.list('completion_fields') ?? request.list('fields'),
    fileSizes: request.boolean('include_segment_file_sizes'),
    unloadedSegments: request.boolean('include_unloaded_segments'),
  };
}

/** The first of `levels` unless the request says otherwise. */
export function requestedLevel(request: RestRequest, levels: readonly string[]): string {
  const level = request.string('level')?.toLowerCase() ?? levels[0];
  if (levels.includes(level)) return level;
  const choices = [...levels].sort().map((name) => `[${name}]`);
  throw illegalArgument(`level parameter must be one of ${choices.join(' or ')} but was [${level}]`);
}
