import { jsonFloat } from '../../java/numbers.js';
import type { JsonObject } from '../../json/value.js';
import type { Job } from './job.js';

const COUNTS = ['total', 'updated', 'created', 'deleted', 'batches', 'version_conflicts', 'noops'] as const;

/** How far a job, or one slice of it, has come. */
export type Progress = Record<(typeof COUNTS)[number] | 'throttled_millis', number>;

export function noProgress(): Progress {
  return {
    total: 0,
    updated: 0,
    created: 0,
    deleted: 0,
    batches: 0,
    version_conflicts: 0,
    noops: 0,
    throttled_millis: 0,
  };
}

function sumOf(slices: readonly Progress[]): Progress {
  const sum = noProgress();
  for (const slice of slices) for (const key of [...COUNTS, 'throttled_millis'] as const) sum[key] += slice[key];
  return sum;
}

function progressToJson(progress: Progress, rate: number, omitted: Job['omittedCounts']): JsonObject {
  const counts = COUNTS.filter((key) => !(omitted as readonly string[]).includes(key));
  return {
    ...Object.fromEntries(counts.map((key) => [key, progress[key]])),
    retries: { bulk: 0, search: 0 },
    throttled_millis: Math.floor(progress.throttled_millis),
    requests_per_second: jsonFloat(rate === Infinity ? -1 : rate),
    throttled_until_millis: 0,
  };
}

/** The status of a job: the sum of its slices, and each of them if there are several. */
export function statusToJson(slices: readonly Progress[], rate: number, omitted: Job['omittedCounts']): JsonObject {
  const each = slices.map((slice, id) => ({ slice_id: id, ...progressToJson(slice, rate / slices.length, omitted) }));
  return { ...progressToJson(sumOf(slices), rate, omitted), slices: slices.length > 1 ? each : undefined };
}
