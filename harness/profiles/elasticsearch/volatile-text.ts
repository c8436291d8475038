import { isRecord } from '../../../reports/json-text.js';
import type { Value } from '../../../reports/result.js';
import { Masks } from '../../match/masks.js';
import type { Path } from '../../match/stash.js';
import type { Answered } from '../../match/volatility.js';
import { DOCUMENTS, USERS_NAMES } from './default-masks.js';
import { ServerIds, isDocumentId } from './server-ids.js';

const GENERATED = '<generated>';
const TIMESTAMP =
  /\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:?\d\d)|\b\d{13}\b|\b\d{10}(?: +\d\d:\d\d:\d\d)?\b/g;
const ADDRESS = /\b(\d{1,3}(?:\.\d{1,3}){3}|localhost):\d+/g;
const SEARCH_CONTEXT = /(?<=No search context found for id \[)\d+/g;
const MEASURE = /\b\d+(\.\d+)?([kmgt]?b|micros|nanos|ms|s)\b/g;
const RECENT_MS = 6 * 3_600_000;
const IN_DOCUMENT = new Masks(DOCUMENTS);
const UNDER_USERS_NAME = new Masks(USERS_NAMES);

/** Replaces one target's own ids, its present time and its ports. Documents, and what the requests spell out, stay. */
export class VolatileText {
  private readonly ids: ServerIds;
  private readonly now: number;
  private readonly asksForNow: boolean;

  constructor(
    private readonly requestText: string,
    answered: Answered,
  ) {
    const sent = [requestText, ...(answered.writes ?? []).map(({ path, body = '' }) => `${path}\n${body}`)].join('\n');
    this.ids = new ServerIds(answered, (text) => sent.includes(text));
    this.now = answered.at ?? Date.now();
    this.asksForNow = /\bnow\b/.test(requestText);
  }

  value(api: string, value: Value, path: Path = []): Value {
    if (IN_DOCUMENT.hides(api, path)) return value;
    if (Array.isArray(value)) return value.map((item, at) => this.value(api, item, [...path, at]));
    if (!isRecord(value)) return this.scalar(api, value, path);
    const entries = new Map<string, Value>();
    for (const [key, item] of Object.entries(value)) {
      const place = [...path, key];
      const isMinted = key === '_id' && isDocumentId(api, place) && this.ids.isMinted(value._index, String(item));
      let steady = String(this.scalar(api, key, place));
      while (entries.has(steady)) steady += '+';
      entries.set(steady, isMinted ? GENERATED : this.value(api, item, place));
    }
    return Object.fromEntries(entries);
  }

  /** The lines of a `_cat` table, whose column widths follow what is volatile, and whose order is free unless asked for. */
  table(text: string, isSorted: boolean): string[] {
    const lines = this.withoutMachine(this.ids.replacedIn(text, GENERATED))
      .replace(MEASURE, '<measure>')
      .split('\n')
      .map((line) => line.trim().replace(/\s+/g, ' '));
    return isSorted ? lines : lines.sort();
  }

  private scalar(api: string, value: Value, path: Path): Value {
    // A bucket's key or a metric is made of users' data, unless a request has asked for the time.
    const mayBeMachine = this.asksForNow || !UNDER_USERS_NAME.hides(api, path);
    if (typeof value === 'number') return mayBeMachine && this.isPresent(String(value), value) ? '<now>' : value;
    if (typeof value !== 'string') return value;
    const text = this.ids.replacedIn(value, GENERATED);
    return mayBeMachine ? this.withoutMachine(text) : text;
  }

  private withoutMachine(text: string): string {
    return text
      .replace(SEARCH_CONTEXT, GENERATED)
      .replace(ADDRESS, (address, host: string) => (this.requestText.includes(address) ? address : `${host}:<port>`))
      .replace(TIMESTAMP, (time) => {
        const millis = time.includes('T') ? Date.parse(time) : Number(time.split(' ')[0].padEnd(13, '0'));
        return this.isPresent(time, millis) ? '<now>' : time;
      });
  }

  private isPresent(spelling: string, millis: number): boolean {
    return Math.abs(millis - this.now) < RECENT_MS && !this.requestText.includes(spelling);
  }
}
