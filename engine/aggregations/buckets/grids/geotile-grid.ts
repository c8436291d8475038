// The map tiles of the Web Mercator projection, named `zoom/x/y`.
import { illegalArgument } from '../../../errors.js';
import type { GeoBounds } from '../../../geo/geohash.js';
import type { GeoPoint } from '../../../geo/point.js';
import { asNumber } from '../../../json/tokens.js';
import type { Json } from '../../../json/value.js';
import { type Grid, gridAggregation } from './grid.js';

const MAX_ZOOM = 29;

function parseZoom(value: Json): number {
  const zoom = Math.trunc(asNumber(value));
  if (zoom >= 0 && zoom <= MAX_ZOOM) return zoom;
  throw illegalArgument(`Invalid geotile_grid precision of ${zoom}. Must be between 0 and ${MAX_ZOOM}.`);
}

function tileOf({ lat, lon }: GeoPoint, zoom: number): string {
  const tiles = 2 ** zoom;
  const sine = Math.sin((lat / 180) * Math.PI);
  const shares = [(lon + 180) / 360, 0.5 - Math.log((1 + sine) / (1 - sine)) / (4 * Math.PI)];
  return [zoom, ...shares.map((share) => Math.min(tiles - 1, Math.max(0, Math.floor(share * tiles))))].join('/');
}

function partsOf(tile: string): number[] {
  if (/^\d+\/\d+\/\d+$/.test(tile)) return tile.split('/').map(Number);
  throw illegalArgument(`Invalid geotile_grid hash string of ${tile}. Must be three integers in a form "zoom/x/y".`);
}

function boundsOf(tile: string): GeoBounds {
  const [zoom, x, y] = partsOf(tile);
  const lonAt = (column: number): number => (column / 2 ** zoom) * 360 - 180;
  const latAt = (row: number): number => (Math.atan(Math.sinh(Math.PI * (1 - (2 * row) / 2 ** zoom))) * 180) / Math.PI;
  return { top: latAt(y), left: lonAt(x), bottom: latAt(y + 1), right: lonAt(x + 1) };
}

function children(tile: string): string[] {
  const [zoom, x, y] = partsOf(tile);
  return [0, 1].flatMap((east) => [0, 1].map((south) => `${zoom + 1}/${2 * x + east}/${2 * y + south}`));
}

export const TILES: Grid = {
  defaultPrecision: 7,
  parsePrecision: parseZoom,
  cellOf: tileOf,
  numberOf: (tile) => partsOf(tile).reduce((bits, part) => (bits << BigInt(MAX_ZOOM)) | BigInt(part), 0n),
  tree: { root: '0/0/0', children, boundsOf },
};

export const geotileGrid = gridAggregation(TILES);
