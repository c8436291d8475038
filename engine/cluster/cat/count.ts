import { searchShards } from '../../search/execute.js';
import { URL_QUERY_PARAMS } from '../../search/queries/parse.js';
import { queryOf } from '../../search/request/query-body.js';
import { parseSearchSource } from '../../search/request/search-source.js';
import { CLOCK_COLUMNS, type CatTable, clockCells, text } from './table.js';

export const countTable: CatTable = {
  name: 'count',
  placeholder: 'index',
  params: URL_QUERY_PARAMS,
  columns: [...CLOCK_COLUMNS, text('count dc docs.count docsCount', 'the document count')],
  rows(request, node) {
    const source = { ...parseSearchSource({ size: 0 }, node), query: queryOf(request, node) };
    const { results } = searchShards(node, { indices: request.list('index') ?? [], source });
    return [{ ...clockCells(node), count: results.reduce((sum, { total }) => sum + total, 0) }];
  },
};
