import { asEngineError, unsupported } from '../../errors.js';
import { type TimeZone, formatOffset, parseTimeZone } from '../zone.js';
import type { Element, Scan } from './element.js';

const ANY_OFFSET = /([+-])(\d\d)(?::?(\d\d)(?::?(\d\d))?)?/y;
const REGION = /[A-Za-z][A-Za-z_]*(?:\/[\w+-]+)*(?:[+-]\d\d:\d\d|\d\w*)?/y;

/** How an offset is written, by the count of its pattern letters in java.time. */
const OFFSET_SHAPES = [
  /([+-])(\d\d)(\d\d)?/y,
  /([+-])(\d\d)(\d\d)/y,
  /([+-])(\d\d):(\d\d)/y,
  /([+-])(\d\d)(\d\d)(\d\d)?/y,
  /([+-])(\d\d):(\d\d)(?::(\d\d))?/y,
];

/** The abbreviations whose zone is beyond doubt. */
const ZONES_BY_ABBREVIATION = new Map(
  Object.entries({ E: 'New_York', C: 'Chicago', M: 'Denver', P: 'Los_Angeles' }).flatMap(([initial, city]) =>
    ['ST', 'DT'].map((ending) => [initial + ending, `America/${city}`] as const),
  ),
);

function take(scan: Scan, pattern: RegExp): RegExpExecArray | null {
  pattern.lastIndex = scan.at;
  const match = pattern.exec(scan.text);
  if (match) scan.at = pattern.lastIndex;
  return match;
}

function takeOffset(scan: Scan, shape: RegExp, zero: string): boolean {
  if (scan.text.startsWith(zero, scan.at)) {
    scan.at += zero.length;
    scan.offset = 0;
    return true;
  }
  const match = take(scan, shape);
  if (!match) return false;
  const [hours, minutes, seconds] = [2, 3, 4].map((group) => Number(match[group] ?? 0));
  const size = ((hours * 60 + minutes) * 60 + seconds) * 1000;
  scan.offset = match[1] === '-' ? 0 - size : size;
  return size <= 18 * 3_600_000 && minutes < 60 && seconds < 60;
}

function knownZone(id: string): TimeZone | undefined {
  try {
    return parseTimeZone(id);
  } catch (thrown) {
    asEngineError(thrown);
    return undefined;
  }
}

function takeZone(scan: Scan): boolean {
  if ('+-'.includes(scan.text[scan.at] ?? '+')) return takeOffset(scan, ANY_OFFSET, 'Z');
  const match = take(scan, REGION);
  scan.zone = match ? knownZone(match[0]) : undefined;
  return scan.zone !== undefined;
}

function printOffset(offset: number, letters: number): string {
  const text = formatOffset(offset, letters === 3 || letters === 5 ? ':' : '');
  if (letters > 3) return text;
  const toMinutes = text.slice(0, letters === 3 ? 6 : 5);
  return letters === 1 ? toMinutes.replace(/00$/, '') : toMinutes;
}

/** An offset in the shape of `letters` times `x`. `zero` is printed for UTC. */
export function offset(letters: number, options: { zero?: string; lenient?: boolean } = {}): Element {
  const { zero = printOffset(0, letters), lenient } = options;
  return {
    parse: (scan) =>
      takeOffset(scan, lenient ? ANY_OFFSET : OFFSET_SHAPES[letters - 1], lenient || options.zero ? 'Z' : '\0'),
    print: (time) => (time.offset === 0 ? zero : printOffset(time.offset, letters)),
  };
}

/** `GMT+8`, or in full `GMT+08:00`. */
export function gmtOffset(full: boolean): Element {
  return {
    parse(scan) {
      if (!take(scan, /GMT/y)) return false;
      scan.offset = 0;
      return !/[+-]/.test(scan.text[scan.at] ?? '') || takeOffset(scan, /([+-])(\d\d?)(?::(\d\d))?/y, 'Z');
    },
    print(time) {
      const text = time.offset === 0 ? '' : formatOffset(time.offset);
      return `GMT${full ? text : text.replace(/^(.)0/, '$1').replace(/:00$/, '')}`;
    },
  };
}

/** What the named formats end in: any offset or zone id is read, and the offset is printed. */
export const ISO_ZONE: Element = { parse: takeZone, print: offset(3, { zero: 'Z' }).print };

export function zoneId(utcName: string): Element {
  return { parse: takeZone, print: ({ zone }) => (zone.id === 'Z' ? utcName : zone.id) };
}

export function zoneName(full: boolean, utcName: string): Element {
  return {
    parse(scan) {
      const start = scan.at;
      const region = ZONES_BY_ABBREVIATION.get(scan.text.slice(start, start + 3));
      if (region) [scan.zone, scan.at] = [parseTimeZone(region), start + 3];
      if (region || takeZone(scan)) return true;
      if (/^[A-Z]/.test(scan.text.slice(start))) throw unsupported('time zone names in dates');
      return false;
    },
    print({ zone, millis }) {
      if (zone.fixed) return zone.id === 'Z' ? utcName : zone.id;
      const printer = new Intl.DateTimeFormat('en-US', { timeZone: zone.id, timeZoneName: full ? 'long' : 'short' });
      const name = printer.formatToParts(millis).find((part) => part.type === 'timeZoneName')?.value ?? 'GMT+';
      if (/^GMT[+-]/.test(name)) throw unsupported(`the name of the time zone [${zone.id}]`);
      return name;
    },
  };
}
