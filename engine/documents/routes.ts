import { STREAMING_BULK, TYPELESS_REQUESTS, TYPES_IN_REQUESTS } from '../dialects/traits/documents.js';
import { HAS_SIMULATE_INGEST_API } from '../dialects/traits/ingest.js';
import { unsupported } from '../errors.js';
import { limitedInOldestEra } from '../indices/oldest-era.js';
import { SOURCE_PARAMS } from '../mapping/source-filter.js';
import type { Route } from '../rest/route.js';
import { handleBulk } from './bulk/bulk.js';
import { byQueryRoutes } from './by-query/routes.js';
import { handleMultiGet } from './multi-get.js';
import { handleSimulateIngest } from './simulate-ingest.js';
import { READ_PARAMS, handleGet, handleGetSource } from './single-get.js';
import { handleCreate, handleDelete, handleIndex, handleUpdate } from './single-write.js';
import { WRITE_PARAMS } from './write-params.js';

/** An API under its typeless paths and under those with a type, each in the eras that have them. */
function withAndWithoutType(route: Omit<Route, 'paths'>, typeless: string[], typed: string[]): Route[] {
  return [
    { ...route, paths: typeless, when: TYPELESS_REQUESTS },
    { ...route, paths: typed, when: TYPES_IN_REQUESTS },
  ];
}

/** An API whose type, like its index, has always been optional. */
function withOptionalType(route: Route, typed: string): Route[] {
  return [route, { ...route, paths: [typed], when: TYPES_IN_REQUESTS }];
}

const INDEXING = {
  params: [...WRITE_PARAMS, 'op_type', 'pipeline', 'require_alias', 'require_data_stream', 'ttl', 'timestamp'],
  takesBody: true,
};
const GETTING = {
  params: [...READ_PARAMS, 'parent', 'stored_fields', 'fields', 'version', 'version_type'],
  handle: handleGet,
};
const GETTING_SOURCE = { params: [...READ_PARAMS, 'parent'], handle: handleGetSource };

export const documentsRoutes: Route[] = limitedInOldestEra([
  ...byQueryRoutes,
  {
    api: 'simulate.ingest',
    paths: ['GET|POST /_ingest/_simulate', 'GET|POST /_ingest/{index}/_simulate'],
    params: ['pipeline'],
    unsupportedParams: ['merge_type'],
    takesBody: true,
    when: HAS_SIMULATE_INGEST_API,
    handle: handleSimulateIngest,
  },
  {
    api: 'bulk_stream',
    paths: ['PUT|POST /_bulk/stream', 'PUT|POST /{index}/_bulk/stream'],
    takesBody: true,
    when: STREAMING_BULK,
    handle() {
      throw unsupported('streaming bulk requests');
    },
  },
  ...withAndWithoutType(
    { api: 'index', ...INDEXING, handle: handleIndex },
    ['PUT|POST /{index}/_doc/{id}', 'POST /{index}/_doc'],
    ['PUT|POST /{index}/{type}/{id}', 'POST /{index}/{type}'],
  ),
  ...withAndWithoutType(
    { api: 'create', ...INDEXING, handle: handleCreate },
    ['PUT|POST /{index}/_create/{id}'],
    ['PUT|POST /{index}/{type}/{id}/_create'],
  ),
  ...withAndWithoutType(
    { api: 'delete', params: WRITE_PARAMS, handle: handleDelete },
    ['DELETE /{index}/_doc/{id}'],
    ['DELETE /{index}/{type}/{id}'],
  ),
  ...withAndWithoutType(
    {
      api: 'update',
      params: [...WRITE_PARAMS, ...SOURCE_PARAMS, 'retry_on_conflict', 'doc_as_upsert', 'fields', 'require_alias'],
      takesBody: true,
      handle: handleUpdate,
    },
    ['POST /{index}/_update/{id}'],
    ['POST /{index}/{type}/{id}/_update'],
  ),
  ...withAndWithoutType({ api: 'get', ...GETTING }, ['GET /{index}/_doc/{id}'], ['GET /{index}/{type}/{id}']),
  ...withAndWithoutType({ api: 'exists', ...GETTING }, ['HEAD /{index}/_doc/{id}'], ['HEAD /{index}/{type}/{id}']),
  ...withAndWithoutType(
    { api: 'get_source', ...GETTING_SOURCE },
    ['GET /{index}/_source/{id}'],
    ['GET /{index}/{type}/{id}/_source'],
  ),
  ...withAndWithoutType(
    { api: 'exists_source', ...GETTING_SOURCE },
    ['HEAD /{index}/_source/{id}'],
    ['HEAD /{index}/{type}/{id}/_source'],
  ),
  ...withOptionalType(
    {
      api: 'mget',
      paths: ['GET|POST /_mget', 'GET|POST /{index}/_mget'],
      params: [...READ_PARAMS, 'stored_fields', 'fields'],
      takesBody: true,
      handle: handleMultiGet,
    },
    'GET|POST /{index}/{type}/_mget',
  ),
  ...withOptionalType(
    {
      api: 'bulk',
      paths: ['PUT|POST /_bulk', 'PUT|POST /{index}/_bulk'],
      params: [
        ...SOURCE_PARAMS,
        'require_data_stream',
        'list_executed_pipelines',
        'type',
        'routing',
        'refresh',
        'timeout',
        'wait_for_active_shards',
        'pipeline',
        'fields',
        'require_alias',
      ],
      takesBody: true,
      handle: handleBulk,
    },
    'PUT|POST /{index}/{type}/_bulk',
  ),
]);
