import { createHash } from 'node:crypto';
import { illegalArgument } from '../../errors.js';
import { joinText } from '../../scripting/values/execution.js';
import { JavaMap } from '../../scripting/values/map.js';
import { type Value, toText } from '../../scripting/values/value.js';
import type { ProcessorFactory } from '../processor.js';

const HASH_METHODS = new Map([
  ['MD5@2.16.0', 'md5'],
  ['SHA-1@2.16.0', 'sha1'],
  ['SHA-256@2.16.0', 'sha256'],
  ['SHA3-256@2.16.0', 'sha3-256'],
]);

function leaves(path: string, value: Value): [path: string, text: string][] {
  return value instanceof JavaMap
    ? value.pairs().flatMap(([key, child]) => leaves(`${path}.${key}`, child))
    : [[path, toText(value)]];
}

/** A hash of the fields' names and values, in the order of the names. */
export const fingerprintProcessor: ProcessorFactory = (config) => {
  const [included = [], excluded = []] = ['fields', 'exclude_fields'].map((key) => config.optionalStrings(key));
  if (included.length > 0 && excluded.length > 0)
    throw config.error('fields', 'either fields or exclude_fields can be set');
  const target = config.string('target_field', 'fingerprint');
  const method = config.string('hash_method', 'SHA-1@2.16.0');
  const algorithm = HASH_METHODS.get(method.toUpperCase());
  if (!algorithm)
    throw config.error(
      'hash_method',
      'hash method must be MD5@2.16.0, SHA-1@2.16.0, SHA-256@2.16.0 or SHA3-256@2.16.0',
    );
  const ignoreMissing = config.boolean('ignore_missing');
  return (document) => {
    const names = included.length > 0 ? included : document.sourceKeys().filter((key) => !excluded.includes(key));
    const parts = [...new Set(names)].sort().flatMap((name) => {
      if (document.metadataFields.includes(name)) return [];
      if (document.has(name))
        return leaves(name, document.get(name)).sort(([left], [right]) => (left < right ? -1 : 1));
      if (ignoreMissing) return [];
      throw illegalArgument(`field [${name}] doesn't exist`);
    });
    if (parts.length === 0) return;
    const text = `|${joinText(
      parts.map(([path, value]) => `${path}|${value.length}:${value}`),
      '|',
    )}|`;
    document.set(target, `${method}:${createHash(algorithm).update(text).digest('base64')}`);
  };
};
