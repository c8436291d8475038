import { API_IS_PARTIAL } from '../dialects/traits/rest.js';
import { unsupported } from '../errors.js';
import type { Route } from '../rest/route.js';

/** The APIs whose answers the engine can give as the oldest era did. */
const OLDEST_ERA_APIS = ['indices.create', 'index'];

/** In the oldest era, any other of these routes says that it is unsupported, and gives no answer of a later era. */
export function limitedInOldestEra(routes: Route[]): Route[] {
  return routes.map((route) => ({
    ...route,
    handle(request, node) {
      if (node.dialect.get(API_IS_PARTIAL) && !OLDEST_ERA_APIS.includes(route.api)) {
        throw unsupported(`${route.api} in this release`);
      }
      return route.handle(request, node);
    },
  }));
}
