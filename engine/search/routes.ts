import type { Route } from '../rest/route.js';
import { countRoutes } from './apis/count.js';
import { explainRoutes } from './apis/explain.js';
import { fieldStatsRoute } from './apis/field-stats.js';
import { multiSearchRoutes } from './apis/multi-search.js';
import { pointInTimeRoutes } from './apis/point-in-time.js';
import { rankEvalRoute } from './apis/rank-eval.js';
import { clearScrollRoute, scrollRoute } from './apis/scroll.js';
import { searchShardsRoute } from './apis/search-shards.js';
import { searchTemplateRoutes } from './apis/search-template.js';
import { searchApiRoutes } from './apis/search.js';
import { suggestRoute } from './apis/suggest.js';
import { termsEnumRoute } from './apis/terms-enum.js';
import { validateQueryRoutes } from './apis/validate-query.js';
import { searchPipelineRoutes } from './pipelines/routes.js';

export const searchRoutes: Route[] = [
  ...searchApiRoutes,
  ...countRoutes,
  ...explainRoutes,
  ...multiSearchRoutes,
  ...searchTemplateRoutes,
  ...validateQueryRoutes,
  ...pointInTimeRoutes,
  ...searchPipelineRoutes,
  scrollRoute,
  clearScrollRoute,
  searchShardsRoute,
  rankEvalRoute,
  suggestRoute,
  fieldStatsRoute,
  termsEnumRoute,
];
