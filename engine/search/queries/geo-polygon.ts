import { illegalArgument, parsingError } from '../../errors.js';
import { parseGeoPoint } from '../../geo/point.js';
import { ringContains } from '../../geo/relations.js';
import { doubleToString } from '../../java/numbers.js';
import { type QueryParser, fieldEntry, queryReader } from './definition.js';
import { finishPointQuery, readPointOptions } from './geo/point-query.js';

export const geoPolygon: QueryParser = (body, context) => {
  const reader = queryReader(body, 'geo_polygon');
  const options = readPointOptions(reader, context);
  const [name, definition] = fieldEntry(reader) ?? [];
  if (name === undefined) throw illegalArgument('fieldName must not be null');
  const inner = queryReader(definition, 'geo_polygon');
  const given = inner.raw('points') ?? [];
  inner.finish();
  if (!Array.isArray(given))
    throw parsingError('[geo_polygon] query does not support token type [VALUE_STRING] under [points]');
  const points = given.map((point) => parseGeoPoint(point));
  const [first, last] = [points[0], points.at(-1)];
  if (!last) throw illegalArgument('polygon must not be null or empty');
  const outline = first.lat === last.lat && first.lon === last.lon ? points : [...points, first];
  if (outline.length < 4) throw illegalArgument('too few points defined for geo_polygon query');
  return finishPointQuery(reader, context, name, options, (shard) => {
    const ring = outline.map((point) => options.validated(shard, point));
    const text = `[${ring.map(({ lat, lon }) => `[${doubleToString(lat)}, ${doubleToString(lon)}] `).join('')}]`;
    return { text, contains: (point) => ringContains(ring, point) };
  });
};
