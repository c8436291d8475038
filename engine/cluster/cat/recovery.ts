import { CAT_RECOVERY_HAS_START_TIME } from '../../dialects/traits/cat.js';
import { HOST } from '../../node/identity.js';
import type { Node } from '../../node/node.js';
import { isoTime, percentText } from '../readable.js';
import { RECOVERY_MILLIS, RECOVERY_PARAMS, type Recovery, requestedRecoveries } from '../stats/recovery.js';
import { totalBytes } from '../stats/sizes.js';
import { type CatTable, type Row, hidden, only, text } from './table.js';

const NOT_APPLICABLE = 'n/a';

function recoveryRow(node: Node, { index, shard, type, time, origin, files, copied, percent }: Recovery): Row {
  return {
    index: index.name,
    shard: shard.id,
    start_time: isoTime(time),
    start_time_millis: time,
    stop_time: isoTime(time + RECOVERY_MILLIS),
    stop_time_millis: time + RECOVERY_MILLIS,
    time: { millis: RECOVERY_MILLIS },
    type: type.toLowerCase(),
    stage: 'done',
    source_host: NOT_APPLICABLE,
    source_node: NOT_APPLICABLE,
    target_host: HOST,
    target_node: node.name,
    repository: origin?.repository ?? NOT_APPLICABLE,
    snapshot: origin?.snapshot ?? NOT_APPLICABLE,
    files: copied.length,
    files_recovered: copied.length,
    files_percent: percent,
    files_total: files.length,
    bytes: totalBytes(copied),
    bytes_recovered: totalBytes(copied),
    bytes_percent: percent,
    bytes_total: totalBytes(files),
    translog_ops: 0,
    translog_ops_recovered: 0,
    translog_ops_percent: percentText(100),
  };
}

export const recoveryTable: CatTable = {
  name: 'recovery',
  placeholder: 'index',
  params: RECOVERY_PARAMS,
  columns: [
    text('index i idx', 'index name'),
    text('shard s sh', 'shard number'),
    ...only(
      CAT_RECOVERY_HAS_START_TIME,
      ...hidden(
        text('start_time start', 'when it started'),
        text('start_time_millis start_millis', 'when it started, in milliseconds'),
        text('stop_time stop', 'when it ended'),
        text('stop_time_millis stop_millis', 'when it ended, in milliseconds'),
      ),
    ),
    text('time t ti', 'how long it took'),
    text('type ty', 'recovery type'),
    text('stage st', 'recovery stage'),
    text('source_host shost', 'source host'),
    text('source_node snode', 'source node name'),
    text('target_host thost', 'target host'),
    text('target_node tnode', 'target node name'),
    text('repository rep', 'repository'),
    text('snapshot snap', 'snapshot'),
    text('files f', 'files to recover'),
    text('files_recovered fr', 'files recovered'),
    text('files_percent fp', 'share of files recovered'),
    text('files_total tf', 'files in all'),
    text('bytes b', 'bytes to recover'),
    text('bytes_recovered br', 'bytes recovered'),
    text('bytes_percent bp', 'share of bytes recovered'),
    text('bytes_total tb', 'bytes in all'),
    text('translog_ops to', 'translog operations to recover'),
    text('translog_ops_recovered tor', 'translog operations recovered'),
    text('translog_ops_percent top', 'share of translog operations recovered'),
  ],
  rows: (request, node) => requestedRecoveries(request, node).map((recovery) => recoveryRow(node, recovery)),
};
