import { type PipelineSide, type RunCount, searchPipelineTotals } from '../../cluster/search-pipelines.js';
import { type EngineError, asEngineError, illegalArgument, unsupported } from '../../errors.js';
import { type JsonObject, cloneJson } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { mapOf } from '../../scripting/script.js';
import type { SearchRequest } from '../request/search-request.js';
import { type ChosenPipeline, choosePipeline } from './choose.js';
import type { PipelineStep } from './parse.js';
import type { PipelineRun } from './processor.js';

function counted(counts: readonly (RunCount | undefined)[], work: () => void): void {
  const kept = counts.filter((each) => each !== undefined);
  for (const each of kept) each.count++;
  try {
    work();
  } catch (thrown) {
    for (const each of kept) each.failed++;
    throw thrown;
  }
}

/** Runs the processors of one side. `report` hears of each that has run, and no failure then ends the search. */
function runSide<Processor>(
  node: Node,
  [side, { stored }]: [PipelineSide, ChosenPipeline],
  steps: readonly PipelineStep<Processor>[],
  apply: (process: Processor) => void,
  report?: (step: PipelineStep<Processor>, error?: EngineError) => void,
): void {
  if (steps.length === 0) return;
  counted([node.state(searchPipelineTotals)[side], stored?.[side]], () => {
    for (const [at, step] of steps.entries()) {
      try {
        counted([stored?.[side].processors[at]], () => apply(step.process));
        report?.(step);
      } catch (thrown) {
        const error = asEngineError(thrown);
        if (!step.ignoresFailure && !report) throw error;
        report?.(step, error);
      }
    }
  });
}

function processResponse(node: Node, pipeline: ChosenPipeline, run: PipelineRun, response: JsonObject): JsonObject {
  const section = response.hits as JsonObject;
  // A hit shares its source with the stored document.
  const copies = cloneJson(section.hits as JsonObject[]);
  let hits = copies;
  let input = section.hits;
  const results: JsonObject[] = [];
  function report({ type, tag }: PipelineStep<unknown>, error?: EngineError): void {
    const output = cloneJson(hits);
    const outcome = error ? { status: 'fail', error: error.reason } : { status: 'success' };
    const data = { input_data: input, output_data: error ? null : output };
    results.push({ processor_name: type, tag, duration_millis: 0, ...outcome, ...data });
    input = output;
  }
  const isVerbose = run.source.hasVerbosePipeline;
  runSide(
    node,
    ['response', pipeline],
    pipeline.response,
    (process) => (hits = process(hits, run)),
    isVerbose ? report : undefined,
  );
  return {
    ...response,
    hits: { ...section, hits },
    // A response that the server builds anew has a profile, asked for or not.
    profile: response.profile ?? (hits === copies ? undefined : { shards: [] }),
    processor_results: results.length > 0 ? results : undefined,
  };
}

export interface PipedSearch {
  /** As the request processors leave it. */
  request: SearchRequest;
  /** Gives a response to the response processors. */
  finish(response: JsonObject): JsonObject;
}

/** Takes a search into its pipeline, if it has one. */
export function enterPipeline(node: Node, request: SearchRequest): PipedSearch {
  const pipeline = choosePipeline(node, request);
  const { source } = request;
  if (!pipeline && source.hasVerbosePipeline)
    throw illegalArgument("The 'verbose pipeline' option requires a search pipeline to be defined.");
  if (!pipeline) return { request, finish: (response) => response };
  // The server shows each request with every default of every query spelt out.
  if (source.hasVerbosePipeline && pipeline.request.length > 0)
    throw unsupported('[verbose_pipeline] with request processors');
  const run = { source, variables: mapOf() };
  runSide(node, ['request', pipeline], pipeline.request, (process) => (run.source = process(run)));
  return {
    request: { ...request, source: run.source },
    finish: (response) => processResponse(node, pipeline, run, response),
  };
}
