import { splitLines } from './text-file.js';

const MAX_FILLS = 200;

/** A stretch of a line's text that the file spells otherwise: a variable's value, or nothing where a tag stood. */
export interface Fill {
  /** In the line's text. */
  start: number;
  length: number;
  writtenLength: number;
}

/** A line as a reader of the built page sees it, and where it stands in the file. */
export interface SourceLine {
  /** From 1, in the file as given. */
  line: number;
  text: string;
  /** The length of the prefix that was taken off. */
  offset?: number;
  /** In order. */
  fills?: Fill[];
  /** The file's whole line, where `text` is something else. */
  written?: string;
  /** The file that an include at `line` took the text from, relative to the config's folder. */
  includedFrom?: string;
  /** For included text: the `file:line` of each include on the way to it, and last its own. */
  trail?: string[];
  /** The characters that would have to be escaped to be written here. */
  reserved?: string;
}

/** Tells a line apart from all others of a page, also from those that the same directive includes. */
export function placeOf({ line, trail }: SourceLine): string | number {
  return trail ? `${line} ${trail.join(' ')}` : line;
}

export function isBlank({ text }: SourceLine): boolean {
  return text.trim() === '';
}

export function sourceLines(text: string): SourceLine[] {
  return splitLines(text).map((line, index) => ({ line: index + 1, text: line.trimEnd() }));
}

/** Where the character at `index` of the text stands in the file's line, from 0. A fill stands where it is written. */
export function writtenIndex({ offset = 0, fills = [] }: SourceLine, index: number): number {
  let shift = offset;
  for (const { start, length, writtenLength } of fills) {
    if (index < start) break;
    if (index < start + length) return start + shift;
    shift += writtenLength - length;
  }
  return index + shift;
}

export function withoutPrefix(source: SourceLine, length: number): SourceLine {
  const cut = Math.min(length, source.text.length);
  if (cut === 0) return source;
  const fills = source.fills?.filter(({ start }) => start >= cut);
  const offset = writtenIndex({ ...source, fills: source.fills?.filter(({ start }) => start < cut) }, cut);
  return {
    ...source,
    text: source.text.slice(cut),
    offset,
    written: source.written ?? source.text,
    ...(fills && { fills: fills.map((fill) => ({ ...fill, start: fill.start - cut })) }),
  };
}

/** The line with `text` in place of the range. Fills that the range touches become one with it. */
export function withFill(source: SourceLine, start: number, end: number, text: string): SourceLine {
  const fills = source.fills ?? [];
  const before = fills.filter((fill) => fill.start + fill.length <= start);
  const after = fills.slice(before.length).filter((fill) => fill.start >= end);
  const touched = fills.slice(before.length, fills.length - after.length);
  const from = Math.min(start, ...touched.map((fill) => fill.start));
  const to = Math.max(end, ...touched.map((fill) => fill.start + fill.length));
  const growth = text.length - (end - start);
  const writtenLength = touched.reduce((sum, fill) => sum + fill.writtenLength - fill.length, to - from);
  return {
    ...source,
    text: source.text.slice(0, start) + text + source.text.slice(end),
    written: source.written ?? source.text,
    fills: [
      ...before,
      { start: from, length: to - from + growth, writtenLength },
      ...after.map((fill) => ({ ...fill, start: fill.start + growth })),
    ],
  };
}

/** Fills each match of a global pattern for which `valueOf` gives a text. It is asked from left to right. */
export function fillMatches(
  source: SourceLine,
  pattern: RegExp,
  valueOf: (match: RegExpExecArray) => string | undefined,
): SourceLine {
  const edits = [...source.text.matchAll(pattern)].flatMap((match) => {
    const value = valueOf(match);
    return value === undefined ? [] : { start: match.index, end: match.index + match[0].length, value };
  });
  if (edits.length <= MAX_FILLS)
    return edits.reduceRight((filled, { start, end, value }) => withFill(filled, start, end, value), source);
  // So many fills would take quadratic time, and become one.
  const pieces = edits.map(({ start, value }, at) => source.text.slice(edits[at - 1]?.end ?? start, start) + value);
  return withFill(source, edits[0].start, edits[edits.length - 1].end, pieces.join(''));
}
