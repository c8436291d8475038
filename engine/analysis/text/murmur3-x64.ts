const C1 = 0x87c37b91114253d5n;
const C2 = 0x4cf5ad432745937fn;

const wrap = (value: bigint): bigint => BigInt.asUintN(64, value);
const rotate = (value: bigint, bits: bigint): bigint => wrap((value << bits) | (value >> (64n - bits)));

function avalanche(value: bigint): bigint {
  const first = wrap((value ^ (value >> 33n)) * 0xff51afd7ed558ccdn);
  const second = wrap((first ^ (first >> 33n)) * 0xc4ceb9fe1a85ec53n);
  return second ^ (second >> 33n);
}

/** Austin Appleby's MurmurHash3 of 128 bits with seed 0, as two unsigned halves. */
export function murmur3x64(bytes: Buffer): [bigint, bigint] {
  const padded = Buffer.concat([bytes, Buffer.alloc(16)]);
  let first = 0n;
  let second = 0n;
  for (let at = 0; at < bytes.length; at += 16) {
    const isWholeBlock = at + 16 <= bytes.length;
    first ^= wrap(rotate(wrap(padded.readBigUInt64LE(at) * C1), 31n) * C2);
    if (isWholeBlock) first = wrap((rotate(first, 27n) + second) * 5n + 0x52dce729n);
    second ^= wrap(rotate(wrap(padded.readBigUInt64LE(at + 8) * C2), 33n) * C1);
    if (isWholeBlock) second = wrap((rotate(second, 31n) + first) * 5n + 0x38495ab5n);
  }
  const length = BigInt(bytes.length);
  const sum = wrap((first ^ length) + (second ^ length));
  const [low, high] = [avalanche(sum), avalanche(wrap(sum + (second ^ length)))];
  return [wrap(low + high), wrap(low + high + high)];
}
