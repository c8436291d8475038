import type { Route } from '../rest/route.js';
import { infoRoute } from './info.js';

export const clusterRoutes: readonly Route[] = [infoRoute];
