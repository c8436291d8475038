import { aliasesTable } from './aliases.js';
import { healthTable, pendingTasksTable, tasksTable } from './cluster.js';
import { countTable } from './count.js';
import { indicesTable } from './indices.js';
import {
  allocationTable,
  clusterManagerTable,
  fielddataTable,
  masterTable,
  nodeAttributesTable,
  pluginsTable,
  threadPoolTable,
} from './node-details.js';
import { nodesTable } from './nodes.js';
import { recoveryTable } from './recovery.js';
import { segmentReplicationTable } from './segment-replication.js';
import { segmentsTable } from './segments.js';
import { shardsTable } from './shards.js';
import { repositoriesTable, snapshotsTable } from './snapshots.js';
import type { CatTable } from './table.js';
import { templatesTable } from './templates.js';

/** In the order in which `GET /_cat` lists them. */
export const CAT_TABLES: readonly CatTable[] = [
  allocationTable,
  segmentReplicationTable,
  shardsTable,
  masterTable,
  clusterManagerTable,
  nodesTable,
  tasksTable,
  indicesTable,
  segmentsTable,
  countTable,
  recoveryTable,
  healthTable,
  pendingTasksTable,
  aliasesTable,
  threadPoolTable,
  pluginsTable,
  fielddataTable,
  nodeAttributesTable,
  repositoriesTable,
  snapshotsTable,
  templatesTable,
];
