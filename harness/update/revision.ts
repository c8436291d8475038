import type { SourceLine } from '../files/source-lines.js';
import type { Value } from '../../reports/result.js';

/** One line of a block, and what it is to become: no line, one, or several. */
export interface LineChange {
  line: number;
  before: string;
  after: string[];
}

export interface Refusal {
  line: number;
  reason: string;
}

/** How to mend one block: all of the changes, or none and the reasons. */
export interface Revision {
  /** The block's first line. */
  line: number;
  changes: LineChange[];
  leftAlone: Refusal[];
  /** What suggests another example than the one that ran. Only a marker outweighs it. */
  doubt?: string;
}

/** Whether the value under a key will be another on the next run. */
export type IsVolatile = (key: string | number | undefined, value: Value) => boolean;

export const INCLUDED_TEXT = 'the text comes from another file, through an include';

export function refusalAt(line: number, reason: string): Revision {
  return { line, changes: [], leftAlone: [{ line, reason }] };
}

export function changedLines(lines: readonly SourceLine[], changes: readonly LineChange[]): SourceLine[] {
  const byLine = new Map(changes.map(({ line, after }) => [line, after]));
  return lines.flatMap(({ line, text }) => (byLine.get(line) ?? [text]).map((own) => ({ line, text: own })));
}
