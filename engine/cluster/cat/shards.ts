import {
  CAT_HAS_DATASET_COLUMNS,
  CAT_SHARDS_HAS_DOCS_DELETED,
  CAT_SHARDS_HAS_PATH_DATA,
  CAT_SHARDS_HAS_SEQUENCE_NUMBERS,
  CAT_SHARDS_HAS_SYNC_ID,
} from '../../dialects/traits/cat.js';
import { isAllIndices, resolveIndices } from '../../indices/resolve.js';
import { HOST } from '../../node/identity.js';
import type { Node } from '../../node/node.js';
import { indicesOn } from '../../store/node-indices.js';
import { placementOf } from '../allocation/placements.js';
import { type ShardCopy, copiesOf, unassignedInfo } from '../allocation/shard-copies.js';
import { INDEX_METRICS, statsOf } from '../stats/shard-stats.js';
import { statistic, statsCell, statsCells, statsColumns } from './stats-columns.js';
import { type CatTable, type Row, STATE_PARAMS, figure, hidden, only, text } from './table.js';

export const SHARD_COLUMNS = [
  text('index i idx', 'index name'),
  text('shard s sh', 'shard number'),
  text('prirep p pr primaryOrReplica', 'primary or replica'),
];

const SEQUENCE_COLUMNS = hidden(
  figure('seq_no.max sqm maxSeqNo', 'highest sequence number'),
  figure('seq_no.local_checkpoint sql localCheckpoint', 'local checkpoint'),
  figure('seq_no.global_checkpoint sqg globalCheckpoint', 'global checkpoint'),
).map((column) => ({ ...column, when: CAT_SHARDS_HAS_SEQUENCE_NUMBERS }));

const FIGURES = statsColumns('shards');

function unassignedCells(node: Node, copy: ShardCopy): Row {
  const { reason, at } = unassignedInfo(node, copy);
  return {
    state: 'UNASSIGNED',
    'unassigned.reason': reason,
    'unassigned.at': at,
    'unassigned.for': { millis: node.now() - placementOf(node, copy.index).since },
    'recoverysource.type': copy.primary ? copy.index.recoverySource.toLowerCase() : 'peer',
  };
}

function startedCells(node: Node, { index, shard }: ShardCopy): Row {
  const place = { state: 'STARTED', ip: HOST, id: node.id, node: node.name };
  if (index.state === 'close') return place;
  const stats = statsOf(node, [{ index, shard }], { metrics: INDEX_METRICS });
  return {
    ...place,
    docs: statistic(stats, 'docs', 'count'),
    store: statsCell(stats, 'store', 'size_in_bytes'),
    dataset: statsCell(stats, 'store', 'size_in_bytes'),
    'docs.deleted': statistic(stats, 'docs', 'deleted'),
    'path.data': 'memory',
    'path.state': 'memory',
    sync_id: shard.syncId,
    ...statsCells(stats),
    ...Object.fromEntries(SEQUENCE_COLUMNS.map(({ name }) => [name, shard.maxSeqNo])),
  };
}

export const shardsTable: CatTable = {
  name: 'shards',
  placeholder: 'index',
  params: STATE_PARAMS,
  columns: [
    ...SHARD_COLUMNS,
    text('state st', 'shard state'),
    figure('docs d dc', 'documents in the shard'),
    figure('store sto', 'store size of the shard'),
    ...only(CAT_HAS_DATASET_COLUMNS, figure('dataset', 'size of all its data')),
    text('ip', 'ip address of its node'),
    ...hidden(text('id', 'id of its node')),
    text('node n', 'name of its node'),
    ...hidden(
      ...only(CAT_SHARDS_HAS_SYNC_ID, text('sync_id sync_id', 'marker of a synced flush')),
      text('unassigned.reason ur', 'why it is unassigned'),
      text('unassigned.at ua', 'when it became unassigned (UTC)'),
      figure('unassigned.for uf', 'how long it has been unassigned'),
      text('unassigned.details ud', 'more on why it is unassigned'),
      text('recoverysource.type rs', 'where it would recover from'),
    ),
    ...FIGURES.filter(({ name }) => !name.startsWith('warmer.')),
    ...SEQUENCE_COLUMNS,
    ...FIGURES.filter(({ name }) => name.startsWith('warmer.')),
    ...only(
      CAT_SHARDS_HAS_PATH_DATA,
      ...hidden(
        text('path.data pd dataPath', 'where its data is'),
        text('path.state ps statsPath', 'where its state is'),
      ),
    ),
    ...only(CAT_SHARDS_HAS_DOCS_DELETED, ...hidden(figure('docs.deleted dd docsDeleted', 'deleted documents'))),
  ],
  rows(request, node) {
    const names = request.list('index');
    const indices = isAllIndices(names) ? [...indicesOn(node).values()] : resolveIndices(node, names);
    return indices
      .flatMap((index) => copiesOf(node, index))
      .map((copy) => ({
        index: copy.index.name,
        shard: copy.shard.id,
        prirep: copy.primary ? 'p' : 'r',
        ...(copy.started ? startedCells : unassignedCells)(node, copy),
      }));
  },
};
