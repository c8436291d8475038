import { createHash } from 'node:crypto';
import { illegalArgument, unsupported } from '../../errors.js';
import { JavaList } from '../../scripting/values/list.js';
import { JavaMap } from '../../scripting/values/map.js';
import { type Value, toText } from '../../scripting/values/value.js';
import { typeNameOf } from '../document.js';
import type { ProcessorFactory } from '../processor.js';

const METHODS = ['MD5', 'SHA-1', 'SHA-256', 'SHA-512', 'MurmurHash3'];

function scalarBytes(value: Value): Buffer {
  if (value === null || typeof value === 'string') return Buffer.from(value ?? '');
  if (typeof value === 'boolean') return Buffer.of(value ? 1 : 2);
  const bytes = Buffer.alloc(8);
  const type = typeNameOf(value);
  if (typeof value === 'bigint') return bytes.subarray(0, bytes.writeBigInt64LE(value));
  const number = Number(toText(value));
  if (type === 'java.lang.Integer') return bytes.subarray(0, bytes.writeInt32LE(number));
  if (type === 'java.lang.Float') return bytes.subarray(0, bytes.writeFloatLE(number));
  if (type === 'java.lang.Double') return bytes.subarray(0, bytes.writeDoubleLE(number));
  throw unsupported(`the fingerprint of a [${type}]`);
}

/** The keys and the scalars of a value. The entries of a map come in the order of their keys. */
function scalarsOf(value: Value): Value[] {
  if (value instanceof JavaList) return value.items.flatMap(scalarsOf);
  if (!(value instanceof JavaMap)) return [value];
  const pairs = value.pairs().sort(([left], [right]) => (toText(left) < toText(right) ? -1 : 1));
  return pairs.flatMap(([key, child]) => [key, ...scalarsOf(child)]);
}

/** Elasticsearch's: a hash of the fields' values, in the order of their names, with a zero byte before each. */
export const ecsFingerprintProcessor: ProcessorFactory = (config) => {
  const fields = config.required('fields', config.optionalStrings('fields')).sort();
  if (fields.length === 0) throw config.error('fields', 'must specify at least one field');
  const [target, salt, method] = [
    config.string('target_field', 'fingerprint'),
    config.string('salt', ''),
    config.string('method', 'SHA-1'),
  ];
  if (!METHODS.includes(method))
    throw config.error('method', `[${method}] must be one of the supported hash methods [${METHODS.join()}]`);
  if (method === 'MurmurHash3') throw unsupported('a fingerprint by [MurmurHash3]');
  const ignoreMissing = config.boolean('ignore_missing');
  return (document) => {
    const missing = fields.findLast((field) => document.find(field) === null);
    if (missing !== undefined && !ignoreMissing)
      throw illegalArgument(`missing field [${missing}] when calculating fingerprint`);
    const values = fields.map((field) => document.find(field)).filter((value) => value !== null);
    if (values.length === 0) return;
    const hash = createHash(method.replace('-', '')).update(salt.trim() === '' ? '' : salt);
    for (const scalar of values.flatMap(scalarsOf)) hash.update('\0').update(scalarBytes(scalar));
    document.set(target, hash.digest('base64'));
  };
};
