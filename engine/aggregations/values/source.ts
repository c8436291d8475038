// The values of a document for an aggregation: from a field, a script or both, with `missing` filled in.
import { countFielddataLoad } from '../../cluster/stats/search-activity.js';
import { NAMES_UNSUPPORTED_FIELD_TYPES } from '../../dialects/traits/aggregations.js';
import { WARNS_OF_TYPES } from '../../dialects/traits/mapping.js';
import { illegalArgument, unsupported } from '../../errors.js';
import { parseGeoPoint } from '../../geo/point.js';
import { doubleToString } from '../../java/numbers.js';
import { narrowInteger } from '../../json/value.js';
import type { FieldType } from '../../mapping/field-type.js';
import {
  type Script,
  type Value,
  bindScript,
  itemsOf,
  javaDouble,
  javaLong,
  toAggregationNumber,
  toText,
} from '../../scripting/script.js';
import type { Matches } from '../../search/query.js';
import type { FieldValue, OrderedValue } from '../../store/reader.js';
import type { ShardContext } from '../../store/shard-context.js';
import { compareValues } from '../../store/value-order.js';
import { fromEpochNanos } from '../../time/instant.js';
import { illegalState } from '../errors.js';
import { type ValueFormatter, decimalFormatter, formatterOfField, formatterOfType } from './formatter.js';
import { preAggregatedValues } from './pre-aggregated.js';
import { NUMERIC_TYPES, type SourceOptions, type ValueType } from './source-options.js';

/** `bytes` are strings and addresses. `other` are ranges, shapes and their like, which few aggregations take. */
export type SourceKind = 'long' | 'double' | 'bytes' | 'geo_point' | 'other';

export interface ValuesSource<T extends FieldValue = FieldValue> {
  readonly kind: SourceKind;
  readonly formatter: ValueFormatter;
  readonly field?: FieldType;
  /** The index lacks the field, and the request gives nothing in its place. */
  readonly isUnmapped?: boolean;
  /** Ordered values are ascending, and may repeat. */
  values(doc: number, score: number): readonly T[];
}

const isNumeric = (kind: SourceKind): boolean => kind === 'long' || kind === 'double';

function kindOfType(type: ValueType | undefined): SourceKind {
  if (type === 'double' || type === 'numeric') return 'double';
  if (type === 'geo_point') return type;
  return type && NUMERIC_TYPES.includes(type) ? 'long' : 'bytes';
}

function kindOfField({ kind }: FieldType): SourceKind {
  if (kind === 'integer' || kind === 'date' || kind === 'boolean') return 'long';
  if (kind === 'floating') return 'double';
  if (kind === 'geo_point') return kind;
  return kind === 'range' || kind === 'geo_shape' ? 'other' : 'bytes';
}

export function toLong(value: number | bigint): number | bigint {
  return Number.isSafeInteger(value) ? value : narrowInteger(javaLong(value));
}

function fromField(
  field: FieldType,
  options: SourceOptions,
  { reader, node, index, shardId }: ShardContext,
): ValuesSource {
  field.checkUse?.('aggregation');
  field.requireFieldData();
  if (field.kind === 'text') countFielddataLoad(node, index.shards[shardId], field.name);
  if (field.name === '_type' && node.dialect.get(WARNS_OF_TYPES))
    node.deprecate(
      '[types removal] Using the _type field in queries and aggregations is deprecated, prefer to use a field instead.',
    );
  const formatter = formatterOfField(field, options, node);
  const kind = kindOfField(field);
  const stored = (doc: number): FieldValue[] => reader.indexed(doc).fields.get(field.name)?.values ?? [];
  // Aggregations see every date in milliseconds.
  const inMillis = (doc: number): FieldValue[] => stored(doc).map((nanos) => fromEpochNanos(nanos as bigint).millis);
  const values = field.type === 'date_nanos' ? inMillis : stored;
  const wanted = options.valueType ? kindOfType(options.valueType) : kind;
  const isUnfit = wanted !== kind && wanted !== 'bytes' && !(isNumeric(wanted) && isNumeric(kind));
  const givesNoTerms = (kind === 'geo_point' || kind === 'other') && options.owner?.endsWith('terms');
  if ((isUnfit || givesNoTerms) && node.dialect.get(NAMES_UNSUPPORTED_FIELD_TYPES))
    throw illegalArgument(
      `Field [${field.name}] of type [${field.type}] is not supported for aggregation [${options.owner}]`,
    );
  if (wanted === 'bytes' && isNumeric(kind)) {
    const print = kind === 'double' ? (value: FieldValue) => doubleToString(value as number) : String;
    return { kind: wanted, formatter, field, values: (doc) => values(doc).map(print).sort(compareValues) };
  }
  if (isUnfit) {
    const expected = wanted === 'geo_point' ? wanted : 'numeric';
    throw illegalArgument(`Expected ${expected} type on field [${field.name}], but got [${field.type}]`);
  }
  return { kind, formatter, field, values };
}

function convertResult(value: Value, kind: SourceKind): OrderedValue {
  if (kind === 'bytes') return toText(value);
  if (kind === 'double') return toAggregationNumber(value);
  return toLong(typeof value === 'bigint' ? value : toAggregationNumber(value));
}

function fromScript(script: Script, options: SourceOptions, shard: ShardContext): ValuesSource {
  if (options.valueType === 'ip') throw unsupported('scripts that give addresses to an aggregation');
  const kind = kindOfType(options.valueType);
  const bound = bindScript(script, 'aggs', shard);
  return {
    kind,
    formatter: formatterOfType(options.valueType, options, shard.node),
    values: (doc, score) =>
      itemsOf(bound.run(doc, { score }))
        .filter((item) => item !== null || kind !== 'bytes')
        .map((item) => convertResult(item, kind))
        .sort(compareValues),
  };
}

/** The script sees each value of the field as `_value`. A number comes out as a double. */
function withValueScript(
  source: ValuesSource,
  script: Script,
  options: SourceOptions,
  shard: ShardContext,
): ValuesSource {
  if (source.field?.kind === 'ip' || (source.kind !== 'bytes' && !isNumeric(source.kind))) {
    throw unsupported(`value scripts on fields of type [${source.field?.type}]`);
  }
  const kind = source.kind === 'bytes' ? 'bytes' : 'double';
  const toInput = (value: FieldValue): Value => {
    if (kind === 'bytes') return value as string;
    return options.valueType === 'date' ? javaLong(value as number) : javaDouble(Number(value));
  };
  const bound = bindScript(script, 'aggs', shard);
  return {
    kind,
    formatter: source.formatter,
    values: (doc, score) =>
      source
        .values(doc, score)
        .map((value) => convertResult(bound.run(doc, { score, variables: { _value: toInput(value) } }), kind))
        .sort(compareValues),
  };
}

function withMissing(source: ValuesSource, text: string): ValuesSource {
  let { kind } = source;
  let filler: FieldValue = text;
  if (kind === 'other') throw unsupported(`[missing] on fields of type [${source.field?.type}]`);
  if (kind === 'geo_point') filler = parseGeoPoint(text);
  else if (kind !== 'bytes' || ['ip', 'sort-key'].includes(source.formatter.name))
    filler = source.formatter.parse(text);
  if (kind === 'long' && typeof filler === 'number') {
    if (filler % 1 === 0) filler = toLong(filler);
    else kind = 'double';
  }
  const fillers = [filler];
  const values: ValuesSource['values'] = (doc, score) => {
    const own = source.values(doc, score);
    return own.length > 0 ? own : fillers;
  };
  return { ...source, kind, isUnmapped: undefined, values };
}

function original(options: SourceOptions, shard: ShardContext): ValuesSource {
  const { script, valueType } = options;
  if (options.field === undefined) {
    if (script) return fromScript(script, options, shard);
    throw illegalState(
      'value source config is invalid; must have either a field context or a script or marked as unwrapped',
    );
  }
  const field = shard.index.mapping.field(options.field);
  if (!field) {
    const kind = kindOfType(valueType);
    const formatter = formatterOfType(valueType, options, shard.node);
    return { kind: isNumeric(kind) ? 'long' : kind, formatter, isUnmapped: true, values: () => [] };
  }
  const summarised = preAggregatedValues(field, options.owner ?? '', shard);
  if (summarised) return { kind: 'double', field, formatter: decimalFormatter(options.format), values: summarised };
  const source = fromField(field, options, shard);
  return script ? withValueScript(source, script, options, shard) : source;
}

/** `T` is what the aggregation's `needs` guarantees. */
export function bindSource<T extends FieldValue = OrderedValue>(
  options: SourceOptions,
  shard: ShardContext,
): ValuesSource<T> {
  const source = original(options, shard);
  return (options.missing === undefined ? source : withMissing(source, options.missing)) as ValuesSource<T>;
}

/** The values of all the documents, in the order of collection. */
export function allValues<T extends FieldValue>(source: ValuesSource<T>, { docs, scores }: Matches): T[] {
  const all: T[] = [];
  docs.forEach((doc, at) => {
    for (const value of source.values(doc, scores[at])) all.push(value);
  });
  return all;
}
