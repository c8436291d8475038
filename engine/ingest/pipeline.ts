import type { JsonObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import type { EditDates } from '../rest/edit-dates.js';
import { javaError } from '../scripting/values/java-error.js';
import type { IngestDocument } from './document.js';
import { ProcessorFailure } from './failure.js';
import type { Step, Tracer } from './processor.js';
import { type Outcome, handleFailure, runSteps } from './steps.js';

/** Pipelines that call pipelines in loops multiply, so one document may start only so many. */
export const MAX_PIPELINE_RUNS = 100_000;

export interface Pipeline {
  readonly id: string;
  /** As it was put. */
  readonly definition: JsonObject;
  readonly dates?: EditDates;
  readonly steps: readonly Step[];
  readonly onFailure: readonly Step[];
}

export interface IngestCounts {
  count: number;
  failed: number;
}

export const pipelinesSlot = (): Map<string, Pipeline> => new Map();
/** By pipeline id, and for all documents under `undefined`. */
export const ingestCountsSlot = (): Map<string | undefined, IngestCounts> => new Map();

export function counted<T>(node: Node, id: string | undefined, run: () => T): T {
  const all = node.state(ingestCountsSlot);
  const counts = all.get(id) ?? { count: 0, failed: 0 };
  all.set(id, counts);
  counts.count++;
  try {
    return run();
  } catch (thrown) {
    counts.failed++;
    throw thrown;
  }
}

/** A failure that no handler takes comes out as a `ProcessorFailure`. */
export function executePipeline(
  { id, steps, onFailure }: Pipeline,
  document: IngestDocument,
  tracer?: Tracer,
): Outcome {
  if (document.pipelines.includes(id)) throw javaError('IllegalStateException', `Cycle detected for pipeline: ${id}`);
  if (++document.pipelineRuns > MAX_PIPELINE_RUNS)
    throw javaError(
      'IllegalStateException',
      `Too many nested pipelines: more than [${MAX_PIPELINE_RUNS}] ran on one document`,
    );
  document.pipelines.push(id);
  document.showPipeline();
  try {
    return runSteps(steps, document, tracer);
  } catch (thrown) {
    if (!(thrown instanceof ProcessorFailure)) throw thrown;
    if (document.pipelines.length > 1) thrown.pipeline ??= id;
    return handleFailure(thrown, onFailure, document, tracer);
  } finally {
    if (document.halt === 'terminate') document.halt = undefined;
    document.pipelines.pop();
    document.showPipeline();
  }
}
