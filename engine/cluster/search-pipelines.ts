// The search pipelines that a node keeps, and how often they have run.
import { type JsonObject, newObject } from '../json/value.js';
import type { Node } from '../node/node.js';

export interface RunCount {
  count: number;
  failed: number;
}

export interface ProcessorCount extends RunCount {
  type: string;
  tag?: string;
}

/** The runs of a pipeline's request side or response side, and of each processor there. */
export interface SideCounts extends RunCount {
  processors: ProcessorCount[];
}

export type PipelineSide = 'request' | 'response';

export interface StoredSearchPipeline extends Record<PipelineSide, SideCounts> {
  /** As it was put. */
  definition: JsonObject;
}

export const searchPipelinesSlot = (): Map<string, StoredSearchPipeline> => new Map();

/** Of all pipelines, those within a search included. */
export const searchPipelineTotals = (): Record<PipelineSide, RunCount> => ({
  request: { count: 0, failed: 0 },
  response: { count: 0, failed: 0 },
});

function countJson({ count, failed }: RunCount): JsonObject {
  return { count, time_in_millis: 0, current: 0, failed };
}

function processorsJson({ processors }: SideCounts): JsonObject[] {
  return processors.map((counts) => {
    const { type, tag } = counts;
    return newObject([[tag ? `${type}:${tag}` : type, { type, stats: countJson(counts) }]]);
  });
}

export function searchPipelineStats(node: Node): JsonObject {
  const totals = node.state(searchPipelineTotals);
  const pipelines = [...node.state(searchPipelinesSlot)].map(([id, { request, response }]): [string, JsonObject] => [
    id,
    {
      request: countJson(request),
      response: countJson(response),
      request_processors: processorsJson(request),
      response_processors: processorsJson(response),
    },
  ]);
  return {
    total_request: countJson(totals.request),
    total_response: countJson(totals.response),
    pipelines: newObject(pipelines),
  };
}

/** As the cluster state lists them. */
export function searchPipelineMetadata(node: Node): JsonObject | undefined {
  const pipeline = [...node.state(searchPipelinesSlot)].map(([id, { definition }]) => ({ id, config: definition }));
  return pipeline.length > 0 ? { pipeline } : undefined;
}
