import type { Route } from '../rest/route.js';

export const scriptingRoutes: Route[] = [];
