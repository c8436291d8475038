import type { Difference } from '../../reports/result.js';
import { shorten, showValue } from '../../reports/text.js';
import { PageError } from '../errors.js';
import type { TextPattern } from '../snippets/text-pattern.js';
import type { TracedText } from '../snippets/traced-text.js';
import type { Mismatch } from './mismatches.js';
import { joinPath } from './stash.js';

function messageOf({ expected, actual }: Mismatch): string {
  if (expected === undefined) return `the page lacks this, the target returned ${showValue(actual)}`;
  return `the page says ${showValue(expected)}, the target returned ${showValue(actual)}`;
}

export function toDifference(mismatch: Mismatch, traced: TracedText): Difference {
  const { path, offset, expected, actual } = mismatch;
  return { ...traced.positionAt(offset), path: joinPath(path), expected, actual, message: messageOf(mismatch) };
}

/** For a pattern that `text` does not match: the first of its lines at which it stops matching. */
export function patternDifference(pattern: TextPattern, written: TracedText, text: string): Difference {
  const { source } = pattern;
  const failsUpTo = (end: number): boolean => {
    try {
      return !pattern.matchesUpTo(end, text);
    } catch (error) {
      // A group that spans lines leaves the first of them no pattern on its own.
      if (error instanceof PageError) return false;
      throw error;
    }
  };
  const rows = source.text.trimEnd().split('\n');
  let end = -1;
  const failing = rows.findIndex((row) => failsUpTo((end += row.length + 1)));
  const at = failing < 0 ? rows.length - 1 : failing;
  const problem = failing < 0 ? 'goes on after this line' : 'does not match from this line on';
  return {
    line: source.lineAt(end - rows[at].length),
    column: 1,
    expected: written.text.split('\n')[at],
    actual: text,
    message: `the text of the response ${problem}: ${JSON.stringify(shorten(text, 600))}`,
  };
}
