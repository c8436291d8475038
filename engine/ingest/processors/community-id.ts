import { createHash } from 'node:crypto';
import { illegalArgument, unsupported } from '../../errors.js';
import { isIpv4, parseIpAddress } from '../../mapping/ip-address.js';
import { type Value, toText } from '../../scripting/values/value.js';
import type { ProcessorFactory } from '../processor.js';

const PROTOCOL_NUMBERS = new Map(Object.entries({ TCP: 6, UDP: 17, SCTP: 132 }));
const MAX_PORT = 0xffff;

function twoBytes(value: number): Buffer {
  return Buffer.from([value >> 8, value & 0xff]);
}

function addressBytes(value: Value): Buffer {
  const address = parseIpAddress(toText(value));
  return Buffer.from(address.toString(16).padStart(32, '0'), 'hex').subarray(isIpv4(address) ? 12 : 0);
}

function portBytes(value: Value, field: string | undefined): Buffer {
  if (!/^\d+$/.test(toText(value)) || Number(value) > MAX_PORT)
    throw illegalArgument(`port in the field [${field}] must be between 0 and 65535, but got [${value}]`);
  return twoBytes(Number(value));
}

/** Version 1 of the Community ID of a network flow, which is the same in both directions. */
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
  const seed = Number(config.raw('seed') ?? 0);
  if (!Number.isInteger(seed) || seed < 0 || seed > MAX_PORT)
    throw config.error('seed', 'seed must be between 0 and 65535');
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
    const ends = [sourcePort, destinationPort].map((field, side) => [
      addressBytes(parts[side]),
      portBytes(parts[side + 2], field),
    ]);
    const [low, high] = ends.sort((left, right) => Buffer.concat(left).compare(Buffer.concat(right)));
    const flow = Buffer.concat([twoBytes(seed), low[0], high[0], Buffer.from([number, 0]), low[1], high[1]]);
    document.set(target, `1:${createHash('sha1').update(flow).digest('base64')}`);
  };
};
