import { STANDALONE_SEARCH_ENDPOINTS } from '../../dialects/traits/search.js';
import type { JsonObject } from '../../json/value.js';
import type { Route } from '../../rest/route.js';
import { executeSearch } from '../execute.js';
import { SCOPE_PARAMS, scopeOf } from '../request/search-request.js';
import { parseSearchSource } from '../request/search-source.js';

export const suggestRoute: Route = {
  api: 'suggest',
  paths: ['GET|POST /_suggest', 'GET|POST /{index}/_suggest'],
  params: SCOPE_PARAMS,
  takesBody: true,
  when: STANDALONE_SEARCH_ENDPOINTS,
  handle(request, node) {
    const start = `${request.method} ${request.params.has('index') ? '/{index}' : ''}`;
    node.deprecate(`[${start}/_suggest] is deprecated! Use [${start}/_search] instead.`);
    const source = parseSearchSource({ suggest: request.body() }, node);
    const { _shards, suggest } = executeSearch(node, { ...scopeOf(request), source });
    return { body: { _shards, ...(suggest as JsonObject) } };
  },
};
