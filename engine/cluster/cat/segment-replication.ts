import { HAS_SEGMENT_REPLICATION } from '../../dialects/traits/opensearch.js';
import { INDICES_OPTIONS_PARAMS, OPEN_INDICES, requestedIndices } from '../../indices/resolve.js';
import { type CatTable, text } from './table.js';

const STAGES = ['replicating', 'get_checkpoint_info', 'file_diff', 'get_files', 'finalize_replication'];

const DETAILS = [
  text('stage st', 'stage of the event'),
  text('time t ti', 'how long it has taken'),
  text('files_fetched ff', 'files fetched'),
  text('files_percent fp', 'share of the files fetched'),
  text('bytes_fetched bf', 'bytes fetched'),
  text('bytes_percent bp', 'share of the bytes fetched'),
  text('start_time start', 'when it started'),
  text('stop_time stop', 'when it stopped'),
  text('files f', 'files to fetch'),
  text('files_total tf', 'files in all'),
  text('bytes b', 'bytes to fetch'),
  text('bytes_total tb', 'bytes in all'),
  ...STAGES.map((stage) => text(`${stage}_stage_time_taken`, `time in the stage ${stage}`)),
];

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
  extraColumns: (request) => (request.boolean('detailed') ? DETAILS : []),
  // A row is a started replica, and one node has none.
  rows(request, node) {
    requestedIndices(request, node, OPEN_INDICES);
    return [];
  },
};
