import { HAS_SHARD_DOC_SORT } from '../../dialects/traits/management.js';
import { illegalArgument } from '../../errors.js';
import { mapMembers, moveTo } from '../../json/cursor.js';
import { type Json, isObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { notAnObject } from '../../rest/declared-reader.js';
import { parseFieldSort } from './field-sort.js';
import { SORTS } from './registry.js';
import { parseShardDocSort } from './shard-doc-sort.js';
import { type SortClause, isDescending } from './sort-key.js';

function parseClause(name: string, value: Json, node: Node): SortClause {
  if (!isObject(value)) isDescending(String(value));
  const options = isObject(value) ? value : { order: value };
  if (name === '_shard_doc' && node.dialect.get(HAS_SHARD_DOC_SORT)) return parseShardDocSort(options, node);
  const isShort = !isObject(value) && name !== '_score';
  const parse = isShort ? undefined : SORTS.get(name);
  return parse ? parse(options, node) : parseFieldSort(name, options, node);
}

/** Reads a `sort`: a name, an object of names with their options, or a list of those. */
export function parseSort(json: Json, node: Node): SortClause[] {
  return (Array.isArray(json) ? json : [json]).flatMap((item, at) => {
    if (Array.isArray(json)) moveTo(json, at);
    if (typeof item === 'string') return [parseClause(item, item === '_score' ? 'desc' : 'asc', node)];
    if (isObject(item))
      return mapMembers(item, (name, value) => {
        if (isObject(value) || typeof value === 'string') return parseClause(name, value, node);
        if (Array.isArray(value) && isObject(value[0])) return parseClause(name, value[0], node);
        if (name === '_geo_distance') return parseClause(name, {}, node);
        throw notAnObject(node, SORTS.has(name) ? name : 'field_sort', item);
      });
    throw illegalArgument(
      Array.isArray(json)
        ? 'malformed sort format, within the sort array, an object, or an actual string are allowed'
        : 'malformed sort format, either start with array, object, or an actual string',
    );
  });
}

/** Reads the `sort` of a URL: `field` or `field:desc`. The server drops a clause with any other direction. */
export function parseSortParam(clauses: readonly string[], node: Node): SortClause[] {
  return clauses.flatMap((clause) => {
    const colon = clause.lastIndexOf(':');
    if (colon < 0) return parseSort(clause, node);
    const order = clause.slice(colon + 1);
    return order === 'asc' || order === 'desc' ? [parseClause(clause.slice(0, colon), order, node)] : [];
  });
}
