import type { Route } from '../rest/route.js';
import { countRoutes } from './apis/count.js';
import { clearScrollRoute, scrollRoute } from './apis/scroll.js';
import { searchApiRoutes } from './apis/search.js';

export const searchRoutes: Route[] = [...searchApiRoutes, ...countRoutes, scrollRoute, clearScrollRoute];
