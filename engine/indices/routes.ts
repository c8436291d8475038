import { HAS_REMOVE_BLOCK_API, HAS_SYNCED_FLUSH_API } from '../dialects/traits/endpoints.js';
import {
  ADD_BLOCK_API,
  CLONE_API,
  FEATURE_LISTS,
  OLD_CLEAR_CACHE,
  RESOLVE_CLUSTER_API,
  RESOLVE_INDEX_API,
  SPLIT_API,
} from '../dialects/traits/indices.js';
import type { Route } from '../rest/route.js';
import { handleAddBlock, handleRemoveBlock } from './add-block.js';
import { aliasRoutes } from './aliases/routes.js';
import { handleCreateIndex } from './create.js';
import { dataStreamRoutes } from './data-streams/routes.js';
import { handleDeleteIndex } from './delete.js';
import { handleGetIndex, handleGetIndexFeatures } from './get.js';
import { INDICES_OPTIONS_PARAMS } from './indices-options.js';
import { lifecycleRoutes } from './lifecycle/routes.js';
import { handleClearCache, handleFlush, handleForceMerge, handleRefresh, handleSyncedFlush } from './maintenance.js';
import { limitedInOldestEra } from './oldest-era.js';
import { handleCloseIndex, handleOpenIndex } from './open-close.js';
import { type ResizeKind, resize } from './resize.js';
import { handleResolveCluster, handleResolveIndex } from './resolve-api.js';
import { handleRollover } from './rollover.js';
import { handleGetSettings } from './settings/get.js';
import { handleUpdateSettings } from './settings/update.js';
import { synonymRoutes } from './synonyms/routes.js';
import { templateRoutes } from './templates/routes.js';

const TIMEOUTS = ['timeout', 'master_timeout'];
const CHANGING_STATE = [...TIMEOUTS, ...INDICES_OPTIONS_PARAMS, 'wait_for_active_shards'];
const CLEARING = [...INDICES_OPTIONS_PARAMS, 'fielddata', 'fields', 'query', 'request'];
const READING = [...INDICES_OPTIONS_PARAMS, 'local', 'master_timeout', 'flat_settings', 'include_defaults'];

/** The paths of an API that works on some indices or on all. */
function onIndices(methods: string, endpoint: string): string[] {
  return [`${methods} /${endpoint}`, `${methods} /{index}/${endpoint}`];
}

function resizeRoute(kind: ResizeKind, when?: Route['when']): Route {
  return {
    api: `indices.${kind}`,
    paths: [`PUT|POST /{index}/_${kind}/{target}`],
    params: [...TIMEOUTS, 'wait_for_active_shards', 'copy_settings'],
    takesBody: true,
    when,
    handle: (request, node) => resize(request, node, kind),
  };
}

export const indicesRoutes: Route[] = limitedInOldestEra([
  ...aliasRoutes,
  ...templateRoutes,
  ...dataStreamRoutes,
  ...lifecycleRoutes,
  ...synonymRoutes,
  {
    api: 'indices.resolve_index',
    paths: ['GET /_resolve/index/{name}'],
    params: INDICES_OPTIONS_PARAMS,
    when: RESOLVE_INDEX_API,
    handle: handleResolveIndex,
  },
  {
    api: 'indices.resolve_cluster',
    paths: ['GET /_resolve/cluster', 'GET /_resolve/cluster/{name}'],
    params: [...INDICES_OPTIONS_PARAMS, 'timeout'],
    when: RESOLVE_CLUSTER_API,
    handle: handleResolveCluster,
  },
  resizeRoute('shrink'),
  resizeRoute('split', SPLIT_API),
  resizeRoute('clone', CLONE_API),
  {
    api: 'indices.rollover',
    paths: ['POST /{index}/_rollover', 'POST /{index}/_rollover/{new_index}'],
    params: [...TIMEOUTS, 'include_type_name', 'wait_for_active_shards', 'dry_run', 'lazy'],
    takesBody: true,
    handle: handleRollover,
  },
  {
    api: 'indices.add_block',
    paths: ['PUT /{index}/_block/{block}'],
    params: [...TIMEOUTS, ...INDICES_OPTIONS_PARAMS],
    when: ADD_BLOCK_API,
    handle: handleAddBlock,
  },
  {
    api: 'indices.remove_block',
    paths: ['DELETE /{index}/_block/{block}'],
    params: [...TIMEOUTS, ...INDICES_OPTIONS_PARAMS],
    when: HAS_REMOVE_BLOCK_API,
    handle: handleRemoveBlock,
  },
  { api: 'indices.open', paths: onIndices('POST', '_open'), params: CHANGING_STATE, handle: handleOpenIndex },
  { api: 'indices.close', paths: onIndices('POST', '_close'), params: CHANGING_STATE, handle: handleCloseIndex },
  {
    api: 'indices.create',
    paths: ['PUT /{index}'],
    params: [...TIMEOUTS, 'include_type_name', 'wait_for_active_shards', 'update_all_types'],
    takesBody: true,
    handle: handleCreateIndex,
  },
  {
    api: 'indices.delete',
    paths: ['DELETE /', 'DELETE /{index}'],
    params: [...TIMEOUTS, ...INDICES_OPTIONS_PARAMS],
    handle: handleDeleteIndex,
  },
  {
    api: 'indices.get',
    paths: ['GET /{index}'],
    params: [...READING, 'include_type_name', 'features'],
    handle: handleGetIndex,
  },
  {
    api: 'indices.get',
    paths: ['GET /{index}/{type}'],
    params: READING,
    when: FEATURE_LISTS,
    handle: handleGetIndexFeatures,
  },
  {
    api: 'indices.exists',
    paths: ['HEAD /{index}'],
    params: [...READING, 'include_type_name'],
    handle: handleGetIndex,
  },
  {
    api: 'indices.get_settings',
    paths: [...onIndices('GET', '_settings'), ...onIndices('GET', '_settings/{name}'), 'GET /{index}/_setting/{name}'],
    params: READING,
    handle: handleGetSettings,
  },
  {
    api: 'indices.put_settings',
    paths: onIndices('PUT', '_settings'),
    params: [...TIMEOUTS, ...INDICES_OPTIONS_PARAMS, 'preserve_existing', 'flat_settings', 'reopen'],
    takesBody: true,
    handle: handleUpdateSettings,
  },
  {
    api: 'indices.refresh',
    paths: onIndices('GET|POST', '_refresh'),
    params: INDICES_OPTIONS_PARAMS,
    handle: handleRefresh,
  },
  {
    api: 'indices.flush',
    paths: onIndices('GET|POST', '_flush'),
    params: [...INDICES_OPTIONS_PARAMS, 'force', 'wait_if_ongoing'],
    handle: handleFlush,
  },
  {
    api: 'indices.flush_synced',
    paths: onIndices('GET|POST', '_flush/synced'),
    params: INDICES_OPTIONS_PARAMS,
    when: HAS_SYNCED_FLUSH_API,
    handle: handleSyncedFlush,
  },
  {
    api: 'indices.forcemerge',
    paths: onIndices('POST', '_forcemerge'),
    params: [
      ...INDICES_OPTIONS_PARAMS,
      'max_num_segments',
      'only_expunge_deletes',
      'flush',
      'wait_for_completion',
      'primary_only',
    ],
    handle: handleForceMerge,
  },
  {
    api: 'indices.clear_cache',
    paths: onIndices('GET|POST', '_cache/clear'),
    params: [...CLEARING, 'field_data', 'request_cache', 'filter', 'filter_cache', 'recycler'],
    when: OLD_CLEAR_CACHE,
    handle: handleClearCache,
  },
  {
    api: 'indices.clear_cache',
    paths: onIndices('POST', '_cache/clear'),
    params: [...CLEARING, 'file'],
    handle: handleClearCache,
  },
]);
