import type { SourceLine } from '../files/source-lines.js';

/** Such as `lines 4-9,12`: a recovered page has gaps. */
export function describeLines(lines: readonly SourceLine[]): string {
  const ranges: [number, number][] = [];
  for (const { line } of lines) {
    const last = ranges.at(-1);
    if (last && last[1] === line - 1) last[1] = line;
    else ranges.push([line, line]);
  }
  const text = ranges.map(([first, last]) => (first === last ? first : `${first}-${last}`)).join(',');
  return `${lines.length === 1 ? 'line' : 'lines'} ${text || 0}`;
}

/** Puts the lines of a doc string back at their places in the page. */
export function placeLines(ranges: string, docString: string): SourceLine[] {
  const numbers = ranges.split(',').flatMap((range) => {
    const [first, last = first] = range.split('-').map(Number);
    return Array.from({ length: last - first + 1 }, (_item, index) => first + index);
  });
  const texts = docString.replace(/^\\(?=\\*\s*""")/gm, '').split('\n');
  return texts.map((text, index) => ({ line: numbers[Math.min(index, numbers.length - 1)], text }));
}
