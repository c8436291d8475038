import { type SideCounts, searchPipelinesSlot } from '../../cluster/search-pipelines.js';
import { HAS_SEARCH_PIPELINES } from '../../dialects/traits/opensearch.js';
import { parseError, resourceNotFound } from '../../errors.js';
import { newObject } from '../../json/value.js';
import { matchesAnyWildcard, matchesWildcard } from '../../node/wildcard.js';
import type { Route } from '../../rest/route.js';
import { type PipelineStep, parseSearchPipeline } from './parse.js';

function noRuns(steps: readonly PipelineStep<unknown>[]): SideCounts {
  return { count: 0, failed: 0, processors: steps.map(({ type, tag }) => ({ type, tag, count: 0, failed: 0 })) };
}

const routes: Route[] = [
  {
    api: 'search_pipeline.put',
    paths: ['PUT /_search/pipeline/{id}'],
    params: ['master_timeout', 'timeout'],
    takesBody: true,
    handle(request, node) {
      const [id, definition] = [request.part('id'), request.optionalBody()];
      if (!definition) throw parseError('request body or source parameter is required');
      const steps = parseSearchPipeline(id, definition, node);
      const stored = { definition, request: noRuns(steps.request), response: noRuns(steps.response) };
      node.state(searchPipelinesSlot).set(id, stored);
      return { body: { acknowledged: true } };
    },
  },
  {
    api: 'search_pipeline.get',
    paths: ['GET /_search/pipeline', 'GET /_search/pipeline/{id}'],
    params: ['master_timeout'],
    handle(request, node) {
      const patterns = request.list('id') ?? ['*'];
      const found = [...node.state(searchPipelinesSlot)].filter(([id]) => matchesAnyWildcard(patterns, id));
      return {
        status: found.length > 0 ? 200 : 404,
        body: newObject(found.map(([id, { definition }]) => [id, definition])),
      };
    },
  },
  {
    api: 'search_pipeline.delete',
    paths: ['DELETE /_search/pipeline/{id}'],
    params: ['master_timeout', 'timeout'],
    handle(request, node) {
      const [pattern, pipelines] = [request.part('id'), node.state(searchPipelinesSlot)];
      const doomed = [...pipelines.keys()].filter((id) => matchesWildcard(pattern, id));
      if (doomed.length === 0 && pattern !== '*') throw resourceNotFound(`pipeline [${pattern}] is missing`);
      for (const id of doomed) pipelines.delete(id);
      return { body: { acknowledged: true } };
    },
  },
];

export const searchPipelineRoutes: Route[] = routes.map((route) => ({ ...route, when: HAS_SEARCH_PIPELINES }));
