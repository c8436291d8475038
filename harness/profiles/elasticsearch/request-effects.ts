import type { PageRequest } from '../../snippets/request-block.js';
import { apiName } from './api-name.js';

type Request = Pick<PageRequest, 'method' | 'path' | 'body'>;

const DOCUMENT_WRITES = new Set([
  '_doc',
  '_create',
  '_update',
  '_bulk',
  '_reindex',
  '_update_by_query',
  '_delete_by_query',
]);
const SEARCHES = new Set(['_search', '_msearch', '_count']);
const OTHER_READS =
  /^[^?]*\/_(analyze|mget|explain|validate|field_caps|m?termvectors|render|simulate|execute|rank_eval|search_shards)\b/;

/** The names and patterns that a path starts with. None, if it is about all indices. */
export function indicesInPath({ path }: Request): string[] {
  const [first = ''] = path.split('?')[0].split('/').filter(Boolean);
  return first.startsWith('_') || first === '' ? [] : first.split(',');
}

export function isSearch({ path }: Request): boolean {
  return SEARCHES.has(apiName(path)) && !/\/_search\/(scroll|pipeline|point_in_time|template\/)/.test(path);
}

export function isWrite(request: Request): boolean {
  return request.method !== 'GET' && request.method !== 'HEAD' && !isSearch(request) && !OTHER_READS.test(request.path);
}

export function writesDocuments(request: Request): boolean {
  return isWrite(request) && DOCUMENT_WRITES.has(apiName(request.path));
}

export function createsIndex(request: Request): boolean {
  return request.method === 'PUT' && apiName(request.path) === 'index' && /^[^*,]+$/.test(request.path.split('?')[0]);
}

/** The indices that a write changes, as far as its text tells. */
export function indicesWritten(request: Request): string[] {
  const named = writesDocuments(request)
    ? [...(request.body ?? '').matchAll(/"_?index"\s*:\s*"([^"]+)"/g)].map(([, name]) => name)
    : [];
  return [
    ...new Set([...indicesInPath(request), ...(['_bulk', '_reindex'].includes(apiName(request.path)) ? named : [])]),
  ];
}
