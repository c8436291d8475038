import { ELASTIC_DATA_STREAMS, HAS_FAILURE_STORE, HAS_MODIFY_STREAM_API } from '../../dialects/traits/data-streams.js';
import { DATA_STREAMS } from '../../dialects/traits/indices.js';
import { resourceNotFound } from '../../errors.js';
import type { Node } from '../../node/node.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse, Route } from '../../rest/route.js';
import { checkBlocks } from '../blocks.js';
import { deleteIndices } from '../delete.js';
import { indexSettingsFromJson } from '../settings/validate.js';
import { createDataStream } from './create.js';
import { describeStream, streamStatistics } from './describe.js';
import { streamLifecycleRoutes } from './lifecycle-routes.js';
import { migrateToStream, modifyStreams } from './modify.js';
import { requestedStreams } from './requested.js';
import { changeStreamSettings, streamSettingsJson } from './settings.js';
import { backingIndices, dataStreams } from './store.js';

const NAMED = '/_data_stream/{name}';
const TIMEOUTS = ['timeout', 'master_timeout'];

function acknowledging(change: (request: RestRequest, node: Node) => unknown): Route['handle'] {
  return (request, node) => {
    checkBlocks(node, [], 'metadata_write');
    change(request, node);
    return { body: { acknowledged: true } };
  };
}

function handleGet(request: RestRequest, node: Node): RestResponse {
  const options = { withDefaults: request.boolean('include_defaults'), verbose: request.boolean('verbose') };
  return {
    body: { data_streams: requestedStreams(request, node).map((stream) => describeStream(node, stream, options)) },
  };
}

function deleteStreams(request: RestRequest, node: Node): void {
  const streams = requestedStreams(request, node, { mustExist: node.dialect.get(ELASTIC_DATA_STREAMS) });
  const indices = streams.flatMap((stream) =>
    [stream, stream.failures].flatMap((series) => backingIndices(node, series)),
  );
  checkBlocks(node, indices, 'metadata_write');
  for (const { name } of streams) node.state(dataStreams).delete(name);
  deleteIndices(node, indices);
}

function handleStatistics(request: RestRequest, node: Node): RestResponse {
  return { body: streamStatistics(node, requestedStreams(request, node), request.boolean('human') ?? false) };
}

function handlePutSettings(request: RestRequest, node: Node): RestResponse {
  const [changes, dryRun] = [indexSettingsFromJson(request.body()), request.boolean('dry_run') ?? false];
  const results = requestedStreams(request, node).map((stream) => changeStreamSettings(node, stream, changes, dryRun));
  return { body: { data_streams: results } };
}

/** No stream here follows that of another cluster, so promoting changes none. */
function promote(request: RestRequest, node: Node): void {
  const name = request.part('name');
  if (!node.state(dataStreams).has(name)) throw resourceNotFound(`data stream [${name}] does not exist`);
}

const routes: Route[] = [
  {
    api: 'indices.create_data_stream',
    paths: [`PUT ${NAMED}`],
    params: TIMEOUTS,
    takesBody: true,
    handle: acknowledging((request, node) => createDataStream(node, request.part('name'))),
  },
  {
    api: 'indices.get_data_stream',
    paths: ['GET /_data_stream', `GET ${NAMED}`],
    params: ['master_timeout', 'expand_wildcards', 'include_defaults', 'verbose'],
    handle: handleGet,
  },
  {
    api: 'indices.delete_data_stream',
    paths: [`DELETE ${NAMED}`],
    params: ['master_timeout', 'expand_wildcards'],
    handle: acknowledging(deleteStreams),
  },
  {
    api: 'indices.data_streams_stats',
    paths: ['GET /_data_stream/_stats', `GET ${NAMED}/_stats`],
    params: ['expand_wildcards'],
    handle: handleStatistics,
  },
  {
    api: 'indices.migrate_to_data_stream',
    paths: ['POST /_data_stream/_migrate/{name}'],
    params: TIMEOUTS,
    when: ELASTIC_DATA_STREAMS,
    handle: acknowledging((request, node) => migrateToStream(node, request.part('name'))),
  },
  {
    api: 'indices.promote_data_stream',
    paths: ['POST /_data_stream/_promote/{name}'],
    params: ['master_timeout'],
    when: ELASTIC_DATA_STREAMS,
    handle: acknowledging(promote),
  },
  {
    api: 'indices.modify_data_stream',
    paths: ['POST /_data_stream/_modify'],
    params: TIMEOUTS,
    takesBody: true,
    when: HAS_MODIFY_STREAM_API,
    handle: acknowledging((request, node) => modifyStreams(node, request.body())),
  },
  {
    api: 'indices.get_data_stream_settings',
    paths: [`GET ${NAMED}/_settings`],
    params: ['master_timeout'],
    when: HAS_FAILURE_STORE,
    handle: (request, node) => ({
      body: { data_streams: requestedStreams(request, node).map((stream) => streamSettingsJson(node, stream)) },
    }),
  },
  {
    api: 'indices.put_data_stream_settings',
    paths: [`PUT ${NAMED}/_settings`],
    params: [...TIMEOUTS, 'dry_run'],
    takesBody: true,
    when: HAS_FAILURE_STORE,
    handle: handlePutSettings,
  },
];

export const dataStreamRoutes: Route[] = [
  ...routes.map((route) => ({ when: DATA_STREAMS, ...route })),
  ...streamLifecycleRoutes,
];
