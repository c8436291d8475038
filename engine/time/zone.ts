import { EngineError } from '../errors.js';
import { MILLIS_PER_DAY, localTimeOf } from './calendar.js';

export interface TimeZone {
  /** As Java spells it: `Z`, `+01:00`, `UTC`, `Europe/Paris`. */
  readonly id: string;
  readonly fixed: boolean;
  /** How many milliseconds local time is ahead of UTC at an instant. */
  offsetAt(millis: number): number;
}

const MAX_OFFSET = 18 * 3_600_000;
/** No zone has a rule outside these instants that differs from the one at the edge, but for the yearly cycle. */
const RULES_START = localTimeOf({ year: 1800 });
const RULES_END = 8.6e15;

/** `+01:00`, with seconds only where there are any. */
export function formatOffset(offset: number, separator = ':'): string {
  const seconds = Math.abs(offset) / 1000;
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  const digits = parts.slice(0, parts[2] === 0 ? 2 : 3).map((part) => String(part).padStart(2, '0'));
  return (offset < 0 ? '-' : '+') + digits.join(separator);
}

export function fixedZone(offset: number, id = offset === 0 ? 'Z' : formatOffset(offset)): TimeZone {
  return { id, fixed: true, offsetAt: () => offset };
}

export const UTC = fixedZone(0);

function dateTimeError(reason: string): EngineError {
  return new EngineError(400, 'date_time_exception', reason);
}

function parseOffset(id: string): number {
  const match = /^([+-])(?:(\d)|(\d\d)(?:(:?)(\d\d)(?:\4(\d\d))?)?)$/.exec(id);
  if (!match) throw dateTimeError(`Invalid ID for ZoneOffset, invalid format: ${id}`);
  const [hours, minutes, seconds] = [match[2] ?? match[3], match[5] ?? 0, match[6] ?? 0].map(Number);
  const size = ((hours * 60 + minutes) * 60 + seconds) * 1000;
  if (size > MAX_OFFSET || minutes > 59 || seconds > 59) {
    throw dateTimeError('Zone offset not in valid range: -18:00 to +18:00');
  }
  return match[1] === '-' ? 0 - size : size;
}

/** A zone of the time zone database that the runtime carries. */
class RegionZone implements TimeZone {
  readonly fixed = false;
  private readonly offsetAtDayStart = new Map<number, number>();

  constructor(
    readonly id: string,
    private readonly printer: Intl.DateTimeFormat,
  ) {}

  offsetAt(millis: number): number {
    const day = Math.floor(millis / MILLIS_PER_DAY);
    const offset = this.offsetOfDay(day);
    return offset === this.offsetOfDay(day + 1) ? offset : this.lookUp(millis);
  }

  private offsetOfDay(day: number): number {
    let offset = this.offsetAtDayStart.get(day);
    if (offset === undefined) this.offsetAtDayStart.set(day, (offset = this.lookUp(day * MILLIS_PER_DAY)));
    return offset;
  }

  private lookUp(millis: number): number {
    const text = this.printer.format(Math.min(Math.max(millis, RULES_START), RULES_END));
    const offset = text.slice(text.indexOf('GMT') + 3).replace('\u2212', '-');
    return offset === '' ? 0 : parseOffset(offset);
  }
}

/** The runtime also takes these abbreviations, which are no zone ids in Java. */
const ABBREVIATION = /^(?!CET|EET|MET|WET|GMT|UCT|UTC|PRC|ROK)[A-Z]{3}$/;
const regions = new Map<string, TimeZone>();

function regionZone(id: string): TimeZone | undefined {
  if (!/^[A-Z]/.test(id) || ABBREVIATION.test(id)) return undefined;
  try {
    const printer = new Intl.DateTimeFormat('en-US', { timeZone: id, timeZoneName: 'longOffset', year: 'numeric' });
    const canonical = printer.resolvedOptions().timeZone;
    const differsInCase = canonical !== id && canonical.toLowerCase() === id.toLowerCase();
    if (differsInCase) return undefined;
    return canonical === 'UTC' ? fixedZone(0, id) : new RegionZone(id, printer);
  } catch {
    return undefined;
  }
}

/** `ZoneId.of`. */
export function parseTimeZone(id: string): TimeZone {
  if (id === 'Z') return UTC;
  if (id === 'UTC' || id === 'GMT' || id === 'UT') return fixedZone(0, id);
  if (id.length <= 1 || id[0] === '+' || id[0] === '-') return fixedZone(parseOffset(id));
  const prefixed = /^(UTC|GMT|UT)([+-].*)$/.exec(id);
  if (prefixed) {
    const offset = parseOffset(prefixed[2]);
    return fixedZone(offset, prefixed[1] + (offset === 0 ? '' : formatOffset(offset)));
  }
  if (!/^[A-Za-z][\w~/.+-]+$/.test(id))
    throw dateTimeError(`Invalid ID for region-based ZoneId, invalid format: ${id}`);
  const zone = regions.get(id) ?? regionZone(id);
  if (!zone) throw new EngineError(400, 'zone_rules_exception', `Unknown time-zone ID: ${id}`);
  regions.set(id, zone);
  return zone;
}

export function toLocalTime(millis: number, zone: TimeZone): number {
  return millis + zone.offsetAt(millis);
}

/** The offsets under which a local time occurs, the earlier instant's first: none in a gap, two in an overlap. */
export function validOffsets(localTime: number, zone: TimeZone): number[] {
  const around = new Set([zone.offsetAt(localTime - MILLIS_PER_DAY), zone.offsetAt(localTime + MILLIS_PER_DAY)]);
  return [...around].filter((offset) => zone.offsetAt(localTime - offset) === offset);
}

/** As `ZonedDateTime`: a time in a gap moves on by the gap's length, and an overlap takes the preferred or earlier offset. */
export function fromLocalTime(localTime: number, zone: TimeZone, preferredOffset?: number): number {
  if (zone.fixed) return localTime - zone.offsetAt(0);
  const offsets = validOffsets(localTime, zone);
  const offset = offsets.find((valid) => valid === preferredOffset) ?? offsets[0];
  return localTime - (offset ?? zone.offsetAt(localTime - MILLIS_PER_DAY));
}

/** The first instant in `(from, to]` whose offset differs from that at `from`. */
export function transitionBetween(from: number, to: number, zone: TimeZone): number | undefined {
  if (zone.fixed) return undefined;
  const offset = zone.offsetAt(from);
  let [before, after] = [from, from];
  while (zone.offsetAt(after) === offset) {
    if (after >= to) return undefined;
    [before, after] = [after, Math.min(to, after + 7 * MILLIS_PER_DAY)];
  }
  while (after - before > 1) {
    const middle = Math.floor((before + after) / 2);
    if (zone.offsetAt(middle) === offset) before = middle;
    else after = middle;
  }
  return after;
}
