import type { Route } from '../rest/route.js';
import { catalogueRoutes } from './catalogue-routes.js';
import { storedScriptRoutes } from './stored-script-routes.js';

export const scriptingRoutes: Route[] = [...catalogueRoutes, ...storedScriptRoutes];
