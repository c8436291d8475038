import type { Route } from '../rest/route.js';
import { executeRoute } from './execute-route.js';
import { storedScriptRoutes } from './stored-script-routes.js';

export const scriptingRoutes: Route[] = [executeRoute, ...storedScriptRoutes];
