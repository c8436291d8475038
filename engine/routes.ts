import { clusterRoutes } from './cluster/routes.js';
import { documentsRoutes } from './documents/routes.js';
import { analysisRoutes } from './indices/analyze/routes.js';
import { mappingRoutes } from './indices/mappings/routes.js';
import { indicesRoutes } from './indices/routes.js';
import { ingestRoutes } from './ingest/routes.js';
import type { Route } from './rest/route.js';
import { scriptingRoutes } from './scripting/routes.js';
import { executeRoute } from './search/apis/painless-execute.js';
import { searchRoutes } from './search/routes.js';
import { termVectorsRoutes } from './termvectors/routes.js';

export const ROUTES: readonly Route[] = [
  ...analysisRoutes,
  ...termVectorsRoutes,
  ...clusterRoutes,
  ...documentsRoutes,
  ...indicesRoutes,
  ...ingestRoutes,
  ...mappingRoutes,
  executeRoute,
  ...scriptingRoutes,
  ...searchRoutes,
];
