import { EngineError, illegalArgument, parseError } from '../errors.js';
import { parseDecimal } from '../json/object-reader.js';

const MILLIS_PER_UNIT = new Map(
  Object.entries({ nanos: 1e-6, micros: 1e-3, ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 }),
);
const BYTE_UNITS = ['b', 'kb', 'mb', 'gb', 'tb', 'pb'];

/** A duration such as `30s`, in milliseconds. `-1` stays -1. */
export function parseDuration(text: string, setting: string): number {
  const normal = text.trim().toLowerCase();
  if (/^(-0*1|0+)$/.test(normal)) return Number(normal);
  const unit = [...MILLIS_PER_UNIT.keys()].find((name) => normal.endsWith(name)) ?? '';
  const amount = normal.slice(0, normal.length - unit.length).trim();
  // A capital M would be a month, which is no duration.
  const factor = text.trim().endsWith('M') ? undefined : MILLIS_PER_UNIT.get(unit);
  const failure = `failed to parse setting [${setting}] with value [${text}] as a time value`;
  if (factor === undefined) throw illegalArgument(`${failure}: unit is missing or unrecognized`);
  if (/^[+-]?\d+$/.test(amount)) return Number(amount) * factor;
  const detail = parseDecimal(amount) === undefined ? '' : ', fractional time values are not supported';
  const cause = new EngineError(400, 'number_format_exception', `For input string: "${amount}"`);
  throw illegalArgument(`failed to parse [${text}]${detail}`, cause);
}

/** A size such as `5gb`, in bytes. `-1` stays -1. */
export function parseByteSize(text: string, setting: string): number {
  const normal = text.trim().toLowerCase();
  if (normal === '-1' || normal === '0') return Number(normal);
  const match = /^(-?\d+(?:\.\d+)?)\s*(b|[kmgtp]b?)$/.exec(normal);
  const failure = `failed to parse setting [${setting}] with value [${text}] as a size in bytes`;
  if (!match) throw parseError(`${failure}: unit is missing or unrecognized`);
  return Math.trunc(Number(match[1]) * 1024 ** BYTE_UNITS.findIndex((unit) => unit[0] === match[2][0]));
}

/** The server cuts to one decimal and does not round. */
function oneDecimal(value: number): string {
  return String(Math.trunc(value * 10) / 10);
}

export function formatByteSize(bytes: number): string {
  const power = Math.max(
    0,
    BYTE_UNITS.findLastIndex((_unit, index) => bytes >= 1024 ** index),
  );
  return oneDecimal(bytes / 1024 ** power) + BYTE_UNITS[power];
}

export function formatDuration(millis: number): string {
  if (millis < 0) return String(millis);
  const [unit, factor] = [...MILLIS_PER_UNIT].findLast(([, size]) => millis >= size) ?? ['s', 1000];
  return oneDecimal(millis / factor) + unit;
}
