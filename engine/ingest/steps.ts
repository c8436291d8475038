import { FAILURES_NAME_THEIR_PIPELINE } from '../dialects/traits/ingest.js';
import { asEngineError } from '../errors.js';
import { withinLimits } from '../scripting/values/execution.js';
import type { IngestDocument } from './document.js';
import { ConditionFailure, ProcessorFailure } from './failure.js';
import type { Step, Tracer } from './processor.js';

export type Outcome = 'drop' | void;

function failureOf(thrown: unknown, type: string, tag?: string): ProcessorFailure {
  if (thrown instanceof ProcessorFailure) return thrown;
  return new ProcessorFailure(asEngineError(thrown), { processor_type: type, processor_tag: tag });
}

/** Runs the handlers, which find the failure under `_ingest`. Without any, the failure goes on. */
export function handleFailure(
  failure: ProcessorFailure,
  handlers: readonly Step[],
  document: IngestDocument,
  tracer?: Tracer,
): Outcome {
  if (handlers.length === 0) throw failure;
  const details: [string, string | null][] = [
    ['on_failure_message', failure.rootMessage],
    ['on_failure_processor_type', failure.header.processor_type],
    ['on_failure_processor_tag', failure.header.processor_tag ?? null],
  ];
  if (failure.pipeline !== undefined && document.dialect.get(FAILURES_NAME_THEIR_PIPELINE))
    details.push(['on_failure_pipeline', failure.pipeline]);
  document.ingest.putAll(details);
  try {
    return runSteps(handlers, document, tracer);
  } finally {
    for (const [key] of details) document.ingest.remove(key);
  }
}

export function runStep(step: Step, document: IngestDocument, tracer?: Tracer): Outcome {
  const { type, tag, condition, ignoreFailure, onFailure } = step;
  try {
    if (condition && !withinLimits(() => condition.holds(document))) return tracer?.({ step, status: 'skipped' });
  } catch (thrown) {
    const failure = new ConditionFailure(asEngineError(thrown), { processor_type: 'conditional', processor_tag: tag });
    tracer?.({ step, status: 'error', error: failure.error });
    throw failure;
  }
  try {
    if (type === 'pipeline') tracer?.({ step, status: 'entered' });
    const outcome = withinLimits(() => step.process(document, tracer));
    if (type !== 'pipeline') tracer?.({ step, status: outcome === 'drop' ? 'dropped' : 'success' });
    return outcome;
  } catch (thrown) {
    const isHandled = ignoreFailure || onFailure.length > 0;
    const failure = failureOf(thrown, condition && !isHandled ? 'conditional' : type, tag);

    if (type !== 'pipeline' || failure !== thrown)
      tracer?.({ step, status: ignoreFailure ? 'error_ignored' : 'error', error: failure.error });
    return ignoreFailure ? undefined : handleFailure(failure, onFailure, document, tracer);
  }
}

export function runSteps(steps: readonly Step[], document: IngestDocument, tracer?: Tracer): Outcome {
  return steps.some((step) => !document.halt && runStep(step, document, tracer) === 'drop') ? 'drop' : undefined;
}
