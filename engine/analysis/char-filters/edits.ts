import { unsupported } from '../../errors.js';
import type { FilteredText } from '../components.js';

export interface Edit {
  start: number;
  end: number;
  replacement: string;
}

const MAX_FILTERED_LENGTH = 100_000_000;

/**
 * Applies edits, which come from left to right. Offsets within a replacement count on from the start of what it
 * replaces and stop at its last character; the offset after it is the offset after the original.
 */
export function applyEdits(original: string, edits: Iterable<Edit>): FilteredText {
  const changes: { from: number; to: number; start: number; end: number }[] = [];
  let text = '';
  let copied = 0;
  for (const { start, end, replacement } of edits) {
    text += original.slice(copied, start);
    changes.push({ from: text.length, to: text.length + replacement.length, start, end });
    text += replacement;
    copied = end;
    if (text.length > MAX_FILTERED_LENGTH)
      throw unsupported(`a char filter result of more than ${MAX_FILTERED_LENGTH} characters`);
  }

  function originalOffset(offset: number): number {
    let low = 0;
    for (let high = changes.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (changes[middle].from <= offset) low = middle + 1;
      else high = middle;
    }
    if (low === 0) return offset;
    const { from, to, start, end } = changes[low - 1];
    return offset >= to ? end + offset - to : Math.min(start + offset - from, end - 1);
  }

  return { text: text + original.slice(copied), originalOffset };
}
