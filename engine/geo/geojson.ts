import { illegalArgument, parseError } from '../errors.js';
import { type Json, type JsonObject, isNumber, isObject, isScalar, numberValue } from '../json/value.js';
import { parseDistance } from './distance.js';
import type { GeoPoint } from './point.js';
import { checkedLine, checkedRings } from './shape-rules.js';
import { type Rings, type Shape, type ShapeOptions, checkZValue, parseOrientation } from './shape.js';
import { parseWkt } from './wkt.js';

type ShapeReader = (coordinates: Json, options: ShapeOptions, source: JsonObject) => Shape;

function pointOf(value: Json, options: ShapeOptions): GeoPoint {
  if (!Array.isArray(value) || value.length === 0) {
    throw parseError('invalid number of points (0) provided when expecting a single coordinate ([lat, lng])');
  }
  if (value.length < 2 || !value.every(isNumber)) throw parseError('geo coordinates must be numbers');
  if (value.length > 3) throw parseError('geo coordinates greater than 3 dimensions are not supported');
  const [lon, lat, z] = value.map(numberValue);
  if (z !== undefined) checkZValue(z, options.ignoreZValue);
  return { lat, lon };
}

function listOf<T>(value: Json, read: (item: Json) => T): T[] {
  if (!Array.isArray(value) || value.some(isNumber))
    throw parseError('expected a list of coordinates, but found a single one');
  return value.map(read);
}

function pointsOf(value: Json, options: ShapeOptions): GeoPoint[] {
  return listOf(value, (item) => pointOf(item, options));
}

function ringsOf(value: Json, options: ShapeOptions): Rings {
  return checkedRings(
    listOf(value, (ring) => pointsOf(ring, options)),
    options,
  );
}

const SHAPE_READERS = new Map(
  Object.entries<ShapeReader>({
    point: (value, options) => ({ type: 'point', point: pointOf(value, options) }),
    multipoint(value, options) {
      const points = pointsOf(value, options);
      if (points.length === 0)
        throw parseError(
          'no data provided for multipoint object when expecting > 0 points (e.g., [[lat, lng]] or [[lat, lng], ...])',
        );
      return { type: 'multipoint', points };
    },
    linestring: (value, options) => ({ type: 'linestring', line: checkedLine(pointsOf(value, options)) }),
    multilinestring: (value, options) => ({
      type: 'multilinestring',
      lines: listOf(value, (line) => checkedLine(pointsOf(line, options))),
    }),
    polygon: (value, options) => ({
      type: 'polygon',
      rings: ringsOf(value, options),
      orientation: options.orientation ?? 'right',
    }),
    multipolygon: (value, options) => ({
      type: 'multipolygon',
      polygons: listOf(value, (rings) => ringsOf(rings, options)),
      orientation: options.orientation ?? 'right',
    }),
    envelope(value, options) {
      const corners = pointsOf(value, options);
      if (corners.length !== 2) {
        throw parseError(
          `invalid number of points [${corners.length}] provided for geo_shape [envelope] when expecting an array of 2 coordinates`,
        );
      }
      return {
        type: 'envelope',
        bounds: { left: corners[0].lon, top: corners[0].lat, right: corners[1].lon, bottom: corners[1].lat },
      };
    },
    circle(value, options, { radius }) {
      if (!isScalar(radius)) throw parseError('field [radius] is required for [circle]');
      return { type: 'circle', center: pointOf(value, options), meters: parseDistance(String(radius)) };
    },
  }),
);

/** A GeoJSON object, or a WKT string. Members that the server does not use, such as `crs`, pass. */
export function parseShape(value: Json, given: ShapeOptions = {}): Shape {
  if (typeof value === 'string') return parseWkt(value, given);
  if (!isObject(value)) throw parseError('shape must be an object consisting of type and coordinates');
  if (!isScalar(value.type)) throw parseError('shape type not included');
  const type = String(value.type).toLowerCase();
  const options = isScalar(value.orientation)
    ? { ...given, orientation: parseOrientation(String(value.orientation)) }
    : given;
  if (type === 'geometrycollection') {
    if (value.geometries === undefined) throw parseError('geometries not included');
    if (!Array.isArray(value.geometries)) throw parseError('geometries must be an array of geojson objects');
    return { type, shapes: value.geometries.map((shape) => parseShape(shape, options)) };
  }
  const read = SHAPE_READERS.get(type);
  if (!read) throw illegalArgument(`unknown geo_shape [${String(value.type)}]`);
  if (value.coordinates == null) throw parseError('coordinates not included');
  if (value.radius !== undefined && type !== 'circle')
    throw parseError('field [radius] is supported for [circle] only');
  return read(value.coordinates, options, value);
}
