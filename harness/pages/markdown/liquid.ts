import { type SourceLine, fillMatches, isBlank, placeOf, writtenIndex } from '../../files/source-lines.js';
import type { Remark } from '../page.js';

const RAW_TAG = /\{%-?\s*(end)?raw\s*-?%\}/g;
const BRANCH_TAG = /\{%-?\s*(if|unless|elsif|elif|else|endif|endunless)\b[^%]*%\}/g;

/** Takes `raw` tags out, and remembers what stood between them: there, Liquid and Jinja are plain text. */
export class RawRegions {
  private readonly ranges = new Map<string | number, [number, number][]>();

  strip(lines: readonly SourceLine[]): SourceLine[] {
    const lastEnd = lines.findLastIndex(({ text }) => text.includes('endraw'));
    let isOpen = false;
    return lines.map((line, at) => {
      if (at > lastEnd || (!isOpen && !line.text.includes('raw'))) return line;
      const ranges: [number, number][] = isOpen ? [[0, Infinity]] : [];
      this.ranges.set(placeOf(line), ranges);
      const stripped = fillMatches(line, RAW_TAG, ({ 1: isEnd, index }) => {
        if (isOpen !== Boolean(isEnd)) return undefined;
        if (isOpen) ranges[ranges.length - 1][1] = writtenIndex(line, index);
        else ranges.push([writtenIndex(line, index), Infinity]);
        isOpen = !isOpen;
        return '';
      });
      return { ...stripped, text: stripped.text.trimEnd() };
    });
  }

  covers(line: SourceLine, index: number): boolean {
    const column = writtenIndex(line, index);
    return this.ranges.get(placeOf(line))?.some(([start, end]) => start <= column && column < end) ?? false;
  }
}

/** A block cannot hold two branches at once, so it is read with the first of each, and the others are remarked on. */
export function firstBranches(lines: readonly SourceLine[], raw: RawRegions, remarks: Remark[]): SourceLine[] {
  const isDropping: boolean[] = [];
  return lines.flatMap((line) => {
    const wasDropping = isDropping.includes(true);
    if (!line.text.includes('{%')) return wasDropping ? [] : line;
    const pieces = new RegExp(`${BRANCH_TAG.source}|[^{]+|\\{`, 'g');
    const kept = fillMatches(line, pieces, ({ 1: word, index }) => {
      if (word === undefined || raw.covers(line, index)) return isDropping.includes(true) ? '' : undefined;
      if (word === 'if' || word === 'unless') isDropping.push(false);
      else if (word.startsWith('end')) isDropping.pop();
      else if (isDropping.length > 0) {
        isDropping[isDropping.length - 1] = true;
        const message = 'Only the first branch inside a block is tested. Give this one a block of its own.';
        remarks.push({ code: 'untested-branch', line: line.line, message });
      }
      return '';
    });
    return isBlank(kept) ? [] : kept;
  });
}
