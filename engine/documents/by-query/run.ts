import { recordFinishedTask } from '../../cluster/tasks.js';
import { TYPES_IN_REQUESTS } from '../../dialects/traits/documents.js';
import { type EngineError, asEngineError } from '../../errors.js';
import { refreshIndex } from '../../indices/refresh.js';
import { LENIENT_ALL, resolveIndices } from '../../indices/resolve.js';
import { type JsonObject, isObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import type { RestResponse } from '../../rest/route.js';
import { type ScannedDocument, scanDocuments } from '../../search/execute.js';
import type { Index } from '../../store/index.js';
import { attempt, failedIndexName, succeeded } from '../bulk/execute.js';
import { type Operation, validateOperations } from '../operations.js';
import type { Job } from './job.js';
import { type Progress, noProgress, statusToJson } from './progress.js';

const MAX_AUTOMATIC_SLICES = 20;
const CONFLICT = 409;

/** One run of a job. */
class JobRun {
  readonly failures: { operation: Operation; error: EngineError }[] = [];
  readonly slices: Progress[] = [];
  private readonly touched = new Set<Index>();

  constructor(
    private readonly node: Node,
    private readonly job: Job,
  ) {}

  execute(): void {
    const { node, job } = this;
    job.check?.();
    const count = this.sliceCount();
    // Every slice sees the index as it was before any of them wrote.
    const hitsOfSlices = Array.from({ length: count }, (_unused, id) => {
      const body = count > 1 ? { ...job.scan.body, slice: { id, max: count } } : job.scan.body;
      return scanDocuments(node, { ...job.scan, body, batchSize: job.batchSize, keepAlive: job.keepAlive });
    });
    const limit = Math.floor((job.maxDocs ?? Infinity) / count);
    for (const hits of hitsOfSlices) this.runSlice(hits, limit, job.requestsPerSecond / count);
    if (job.refresh) this.touched.forEach(refreshIndex);
  }

  private sliceCount(): number {
    if (this.job.slices !== 'auto') return this.job.slices;
    const indices = resolveIndices(this.node, this.job.scan.indices, LENIENT_ALL);
    return indices.length === 0 ? 1 : Math.min(MAX_AUTOMATIC_SLICES, ...indices.map((index) => index.shards.length));
  }

  /** A failure ends the slice, once its batch is through. */
  private runSlice(hits: ScannedDocument[], limit: number, rate: number): void {
    const progress = { ...noProgress(), total: Math.min(hits.length, limit) };
    this.slices.push(progress);
    const { batchSize } = this.job;
    const earlierFailures = this.failures.length;
    const room = (): number => limit - progress.created - progress.updated - progress.deleted;
    for (let from = 0; from < hits.length && room() > 0; from += batchSize) {
      const batch = hits.slice(from, from + Math.min(batchSize, room()));
      const operations = batch.flatMap((hit) => this.job.operationFor(hit) ?? []);
      validateOperations(this.node, operations);
      progress.batches++;
      progress.noops += batch.length - operations.length;
      for (const operation of operations) this.write(operation, progress);
      if (this.failures.length > earlierFailures) return;
      // The pause that throttling asks for is reported, and not taken.
      if (room() > 0) progress.throttled_millis += (1000 * operations.length) / rate;
    }
  }

  private write(operation: Operation, progress: Progress): void {
    const result = attempt(this.node, { ...operation, waitFor: this.job.waitFor });
    if (succeeded(result)) {
      if (result.written) this.touched.add(result.written.index);
      if (operation.action === 'delete') progress.deleted++;
      else progress[result.outcome === 'created' ? 'created' : 'updated']++;
      return;
    }
    if (result.status === CONFLICT) progress.version_conflicts++;
    if (result.status !== CONFLICT || this.job.abortsOnConflict) this.failures.push({ operation, error: result });
  }
}

/** A job whose request names one slice says which. */
function statusOf(job: Job, run: JobRun, omitted: Job['omittedCounts']): JsonObject {
  const { slice } = job.scan.body;
  return {
    slice_id: isObject(slice) ? Number(slice.id) : undefined,
    ...statusToJson(run.slices, job.requestsPerSecond, omitted),
  };
}

function responseOf(node: Node, job: Job, run: JobRun, took: number, omitted: Job['omittedCounts']): JsonObject {
  const failures = run.failures.map(({ operation, error }) => ({
    index: failedIndexName(node, operation),
    type: node.dialect.get(TYPES_IN_REQUESTS) ? operation.type : undefined,
    id: operation.id,
    cause: error.toJson(),
    status: error.status,
  }));
  return { took, timed_out: false, ...statusOf(job, run, omitted), failures };
}

/** A job in the background is done by the time that its task id is given out. */
function runAsTask(node: Node, job: Job, run: JobRun): RestResponse {
  const took = node.clock.stopwatch();
  let error: EngineError | undefined;
  try {
    run.execute();
  } catch (thrown) {
    error = asEngineError(thrown);
  }
  const response = error ? undefined : responseOf(node, job, run, took(), []);
  const status = statusOf(job, run, []);
  const task = recordFinishedTask(node, { action: job.action, description: job.description, status, response, error });
  return { body: { task } };
}

export function runJob(node: Node, job: Job): RestResponse {
  const run = new JobRun(node, job);
  if (job.inBackground) return runAsTask(node, job, run);
  const took = node.clock.stopwatch();
  run.execute();
  return {
    status: run.failures.reduce((worst, { error }) => Math.max(worst, error.status), 200),
    body: responseOf(node, job, run, took(), job.omittedCounts),
  };
}
