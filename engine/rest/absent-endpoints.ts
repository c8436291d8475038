import { type Dialect, type Trait, before, since } from '../dialects/dialect.js';

interface Endpoints {
  /** The starts of paths. `*` is any one segment. */
  prefixes: string[];
  /** The eras that have them. All, unless given. */
  when?: Trait<boolean>;
}

/** Endpoints of real servers that the engine has no route for, or not in every era. They get a 501, not a 400. */
const ABSENT_ENDPOINTS: Endpoints[] = [
  {
    when: before('opensearch-2'),
    prefixes: [
      ...['_xpack', '_license', '_security', '_ssl', '_ml', '_watcher', '_rollup', '_sql', '_eql', '_ilm', '_slm'],
      ...['_ccr', '_data_frame', '_transform', '_enrich', '_migration', '_monitoring', '_autoscaling', '_async_search'],
      ...['*/_xpack', '*/_freeze', '*/_unfreeze', '*/_ilm', '*/_ccr', '*/_rollup', '*/_rollup_search', '*/_graph'],
      ...['*/_migration', '*/_reload_search_analyzers', '*/_eql', '*/_async_search', '*/*/_xpack', '*/*/_graph'],
      ...['_cat/ml', '_cat/transforms', '_pit', '*/_pit', '_searchable_snapshots', '*/_searchable_snapshots'],
    ],
  },
  { when: since('7.4'), prefixes: ['*/_clone', '_snapshot/*/_cleanup'] },
  { when: since('7.6'), prefixes: ['_script_context', '_script_language'] },
  {
    when: since('7.7'),
    prefixes: [
      ...['_index_template', '_component_template', '_data_stream', '_dangling', '_resolve', '*/_block'],
      '_snapshot/*/*/_clone',
    ],
  },
  {
    when: since('opensearch-2'),
    prefixes: [
      ...['_plugins', '_opendistro', '_insights', '_list', '_remotestore', '_wlm', '_tier', '*/_tier', '_filecache'],
      ...['_search/pipeline', '_search/point_in_time', '*/_search/point_in_time', '_cat/pit_segments'],
      ...['_cat/segment_replication', '_cluster/routing', '_cluster/decommission', '_ingest/geoip'],
    ],
  },
  {
    when: before('6.0'),
    prefixes: [
      ...['_field_stats', '*/_field_stats', '_suggest', '*/_suggest', '_mpercolate', '*/_mpercolate'],
      ...['*/*/_mpercolate', '*/*/_percolate', '*/*/*/_percolate', '_search/template/*', '_scripts/*/*'],
    ],
  },
  { prefixes: ['_upgrade', '*/_upgrade'] },
];

/** Split once, since every request is checked. */
const PREFIXES = ABSENT_ENDPOINTS.flatMap(({ prefixes, when }) =>
  prefixes.map((text) => ({ parts: text.split('/'), when })),
);

function startsWith(path: readonly string[], prefix: readonly string[]): boolean {
  return path.length >= prefix.length && prefix.every((part, at) => part === '*' || part === path[at]);
}

/**
 * Whether a path belongs to an absent endpoint. `routed` is the pattern of the route that fits the path, if any:
 * `/{index}/{type}` fits much that it is not meant for, so a route counts only where it spells the endpoint out.
 */
export function isAbsentEndpoint(segments: string[], routed: string[] | undefined, dialect: Dialect): boolean {
  return PREFIXES.some(
    ({ parts, when }) =>
      startsWith(segments, parts) && !startsWith(routed ?? [], parts) && (!when || dialect.get(when)),
  );
}
