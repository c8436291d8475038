import { HAS_GRID_BOUNDS } from '../../../dialects/traits/aggregations.js';
import { parseError } from '../../../errors.js';
import type { GeoBounds } from '../../../geo/geohash.js';
import { type GeoPoint, parseGeoPoint } from '../../../geo/point.js';
import { parseWkt } from '../../../geo/wkt.js';
import type { Options } from '../../options.js';

function readBox(options: Options): GeoBounds {
  const wkt = options.text('wkt');
  if (wkt !== undefined) {
    const shape = parseWkt(wkt);
    if (shape.type === 'envelope') return shape.bounds;
    throw parseError(`failed to parse WKT bounding box. [${shape.type.toUpperCase()}] found. expected [ENVELOPE]`);
  }
  const [topLeft, topRight, bottomLeft, bottomRight] = (
    ['top_left', 'top_right', 'bottom_left', 'bottom_right'] as const
  ).map((corner) => options.parsed(corner, (point) => parseGeoPoint(point, { corner })));
  return {
    top: options.number('top') ?? (topLeft ?? topRight)?.lat ?? NaN,
    left: options.number('left') ?? (topLeft ?? bottomLeft)?.lon ?? NaN,
    bottom: options.number('bottom') ?? (bottomLeft ?? bottomRight)?.lat ?? NaN,
    right: options.number('right') ?? (topRight ?? bottomRight)?.lon ?? NaN,
  };
}

/** A box that lacks a side restricts nothing. */
export function readGridBounds(options: Options): GeoBounds | undefined {
  const bounds = options.knows(HAS_GRID_BOUNDS) ? options.nested('bounds', readBox) : undefined;
  return bounds && Object.values(bounds).some(Number.isNaN) ? undefined : bounds;
}

export function isWithin({ lat, lon }: GeoPoint, bounds: GeoBounds | undefined): boolean {
  if (!bounds) return true;
  const { top, left, bottom, right } = bounds;
  return lat >= bottom && lat <= top && (left > right ? lon >= left || lon <= right : lon >= left && lon <= right);
}
