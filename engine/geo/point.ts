import { type Dialect } from '../dialects/dialect.js';
import { GEO_POINT_ERRORS } from '../dialects/traits/errors.js';
import { asEngineError, parseError } from '../errors.js';
import { moveTo } from '../json/cursor.js';
import { parseDecimal } from '../json/object-reader.js';
import { numberFormatError } from '../json/tokens.js';
import { type Json, type JsonObject, isNumber, isObject, numberValue } from '../json/value.js';
import { geohashBounds } from './geohash.js';
import { OBJECT_ERRORS } from './point-errors.js';
import { checkZValue } from './shape.js';
import { parseWkt } from './wkt.js';

export interface PointOptions {
  /** False refuses a third coordinate. */
  ignoreZValue?: boolean;
  /** False in the eras that read no WKT point. */
  takesWkt?: boolean;
  /** Also reads `{type: 'Point', coordinates}`. */
  takesGeoJson?: boolean;
  /** The corner of its cell that a geohash stands for. `bottom_left` unless given. */
  corner?: 'top_left' | 'top_right' | 'bottom_left' | 'bottom_right';
  /** Whose words the errors of an object have. Those of 7.3 unless given. */
  dialect?: Dialect;
}

/** Lucene keeps each coordinate in 32 bits. */
const LATITUDE_STEP = 180 / 2 ** 32;
const LONGITUDE_STEP = 360 / 2 ** 32;
const LAST_STEP = 2 ** 31 - 1;

type Rounding = (value: number) => number;

export function quantizeLatitude(lat: number, round: Rounding = Math.floor): number {
  return Math.min(round(lat / LATITUDE_STEP), LAST_STEP) * LATITUDE_STEP + 0;
}

export function quantizeLongitude(lon: number, round: Rounding = Math.floor): number {
  return Math.min(round(lon / LONGITUDE_STEP), LAST_STEP) * LONGITUDE_STEP + 0;
}

/** The point as the index keeps it. */
export function quantizePoint({ lat, lon }: GeoPoint): GeoPoint {
  return { lat: quantizeLatitude(lat), lon: quantizeLongitude(lon) };
}

export function isValidLatitude(lat: number): boolean {
  return Math.abs(lat) <= 90;
}

export function isValidLongitude(lon: number): boolean {
  return Math.abs(lon) <= 180;
}

/** Into (-180, 180]. */
function wrapDegrees(degrees: number): number {
  const rest = degrees % 360;
  const positive = rest <= 0 ? rest + 360 : rest;
  return positive > 180 ? positive - 360 : positive;
}

/** Brings a point into the usual ranges. Past a pole it comes down on the other side of the earth. */
export function normalizePoint(point: GeoPoint): GeoPoint {
  let { lat, lon } = point;
  if (!isValidLatitude(lat)) lat = wrapDegrees(lat);
  if (!isValidLatitude(lat)) [lat, lon] = [Math.sign(lat) * 180 - lat, lon + 180];
  return { lat, lon: isValidLongitude(lon) ? lon : wrapDegrees(lon) };
}

function coordinate(value: Json, name: string): number {
  const parsed = isNumber(value) ? numberValue(value) : typeof value === 'string' ? parseDecimal(value) : undefined;
  if (parsed === undefined) throw parseError(`${name} must be a number`);
  return parsed;
}

function fromGeohash(hash: string, { corner = 'bottom_left' }: PointOptions): GeoPoint {
  try {
    const { top, left, bottom, right } = geohashBounds(hash);
    return { lat: corner.startsWith('top') ? top : bottom, lon: corner.endsWith('left') ? left : right };
  } catch (thrown) {
    const cause = asEngineError(thrown);
    throw parseError(cause.message, cause);
  }
}

function fromString(text: string, options: PointOptions): GeoPoint {
  if (options.takesWkt !== false && /point/i.test(text)) {
    const shape = parseWkt(text, options);
    if (shape.type === 'point') return shape.point;
    throw parseError(`[geo_point] supports only POINT among WKT primitives, but found ${shape.type.toUpperCase()}`);
  }
  if (!text.includes(',')) return fromGeohash(text, options);
  const parts = text.split(',');
  if (parts.length > 3) {
    throw parseError(`failed to parse [${text}], expected 2 or 3 coordinates but found: [${parts.length}]`);
  }
  const point = { lat: coordinate(parts[0], 'latitude'), lon: coordinate(parts[1], 'longitude') };
  if (parts.length === 3) checkZValue(coordinate(parts[2], 'altitude'), options.ignoreZValue);
  return point;
}

function fromObject(object: JsonObject, options: PointOptions): GeoPoint {
  if (options.takesGeoJson && Array.isArray(object.coordinates)) {
    if (String(object.type).toLowerCase() !== 'point') throw parseError('type must be Point');
    return fromArray(object.coordinates, options);
  }
  const words = OBJECT_ERRORS[options.dialect?.get(GEO_POINT_ERRORS) ?? 'classic'];
  const stray = Object.keys(object).find((key) => key !== 'lat' && key !== 'lon' && key !== 'geohash');
  if (stray !== undefined) throw parseError(words.unknown(stray));
  const { lat, lon, geohash } = object;
  if (geohash !== undefined) {
    if (typeof geohash !== 'string') throw parseError('geohash must be a string');
    if (lat !== undefined || lon !== undefined) throw parseError('field must be either lat/lon or geohash');
    return fromGeohash(geohash, options);
  }
  const read = (value: Json | undefined, name: string): number => {
    if (value === undefined) throw parseError(words.missing(name.slice(0, 3)));
    if (isNumber(value)) return numberValue(value);
    if (typeof value !== 'string') throw parseError(words.noNumber(name));
    const parsed = parseDecimal(value);
    if (parsed === undefined) throw parseError(words.badNumber(name), numberFormatError(value));
    return parsed;
  };
  return { lat: read(lat, 'latitude'), lon: read(lon, 'longitude') };
}

function fromArray(items: Json[], options: PointOptions): GeoPoint {
  if (!items.every(isNumber)) {
    moveTo(
      items,
      items.findIndex((item) => !isNumber(item)),
    );
    throw parseError('numeric value expected');
  }
  if (items.length > 3) throw parseError('[geo_point] field type does not accept > 3 dimensions');
  const [lon = NaN, lat = NaN, z] = items.map(numberValue);
  if (z !== undefined) checkZValue(z, options.ignoreZValue);
  return { lat, lon };
}

/** `{lat, lon}`, `[lon, lat]`, `"lat,lon"`, a geohash or a WKT point. The ranges are the caller's to check. */
export function parseGeoPoint(value: Json, options: PointOptions = {}): GeoPoint {
  if (typeof value === 'string') return fromString(value, options);
  if (Array.isArray(value)) return fromArray(value, options);
  if (isObject(value)) return fromObject(value, options);
  throw parseError('geo_point expected');
}

export interface GeoPoint {
  lat: number;
  lon: number;
}
