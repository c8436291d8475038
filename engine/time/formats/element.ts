import { type CalendarFields, type WeekRule, floorMod, weekOf } from '../calendar.js';
import type { TimeZone } from '../zone.js';

/** The time being printed. */
export interface Printed extends CalendarFields {
  millis: number;
  nanoOfSecond: number;
  offset: number;
  zone: TimeZone;
  weeks: WeekRule;
}

/** Every number that a format can hold, and how it follows from a time. */
const FIELD_VALUES = {
  era: (time) => (time.year > 0 ? 1 : 0),
  century: (time) => Math.floor(time.year / 100),
  year: (time) => time.year,
  yearOfEra: (time) => (time.year > 0 ? time.year : 1 - time.year),
  weekYear: (time) => weekOf(time, time.weeks).weekYear,
  quarter: (time) => Math.ceil(time.month / 3),
  month: (time) => time.month,
  week: (time) => weekOf(time, time.weeks).week,
  weekOfMonth: ({ day, dayOfWeek, weeks }) => {
    const daysBeforeFirst = floorMod(dayOfWeek - day + 1 - weeks.firstDay, 7);
    return Math.floor((day - 1 + daysBeforeFirst) / 7) + (7 - daysBeforeFirst >= weeks.minimalDays ? 1 : 0);
  },
  alignedDayOfWeek: (time) => ((time.day - 1) % 7) + 1,
  dayOfYear: (time) => time.dayOfYear,
  day: (time) => time.day,
  dayOfWeek: (time) => time.dayOfWeek,
  localDayOfWeek: (time) => floorMod(time.dayOfWeek - time.weeks.firstDay, 7) + 1,
  halfDay: (time) => Math.floor(time.hour / 12),
  hour: (time) => time.hour,
  clockHour: (time) => time.hour || 24,
  hourOfHalfDay: (time) => time.hour % 12,
  clockHourOfHalfDay: (time) => time.hour % 12 || 12,
  minute: (time) => time.minute,
  second: (time) => time.second,
  nanoOfSecond: (time) => time.nanoOfSecond,
  milliOfDay: (time) => ((time.hour * 60 + time.minute) * 60 + time.second) * 1000 + time.millisecond,
  nanoOfDay: (time) => ((time.hour * 60 + time.minute) * 60 + time.second) * 1e9 + time.nanoOfSecond,
} satisfies Record<string, (time: Printed) => number>;

export type DateField = keyof typeof FIELD_VALUES;

/** A text being parsed. */
export interface Scan {
  readonly text: string;
  at: number;
  fields: Partial<Record<DateField, number>>;
  offset?: number;
  zone?: TimeZone;
}

/** One piece of a date format. */
export interface Element {
  /** For a number that always has the same count of digits. */
  readonly fixedDigits?: number;
  /** `reserved` digits belong to the fixed-width numbers that follow directly. */
  parse(scan: Scan, reserved: number): boolean;
  print(time: Printed): string;
}

function digitsAt({ text }: Scan, start: number): number {
  let end = start;
  while (text[end] >= '0' && text[end] <= '9') end++;
  return end - start;
}

export function literal(text: string, ignoreCase = false): Element {
  return {
    parse(scan) {
      const found = scan.text.slice(scan.at, scan.at + text.length);
      if (found !== text && !(ignoreCase && found.toLowerCase() === text.toLowerCase())) return false;
      scan.at += text.length;
      return true;
    },
    print: () => text,
  };
}

export interface NumberStyle {
  /** Printed with zeros in front up to this many digits. */
  width: number;
  minDigits: number;
  maxDigits: number;
  /** `beyond-width` wants a plus on a number that is longer than `width`, and only there. */
  sign?: 'beyond-width' | 'optional';
}

export function number(field: DateField, { width, minDigits, maxDigits, sign }: NumberStyle): Element {
  return {
    fixedDigits: minDigits === maxDigits ? minDigits : undefined,
    parse(scan, reserved) {
      const mark = sign && '+-'.includes(scan.text[scan.at] ?? ' ') ? scan.text[scan.at] : '';
      const start = scan.at + mark.length;
      const available = digitsAt(scan, start);
      const count = Math.min(maxDigits, Math.max(minDigits, available - reserved));
      if (count > available) return false;
      if (sign === 'beyond-width' && mark !== '-' && count > width !== (mark === '+')) return false;
      scan.at = start + count;
      scan.fields[field] = Number(mark + scan.text.slice(start, scan.at));
      return true;
    },
    print(time) {
      const value = FIELD_VALUES[field](time);
      const digits = String(Math.abs(value)).padStart(width, '0');
      return (value < 0 ? '-' : sign === 'beyond-width' && digits.length > width ? '+' : '') + digits;
    },
  };
}

/** A year in two digits, which stand for one of the hundred years from `firstYear`. */
export function shortYear(field: DateField, firstYear: number): Element {
  const digits = number(field, { width: 2, minDigits: 2, maxDigits: 2 });
  return {
    fixedDigits: 2,
    parse(scan) {
      if (!digits.parse(scan, 0)) return false;
      scan.fields[field] = firstYear + floorMod((scan.fields[field] ?? 0) - firstYear, 100);
      return true;
    },
    print: (time) => String(Math.abs(FIELD_VALUES[field](time)) % 100).padStart(2, '0'),
  };
}

/** The digits of a second after its point. Each pair gives the least and the greatest count. */
export function fraction(parsed: [number, number], printed: [number, number]): Element {
  return {
    fixedDigits: parsed[0] === parsed[1] ? parsed[0] : undefined,
    parse(scan) {
      const count = Math.min(parsed[1], digitsAt(scan, scan.at));
      if (count < parsed[0]) return false;
      scan.fields.nanoOfSecond = Number(scan.text.slice(scan.at, scan.at + Math.min(count, 9)).padEnd(9, '0'));
      scan.at += count;
      return true;
    },
    print(time) {
      const digits = String(time.nanoOfSecond).padStart(9, '0').slice(0, printed[1]);
      return digits.replace(/0+$/, '').padEnd(printed[0], '0');
    },
  };
}

/** A field spelled as a word. `names[0]` stands for `first`. */
export function word(
  field: DateField,
  names: readonly string[],
  {
    first = 1,
    alsoParsed = [],
    ignoreCase = false,
  }: { first?: number; alsoParsed?: readonly string[]; ignoreCase?: boolean },
): Element {
  const candidates = [names, alsoParsed]
    .flatMap((list) => list.map((name, index) => ({ name, value: first + index })))
    .sort((left, right) => right.name.length - left.name.length)
    .map(({ name, value }) => ({ element: literal(name, ignoreCase), value }));
  return {
    parse(scan) {
      const found = candidates.find(({ element }) => element.parse(scan, 0));
      if (found) scan.fields[field] = found.value;
      return found !== undefined;
    },
    print: (time) => names[FIELD_VALUES[field](time) - first],
  };
}

export function sequence(elements: readonly Element[]): Element {
  const reserved = elements.map(() => 0);
  for (let index = elements.length - 2; index >= 0; index--) {
    const next = elements[index + 1].fixedDigits;
    reserved[index] = next === undefined ? 0 : next + reserved[index + 1];
  }
  return {
    parse: (scan) => elements.every((element, index) => element.parse(scan, reserved[index])),
    print: (time) => elements.map((element) => element.print(time)).join(''),
  };
}

/** May be missing from a text, and is always printed. */
export function optional(element: Element): Element {
  return {
    parse(scan) {
      const saved = { offset: undefined, zone: undefined, ...scan, fields: { ...scan.fields } };
      if (!element.parse(scan, 0)) Object.assign(scan, saved);
      return true;
    },
    print: (time) => element.print(time),
  };
}
