import { TASKS_HAVE_CANCELLED, TASKS_HAVE_HEADERS } from '../../dialects/traits/statistics.js';
import type { JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { matchesAnyWildcard } from '../../node/wildcard.js';
import type { RestRequest } from '../../rest/request.js';
import { type EraKeys, keysOfEra } from '../era-keys.js';
import { selectsNode } from '../nodes/selection.js';
import { nextTaskNumber, parseTaskId } from '../tasks.js';

export interface Task {
  number: number;
  type: 'transport' | 'direct';
  action: string;
  startTime: number;
  parentId?: string;
  opaqueId?: string;
  description?: string;
  status?: JsonObject;
  cancellable?: boolean;
}

export const TASK_FILTER_PARAMS = ['nodes', 'actions', 'parent_task_id'];

const ERA_KEYS: EraKeys = { headers: TASKS_HAVE_HEADERS, cancelled: TASKS_HAVE_CANCELLED };

export function taskId(node: Node, { number }: Task): string {
  return `${node.id}:${number}`;
}

export function taskJson(node: Node, task: Task): JsonObject {
  return keysOfEra(node.dialect, ERA_KEYS, {
    node: node.id,
    id: task.number,
    type: task.type,
    action: task.action,
    status: task.status,
    description: task.description,
    start_time_in_millis: task.startTime,
    running_time_in_nanos: 0,
    cancellable: task.cancellable ?? false,
    cancelled: false,
    parent_task_id: task.parentId,
    headers: { 'X-Opaque-Id': task.opaqueId },
  });
}

/** Requests are handled one at a time, so all that runs is the listing itself: on the coordinator and on the node. */
export function listRunningTasks(request: RestRequest, node: Node): Task[] {
  request.duration('timeout');
  const [actions, parentId] = [request.list('actions'), request.string('parent_task_id')];
  if (parentId) parseTaskId(parentId);
  const shared = {
    startTime: node.now(),
    opaqueId: request.headers.get('x-opaque-id'),
    description: request.boolean('detailed') ? '' : undefined,
  };
  const listing: Task = {
    ...shared,
    number: nextTaskNumber(node),
    type: 'transport',
    action: 'cluster:monitor/tasks/lists',
  };
  const onNode: Task = {
    ...shared,
    number: nextTaskNumber(node),
    type: 'direct',
    action: `${listing.action}[n]`,
    parentId: taskId(node, listing),
  };
  if (!selectsNode(node, request.list('nodes'))) return [];
  return [listing, onNode].filter(
    (task) =>
      (!actions?.length || matchesAnyWildcard(actions, task.action)) && (!parentId || task.parentId === parentId),
  );
}
