import type { Route } from '../rest/route.js';
import { allocationExplainRoute } from './allocation/explain.js';
import { rerouteRoute } from './allocation/reroute.js';
import { listRoutes } from './cat/list.js';
import { catRoutes } from './cat/routes.js';
import { danglingIndexRoutes } from './dangling-indices.js';
import { healthRoute, pendingTasksRoute } from './health.js';
import { infoRoute } from './info.js';
import { nodesRoutes } from './nodes/routes.js';
import { settingsRoutes } from './settings/routes.js';
import { snapshotRoutes } from './snapshots/routes.js';
import { stateRoute } from './state/cluster-state.js';
import { clusterStatsRoutes } from './stats/cluster-stats.js';
import { indexStatsRoute } from './stats/index-stats.js';
import { recoveryRoute } from './stats/recovery.js';
import { segmentsRoute } from './stats/segments.js';
import { shardStoresRoute } from './stats/shard-stores.js';
import { upgradeRoutes } from './stats/upgrade.js';
import { tasksRoutes } from './tasks/routes.js';
import { votingExclusionRoutes } from './voting-exclusions.js';

export const clusterRoutes: readonly Route[] = [
  infoRoute,
  healthRoute,
  pendingTasksRoute,
  allocationExplainRoute,
  rerouteRoute,
  stateRoute,
  ...clusterStatsRoutes,
  indexStatsRoute,
  recoveryRoute,
  segmentsRoute,
  shardStoresRoute,
  ...upgradeRoutes,
  ...settingsRoutes,
  ...nodesRoutes,
  ...tasksRoutes,
  ...snapshotRoutes,
  ...votingExclusionRoutes,
  ...danglingIndexRoutes,
  ...catRoutes,
  ...listRoutes,
];
