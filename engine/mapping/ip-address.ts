import { illegalArgument } from '../errors.js';

const IPV4_PREFIX = 0xffffn << 32n;
export const MAX_ADDRESS = (1n << 128n) - 1n;

function parseIpv4(text: string): bigint | undefined {
  const octets = text.split('.');
  if (octets.length !== 4 || !octets.every((octet) => /^(0|[1-9]\d{0,2})$/.test(octet) && Number(octet) < 256)) {
    return undefined;
  }
  return BigInt(octets.reduce((address, octet) => address * 256 + Number(octet), 0));
}

function parseIpv6(text: string): bigint | undefined {
  const lastColon = text.lastIndexOf(':');
  if (text.includes('.')) {
    const tail = parseIpv4(text.slice(lastColon + 1));
    if (tail === undefined) return undefined;
    return parseIpv6(`${text.slice(0, lastColon)}:${(tail >> 16n).toString(16)}:${(tail & 0xffffn).toString(16)}`);
  }
  const halves = text.split('::').map((half) => (half === '' ? [] : half.split(':')));
  const given = halves.flat();
  const complete = halves.length === 1 ? given.length === 8 : halves.length === 2 && given.length < 8;
  if (!complete || !given.every((group) => /^[0-9a-f]{1,4}$/i.test(group))) return undefined;
  const groups = [...halves[0], ...Array<string>(8 - given.length).fill('0'), ...(halves[1] ?? [])];
  return BigInt(`0x${groups.map((group) => group.padStart(4, '0')).join('')}`);
}

/** The 128 bits of an address, with IPv4 mapped into IPv6. */
export function parseIpAddress(text: string): bigint {
  const address = text.includes(':') ? parseIpv6(text) : parseIpv4(text);
  if (address === undefined) throw illegalArgument(`'${text}' is not an IP string literal.`);
  return text.includes(':') ? address : IPV4_PREFIX | address;
}

export function isIpAddress(text: string): boolean {
  return (text.includes(':') ? parseIpv6(text) : parseIpv4(text)) !== undefined;
}

export function isIpv4(address: bigint): boolean {
  return address >> 32n === 0xffffn;
}

/** Dotted for IPv4, and the short form of RFC 5952 otherwise. */
export function formatIpAddress(address: bigint): string {
  if (isIpv4(address)) return [24n, 16n, 8n, 0n].map((shift) => (address >> shift) & 0xffn).join('.');
  const groups = Array.from({ length: 8 }, (_, index) =>
    ((address >> BigInt(112 - 16 * index)) & 0xffffn).toString(16),
  );
  const text = `:${groups.join(':')}:`;
  const longestZeros = (text.match(/(?::0){2,}:/g) ?? []).sort((left, right) => right.length - left.length)[0];
  if (!longestZeros) return groups.join(':');
  return text.replace(longestZeros, '::').replace(/^:(?!:)|(?<!:):$/g, '');
}

/** The first and the last address of a block such as `10.0.0.0/8`. */
export function parseCidr(text: string): { from: bigint; to: bigint } {
  const parts = text.split('/');
  if (parts.length !== 2) throw illegalArgument(`Expected [ip/prefix] but was [${text}]`);
  const address = parseIpAddress(parts[0]);
  if (parts[0].includes(':') && isIpv4(address)) {
    throw illegalArgument(
      'CIDR notation is not allowed with IPv6-mapped IPv4 address [' +
        `${parts[0]} as it introduces ambiguity as to whether the prefix length should be interpreted as a v4 prefix length or a v6 prefix length`,
    );
  }
  const bits = isIpv4(address) ? 32 : 128;
  if (!/^\d+$/.test(parts[1]) || Number(parts[1]) > bits) {
    throw illegalArgument(
      `Illegal prefix length [${parts[1]}] in [${text}]. Must be 0-32 for IPv4 ranges, 0-128 for IPv6 ranges`,
    );
  }
  const hostBits = (1n << BigInt(bits - Number(parts[1]))) - 1n;
  return { from: address & ~hostBits, to: address | hostBits };
}
