import { API_IS_PARTIAL } from '../dialects/traits/rest.js';
import { unsupported } from '../errors.js';
import type { JsonObject } from '../json/value.js';
import type { Route } from '../rest/route.js';

/** The APIs whose answers the engine can give as the oldest era did. Each of those answers began with `ok`. */
const OLDEST_ERA_APIS = ['indices.create', 'indices.delete', 'indices.refresh', 'index'];

/** In the oldest era, any other of these routes says that it is unsupported, and gives no answer of a later era. */
export function limitedInOldestEra(routes: Route[]): Route[] {
  return routes.map((route) => ({
    ...route,
    handle(request, node) {
      if (!node.dialect.get(API_IS_PARTIAL)) return route.handle(request, node);
      if (!OLDEST_ERA_APIS.includes(route.api)) throw unsupported(`${route.api} in this release`);
      const response = route.handle(request, node);
      return { ...response, body: { ok: true, ...(response.body as JsonObject) } };
    },
  }));
}
