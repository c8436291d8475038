import { countFielddataLoad } from '../../cluster/stats/search-activity.js';
import {
  DOCVALUES_OF_METADATA,
  DOCVALUE_DEFAULT,
  DOCVALUE_PATTERNS,
  FETCH_LIMITS,
  HAS_USE_FIELD_MAPPING_FORMAT,
  JOINS_DOCVALUE_WARNINGS,
  STORED_FIELDS_REFUSE_OBJECTS,
} from '../../dialects/traits/search.js';
import { asEngineError, illegalArgument, unsupported } from '../../errors.js';
import type { GeoPoint } from '../../geo/point.js';
import { jsonDouble } from '../../java/numbers.js';
import type { Json } from '../../json/value.js';
import type { FieldType } from '../../mapping/field-type.js';
import { Node } from '../../node/node.js';
import { bindScript, toJson } from '../../scripting/script.js';
import { JavaCollection } from '../../scripting/values/collection.js';
import type { FieldValue } from '../../store/reader.js';
import type { ShardContext } from '../../store/shard-context.js';
import { checkLimit } from '../phases/limits.js';
import { fieldOf } from '../queries/fields/lookup.js';
import type { FormattedField, ScriptField } from '../request/hit-options.js';

/** Gives one entry of a hit's `fields`. */
export interface FieldLoader {
  name: string;
  load(doc: number): Json[];
  /** The values of the source that the field has left out. */
  ignored?(doc: number): Json[];
}

export function namesFor({ index }: ShardContext, pattern: string): string[] {
  return pattern.includes('*') ? index.mapping.fieldNames(pattern) : [pattern];
}

export function storedFieldLoaders(patterns: readonly string[], shard: ShardContext): FieldLoader[] {
  const { mapping } = shard.index;
  const names = new Set(patterns.flatMap((pattern) => namesFor(shard, pattern)));
  return [...names].flatMap((name): FieldLoader[] => {
    const field = mapping.field(name);
    if (!field && mapping.objectAt(name) && shard.node.dialect.get(STORED_FIELDS_REFUSE_OBJECTS))
      throw illegalArgument(`field [${name}] isn't a leaf field`);
    if (!field?.stored || (mapping.isMetaField(name) && name !== '_all')) return [];
    const load = (doc: number): Json[] =>
      (shard.reader.indexed(doc).fields.get(field.name)?.stored ?? []).map((value) => field.formatStored(value));
    return [{ name, load }];
  });
}

function docValuePrinter(
  field: FieldType,
  format: string | undefined,
  { node }: ShardContext,
): (value: FieldValue) => Json {
  const fallback = node.dialect.get(DOCVALUE_DEFAULT);
  if (!node.dialect.get(HAS_USE_FIELD_MAPPING_FORMAT)) return (value) => field.formatValue(value, { format });
  if (format === 'use_field_mapping' && fallback === 'mapping') {
    node.deprecate(
      "[use_field_mapping] is a special format that was only used to ease the transition to 7.x. It has become the default and shouldn't be set explicitly anymore.",
    );
  }
  if (format !== undefined || fallback === 'mapping')
    return (value) => field.formatValue(value, { format: format === 'use_field_mapping' ? undefined : format });
  if (fallback === 'script-deprecated' && !node.dialect.get(JOINS_DOCVALUE_WARNINGS)) {
    node.deprecate(
      `Doc-value field [${field.name}] is not using a format. The output will change in 7.0 when doc value fields get formatted based on mappings by default. It is recommended to pass [format=use_field_mapping] with the doc value field in order to opt in for the future behaviour and ease the migration to 7.0.`,
    );
  }
  if (field.kind === 'geo_point')
    return (value) => ({ lat: jsonDouble((value as GeoPoint).lat), lon: jsonDouble((value as GeoPoint).lon) });
  if (field.kind !== 'date') return (value) => field.formatValue(value);
  return (value) => (fallback === 'raw' ? Number(value) : field.formatValue(value, { format: 'strict_date_time' }));
}

function warnOfMissingFormats(names: readonly string[], node: Node): void {
  if (
    names.length === 0 ||
    node.dialect.get(DOCVALUE_DEFAULT) !== 'script-deprecated' ||
    !node.dialect.get(JOINS_DOCVALUE_WARNINGS)
  )
    return;
  node.deprecate(
    `There are doc-value fields which are not using a format. The output will change in 7.0 when doc value fields get formatted based on mappings by default. It is recommended to pass [format=use_field_mapping] with a doc value field in order to opt in for the future behaviour and ease the migration to 7.0: [${names.join(', ')}]`,
  );
}

export function docValueLoaders(fields: readonly FormattedField[], shard: ShardContext): FieldLoader[] {
  const { node, index, reader } = shard;
  const named = fields.flatMap(({ pattern, format }) =>
    (node.dialect.get(DOCVALUE_PATTERNS) ? namesFor(shard, pattern) : [pattern]).map((name) => ({ name, format })),
  );
  warnOfMissingFormats(
    named.flatMap(({ name, format }) => (format === undefined ? [name] : [])),
    node,
  );
  if (node.dialect.get(FETCH_LIMITS)) {
    checkLimit(
      shard,
      'max_docvalue_fields_search',
      named.length,
      (limit) =>
        `Trying to retrieve too many docvalue_fields. Must be less than or equal to: [${limit}] but was [${named.length}].`,
    );
  }
  return named.flatMap(({ name, format }): FieldLoader[] => {
    const field = fieldOf(shard, name);
    if (!field) return [];
    const print = docValuePrinter(field, format, shard);
    const load = (doc: number): Json[] => {
      field.checkUse?.('doc-values');
      if (field.type !== 'dense_vector') field.requireFieldData();
      // These stand beside the hit's identity in any case.
      if (['_id', '_index', '_type'].includes(name) && !node.dialect.get(DOCVALUES_OF_METADATA)) return [];
      if (name === '_version') return [reader.stored(doc).version];
      if (field.kind === 'range') throw unsupported(`the doc values of the range field [${name}]`);
      if (field.kind === 'text') countFielddataLoad(node, index.shards[shard.shardId], field.name);
      const values = (reader.indexed(doc).fields.get(field.name)?.values ?? []).map(print);
      // Points are read as their text, and so in its order.
      return field.kind === 'geo_point' && typeof values[0] === 'string' ? values.sort() : values;
    };
    return [{ name, load }];
  });
}

export function scriptFieldLoaders(fields: readonly ScriptField[], shard: ShardContext): FieldLoader[] {
  if (shard.node.dialect.get(FETCH_LIMITS)) {
    checkLimit(
      shard,
      'max_script_fields',
      fields.length,
      (limit) =>
        `Trying to retrieve too many script_fields. Must be less than or equal to: [${limit}] but was [${fields.length}].`,
    );
  }
  return fields.map(({ name, script, ignoreFailure }) => {
    const bound = bindScript(script, 'field', shard);
    const load = (doc: number): Json[] => {
      try {
        const result = bound.run(doc);
        return result instanceof JavaCollection ? (toJson(result) as Json[]) : [toJson(result)];
      } catch (error) {
        if (asEngineError(error) && ignoreFailure) return [];
        throw error;
      }
    };
    return { name, load };
  });
}
