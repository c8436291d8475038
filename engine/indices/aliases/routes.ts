import { FEATURE_LISTS } from '../../dialects/traits/indices.js';
import type { Route } from '../../rest/route.js';
import { INDICES_OPTIONS_PARAMS } from '../indices-options.js';
import { handleGetAliases } from './get.js';
import { handleDeleteAlias, handlePutAlias, handleUpdateAliases } from './update.js';

const READING = [...INDICES_OPTIONS_PARAMS, 'local'];
const CHANGING = ['timeout', 'master_timeout'];

export const aliasRoutes: Route[] = [
  {
    api: 'indices.get_alias',
    paths: [
      ...['GET /_alias', 'GET /_aliases', 'GET /_alias/{name}'],
      ...['GET /{index}/_alias', 'GET /{index}/_alias/{name}'],
    ],
    params: READING,
    handle: handleGetAliases,
  },
  {
    api: 'indices.get_alias',
    paths: ['GET /{index}/_aliases'],
    params: READING,
    when: FEATURE_LISTS,
    handle: handleGetAliases,
  },
  {
    api: 'indices.exists_alias',
    paths: ['HEAD /_alias/{name}', 'HEAD /{index}/_alias', 'HEAD /{index}/_alias/{name}'],
    params: READING,
    handle: handleGetAliases,
  },
  {
    api: 'indices.put_alias',
    paths: [
      ...['PUT|POST /{index}/_alias/{name}', 'PUT|POST /{index}/_aliases/{name}'],
      ...[
        'PUT|POST /_alias/{name}',
        'PUT|POST /_aliases/{name}',
        'PUT /{index}/_alias',
        'PUT /{index}/_aliases',
        'PUT /_alias',
      ],
    ],
    params: CHANGING,
    takesBody: true,
    handle: handlePutAlias,
  },
  {
    api: 'indices.delete_alias',
    paths: ['DELETE /{index}/_alias/{name}', 'DELETE /{index}/_aliases/{name}'],
    params: CHANGING,
    handle: handleDeleteAlias,
  },
  {
    api: 'indices.update_aliases',
    paths: ['POST /_aliases'],
    params: CHANGING,
    takesBody: true,
    handle: handleUpdateAliases,
  },
];
