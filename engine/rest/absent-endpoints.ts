import type { Dialect } from '../dialects/dialect.js';
import type { Trait } from '../dialects/trait.js';
import {
  KNOWS_CACHE_CLEAR_ENDPOINTS,
  KNOWS_ENDPOINTS_OF_8,
  KNOWS_ENDPOINTS_OF_9,
  KNOWS_ENDPOINTS_OF_LATE_7,
  KNOWS_FIELD_STATS_ENDPOINTS,
  KNOWS_FREEZE_ENDPOINTS,
  KNOWS_INDEX_TEMPLATE_ENDPOINTS,
  KNOWS_NODES_SHUTDOWN_ENDPOINTS,
  KNOWS_PLUGINS_ENDPOINTS,
  KNOWS_SCRIPTS_PAINLESS_CONTEXT_ENDPOINTS,
  KNOWS_SCRIPT_CONTEXT_ENDPOINTS,
  KNOWS_UNFREEZE_ENDPOINTS,
  KNOWS_XPACK_ENDPOINTS,
} from '../dialects/traits/endpoints.js';
import { KNOWS_ENDPOINTS_OF_OPENSEARCH_3 } from '../dialects/traits/opensearch.js';
import { HAS_POINT_IN_TIME } from '../dialects/traits/search.js';
import type { RouteMatch } from './router.js';

interface Endpoints {
  /** The starts of paths. `*` is any one segment. One that starts with a method is absent only for that method. */
  prefixes: string[];
  /** The eras that have them. All, unless given. */
  when?: Trait<boolean>;
}

/** Endpoints of real servers that the engine has no route for, or not in every era. They get a 501, not a 400. */
const ABSENT_ENDPOINTS: Endpoints[] = [
  {
    when: KNOWS_XPACK_ENDPOINTS,
    prefixes: [
      ...['_xpack', '_license', '_security', '_ssl', '_ml', '_watcher', '_rollup', '_sql', '_eql', '_ilm', '_slm'],
      ...['_ccr', '_data_frame', '_transform', '_enrich', '_migration', '_monitoring', '_autoscaling', '_async_search'],
      ...['*/_xpack', '*/_ilm', '*/_ccr', '*/_rollup', '*/_rollup_search', '*/_graph'],
      ...['*/_migration', '*/_reload_search_analyzers', '*/_eql', '*/_async_search', '*/*/_xpack', '*/*/_graph'],
      ...['_cat/ml', '_cat/transforms', '_pit', '*/_pit', '_searchable_snapshots', '*/_searchable_snapshots'],
      ...['_snapshot/*/*/_mount', '_nodes/*/_repositories_metering', '*/*/_rollup_search', '_graph', '_idp'],
    ],
  },
  { when: KNOWS_FREEZE_ENDPOINTS, prefixes: ['*/_freeze'] },
  { when: KNOWS_UNFREEZE_ENDPOINTS, prefixes: ['*/_unfreeze'] },
  {
    when: KNOWS_ENDPOINTS_OF_LATE_7,
    prefixes: [
      ...['_features', '_fleet', '*/_fleet', '_logstash', '_text_structure', '_ingest/geoip'],
      ...['*/_disk_usage', '*/_field_usage_stats', '*/_mvt', '_snapshot/*/_analyze'],
    ],
  },
  {
    when: KNOWS_ENDPOINTS_OF_8,
    prefixes: [
      ...['_application', '_capabilities', '_connector', '_create_from', '_health_report', '_inference', '_info'],
      ...['_internal', '_lifecycle', '*/_lifecycle', '_profiling', '_query', '_query_rules', '_synonyms'],
      ...['_cat/component_templates', '_ingest/ip_location', '_ingest/_simulate', '_ingest/*/_simulate'],
      ...['*/_downsample', '*/_knn_search', '_snapshot/*/_verify_integrity'],
    ],
  },
  {
    when: KNOWS_ENDPOINTS_OF_9,
    prefixes: [
      ...['_streams', '_project', '_project_routing', '_prometheus', '_otlp', '_sample', '*/_sample', '_reindex/*'],
      ...['GET _reindex', '_cat/circuit_breaker'],
    ],
  },
  { when: KNOWS_SCRIPTS_PAINLESS_CONTEXT_ENDPOINTS, prefixes: ['GET _scripts/painless/_context'] },
  { when: KNOWS_NODES_SHUTDOWN_ENDPOINTS, prefixes: ['_nodes/shutdown', '_nodes/*/shutdown'] },
  { when: KNOWS_SCRIPT_CONTEXT_ENDPOINTS, prefixes: ['_script_context', '_script_language'] },
  {
    when: KNOWS_INDEX_TEMPLATE_ENDPOINTS,
    prefixes: [...['_index_template', '_component_template', '_data_stream', '_resolve', '*/_block']],
  },
  {
    when: KNOWS_PLUGINS_ENDPOINTS,
    prefixes: [
      ...['_plugins', '_ltr', '_extensions', '_insights', '_remotestore', '_wlm', '_tier', '*/_tier', '_filecache'],
      ...['_cluster/routing', '_cluster/decommission', '_ingest/geoip'],
      ...['_bulk/stream', '*/_bulk/stream', '_snapshot/*/*/*/_status'],
    ],
  },
  { when: KNOWS_ENDPOINTS_OF_OPENSEARCH_3, prefixes: ['_rules', '*/_scale', '*/ingestion'] },
  { when: HAS_POINT_IN_TIME, prefixes: ['_search/point_in_time', '*/_search/point_in_time', '_cat/pit_segments'] },
  {
    when: KNOWS_FIELD_STATS_ENDPOINTS,
    prefixes: [
      ...['_field_stats', '*/_field_stats', '_suggest', '*/_suggest', '_mpercolate', '*/_mpercolate'],
      ...['*/*/_mpercolate', '*/*/_percolate', '*/*/*/_percolate', '_search/template/*', '_scripts/*/*'],
      ...['GET _scripts/*/*', 'DELETE _scripts/*/*', '*/*/_search_shards'],
    ],
  },
  { when: KNOWS_CACHE_CLEAR_ENDPOINTS, prefixes: ['GET _cache/clear', 'GET */_cache/clear'] },
  { prefixes: ['_opendistro'] },
];

/** Split once, since every request is checked. */
const PREFIXES = ABSENT_ENDPOINTS.flatMap(({ prefixes, when }) =>
  prefixes.map((text) => {
    const [path, method] = text.split(' ').reverse();
    return { parts: path.split('/'), method: method as string | undefined, when };
  }),
);

function startsWith(path: readonly string[], prefix: readonly string[]): boolean {
  return path.length >= prefix.length && prefix.every((part, at) => part === '*' || part === path[at]);
}

/**
 * Whether a request belongs to an absent endpoint. `/{index}/{type}` fits much that it is not meant for, so a route
 * counts only where it spells the endpoint out.
 */
export function isAbsentEndpoint(sent: string, segments: string[], match: RouteMatch, dialect: Dialect): boolean {
  return PREFIXES.some(({ parts, method, when }) => {
    if (!startsWith(segments, parts) || (when && !dialect.get(when)) || (method ?? sent) !== sent) return false;
    return (method !== undefined && !match.route) || !startsWith(match.pattern ?? [], parts);
  });
}
