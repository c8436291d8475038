import type { Route } from '../rest/route.js';

export const clusterRoutes: Route[] = [];
