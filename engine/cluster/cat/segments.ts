import { LUCENE_VERSION } from '../../dialects/traits/cluster.js';
import { resolveIndices } from '../../indices/resolve.js';
import { HOST } from '../../node/identity.js';
import { shardsOfIndices } from '../stats/shard-stats.js';
import { segmentBytes, segmentMemory, segmentName } from '../stats/sizes.js';
import { SHARD_COLUMNS } from './shards.js';
import { type CatTable, STATE_PARAMS, figure, hidden, text } from './table.js';

export const segmentsTable: CatTable = {
  name: 'segments',
  placeholder: 'index',
  params: STATE_PARAMS,
  columns: [
    ...SHARD_COLUMNS,
    text('ip', 'ip address of its node'),
    ...hidden(text('id', 'id of its node')),
    text('segment seg', 'segment name'),
    figure('generation g gen', 'segment generation'),
    figure('docs.count dc docsCount', 'live documents'),
    figure('docs.deleted dd docsDeleted', 'deleted documents'),
    figure('size si', 'size of its files'),
    figure('size.memory sm sizeMemory', 'bytes of memory'),
    text('committed ic isCommitted', 'whether it is committed'),
    text('searchable is isSearchable', 'whether searches see it'),
    text('version v ver', 'Lucene version'),
    text('compound ico isCompound', 'whether it is one compound file'),
  ],
  rows: (request, node) =>
    shardsOfIndices(node, resolveIndices(node, request.list('index'))).flatMap(({ index, shard }) =>
      shard.segments().map((segment) => ({
        index: index.name,
        shard: shard.id,
        prirep: 'p',
        ip: HOST,
        id: node.id,
        segment: segmentName(segment),
        generation: segment.generation,
        'docs.count': segment.liveDocs,
        'docs.deleted': segment.deletedDocs,
        size: { bytes: segmentBytes(segment) },
        'size.memory': segmentMemory(node, segment),
        committed: segment.committed,
        searchable: true,
        version: node.dialect.get(LUCENE_VERSION),
        compound: true,
      })),
    ),
};
