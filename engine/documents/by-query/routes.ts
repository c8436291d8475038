import { noRunningTask } from '../../cluster/tasks.js';
import { TYPES_IN_REQUESTS } from '../../dialects/traits/documents.js';
import { illegalArgument } from '../../errors.js';
import type { Node } from '../../node/node.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse, Route } from '../../rest/route.js';
import { SEARCH_PARAMS } from '../../search/request/search-request.js';
import { handleDeleteByQuery, handleUpdateByQuery } from './in-place.js';
import { JOB_PARAMS, requestsPerSecondParam } from './job.js';
import { handleReindex } from './reindex.js';

function byQuery(api: string, handle: Route['handle'], ownParams: string[] = []): Route[] {
  const params = [...JOB_PARAMS, ...SEARCH_PARAMS, 'conflicts', 'scroll_size', 'search_timeout', ...ownParams];
  const route = { api, params, takesBody: true, handle };
  return [
    { ...route, paths: [`POST /{index}/_${api}`] },
    { ...route, paths: [`POST /{index}/{type}/_${api}`], when: TYPES_IN_REQUESTS },
  ];
}

function handleRethrottle(request: RestRequest, node: Node): RestResponse {
  if (requestsPerSecondParam(request) === undefined)
    throw illegalArgument('requests_per_second is a required parameter');
  return { body: noRunningTask(node, request.part('task_id')) };
}

export const byQueryRoutes: Route[] = [
  ...byQuery('delete_by_query', handleDeleteByQuery),
  ...byQuery('update_by_query', handleUpdateByQuery, ['pipeline']),
  {
    api: 'reindex',
    paths: ['POST /_reindex'],
    params: [...JOB_PARAMS, 'pipeline', 'require_alias'],
    takesBody: true,
    handle: handleReindex,
  },
  ...['reindex', 'update_by_query', 'delete_by_query'].map((api) => ({
    api: `${api}_rethrottle`,
    paths: [`POST /_${api}/{task_id}/_rethrottle`],
    params: ['requests_per_second', 'group_by'],
    handle: handleRethrottle,
  })),
];
