// The sections that OpenSearch adds to a node's statistics. Most count rejections and cancellations, and the engine has none.
import { jsonDouble } from '../../java/numbers.js';
import { type JsonObject, newObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { searchPipelineStats } from '../search-pipelines.js';
import { zeros } from '../stats/zeros.js';
import type { Machine } from './machine.js';

interface Subject {
  node: Node;
  machine: Machine;
  timestamp: number;
}

/** OpenSearch has added figures to these that the engine does not keep. */
export const PARTIAL_METRICS = ['indices', 'discovery', 'script_cache', 'search_pipeline', 'caches'];

function backpressure(): JsonObject {
  const times = zeros('cancellation_count', 'current_max_millis', 'current_avg_millis');
  const heap = zeros('cancellation_count', 'current_max_bytes', 'current_avg_bytes', 'rolling_avg_bytes');
  return {
    resource_tracker_stats: { elapsed_time_tracker: times, heap_usage_tracker: heap, cpu_usage_tracker: times },
    completion_count: 0,
    cancellation_stats: zeros('cancellation_count', 'cancellation_limit_reached_count'),
  };
}

function resourceUsage({ node, machine, timestamp }: Subject): JsonObject {
  const percent = (share: number): string => String(jsonDouble(share));
  const usage = {
    timestamp,
    cpu_utilization_percent: percent(machine.cpuPercent),
    memory_utilization_percent: percent(machine.heap.usedPercent),
    io_usage_stats: { max_io_utilization_percent: percent(0) },
  };
  return newObject([[node.id, usage]]);
}

const afterCancel = (): JsonObject => zeros('current_count_post_cancel', 'total_count_post_cancel');
const noRejections = (): JsonObject => ({ transport: { rejection_count: {} } });

/** By metric. Only a node that serves snapshots has a file cache. */
export const OPENSEARCH_SECTIONS: Record<string, (subject: Subject) => JsonObject | JsonObject[] | undefined> = {
  shard_indexing_pressure: () => ({
    stats: {},
    total_rejections_breakup_shadow_mode: zeros(
      'node_limits',
      'no_successful_request_limits',
      'throughput_degradation_limits',
    ),
    enabled: false,
    enforced: false,
  }),
  search_backpressure: () => ({ search_task: backpressure(), search_shard_task: backpressure(), mode: 'monitor_only' }),
  cluster_manager_throttling: () => ({ stats: { total_throttled_tasks: 0, throttled_tasks_per_task_type: {} } }),
  weighted_routing: () => ({ stats: zeros('fail_open_count') }),
  file_cache: () => undefined,
  task_cancellation: () => ({ search_task: afterCancel(), search_shard_task: afterCancel() }),
  search_pipeline: ({ node }) => searchPipelineStats(node),
  resource_usage_stats: resourceUsage,
  segment_replication_backpressure: () => zeros('total_rejected_requests'),
  repositories: () => [],
  admission_control: () => ({ global_io_usage: noRejections(), global_cpu_usage: noRejections() }),
  caches: () => ({
    request_cache: {
      ...zeros('size_in_bytes', 'evictions', 'hit_count', 'miss_count', 'item_count'),
      store_name: 'opensearch_onheap',
    },
  }),
  remote_store: () => ({ last_successful_fetch_of_pinned_timestamps: -1 }),
};
