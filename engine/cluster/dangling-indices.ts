import {
  HAS_DANGLING_INDICES_IMPORT_OR_DELETE_API,
  HAS_DANGLING_INDICES_LIST_API,
} from '../dialects/traits/cluster.js';
import { illegalArgument } from '../errors.js';
import type { Route } from '../rest/route.js';
import { nodesHeader } from './nodes/selection.js';

/** An index dangles when its files outlive its entry in the cluster state. In memory they never do. */
export const danglingIndexRoutes: readonly Route[] = [
  {
    api: 'dangling_indices.list_dangling_indices',
    paths: ['GET /_dangling'],
    when: HAS_DANGLING_INDICES_LIST_API,
    handle: (_request, node) => ({ body: { ...nodesHeader(node, true), dangling_indices: [] } }),
  },
  {
    api: 'dangling_indices.import_or_delete',
    paths: ['POST|DELETE /_dangling/{index_uuid}'],
    params: ['accept_data_loss', 'timeout', 'master_timeout'],
    when: HAS_DANGLING_INDICES_IMPORT_OR_DELETE_API,
    handle(request) {
      throw illegalArgument(`No dangling index found for UUID [${request.part('index_uuid')}]`);
    },
  },
];
