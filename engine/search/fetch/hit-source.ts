import { NESTED_SOURCE_IS_RELATIVE } from '../../dialects/traits/search.js';
import { type Json, type JsonObject, entriesOf, isObject, newObject } from '../../json/value.js';
import type { SourceFilter } from '../../mapping/source-filter.js';
import { returnedSource } from '../../mapping/vectors/source-vectors.js';
import type { ShardContext } from '../../store/shard-context.js';

/** The values at a dotted path, through arrays, and through keys that have dots in them. */
export function valuesAtPath(value: Json | undefined, path: string): Json[] {
  if (value === undefined || value === null) return [];
  if (Array.isArray(value)) return value.flatMap((item) => valuesAtPath(item, path));
  if (path === '') return [value];
  if (!isObject(value)) return [];
  const steps = entriesOf(value).filter(([key]) => path === key || path.startsWith(`${key}.`));
  return steps.flatMap(([key, child]) => valuesAtPath(child, path.slice(key.length + 1)));
}

/** The steps from a root document to one of its nested objects, each path relative to the step before. */
function stepsTo({ reader }: ShardContext, doc: number): { field: string; offset: number }[] {
  return (reader.indexed(doc).nested ?? []).map(({ path, offset }, depth, steps) => ({
    field: depth === 0 ? path : path.slice(steps[depth - 1].path.length + 1),
    offset,
  }));
}

/** The `_nested` of a hit. */
export function nestedIdentity(shard: ShardContext, doc: number): JsonObject | undefined {
  return stepsTo(shard, doc).reduceRight<JsonObject | undefined>(
    (inner, step) => ({ ...step, _nested: inner }),
    undefined,
  );
}

/** The source of a root document. For a nested object, that object alone, under its full path. */
export function sourceUnderPath(shard: ShardContext, doc: number): JsonObject | undefined {
  const { source } = shard.reader.stored(doc);
  const steps = stepsTo(shard, doc);
  if (!source || steps.length === 0) return source;
  const object = steps.reduce<Json | undefined>(
    (outer, { field, offset }) => valuesAtPath(outer, field)[offset],
    source,
  );
  const keys = steps.flatMap(({ field }) => field.split('.'));
  return keys.reduceRight<JsonObject>(
    (inner, key) => newObject([[key, inner]]),
    isObject(object) ? object : newObject(),
  );
}

/** The `_source` of a hit. A filter names the fields of a nested object by their full paths. */
export function hitSource(shard: ShardContext, doc: number, filter: SourceFilter): JsonObject | undefined {
  const filtered = returnedSource(sourceUnderPath(shard, doc), filter, shard.index.mapping);
  const path = shard.reader.indexed(doc).nested?.at(-1)?.path;
  if (!filtered || path === undefined) return filtered;
  const isFiltered = filter.includes.length + filter.excludes.length > 0;
  if (isFiltered && !shard.node.dialect.get(NESTED_SOURCE_IS_RELATIVE)) return filtered;
  return valuesAtPath(filtered, path).find(isObject) ?? newObject();
}
