import { EngineError, illegalArgument } from '../errors.js';
import { parseDecimal } from '../json/object-reader.js';
import { gridArcsine, gridCosine } from './grid-trigonometry.js';
import type { GeoPoint } from './point.js';

export const EARTH_MEAN_RADIUS = 6_371_008.7714;
export const EARTH_EQUATOR = 2 * Math.PI * 6_378_137;
export const EARTH_POLAR_DISTANCE = Math.PI * 6_356_752.314245;

const RADIANS = Math.PI / 180;

/** A unit that ends in another's name stands before that one. */
const METERS_PER_UNIT: [names: string[], meters: number][] = [
  [['in', 'inch'], 0.0254],
  [['yd', 'yards'], 0.9144],
  [['ft', 'feet'], 0.3048],
  [['km', 'kilometers'], 1000],
  [['NM', 'nmi', 'nauticalmiles'], 1852],
  [['mm', 'millimeters'], 0.001],
  [['cm', 'centimeters'], 0.01],
  [['mi', 'miles'], 1609.344],
  [['m', 'meters'], 1],
];

export function metersPerUnit(unit: string): number {
  const found = METERS_PER_UNIT.find(([names]) => names.includes(unit));
  if (!found) throw illegalArgument(`No distance unit match [${unit}]`);
  return found[1];
}

/** A distance such as `12km`, in meters. */
export function parseDistance(text: string, defaultUnit = 'm'): number {
  const unit = METERS_PER_UNIT.flatMap(([names]) => names).find((name) => text.endsWith(name));
  const digits = unit ? text.slice(0, -unit.length) : text;
  const amount = parseDecimal(digits);
  if (amount === undefined) throw new EngineError(400, 'number_format_exception', `For input string: "${digits}"`);
  return amount * metersPerUnit(unit ?? defaultUnit);
}

const bits = new DataView(new ArrayBuffer(8));

/** Lucene clears the last three bits of the haversine, so that distances that are nearly equal tie. */
function coarsen(value: number): number {
  bits.setFloat64(0, value);
  bits.setUint8(7, bits.getUint8(7) & 0xf8);
  return bits.getFloat64(0);
}

/** The great-circle distance in meters. */
export function arcDistance(from: GeoPoint, to: GeoPoint): number {
  const [fromLat, toLat] = [from.lat * RADIANS, to.lat * RADIANS];
  const alongMeridian = 1 - gridCosine(fromLat - toLat);
  const alongParallel = 1 - gridCosine((from.lon - to.lon) * RADIANS);
  const haversine = coarsen(alongMeridian + gridCosine(fromLat) * gridCosine(toLat) * alongParallel);
  return EARTH_MEAN_RADIUS * 2 * gridArcsine(Math.min(1, Math.sqrt(haversine * 0.5)));
}

/** The distance in meters on a plane that touches the earth between the points. */
export function planeDistance(from: GeoPoint, to: GeoPoint): number {
  const east = (to.lon - from.lon) * RADIANS * Math.cos(((to.lat + from.lat) / 2) * RADIANS);
  const north = (to.lat - from.lat) * RADIANS;
  return Math.sqrt(east * east + north * north) * EARTH_MEAN_RADIUS;
}

/** The function that a `distance_type` names. */
export function distanceFunction(name: string): (from: GeoPoint, to: GeoPoint) => number {
  const lowerCase = name.toLowerCase();
  if (lowerCase !== 'arc' && lowerCase !== 'plane') throw illegalArgument(`No geo distance for [${lowerCase}]`);
  return lowerCase === 'arc' ? arcDistance : planeDistance;
}
