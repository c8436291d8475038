import { HAS_LEGACY_SYNTAX, SHAPE_QUERIES_TAKE_POINTS } from '../../../dialects/traits/queries.js';
import { EngineError, illegalArgument, unsupported, validationFailed } from '../../../errors.js';
import { type GeoPoint, isValidLatitude, isValidLongitude, normalizePoint } from '../../../geo/point.js';
import { doubleToString } from '../../../java/numbers.js';
import type { ObjectReader } from '../../../json/object-reader.js';
import { Node } from '../../../node/node.js';
import type { ShardContext } from '../../../store/shard-context.js';
import { type Binder, type ParseContext, finishQuery, queryShardError, warnOfReplacedKey } from '../definition.js';
import { fieldOf } from '../fields/lookup.js';
import { MatchNoneQuery } from '../lucene/match-none-query.js';
import { anyValueQuery } from '../lucene/predicate-query.js';

/** What the queries on points share. */
export interface PointQueryOptions {
  ignoresUnmapped: boolean;
  isStrict: boolean;
  /** A point of the query as it is used: brought into range, or refused, as `validation_method` says. */
  validated(shard: ShardContext, point: GeoPoint): GeoPoint;
}

export function readValidationMethod(reader: ObjectReader, node: Node): string {
  let method = reader.string('validation_method')?.toUpperCase() ?? 'STRICT';
  for (const key of node.dialect.get(HAS_LEGACY_SYNTAX) ? ['ignore_malformed', 'coerce'] : []) {
    if (reader.has(key)) warnOfReplacedKey(node, key, 'validation_method');
    if (reader.boolean(key)) method = key.toUpperCase();
  }
  return method;
}

export function readPointOptions(reader: ObjectReader, { node }: ParseContext): PointQueryOptions {
  const method = readValidationMethod(reader, node);
  if (!['STRICT', 'COERCE', 'IGNORE_MALFORMED'].includes(method)) {
    throw illegalArgument(`operator needs to be either COERCE, IGNORE_MALFORMED or STRICT, but not [${method}]`);
  }
  return {
    ignoresUnmapped: reader.boolean('ignore_unmapped') ?? false,
    isStrict: method === 'STRICT',
    validated(shard, point) {
      if (method === 'COERCE') return normalizePoint(point);
      if (isValidLatitude(point.lat) && isValidLongitude(point.lon)) return point;
      const [name, value, limit] = isValidLatitude(point.lat)
        ? ['longitude', point.lon, 180]
        : ['latitude', point.lat, 90];
      const cause = illegalArgument(
        `invalid ${name} ${doubleToString(value)}; must be between -${limit}.0 and ${limit}.0`,
      );
      if (method !== 'STRICT') throw cause;
      const problem = `[${reader.owner}] center point ${name} is invalid: ${doubleToString(value)}`;
      const invalid = new EngineError(400, 'query_validation_exception', validationFailed(problem).reason);
      const causedBy = reader.owner === 'geo_distance' ? invalid : cause;
      throw queryShardError(shard, "couldn't validate latitude/ longitude values", causedBy);
    },
  };
}

export interface Area {
  /** Lucene's notation, after the field. */
  text: string;
  contains(point: GeoPoint): boolean;
}

export function finishPointQuery(
  reader: ObjectReader,
  context: ParseContext,
  name: string,
  options: PointQueryOptions,
  areaIn: (shard: ShardContext) => Area,
): Binder {
  return finishQuery(reader, context, ({ shard }) => {
    const field = fieldOf(shard, name);
    if (!field && options.ignoresUnmapped) return new MatchNoneQuery(shard);
    if (!field) throw queryShardError(shard, `failed to find geo_point field [${name}]`);
    if (field.kind === 'geo_shape' && context.node.dialect.get(SHAPE_QUERIES_TAKE_POINTS))
      throw unsupported(`[${reader.owner}] on a [geo_shape] field`);
    if (field.kind !== 'geo_point') throw queryShardError(shard, `field [${name}] is not a geo_point field`);
    const { text, contains } = areaIn(shard);
    return anyValueQuery(
      shard,
      field.name,
      { luceneName: 'IndexOrDocValuesQuery', text: `${field.name}:${text}` },
      contains,
    );
  });
}
