import { illegalArgument } from '../../../errors.js';
import { parseDistance } from '../../../geo/distance.js';
import { MAX_GEOHASH_LENGTH, encodeGeohash, geohashBounds, geohashLengthFor } from '../../../geo/geohash.js';
import { asNumber } from '../../../json/tokens.js';
import type { Json } from '../../../json/value.js';
import { gridAggregation } from './grid.js';

const SYMBOLS = '0123456789bcdefghjkmnpqrstuvwxyz';

/** A length of the hash, or the size of a cell such as `1km`. */
function parsePrecision(value: Json): number {
  const isDistance = typeof value === 'string' && !/^[+-]?\d+$/.test(value);
  const length = isDistance ? geohashLengthFor(parseDistance(value)) : Math.trunc(asNumber(value));
  if (length >= 1 && length <= MAX_GEOHASH_LENGTH) return length;
  const outOfRange = illegalArgument(`Invalid geohash aggregation precision of ${length}. Must be between 1 and 12.`);
  throw isDistance ? illegalArgument(`precision too high [${value}]`, outOfRange) : outOfRange;
}

export const geohashGrid = gridAggregation({
  defaultPrecision: 5,
  parsePrecision,
  cellOf: encodeGeohash,
  numberOf: (cell) =>
    BigInt.asIntN(64, [...cell].reduce((bits, symbol) => bits * 32n + BigInt(SYMBOLS.indexOf(symbol)), 0n) << 4n),
  tree: { root: '', children: (cell) => [...SYMBOLS].map((symbol) => cell + symbol), boundsOf: geohashBounds },
});
