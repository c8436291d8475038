import type { Trait } from '../dialects/trait.js';
import * as traits from '../dialects/traits/parameters.js';
import { SCORES_NAMED_QUERIES } from '../dialects/traits/search.js';
import { EXCLUDES_SOURCE_VECTORS } from '../dialects/traits/vectors.js';
import { matchesAnyWildcard } from '../node/wildcard.js';

export interface EraParams {
  names: string[];
  /** The eras that have them. */
  when: Trait<boolean>;
  /** The APIs that have them, by name or pattern. Unless given, it is those whose routes list them. */
  apis?: string[];
  /** They make no difference on one node, so no route has to list them. */
  isInert?: boolean;
}

const INDICES_OPTIONS = ['ignore_unavailable', 'allow_no_indices', 'expand_wildcards', 'ignore_throttled'];
const SEARCHES = ['search', 'search_template', 'update_by_query', 'delete_by_query'];
const WRITES = ['index', 'create', 'bulk'];
const ALIAS_READS = ['indices.get_alias', 'indices.exists_alias', 'cat.aliases'];

/**
 * The URL parameters that only some releases take. In any other they are unrecognized. Where the release has one
 * and its route does not list it, the answer is 501.
 */
const ERA_PARAMS: EraParams[] = [
  { when: traits.INDEX_TAKES_TIMESTAMP, names: ['timestamp', 'ttl'], apis: ['index', 'create'] },
  { when: traits.SEARCH_TAKES_FIELDDATA_FIELDS, names: ['fielddata_fields', 'fields'], apis: SEARCHES },
  { when: traits.INDICES_CLEAR_CACHE_TAKES_RECYCLER, names: ['recycler'], apis: ['indices.clear_cache'] },
  {
    when: traits.INDICES_CLEAR_CACHE_TAKES_FIELD_DATA,
    names: ['field_data', 'filter', 'filter_cache', 'request_cache'],
    apis: ['indices.clear_cache'],
  },
  { when: traits.TAKES_SOURCE_INCLUDE, names: ['_source_include', '_source_exclude', 'update_all_types'] },
  {
    when: traits.GET_TAKES_PARENT,
    names: ['parent'],
    apis: ['get', 'get_source', 'index', 'create', 'update', 'delete'],
  },
  { when: traits.BULK_TAKES_FIELDS, names: ['fields'], apis: ['bulk', 'update'] },
  { when: traits.INDICES_STATS_TAKES_TYPES, names: ['types'], apis: ['indices.stats', 'nodes.stats'] },
  { when: traits.TAKES_INCLUDE_TYPE_NAME, names: ['include_type_name'] },
  { when: traits.TAKES_TRACK_TOTAL_HITS, names: ['track_total_hits'] },
  { when: traits.INDICES_OPEN_TAKES_WAIT_FOR_ACTIVE_SHARDS, names: ['wait_for_active_shards'], apis: ['indices.open'] },
  { when: traits.TAKES_WAIT_FOR_NO_INITIALIZING_SHARDS, names: ['wait_for_no_initializing_shards'] },
  { when: traits.TAKES_ALLOW_PARTIAL_SEARCH_RESULTS, names: ['allow_partial_search_results'] },
  { when: traits.TAKES_COPY_SETTINGS, names: ['copy_settings'] },
  { when: traits.TAKES_IGNORE_THROTTLED, names: ['ignore_throttled', 'rest_total_hits_as_int', 'seq_no_primary_term'] },
  {
    when: traits.TAKES_IF_SEQ_NO,
    names: ['if_seq_no', 'if_primary_term', 'wait_for_metadata_version', 'wait_for_timeout'],
  },
  { when: traits.TAKES_CCS_MINIMIZE_ROUNDTRIPS, names: ['ccs_minimize_roundtrips'] },
  {
    when: traits.TAKES_INCLUDE_UNLOADED_SEGMENTS,
    names: ['include_unloaded_segments', 'forbid_closed_indices', 'include_unmapped'],
  },
  { when: traits.CLUSTER_HEALTH_TAKES_INDICES_OPTIONS, names: INDICES_OPTIONS, apis: ['cluster.health'] },
  {
    when: traits.INDICES_CLOSE_TAKES_WAIT_FOR_ACTIVE_SHARDS,
    names: ['wait_for_active_shards'],
    apis: ['indices.close'],
  },
  { when: EXCLUDES_SOURCE_VECTORS, names: ['_source_exclude_vectors'] },
  { when: traits.TAKES_MAX_DOCS, names: ['max_docs'] },
  {
    when: traits.NODES_STATS_TAKES_INCLUDE_UNLOADED_SEGMENTS,
    names: ['include_unloaded_segments'],
    apis: ['nodes.stats'],
  },
  { when: traits.RANK_EVAL_TAKES_SEARCH_TYPE, names: ['search_type'], apis: ['rank_eval'] },
  { when: traits.CAT_INDICES_TAKES_INDICES_OPTIONS, names: INDICES_OPTIONS, apis: ['cat.indices', 'cat.aliases'] },
  { when: traits.TASKS_CANCEL_TAKES_WAIT_FOR_COMPLETION, names: ['wait_for_completion'], apis: ['tasks.cancel'] },
  { when: traits.TAKES_NODE_IDS, names: ['node_ids', 'node_names'] },
  {
    when: traits.INDICES_PUT_MAPPING_TAKES_WRITE_INDEX_ONLY,
    names: ['write_index_only'],
    apis: ['indices.put_mapping'],
  },
  {
    when: traits.INDEX_TAKES_REQUIRE_ALIAS,
    names: ['require_alias'],
    apis: ['index', 'create', 'update', 'bulk', 'reindex'],
  },
  { when: traits.GROK_PATTERNS_CAN_BE_SORTED, names: ['s'], apis: ['ingest.processor_grok'] },
  {
    when: traits.CAT_TASKS_TAKES_NODES,
    names: ['nodes', 'actions', 'parent_task_id', 'wait_for_completion', 'timeout'],
    apis: ['cat.tasks'],
  },
  {
    when: traits.SEARCH_TAKES_CANCEL_AFTER_TIME_INTERVAL,
    names: ['cancel_after_time_interval'],
    apis: [...SEARCHES, 'msearch', 'cat.shards'],
  },
  {
    when: traits.SEARCH_TAKES_INCLUDE_NAMED_QUERIES_SCORE,
    names: ['include_named_queries_score', 'phase_took', 'search_pipeline', 'verbose_pipeline'],
    apis: SEARCHES,
  },
  { when: traits.BULK_TAKES_BATCH_SIZE, names: ['batch_size'], apis: ['bulk'] },
  {
    when: traits.CLUSTER_HEALTH_TAKES_AWARENESS_ATTRIBUTE,
    names: ['awareness_attribute', 'ensure_node_weighed_in'],
    apis: ['cluster.health'],
  },
  { when: traits.NODES_STATS_TAKES_INCLUDE_ALL, names: ['include_all', 'top'], apis: ['nodes.stats'] },
  { when: traits.INDICES_STATS_TAKES_TIMEOUT, names: ['timeout'], apis: ['indices.stats', 'cat.*'] },
  { when: traits.INDICES_CLEAR_CACHE_TAKES_FILE, names: ['file'], apis: ['indices.clear_cache'] },
  { when: traits.INDICES_FORCEMERGE_TAKES_PRIMARY_ONLY, names: ['primary_only'], apis: ['indices.forcemerge'] },
  {
    when: traits.INDICES_OPEN_TAKES_WAIT_FOR_COMPLETION,
    names: ['wait_for_completion', 'task_execution_timeout'],
    apis: ['indices.open', 'indices.forcemerge', 'indices.shrink', 'indices.split', 'indices.clone'],
  },
  {
    when: traits.CAT_TAKES_LOCAL_FOR_NODES,
    names: ['local'],
    apis: ['cat.nodes', 'cat.shards', 'indices.get_field_mapping'],
  },
  { when: traits.ALIAS_READS_TAKE_LOCAL, names: ['local'], apis: ALIAS_READS },
  { when: traits.ALIAS_READS_TAKE_MASTER_TIMEOUT, names: ['master_timeout'], apis: ALIAS_READS, isInert: true },
  { when: traits.SEGMENTS_TAKE_VERBOSE, names: ['verbose'], apis: ['indices.segments'] },
  { when: traits.TAKES_TYPE, names: ['type'], apis: ['bulk', 'search'] },
  { when: traits.TEMPLATES_TAKE_TEMPLATE, names: ['template'], apis: ['indices.put_template'] },
  {
    when: traits.TAKES_MASTER_TIMEOUT_EVERYWHERE,
    names: ['master_timeout'],
    apis: ['cluster.allocation_explain', 'cluster.*_voting_config_exclusions', 'cat.health', 'search_shards'],
    isInert: true,
  },
  {
    when: traits.TAKES_INCLUDE_SOURCE_ON_ERROR,
    names: ['include_source_on_error'],
    apis: [...WRITES, 'update'],
    isInert: true,
  },
  { when: traits.TAKES_REQUIRE_DATA_STREAM, names: ['require_data_stream'], apis: WRITES },
  { when: traits.BULK_TAKES_LIST_EXECUTED_PIPELINES, names: ['list_executed_pipelines'], apis: ['bulk'] },
  { when: traits.TAKES_FORCE_SYNTHETIC_SOURCE, names: ['force_synthetic_source'], apis: ['get', 'mget', 'search'] },
  { when: SCORES_NAMED_QUERIES, names: ['include_named_queries_score'], apis: [...SEARCHES, 'msearch'] },
  {
    when: traits.SNAPSHOTS_TAKE_PAGING,
    names: [
      ...['index_names', 'index_details', 'include_repository', 'sort', 'size', 'order', 'from_sort_value'],
      ...['after', 'offset', 'slm_policy_filter', 'state'],
    ],
    apis: ['snapshot.get'],
  },
  {
    when: traits.CAT_NODES_TAKES_UNLOADED_SEGMENTS,
    names: ['include_unloaded_segments', 'include_bootstrap'],
    apis: ['cat.nodes', 'cat.plugins'],
    isInert: true,
  },
  {
    when: traits.CAT_SEGMENTS_TAKES_INDICES_OPTIONS,
    names: [...INDICES_OPTIONS, 'allow_closed'],
    apis: ['cat.segments'],
  },
  {
    when: traits.TEMPLATES_TAKE_INCLUDE_DEFAULTS,
    names: ['include_defaults', 'settings_filter'],
    apis: [
      'cluster.get_component_template',
      'indices.get_index_template',
      'indices.simulate_*',
      'indices.get_data_stream',
    ],
  },
  { when: traits.INDICES_GET_TAKES_FEATURES, names: ['features'], apis: ['indices.get'] },
  { when: traits.FORCEMERGE_TAKES_WAIT_FOR_COMPLETION, names: ['wait_for_completion'], apis: ['indices.forcemerge'] },
  { when: traits.SETTINGS_TAKE_REOPEN, names: ['reopen'], apis: ['indices.put_settings'] },
  { when: traits.ROLLOVER_TAKES_LAZY, names: ['lazy'], apis: ['indices.rollover'] },
  { when: traits.FIELD_CAPS_TAKES_TYPES, names: ['filters', 'types'], apis: ['field_caps'] },
  { when: traits.FIELD_CAPS_TAKES_INCLUDE_EMPTY_FIELDS, names: ['include_empty_fields'], apis: ['field_caps'] },
  { when: traits.PIPELINES_TAKE_SUMMARY, names: ['summary'], apis: ['ingest.get_pipeline'] },
  { when: traits.PIPELINES_TAKE_IF_VERSION, names: ['if_version'], apis: ['ingest.put_pipeline'] },
  {
    when: traits.TAKES_LATE_8_CLUSTER_PARAMS,
    names: ['include_remotes', 'wait_for_completion'],
    apis: ['cluster.stats', 'snapshot.delete'],
  },
  { when: traits.HOT_THREADS_TAKES_SORT, names: ['sort'], apis: ['nodes.hot_threads'], isInert: true },
];

/** The entries for a parameter of an API, if only some releases take it. Those that name the API overrule the rest. */
export function erasOfParam(api: string, name: string): EraParams[] {
  const entries = ERA_PARAMS.filter(({ names }) => names.includes(name));
  const own = entries.filter(({ apis }) => apis && matchesAnyWildcard(apis, api));
  return own.length > 0 ? own : entries.filter(({ apis }) => !apis);
}
