import type { Difference } from '../../reports/result.js';
import { showValue } from '../../reports/text.js';
import type { SourceLine } from '../files/source-lines.js';
import type { TargetTable } from './inference-rules.js';

export interface Table {
  columns: string[];
  rows: string[][];
}

interface Cell {
  text: string;
  line: number;
  column: number;
}

/** A table as a page shows it: with spaces or bars between its cells, and perhaps without a heading. */
export interface DocumentedTable {
  heading?: Cell[];
  rows: Cell[][];
  /** `...` stands for more rows. */
  isElided: boolean;
}

const ELISION = /^(\.{3,}|…)$/;
const RULE = /^[\s|:+-]*$/;

function cellsOf({ text, line }: SourceLine): Cell[] {
  return [...text.matchAll(/[^\s|]+/g)].map(({ 0: cell, index }) => ({ text: cell, line, column: index + 1 }));
}

/** The first line is the heading if it has the name of one of `columns`. */
export function readTable(lines: readonly SourceLine[], columns: readonly string[]): DocumentedTable {
  const all = lines.filter(({ text }) => !RULE.test(text)).map(cellsOf);
  const rows = all.filter((cells) => !cells.every(({ text }) => ELISION.test(text)));
  const hasHeading = rows[0]?.some(({ text }) => columns.includes(text)) ?? false;
  return {
    heading: hasHeading ? rows[0] : undefined,
    rows: rows.slice(Number(hasHeading)),
    isElided: rows.length < all.length,
  };
}

function at({ line, column }: Cell, message: string, values: Partial<Difference> = {}): Difference {
  return { line, column, ...values, message };
}

/** A page may leave columns out, but not make one up. */
export function headingDifferences({ heading = [] }: DocumentedTable, { columns }: Table): Difference[] {
  return heading
    .filter(({ text }) => !columns.includes(text) && !ELISION.test(text))
    .map((cell) =>
      at(cell, `the target's table has no such column (it has ${columns.join(', ')})`, { expected: cell.text }),
    );
}

function cellDifferences(row: Cell[], shown: string[], actual: string[], table: TargetTable): Difference[] {
  // An empty cell leaves no trace between spaces, and a cell with a space in it looks like two.
  const words = shown.flatMap((name) =>
    (actual[table.columns.indexOf(name)] ?? '')
      .split(/[\s|]+/)
      .filter(Boolean)
      .map((word) => ({ name, word })),
  );
  const differ = (cell: Cell, name: string, word: string): Difference =>
    at(cell, `the page says ${showValue(cell.text)}, the target returned ${showValue(word)}`, {
      path: name,
      expected: cell.text,
      actual: word,
    });
  const cells =
    words.length !== row.length && shown.length === row.length
      ? shown.map((name) => ({ name, word: actual[table.columns.indexOf(name)] ?? '' }))
      : words;
  if (cells.length === row.length) {
    return cells.flatMap(({ name, word }, place) =>
      table.steady.includes(name) && row[place].text !== word && !ELISION.test(row[place].text)
        ? differ(row[place], name, word)
        : [],
    );
  }
  // The cells cannot be told apart, so the steady ones must be there in their order.
  const end = row.findIndex(({ text }) => ELISION.test(text));
  let next = 0;
  return cells.flatMap(({ name, word }, place) => {
    if (!table.steady.includes(name) || (end >= 0 && place >= end)) return [];
    const found = row.findIndex(({ text }, index) => index >= next && text === word);
    if (found < 0) return differ(row[Math.min(place, row.length - 1)], name, word);
    next = found + 1;
    return [];
  });
}

/** Each documented row needs a row of its own. Rows may be missing only where the page says so. */
export function rowDifferences(documented: DocumentedTable, table: TargetTable, isShortened: boolean): Difference[] {
  if (table.steady.length === 0) return [];
  const shown = documented.heading?.map(({ text }) => text).filter((name) => !ELISION.test(name)) ?? table.columns;
  const isPartial = documented.isElided || isShortened;
  const free = new Set(table.rows.keys());
  const unmatched: Cell[][] = [];
  const differences: Difference[] = [];
  let previous = -1;
  for (const row of documented.rows) {
    const fitting = [...free].find((index) => cellDifferences(row, shown, table.rows[index], table).length === 0);
    if (fitting === undefined) unmatched.push(row);
    else {
      if (table.isSorted && fitting < previous) differences.push(at(row[0], 'the target has this row further up'));
      free.delete((previous = fitting));
    }
  }
  for (const row of unmatched) {
    const [closest] = [...free]
      .map((index) => ({ index, found: cellDifferences(row, shown, table.rows[index], table) }))
      .sort((left, right) => left.found.length - right.found.length);
    if (closest) free.delete(closest.index);
    differences.push(...(closest?.found ?? [at(row[0], "the target's table has no such row")]));
  }
  const last = documented.rows.at(-1) ?? documented.heading;
  for (const index of isPartial || !last ? [] : free) {
    const actual = table.rows[index].filter(Boolean).join(' ');
    if (last)
      differences.push(at(last[0], `the page lacks a row, the target returned ${showValue(actual)}`, { actual }));
  }
  return differences.sort((left, right) => left.line - right.line);
}
