import { searchShards } from '../execute.js';
import { enterPipeline } from '../pipelines/run.js';
import { URL_QUERY_PARAMS } from '../queries/parse.js';
import { queryOf } from '../request/query-body.js';
import { SCOPE_PARAMS, scopeOf, terminateAfterParam, typesOf } from '../request/search-request.js';
import { parseSearchSource } from '../request/search-source.js';
import { scopedRoutes } from './search.js';

export const countRoutes = scopedRoutes('_count', {
  api: 'count',
  params: [...SCOPE_PARAMS, ...URL_QUERY_PARAMS, 'min_score', 'terminate_after'],
  handle(request, node) {
    const source = {
      ...parseSearchSource({ size: 0 }, node),
      query: queryOf(request, node),
      minScore: request.number('min_score'),
      terminateAfter: terminateAfterParam(request),
    };
    const types = typesOf(request, node, 'Specifying types in count requests is deprecated.');
    const piped = enterPipeline(node, { ...scopeOf(request), types, source });
    const { results, outcomes, terminatedEarly } = searchShards(node, piped.request);
    const count = results.reduce((sum, { total }) => sum + total, 0);
    return { body: { terminated_early: terminatedEarly, count, _shards: outcomes.toJson() } };
  },
});
