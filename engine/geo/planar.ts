import type { GeoPoint } from './point.js';

/* Geometry on the plane of longitudes and latitudes. Edges belong to their shapes. */

export type Segment = readonly [GeoPoint, GeoPoint];

/** Allows for the rounding of a point that was computed on an edge. */
const TOLERANCE = 1e-11;

export function segmentsOf(line: readonly GeoPoint[]): Segment[] {
  return line.slice(1).map((end, index) => [line[index], end]);
}

/** Positive where `point` lies to the left of the segment's line, and zero on it. */
function sideOf([start, end]: Segment, point: GeoPoint): number {
  const [east, north] = [end.lon - start.lon, end.lat - start.lat];
  const area = east * (point.lat - start.lat) - north * (point.lon - start.lon);
  return Math.abs(area) <= TOLERANCE * Math.hypot(east, north) ? 0 : Math.sign(area);
}

function isBetween(value: number, one: number, other: number): boolean {
  return value >= Math.min(one, other) - TOLERANCE && value <= Math.max(one, other) + TOLERANCE;
}

export function isOnSegment(segment: Segment, point: GeoPoint): boolean {
  const [start, end] = segment;
  return (
    isBetween(point.lon, start.lon, end.lon) && isBetween(point.lat, start.lat, end.lat) && sideOf(segment, point) === 0
  );
}

/** Whether two segments cross in a point that is an end of neither. */
export function segmentsCross(one: Segment, other: Segment): boolean {
  return sideOf(one, other[0]) * sideOf(one, other[1]) < 0 && sideOf(other, one[0]) * sideOf(other, one[1]) < 0;
}

export function segmentsTouch(one: Segment, other: Segment): boolean {
  return (
    segmentsCross(one, other) ||
    one.some((end) => isOnSegment(other, end)) ||
    other.some((end) => isOnSegment(one, end))
  );
}

export function pointAlong([start, end]: Segment, share: number): GeoPoint {
  return { lat: start.lat + share * (end.lat - start.lat), lon: start.lon + share * (end.lon - start.lon) };
}

/** How far along a segment, from 0 to 1, another one meets it. */
export function meetingShares(segment: Segment, other: Segment): number[] {
  const [start, end] = segment;
  const [east, north] = [end.lon - start.lon, end.lat - start.lat];
  if (segmentsCross(segment, other)) {
    const [otherEast, otherNorth] = [other[1].lon - other[0].lon, other[1].lat - other[0].lat];
    const across = (other[0].lon - start.lon) * otherNorth - (other[0].lat - start.lat) * otherEast;
    return [across / (east * otherNorth - north * otherEast)];
  }
  return other
    .filter((point) => isOnSegment(segment, point))
    .map(
      (point) =>
        ((point.lon - start.lon) * east + (point.lat - start.lat) * north) / (east * east + north * north || 1),
    );
}

export function locateInRing(ring: readonly GeoPoint[], point: GeoPoint): 'inside' | 'edge' | 'outside' {
  let inside = false;
  for (let index = 1; index < ring.length; index++) {
    const [start, end] = [ring[index - 1], ring[index]];
    if (isOnSegment([start, end], point)) return 'edge';
    const spans = start.lat > point.lat !== end.lat > point.lat;
    if (spans && point.lon < start.lon + ((end.lon - start.lon) * (point.lat - start.lat)) / (end.lat - start.lat))
      inside = !inside;
  }
  return inside ? 'inside' : 'outside';
}

export function isClockwise(ring: readonly GeoPoint[]): boolean {
  return segmentsOf(ring).reduce((sum, [start, end]) => sum + (end.lon - start.lon) * (end.lat + start.lat), 0) > 0;
}
