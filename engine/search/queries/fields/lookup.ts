import { HAS_TIER_FIELD } from '../../../dialects/traits/mapping.js';
import {
  DEPRECATES_TYPES_IN_QUERIES,
  HAS_TYPED_QUERIES,
  SEARCHES_DOC_VALUES,
} from '../../../dialects/traits/queries.js';
import { EngineError, illegalArgument, unsupported } from '../../../errors.js';
import type { FieldType } from '../../../mapping/field-type.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Query } from '../../query.js';
import { checkExpensive, queryShardError } from '../definition.js';
import { MatchNoneQuery } from '../lucene/match-none-query.js';

export function fieldOf(shard: ShardContext, name: string): FieldType | undefined {
  const { index, node } = shard;
  const field = index.mapping.field(name);
  if (name === '_tier' && node.dialect.get(HAS_TIER_FIELD)) throw unsupported('the field [_tier]');
  if (name === '_all' && !field?.searchable) return undefined;
  if (name === '_type' && !node.dialect.get(HAS_TYPED_QUERIES)) return undefined;
  if (!field && shard.refusesUnmappedFields)
    throw queryShardError(shard, `No field mapping can be found for the field with name [${name}]`);
  if (field?.name === '_type' && node.dialect.get(DEPRECATES_TYPES_IN_QUERIES)) {
    node.deprecate(
      '[types removal] Using the _type field in queries and aggregations is deprecated, prefer to use a field instead.',
    );
  }
  return field;
}

export function unmappedFieldQuery(shard: ShardContext, name: string): Query {
  return new MatchNoneQuery(shard, `unmapped field [${name}]`);
}

export function holdsStrings(field: FieldType): boolean {
  return field.kind === 'text' || field.kind === 'keyword';
}

export function requireIndexed(shard: ShardContext, field: FieldType): void {
  if (field.type === 'lookup') field.parseValue(null);
  field.checkUse?.('query');
  if (field.computed && field.computed.constant === undefined) checkExpensive(shard, 'queries against runtime fields');
  if (field.searchable || field.scansValues) return;
  const { node } = shard;
  if (!node.dialect.get(SEARCHES_DOC_VALUES) || field.kind === 'text')
    throw illegalArgument(`Cannot search on field [${field.name}] since it is not indexed.`);
  if (!field.aggregatable)
    throw illegalArgument(
      `Cannot search on field [${field.name}] since it is both not indexed, and does not have doc_values enabled.`,
    );
}

/** Why a field cannot be searched for a value, where its type is the reason. */
export function termSearchRefusal(field: FieldType): string | undefined {
  if (field.kind === 'geo_point')
    return `Geo fields do not support exact searching, use dedicated geo queries instead: [${field.name}]`;
  if (field.kind === 'geo_shape') return `Geo fields do not support exact searching, use dedicated geo queries instead`;
  if (field.type === 'knn_vector')
    return `KNN vector do not support exact searching, use KNN queries instead: [${field.name}]`;
  if (field.kind === 'binary') return 'Binary fields do not support searching';
  if (field.type === 'percolator')
    return 'Percolator fields are not searchable directly, use a percolate query instead';
  return field.name === '_version' || field.name === '_source'
    ? `The ${field.name} field is not searchable`
    : undefined;
}

export function requireTermSearch(shard: ShardContext, field: FieldType): void {
  const refusal = termSearchRefusal(field);
  if (refusal) throw queryShardError(shard, refusal);
  if (field.type === 'dense_vector' || field.type === 'histogram') field.parseValue(null);
  if (field.type.startsWith('rank_feature'))
    throw illegalArgument(`Queries on [${field.type}] fields are not supported`);

  requireIndexed(shard, field);
}

/** A limit that an index setting can change. */
export function indexLimit({ index }: ShardContext, key: string, fallback: number): number {
  return index.settings.number(key) ?? fallback;
}

export function holdsNumbers(field: FieldType): boolean {
  return field.kind === 'integer' || field.kind === 'floating';
}

export function requireNumericData(field: FieldType): void {
  field.requireFieldData();
  if (holdsNumbers(field) || field.kind === 'date' || field.kind === 'boolean') return;
  throw new EngineError(500, 'class_cast_exception', `The field data of [${field.name}] is not numeric`);
}
