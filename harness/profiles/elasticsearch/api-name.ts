const FAMILIES = new Set(['_cat', '_cluster', '_ingest', '_ml', '_security', '_rollup', '_xpack', '_plugins']);

/** The API of a path, by its own segment: `_search`, `_cat/indices`, `_doc`, or `index` for the index itself. */
export function apiName(path: string): string {
  const segments = path
    .split('?')[0]
    .split('/')
    .filter((segment) => segment !== '');
  if (FAMILIES.has(segments[0])) return segments.slice(0, 2).join('/');
  const own = segments.filter((segment) => segment.startsWith('_') && segment !== '_all');
  const api = own.find((segment) => segment !== '_doc') ?? own[0];
  return api ?? ['root', 'index'][segments.length] ?? '_doc';
}
