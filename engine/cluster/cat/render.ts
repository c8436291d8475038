import { EngineError } from '../../errors.js';
import { newObject } from '../../json/value.js';
import { formatByteSize, formatDuration, parseByteSize, parseDuration } from '../../node/units.js';
import { matchesWildcard } from '../../node/wildcard.js';
import { requestedFormat } from '../../rest/media-type.js';
import type { RestRequest } from '../../rest/request.js';
import type { RestResponse } from '../../rest/route.js';
import { CLOCK_COLUMNS, type Cell, type Column, type Row } from './table.js';

/** A column under the heading that the request knows it by. */
interface Shown {
  column: Column;
  heading: string;
}

function findColumn(columns: Column[], name: string): Column | undefined {
  return columns.find((column) => column.name === name) ?? columns.find(({ aliases }) => aliases.includes(name));
}

function expandHeading(columns: Column[], heading: string): string[] {
  if (!heading.includes('*')) return [heading];
  const fitting = columns.filter(({ name, aliases }) =>
    [name, ...aliases].some((known) => matchesWildcard(heading, known)),
  );
  return fitting.map(({ name }) => name);
}

/** Unknown names in `h` are left out. With `pri`, a column that has a twin for the primaries brings it along. */
function shownColumns(request: RestRequest, all: Column[]): Shown[] {
  const isClock = (column: Column): boolean => CLOCK_COLUMNS.some(({ name }) => name === column.name);
  const columns = request.boolean('ts') === false ? all.filter((column) => !isClock(column)) : all;
  const wishes = request.list('h');
  if (!wishes) return columns.filter(({ hidden }) => !hidden).map((column) => ({ column, heading: column.name }));
  return [...new Set(wishes.flatMap((wish) => expandHeading(columns, wish)))].flatMap((heading) => {
    const column = findColumn(columns, heading);
    const twin = request.boolean('pri') ? columns.find(({ name }) => name === `pri.${column?.name}`) : undefined;
    return [...(column ? [{ column, heading }] : []), ...(twin ? [{ column: twin, heading: `pri.${heading}` }] : [])];
  });
}

function compareCells(left: Cell, right: Cell): number {
  if (left === undefined || right === undefined) return Number(right === undefined) - Number(left === undefined);
  const [first, second] = [left, right].map((cell) =>
    typeof cell !== 'object' ? cell : 'bytes' in cell ? cell.bytes : cell.millis,
  );
  return first < second ? -1 : Number(first > second);
}

function sortedRows(request: RestRequest, columns: Column[], rows: Row[]): Row[] {
  const keys = (request.list('s') ?? []).map((key) => {
    const name = key.replace(/:(asc|desc)$/, '');
    const column = findColumn(columns, name);
    if (!column)
      throw new EngineError(500, 'unsupported_operation_exception', `Unable to sort by unknown sort key \`${name}\``);
    return { name: column.name, direction: key.endsWith(':desc') ? -1 : 1 };
  });
  return rows.toSorted((left, right) =>
    keys.reduce((order, { name, direction }) => order || direction * compareCells(left[name], right[name]), 0),
  );
}

/** A unit that the server does not know leaves the value in its readable form. */
function cellText(request: RestRequest, cell: Cell): string | undefined {
  if (typeof cell !== 'object') return cell?.toString();
  if ('bytes' in cell) {
    const unit = request.string('bytes') ?? '';
    return /^(b|[kmgtp]b?)$/.test(unit)
      ? String(Math.trunc(cell.bytes / parseByteSize(`1${unit}`, 'bytes')))
      : formatByteSize(cell.bytes);
  }
  const unit = request.string('time') ?? '';
  return /^(nanos|micros|ms|[smhd])$/.test(unit)
    ? String(Math.trunc(cell.millis / parseDuration(`1${unit}`, 'time')))
    : formatDuration(cell.millis);
}

function widthsOf(lines: string[][]): number[] {
  return lines.reduce<number[]>((widths, line) => line.map((cell, at) => Math.max(widths[at] ?? 0, cell.length)), []);
}

export function renderHelp(columns: Column[]): RestResponse {
  const lines = columns.map(({ name, aliases, description }) => [name, aliases.join(','), description]);
  const widths = widthsOf(lines);
  return { text: lines.map((line) => `${line.map((cell, at) => cell.padEnd(widths[at])).join(' | ')}\n`).join('') };
}

export function renderTable(request: RestRequest, columns: Column[], rows: Row[]): RestResponse {
  const shown = shownColumns(request, columns);
  const cells = sortedRows(request, columns, rows).map((row) =>
    shown.map(({ column }) => cellText(request, row[column.name])),
  );
  if (requestedFormat(request.params, request.headers)) {
    return { body: cells.map((line) => newObject(line.map((cell, at) => [shown[at].heading, cell ?? null]))) };
  }
  const lines = cells.map((line) => line.map((cell) => cell ?? ''));
  if (request.boolean('v')) lines.unshift(shown.map(({ heading }) => heading));
  const widths = widthsOf(lines);
  const pad = (cell: string, at: number): string => {
    if (shown[at].column.alignRight) return cell.padStart(widths[at]);
    return at === shown.length - 1 ? cell : cell.padEnd(widths[at]);
  };
  return { text: lines.map((line) => `${line.map(pad).join(' ')}\n`).join('') };
}
