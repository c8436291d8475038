import { illegalArgument } from '../../errors.js';

/** One shard's part of a scroll. */
export interface ContextAddress {
  contextId: number;
  nodeId: string;
}

function varInt(value: number): Buffer {
  return value < 0x80 ? Buffer.of(value) : Buffer.concat([Buffer.of((value & 0x7f) | 0x80), varInt(value >>> 7)]);
}

function sized(text: string): Buffer {
  return Buffer.concat([varInt(text.length), Buffer.from(text)]);
}

/** The server's own layout, so that an id of another cluster reads as such and not as nonsense. */
export function encodeScrollId(addresses: readonly ContextAddress[]): string {
  const parts = addresses.flatMap(({ contextId, nodeId }) => {
    const id = Buffer.alloc(8);
    id.writeBigInt64BE(BigInt(contextId));
    return [id, sized(nodeId)];
  });
  const kind = sized(addresses.length === 1 ? 'queryAndFetch' : 'queryThenFetch');
  const base64 = Buffer.concat([kind, varInt(addresses.length), ...parts]).toString('base64');
  return base64.replaceAll('+', '-').replaceAll('/', '_');
}

export function decodeScrollId(scrollId: string): ContextAddress[] {
  const malformed = (): Error => illegalArgument('Cannot parse scroll id');
  if (!/^[\w-]+={0,2}$/.test(scrollId)) throw malformed();
  const bytes = Buffer.from(scrollId, 'base64url');
  let at = 0;
  const take = (length: number): Buffer => {
    if (at + length > bytes.length) throw malformed();
    return bytes.subarray(at, (at += length));
  };
  const readVarInt = (shift = 0): number => {
    if (shift > 28) throw malformed();
    const [byte] = take(1);
    return (byte & 0x7f) * 2 ** shift + (byte < 0x80 ? 0 : readVarInt(shift + 7));
  };
  take(readVarInt());
  const addresses: ContextAddress[] = [];
  for (let left = readVarInt(); left > 0; left--) {
    addresses.push({ contextId: Number(take(8).readBigInt64BE()), nodeId: take(readVarInt()).toString() });
  }
  if (at !== bytes.length || addresses.length === 0) throw malformed();
  return addresses;
}
