import { illegalArgument } from '../errors.js';
import { EARTH_EQUATOR, EARTH_POLAR_DISTANCE } from './distance.js';
import type { GeoPoint } from './point.js';

export interface GeoBounds {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export const MAX_GEOHASH_LENGTH = 12;
const ALPHABET = '0123456789bcdefghjkmnpqrstuvwxyz';

/** The cell that holds a point. Its bits halve the longitude and the latitude in turn. */
export function encodeGeohash({ lat, lon }: GeoPoint, length = MAX_GEOHASH_LENGTH): string {
  const steps = 2 ** 30;
  const cells = [lon / 360, lat / 180].map((share) => Math.min(steps - 1, Math.floor(share * steps) + steps / 2));
  let hash = '';
  for (let start = 0; start < length * 5; start += 5) {
    let digit = 0;
    for (let bit = start; bit < start + 5; bit++) digit = digit * 2 + ((cells[bit % 2] >> (29 - (bit >> 1))) & 1);
    hash += ALPHABET[digit];
  }
  return hash;
}

export function geohashBounds(hash: string): GeoBounds {
  if (hash === '') throw illegalArgument('empty geohash');
  const corner = [-180, -90];
  const size = [360, 180];
  let axis = 0;
  for (const symbol of hash.slice(0, MAX_GEOHASH_LENGTH)) {
    const digit = ALPHABET.indexOf(symbol);
    if (digit < 0) throw illegalArgument(`unsupported symbol [${symbol}] in geohash [${hash}]`);
    for (let mask = 16; mask > 0; mask >>= 1, axis ^= 1) {
      size[axis] /= 2;
      if (digit & mask) corner[axis] += size[axis];
    }
  }
  return { left: corner[0], bottom: corner[1], right: corner[0] + size[0], top: corner[1] + size[1] };
}

/** The server reads a geohash as the south-west corner of its cell. */
export function decodeGeohash(hash: string): GeoPoint {
  const { bottom, left } = geohashBounds(hash);
  return { lat: bottom, lon: left };
}

/** The cells of the same size around a cell: eight, or five at a pole. */
export function geohashNeighbors(hash: string): string[] {
  const { top, left, bottom, right } = geohashBounds(hash);
  const neighbors: string[] = [];
  for (const north of [1, 0, -1]) {
    for (const east of [-1, 0, 1]) {
      const lat = bottom + (north + 0.5) * (top - bottom);
      const lon = ((left + (east + 0.5) * (right - left) + 540) % 360) - 180;
      if ((north !== 0 || east !== 0) && Math.abs(lat) < 90) neighbors.push(encodeGeohash({ lat, lon }, hash.length));
    }
  }
  return neighbors;
}

/** The length of the geohashes whose cells are no larger than a distance. */
export function geohashLengthFor(meters: number): number {
  const maxLength = 24;
  if (meters === 0) return maxLength;
  const width = meters / (1 + EARTH_POLAR_DISTANCE / EARTH_EQUATOR);
  const halvings = Math.ceil(Math.log2(Math.ceil(EARTH_EQUATOR / width)));
  // Two characters halve the longitudes five times.
  return 2 * Math.floor(halvings / 5) + (halvings % 5 > 0 ? 1 : 0) + (halvings % 5 > 3 ? 1 : 0);
}

/** The diagonal of a cell at the equator, in meters. */
export function geohashCellSize(length: number): number {
  const bits = 5 * length;
  return Math.hypot(EARTH_EQUATOR / 2 ** Math.ceil(bits / 2), EARTH_POLAR_DISTANCE / 2 ** Math.floor(bits / 2));
}
