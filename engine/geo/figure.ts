import { EARTH_MEAN_RADIUS } from './distance.js';
import type { GeoBounds } from './geohash.js';
import { type Segment, segmentsOf } from './planar.js';
import type { GeoPoint } from './point.js';
import { unwrapRings } from './shape-rules.js';
import type { Rings, Shape } from './shape.js';

/** A connected part of a shape, laid out on the plane. One that crosses the date line runs on beyond 180 degrees. */
export interface Figure {
  vertices: GeoPoint[];
  edges: Segment[];
  /** Of an area. */
  rings?: Rings;
}

const CIRCLE_VERTICES = 360;
const RADIANS = Math.PI / 180;

function path(vertices: GeoPoint[]): Figure {
  return { vertices, edges: segmentsOf(vertices) };
}

function area(rings: Rings): Figure {
  return { vertices: rings.flat(), edges: rings.flatMap(segmentsOf), rings };
}

function boxRing({ top, left, bottom, right }: GeoBounds): GeoPoint[] {
  const east = right < left ? right + 360 : right;
  return [
    [left, bottom],
    [east, bottom],
    [east, top],
    [left, top],
    [left, bottom],
  ].map(([lon, lat]) => ({ lat, lon }));
}

function circleRing(center: GeoPoint, meters: number): GeoPoint[] {
  const [angle, latitude] = [meters / EARTH_MEAN_RADIUS, center.lat * RADIANS];
  return Array.from({ length: CIRCLE_VERTICES + 1 }, (_, step) => {
    const bearing = (2 * Math.PI * (step % CIRCLE_VERTICES)) / CIRCLE_VERTICES;
    const sine = Math.sin(latitude) * Math.cos(angle) + Math.cos(latitude) * Math.sin(angle) * Math.cos(bearing);
    const east = Math.atan2(
      Math.sin(bearing) * Math.sin(angle) * Math.cos(latitude),
      Math.cos(angle) - Math.sin(latitude) * sine,
    );
    return { lat: Math.asin(sine) / RADIANS, lon: center.lon + east / RADIANS };
  });
}

export function figuresOf(shape: Shape): Figure[] {
  switch (shape.type) {
    case 'point':
      return [path([shape.point])];
    case 'multipoint':
      return shape.points.map((point) => path([point]));
    case 'linestring':
      return [path(shape.line)];
    case 'multilinestring':
      return shape.lines.map(path);
    case 'polygon':
      return [area(unwrapRings(shape.rings, shape.orientation))];
    case 'multipolygon':
      return shape.polygons.map((rings) => area(unwrapRings(rings, shape.orientation)));
    case 'envelope':
      return [area([boxRing(shape.bounds)])];
    case 'circle':
      return [area([circleRing(shape.center, shape.meters)])];
    case 'geometrycollection':
      return shape.shapes.flatMap(figuresOf);
  }
}

/** The figure, and its copies one turn of the earth to either side. */
export function withWrappedCopies(figure: Figure): Figure[] {
  const shifted = (degrees: number): Figure => {
    const move = (points: GeoPoint[]): GeoPoint[] => points.map(({ lat, lon }) => ({ lat, lon: lon + degrees }));
    return figure.rings ? area(figure.rings.map(move)) : path(move(figure.vertices));
  };
  return [figure, shifted(-360), shifted(360)];
}
