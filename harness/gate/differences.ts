import { isRecord, toJsonText } from '../../reports/json-text.js';
import type { Difference, ScenarioResult, Value } from '../../reports/result.js';
import { printable } from '../../reports/text.js';
import { digest } from '../files/digest.js';
import { Masks } from '../match/masks.js';
import { splitPath } from '../match/stash.js';
import { profileOf } from '../profiles/registry.js';

/** Stands for what changes from run to run. */
const ANY = '*';
const RETURNED = ', the target returned ';
const [MAX_VALUE, MAX_MESSAGE] = [60, 240];
const VOLATILE = new RegExp(
  [
    // Generated ids, of 20 or 22 characters of URL-safe Base64, and longer handles
    /(?<![\w-])(?=[\w-]*[A-Z])(?=[\w-]*[a-z])(?:[\w-]{22}(?::\d+)?|[\w-]{20}|[\w+/-]{40,}=*)(?![\w-])/,
    // UUIDs and hashes, and the names that Java gives to objects
    /\b[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}\b|\b[0-9a-f]{24,}\b|(?<=\w@)[0-9a-f]{6,8}\b/,
    // Times, as text and since the epoch
    /\b\d{4}[-./]\d\d[-./]\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:[.,]\d+)?)?(?:Z|[+-]\d\d:?\d\d)?)?|\b\d\d:\d\d:\d\d\b|(?<![.\d])\d{10,}\b/,
    // Ports, sizes, durations and temporary folders
    /(?<=\b(?:\d{1,3}(?:\.\d{1,3}){3}|localhost):)\d+|\b\d+(?:\.\d+)?(?:[kmgt]?b|micros|nanos|ms|s)\b|\/tmp\/[\w./-]+/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);
/** A request with these words may get any value. */
const CHANCE = /random|\bnow\b|\bsampl|nanoTime|currentTimeMillis/i;
/** Places in a page or a body, which an edit elsewhere moves. */
const PLACES = /\[\d+:\d+\] ?|(?<=\b(?:line|column):? )\d+/g;

// A result does not name its profile. A mask too many costs only the detail of one value.
const { pages, volatility } = profileOf({});
const MASKS = new Masks(volatility.masks);

function isMasked(requestPath: string, path: string): boolean {
  const api = pages.apiName(requestPath);
  const keys = splitPath(path).filter((key) => key !== '$body');
  return keys.some((_key, at) => MASKS.hides(api, keys.slice(0, at + 1)));
}

/** Printable and short, and still unlike any other text. */
function brief(text: string, limit: number): string {
  return printable(text.length <= limit ? text : `${text.slice(0, limit)}… (${digest(text, 6)})`);
}

function steady(text: string): string {
  return text.replace(VOLATILE, ANY);
}

function returnedText(actual: Value | undefined, isVolatile: boolean): string {
  if (actual === undefined) return 'nothing';
  if (isVolatile) return ANY;
  if (Array.isArray(actual)) return 'a list';
  if (isRecord(actual)) return 'an object';
  const text = toJsonText(actual);
  return steady(text) === text ? brief(text, MAX_VALUE) : ANY;
}

function messageLine(message: string): string {
  return brief(
    steady(message.split('\n')[0].replace(PLACES, (place) => (place.startsWith('[') ? '' : ANY))),
    MAX_MESSAGE,
  );
}

function differenceLine({ path, expected, actual, message }: Difference, { failure }: ScenarioResult): string {
  // Without a request it is a page error, whose advice after the first sentence may list other files.
  if (!failure?.request && path === undefined) return messageLine(message.split(/\.\s/)[0]);
  if (path === undefined && expected === undefined) return messageLine(message);
  const written = expected === undefined ? 'nothing' : brief(steady(toJsonText(expected)), MAX_VALUE);
  const request = failure?.request;
  // A text response is a table of sizes, times and names as often as not.
  const isVolatile =
    !path ||
    isMasked(request?.path ?? '/', path) ||
    CHANCE.test(`${request?.path} ${request?.body}`) ||
    (typeof actual === 'string' && actual.includes('\n'));
  return `${printable(steady(path || 'the body'))}: the page says ${written}${RETURNED}${returnedText(actual, isVolatile)}`;
}

/** How a scenario fails or what it lacks, in sorted lines that are the same in every run and at every place in a page. */
export function differenceLines(scenario: ScenarioResult): string[] {
  const { status, failure, cause, reason } = scenario;
  if (status === 'passed' || status === 'skipped') return [];
  if (status === 'unsupported' || !failure?.differences.length) return [messageLine(cause ?? reason ?? status)];
  return failure.differences.map((difference) => differenceLine(difference, scenario)).sort();
}

function withAnyValue(line: string): string {
  const at = line.indexOf(RETURNED);
  return at < 0 || line.endsWith(`${RETURNED}nothing`) ? line : `${line.slice(0, at)}${RETURNED}${ANY}`;
}

export interface LineChanges {
  /** Found, and not recorded. */
  added: string[];
  /** Recorded, and not found. A volatile value can be right by chance, so it is never among these. */
  mended: string[];
  /** The lines to record. One that ends in `*` covers any value, and stays as its author wrote it. */
  current: string[];
}

export function lineChanges(recorded: readonly string[], found: readonly string[]): LineChanges {
  const unseen = new Map<string, number>();
  for (const line of recorded) unseen.set(line, (unseen.get(line) ?? 0) + 1);
  const added: string[] = [];
  const current = found.map((line) => {
    const match = [line, withAnyValue(line)].find((candidate) => unseen.get(candidate));
    if (match === undefined) added.push(line);
    else unseen.set(match, (unseen.get(match) ?? 0) - 1);
    return match ?? line;
  });
  const mended = [...unseen].filter(([line, left]) => left > 0 && !line.endsWith(ANY)).map(([line]) => line);
  return { added, mended, current: current.sort() };
}
