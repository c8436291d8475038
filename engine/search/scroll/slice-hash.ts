import { murmur3Bytes } from '../../java/murmur3.js';

const TERM_SEED = 7919;
const BASE64_MARK = 0xfd;
const DIGITS_MARK = 0xfe;
const TEXT_MARK = 0xff;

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
