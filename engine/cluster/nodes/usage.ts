import { AGGREGATIONS_ARE_COUNTED, HAS_NODES_USAGE_API } from '../../dialects/traits/cluster.js';
import { illegalArgument, unsupported } from '../../errors.js';
import { type JsonObject, newObject } from '../../json/value.js';
import type { Route } from '../../rest/route.js';
import { readMachine } from './machine.js';
import { nodesResponse } from './selection.js';
import { usageCounts } from './usage-counts.js';

/** The server's names for its handlers, where they are not simply the API's name. */
const HANDLER_NAMES = new Map(
  Object.entries({
    info: 'main',
    index: 'document_index',
    create: 'document_create',
    get: 'document_get',
    get_source: 'document_get_source',
    mget: 'document_mget',
    update: 'document_update',
    delete: 'document_delete',
    put_script: 'put_stored_script',
    'cluster.put_settings': 'cluster_update_settings',
    'cluster.pending_tasks': 'pending_cluster_tasks',
    'cluster.remote_info': 'remote_cluster_info',
    'indices.create': 'create_index',
    'indices.delete': 'delete_index',
    'indices.get': 'get_indices',
    'indices.open': 'open_index',
    'indices.close': 'close_index',
    'indices.refresh': 'refresh',
    'indices.flush': 'flush',
    'indices.forcemerge': 'force_merge',
    'indices.recovery': 'recovery',
    'indices.put_template': 'put_index_template',
    'snapshot.create_repository': 'put_repository',
    'tasks.get': 'get_task',
    'tasks.list': 'list_tasks',
  }),
);

function handlerName(api: string): string {
  return `${HANDLER_NAMES.get(api) ?? api.replace('.', '_')}_action`;
}

export const nodesUsageRoute: Route = {
  api: 'nodes.usage',
  paths: ['/_nodes/usage', '/_nodes/{node_id}/usage'].flatMap((path) => [`GET ${path}`, `GET ${path}/{metric}`]),
  params: ['timeout'],
  when: HAS_NODES_USAGE_API,
  handle(request, node) {
    const metrics = request.list('metric') ?? ['_all'];
    if (metrics.includes('_all') && metrics.length > 1) {
      throw illegalArgument(`request [${request.path}] contains _all and individual metrics [${metrics.join(',')}]`);
    }
    if (metrics.includes('aggregations') && node.dialect.get(AGGREGATIONS_ARE_COUNTED))
      throw unsupported('the usage of aggregations');
    const actions = newObject([...node.state(usageCounts)].map(([api, count]) => [handlerName(api), count]));
    const describe = (): JsonObject => ({
      timestamp: node.now(),
      since: node.now() - readMachine().uptimeMillis,
      rest_actions: metrics.includes('_all') || metrics.includes('rest_actions') ? actions : undefined,
    });
    return { body: nodesResponse(request, node, describe) };
  },
};
