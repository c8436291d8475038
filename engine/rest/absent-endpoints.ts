import { type Dialect, type Trait, before, since } from '../dialects/dialect.js';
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
    when: before('opensearch-2'),
    prefixes: [
      ...['_xpack', '_license', '_security', '_ssl', '_ml', '_watcher', '_rollup', '_sql', '_eql', '_ilm', '_slm'],
      ...['_ccr', '_data_frame', '_transform', '_enrich', '_migration', '_monitoring', '_autoscaling', '_async_search'],
      ...['*/_xpack', '*/_freeze', '*/_unfreeze', '*/_ilm', '*/_ccr', '*/_rollup', '*/_rollup_search', '*/_graph'],
      ...['*/_migration', '*/_reload_search_analyzers', '*/_eql', '*/_async_search', '*/*/_xpack', '*/*/_graph'],
      ...['_cat/ml', '_cat/transforms', '_pit', '*/_pit', '_searchable_snapshots', '*/_searchable_snapshots'],
      ...['_snapshot/*/*/_mount', '_nodes/*/_repositories_metering', '*/*/_rollup_search', '_graph', '_idp'],
    ],
  },
  { when: since('7.2'), prefixes: ['GET _scripts/painless/_context'] },
  { when: since('7.11'), prefixes: ['_nodes/shutdown', '_nodes/*/shutdown'] },
  { when: since('7.6'), prefixes: ['_script_context', '_script_language'] },
  {
    when: since('7.7'),
    prefixes: [...['_index_template', '_component_template', '_data_stream', '_resolve', '*/_block']],
  },
  {
    when: since('opensearch-2'),
    prefixes: [
      ...[
        '_plugins',
        '_ltr',
        '_extensions',
        '_insights',
        '_list',
        '_remotestore',
        '_wlm',
        '_tier',
        '*/_tier',
        '_filecache',
      ],
      ...['_search/pipeline', '_search/point_in_time', '*/_search/point_in_time', '_cat/pit_segments'],
      ...['_cat/segment_replication', '_cluster/routing', '_cluster/decommission', '_ingest/geoip'],
      ...[
        '_bulk/stream',
        '*/_bulk/stream',
        '_cluster/stats/*/nodes/*',
        '_cluster/stats/*/*/nodes/*',
        '_snapshot/*/*/*/_status',
      ],
    ],
  },
  {
    when: before('6.0'),
    prefixes: [
      ...['_field_stats', '*/_field_stats', '_suggest', '*/_suggest', '_mpercolate', '*/_mpercolate'],
      ...['*/*/_mpercolate', '*/*/_percolate', '*/*/*/_percolate', '_search/template/*', '_scripts/*/*'],
      ...['GET _scripts/*/*', 'DELETE _scripts/*/*', '*/*/_search_shards'],
    ],
  },
  { when: before('7.0'), prefixes: ['GET _cache/clear', 'GET */_cache/clear'] },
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
