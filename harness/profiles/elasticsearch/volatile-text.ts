import { isRecord } from '../../../reports/json-text.js';
import type { Value } from '../../../reports/result.js';

// A document id has 20 characters of URL-safe Base64, and a node id or a UUID 22.
const GENERATED_ID = /(?<![\w-])(?=[\w-]*[A-Z])(?=[\w-]*[a-z])(?:[\w-]{22}(?::\d+)?|[\w-]{20})(?![\w-])/g;
const TIMESTAMP =
  /\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:?\d\d)|\b\d{13}\b|\b\d{10}(?: +\d\d:\d\d:\d\d)?\b/g;
const ADDRESS = /\b(\d{1,3}(?:\.\d{1,3}){3}|localhost):\d+/g;
const MEASURE = /\b\d+(\.\d+)?([kmgt]?b|micros|nanos|ms|s)\b/g;
const RECENT_MS = 6 * 3_600_000;

export function looksGenerated(text: string): boolean {
  return text !== '' && text.replace(GENERATED_ID, '') === '';
}

/** Replaces, wherever they stand, generated ids, the present time and ports. What the requests spell out stays. */
export class VolatileText {
  constructor(
    private readonly requestText: string,
    private readonly now: number,
  ) {}

  value(value: Value): Value {
    if (typeof value === 'string') return this.text(value);
    if (typeof value === 'number') return this.isRecent(value) ? '<now>' : value;
    if (Array.isArray(value)) return value.map((item) => this.value(item));
    if (!isRecord(value)) return value;
    const entries = new Map<string, Value>();
    for (const [key, item] of Object.entries(value)) {
      let steady = this.text(key);
      while (entries.has(steady)) steady += '+';
      entries.set(steady, this.value(item));
    }
    return Object.fromEntries(entries);
  }

  /** The lines of a `_cat` table, whose column widths follow what is volatile, and whose order is free unless asked for. */
  table(text: string, isSorted: boolean): string[] {
    const lines = this.text(text)
      .replace(MEASURE, '<measure>')
      .split('\n')
      .map((line) => line.trim().replace(/\s+/g, ' '));
    return isSorted ? lines : lines.sort();
  }

  private text(text: string): string {
    const unlessRequested = (found: string, mask: string): string => (this.requestText.includes(found) ? found : mask);
    return text
      .replace(GENERATED_ID, (id) => unlessRequested(id, '<generated>'))
      .replace(ADDRESS, (address, host: string) => unlessRequested(address, `${host}:<port>`))
      .replace(TIMESTAMP, (time) => {
        const millis = time.includes('T') ? Date.parse(time) : Number(time.split(' ')[0].padEnd(13, '0'));
        return this.isRecent(millis) ? '<now>' : time;
      });
  }

  private isRecent(millis: number): boolean {
    return Math.abs(millis - this.now) < RECENT_MS;
  }
}
