import { CAT_HAS_DATASET_COLUMNS, CAT_INDICES_HAS_SEARCH_THROTTLED } from '../../dialects/traits/cat.js';
import { EXPAND_ALL, INDICES_OPTIONS_PARAMS, requestedIndices } from '../../indices/resolve.js';
import type { Node } from '../../node/node.js';
import type { Index } from '../../store/index.js';
import { copiesOf, hasShards, replicaCount } from '../allocation/shard-copies.js';
import { healthOf, parseStatus } from '../health.js';
import { isoTime } from '../readable.js';
import { INDEX_METRICS, shardsOfIndices, statsOf } from '../stats/shard-stats.js';
import { statistic, statsCell, statsCells, statsColumns } from './stats-columns.js';
import { type CatTable, type Column, type Row, STATE_PARAMS, figure, hidden, only, text } from './table.js';

function withPrimaryTwin(column: Column): Column[] {
  return [
    column,
    { ...column, name: `pri.${column.name}`, aliases: [], description: `${column.description}, of primaries` },
  ];
}

function figuresOf(node: Node, index: Index): Row {
  const shards = index.state === 'open' ? shardsOfIndices(node, [index]) : [];
  if (shards.length === 0) return {};
  const stats = statsOf(node, shards, { metrics: INDEX_METRICS });
  const memory =
    (statistic(stats, 'segments', 'memory_in_bytes') ?? 0) +
    (statistic(stats, 'fielddata', 'memory_size_in_bytes') ?? 0);
  const cells = {
    'store.size': statsCell(stats, 'store', 'size_in_bytes'),
    ...statsCells(stats),
    'memory.total': { bytes: memory },
  };
  return {
    'docs.count': statistic(stats, 'docs', 'count'),
    'dataset.size': cells['store.size'],
    'docs.deleted': statistic(stats, 'docs', 'deleted'),
    ...cells,
    // No replica is ever started, so the primaries are the total.
    ...Object.fromEntries(Object.entries(cells).map(([name, cell]) => [`pri.${name}`, cell])),
  };
}

function indexRow(node: Node, index: Index): Row {
  const created = index.settings.number('index.creation_date');
  const shape = { health: healthOf(copiesOf(node, index)).status, pri: index.shards.length, rep: replicaCount(index) };
  return {
    ...(hasShards(node, index) ? shape : {}),
    status: index.state,
    index: index.name,
    uuid: index.uuid,
    'creation.date': created,
    'creation.date.string': created === undefined ? undefined : isoTime(created),
    'search.throttled': index.settings.boolean('index.search.throttled') ?? false,
    ...figuresOf(node, index),
  };
}

export const indicesTable: CatTable = {
  name: 'indices',
  placeholder: 'index',
  params: [...STATE_PARAMS, ...INDICES_OPTIONS_PARAMS, 'health', 'include_unloaded_segments'],
  columns: [
    text('health h', 'current health status'),
    text('status s', 'open or closed'),
    text('index i idx', 'index name'),
    text('uuid id uuid', 'index uuid'),
    figure('pri p shards.primary shardsPrimary', 'number of primary shards'),
    figure('rep r shards.replica shardsReplica', 'number of replicas'),
    figure('docs.count dc docsCount', 'live documents'),
    figure('docs.deleted dd docsDeleted', 'deleted documents'),
    ...hidden(
      text('creation.date cd', 'creation time in milliseconds'),
      text('creation.date.string cds', 'creation time as text'),
    ),
    ...withPrimaryTwin(figure('store.size ss storeSize', 'store size')),
    ...only(CAT_HAS_DATASET_COLUMNS, figure('dataset.size', 'size of all its data')),
    ...[...statsColumns('indices'), ...hidden(figure('memory.total tm memoryTotal', 'memory in use'))].flatMap(
      withPrimaryTwin,
    ),
    ...hidden({
      ...text('search.throttled sth', 'whether searches are throttled'),
      when: CAT_INDICES_HAS_SEARCH_THROTTLED,
    }),
  ],
  rows(request, node) {
    // This order shows the times, though no column may.
    if (request.list('s')?.some((key) => /^(cd|creation)/.test(key))) node.clock.hasMattered = true;
    const wish = request.string('health');
    const health = wish === undefined ? undefined : parseStatus(wish);
    const rows = requestedIndices(request, node, EXPAND_ALL).map((index) => indexRow(node, index));
    return health === undefined ? rows : rows.filter((row) => row.health === health);
  },
};
