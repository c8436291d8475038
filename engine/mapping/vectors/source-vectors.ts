// The releases that keep vectors out of `_source` rebuild them from the index for a request that asks for them.
import { EXCLUDES_SOURCE_VECTORS } from '../../dialects/traits/vectors.js';
import { jsonFloat } from '../../java/numbers.js';
import { type Json, type JsonObject, entriesOf, isNumber, isObject, newObject, numberValue } from '../../json/value.js';
import { matchesAnyWildcard } from '../../node/wildcard.js';
import type { FieldType } from '../field-type.js';
import type { IndexMapping } from '../index-mapping.js';
import { type SourceFilter, filterSource } from '../source-filter.js';
import { encodeStrength } from '../types/rank-feature.js';
import { VectorSpace } from './vector-space.js';

export function isVectorField({ type }: FieldType): boolean {
  return type === 'dense_vector' || type === 'sparse_vector' || type === 'knn_vector';
}

function excludesByDefault({ context: { node, settings } }: IndexMapping): boolean {
  return (
    node.dialect.get(EXCLUDES_SOURCE_VECTORS) && settings.boolean('index.mapping.exclude_source_vectors') !== false
  );
}

function rebuildsVectors(mapping: IndexMapping): boolean {
  return excludesByDefault(mapping) || mapping.context.settings.boolean('index.knn.derived_source.enabled') === true;
}

/** A vector of a source as the server gives it back. */
export function returnedVector(value: Json, field: FieldType, mapping: IndexMapping): Json {
  if (!rebuildsVectors(mapping)) return value;
  if (field.type !== 'sparse_vector') {
    const vector =
      typeof value === 'string' ? new VectorSpace(field.params, mapping.context.node).decode(value) : value;
    if (!Array.isArray(vector)) return value;
    return field.formatValue(vector.map((item) => (isNumber(item) ? Math.fround(numberValue(item)) : NaN)));
  }
  if (!isObject(value)) return value;
  const rounded = (token: string, weight: Json): Json =>
    isNumber(weight) ? jsonFloat(encodeStrength(numberValue(weight), token, field.name)) : weight;
  return newObject(entriesOf(value).map(([token, weight]) => [token, rounded(token, weight)]));
}

/** Replaces each vector below `path`, or leaves it out. */
function mapVectors(
  value: Json,
  path: string,
  mapping: IndexMapping,
  replace: (vector: Json, field: FieldType) => Json | undefined,
): Json | undefined {
  const field = mapping.field(path);
  if (field) return isVectorField(field) ? replace(value, field) : value;
  if (Array.isArray(value)) return value.map((item) => mapVectors(item, path, mapping, replace) ?? null);
  if (!isObject(value)) return value;
  const inner = (key: string, child: Json): Json | undefined =>
    mapVectors(child, path === '' ? key : `${path}.${key}`, mapping, replace);
  return newObject(entriesOf(value).map(([key, child]) => [key, inner(key, child)]));
}

/** The `_source` of a response. */
export function returnedSource(
  source: JsonObject | undefined,
  filter: SourceFilter,
  mapping: IndexMapping,
): JsonObject | undefined {
  const filtered = filterSource(source, filter, mapping.context.node);
  const rebuilds = rebuildsVectors(mapping);
  const { excludesVectors = excludesByDefault(mapping) } = filter;
  if (!filtered || !(rebuilds || excludesVectors) || !mapping.hasVectors) return filtered;
  return mapVectors(filtered, '', mapping, (vector, field) =>
    excludesVectors && !matchesAnyWildcard(filter.includes, field.name)
      ? undefined
      : returnedVector(vector, field, mapping),
  ) as JsonObject;
}
