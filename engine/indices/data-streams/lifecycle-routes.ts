import type { Trait } from '../../dialects/trait.js';
import {
  HAS_FAILURE_STORE,
  HAS_STREAM_LIFECYCLE,
  HAS_STREAM_LIFECYCLE_STATS,
  REPORTS_EFFECTIVE_RETENTION,
} from '../../dialects/traits/data-streams.js';
import { validationFailed } from '../../errors.js';
import { type JsonObject, newObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { formatDuration } from '../../node/units.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse, Route } from '../../rest/route.js';
import type { Index } from '../../store/index.js';
import { checkBlocks } from '../blocks.js';
import { EXPAND_OPEN, INDICES_OPTIONS_PARAMS } from '../indices-options.js';
import { requestedIndices } from '../resolve.js';
import { BY_STREAM_LIFECYCLE, managerOf } from './describe.js';
import { effectiveLifecycleJson, parseLifecycle, parseStreamOptions, streamOptionsJson } from './lifecycle.js';
import { requestedStreams } from './requested.js';
import { type DataStream, backingIndices, dataStreamOf, streamWrittenTo, streamsMatching } from './store.js';

const CHANGING = ['timeout', 'master_timeout', 'expand_wildcards'];
const READING = ['master_timeout', 'local', 'expand_wildcards'];

/** The three routes of a part of a stream: its lifecycle or its options. */
function routesOfPart(
  api: string,
  endpoint: string,
  when: Trait<boolean>,
  part: {
    parse(body: JsonObject, node: Node): Partial<DataStream>;
    none: Partial<DataStream>;
    show(stream: DataStream, node: Node, withDefaults: boolean): JsonObject;
    beside?(node: Node): JsonObject;
  },
): Route[] {
  const path = `/_data_stream/{name}/${endpoint}`;
  function change(request: RestRequest, node: Node, changes: Partial<DataStream>): RestResponse {
    checkBlocks(node, [], 'metadata_write');
    for (const stream of requestedStreams(request, node)) Object.assign(stream, changes);
    return { body: { acknowledged: true } };
  }
  function get(request: RestRequest, node: Node): RestResponse {
    const withDefaults = request.boolean('include_defaults') ?? false;
    const streams = requestedStreams(request, node).map((stream) => ({
      name: stream.name,
      ...part.show(stream, node, withDefaults),
    }));
    return { body: { ...part.beside?.(node), data_streams: streams } };
  }
  return [
    {
      api: `indices.put_${api}`,
      paths: [`PUT ${path}`],
      params: CHANGING,
      takesBody: true,
      when,
      handle: (request, node) => change(request, node, part.parse(request.body(), node)),
    },
    { api: `indices.get_${api}`, paths: [`GET ${path}`], params: [...READING, 'include_defaults'], when, handle: get },
    {
      api: `indices.delete_${api}`,
      paths: [`DELETE ${path}`],
      params: CHANGING,
      when,
      handle: (request, node) => change(request, node, part.none),
    },
  ];
}

function explainIndex(node: Node, { name, settings, rollovers }: Index, withDefaults: boolean): JsonObject {
  const stream = dataStreamOf(node, name);
  if (!stream?.lifecycle || managerOf(settings, stream.lifecycle) !== BY_STREAM_LIFECYCLE)
    return { index: name, managed_by_lifecycle: false };
  const [created, rolled] = [settings.number('index.creation_date') ?? 0, rollovers.get(stream.name)?.time];
  const since = (time?: number): string | undefined =>
    time === undefined ? undefined : formatDuration(node.now() - time);
  return {
    index: name,
    managed_by_lifecycle: true,
    index_creation_date_millis: created,
    time_since_index_creation: since(created),
    rollover_date_millis: rolled,
    time_since_rollover: since(rolled),
    generation_time: streamWrittenTo(node, name) ? undefined : since(rolled ?? created),
    lifecycle: effectiveLifecycleJson(node, stream.lifecycle, { withDefaults }),
  };
}

function handleStatistics(_request: RestRequest, node: Node): RestResponse {
  const streams = streamsMatching(node, undefined, true).filter(
    ({ lifecycle }) => lifecycle && lifecycle.enabled !== false,
  );
  const figures = streams.map((stream) => ({
    name: stream.name,
    backing_indices_in_total: backingIndices(node, stream).filter(
      ({ settings }) => managerOf(settings, stream.lifecycle) === BY_STREAM_LIFECYCLE,
    ).length,
    backing_indices_in_error: 0,
  }));
  return { body: { data_stream_count: streams.length, data_streams: figures } };
}

export const streamLifecycleRoutes: Route[] = [
  ...routesOfPart('data_lifecycle', '_lifecycle', HAS_STREAM_LIFECYCLE, {
    parse: (body, node) => ({ lifecycle: parseLifecycle(body, node, 'put_data_stream_lifecycle_request') }),
    none: { lifecycle: undefined },
    show: ({ lifecycle }, node, withDefaults) => ({
      lifecycle: lifecycle && effectiveLifecycleJson(node, lifecycle, { withDefaults }),
    }),
    beside: (node) => (node.dialect.get(REPORTS_EFFECTIVE_RETENTION) ? { global_retention: {} } : {}),
  }),
  ...routesOfPart('data_stream_options', '_options', HAS_FAILURE_STORE, {
    parse(body, node) {
      const options = parseStreamOptions(body, node, 'put_data_stream_options_request');
      if (!options.failureStore) throw validationFailed('At least one option needs to be provided');
      return { options };
    },
    none: { options: undefined },
    show: ({ options }) => ({ options: options && streamOptionsJson(options) }),
  }),
  {
    api: 'indices.explain_data_lifecycle',
    paths: ['GET /{index}/_lifecycle/explain'],
    params: ['master_timeout', 'include_defaults', ...INDICES_OPTIONS_PARAMS],
    when: HAS_STREAM_LIFECYCLE,
    handle(request, node) {
      const withDefaults = request.boolean('include_defaults') ?? false;
      const indices = requestedIndices(request, node, EXPAND_OPEN);
      return {
        body: { indices: newObject(indices.map((index) => [index.name, explainIndex(node, index, withDefaults)])) },
      };
    },
  },
  {
    api: 'indices.get_data_lifecycle_stats',
    paths: ['GET /_lifecycle/stats'],
    params: ['master_timeout'],
    when: HAS_STREAM_LIFECYCLE_STATS,
    handle: handleStatistics,
  },
];
