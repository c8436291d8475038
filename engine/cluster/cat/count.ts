import { searchShards } from '../../search/execute.js';
import { parseSearchSource } from '../../search/request/search-source.js';
import { CLOCK_COLUMNS, type CatTable, clockCells, text } from './table.js';

export const countTable: CatTable = {
  name: 'count',
  placeholder: 'index',
  params: [],
  columns: [...CLOCK_COLUMNS, text('count dc docs.count docsCount', 'the document count')],
  rows(request, node) {
    const source = parseSearchSource({ ...request.optionalBody(), size: 0, track_total_hits: true }, node);
    const { results } = searchShards(node, { indices: request.list('index') ?? [], source });
    return [{ ...clockCells(node), count: results.reduce((sum, { total }) => sum + total, 0) }];
  },
};
