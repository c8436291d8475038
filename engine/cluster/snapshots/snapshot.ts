import { SNAPSHOT_METADATA } from '../../dialects/traits/cluster.js';
import {
  SNAPSHOTS_HAVE_DATA_STREAMS,
  SNAPSHOTS_HAVE_FEATURE_STATES,
  SNAPSHOTS_HAVE_INCLUDE_GLOBAL_STATE,
  SNAPSHOTS_HAVE_REMOTE_STORE_INDEX_SHALLOW_COPY,
  SNAPSHOTS_NAME_THEIR_REPOSITORY,
} from '../../dialects/traits/statistics.js';
import { EngineError } from '../../errors.js';
import { versionId } from '../../indices/build.js';
import { type DataStream, copyStream } from '../../indices/data-streams/store.js';
import type { JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import type { Index } from '../../store/index.js';
import { type EraKeys, keysOfEra } from '../era-keys.js';
import { isoTime } from '../readable.js';
import type { GlobalState } from './global-state.js';

/** Snapshots are taken within their request, so each one is complete. */
export interface Snapshot {
  name: string;
  uuid: string;
  time: number;
  /** Copies that the node does not know, and that never change. */
  indices: Index[];
  streams: DataStream[];
  globalState?: GlobalState;
  metadata?: JsonObject;
}

const ERA_KEYS: EraKeys = {
  include_global_state: SNAPSHOTS_HAVE_INCLUDE_GLOBAL_STATE,
  metadata: SNAPSHOT_METADATA,
  repository: SNAPSHOTS_NAME_THEIR_REPOSITORY,
  feature_states: SNAPSHOTS_HAVE_FEATURE_STATES,
  data_streams: SNAPSHOTS_HAVE_DATA_STREAMS,
  remote_store_index_shallow_copy: SNAPSHOTS_HAVE_REMOTE_STORE_INDEX_SHALLOW_COPY,
};

/** Copies of the streams that have all their backing indices among these. */
export function streamsWithin(streams: Iterable<DataStream>, indices: readonly Index[]): DataStream[] {
  const names = new Set(indices.map(({ name }) => name));
  return [...streams].filter((stream) => [...stream.indices].every((name) => names.has(name))).map(copyStream);
}

export function shardCount(indices: readonly Index[]): number {
  return indices.reduce((sum, { shards }) => sum + shards.length, 0);
}

export function shardsJson(indices: readonly Index[]): JsonObject {
  return { total: shardCount(indices), failed: 0, successful: shardCount(indices) };
}

export function snapshotMissing(repository: string, name: string): EngineError {
  return new EngineError(404, 'snapshot_missing_exception', `[${repository}:${name}] is missing`);
}

export function snapshotJson(node: Node, repository: string, snapshot: Snapshot, verbose = true): JsonObject {
  const { name, uuid, time } = snapshot;
  const indices = snapshot.indices.map((index) => index.name);
  const data_streams = snapshot.streams.map((stream) => stream.name);
  if (!verbose)
    return keysOfEra(node.dialect, ERA_KEYS, {
      snapshot: name,
      uuid,
      repository,
      indices,
      data_streams,
      state: 'SUCCESS',
    });
  return keysOfEra(node.dialect, ERA_KEYS, {
    snapshot: name,
    uuid,
    repository,
    version_id: versionId(node),
    version: node.dialect.version,
    remote_store_index_shallow_copy: false,
    indices,
    data_streams,
    include_global_state: snapshot.globalState !== undefined,
    metadata: snapshot.metadata,
    state: 'SUCCESS',
    start_time: isoTime(time),
    start_time_in_millis: time,
    end_time: isoTime(time),
    end_time_in_millis: time,
    duration_in_millis: 0,
    failures: [],
    shards: shardsJson(snapshot.indices),
    feature_states: [],
  });
}
