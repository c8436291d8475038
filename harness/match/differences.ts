import type { Difference } from '../../reports/result.js';
import { shorten, showValue } from '../../reports/text.js';
import { PageError } from '../errors.js';
import { PagePattern } from '../snippets/java-regex.js';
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

/** For a pattern that does not occur in `text`: the first of its lines at which it stops occurring. */
export function patternDifference(pattern: TracedText, text: string): Difference {
  const lineEnds = [...pattern.text.matchAll(/\n/g)].map(({ index }) => index);
  const failsUpTo = (end: number): boolean => {
    try {
      return !new PagePattern(pattern.text.slice(0, end), 1, 'x').occursIn(text);
    } catch (error) {
      // A group that spans lines leaves the first of them no pattern on its own.
      if (error instanceof PageError) return false;
      throw error;
    }
  };
  const end = lineEnds.find(failsUpTo) ?? pattern.text.trimEnd().length;
  const start = pattern.text.lastIndexOf('\n', end - 1) + 1;
  const message = `the text of the response does not match from this line on: ${JSON.stringify(shorten(text, 600))}`;
  return { line: pattern.lineAt(start), column: 1, expected: pattern.text.slice(start, end), actual: text, message };
}
