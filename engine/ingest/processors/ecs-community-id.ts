import { illegalArgument } from '../../errors.js';
import { parseIpAddress } from '../../mapping/ip-address.js';
import { type Value, toText } from '../../scripting/values/value.js';
import { MAX_PORT, communityId, readSeed } from '../network-flow.js';
import type { ProcessorFactory } from '../processor.js';

const PROTOCOLS = new Map(
  Object.entries({
    icmp: 1,
    igmp: 2,
    tcp: 6,
    udp: 17,
    gre: 47,
    'ipv6-icmp': 58,
    icmpv6: 58,
    eigrp: 88,
    ospf: 89,
    pim: 103,
    sctp: 132,
  }),
);
const WITH_PORTS = [6, 17, 132];
const MAX_PROTOCOL = 254;

/** By ICMP's protocol number: the types of a request and of its reply, as the Community ID pairs them. */
const ICMP_PAIRS: Record<number, number[][] | undefined> = {
  1: [
    [8, 0],
    [13, 14],
    [15, 16],
    [10, 9],
    [17, 18],
  ],
  58: [
    [128, 129],
    [133, 134],
    [135, 136],
    [130, 131],
    [139, 140],
    [144, 145],
  ],
};

const FIELDS = {
  source_ip: 'source.ip',
  source_port: 'source.port',
  destination_ip: 'destination.ip',
  destination_port: 'destination.port',
  iana_number: 'network.iana_number',
  transport: 'network.transport',
  icmp_type: 'icmp.type',
  icmp_code: 'icmp.code',
};

function protocolOf(value: Value): number {
  const text = toText(value);
  const number = /^\d+$/.test(text) ? Number(text) : PROTOCOLS.get(text.toLowerCase());
  if (number === undefined) throw illegalArgument(`could not convert string [${text}] to transport protocol`);
  if (number > MAX_PROTOCOL) throw illegalArgument(`invalid transport protocol number [${number}]`);
  return number;
}

function numberOf(value: Value, name: string): number {
  if (value === null || /^-?\d+$/.test(toText(value))) return Number(value);
  throw illegalArgument(`unable to parse ${name} [${toText(value)}]`);
}

function portOf(value: Value, name: string): number {
  const port = numberOf(value, name);
  if (port < 1 || port > MAX_PORT) throw illegalArgument(`invalid ${name} [${toText(value)}]`);
  return port;
}

/** Elasticsearch's, which reads the fields of the Elastic Common Schema. */
export const ecsCommunityIdProcessor: ProcessorFactory = (config) => {
  const paths = new Map(Object.entries(FIELDS).map(([key, fallback]) => [key, config.string(key, fallback)]));
  const [target, seed] = [config.string('target_field', 'network.community_id'), readSeed(config)];
  const ignoreMissing = config.boolean('ignore_missing', true);
  return (document) => {
    const read = (key: keyof typeof FIELDS): Value => document.find(paths.get(key) as string);
    const [source, destination, transport] = [
      read('source_ip'),
      read('destination_ip'),
      read('iana_number') ?? read('transport'),
    ];
    if (source === null || destination === null || transport === null) {
      if (ignoreMissing) return;
      throw illegalArgument('unable to construct flow from document');
    }
    const protocol = protocolOf(transport);
    const pairs = ICMP_PAIRS[protocol];
    const type = pairs && numberOf(read('icmp_type'), 'icmp type');
    const counterpart = pairs?.find((pair) => pair.includes(type as number))?.find((other) => other !== type);
    const ports = WITH_PORTS.includes(protocol)
      ? [portOf(read('source_port'), 'source port'), portOf(read('destination_port'), 'destination port')]
      : pairs && [type, counterpart ?? numberOf(read('icmp_code'), 'icmp code')];
    const ends = [source, destination].map((address, side) => ({
      address: parseIpAddress(toText(address)),
      port: ports?.[side],
    }));
    document.set(target, communityId(seed, protocol, ends, pairs !== undefined && counterpart === undefined));
  };
};
