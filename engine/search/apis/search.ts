import { SEARCH_REFUSES_TRAILING_CONTENT } from '../../dialects/traits/errors.js';
import { TYPED_SEARCH_PATHS } from '../../dialects/traits/search.js';
import type { Route } from '../../rest/route.js';
import { executeSearch } from '../execute.js';
import { SEARCH_PARAMS, searchRequestOf, withUrlParams } from '../request/search-request.js';
import { parseSearchSource } from '../request/search-source.js';

/** The routes of an API that ends in `suffix`: for all indices, for some, and in the eras with types for some types. */
export function scopedRoutes(suffix: string, route: Omit<Route, 'paths'>): Route[] {
  return [
    { ...route, takesBody: true, paths: [`GET|POST /${suffix}`, `GET|POST /{index}/${suffix}`] },
    { ...route, takesBody: true, paths: [`GET|POST /{index}/{type}/${suffix}`], when: TYPED_SEARCH_PATHS },
  ];
}

export const searchApiRoutes = scopedRoutes('_search', {
  api: 'search',
  params: SEARCH_PARAMS,
  handle(request, node) {
    const source = withUrlParams(
      parseSearchSource(
        request.optionalBody({ isWhole: node.dialect.get(SEARCH_REFUSES_TRAILING_CONTENT) }) ?? {},
        node,
      ),
      request,
      node,
    );
    return { body: executeSearch(node, searchRequestOf(request, node, source)) };
  },
});
