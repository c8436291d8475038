import { diffChars } from 'diff';
import type { SourceLine } from '../files/source-lines.js';

const MAX_EDIT_LENGTH = 2000;

/**
 * Makes a change to a line's text in what the file has for it, so that its variables and tags stay as they are
 * written. Gives nothing if the change touches one of them.
 */
export function changeAroundFills(
  { text, fills = [], offset = 0, written = text }: SourceLine,
  changed: string,
): string | undefined {
  const parts = diffChars(text, changed, { maxEditLength: MAX_EDIT_LENGTH });
  if (!parts) return undefined;
  let [at, copied, result] = [0, offset, ''];
  for (const { value, added, removed } of parts) {
    const end = added ? at : at + value.length;
    if (added || removed) {
      if (fills.some(({ start, length }) => start <= end && at <= start + length)) return undefined;
      const shift = fills.reduce(
        (sum, fill) => (fill.start < at ? sum + fill.writtenLength - fill.length : sum),
        offset,
      );
      result += written.slice(copied, at + shift) + (added ? value : '');
      copied = end + shift;
    }
    at = end;
  }
  return result + written.slice(copied);
}

/** Whether a change brings in a character that the markup around the block would take for its own. */
export function addsReserved({ text, reserved = '' }: SourceLine, changed: string): boolean {
  return [...reserved].some((character) => changed.split(character).length > text.split(character).length);
}
