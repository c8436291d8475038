import { SUGGEST_IS_A_METRIC, STATISTICS_ARE_MODELLED } from '../../dialects/traits/cluster.js';
import { illegalArgument, unsupported } from '../../errors.js';
import type { Node } from '../../node/node.js';
import { unrecognizedNames } from '../../rest/did-you-mean.js';
import type { RestRequest } from '../../rest/request.js';
import { INDEX_METRICS, type StatsSelection } from './shard-stats.js';

export const SELECTION_PARAMS = [
  ...['completion_fields', 'fielddata_fields', 'fields', 'groups', 'types', 'level'],
  ...['include_segment_file_sizes', 'include_unloaded_segments'],
];

export function requireModelledStatistics(node: Node): void {
  if (!node.dialect.get(STATISTICS_ARE_MODELLED)) throw unsupported(`statistics in the dialect [${node.dialect.name}]`);
}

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
  // Nodes still take `suggest`, whose figures have moved into `search`.
  const takesSuggest = placeholder === 'index_metric' || node.dialect.get(SUGGEST_IS_A_METRIC);
  return {
    metrics: requestedMetrics(request, placeholder, takesSuggest ? [...INDEX_METRICS, 'suggest'] : INDEX_METRICS),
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
