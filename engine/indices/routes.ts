import type { Route } from '../rest/route.js';

export const indicesRoutes: Route[] = [];
