import { before, since, trait } from '../dialect.js';

export const IS_OPENSEARCH = since('opensearch-2');

/** The name under which Elasticsearch's build runs the cluster for its documentation, which pages may rely on. */
export const CLUSTER_NAME = trait('docs_integTestCluster', { '7.0': 'integTest' });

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
  'opensearch-2': '9.12.1',
});

/** The oldest releases whose nodes it can join, and whose indices it can read. */
export const COMPATIBILITY = trait<{ wire: string; index: string } | undefined>(undefined, {
  '6.0': { wire: '5.6.0', index: '5.0.0' },
  '7.0': { wire: '6.8.0', index: '6.0.0-beta1' },
  'opensearch-2': { wire: '7.10.0', index: '7.0.0' },
});

export const BUILD_FLAVOR = trait<string | undefined>(undefined, { '6.3': 'oss', 'opensearch-2': undefined });
export const BUILD_TYPE = trait<string | undefined>(undefined, { '6.3': 'tar' });

/** Where the engine has the whole list of cluster settings, any other name is a 400. Elsewhere it is a 501. */
export const CLUSTER_SETTINGS_ARE_ALL_KNOWN = trait(false, { '7.0': true, '7.7': false });
export const ZEN_SETTINGS_ARE_DEPRECATED = since('7.0');
export const SEARCH_REMOTE_IS_DEPRECATED = since('6.5');
export const INCLUDE_RELOCATIONS_IS_DEPRECATED = since('7.5');

/** A closed index keeps its shards, so it counts for health and has a routing table. */
export const CLOSED_INDICES_HAVE_SHARDS = since('7.2');
export const CLUSTER_COORDINATION = since('7.0');
/** The master is called the cluster manager, and both names are understood. */
export const CLUSTER_MANAGER = since('opensearch-2');
export const COMPOSABLE_TEMPLATES_ARE_LISTED = since('7.8');

export const STORED_FIELDS_FORMAT = trait('Lucene50', { '7.10': 'Lucene87', 'opensearch-2': 'Lucene90' });

/** With soft deletes, the translog keeps no operation once it is committed. Before 6.0 it never did. */
export const TRANSLOG_IS_RETAINED = trait<'never' | 'always' | 'without soft deletes'>('never', {
  '6.0': 'always',
  '7.4': 'without soft deletes',
});

/** OpenSearch has added many sections to its statistics, which the engine does not model. */
export const STATISTICS_ARE_MODELLED = before('opensearch-2');
export const SUGGEST_IS_A_METRIC = before('6.0');

/** The thread pools for writes, and those that came later. */
export const WRITE_POOLS = trait(['bulk', 'index'], { '6.3': ['index', 'write'], '7.0': ['write'] });
export const LATER_POOLS = trait<string[]>([], { '6.3': ['analyze'], '6.5': ['analyze', 'search_throttled'] });
export const ROLE_LETTERS = trait('mdi', { '7.3': 'dim', 'opensearch-2': 'dimr' });
export const ROLES = trait(['master', 'data', 'ingest'], {
  '7.3': ['ingest', 'master', 'data'],
  'opensearch-2': ['cluster_manager', 'data', 'ingest', 'remote_cluster_client'],
});
export const SNAPSHOT_STATS_ARE_SPLIT = since('6.4');
export const SNAPSHOT_METADATA = since('7.3');
export const RECOVERY_NAMES_ITS_HISTORY = since('6.5');
export const RECOVERY_BYTES_HAVE_UNITS = since('7.7');
export const PROCESSOR_STATS = trait<'none' | 'plain' | 'typed'>('none', { '6.5': 'plain', '7.6': 'typed' });
