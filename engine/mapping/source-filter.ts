import { FILTERED_SOURCE_KEEPS_EMPTY_LISTS, SINGULAR_SOURCE_PARAMS } from '../dialects/traits/documents.js';
import { HAS_EXCLUDE_VECTORS_OPTION } from '../dialects/traits/vectors.js';
import { illegalArgument, parsingError } from '../errors.js';
import { mapItems, moveTo } from '../json/cursor.js';
import { tokenName } from '../json/object-reader.js';
import { asText } from '../json/tokens.js';
import { type Json, type JsonObject, entriesOf, isObject, newObject } from '../json/value.js';
import type { Node } from '../node/node.js';
import { matchesWildcard } from '../node/wildcard.js';
import { unrecognizedNames } from '../rest/did-you-mean.js';
import type { RestRequest } from '../rest/request.js';

/** Which part of `_source` a request wants back. */
export interface SourceFilter {
  fetch: boolean;
  includes: readonly string[];
  excludes: readonly string[];
  /** Unless given, the index decides. */
  excludesVectors?: boolean;
}

export const WHOLE_SOURCE: SourceFilter = { fetch: true, includes: [], excludes: [] };
export const NO_SOURCE: SourceFilter = { fetch: false, includes: [], excludes: [] };

/** The query parameters that `sourceFilterFromParams` reads. */
export const SOURCE_PARAMS = [
  '_source',
  '_source_includes',
  '_source_excludes',
  '_source_include',
  '_source_exclude',
  '_source_exclude_vectors',
];

function patternsOf(value: Json, key: string): string[] {
  return mapItems(Array.isArray(value) ? value : [value], (item) => {
    if (typeof item === 'string') return item;
    if (key === '_source') return asText(item, value);
    throw parsingError(`Unknown key for a ${tokenName(item)} in [${key}].`);
  });
}

/**
 * Reads the `_source` of a body: a boolean, a pattern, a list of them, or `includes` and `excludes`.
 * With `node`, it warns of their singular forms.
 */
export function parseSourceFilter(value: Json, node?: Node): SourceFilter {
  if (typeof value === 'boolean') return value ? WHOLE_SOURCE : NO_SOURCE;
  if (typeof value === 'string' || Array.isArray(value)) {
    return { ...WHOLE_SOURCE, includes: patternsOf(value, '_source') };
  }
  if (!isObject(value)) {
    throw parsingError(`Expected one of [VALUE_BOOLEAN, START_OBJECT] but found [${tokenName(value)}]`);
  }
  const filter = { ...WHOLE_SOURCE };
  for (const [key, patterns] of entriesOf(value)) {
    moveTo(value, key);
    if (key === 'exclude_vectors' && typeof patterns === 'boolean' && node?.dialect.get(HAS_EXCLUDE_VECTORS_OPTION)) {
      filter.excludesVectors = patterns;
      continue;
    }
    const name = key.endsWith('s') ? key : `${key}s`;
    if (name !== 'includes' && name !== 'excludes') {
      throw parsingError(`Unknown key for a ${tokenName(patterns)} in [${key}].`);
    }
    if (name !== key) node?.deprecate(`Deprecated field [${key}] used, expected [${name}] instead`);
    filter[name] = patternsOf(patterns, key);
  }
  return filter;
}

function patternsParam(request: RestRequest, node: Node, name: string): string[] | undefined {
  const singular = name.slice(0, -1);
  if (!request.params.has(singular)) return request.list(name);
  const standing = node.dialect.get(SINGULAR_SOURCE_PARAMS);
  if (standing === 'removed') {
    const current = ['_source_includes', '_source_excludes', '_source'];
    throw illegalArgument(unrecognizedNames(request.path, 'parameter', [singular], current));
  }
  if (standing === 'deprecated') node.deprecate(`Deprecated parameter [${singular}] used, expected [${name}] instead`);
  return request.list(singular);
}

/** `undefined` where the URL says nothing about `_source`. */
export function sourceFilterFromParams(request: RestRequest, node: Node): SourceFilter | undefined {
  const source = request.string('_source');
  const listed = source === 'true' || source === 'false' ? undefined : request.list('_source');
  const includes = patternsParam(request, node, '_source_includes') ?? listed;
  const excludes = patternsParam(request, node, '_source_excludes');
  const excludesVectors = request.boolean('_source_exclude_vectors');
  if (source === undefined && !includes && !excludes && excludesVectors === undefined) return undefined;
  return { fetch: source !== 'false', includes: includes ?? [], excludes: excludes ?? [], excludesVectors };
}

/** A pattern that fits an object also fits all that is in it. */
function covers(patterns: readonly string[], path: string): boolean {
  return patterns.some((pattern) => matchesWildcard(pattern, path) || matchesWildcard(`${pattern}.*`, path));
}

interface Filtering extends SourceFilter {
  keepsEmptyLists: boolean;
}

function filterValue(value: Json, path: string, filter: Filtering, included: boolean): Json | undefined {
  if (isObject(value)) {
    const kept = filterObject(value, `${path}.`, filter);
    return included || Object.keys(kept).length > 0 ? kept : undefined;
  }
  if (!Array.isArray(value)) return included ? value : undefined;
  const items = value.map((item) => filterValue(item, path, filter, included && !isObject(item)));
  const kept = items.filter((item) => item !== undefined);
  return kept.length > 0 ? kept : undefined;
}

/** Whether an exclude pattern could still fit something below `path`. */
function mayExcludeBelow(excludes: readonly string[], path: string): boolean {
  return excludes.some((pattern) => {
    const [head] = pattern.split('*');
    return head.startsWith(path) || (head !== pattern && path.startsWith(head));
  });
}

function filterObject(object: JsonObject, prefix: string, filter: Filtering): JsonObject {
  const kept = newObject();
  for (const [key, value] of entriesOf(object)) {
    const path = prefix + key;
    if (covers(filter.excludes, path)) continue;
    const included = filter.includes.length === 0 || covers(filter.includes, path);
    const isWhole = included && !mayExcludeBelow(filter.excludes, `${path}.`);
    const child = isWhole ? value : filterValue(value, path, filter, included);
    if (child !== undefined) kept[key] = child;
    else if (included && Array.isArray(value) && filter.keepsEmptyLists) kept[key] = [];
  }
  return kept;
}

/** The wanted part of a source, or `undefined` where none is wanted. It may share parts with `source`. */
export function filterSource(
  source: JsonObject | undefined,
  filter: SourceFilter,
  { dialect }: Node,
): JsonObject | undefined {
  if (!source || !filter.fetch) return undefined;
  if (filter.includes.length + filter.excludes.length === 0) return source;
  return filterObject(source, '', { ...filter, keepsEmptyLists: dialect.get(FILTERED_SOURCE_KEEPS_EMPTY_LISTS) });
}
