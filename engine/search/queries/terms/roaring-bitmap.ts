// The portable form of a Roaring bitmap: containers of the numbers that share their upper 16 bits.
import { EngineError, illegalArgument } from '../../../errors.js';

const COOKIE_WITHOUT_RUNS = 12346;
const COOKIE_WITH_RUNS = 12347;
const MAX_LISTED = 4096;
const BITSET_BYTES = 8192;

type Container = (low: number) => boolean;

class Bytes {
  private at = 0;

  constructor(private readonly buffer: Buffer) {}

  take(length: number): Buffer {
    if (this.at + length > this.buffer.length)
      throw malformed(new EngineError(500, 'buffer_underflow_exception', null));
    return this.buffer.subarray(this.at, (this.at += length));
  }

  shorts(count: number): number[] {
    const bytes = this.take(2 * count);
    return Array.from({ length: count }, (_unused, at) => bytes.readUInt16LE(2 * at));
  }
}

function malformed(cause?: EngineError): EngineError {
  return illegalArgument('Failed to deserialize the bitmap.', cause);
}

function hasBit(bits: Buffer, at: number): boolean {
  return ((bits[at >> 3] >> (at & 7)) & 1) === 1;
}

function readContainer(bytes: Bytes, size: number, holdsRuns: boolean): Container {
  if (holdsRuns) {
    const runs = Array.from({ length: bytes.shorts(1)[0] }, () => bytes.shorts(2));
    return (low) => runs.some(([start, further]) => low >= start && low <= start + further);
  }
  if (size > MAX_LISTED) {
    const bits = bytes.take(BITSET_BYTES);
    return (low) => hasBit(bits, low);
  }
  const listed = new Set(bytes.shorts(size));
  return (low) => listed.has(low);
}

/** Gives the test of whether the bitmap holds a 32-bit integer. */
export function readRoaringBitmap(base64: string): (value: number) => boolean {
  const bytes = new Bytes(Buffer.from(base64, 'base64'));
  const [cookie, lastContainer] = bytes.shorts(2);
  const hasRuns = cookie === COOKIE_WITH_RUNS;
  if (!hasRuns && cookie !== COOKIE_WITHOUT_RUNS) throw malformed();
  const count = hasRuns ? lastContainer + 1 : bytes.take(4).readUInt32LE();
  const runFlags = bytes.take(hasRuns ? Math.ceil(count / 8) : 0);
  const headers = bytes.shorts(2 * count);
  // The offsets of the containers, which only serve to skip ahead.
  if (!hasRuns || count >= 4) bytes.take(4 * count);
  const containers = new Map<number, Container>();
  for (let at = 0; at < count; at++)
    containers.set(headers[2 * at], readContainer(bytes, headers[2 * at + 1] + 1, hasRuns && hasBit(runFlags, at)));
  return (value) => containers.get(value >>> 16)?.(value & 0xffff) ?? false;
}
