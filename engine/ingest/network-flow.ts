import { createHash } from 'node:crypto';
import { isIpv4 } from '../mapping/ip-address.js';
import type { Config } from './config.js';

export const MAX_PORT = 0xffff;

export interface FlowEnd {
  address: bigint;
  /** For ICMP, the type or the code. */
  port?: number;
}

const twoBytes = (value: number): Buffer => Buffer.from([value >> 8, value & 0xff]);

function endBytes({ address, port }: FlowEnd): [address: Buffer, port: Buffer] {
  const bytes = Buffer.from(address.toString(16).padStart(32, '0'), 'hex').subarray(isIpv4(address) ? 12 : 0);
  return [bytes, port === undefined ? Buffer.alloc(0) : twoBytes(port)];
}

/** Version 1 of the Community ID of a network flow. It is the same in both directions, unless the flow has only one. */
export function communityId(seed: number, protocol: number, ends: readonly FlowEnd[], isOneWay = false): string {
  const parts = ends.map(endBytes);
  if (!isOneWay) parts.sort((left, right) => Buffer.concat(left).compare(Buffer.concat(right)));
  const [low, high] = parts;
  const flow = Buffer.concat([twoBytes(seed), low[0], high[0], Buffer.from([protocol, 0]), low[1], high[1]]);
  return `1:${createHash('sha1').update(flow).digest('base64')}`;
}

export function readSeed(config: Config): number {
  const seed = Number(config.raw('seed') ?? 0);
  if (Number.isInteger(seed) && seed >= 0 && seed <= MAX_PORT) return seed;
  throw config.error('seed', 'seed must be between 0 and 65535');
}
