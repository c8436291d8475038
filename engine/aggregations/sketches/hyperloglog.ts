// HyperLogLog++, by Heule, Nunkesser and Hall.
import { MEASURED_ESTIMATES } from './hyperloglog-bias.js';

export const DEFAULT_PRECISION = 14;
const MIN_PRECISION = 4;
const MAX_PRECISION = 18;
/** Few values are counted by this many leading bits of their hashes, which is all but exact. */
const SPARSE_PRECISION = 25;
const LOAD_FACTOR = 0.75;
const BIAS_NEIGHBOURS = 6;
/** By precision: up to where counting the empty registers beats the harmonic mean. */
const LINEAR_COUNTING_LIMITS = [10, 20, 40, 80, 220, 400, 900, 1800, 3100, 6500, 11500, 20000, 50000, 120000, 350000];

/** The precision whose sparse table holds `threshold` values. */
export function precisionFor(threshold: number): number {
  const bytes = Math.ceil(threshold / LOAD_FACTOR) * 4;
  return Math.min(MAX_PRECISION, Math.max(MIN_PRECISION, bytes.toString(2).length));
}

function linearCount(cells: number, empty: number): number {
  return Math.round(cells * Math.log(cells / empty));
}

/** The place of the first 1 among the bits that follow the leading ones. */
function runLength(hash: bigint, leadingBits: number): number {
  const rest = BigInt.asUintN(64 - leadingBits, hash);
  return 65 - leadingBits - (rest === 0n ? 0 : rest.toString(2).length);
}

function sparseEntry(hash: bigint, precision: number): number {
  const prefix = Number(hash >> BigInt(64 - SPARSE_PRECISION));
  const tellsRunLength = prefix % 2 ** (SPARSE_PRECISION - precision) !== 0;
  return prefix * 64 + (tellsRunLength ? 0 : runLength(hash, SPARSE_PRECISION));
}

/** The bias of the nearest measurements, each weighted by how near it is. */
function biasAt(estimate: number, precision: number): number {
  const nearest = MEASURED_ESTIMATES[precision - MIN_PRECISION]
    .split(' ')
    .map((pair) => pair.split(':').map(Number))
    .map(([count, measured], at) => ({ at, bias: measured - count, weight: 1 / Math.abs(measured - estimate) }))
    .sort((left, right) => right.weight - left.weight)
    .slice(0, BIAS_NEIGHBOURS);
  if (nearest[0].weight === Infinity) return nearest[0].bias;
  // The server keeps the weights in a ring, and so pairs them with the biases in a rotated order.
  const weights = nearest
    .toSorted((left, right) => (left.at % BIAS_NEIGHBOURS) - (right.at % BIAS_NEIGHBOURS))
    .map(({ weight }) => weight);
  nearest.sort((left, right) => left.at - right.at);
  return (
    nearest.reduce((sum, { bias }, at) => sum + bias * weights[at], 0) / weights.reduce((sum, weight) => sum + weight)
  );
}

function denseEstimate(hashes: readonly bigint[], precision: number): number {
  const size = 2 ** precision;
  const registers = new Uint8Array(size);
  for (const hash of hashes) {
    const index = Number(hash >> BigInt(64 - precision));
    registers[index] = Math.max(registers[index], runLength(hash, precision));
  }
  const empty = registers.filter((register) => register === 0).length;
  if (empty > 0 && linearCount(size, empty) <= LINEAR_COUNTING_LIMITS[precision - MIN_PRECISION]) {
    return linearCount(size, empty);
  }
  const alpha = [0.673, 0.697][precision - MIN_PRECISION] ?? 0.7213 / (1 + 1.079 / size);
  const estimate = (alpha * size * size) / registers.reduce((sum, register) => sum + 2 ** -register, 0);
  return Math.round(estimate > 5 * size ? estimate : estimate - biasAt(estimate, precision));
}

export function estimateCardinality(hashes: readonly bigint[], precision: number): number {
  const entries = new Set(hashes.map((hash) => sparseEntry(hash, precision))).size;
  const staysSparse = entries <= (2 ** precision / 4) * LOAD_FACTOR;
  return staysSparse
    ? linearCount(2 ** SPARSE_PRECISION, 2 ** SPARSE_PRECISION - entries)
    : denseEstimate(hashes, precision);
}
