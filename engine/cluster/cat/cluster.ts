import { CAT_TASKS_HAS_X_OPAQUE_ID } from '../../dialects/traits/cat.js';
import { CLUSTER_MANAGER, HEALTH_COUNTS_UNASSIGNED_PRIMARIES } from '../../dialects/traits/cluster.js';
import { HOST, TRANSPORT_PORT } from '../../node/identity.js';
import { allCopies } from '../allocation/shard-copies.js';
import { healthOf } from '../health.js';
import { percentText } from '../readable.js';
import { TASK_FILTER_PARAMS, listRunningTasks, taskId } from '../tasks/running.js';
import {
  CLOCK_COLUMNS,
  type CatTable,
  STATE_PARAMS,
  clockCells,
  figure,
  hidden,
  only,
  text,
  timeOfDay,
} from './table.js';

export const healthTable: CatTable = {
  name: 'health',
  params: [],
  columns: [
    ...CLOCK_COLUMNS,
    text('cluster cl', 'cluster name'),
    text('status st', 'health status'),
    figure('node.total nt nodeTotal', 'nodes'),
    figure('node.data nd nodeData', 'data nodes'),
    ...only(CLUSTER_MANAGER, figure('discovered_cluster_manager dcm dm discovered_master', 'whether it has a manager')),
    figure('shards t sh shards.total shardsTotal', 'active shards'),
    figure('pri p shards.primary shardsPrimary', 'active primary shards'),
    figure('relo r shards.relocating shardsRelocating', 'relocating shards'),
    figure('init i shards.initializing shardsInitializing', 'initializing shards'),
    figure('unassign u shards.unassigned shardsUnassigned', 'unassigned shards'),
    ...only(
      HEALTH_COUNTS_UNASSIGNED_PRIMARIES,
      figure('unassign.pri up shards.unassigned.primary shardsUnassignedPrimary', 'unassigned primary shards'),
    ),
    figure('pending_tasks pt pendingTasks', 'pending tasks'),
    figure('max_task_wait_time mtwt maxTaskWaitTime', 'longest wait of a pending task'),
    figure('active_shards_percent asp activeShardsPercent', 'share of shards that are active'),
  ],
  rows(_request, node) {
    const { status, active, unassigned, unassignedPrimaries, activePercent } = healthOf(allCopies(node));
    const shards = {
      discovered_cluster_manager: true,
      shards: active,
      pri: active,
      relo: 0,
      init: 0,
      unassign: unassigned,
      'unassign.pri': unassignedPrimaries,
      active_shards_percent: percentText(activePercent),
    };
    const tasks = { pending_tasks: 0, max_task_wait_time: '-' };
    return [
      { ...clockCells(node), cluster: node.clusterName, status, 'node.total': 1, 'node.data': 1, ...shards, ...tasks },
    ];
  },
};

export const pendingTasksTable: CatTable = {
  name: 'pending_tasks',
  params: STATE_PARAMS,
  columns: [
    figure('insertOrder o', 'place in the queue'),
    figure('timeInQueue t', 'time in the queue'),
    text('priority p', 'task priority'),
    text('source s', 'task source'),
  ],
  // Every change is applied before its request is answered.
  rows: () => [],
};

export const tasksTable: CatTable = {
  name: 'tasks',
  params: [...TASK_FILTER_PARAMS, 'detailed', 'wait_for_completion', 'timeout'],
  columns: [
    ...hidden(text('id', 'number of the task on its node')),
    text('action ac', 'task action'),
    text('task_id ti', 'task id'),
    text('parent_task_id pti', 'parent task id'),
    text('type ty', 'task type'),
    text('start_time start', 'start in milliseconds'),
    text('timestamp ts hms hhmmss', 'start in HH:MM:SS'),
    ...hidden(text('running_time_ns time', 'running time in nanoseconds')),
    text('running_time time', 'running time'),
    ...hidden(text('node_id ni', 'node id')),
    text('ip i', 'ip address'),
    ...hidden(text('port po', 'transport port')),
    text('node n', 'node name'),
    ...hidden(
      text('version v', 'server version'),
      ...only(CAT_TASKS_HAS_X_OPAQUE_ID, text('x_opaque_id x', 'its X-Opaque-Id header')),
    ),
  ],
  extraColumns: (request) => (request.boolean('detailed') ? [text('description desc', 'task description')] : []),
  rows: (request, node) =>
    listRunningTasks(request, node).map((task) => ({
      id: task.number,
      action: task.action,
      task_id: taskId(node, task),
      parent_task_id: task.parentId ?? '-',
      type: task.type,
      start_time: task.startTime,
      timestamp: timeOfDay(task.startTime),
      running_time_ns: 0,
      running_time: { millis: 0 },
      node_id: node.id.slice(0, 4),
      ip: HOST,
      port: TRANSPORT_PORT,
      node: node.name,
      version: node.dialect.version,
      x_opaque_id: task.opaqueId ?? '-',
      description: task.description,
    })),
};
