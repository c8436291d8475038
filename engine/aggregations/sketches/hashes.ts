// The hashes under which the server counts and partitions values. Those of 64 bits are unsigned.
const u64 = (value: bigint): bigint => BigInt.asUintN(64, value);
const rotate = (value: bigint, by: bigint): bigint => u64(value << by) | (value >> (64n - by));

/** David Stafford's ninth variant of the MurmurHash3 finalizer. */
export function mixLong(value: bigint): bigint {
  let hash = u64(value);
  hash = u64((hash ^ (hash >> 32n)) * 0x4cd6944c5cc20b6dn);
  hash = u64((hash ^ (hash >> 29n)) * 0xfc12c5b19d3259e9n);
  return hash ^ (hash >> 32n);
}

function finalize(value: bigint): bigint {
  let hash = u64((value ^ (value >> 33n)) * 0xff51afd7ed558ccdn);
  hash = u64((hash ^ (hash >> 33n)) * 0xc4ceb9fe1a85ec53n);
  return hash ^ (hash >> 33n);
}

const FIRST_FACTOR = 0x87c37b91114253d5n;
const SECOND_FACTOR = 0x4cf5ad432745937fn;
const BLOCK = 16;

/** The first half of Austin Appleby's 128-bit MurmurHash3 for x64, with seed 0. */
export function hashBytes(bytes: Uint8Array): bigint {
  const padded = Buffer.alloc(bytes.length + BLOCK);
  padded.set(bytes);
  let [first, second] = [0n, 0n];
  for (let at = 0; at < bytes.length; at += BLOCK) {
    const isWhole = at + BLOCK <= bytes.length;
    first ^= u64(rotate(u64(padded.readBigUInt64LE(at) * FIRST_FACTOR), 31n) * SECOND_FACTOR);
    if (isWhole) first = u64((rotate(first, 27n) + second) * 5n + 0x52dce729n);
    second ^= u64(rotate(u64(padded.readBigUInt64LE(at + 8) * SECOND_FACTOR), 33n) * FIRST_FACTOR);
    if (isWhole) second = u64((rotate(second, 31n) + first) * 5n + 0x38495ab5n);
  }
  const length = BigInt(bytes.length);
  first = u64((first ^ length) + (second ^ length));
  second = u64((second ^ length) + first);
  return u64(finalize(first) + finalize(second));
}

/** The 32-bit MurmurHash3 for x86, as a signed integer. It splits terms into partitions. */
export function hashBytes32(bytes: Uint8Array, seed: number): number {
  const rotate32 = (value: number, by: number): number => (value << by) | (value >>> (32 - by));
  const padded = Buffer.alloc(bytes.length + 4);
  padded.set(bytes);
  let hash = seed;
  for (let at = 0; at < bytes.length; at += 4) {
    hash ^= Math.imul(rotate32(Math.imul(padded.readInt32LE(at), 0xcc9e2d51), 15), 0x1b873593);
    if (at + 4 <= bytes.length) hash = Math.imul(rotate32(hash, 13), 5) + 0xe6546b64;
  }
  hash ^= bytes.length;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

/** A string in UTF-8, or an address in its 16 bytes. */
export function bytesOf(term: string | number | bigint): Uint8Array {
  return typeof term === 'string' ? Buffer.from(term) : Buffer.from(term.toString(16).padStart(32, '0'), 'hex');
}
