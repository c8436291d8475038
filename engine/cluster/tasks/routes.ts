import { TASK_GROUPINGS, UNCANCELLABLE_TASK } from '../../dialects/traits/cluster.js';
import { EngineError, illegalArgument, resourceNotFound } from '../../errors.js';
import { type Json, type JsonObject, newObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import type { Route } from '../../rest/route.js';
import { nodeHeading } from '../nodes/description.js';
import { humanized } from '../readable.js';
import { noRunningTask, parseTaskId, taskLog } from '../tasks.js';
import { TASK_FILTER_PARAMS, type Task, listRunningTasks, taskId, taskJson } from './running.js';

function withChildren(node: Node, task: Task, tasks: Task[]): JsonObject {
  const children = tasks.filter(({ parentId }) => parentId === taskId(node, task));
  return {
    ...taskJson(node, task),
    children: children.length > 0 ? children.map((child) => withChildren(node, child, tasks)) : undefined,
  };
}

function grouped(node: Node, tasks: Task[], groupBy: string): JsonObject {
  const byId = (some: Task[], print: (task: Task) => Json): JsonObject =>
    newObject(some.map((task) => [taskId(node, task), print(task)]));
  const choices = node.dialect.get(TASK_GROUPINGS);
  if (!choices.includes(groupBy)) {
    const listed = `[${choices.slice(0, -1).join('], [')}] or [${choices[choices.length - 1]}]`;
    throw illegalArgument(`[group_by] must be one of ${listed} but was [${groupBy}]`);
  }
  if (groupBy === 'none') return { tasks: tasks.map((task) => taskJson(node, task)) };
  if (groupBy === 'parents') {
    const roots = tasks.filter(({ parentId }) => !tasks.some((task) => taskId(node, task) === parentId));
    return { tasks: byId(roots, (task) => withChildren(node, task, tasks)) };
  }

  return {
    nodes:
      tasks.length > 0
        ? { [node.id]: { ...nodeHeading(node), tasks: byId(tasks, (task) => taskJson(node, task)) } }
        : {},
  };
}

function finishedTask(node: Node, id: string): JsonObject {
  const { nodeId, number } = parseTaskId(id);
  const unknown = resourceNotFound(`task [${id}] isn't running and hasn't stored its results`);
  if (nodeId !== node.id) {
    const reason = `task [${id}] belongs to the node [${nodeId}] which isn't part of the cluster and there is no record of the task`;
    throw new EngineError(404, unknown.type, reason, { causedBy: unknown, rootCauses: [unknown] });
  }
  const task = node.state(taskLog).finished.get(number);
  if (!task) throw unknown;
  const described = taskJson(node, { ...task, number, type: 'transport', cancellable: true });
  return { completed: true, task: described, error: task.error?.toJson(), response: task.response };
}

export const tasksRoutes: readonly Route[] = [
  {
    api: 'tasks.list',
    paths: ['GET /_tasks'],
    params: [...TASK_FILTER_PARAMS, 'detailed', 'wait_for_completion', 'group_by', 'timeout'],
    handle(request, node) {
      request.boolean('wait_for_completion');
      return {
        body: humanized(request, grouped(node, listRunningTasks(request, node), request.string('group_by') ?? 'nodes')),
      };
    },
  },
  {
    api: 'tasks.get',
    paths: ['GET /_tasks/{task_id}'],
    params: ['wait_for_completion', 'timeout'],
    handle(request, node) {
      request.boolean('wait_for_completion');
      request.duration('timeout');
      return { body: humanized(request, finishedTask(node, request.part('task_id'))) };
    },
  },
  {
    api: 'tasks.cancel',
    paths: ['POST /_tasks/_cancel', 'POST /_tasks/{task_id}/_cancel'],
    params: [...TASK_FILTER_PARAMS, 'group_by', 'wait_for_completion'],
    handle(request, node) {
      const [id, parentId] = [request.string('task_id'), request.string('parent_task_id')];
      request.boolean('wait_for_completion');
      if (parentId) parseTaskId(parentId);
      return {
        body:
          id === undefined
            ? grouped(node, [], request.string('group_by') ?? 'nodes')
            : noRunningTask(node, id, node.dialect.get(UNCANCELLABLE_TASK)),
      };
    },
  },
];
