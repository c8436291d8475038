import { PROFILES_READABLE_TIME } from '../../dialects/traits/search.js';
import type { JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { fromOutside } from '../../node/outside.js';

interface Timing {
  nanos: number;
  count: number;
}

/** Runs one step again, to time it. */
export function timed(step: () => unknown): number {
  const started = process.hrtime.bigint();
  step();
  return Number(process.hrtime.bigint() - started);
}

export function timeJson(node: Node, nanos: number): JsonObject {
  const time = node.dialect.get(PROFILES_READABLE_TIME) ? `${(nanos / 1e6).toPrecision(10)}ms` : undefined;
  return { time, time_in_nanos: fromOutside(nanos) };
}

/** The time of a query, by step. The steps that the engine does not take apart count nothing. */
export function breakdownJson(node: Node, steps: readonly string[], timings: Record<string, Timing>): JsonObject {
  const breakdown = steps.flatMap((step) => [
    [step, timings[step]?.nanos ?? 0],
    [`${step}_count`, timings[step]?.count ?? 0],
  ]);
  const total = Object.values(timings).reduce((sum, { nanos }) => sum + nanos, 0);
  return { ...timeJson(node, total), breakdown: Object.fromEntries(breakdown) as JsonObject };
}
