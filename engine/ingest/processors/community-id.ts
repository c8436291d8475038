import { illegalArgument, unsupported } from '../../errors.js';
import { parseIpAddress } from '../../mapping/ip-address.js';
import { type Value, toText } from '../../scripting/values/value.js';
import { MAX_PORT, communityId, readSeed } from '../network-flow.js';
import type { ProcessorFactory } from '../processor.js';

const PROTOCOL_NUMBERS = new Map(Object.entries({ TCP: 6, UDP: 17, SCTP: 132 }));

function portOf(value: Value, field: string | undefined): number {
  if (!/^\d+$/.test(toText(value)) || Number(value) > MAX_PORT)
    throw illegalArgument(`port in the field [${field}] must be between 0 and 65535, but got [${value}]`);
  return Number(value);
}

/** OpenSearch's. */
export const communityIdProcessor: ProcessorFactory = (config) => {
  const addressFields = ['source_ip_field', 'destination_ip_field'].map((key) => config.string(key));
  const [sourcePort, destinationPort, numberField, nameField] = [
    'source_port',
    'destination_port',
    'iana_protocol_number',
    'protocol',
    'icmp_type',
    'icmp_code',
  ].map((key) => config.optionalString(`${key}_field`));
  const seed = readSeed(config);
  const target = config.string('target_field', 'community_id');
  const ignoreMissing = config.boolean('ignore_missing');
  return (document) => {
    const read = (field?: string): Value => (field !== undefined && document.has(field) ? document.get(field) : null);
    const [protocol, ...parts] = [
      read(numberField) ?? read(nameField),
      ...[...addressFields, sourcePort, destinationPort].map(read),
    ];
    const number = PROTOCOL_NUMBERS.get(toText(protocol).toUpperCase()) ?? Number(protocol);
    if (protocol !== null && ![...PROTOCOL_NUMBERS.values()].includes(number))
      throw unsupported(`the protocol [${protocol}] in the community_id processor`);
    if (protocol === null || parts.includes(null)) {
      if (ignoreMissing) return;
      if (protocol !== null) throw illegalArgument('an address or a port of the flow is missing');
      throw illegalArgument(
        `cannot resolve protocol by neither iana protocol number field [${numberField ?? null}] nor protocol name field [${nameField ?? null}]`,
      );
    }
    const ends = [sourcePort, destinationPort].map((field, side) => ({
      address: parseIpAddress(toText(parts[side])),
      port: portOf(parts[side + 2], field),
    }));
    document.set(target, communityId(seed, number, ends));
  };
};
