import { HAS_NESTED_PATH_OPTION, NESTED_SORT_OPTION } from '../../dialects/traits/search.js';
import { EngineError, asEngineError, illegalArgument } from '../../errors.js';
import { locate, moveToNext } from '../../json/cursor.js';
import { ObjectReader } from '../../json/object-reader.js';
import { TokenReader } from '../../json/token-reader.js';
import { type JsonObject, isObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import type { ShardContext } from '../../store/shard-context.js';
import { queryShardError } from '../errors.js';
import { nestedObjectsOf } from '../nested-objects.js';
import { parseQuery } from '../queries/parse.js';
import type { ParsedQuery } from '../query.js';

/** One level of nested objects whose values a sort reads. */
export interface NestedLevel {
  path: string;
  filter?: ParsedQuery;
  maxChildren?: number;
}

function parseLevels(json: JsonObject, node: Node): NestedLevel[] {
  const complaint = (key: string): EngineError =>
    illegalArgument(`malformed nested sort format, unknown field name [${key}]`);
  const reader = new TokenReader(json, 'nested', complaint, { takesAnyToken: true });
  const filter = reader.parsed('filter', (query) => {
    try {
      if (!isObject(query)) moveToNext(json);
      return parseQuery(query, node);
    } catch (thrown) {
      const causedBy = locate(asEngineError(thrown), json);
      throw new EngineError(400, 'parsing_exception', 'Expected nested_filter element.', { causedBy });
    }
  });
  const inner = reader.object('nested');
  const level = {
    path: reader.string('path') ?? 'null',
    filter,
    maxChildren: reader.integer('max_children'),
  };
  reader.finish();
  return [level, ...(inner ? parseLevels(inner, node) : [])];
}

/** Reads `nested`, or the older `nested_path` and `nested_filter`. The levels go from the outermost in. */
export function readNestedSort(reader: ObjectReader, node: Node): NestedLevel[] {
  const hasOldKeys = node.dialect.get(HAS_NESTED_PATH_OPTION);
  const path = hasOldKeys ? reader.string('nested_path') : undefined;
  const filter = hasOldKeys ? reader.object('nested_filter') : undefined;
  if (node.dialect.get(NESTED_SORT_OPTION)) {
    const isGeo = reader.owner === '_geo_distance';
    if (path !== undefined)
      node.deprecate(`[nested_path] has been deprecated in ${isGeo ? 'favour' : 'favor'} of the [nested] parameter`);
    if (filter)
      node.deprecate(`[nested_filter] has been deprecated in favour ${isGeo ? 'of' : 'for'} the [nested] parameter`);
    const nested = reader.parsedObject('nested', (json) => parseLevels(json, node));
    if (nested && (path !== undefined || filter))
      throw illegalArgument('Setting both nested_path/nested_filter and nested not allowed');
    if (nested) return nested;
  }
  const parsedFilter = filter && parseQuery(filter, node);
  return path === undefined ? [] : [{ path, filter: parsedFilter }];
}

function bindLevel({ path, filter, maxChildren }: NestedLevel, shard: ShardContext): (docs: number[]) => number[] {
  const object = shard.index.mapping.objectAt(path);
  if (!object) throw queryShardError(shard, `[nested] failed to find nested object under path [${path}]`);
  if (!object.nested) throw queryShardError(shard, `[nested] nested object under path [${path}] is not of nested type`);
  const passing = filter?.bind(shard, path).rewrite();
  return (docs) =>
    docs
      .flatMap((doc) => nestedObjectsOf(shard.reader, doc, path))
      .filter((child) => !passing || passing.accepts(child))
      .slice(0, maxChildren);
}

/** Gives the documents whose values count for a hit: itself, or its nested objects that pass the filters. */
export function bindNestedSort(levels: readonly NestedLevel[], shard: ShardContext): (doc: number) => number[] {
  if (levels.slice(0, -1).some((level) => level.maxChildren !== undefined))
    throw queryShardError(shard, 'max_children is only supported on last level of nested sort');
  const steps = levels.map((level) => bindLevel(level, shard));
  return (doc) => steps.reduce((docs, step) => step(docs), [doc]);
}
