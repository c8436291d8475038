import { type EngineError, resourceNotFound, illegalArgument } from '../errors.js';
import type { JsonObject } from '../json/value.js';
import type { Node } from '../node/node.js';

/** Work that was asked for with `wait_for_completion=false`. The engine has done it by the time that it answers. */
export interface FinishedTask {
  /** Such as `indices:data/write/reindex`. */
  action: string;
  description: string;
  status?: JsonObject;
  response?: JsonObject;
  error?: EngineError;
}

export interface TaskId {
  nodeId: string;
  number: number;
}

interface TaskLog {
  lastNumber: number;
  finished: Map<number, FinishedTask & { startTime: number }>;
}

export function taskLog(): TaskLog {
  return { lastNumber: 0, finished: new Map() };
}

export function nextTaskNumber(node: Node): number {
  return ++node.state(taskLog).lastNumber;
}

/** Keeps the result for `GET /_tasks/{id}`, and gives that id. */
export function recordFinishedTask(node: Node, task: FinishedTask): string {
  const number = nextTaskNumber(node);
  node.state(taskLog).finished.set(number, { ...task, startTime: node.now() });
  return `${node.id}:${number}`;
}

export function parseTaskId(text: string): TaskId {
  const [, nodeId, number] = /^([^:]+):(-?\d+)$/.exec(text) ?? [];
  if (nodeId === undefined) throw illegalArgument(`malformed task id ${text}`);
  return { nodeId, number: Number(number) };
}

/** The answer to cancelling or rethrottling one task: none is ever running between two requests. */
export function noRunningTask(node: Node, id: string, problem = 'is missing'): JsonObject {
  const { nodeId } = parseTaskId(id);
  const cause =
    nodeId === node.id
      ? resourceNotFound(`task [${id}] ${problem}`).toJson()
      : { type: 'no_such_node_exception', reason: `No such node [${nodeId}]`, node_id: nodeId };
  const failure = {
    type: 'failed_node_exception',
    reason: `Failed node [${nodeId}]`,
    node_id: nodeId,
    caused_by: cause,
  };
  return { node_failures: [failure], nodes: {} };
}
