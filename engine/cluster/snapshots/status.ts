import {
  SNAPSHOTS_TELL_OF_GLOBAL_STATE,
  SNAPSHOT_STATS_ARE_FLAT,
  SNAPSHOT_STATS_ARE_SPLIT,
} from '../../dialects/traits/cluster.js';
import { type JsonObject, newObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import type { Index, Shard } from '../../store/index.js';
import { type ShardFile, filesOf, totalBytes } from '../stats/sizes.js';
import type { Snapshot } from './snapshot.js';

interface SavedShard {
  id: number;
  files: ShardFile[];
  /** Those that no earlier snapshot in the repository has. */
  added: ShardFile[];
}

function savedShard(index: Index, shard: Shard, earlier: Snapshot[]): SavedShard {
  const isSame = (other: Index): boolean =>
    other.uuid === index.uuid && other.shards[shard.id].maxSeqNo === shard.maxSeqNo;
  const files = filesOf(shard);
  return { id: shard.id, files, added: earlier.some(({ indices }) => indices.some(isSame)) ? [] : files };
}

function statsJson(node: Node, time: number, shards: SavedShard[]): JsonObject {
  const [added, files] = [shards.flatMap((shard) => shard.added), shards.flatMap((shard) => shard.files)];
  const amount = (some: ShardFile[]): JsonObject => ({ file_count: some.length, size_in_bytes: totalBytes(some) });
  const split = { incremental: amount(added), total: amount(files) };
  const flat = {
    number_of_files: added.length,
    processed_files: added.length,
    total_size_in_bytes: totalBytes(added),
    processed_size_in_bytes: totalBytes(added),
  };
  return {
    ...(node.dialect.get(SNAPSHOT_STATS_ARE_SPLIT) ? split : {}),
    start_time_in_millis: time,
    time_in_millis: 0,
    ...(node.dialect.get(SNAPSHOT_STATS_ARE_FLAT) ? flat : {}),
  };
}

/** `earlier` are the snapshots that the repository had before this one. */
export function statusJson(node: Node, repository: string, snapshot: Snapshot, earlier: Snapshot[]): JsonObject {
  const summary = (shards: SavedShard[]): JsonObject => ({
    shards_stats: { initializing: 0, started: 0, finalizing: 0, done: shards.length, failed: 0, total: shards.length },
    stats: statsJson(node, snapshot.time, shards),
  });
  const byId = (shards: SavedShard[]): JsonObject =>
    newObject(
      shards.map((shard) => [String(shard.id), { stage: 'DONE', stats: statsJson(node, snapshot.time, [shard]) }]),
    );
  const indices = snapshot.indices.map((index) => ({
    name: index.name,
    shards: index.shards.map((shard) => savedShard(index, shard, earlier)),
  }));
  return {
    snapshot: snapshot.name,
    repository,
    uuid: snapshot.uuid,
    state: 'SUCCESS',
    include_global_state: node.dialect.get(SNAPSHOTS_TELL_OF_GLOBAL_STATE)
      ? snapshot.globalState !== undefined
      : undefined,
    ...summary(indices.flatMap(({ shards }) => shards)),
    indices: newObject(indices.map(({ name, shards }) => [name, { ...summary(shards), shards: byId(shards) }])),
  };
}
