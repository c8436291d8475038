import { countFielddataLoad } from '../../cluster/stats/search-activity.js';
import { SEVERAL_TYPES } from '../../dialects/traits/mapping.js';
import {
  NANOS_SORT_STARTS_AT_THE_EPOCH,
  NARROW_INTEGER_SORT,
  NARROW_SORT_COVERS_BOOLEANS,
  SEARCH_AFTER_READS_DATES,
  SORT_NEEDS_NESTED_CONTEXT,
  SORT_NUMERIC_TYPE,
  SORT_TAKES_FORMAT,
} from '../../dialects/traits/search.js';
import { contentParseError, illegalArgument, unsupported } from '../../errors.js';
import { ObjectReader, tokenName } from '../../json/object-reader.js';
import { type JsonObject, type JsonScalar, isNumber, isScalar, narrowInteger } from '../../json/value.js';
import type { FieldType } from '../../mapping/field-type.js';
import type { Node } from '../../node/node.js';
import { declaredReader, declaredValue } from '../../rest/declared-reader.js';
import type { OrderedValue } from '../../store/reader.js';
import type { ShardContext } from '../../store/shard-context.js';
import { queryShardError } from '../errors.js';
import { fieldOf } from '../queries/fields/lookup.js';
import { type NestedLevel, bindNestedSort, readNestedSort } from './nested-sort.js';
import { DOUBLE_FORM, FLOAT_FORM, LONG_FORM, MAX_LONG, MIN_LONG, truncateToLong } from './number-keys.js';
import { type SortClause, type SortKey, type SortValue, isDescending } from './sort-key.js';
import { type SortMode, modeOrDefault, needsArithmetic, parseSortMode, pickValue } from './sort-mode.js';

type ValueForm = Pick<SortKey, 'type' | 'print' | 'read'>;

interface FieldSort {
  field: string;
  descending: boolean;
  missing: JsonScalar;
  mode?: SortMode;
  unmappedType?: string;
  numericType?: string;
  format?: string;
  nested: NestedLevel[];
}

const TEXT_FORM: ValueForm = { type: 'bytes', print: (value) => value, read: String };
const NARROW_INTEGERS = ['integer', 'short', 'byte', 'boolean'];
const NUMERIC_TYPES = ['long', 'double', 'date', 'date_nanos'];
const NANOS_PER_MILLI = 1_000_000n;

const FORMS = new Map<string, ValueForm>([
  ...[...NARROW_INTEGERS, 'long', 'unsigned_long', 'token_count', 'date', 'date_nanos'].map(
    (type) => [type, LONG_FORM] as const,
  ),
  ...['float', 'half_float'].map((type) => [type, FLOAT_FORM] as const),
  ...['double', 'scaled_float', 'aggregate_metric_double'].map((type) => [type, DOUBLE_FORM] as const),
  ...['keyword', 'string', 'ip'].map((type) => [type, TEXT_FORM] as const),
]);

function unmappedForm({ field, unmappedType }: FieldSort, shard: ShardContext): ValueForm {
  if (unmappedType === undefined) throw queryShardError(shard, `No mapping found for [${field}] in order to sort on`);
  if (unmappedType === 'string')
    shard.node.deprecate('[unmapped_type:string] should be replaced with [unmapped_type:keyword]');
  const form = FORMS.get(unmappedType);
  if (!form) throw unsupported(`the unmapped_type [${unmappedType}]`);
  return form;
}

function mappedForm(field: FieldType, node: Node): ValueForm {
  field.checkUse?.('sort');
  field.requireFieldData();
  if (field.kind === 'geo_point')
    throw illegalArgument("can't sort on geo_point field without using specific sorting feature, like geo_distance");
  if (field.name === '_uid' && !node.dialect.get(SEVERAL_TYPES))
    node.deprecate('Fielddata access on the _uid field is deprecated, use _id instead');
  if (field.kind === 'binary') throw illegalArgument("can't sort on binary field");
  if (field.kind === 'ip') {
    return { type: 'bytes', print: (value) => field.formatValue(value), read: (value) => field.parseValue(value) };
  }
  const { sortKeyOf } = field;
  if (sortKeyOf)
    return { type: 'bytes', print: (key) => field.formatValue(key), read: (value) => sortKeyOf(String(value)) };
  if (field.kind === 'keyword' || field.kind === 'text') return TEXT_FORM;
  const form = FORMS.get(field.type) ?? (field.kind === 'integer' ? LONG_FORM : undefined);
  if (!form) throw unsupported(`sorting on a field of type [${field.type}]`);
  const isParsed = field.kind === 'date' || (field.kind === 'boolean' && !node.dialect.get(NARROW_INTEGER_SORT));
  if (!isParsed || !node.dialect.get(SEARCH_AFTER_READS_DATES)) return form;
  return {
    ...form,
    read: (value) => (isNumber(value) ? form.read(value) : field.parseValue(value)),
  };
}

/** Brings a field's values to the `numeric_type` of a sort. */
function converter(from: string | undefined, to: string | undefined): (value: OrderedValue) => OrderedValue {
  if (from === 'date' && to === 'date_nanos') return (value) => narrowInteger(BigInt(value) * NANOS_PER_MILLI);
  if (from === 'date_nanos' && to === 'date') return (value) => narrowInteger(BigInt(value) / NANOS_PER_MILLI);
  if (to === undefined) return (value) => value;
  return to === 'double' ? Number : (value) => (typeof value === 'number' ? truncateToLong(value) : value);
}

function missingValue(
  { missing, descending }: FieldSort,
  form: ValueForm,
  [least, greatest]: readonly OrderedValue[],
): SortValue {
  if (missing !== '_first' && missing !== '_last') return (form.type === 'long' ? LONG_FORM : form).read(missing);
  if (form.type === 'bytes') return null;
  const isLeast = (missing === '_first') !== descending;
  if (form.type !== 'long') return isLeast ? -Infinity : Infinity;
  return isLeast ? least : greatest;
}

/** Where an integer sort puts the documents without a value. */
function extremesOf(type: string | undefined, node: Node): OrderedValue[] {
  if (type === 'unsigned_long') return [0, 2n ** 64n - 1n];
  if (type === 'date_nanos' && node.dialect.get(NANOS_SORT_STARTS_AT_THE_EPOCH)) return [0, MAX_LONG];
  if (type === 'boolean' && !node.dialect.get(NARROW_SORT_COVERS_BOOLEANS)) return [MIN_LONG, MAX_LONG];
  if (node.dialect.get(NARROW_INTEGER_SORT) && NARROW_INTEGERS.includes(type ?? '')) return [-(2 ** 31), 2 ** 31 - 1];
  return [MIN_LONG, MAX_LONG];
}

function requireNestedContext({ name }: FieldType, shard: ShardContext): void {
  const path = shard.index.mapping.nestedParentOf(name);
  if (path === undefined || shard.sortsNestedObjects || !shard.node.dialect.get(SORT_NEEDS_NESTED_CONTEXT)) return;

  throw queryShardError(shard, `it is mandatory to set the [nested] context on the nested sort field: [${name}].`);
}

/** Sort values are dates in a format, and so are those of `search_after`. */
function formatted(field: FieldType, format: string): Pick<ValueForm, 'print' | 'read'> {
  if (field.kind === 'keyword' || field.kind === 'text')
    throw illegalArgument(`Field [${field.name}] of type [${field.type}] does not support custom formats`);
  if (field.kind !== 'date') throw illegalArgument('require a date_time formatter; got [decimal]');
  return {
    print: (value) => (value === MAX_LONG || value === MIN_LONG ? null : field.formatValue(value, { format })),
    read: (value) => field.parseValue(value, { format }),
  };
}

function bindFieldSort(sort: FieldSort, shard: ShardContext): SortKey {
  const field = fieldOf(shard, sort.field);
  const typeName = field?.type ?? sort.unmappedType;
  let form = field ? mappedForm(field, shard.node) : unmappedForm(sort, shard);
  if (field?.kind === 'text') countFielddataLoad(shard.node, shard.index.shards[shard.shardId], field.name);
  if (field && sort.nested.length === 0) requireNestedContext(field, shard);
  const docsOf = bindNestedSort(field ? sort.nested : [], shard);
  if (form.type === 'bytes' && needsArithmetic(sort.mode))
    throw queryShardError(shard, 'we only support AVG, MEDIAN and SUM on number based fields');
  if (sort.numericType !== undefined) {
    if (form.type === 'bytes')
      throw queryShardError(shard, `[numeric_type] option cannot be set on a non-numeric field, got ${typeName}`);
    if (sort.numericType === 'double') form = DOUBLE_FORM;
    else if (form.type !== 'long') form = LONG_FORM;
  }
  const missing = missingValue(sort, form, extremesOf(sort.numericType ?? typeName, shard.node));
  if (sort.format !== undefined && sort.numericType !== undefined && sort.numericType !== typeName)
    throw unsupported('a [format] beside a [numeric_type] in a sort');
  const convert = converter(typeName, sort.numericType);
  const mode = modeOrDefault(sort.mode, sort.descending);
  const name = field?.name ?? sort.field;
  const valuesOf = (doc: number): OrderedValue[] =>
    (shard.reader.indexed(doc).fields.get(name)?.values ?? []) as OrderedValue[];
  const { read } = form;
  return {
    ...form,
    read: (value) => (field?.kind === 'date' && typeof value === 'string' ? convert(read(value)) : read(value)),
    ...(field && sort.format !== undefined ? formatted(field, sort.format) : {}),
    name: sort.field,
    descending: sort.descending,
    nullsFirst: sort.missing === '_first',
    valueOf(doc) {
      const values = sort.nested.length === 0 ? valuesOf(doc) : docsOf(doc).flatMap(valuesOf);
      const value = pickValue(sort.numericType ? values.map(convert) : values, mode, form.type === 'long') ?? missing;
      return form.type === 'float' ? Math.fround(Number(value)) : value;
    },
  };
}

function readMissing(reader: ObjectReader): JsonScalar {
  const missing = reader.isNull('missing') ? '_last' : (reader.raw('missing') ?? '_last');
  if (isScalar(missing)) return missing;
  throw contentParseError(`[field_sort] missing doesn't support values of type: ${tokenName(missing)}`);
}

export function parseFieldSort(field: string, options: JsonObject, node: Node): SortClause {
  const reader = declaredReader(options, 'field_sort', node);
  const sort: FieldSort = {
    field,
    descending: reader.named('order', isDescending) ?? false,
    missing: readMissing(reader),
    mode: declaredValue(reader, 'mode', parseSortMode),
    unmappedType: reader.text('unmapped_type'),
    numericType: node.dialect.get(SORT_NUMERIC_TYPE) ? reader.text('numeric_type')?.toLowerCase() : undefined,
    format: node.dialect.get(SORT_TAKES_FORMAT) ? reader.text('format') : undefined,
    nested: readNestedSort(reader, node),
  };
  reader.finish();
  if (sort.numericType !== undefined && !NUMERIC_TYPES.includes(sort.numericType)) {
    throw illegalArgument(
      `invalid value for [numeric_type], must be one of [${NUMERIC_TYPES.join(', ')}], got ${sort.numericType}`,
    );
  }
  if (field !== '_doc') return { isByField: true, field, bind: (shard) => bindFieldSort(sort, shard) };
  return {
    bind: () => ({ ...LONG_FORM, type: 'doc', name: field, descending: sort.descending, valueOf: (doc) => doc }),
  };
}
