import { illegalArgument, parseError } from '../errors.js';
import type { GeoBounds } from './geohash.js';
import type { GeoPoint } from './point.js';

/** Closed rings: the outline, then the holes. */
export type Rings = GeoPoint[][];

/** Which way an outline that spans more than half the earth is taken to run: `right` is counter-clockwise. */
export type Orientation = 'right' | 'left';

export type Shape =
  | { type: 'point'; point: GeoPoint }
  | { type: 'multipoint'; points: GeoPoint[] }
  | { type: 'linestring'; line: GeoPoint[] }
  | { type: 'multilinestring'; lines: GeoPoint[][] }
  | { type: 'polygon'; rings: Rings; orientation: Orientation }
  | { type: 'multipolygon'; polygons: Rings[]; orientation: Orientation }
  | { type: 'envelope'; bounds: GeoBounds }
  | { type: 'circle'; center: GeoPoint; meters: number }
  | { type: 'geometrycollection'; shapes: Shape[] };

export interface ShapeOptions {
  /** Closes rings that are left open. */
  coerce?: boolean;
  /** False refuses a third coordinate. */
  ignoreZValue?: boolean;
  orientation?: Orientation;
}

export function parseOrientation(name: string): Orientation {
  const lowerCase = name.toLowerCase();
  if (['right', 'counterclockwise', 'ccw'].includes(lowerCase)) return 'right';
  if (['left', 'clockwise', 'cw'].includes(lowerCase)) return 'left';
  throw illegalArgument(`Unknown orientation [${lowerCase}]`);
}

export const MAX_COLLECTION_DEPTH = 100;

export function checkZValue(z: number, ignoreZValue = true): void {
  if (ignoreZValue) return;
  const value = Number.isInteger(z) ? `${z}.0` : z;
  throw parseError(`Exception parsing coordinates: found Z value [${value}] but [ignore_z_value] parameter is [false]`);
}
