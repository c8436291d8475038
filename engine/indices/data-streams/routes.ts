import { DATA_STREAMS } from '../../dialects/traits/indices.js';
import { indexNotFound, unsupported } from '../../errors.js';
import type { JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { matchesAnyWildcard } from '../../node/wildcard.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse, Route } from '../../rest/route.js';
import type { Index } from '../../store/index.js';
import { copiesOfEachShard, isStarted } from '../allocation.js';
import { checkBlocks } from '../blocks.js';
import { deleteIndices } from '../delete.js';
import { isAllIndices } from '../resolve.js';
import { composableTemplateFor } from '../templates/apply.js';
import { createDataStream } from './create.js';
import { backingIndices, dataStreams, type DataStream } from './store.js';

/** The streams that the request's names and patterns fit, in the order of their names. */
function matchingStreams(request: RestRequest, node: Node): DataStream[] {
  const names = request.list('name');
  return [...node.state(dataStreams).values()]
    .filter(({ name }) => isAllIndices(names) || matchesAnyWildcard(names ?? [], name))
    .sort((left, right) => (left.name < right.name ? -1 : 1));
}

function statusOf(node: Node, indices: Index[]): string {
  if (!indices.every((index) => isStarted(node, index))) return 'RED';
  return indices.some((index) => copiesOfEachShard(index) > 1) ? 'YELLOW' : 'GREEN';
}

function describe(node: Node, stream: DataStream): JsonObject {
  const indices = backingIndices(node, stream);
  return {
    name: stream.name,
    timestamp_field: { name: stream.timestampField },
    indices: indices.map(({ name, uuid }) => ({ index_name: name, index_uuid: uuid })),
    generation: stream.generation,
    status: statusOf(node, indices),
    template: composableTemplateFor(node, stream.name)?.[0],
  };
}

function handleGet(request: RestRequest, node: Node): RestResponse {
  const spelt = request.list('name')?.filter((name) => name !== '_all' && !name.includes('*'));
  const missing = spelt?.find((name) => !node.state(dataStreams).has(name));
  if (missing !== undefined) throw indexNotFound(missing);
  return { body: { data_streams: matchingStreams(request, node).map((stream) => describe(node, stream)) } };
}

function handleCreate(request: RestRequest, node: Node): RestResponse {
  createDataStream(node, request.part('name'));
  return { body: { acknowledged: true } };
}

function handleDelete(request: RestRequest, node: Node): RestResponse {
  const streams = matchingStreams(request, node);
  const indices = streams.flatMap((stream) => backingIndices(node, stream));
  checkBlocks(node, indices, 'metadata_write');
  for (const { name } of streams) node.state(dataStreams).delete(name);
  deleteIndices(node, indices);
  return { body: { acknowledged: true } };
}

function handleStatistics(): never {
  throw unsupported('the statistics of data streams');
}

const NAMED = '/_data_stream/{name}';

export const dataStreamRoutes: Route[] = [
  { api: 'indices.create_data_stream', paths: [`PUT ${NAMED}`], takesBody: true, handle: handleCreate },
  { api: 'indices.get_data_stream', paths: ['GET /_data_stream', `GET ${NAMED}`], handle: handleGet },
  { api: 'indices.delete_data_stream', paths: [`DELETE ${NAMED}`], handle: handleDelete },
  {
    api: 'indices.data_streams_stats',
    paths: ['GET /_data_stream/_stats', `GET ${NAMED}/_stats`],
    handle: handleStatistics,
  },
].map((route) => ({ ...route, when: DATA_STREAMS }));
