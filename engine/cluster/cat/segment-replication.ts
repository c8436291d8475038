import { HAS_SEGMENT_REPLICATION } from '../../dialects/traits/opensearch.js';
import { INDICES_OPTIONS_PARAMS, OPEN_INDICES, requestedIndices } from '../../indices/resolve.js';
import { type CatTable, text } from './table.js';

export const segmentReplicationTable: CatTable = {
  name: 'segment_replication',
  placeholder: 'index',
  params: [...INDICES_OPTIONS_PARAMS, 'active_only', 'detailed', 'shards'],
  when: HAS_SEGMENT_REPLICATION,
  columns: [
    text('shardId s', 'the shard'),
    text('target_node tnode', 'name of the node of the replica'),
    text('target_host thost', 'host of the replica'),
    text('checkpoints_behind cpb', 'checkpoints that the replica lacks'),
    text('bytes_behind bb', 'bytes that the replica lacks'),
    text('current_lag clag', 'how long the replica has been catching up'),
    text('last_completed_lag lcl', 'how long it last took to catch up'),
    text('rejected_requests rr', 'requests rejected for the shard'),
  ],
  // A row is a started replica, and one node has none.
  rows(request, node) {
    requestedIndices(request, node, OPEN_INDICES);
    return [];
  },
};
