import { HAS_LEGACY_SYNTAX } from '../../dialects/traits/queries.js';
import { illegalArgument, parsingError } from '../../errors.js';
import { arcDistance, parseDistance } from '../../geo/distance.js';
import { type GeoPoint, parseGeoPoint } from '../../geo/point.js';
import { doubleToString } from '../../java/numbers.js';
import { moveToEnd } from '../../json/cursor.js';
import { TokenReader } from '../../json/token-reader.js';
import { type Json, isObject, isScalar } from '../../json/value.js';
import { distanceOfType } from '../distance-type.js';
import { type QueryParser, fieldEntry, queryReader, warnOfReplacedKey } from './definition.js';
import { finishPointQuery, readPointOptions } from './geo/point-query.js';

/** This query reads a point by itself. A coordinate that is left out is only missed on the shard. */
function readCenter(json: Json, field: string): GeoPoint {
  if (!isObject(json) || 'geohash' in json) return parseGeoPoint(isScalar(json) ? String(json) : json);
  const complaint = (): string => `[geo_distance] query does not support [${field}]`;
  const reader = new TokenReader(json, 'geo_distance', complaint, { skipsBrackets: true });
  const center = { lat: reader.number('lat') ?? NaN, lon: reader.number('lon') ?? NaN };
  reader.finish();
  return center;
}

export const geoDistance: QueryParser = (body, context) => {
  const { node } = context;
  const reader = queryReader(body, 'geo_distance');
  const options = readPointOptions(reader, context);
  const [distance, unit] = [reader.string('distance'), reader.string('unit')];
  // The server checks the name, and then measures along the arc whatever it says.
  distanceOfType(reader.string('distance_type') ?? 'arc', node);
  if (node.dialect.get(HAS_LEGACY_SYNTAX) && reader.string('optimize_bbox') !== undefined) {
    warnOfReplacedKey(
      node,
      'optimize_bbox',
      'no replacement: `optimize_bbox` is no longer supported due to recent improvements',
    );
  }
  const [name, point] = fieldEntry(reader) ?? [];
  const given = point == null ? undefined : readCenter(point, name ?? '');
  moveToEnd(body);
  if (distance === undefined) throw parsingError("geo_distance requires 'distance' to be specified");
  if (name === undefined || !given) throw illegalArgument('fieldName must not be null or empty');
  const meters = parseDistance(distance, unit);
  if (meters <= 0) throw illegalArgument('distance must be greater than zero');
  return finishPointQuery(reader, context, name, options, (shard) => {
    const center = options.validated(shard, given);
    const text = `${doubleToString(center.lat)},${doubleToString(center.lon)} +/- ${doubleToString(meters)} meters`;
    return { text, contains: (candidate) => arcDistance(center, candidate) <= meters };
  });
};
