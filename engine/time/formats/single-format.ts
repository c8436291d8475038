import { calendarFields } from '../calendar.js';
import type { DateParseOptions, ParsedDate } from '../date-format.js';
import type { Instant } from '../instant.js';
import type { TimeZone } from '../zone.js';
import type { Element, Scan } from './element.js';
import { type CalendarRules, resolveFields } from './resolve.js';

/** Why a text is no date: where reading stopped, or what is wrong with the values read. */
export interface ParseFailure {
  at: number;
  leftOver?: boolean;
  problem?: string;
}

/** One of the alternatives of a date format. */
export interface SingleFormat {
  read(text: string, options: DateParseOptions): ParsedDate | ParseFailure;
  print(instant: Instant, zone: TimeZone): string;
}

export function elementFormat(element: Element, rules: CalendarRules): SingleFormat {
  return {
    read(text, options) {
      const scan: Scan = { text, at: 0, fields: {} };
      if (!element.parse(scan, 0)) return { at: scan.at };
      if (scan.at < text.length) return { at: scan.at, leftOver: true };
      const resolved = resolveFields(scan, rules, options);
      return typeof resolved === 'string' ? { at: 0, problem: resolved } : resolved;
    },
    print({ millis, nanos }, zone) {
      const offset = zone.offsetAt(millis);
      const fields = calendarFields(millis + offset);
      return element.print({
        ...fields,
        millis,
        nanoOfSecond: fields.millisecond * 1e6 + nanos,
        offset,
        zone,
        weeks: rules.weeks,
      });
    },
  };
}
