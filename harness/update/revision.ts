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

/** How to mend one block. */
export interface Revision {
  /** The block's first line. */
  line: number;
  changes: LineChange[];
  leftAlone: Refusal[];
}

/** Whether the value under a key will be another on the next run. */
export type IsVolatile = (key: string | number | undefined, value: Value) => boolean;

export const INCLUDED_TEXT = 'the text comes from another file, through include::';
