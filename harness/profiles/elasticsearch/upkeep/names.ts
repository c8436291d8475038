import { valueAt } from '../../../../reports/json-text.js';
import type { Value } from '../../../../reports/result.js';

// What stock distributions and the hosted services install for themselves, beside what they mark as managed.
const STOCK_NAMES = [
  /^\./,
  /^(ilm|slm)-history/,
  /^security[-_]audit/,
  /^(logstash|security)-index-template$/,
  /^kibana_index_template:/,
  /^xpack_monitoring_/,
  /^top_queries-/,
  /^(tenant|query_insights_top_queries|ss4?o_(metric|trace)s?)_template$/,
  /^(found-snapshots|cs-automated(-enc)?)$/,
  /^(plugins|opendistro)\.index_state_management\./,
  /^cluster\.metadata\.(display_name|managed_\w+|perf_analyzer\.\w+)$/,
];

export function isStock(name: string, definition?: Value): boolean {
  return STOCK_NAMES.some((pattern) => pattern.test(name)) || valueAt(definition, '_meta', 'managed') === true;
}

export function isPattern(expression: string): boolean {
  return expression === '_all' || expression.includes('*');
}

function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

export function matches(pattern: string, name: string): boolean {
  if (!isPattern(pattern)) return pattern === name;
  return pattern === '_all' || new RegExp(`^${pattern.split(/\*+/).map(escaped).join('.*')}$`, 's').test(name);
}

/** The names that a list of names and patterns picks. A later `-pattern` takes some back. */
export function picked(expressions: readonly string[], names: readonly string[]): string[] {
  return names.filter((name) => {
    const last = expressions.findLast((expression) => matches(expression.replace(/^[-+]/, ''), name));
    return last !== undefined && !last.startsWith('-');
  });
}

/** Whether `name` stands in `text` as a whole word. */
export function mentions(text: string, name: string): boolean {
  return text.includes(name) && new RegExp(`(?<![\\w.-])${escaped(name)}(?![\\w.-])`).test(text);
}

export function pathTo(collection: string, name: string): string {
  return `${collection}/${encodeURIComponent(name)}`;
}

/** Path segments that name them all, each short enough for a request line. */
export function inBatches(names: readonly string[]): string[][] {
  const batches: string[][] = [];
  let room = 0;
  for (const name of names) {
    const size = encodeURIComponent(name).length + 1;
    if (size > room) {
      batches.push([]);
      room = 2000;
    }
    batches.at(-1)?.push(name);
    room -= size;
  }
  return batches;
}

export function listSegment(names: readonly string[]): string {
  return names.map(encodeURIComponent).join(',');
}
