import { before, between, since, trait } from '../trait.js';

export const AGGREGATIONS_ARE_COUNTED = since('7.8');
export const AGGREGATIONS_ARE_LISTED = since('7.10');
export const BUILD_FLAVOR = trait<string | undefined>(undefined, {
  '6.3': 'oss',
  '7.11': 'default',
  'opensearch-1.0': undefined,
});
export const BUILD_TYPE = trait<string | undefined>(undefined, { '6.3': 'tar' });
export const CAT_ALIASES_EXCLUDE = since('7.0');
export const CAT_MASTER_DEPRECATION = trait<string | undefined>(undefined, {
  'opensearch-2.0': '[GET /_cat/master] is deprecated! Use [GET /_cat/cluster_manager] instead.',
});
/** A closed index keeps its shards, so it counts for health and has a routing table. */
export const CLOSED_INDICES_HAVE_SHARDS = since('7.2');
export const CLUSTER_COORDINATION = since('7.0');
/** The master is called the cluster manager, and both names are understood. */
export const CLUSTER_MANAGER = since('opensearch-2.0');
/** The name under which Elasticsearch's build runs the cluster for its documentation, which pages may rely on. */
export const CLUSTER_NAME = trait('docs_integTestCluster', { '7.0': 'integTest' });
/** Where the engine has the whole list of cluster settings, any other name is a 400. Elsewhere it is a 501. */
export const CLUSTER_SETTINGS_ARE_ALL_KNOWN = trait(false, {
  '5.6': true,
  '6.0': false,
  '6.5': true,
  '7.11': false,
  'opensearch-1.0': false,
});
/** The oldest releases whose nodes it can join, and whose indices it can read. */
export const COMPATIBILITY = trait<{ wire: string; index: string } | undefined>(undefined, {
  '6.0': { wire: '5.6.0', index: '5.0.0' },
  '7.0': { wire: '6.8.0', index: '6.0.0-beta1' },
  '8.0': { wire: '7.17.0', index: '7.0.0' },
  '9.0': { wire: '8.18.0', index: '8.0.0' },
  '9.1': { wire: '8.19.0', index: '8.0.0' },
  'opensearch-2.0': { wire: '7.10.0', index: '7.0.0' },
  'opensearch-3.0': { wire: '2.19.0', index: '2.0.0' },
});
export const COMPOSABLE_TEMPLATES_ARE_LISTED = since('7.8');
/** `version.distribution` of `GET /`. */
export const DISTRIBUTION = trait<string | undefined>(undefined, { 'opensearch-1.0': 'opensearch' });
export const FRACTIONAL_BYTES_ARE_DEPRECATED = since('6.2');
/** The engine compiles any number of scripts. A real node needs this in its config file to do so. */
export const FREE_COMPILATION = trait<[key: string, value: string]>(['script.max_compilations_per_minute', '100000'], {
  '6.0': ['script.max_compilations_rate', '100000/1m'],
  '7.9': ['script.disable_max_compilations_rate', 'true'],
});
export const HAS_DANGLING_INDICES_IMPORT_OR_DELETE_API = since('7.9');
export const HAS_DANGLING_INDICES_LIST_API = since('7.9');
/** Figures of points in time, concurrent search, replication and remote stores. */
export const HAS_EXTENDED_SHARD_STATS = since('opensearch-2.0');
export const HAS_NODES_RELOAD_SECURE_SETTINGS_API = since('6.4');
export const HAS_NODES_USAGE_API = since('6.0');
/** `index.codec` takes names such as `zstd`. */
export const HAS_PLUGIN_CODECS = since('opensearch-2.0');
export const HAS_SNAPSHOT_CLEANUP_REPOSITORY_API = since('7.4');
export const HAS_SNAPSHOT_CLONE_API = since('7.10');
/** Allocation has deciders that the engine cannot list. */
export const HAS_UNMODELLED_DECIDERS = since('opensearch-1.0');
export const HEALTH_COUNTS_UNASSIGNED_PRIMARIES = since('8.16');
export const INCLUDE_RELOCATIONS_IS_DEPRECATED = since('7.5');
export const JAVA_PACKAGE = trait('org.elasticsearch', { 'opensearch-1.0': 'org.opensearch' });
export const KEYSTORE_PASSWORDS = since('7.7');
export const LOCAL_NODES_ARE_DEPRECATED = since('7.6');
export const LUCENE_VERSION = trait('4.5.1', {
  '5.0': '6.2.0',
  '5.1': '6.3.0',
  '5.2': '6.4.1',
  '5.4': '6.5.0',
  '5.5': '6.6.0',
  '5.6': '6.6.1',
  '6.0': '7.0.1',
  '6.1': '7.1.0',
  '6.2': '7.2.1',
  '6.3': '7.3.1',
  '6.4': '7.4.0',
  '6.5': '7.5.0',
  '6.6': '7.6.0',
  '6.7': '7.7.0',
  '7.0': '8.0.0',
  '7.3': '8.1.0',
  '7.4': '8.2.0',
  '7.5': '8.3.0',
  '7.6': '8.4.0',
  '7.7': '8.5.1',
  '7.9': '8.6.0',
  '7.10': '8.7.0',
  '7.12': '8.8.0',
  '7.13': '8.8.2',
  '7.14': '8.9.0',
  '7.16': '8.10.1',
  '7.17': '8.11.3',
  '8.0': '9.0.0',
  '8.2': '9.1.0',
  '8.3': '9.2.0',
  '8.4': '9.3.0',
  '8.5': '9.4.2',
  '8.7': '9.5.0',
  '8.8': '9.6.0',
  '8.9': '9.7.0',
  '8.11': '9.8.0',
  '8.12': '9.9.2',
  '8.13': '9.10.0',
  '8.15': '9.11.1',
  '8.16': '9.12.0',
  '8.18': '9.12.1',
  '8.19': '9.12.2',
  '9.0': '10.1.0',
  '9.1': '10.2.2',
  '9.2': '10.3.2',
  '9.5': '10.5.1',
  'opensearch-1.0': '8.8.2',
  'opensearch-1.1': '8.9.0',
  'opensearch-1.2': '8.10.1',
  'opensearch-2.0': '9.1.0',
  'opensearch-2.1': '9.2.0',
  'opensearch-2.2': '9.3.0',
  'opensearch-2.4': '9.4.1',
  'opensearch-2.5': '9.4.2',
  'opensearch-2.6': '9.5.0',
  'opensearch-2.8': '9.6.0',
  'opensearch-2.9': '9.7.0',
  'opensearch-2.12': '9.9.2',
  'opensearch-2.13': '9.10.0',
  'opensearch-2.16': '9.11.1',
  'opensearch-2.18': '9.12.0',
  'opensearch-2.19': '9.12.1',
  'opensearch-3.0': '10.1.0',
  'opensearch-3.1': '10.2.1',
  'opensearch-3.2': '10.2.2',
  'opensearch-3.3': '10.3.1',
  'opensearch-3.4': '10.3.2',
});
export const METADATA_IS_SHOWN_WHOLE = since('7.8');
export const NODE_ATTRIBUTES = trait<[name: string, value: string][]>([['testattr', 'test']], {
  'opensearch-1.2': [
    ['testattr', 'test'],
    ['shard_indexing_pressure_enabled', 'true'],
  ],
});
export const NODE_LABELS_HAVE_ROLES = since('7.3');
export const OPEN_INDEX_REFUSAL = trait("it's open", {
  '6.0':
    'an open index with same name already exists in the cluster. Either close or delete the existing index or restore the index under a different name by providing a rename pattern and replacement name',
});
export const PEER_RECOVERY_LEASES = since('7.4');
export const POOLS_REPORT_WAIT_TIME = since('opensearch-2.11');
/** Otherwise every pool has a `min` and a `max`. */
export const POOL_SIZES_ARE_NAMED_BY_TYPE = since('7.0');
export const PROCESSOR_STATS = trait<'none' | 'plain' | 'typed'>('none', { '6.5': 'plain', '7.6': 'typed' });
/** As messages spell it. */
export const PRODUCT_NAME = trait('Elasticsearch', { 'opensearch-1.0': 'OpenSearch' });
export const RECOVERY_NAMES_ITS_HISTORY = since('6.5');
export const REMOTE_CLUSTERS_MAY_LACK_SEEDS = since('7.7');
export const REROUTE_SHOWS_STATE = trait<'always' | 'deprecated' | 'never'>('always', {
  '8.6': 'deprecated',
  '9.0': 'never',
});
export const RESERVED_BYTES = since('7.9');
export const RESTORES_HAVE_IDS = since('6.6');
export const ROLES = trait(['master', 'data', 'ingest'], {
  '7.3': ['ingest', 'master', 'data'],
  '7.7': ['data', 'ingest', 'master', 'remote_cluster_client'],
  '7.11': [
    'data',
    'data_cold',
    'data_content',
    'data_hot',
    'data_warm',
    'ingest',
    'master',
    'ml',
    'remote_cluster_client',
    'transform',
  ],
  '7.12': [
    'data',
    'data_cold',
    'data_content',
    'data_frozen',
    'data_hot',
    'data_warm',
    'ingest',
    'master',
    'ml',
    'remote_cluster_client',
    'transform',
  ],
  'opensearch-2.0': ['cluster_manager', 'data', 'ingest', 'remote_cluster_client'],
});
export const ROLE_LETTERS = trait('mdi', { '7.3': 'dim', '7.7': 'dimr', '7.11': 'cdhilmrstw', '7.12': 'cdfhilmrstw' });
export const SAME_SHARD_REFUSAL = trait(
  'the shard cannot be allocated to the same node on which a copy of the shard already exists',
  {
    '7.8': 'a copy of this shard is already allocated to this node',
  },
);
export const SEARCH_POOL_TYPE = trait('fixed', { '6.0': 'fixed_auto_queue_size', '8.0': 'fixed' });
export const SEARCH_REMOTE_IS_DEPRECATED = since('6.5');
export const SEGMENTS_TAKE_HEAP = before('8.0', 'opensearch-2.0');
export const SEVERAL_SNAPSHOTS_CAN_BE_DELETED = since('7.8');
export const SNAPSHOTS_SKIP_MISSING_INDICES = before('6.0');
export const SNAPSHOTS_TELL_OF_GLOBAL_STATE = since('6.2');
export const SNAPSHOT_METADATA = since('7.3');
export const SNAPSHOT_STATS_ARE_FLAT = before('7.0');
export const SNAPSHOT_STATS_ARE_SPLIT = since('6.4');
export const STORED_FIELDS_FORMAT = trait('Lucene50', {
  '7.10': 'Lucene87',
  '8.0': 'Lucene90',
  'opensearch-2.0': 'Lucene90',
});
export const SUGGEST_IS_A_METRIC = before('7.0');
export const SUGGEST_METRIC_IS_DEPRECATED = since('6.3');
export const TAGLINE = trait('You Know, for Search', {
  'opensearch-1.0': 'The OpenSearch Project: https://opensearch.org/',
});
export const TASK_GROUPINGS = trait(['nodes', 'parents'], { '6.2': ['nodes', 'parents', 'none'] });
/** With soft deletes, the translog keeps no operation once it is committed. Before 6.0 it never did. */
export const TRANSLOG_IS_RETAINED = trait<'never' | 'always' | 'without soft deletes'>('never', {
  '6.0': 'always',
  '7.4': 'without soft deletes',
});
export const UNCANCELLABLE_TASK = trait("doesn't support cancellation", { '7.8': 'is not found' });
export const UNKNOWN_SETTINGS_ARE_NAMED_SO = since('6.0');
/** A version's number has one bit flipped, to set it apart from those before the fork. */
export const VERSION_IDS_ARE_MASKED = since('opensearch-1.0');
export const VOTING_EXCLUSIONS_BY_NAME = since('7.8');
export const VOTING_EXCLUSIONS_BY_PATH = between('7.0', '8.0');
export const WRITE_QUEUE_SIZE = trait(200, { '7.9': 10_000 });
export const ZEN_SETTINGS_ARE_DEPRECATED = since('7.0');
