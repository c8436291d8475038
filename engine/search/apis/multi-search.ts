import { MSEARCH_TOOK } from '../../dialects/traits/search.js';
import { asEngineError } from '../../errors.js';
import { INDICES_OPTIONS_PARAMS } from '../../indices/resolve.js';
import { located } from '../../json/cursor.js';
import type { JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { errorResponse } from '../../rest/error-response.js';
import { executeSearch } from '../execute.js';
import { multiSearchLines } from '../request/multi-search-lines.js';
import { STYLE_PARAMS, validateSearch } from '../request/search-request.js';
import { parseSearchSource } from '../request/search-source.js';
import { scopedRoutes } from './search.js';

export const MULTI_SEARCH_PARAMS = [
  ...[...INDICES_OPTIONS_PARAMS, ...STYLE_PARAMS],
  ...['routing', 'search_type', 'max_concurrent_searches', 'ccs_minimize_roundtrips'],
];

/** Runs each search on its own: one that fails leaves its error in its place. */
export function multiSearchResponse(
  node: Node,
  searches: readonly (() => JsonObject)[],
  withStatus: boolean,
): JsonObject {
  const took = node.clock.stopwatch();
  const responses = searches.map((search) => {
    try {
      return { ...search(), status: withStatus ? 200 : undefined };
    } catch (error) {
      const { body, status } = errorResponse(asEngineError(error), node.dialect, false);
      return { ...(body as JsonObject), status: withStatus ? status : undefined };
    }
  });
  return { took: node.dialect.get(MSEARCH_TOOK) ? took() : undefined, responses };
}

export const multiSearchRoutes = scopedRoutes('_msearch', {
  api: 'msearch',
  params: [...MULTI_SEARCH_PARAMS, 'pre_filter_shard_size', 'max_concurrent_shard_requests'],
  handle(request, node) {
    const lines = multiSearchLines(request, node, 'Specifying types in multi search requests is deprecated.');
    const searches = lines.map(([header, body]) => {
      const search = { ...header, source: located(body, () => parseSearchSource(body, node)) };
      validateSearch(search, node);
      return () => executeSearch(node, search);
    });
    return { body: multiSearchResponse(node, searches, true) };
  },
});
