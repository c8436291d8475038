import { PEER_RECOVERY_LEASES } from '../../dialects/traits/cluster.js';
import {
  SHARD_STATS_HAVE_COMMIT_USER_DATA_HISTORY_UUID,
  SHARD_STATS_HAVE_COMMIT_USER_DATA_LOCAL_CHECKPOINT,
  SHARD_STATS_HAVE_COMMIT_USER_DATA_MAX_SEQ_NO,
  SHARD_STATS_HAVE_COMMIT_USER_DATA_MAX_UNSAFE_AUTO_ID_TIMESTAMP,
  SHARD_STATS_HAVE_COMMIT_USER_DATA_TRANSLOG_GENERATION,
  SHARD_STATS_HAVE_IDLENESS,
  SHARD_STATS_HAVE_RETENTION_LEASES,
  SHARD_STATS_HAVE_SEQ_NO,
} from '../../dialects/traits/statistics.js';
import type { JsonObject } from '../../json/value.js';
import { derivedId } from '../../node/identity.js';
import type { Node } from '../../node/node.js';
import { placementOf } from '../allocation/placements.js';
import { type EraKeys, keysOfEra } from '../era-keys.js';
import { type IndexShard, type StatsSelection, hasSoftDeletes, statsOf } from './shard-stats.js';

const ERA_KEYS: EraKeys = {
  seq_no: SHARD_STATS_HAVE_SEQ_NO,
  retention_leases: SHARD_STATS_HAVE_RETENTION_LEASES,
  'commit.user_data.local_checkpoint': SHARD_STATS_HAVE_COMMIT_USER_DATA_LOCAL_CHECKPOINT,
  'commit.user_data.max_seq_no': SHARD_STATS_HAVE_COMMIT_USER_DATA_MAX_SEQ_NO,
  'commit.user_data.history_uuid': SHARD_STATS_HAVE_COMMIT_USER_DATA_HISTORY_UUID,
  'commit.user_data.translog_generation': SHARD_STATS_HAVE_COMMIT_USER_DATA_TRANSLOG_GENERATION,
  'commit.user_data.max_unsafe_auto_id_timestamp': SHARD_STATS_HAVE_COMMIT_USER_DATA_MAX_UNSAFE_AUTO_ID_TIMESTAMP,
};

function commitOf(node: Node, { index, shard }: IndexShard): JsonObject {
  const generation = shard.commitGeneration;
  const checkpoint = String(shard.maxSeqNo - shard.uncommitted.operations);
  // Only a commit that the running shard has made records what it retains.
  const recordsRetention = generation > 2 && hasSoftDeletes(node, index);
  return {
    id: Buffer.from(derivedId(index.uuid, shard.id, generation), 'base64url').toString('base64'),
    generation,
    user_data: {
      local_checkpoint: checkpoint,
      max_unsafe_auto_id_timestamp: '-1',
      min_retained_seq_no: recordsRetention ? '0' : undefined,
      translog_uuid: derivedId(index.uuid, shard.id, 'translog'),
      history_uuid: derivedId(index.uuid, shard.id, 'history'),
      sync_id: shard.syncId,
      // A flush that has operations to commit also starts a new translog.
      translog_generation: String(checkpoint === '-1' ? generation - 1 : generation),
      max_seq_no: checkpoint,
    },
    num_docs: shard.segments().reduce((sum, { committed, liveDocs }) => sum + (committed ? liveDocs : 0), 0),
  };
}

/** One started shard, as `level=shards` shows it. */
export function shardDetails(node: Node, subject: IndexShard, wanted: StatsSelection): JsonObject {
  const { maxSeqNo, primaryTerm } = subject.shard;
  const lease = {
    id: `peer_recovery/${node.id}`,
    retaining_seq_no: 0,
    timestamp: placementOf(node, subject.index).since,
    source: 'peer recovery',
  };
  const leases = node.dialect.get(PEER_RECOVERY_LEASES) && hasSoftDeletes(node, subject.index) ? [lease] : [];
  return keysOfEra(node.dialect, ERA_KEYS, {
    routing: { state: 'STARTED', primary: true, node: node.id, relocating_node: null },
    ...statsOf(node, [subject], wanted),
    commit: commitOf(node, subject),
    seq_no: { max_seq_no: maxSeqNo, local_checkpoint: maxSeqNo, global_checkpoint: maxSeqNo },
    retention_leases: { primary_term: primaryTerm, version: leases.length, leases },
    shard_path: { state_path: 'memory', data_path: 'memory', is_custom_data_path: false },
    ...(node.dialect.get(SHARD_STATS_HAVE_IDLENESS) ? { search_idle: false, search_idle_time: 0 } : {}),
  });
}
