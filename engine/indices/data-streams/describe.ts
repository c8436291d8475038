import { type EraKeys, keysOfEra } from '../../cluster/era-keys.js';
import { filesOf, totalBytes } from '../../cluster/stats/sizes.js';
import {
  ELASTIC_DATA_STREAMS,
  HAS_FAILURE_STORE,
  HAS_STREAM_LIFECYCLE,
  HAS_STREAM_MAPPINGS,
  STREAMS_MAY_ALLOW_ROUTING,
  STREAMS_TELL_IF_SYSTEM,
} from '../../dialects/traits/data-streams.js';
import { ROLLOVER_TAKES_LAZY } from '../../dialects/traits/parameters.js';
import type { JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import type { Settings } from '../../node/settings.js';
import { formatByteSize } from '../../node/units.js';
import type { Index } from '../../store/index.js';
import { copiesOfEachShard, isStarted } from '../allocation.js';
import { shardCopies } from '../create.js';
import { composableTemplateFor } from '../templates/apply.js';
import { effectiveSettings } from './create.js';
import { type StreamLifecycle, effectiveLifecycleJson } from './lifecycle.js';
import { type DataStream, backingIndices } from './store.js';

const ERA_KEYS: EraKeys = {
  hidden: ELASTIC_DATA_STREAMS,
  system: STREAMS_TELL_IF_SYSTEM,
  allow_custom_routing: STREAMS_MAY_ALLOW_ROUTING,
  replicated: STREAMS_MAY_ALLOW_ROUTING,
  next_generation_managed_by: HAS_STREAM_LIFECYCLE,
  prefer_ilm: HAS_STREAM_LIFECYCLE,
  rollover_on_write: ROLLOVER_TAKES_LAZY,
  index_mode: HAS_FAILURE_STORE,
  settings: HAS_FAILURE_STORE,
  failure_store: HAS_FAILURE_STORE,
  mappings: HAS_STREAM_MAPPINGS,
};
const INDEX_ERA_KEYS: EraKeys = {
  prefer_ilm: HAS_STREAM_LIFECYCLE,
  ilm_policy: HAS_STREAM_LIFECYCLE,
  managed_by: HAS_STREAM_LIFECYCLE,
  index_mode: HAS_FAILURE_STORE,
};

export const BY_STREAM_LIFECYCLE = 'Data stream lifecycle';

const prefersPolicy = (settings: Settings): boolean => settings.boolean('index.lifecycle.prefer_ilm') ?? true;
const policyOf = (settings: Settings): string | undefined => settings.string('index.lifecycle.name') || undefined;

/** Where an index has both a policy and its stream's lifecycle, `prefer_ilm` decides. */
export function managerOf(settings: Settings, lifecycle: StreamLifecycle | undefined): string {
  const hasLifecycle = lifecycle !== undefined && lifecycle.enabled !== false;
  if (policyOf(settings) && (prefersPolicy(settings) || !hasLifecycle)) return 'Index Lifecycle Management';
  return hasLifecycle ? BY_STREAM_LIFECYCLE : 'Unmanaged';
}

function statusOf(node: Node, indices: Index[]): string {
  if (!indices.every((index) => isStarted(node, index))) return 'RED';
  return indices.some((index) => copiesOfEachShard(index) > 1) ? 'YELLOW' : 'GREEN';
}

/** The newest timestamp among a stream's searchable documents, or 0. */
export function maximumTimestamp(node: Node, stream: DataStream): number {
  const open = backingIndices(node, stream).filter(({ state }) => state === 'open');
  let newest = 0;
  for (const { mapping, shards } of open) {
    const perMilli = mapping.field(stream.timestampField)?.type === 'date_nanos' ? 1e6 : 1;
    for (const reader of shards.map((shard) => shard.reader())) {
      for (let doc = 0; doc < reader.maxDoc; doc++) {
        if (!reader.isLive(doc)) continue;
        const [value = 0] = reader.indexed(doc).fields.get(stream.timestampField)?.values ?? [];
        newest = Math.max(newest, Math.floor(Number(value) / perMilli));
      }
    }
  }
  return newest;
}

function failureStoreJson(node: Node, { failures, options }: DataStream): JsonObject {
  const { enabled = false, lifecycle = enabled || failures.indices.size > 0 ? {} : undefined } =
    options?.failureStore ?? {};
  return {
    enabled,
    rollover_on_write: failures.rollsOnWrite,
    indices: backingIndices(node, failures).map(({ name, uuid, settings }) => ({
      index_name: name,
      index_uuid: uuid,
      managed_by: managerOf(settings, lifecycle),
    })),
    lifecycle: lifecycle && effectiveLifecycleJson(node, lifecycle, { ofFailures: true }),
  };
}

export function describeStream(node: Node, stream: DataStream, { withDefaults = false, verbose = false }): JsonObject {
  const { lifecycle } = stream;
  const [indices, next] = [backingIndices(node, stream), effectiveSettings(node, stream)];
  return keysOfEra(node.dialect, ERA_KEYS, {
    name: stream.name,
    timestamp_field: { name: stream.timestampField },
    indices: indices.map(({ name, uuid, settings }) =>
      keysOfEra(node.dialect, INDEX_ERA_KEYS, {
        index_name: name,
        index_uuid: uuid,
        prefer_ilm: prefersPolicy(settings),
        ilm_policy: policyOf(settings),
        managed_by: managerOf(settings, lifecycle),
        index_mode: 'standard',
      }),
    ),
    generation: stream.generation,
    _meta: stream.meta,
    status: statusOf(node, indices),
    template: composableTemplateFor(node, stream.name)?.[0],
    lifecycle: lifecycle && effectiveLifecycleJson(node, lifecycle, { withDefaults }),
    ilm_policy: policyOf(next),
    next_generation_managed_by: managerOf(next, lifecycle),
    prefer_ilm: prefersPolicy(next),
    hidden: stream.isHidden,
    system: false,
    allow_custom_routing: stream.allowsRouting,
    replicated: false,
    rollover_on_write: stream.rollsOnWrite,
    maximum_timestamp: verbose ? maximumTimestamp(node, stream) : undefined,
    index_mode: 'standard',
    settings: stream.settings.toJson(),
    mappings: {},
    failure_store: failureStoreJson(node, stream),
  });
}

export function streamStatistics(node: Node, streams: readonly DataStream[], isHuman: boolean): JsonObject {
  const indicesOf = (stream: DataStream): Index[] => backingIndices(node, stream);
  const size = (key: string, indices: Index[]): JsonObject => {
    const bytes = totalBytes(indices.flatMap(({ shards }) => shards.flatMap(filesOf)));
    return { [key]: isHuman ? formatByteSize(bytes) : undefined, [`${key}_bytes`]: bytes };
  };
  const all = streams.flatMap(indicesOf);
  const successful = all.reduce((sum, { shards }) => sum + shards.length, 0);
  return {
    _shards: { total: shardCopies(all), successful, failed: 0 },
    data_stream_count: streams.length,
    backing_indices: all.length,
    ...size('total_store_size', all),
    data_streams: streams.map((stream) => ({
      data_stream: stream.name,
      backing_indices: stream.indices.size,
      ...size('store_size', indicesOf(stream)),
      maximum_timestamp: maximumTimestamp(node, stream),
    })),
  };
}
