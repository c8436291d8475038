import { type Trait, before, between, since } from '../dialects/dialect.js';
import { matchesAnyWildcard } from '../node/wildcard.js';

export interface EraParams {
  names: string[];
  /** The eras that have them. */
  when: Trait<boolean>;
  /** The APIs that have them, by name or pattern. Unless given, it is those whose routes list them. */
  apis?: string[];
}

const INDICES_OPTIONS = ['ignore_unavailable', 'allow_no_indices', 'expand_wildcards', 'ignore_throttled'];
const SEARCHES = ['search', 'search_template', 'update_by_query', 'delete_by_query'];
const OPENSEARCH = since('opensearch-2');

/**
 * The URL parameters that only some releases take. In any other they are unrecognized. Where the release has one
 * and its route does not list it, the answer is 501.
 */
const ERA_PARAMS: EraParams[] = [
  { when: before('6.0'), names: ['timestamp', 'ttl'], apis: ['index', 'create'] },
  { when: before('6.0'), names: ['fielddata_fields', 'fields'], apis: SEARCHES },
  { when: before('6.0'), names: ['recycler'], apis: ['indices.clear_cache'] },
  {
    when: before('7.0'),
    names: ['field_data', 'filter', 'filter_cache', 'request_cache'],
    apis: ['indices.clear_cache'],
  },
  { when: before('7.0'), names: ['_source_include', '_source_exclude', 'update_all_types'] },
  { when: before('7.0'), names: ['parent'], apis: ['get', 'get_source', 'index', 'create', 'update', 'delete'] },
  { when: before('7.0'), names: ['fields'], apis: ['bulk', 'update'] },
  { when: before('opensearch-2'), names: ['types'], apis: ['indices.stats', 'nodes.stats'] },
  { when: between('6.0', 'opensearch-2'), names: ['include_type_name'] },
  { when: since('6.0'), names: ['track_total_hits'] },
  { when: since('6.1'), names: ['wait_for_active_shards'], apis: ['indices.open'] },
  { when: since('6.2'), names: ['wait_for_no_initializing_shards'] },
  { when: since('6.3'), names: ['allow_partial_search_results'] },
  { when: since('6.4'), names: ['copy_settings'] },
  { when: since('6.6'), names: ['ignore_throttled', 'rest_total_hits_as_int', 'seq_no_primary_term'] },
  { when: since('6.6'), names: ['if_seq_no', 'if_primary_term', 'wait_for_metadata_version', 'wait_for_timeout'] },
  { when: since('7.0'), names: ['ccs_minimize_roundtrips'] },
  { when: since('7.2'), names: ['include_unloaded_segments', 'forbid_closed_indices', 'include_unmapped'] },
  { when: since('7.2'), names: INDICES_OPTIONS, apis: ['cluster.health'] },
  { when: since('7.2'), names: ['wait_for_active_shards'], apis: ['indices.close'] },
  { when: since('7.3'), names: ['max_docs'] },
  { when: since('7.11'), names: ['include_unloaded_segments'], apis: ['nodes.stats'] },
  { when: since('7.6'), names: ['search_type'], apis: ['rank_eval'] },
  { when: since('7.7'), names: INDICES_OPTIONS, apis: ['cat.indices', 'cat.aliases'] },
  { when: since('7.8'), names: ['wait_for_completion'], apis: ['tasks.cancel'] },
  { when: since('7.8'), names: ['node_ids', 'node_names'] },
  { when: since('7.9'), names: ['write_index_only'], apis: ['indices.put_mapping'] },
  { when: since('7.10'), names: ['require_alias'], apis: ['index', 'create', 'update', 'bulk', 'reindex'] },
  { when: since('7.10'), names: ['s'], apis: ['ingest.processor_grok'] },
  {
    when: since('7.10'),
    names: ['nodes', 'actions', 'parent_task_id', 'wait_for_completion', 'timeout'],
    apis: ['cat.tasks'],
  },
  { when: OPENSEARCH, names: ['cancel_after_time_interval'], apis: [...SEARCHES, 'msearch', 'cat.shards'] },
  {
    when: OPENSEARCH,
    names: ['include_named_queries_score', 'phase_took', 'search_pipeline', 'verbose_pipeline'],
    apis: SEARCHES,
  },
  { when: OPENSEARCH, names: ['batch_size'], apis: ['bulk'] },
  { when: OPENSEARCH, names: ['awareness_attribute', 'ensure_node_weighed_in'], apis: ['cluster.health'] },
  { when: OPENSEARCH, names: ['include_all', 'top'], apis: ['nodes.stats'] },
  { when: OPENSEARCH, names: ['timeout'], apis: ['indices.stats', 'cat.*'] },
  { when: OPENSEARCH, names: ['file'], apis: ['indices.clear_cache'] },
  { when: OPENSEARCH, names: ['primary_only'], apis: ['indices.forcemerge'] },
  {
    when: OPENSEARCH,
    names: ['wait_for_completion', 'task_execution_timeout'],
    apis: ['indices.open', 'indices.forcemerge', 'indices.shrink', 'indices.split', 'indices.clone'],
  },
];

/** The entry for a parameter of an API, if only some releases take it. One that names the API comes first. */
export function eraOfParam(api: string, name: string): EraParams | undefined {
  const entries = ERA_PARAMS.filter(({ names }) => names.includes(name));
  return entries.find(({ apis }) => apis && matchesAnyWildcard(apis, api)) ?? entries.find(({ apis }) => !apis);
}
