import { analysisRoutes } from '../analysis/routes.js';
import { clusterRoutes } from '../cluster/routes.js';
import { documentsRoutes } from '../documents/routes.js';
import { indicesRoutes } from '../indices/routes.js';
import { ingestRoutes } from '../ingest/routes.js';
import { mappingRoutes } from '../mapping/routes.js';
import { scriptingRoutes } from '../scripting/routes.js';
import { searchRoutes } from '../search/routes.js';
import type { Route } from './route.js';

export const ROUTES: readonly Route[] = [
  ...analysisRoutes,
  ...clusterRoutes,
  ...documentsRoutes,
  ...indicesRoutes,
  ...ingestRoutes,
  ...mappingRoutes,
  ...scriptingRoutes,
  ...searchRoutes,
];
