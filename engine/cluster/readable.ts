import { type Json, type JsonObject, entriesOf, isObject, newObject } from '../json/value.js';
import { formatByteSize, formatDuration } from '../node/units.js';
import type { RestRequest } from '../rest/request.js';

const INSTANTS = ['start_time', 'stop_time', 'end_time', 'delete_date'];

/** Readable keys that are not their number's key without its unit, by `parent.key`. */
const IRREGULAR_NAMES = new Map([
  ['get.time', 'getTime'],
  ['segments.fixed_bit_set_memory', 'fixed_bit_set'],
]);

export function isoTime(millis: number): string {
  return new Date(millis).toISOString();
}

function readableEntry(parent: string, key: string, value: Json): [string, string][] {
  const [, stem, unit] = /^(.+)_in_(bytes|millis|nanos)$/.exec(key) ?? [];
  if (typeof value !== 'number' || stem === undefined) return [];
  const name = IRREGULAR_NAMES.get(`${parent}.${stem}`) ?? stem;
  if (unit === 'bytes') return [[name, formatByteSize(value)]];
  if (unit === 'nanos') return [[name, formatDuration(value / 1e6)]];
  if (INSTANTS.includes(stem)) return parent === 'stats' ? [] : [[name, isoTime(value)]];
  // A recovery that was never throttled says so with -1.
  return [[name, value === 0 && /^(source|target)_throttle_time$/.test(stem) ? '-1' : formatDuration(value)]];
}

function addReadable(value: Json, parent: string): Json {
  if (Array.isArray(value)) return value.map((item) => addReadable(item, parent));
  if (!isObject(value)) return value;
  return newObject(
    entriesOf(value).flatMap(([key, child]): [string, Json][] => [
      ...readableEntry(parent, key, child),
      [key, addReadable(child, key)],
    ]),
  );
}

/** With `human`, each size and duration gets a readable twin: `size` before `size_in_bytes`. */
export function humanized(request: RestRequest, body: JsonObject): Json {
  return request.boolean('human') ? addReadable(body, '') : body;
}

/** As the server prints a share: `66.7%`. */
export function percentText(percent: number): string {
  return `${percent.toFixed(1)}%`;
}
