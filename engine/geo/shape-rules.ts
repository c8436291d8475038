import { EngineError, parseError } from '../errors.js';
import { isClockwise, locateInRing, segmentsCross, segmentsOf } from './planar.js';
import type { GeoPoint } from './point.js';
import type { Orientation, Rings, ShapeOptions } from './shape.js';

/** Checking an outline for crossings takes quadratic time. */
const MAX_CHECKED_VERTICES = 2000;

function invalidShape(reason: string): EngineError {
  return new EngineError(400, 'invalid_shape_exception', reason);
}

export function checkedLine(line: GeoPoint[]): GeoPoint[] {
  if (line.length < 2)
    throw parseError(`invalid number of points in LineString (found [${line.length}] - must be >= 2)`);
  return line;
}

function checkedRing(ring: GeoPoint[], coerce: boolean): GeoPoint[] {
  const least = coerce ? 3 : 4;
  if (ring.length < least)
    throw parseError(`invalid number of points in LinearRing (found [${ring.length}] - must be >= [${least}])`);
  const [first, last] = [ring[0], ring[ring.length - 1]];
  if (first.lat === last.lat && first.lon === last.lon) return ring;
  if (!coerce) throw parseError('invalid LinearRing found (coordinates are not closed)');
  return [...ring, first];
}

function longitudeSpan(ring: GeoPoint[]): number {
  const longitudes = ring.map(({ lon }) => lon).sort((left, right) => left - right);
  return longitudes[longitudes.length - 1] - longitudes[0];
}

/** An outline wider than half the earth that runs against its orientation is the small one across the date line. */
export function unwrapRings(rings: Rings, orientation: Orientation): Rings {
  const span = longitudeSpan(rings[0]);
  if (span <= 180 || span === 360 || isClockwise(rings[0]) === (orientation === 'left')) return rings;
  return rings.map((ring) => ring.map(({ lat, lon }) => ({ lat, lon: lon < 0 ? lon + 360 : lon })));
}

export function checkedRings(given: Rings, { coerce = false, orientation = 'right' }: ShapeOptions): Rings {
  if (given.length === 0)
    throw parseError('invalid LinearRing provided for type polygon. Linear ring must be an array of coordinates');
  const rings = given.map((ring) => checkedRing(ring, coerce));
  const [outline, ...holes] = unwrapRings(rings, orientation);
  const edges = outline.length <= MAX_CHECKED_VERTICES ? segmentsOf(outline) : [];
  if (edges.some((edge, index) => edges.slice(index + 2).some((other) => segmentsCross(edge, other)))) {
    throw invalidShape('Self-intersection in the outline of the polygon');
  }
  if (holes.some((hole) => hole.every((point) => locateInRing(outline, point) === 'outside'))) {
    throw invalidShape('Invalid shape: Hole is not within polygon');
  }
  return rings;
}
