import { HAS_NODES_RELOAD_SECURE_SETTINGS_API, KEYSTORE_PASSWORDS } from '../../dialects/traits/cluster.js';
import { HAS_REPOSITORIES_METERING_API } from '../../dialects/traits/management.js';
import { contentParseError, unsupported } from '../../errors.js';
import { ObjectReader } from '../../json/object-reader.js';
import { type Json, type JsonObject, newObject } from '../../json/value.js';
import { formatDuration } from '../../node/units.js';
import type { Route } from '../../rest/route.js';
import { isoTime } from '../readable.js';
import { nodeLabel } from './description.js';
import { nodesInfoRoute } from './info.js';
import { nodesResponse, selectsNode } from './selection.js';
import { clusterInfoRoute, nodesStatsRoute } from './stats.js';
import { nodesUsageRoute } from './usage.js';

const hotThreadsRoute: Route = {
  api: 'nodes.hot_threads',
  paths: ['/_nodes', '/_nodes/{node_id}', '/_cluster/nodes', '/_cluster/nodes/{node_id}'].flatMap((path) => [
    `GET ${path}/hot_threads`,
    `GET ${path}/hotthreads`,
  ]),
  params: ['interval', 'snapshots', 'threads', 'ignore_idle_threads', 'type', 'timeout'],
  handle(request, node) {
    request.duration('timeout');
    request.integer('snapshots');
    // A node fails on a type that it does not know, and a failed node has no report.
    const type = request.string('type') ?? 'cpu';
    const isReported = ['cpu', 'wait', 'block'].includes(type) && selectsNode(node, request.list('node_id'));
    const options = [
      `interval=${formatDuration(request.duration('interval') ?? 500)}`,
      `busiestThreads=${request.integer('threads') ?? 3}`,
      `ignoreIdleThreads=${request.boolean('ignore_idle_threads') ?? true}`,
    ];
    // The only thread is the one that answers, and the report leaves that one out.
    const report = `::: ${nodeLabel(node)}\n   Hot threads at ${isoTime(node.now())}, ${options.join(', ')}:\n\n`;
    return { text: isReported ? report : '' };
  },
};

/** Only repositories in the cloud are metered, and the engine has none. */
const meteringRoutes: Route[] = [
  ['get_repositories_metering_info', 'GET /_nodes/{node_id}/_repositories_metering'],
  ['clear_repositories_metering_archive', 'DELETE /_nodes/{node_id}/_repositories_metering/{max_version_to_clear}'],
].map(([name, path]) => ({
  api: `nodes.${name}`,
  paths: [path],
  when: HAS_REPOSITORIES_METERING_API,
  handle(request, node) {
    request.integer('max_version_to_clear');
    const response = nodesResponse(request, node, () => ({}));
    const nodes = Object.keys(response.nodes as JsonObject).map((id): [string, Json] => [id, []]);
    return { body: { ...response, nodes: newObject(nodes) } };
  },
}));

const reloadSecureSettingsRoute: Route = {
  api: 'nodes.reload_secure_settings',
  paths: ['POST /_nodes/reload_secure_settings', 'POST /_nodes/{node_id}/reload_secure_settings'],
  params: ['timeout'],
  when: HAS_NODES_RELOAD_SECURE_SETTINGS_API,
  takesBody: true,
  handle(request, node) {
    const body = new ObjectReader(request.optionalBody() ?? {}, 'reload_secure_settings', {
      invalid: contentParseError,
    });
    if (body.string('secure_settings_password')) throw unsupported('a keystore with a password');
    if (node.dialect.get(KEYSTORE_PASSWORDS)) body.finish();
    // The node has no keystore, so there is nothing to reload and nothing that could fail.
    return { body: nodesResponse(request, node, () => ({ name: node.name })) };
  },
};

export const nodesRoutes: readonly Route[] = [
  nodesInfoRoute,
  nodesStatsRoute,
  clusterInfoRoute,
  ...meteringRoutes,
  nodesUsageRoute,
  hotThreadsRoute,
  reloadSecureSettingsRoute,
];
