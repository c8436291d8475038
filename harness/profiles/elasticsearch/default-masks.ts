/** Where a response holds users' documents, or parts of them. */
export const DOCUMENTS: readonly string[] = [
  '**._source.**',
  '_source **',
  '**.hits.*.fields.**',
  '**.hits.*.highlight.**',
  '**.hits.*.sort.**',
  'fields.**',
  'docs.*.fields.**',
  '**.get.fields.**',
  '**.term_vectors.**',
  '_analyze tokens.**',
  '_analyze detail.**',
];

/** Where users choose the keys, so that `took` or `uuid` is one of their names. */
export const USERS_NAMES: readonly string[] = [
  ...['aggregations', 'suggest'].flatMap((key) => [`${key}.**`, `responses.*.${key}.**`]),
  '**.mappings.**',
  '**._meta.**',
];

/** Takes these places back from the masks that stand before. */
export function sparing(places: readonly string[]): string[] {
  return places.map((place) => `!${place}`);
}

/**
 * What differs between two runs of one server. A mask is a path, where `*` is any part of one key and `**` any
 * number of keys. With an API and a space before it, it holds for that API alone. A mask hides a value, and both
 * sides must still have its key.
 */
export const DEFAULT_MASKS: readonly string[] = [
  // Timings
  '**.took',
  'ingest_took',
  '**.*_in_millis',
  '**.*_in_nanos',
  '**.*_millis',
  '_search profile.**.breakdown.*',
  '_search profile.**.*time',
  // Names of the node, the cluster and the build
  'root name',
  'root version.build_*',
  '**.cluster_name',
  '**.node_name',
  '**.cluster_uuid',
  '_search_shards nodes.*',
  // Handles
  '_scroll_id',
  '_pit id',
  '_search pit_id',
  '_search pits.*.pit_id',
  '_msearch responses.*.pit_id',
  '**.sync_id',
  '**.stack_trace',
  // Sizes on disk and in memory
  '**.*_in_bytes',
  '_stats **.commit',
  '_stats **.translog',
  '_stats **.refresh',
  '_stats **.*global_checkpoint',
  '_segments **.segments',
  '_segments **.num_*_segments',
  '_recovery **.index',
  '_recovery **.source',
  '_recovery **.target',
  '_recovery **.*time',
  '_snapshot **.stats',
  // The state of the machine and of the process
  '_nodes nodes',
  '_nodes text',
  '_tasks nodes',
  '_tasks tasks',
  '_cluster/stats nodes',
  '_cluster/health number_of_pending_tasks',
  '_cluster/health number_of_in_flight_fetch',
  '_cluster/pending_tasks tasks',
  '_cluster/state version',
  '_cluster/state nodes.*',
  '_cluster/state metadata.index-graveyard',
  '_cluster/state metadata.cluster_coordination',
  '_cluster/state metadata.indices.*.*version',
  '_cluster/reroute state',
  ...[
    'allocation',
    'fielddata',
    'nodes',
    'pending_tasks',
    'plugins',
    'recovery',
    'segments',
    'tasks',
    'thread_pool',
  ].map((name) => `_cat/${name} text`),
  ...sparing([...DOCUMENTS, ...USERS_NAMES]),
];
