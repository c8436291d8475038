import type { Trait } from '../dialects/trait.js';
import * as traits from '../dialects/traits/parameters.js';
import type { Node } from '../node/node.js';

interface Deprecation {
  name: string;
  when: Trait<boolean>;
  /** All, unless given. */
  apis?: string[];
  warning: string;
}

const idleLocal = (requests: string): string =>
  `the [?local=true] query parameter to ${requests} requests has no effect and will be removed in a future version`;

const DEPRECATIONS: Deprecation[] = [
  {
    name: 'ignore_throttled',
    when: traits.DEPRECATES_IGNORE_THROTTLED,
    warning:
      '[ignore_throttled] parameter is deprecated because frozen indices have been deprecated. Consider cold or frozen tiers in place of frozen indices.',
  },
  {
    name: 'local',
    when: traits.DEPRECATES_LOCAL_FOR_ALIASES,
    apis: ['indices.get_alias', 'indices.exists_alias'],
    warning: idleLocal('get-aliases'),
  },
  {
    name: 'local',
    when: traits.DEPRECATES_LOCAL_FOR_ALIASES,
    apis: ['cat.aliases'],
    warning: idleLocal('cat-aliases'),
  },
  {
    name: 'local',
    when: traits.DEPRECATES_LOCAL,
    apis: [
      ...[
        'cluster.state',
        'cluster.get_settings',
        'cluster.get_component_template',
        'cluster.exists_component_template',
      ],
      ...[
        'cat.allocation',
        'cat.master',
        'cat.segments',
        'cat.thread_pool',
        'cat.plugins',
        'cat.nodeattrs',
        'cat.templates',
      ],
      ...['indices.get', 'indices.exists', 'indices.get_settings', 'indices.get_mapping', 'indices.get_template'],
      ...['indices.exists_template', 'indices.get_index_template', 'indices.exists_index_template'],
    ],
    warning:
      'the [?local] query parameter to this API has no effect, is now deprecated, and will be removed in a future version',
  },
  {
    name: 'local',
    when: traits.DEPRECATES_LOCAL_FOR_SHARD_TABLES,
    apis: ['cat.indices', 'cat.shards'],
    warning: 'The parameter [local] is deprecated and will be removed in a future release.',
  },
  {
    name: 'verbose',
    when: traits.DEPRECATES_VERBOSE_SEGMENTS,
    apis: ['indices.segments'],
    warning: 'The [verbose] query parameter for [indices_segments_action] has no effect and is deprecated',
  },
  {
    name: 'metric',
    when: traits.DEPRECATES_REROUTE_METRIC,
    apis: ['cluster.reroute'],
    warning:
      'the [?metric] query parameter to the [POST /_cluster/reroute] API has no effect; its use will be forbidden in a future version',
  },
];

export function warnOfDeprecatedParams(api: string, query: ReadonlyMap<string, string>, node: Node): void {
  for (const { name, when, apis, warning } of DEPRECATIONS) {
    if (query.has(name) && (apis?.includes(api) ?? true) && node.dialect.get(when)) node.deprecate(warning);
  }
}
