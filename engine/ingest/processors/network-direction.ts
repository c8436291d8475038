import { illegalArgument } from '../../errors.js';
import { parseCidr, parseIpAddress } from '../../mapping/ip-address.js';
import { toText } from '../../scripting/values/value.js';
import { type ProcessorFactory, requireList } from '../processor.js';
import { textTemplate } from '../templates.js';

type Network = (address: bigint) => boolean;

function within(...blocks: string[]): Network {
  const ranges = blocks.map(parseCidr);
  return (address) => ranges.some(({ from, to }) => address >= from && address <= to);
}

const outside =
  (...networks: Network[]): Network =>
  (address) =>
    !networks.some((network) => network(address));

const loopback = within('127.0.0.0/8', '::1/128');
const unspecified = within('0.0.0.0/32', '::/128');
const broadcast = within('255.255.255.255/32');
const multicast = within('224.0.0.0/4', 'ff00::/8');
const linkLocal = within('169.254.0.0/16', 'fe80::/10');
const linkMulticast = within('224.0.0.0/24', 'ff02::/16');
const interfaceMulticast = within('ff01::/16');
const isPrivate = within('10.0.0.0/8', '172.16.0.0/12', '192.168.0.0/16', 'fd00::/8');
const unicast = outside(broadcast, unspecified, loopback, multicast, linkLocal);

const NAMED_NETWORKS = new Map<string, Network>(
  Object.entries({
    loopback,
    unspecified,
    multicast,
    unicast,
    global_unicast: unicast,
    link_local_unicast: linkLocal,
    link_local_multicast: linkMulticast,
    interface_local_multicast: interfaceMulticast,
    private: isPrivate,
    public: outside(isPrivate, loopback, unspecified, linkLocal, linkMulticast, interfaceMulticast, broadcast),
  }),
);

function isIn(network: string, address: bigint): boolean {
  const test = NAMED_NETWORKS.get(network) ?? (network.includes('/') ? within(network) : undefined);
  return test ? test(address) : parseIpAddress(network) === address;
}

export const networkDirectionProcessor: ProcessorFactory = (config) => {
  const ends = [config.string('source_ip', 'source.ip'), config.string('destination_ip', 'destination.ip')];
  const [target, ignoreMissing] = [
    config.string('target_field', 'network.direction'),
    config.boolean('ignore_missing', true),
  ];
  const listed = config.optionalStrings('internal_networks')?.map((network) => textTemplate(network, config));
  const field = config.optionalString('internal_networks_field');
  if (!listed === (field === undefined)) {
    const problem = listed
      ? 'and [internal_networks_field] cannot both be used in the same processor'
      : 'or [internal_networks_field] must be specified';
    throw config.error('internal_networks', problem);
  }
  return (document) => {
    const given = field === undefined ? null : document.find(field);
    const networks =
      listed?.map((network) => network(document)) ??
      (given === null ? undefined : requireList(given, field as string).items.map(toText));
    const addresses = ends.map((end) => document.find(end));
    if (!networks || addresses.includes(null)) {
      if (ignoreMissing) return;
      throw illegalArgument('unable to calculate network direction from document');
    }
    const [fromInside, toInside] = addresses.map((address) =>
      networks.some((network) => isIn(network, parseIpAddress(toText(address)))),
    );
    document.set(target, fromInside ? (toInside ? 'internal' : 'outbound') : toInside ? 'inbound' : 'external');
  };
};
