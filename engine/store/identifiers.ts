import { createHash } from 'node:crypto';
import type { Node } from '../node/node.js';

/** Generated ids count from this instant and not from the clock, so that a run can be repeated exactly. */
const FIRST_TIMESTAMP = 1_577_836_800_000;
const NODE_ADDRESS = [0x6b, 0x4e, 0x2d, 0x91, 0xc7, 0x3a];

const issued = (): { ids: number; uuids: number } => ({ ids: 0, uuids: 0 });

function byteOf(value: number, place: number): number {
  return Math.floor(value / 256 ** place) % 256;
}

/** A document id of 20 characters: as the real ones, a sequence number, a timestamp and an address interleaved. */
export function generateId(node: Node): string {
  const sequence = node.state(issued).ids++;
  const time = FIRST_TIMESTAMP + sequence;
  const timeBytes = [2, 3, 4, 5].map((place) => byteOf(time, place));
  const tail = [byteOf(time, 1), byteOf(sequence, 1), byteOf(time, 0)];
  const bytes = [byteOf(sequence, 0), byteOf(sequence, 2), ...timeBytes, ...NODE_ADDRESS, ...tail];
  return Buffer.from(bytes).toString('base64url');
}

/** A version 4 UUID of 22 characters, the same ones in the same order on every node. */
export function generateUuid(node: Node): string {
  const bytes = createHash('sha256')
    .update(`uuid ${node.state(issued).uuids++}`)
    .digest();
  bytes[6] = (bytes[6] & 0x0f) | 0x40;
  bytes[8] = (bytes[8] & 0x3f) | 0x80;
  return bytes.toString('base64url', 0, 16);
}
