import { createRequire } from 'node:module';
import type * as H3 from 'h3-js';
import { illegalArgument } from '../../../errors.js';
import { asNumber } from '../../../json/tokens.js';
import { gridAggregation } from './grid.js';

const MAX_RESOLUTION = 15;
const load = createRequire(import.meta.url);

/** The hexagons of Uber's H3 system. */
export const geohexGrid = gridAggregation({
  defaultPrecision: 5,
  parsePrecision(value) {
    const resolution = Math.trunc(asNumber(value));
    if (resolution >= 0 && resolution <= MAX_RESOLUTION) return resolution;
    throw illegalArgument(`Invalid precision of ${resolution}. Must be between 0 and ${MAX_RESOLUTION}.`);
  },
  cellOf: ({ lat, lon }, resolution) => (load('h3-js') as typeof H3).latLngToCell(lat, lon, resolution),
  numberOf: (cell) => BigInt(`0x${cell}`),
});
