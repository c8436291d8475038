import { KEYED_RANGES_NEED_BOTH_BOUNDS } from '../../../dialects/traits/field-types.js';
import {
  DATE_RANGE_FIELDS_ROUND_UP,
  RANGES_NAME_BOTH_WAYS,
  REDUCES_BOOLEAN_QUERIES_TO_A_TERM,
} from '../../../dialects/traits/queries.js';
import { illegalArgument } from '../../../errors.js';
import { doubleToString, floatToString } from '../../../java/numbers.js';
import { type JsonScalar, narrowInteger } from '../../../json/value.js';
import type { FieldType } from '../../../mapping/field-type.js';
import { MAX_ADDRESS, formatIpAddress, isIpv4 } from '../../../mapping/ip-address.js';
import type { RangeValue } from '../../../mapping/values.js';
import type { OrderedValue } from '../../../store/reader.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Query } from '../../query.js';
import { extremeValues } from '../../reader-summaries.js';
import { checkExpensive } from '../definition.js';
import { MatchNoneQuery } from '../lucene/match-none-query.js';
import { anyValueQuery } from '../lucene/predicate-query.js';
import { type Bounds, termRangePattern } from '../lucene/term-patterns.js';
import { TermQuery } from '../lucene/term-query.js';
import { docValuesQuery, patternQuery } from './doc-values.js';
import { holdsStrings, requireIndexed } from './lookup.js';
import { indexedTerm } from './term.js';

export type RangeRelation = 'intersects' | 'within' | 'contains';

export interface RangeOptions extends Bounds<JsonScalar> {
  format?: string;
  timeZone?: string;
  relation?: RangeRelation;
}

const RELATIONS: Record<RangeRelation, (value: RangeValue, query: RangeValue) => boolean> = {
  intersects: (value, query) => value.from <= query.to && value.to >= query.from,
  within: (value, query) => value.from >= query.from && value.to <= query.to,
  contains: (value, query) => value.from <= query.from && value.to >= query.to,
};

function isSinglePrecision(field: FieldType): boolean {
  return /^(half_)?float/.test(field.type);
}

function extremes(field: FieldType): RangeValue {
  const kind = field.boundKind ?? field.kind;
  if (kind === 'floating') return { from: -Infinity, to: Infinity };
  if (kind === 'ip') return { from: 0n, to: MAX_ADDRESS };
  return /^(long|date|_)/.test(field.type)
    ? { from: -(2n ** 63n), to: 2n ** 63n - 1n }
    : { from: -(2 ** 31), to: 2 ** 31 - 1 };
}

/** The nearest floating-point number above or below. */
function adjacentFloat(value: number, direction: 1 | -1, single: boolean): number {
  if (value === 0) return direction * (single ? 2 ** -149 : Number.MIN_VALUE);
  if (value === direction * Infinity) return value;
  const step = value > 0 ? direction : -direction;
  const floats = single ? Float32Array.of(value) : Float64Array.of(value);
  if (single) new Int32Array(floats.buffer)[0] += step;
  else new BigInt64Array(floats.buffer)[0] += BigInt(step);
  return floats[0];
}

/** The first value inside the range, seen from one of its ends: `inward` is 1 at the lower end. */
function closedBound(
  field: FieldType,
  given: JsonScalar,
  included: boolean,
  inward: 1 | -1,
  { format, timeZone, roundsUp }: RangeOptions & { roundsUp: boolean },
): OrderedValue {
  const value = field.parseValue(given, { format, timeZone, roundUp: roundsUp && included === (inward === -1) });
  const kind = field.boundKind ?? field.kind;
  if (kind === 'floating') return included ? value : adjacentFloat(Number(value), inward, isSinglePrecision(field));
  if (typeof value === 'number' && !Number.isInteger(value)) return inward === 1 ? Math.ceil(value) : Math.floor(value);
  if (included) return value;
  const next = BigInt(value) + BigInt(inward);
  return kind === 'ip' ? next : narrowInteger(next);
}

export function describePoint(field: FieldType, point: OrderedValue): string {
  const kind = field.boundKind ?? field.kind;
  if (kind === 'floating') return (isSinglePrecision(field) ? floatToString : doubleToString)(Number(point));
  if (kind !== 'ip') return String(point);
  if (isIpv4(BigInt(point))) return formatIpAddress(BigInt(point));
  return Array.from({ length: 8 }, (_, group) =>
    BigInt.asUintN(16, BigInt(point) >> BigInt(112 - 16 * group)).toString(16),
  ).join(':');
}

/** A floating-point number as doc values keep it: an integer with the same order. */
function sortableBits(field: FieldType, value: OrderedValue): bigint {
  const single = isSinglePrecision(field);
  const bits = single
    ? BigInt(new Int32Array(Float32Array.of(Number(value)).buffer)[0])
    : new BigInt64Array(Float64Array.of(Number(value)).buffer)[0];
  return bits < 0n ? bits ^ (2n ** (single ? 31n : 63n) - 1n) : bits;
}

export function pointRangeQuery(
  shard: ShardContext,
  field: FieldType,
  { from, to }: RangeValue,
  luceneName = 'PointRangeQuery',
): Query {
  const text = `${field.name}:[${describePoint(field, from)} TO ${describePoint(field, to)}]`;
  const isSortable = luceneName === 'IndexOrDocValuesQuery' && /^(float|double)$/.test(field.type);
  const explainedAs = isSortable
    ? `${field.name}:[${sortableBits(field, from)} TO ${sortableBits(field, to)}]`
    : undefined;
  const namesBoth = luceneName === 'IndexOrDocValuesQuery' && shard.node.dialect.get(RANGES_NAME_BOTH_WAYS);
  const both = `IndexOrDocValuesQuery(indexQuery=${text}, dvQuery=${explainedAs ?? text})`;
  return anyValueQuery<OrderedValue>(
    shard,
    field.name,
    {
      luceneName,
      text: namesBoth ? both : text,
      explainedAs: namesBoth ? undefined : explainedAs,
      pointField: field.name,
    },
    (value) => value >= from && value <= to,
  );
}

function closedRange(shard: ShardContext, field: FieldType, options: RangeOptions): RangeValue {
  const { from, to, includeFrom, includeTo } = options;
  const reading = {
    ...options,
    roundsUp: field.kind !== 'range' || shard.node.dialect.get(DATE_RANGE_FIELDS_ROUND_UP),
  };
  return {
    from: from === undefined ? extremes(field).from : closedBound(field, from, includeFrom, 1, reading),
    to: to === undefined ? extremes(field).to : closedBound(field, to, includeTo, -1, reading),
  };
}

/** How the span from a shard's first date to its last lies to a range. */
export function dateCoverage(shard: ShardContext, field: FieldType, options: RangeOptions): 'none' | 'some' | 'all' {
  const range = closedRange(shard, field, options);
  const [from, to] = extremeValues(shard.reader, field.name);
  const span = { from, to };
  if (from === undefined || !RELATIONS.intersects(span, range)) return 'none';
  return RELATIONS.within(span, range) ? 'all' : 'some';
}

export function rangeQuery(shard: ShardContext, field: FieldType, options: RangeOptions): Query {
  const { from, to, includeFrom, includeTo, relation = 'intersects' } = options;
  const isOrdered = ['integer', 'floating', 'date', 'ip', 'range'].includes(field.kind);
  const hasTerms = (holdsStrings(field) && field.name !== '_id' && field.name !== '_index') || field.kind === 'boolean';
  if (!isOrdered && !hasTerms)
    throw illegalArgument(`Field [${field.name}] of type [${field.type}] does not support range queries`);
  requireIndexed(shard, field);
  field.checkUse?.('range');
  if (
    field.keyed &&
    field.type === 'flattened' &&
    (from === undefined || to === undefined) &&
    shard.node.dialect.get(KEYED_RANGES_NEED_BOTH_BOUNDS)
  )
    throw illegalArgument('[range] queries on keyed [flattened] fields must include both an upper and a lower bound.');
  if (field.sortKeyOf) {
    const [fromKey, toKey] = [from, to].map((bound) =>
      bound === undefined ? undefined : field.sortKeyOf?.(String(bound)),
    );
    const { accepts } = termRangePattern(field.name, { from: fromKey, to: toKey, includeFrom, includeTo });
    return docValuesQuery(shard, field, `[${from ?? '*'} TO ${to ?? '*'}]`, accepts);
  }
  if (hasTerms) {
    const [fromTerm, toTerm] = [from, to].map((bound) => (bound === undefined ? undefined : indexedTerm(field, bound)));
    const pattern = termRangePattern(field.name, { from: fromTerm, to: toTerm, includeFrom, includeTo });
    if (holdsStrings(field)) checkExpensive(shard, '[range] queries on [text] or [keyword] fields');
    else if (
      field.searchable &&
      shard.node.dialect.get(REDUCES_BOOLEAN_QUERIES_TO_A_TERM) &&
      pattern.accepts('T') !== pattern.accepts('F')
    )
      return new TermQuery(shard, field.name, pattern.accepts('T') ? 'T' : 'F');
    return patternQuery(shard, field, pattern);
  }
  const range = closedRange(shard, field, options);
  const luceneName = field.aggregatable && field.kind !== 'ip' ? 'IndexOrDocValuesQuery' : undefined;
  if (field.kind !== 'range') return pointRangeQuery(shard, field, range, luceneName);
  if (range.from > range.to) {
    const given = closedRange(shard, field, { ...options, includeFrom: true, includeTo: true });
    if (given.from <= given.to) return new MatchNoneQuery(shard, "range didn't intersect anything");
    throw illegalArgument(`Range query \`from\` value (${given.from}) is greater than \`to\` value (${given.to})`);
  }
  const text = `${field.name}:<ranges:[${describePoint(field, range.from)} : ${describePoint(field, range.to)}]>`;
  const label = { luceneName: 'IndexOrDocValuesQuery', text, detail: relation };
  return anyValueQuery<RangeValue>(shard, field.name, label, (value) => RELATIONS[relation](value, range));
}
