// The sources of a `composite` key. Each turns a document into ordered values, and prints and reads those.
import {
  COMPOSITE_TAKES_MISSING,
  HAS_COMPOSITE_OFFSET,
  HAS_MISSING_BUCKET_OPTION,
  HAS_MISSING_ORDER,
  HAS_TILE_SOURCE,
  PRINTS_COMPOSITE_KEYS_IN_ZONE,
} from '../../../dialects/traits/aggregations.js';
import { EngineError, illegalArgument, parsingError } from '../../../errors.js';
import type { GeoPoint } from '../../../geo/point.js';
import { jsonDouble } from '../../../java/numbers.js';
import { moveTo, moveToEnd } from '../../../json/cursor.js';
import { tokenName } from '../../../json/object-reader.js';
import {
  type Json,
  type JsonObject,
  type JsonScalar,
  entriesOf,
  isIntegerLiteral,
  isNumber,
  isObject,
  numberValue,
} from '../../../json/value.js';
import type { Node } from '../../../node/node.js';
import type { OrderedValue } from '../../../store/reader.js';
import type { ShardContext } from '../../../store/shard-context.js';
import { compareValues } from '../../../store/value-order.js';
import { Options, readAll } from '../../options.js';
import { RAW } from '../../values/formatter.js';
import { type SourceFeatures, type SourceOptions, readSourceOptions } from '../../values/source-options.js';
import { type ValuesSource, bindSource, toLong } from '../../values/source.js';
import { isWithin, readGridBounds } from '../grids/bounds.js';
import { TILES } from '../grids/geotile-grid.js';
import { readDateOffset, readDateRounding } from '../histograms/date-interval.js';
import { shifted } from '../histograms/rounding.js';
import { type TermStyle, requireTerms, termJson, termText } from '../terms/term-keys.js';

export type KeyPart = OrderedValue | null;

export interface BoundSource {
  values(doc: number, score: number): readonly OrderedValue[];
  print(value: OrderedValue): Json;
  parse(value: JsonScalar): OrderedValue;
  isUnmapped?: boolean;
}

export interface CompositeSource {
  name: string;
  hasMissingBucket: boolean;
  compare(left: KeyPart, right: KeyPart): number;
  bind(shard: ShardContext): BoundSource;
}

interface SourceType {
  features: SourceFeatures;
  read(options: Options, sourceOptions: SourceOptions): CompositeSource['bind'];
  compare?(left: OrderedValue, right: OrderedValue): number;
}

function ofStyle(source: ValuesSource<OrderedValue>, style: TermStyle, values = source.values): BoundSource {
  const { kind, formatter } = style;
  return {
    values,
    isUnmapped: source.isUnmapped,
    print(value) {
      if (formatter.name === 'boolean') return value !== 0;
      return formatter.isRaw ? termJson(value, style) : termText(value, style);
    },
    parse(value) {
      if (kind === 'bytes') {
        if (typeof value === 'string') return formatter.isRaw ? value : formatter.parse(value);
        throw illegalArgument(
          `invalid value, expected string, got ${isIntegerLiteral(value) ? 'Integer' : isNumber(value) ? 'Double' : 'Boolean'}`,
        );
      }
      if (kind === 'long' && isIntegerLiteral(value) && formatter.isRaw) return value;
      const number = kind === 'double' && isNumber(value) ? numberValue(value) : Number(formatter.parse(String(value)));
      return kind === 'long' ? toLong(Math.floor(number)) : number;
    },
  };
}

/** Dates are shown as numbers unless the request gives a format. */
function dateStyle({ kind, formatter }: TermStyle, { format }: SourceOptions): TermStyle {
  return { kind, formatter: formatter.name === 'date' && format === undefined ? RAW : formatter };
}

const terms: SourceType = {
  features: { format: false },
  read: (_options, sourceOptions) => (shard) => {
    const source = bindSource(sourceOptions, shard);
    if (source.kind === 'geo_point')
      throw illegalArgument(`Unknown values source type for the field [${sourceOptions.field}]`);
    requireTerms(source, 'composite');
    return ofStyle(source, dateStyle(source, sourceOptions));
  },
};

const histogram: SourceType = {
  features: { needs: 'numeric', format: false },
  read(options, sourceOptions) {
    const interval = options.number('interval') ?? NaN;
    if (interval <= 0) options.fail('interval', '[interval] must be greater than 0 for [histogram] source');
    return (shard) => {
      const source = bindSource(sourceOptions, shard);
      const values: BoundSource['values'] = (doc, score) =>
        source.values(doc, score).map((value) => Math.floor(Number(value) / interval) * interval);
      return {
        ...ofStyle(source, { kind: 'double', formatter: RAW }, values),
        print: (value) => jsonDouble(Number(value)),
      };
    };
  },
};

const dateHistogram: SourceType = {
  features: { needs: 'date', timeZone: true },
  read(options, sourceOptions) {
    const roundingIn = readDateRounding(options);
    const offset = options.knows(HAS_COMPOSITE_OFFSET) ? readDateOffset(options) : 0;
    return (shard) => {
      const timeZone = options.knows(PRINTS_COMPOSITE_KEYS_IN_ZONE) ? sourceOptions.timeZone : undefined;
      const source = bindSource({ ...sourceOptions, timeZone }, shard);
      const { round } = shifted(roundingIn(sourceOptions.timeZone), offset);
      const style = dateStyle({ kind: 'long', formatter: source.formatter }, sourceOptions);
      return ofStyle(source, style, (doc, score) => source.values(doc, score).map((value) => round(Number(value))));
    };
  },
};

const geotileGrid: SourceType = {
  features: { needs: 'geo_point', format: false },
  compare: (left, right) => compareValues(TILES.numberOf(String(left)), TILES.numberOf(String(right))),
  read(options, sourceOptions) {
    const zoom = options.parsed('precision', TILES.parsePrecision) ?? TILES.defaultPrecision;
    const bounds = readGridBounds(options);
    return (shard) => {
      const { values, isUnmapped } = bindSource<GeoPoint>(sourceOptions, shard);
      const tilesOf: BoundSource['values'] = (doc, score) =>
        values(doc, score)
          .filter((point) => isWithin(point, bounds))
          .map((point) => TILES.cellOf(point, zoom));
      return { values: tilesOf, isUnmapped, print: String, parse: String };
    };
  },
};

const SOURCE_TYPES = new Map(
  Object.entries({ terms, histogram, date_histogram: dateHistogram, geotile_grid: geotileGrid }),
);

function readChoice(options: Options, key: string, choices: readonly string[]): string {
  const choice = options.text(key)?.toLowerCase() ?? choices[0];
  return choices.includes(choice)
    ? choice
    : options.fail(key, `No enum constant org.elasticsearch.search.sort.SortOrder.${choice.toUpperCase()}`);
}

function readSource(options: Options, name: string, type: SourceType): CompositeSource {
  const sourceOptions = readSourceOptions(options, {
    ...type.features,
    required: false,
    missing: options.knows(COMPOSITE_TAKES_MISSING),
  });
  const hasMissingBucket = options.knows(HAS_MISSING_BUCKET_OPTION) && options.boolean('missing_bucket') === true;
  if (sourceOptions.missing !== undefined && options.knows(HAS_MISSING_BUCKET_OPTION))
    options.node.deprecate('[missing] is deprecated. Please use [missing_bucket] instead.');
  const direction = readChoice(options, 'order', ['asc', 'desc']) === 'asc' ? 1 : -1;
  const missingOrder = options.knows(HAS_MISSING_ORDER)
    ? readChoice(options, 'missing_order', ['default', 'first', 'last'])
    : 'default';
  if (missingOrder !== 'default' && !hasMissingBucket)
    throw illegalArgument('missing_order require missing_bucket is true');
  const missingDirection = missingOrder === 'default' ? direction : missingOrder === 'first' ? 1 : -1;
  const bind = type.read(options, sourceOptions);
  const compare = type.compare ?? compareValues;
  return {
    name,
    hasMissingBucket,
    compare: (left, right) =>
      left === null || right === null
        ? (Number(right === null) - Number(left === null)) * missingDirection
        : compare(left, right) * direction,
    bind,
  };
}

function expecting(expected: string, found: string): EngineError {
  return parsingError(`Failed to parse object: expecting token of type [${expected}] but found [${found}]`);
}

/** A source is a name, and in that a type. Each holds one object. */
function onlyEntry(json: Json): [string, JsonObject] {
  if (!isObject(json)) throw expecting('START_OBJECT', tokenName(json));
  const [first, second] = entriesOf(json);
  moveToEnd(json);
  if (!first) throw expecting('FIELD_NAME', 'END_OBJECT');
  if (second) throw parsingError('Failed to parse object: a source is an object with exactly one field');
  const [key, value] = first;
  moveTo(json, key);
  if (!isObject(value)) throw expecting('START_OBJECT', tokenName(value));
  return [key, value];
}

export function parseCompositeSource(json: Json, node: Node): CompositeSource {
  const [name, definition] = onlyEntry(json);
  const [typeName, body] = onlyEntry(definition);
  const type = SOURCE_TYPES.get(typeName);
  if (!type || (type === geotileGrid && !node.dialect.get(HAS_TILE_SOURCE)))
    throw parsingError(`invalid source type: ${typeName}`);
  return readAll(new Options(body, typeName, node), (options) => readSource(options, name, type));
}
