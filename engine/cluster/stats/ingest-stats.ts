import { PROCESSOR_STATS } from '../../dialects/traits/cluster.js';
import { type IngestCounts, type Pipeline, ingestCountsSlot, pipelinesSlot } from '../../ingest/pipeline.js';
import { type JsonObject, newObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';

const UNUSED: IngestCounts = { count: 0, failed: 0 };

function countsOf(node: Node, pipelineId?: string): IngestCounts {
  return node.state(ingestCountsSlot).get(pipelineId) ?? UNUSED;
}

function countsJson({ count, failed }: IngestCounts): JsonObject {
  return { count, time_in_millis: 0, current: 0, failed };
}

/** Only pipelines are counted. Their processors have the same counts where every document passed through each. */
function processorsShareCounts(node: Node, { id, steps, onFailure }: Pipeline): boolean {
  const { count, failed } = countsOf(node, id);
  const isPlain = steps.every(
    (step) =>
      !step.condition &&
      !step.ignoreFailure &&
      step.onFailure.length === 0 &&
      !['drop', 'pipeline'].includes(step.type),
  );
  return count === 0 || (failed === 0 && isPlain && onFailure.length === 0);
}

function pipelineJson(node: Node, pipeline: Pipeline): JsonObject {
  const [stats, form] = [countsJson(countsOf(node, pipeline.id)), node.dialect.get(PROCESSOR_STATS)];
  if (form === 'none' || !processorsShareCounts(node, pipeline)) return stats;
  const processors = pipeline.steps.map(({ type, tag }) =>
    newObject([[tag ? `${type}:${tag}` : type, form === 'typed' ? { type, stats } : stats]]),
  );
  return { ...stats, processors };
}

export function nodeIngestStats(node: Node): JsonObject {
  const pipelines = [...node.state(pipelinesSlot).values()];
  return {
    total: countsJson(countsOf(node)),
    pipelines: newObject(pipelines.map((pipeline) => [pipeline.id, pipelineJson(node, pipeline)])),
  };
}

/** By type of processor. Left out unless the counts of every processor are known. */
export function clusterIngestStats(node: Node): JsonObject {
  const pipelines = [...node.state(pipelinesSlot).values()];
  const counts = new Map<string, number>();
  for (const { id, steps } of pipelines) {
    for (const { type } of steps) counts.set(type, (counts.get(type) ?? 0) + countsOf(node, id).count);
  }
  const byType = newObject([...counts].map(([type, count]) => [type, countsJson({ count, failed: 0 })]));
  const isKnown = pipelines.every((pipeline) => processorsShareCounts(node, pipeline));
  return { number_of_pipelines: pipelines.length, processor_stats: isKnown ? byType : undefined };
}
