const TERM_SEED = 7919;
const BASE64_MARK = 0xfd;
const DIGITS_MARK = 0xfe;
const TEXT_MARK = 0xff;

function rotated(value: number, bits: number): number {
  return (value << bits) | (value >>> (32 - bits));
}

/** The signed 32-bit Murmur3 hash of some bytes. */
export function murmur3Bytes(bytes: Uint8Array, seed: number): number {
  let hash = seed;
  for (let at = 0; at < bytes.length; at += 4) {
    const block = bytes.subarray(at, at + 4).reduceRight((word, byte) => (word << 8) | byte, 0);
    hash ^= Math.imul(rotated(Math.imul(block, 0xcc9e2d51), 15), 0x1b873593);
    if (at + 4 <= bytes.length) hash = (Math.imul(rotated(hash, 13), 5) + 0xe6546b64) | 0;
  }
  hash ^= bytes.length;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

/** The index packs an id that is all digits, or is base64, into fewer bytes than its text has. */
export function idTerm(id: string): Uint8Array {
  if (/^\d+$/.test(id)) return Uint8Array.of(DIGITS_MARK, ...Buffer.from(id.length % 2 ? `${id}f` : id, 'hex'));
  const decoded = Buffer.from(id, 'base64url');
  if (decoded.toString('base64url') !== id) return Uint8Array.of(TEXT_MARK, ...Buffer.from(id));
  return decoded[0] >= BASE64_MARK ? Uint8Array.of(BASE64_MARK, ...decoded) : decoded;
}

export function hashOfId(id: string): number {
  return murmur3Bytes(idTerm(id), TERM_SEED);
}

export function hashOfTerm(term: string): number {
  return murmur3Bytes(Buffer.from(term), TERM_SEED);
}

/** David Stafford's ninth variant of the 64-bit mixing function, cut to 32 bits. */
export function hashOfNumber(value: number | bigint): number {
  let bits = BigInt.asUintN(64, BigInt(value));
  bits = BigInt.asUintN(64, (bits ^ (bits >> 32n)) * 0x4cd6944c5cc20b6dn);
  bits = BigInt.asUintN(64, (bits ^ (bits >> 29n)) * 0xfc12c5b19d3259e9n);
  return Number(BigInt.asIntN(32, bits ^ (bits >> 32n)));
}
