import type { Findings } from '../diagnostics/findings.js';
import { type SourceLine, isBlank, withoutPrefix } from '../files/source-lines.js';

/** Gives the lines without one kind of debris, or `undefined` if the page does not have that shape. */
type Recovery = (lines: SourceLine[]) => SourceLine[] | undefined;

const HUNK = /^@@ -\d+(,\d+)? \+\d+(,\d+)? @@/;
const NUMBERED = /^\s*(\d+)(?:[.:]? |[.:]?\t|[.:]?$)/;
const BLAME_DATE = /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d [+-]\d\d:?\d\d$/;
const LINE_COUNT = /^\d[\d,]* lines( \(\d+ (s?loc)\))?$/;
const FILE_SIZE = /^\d+(\.\d+)? (B|Bytes|[KM]i?B)$/;
const DELIMITER = /^(-{4,}|`{3,}\S*)$/;
// What a page has before a blame date, and a commit message has not: markup, a request, a piece of JSON.
const PAGE_CONTENT = /^\s*([-[\]{}"'/=#<+|`]|(GET|PUT|POST|DELETE|HEAD|PATCH)\s|(true|false|null|[\d.]+),?$)/;

/** A header stands before any block, so what looks like one later is the page's own content. */
function findInHeader(lines: SourceLine[], isWanted: (text: string, at: number) => boolean): number {
  const firstBlock = lines.findIndex(({ text }) => DELIMITER.test(text.trim()));
  const header = firstBlock < 0 ? lines : lines.slice(0, firstBlock);
  return header.findIndex(({ text }, at) => isWanted(text.trimEnd(), at));
}

const diffPrefixes: Recovery = (lines) => {
  const start = findInHeader(lines, (text) => HUNK.test(text));
  if (start < 0) return undefined;
  const body = lines.slice(start).filter(({ text }) => !HUNK.test(text) && !text.startsWith('\\ '));
  const end = body.findIndex(({ text }) => !/^([-+ ]|$)/.test(text));
  const hunks = end < 0 ? body : body.slice(0, end);
  if (hunks.length < body.length / 2) return undefined;
  // What follows the hunks is kept: if it is more than a footer, its markers must not vanish.
  const kept = hunks.filter(({ text }) => !text.startsWith('-')).map((line) => withoutPrefix(line, 1));
  return [...kept, ...body.slice(hunks.length)];
};

const lineNumbers: Recovery = (lines) => {
  const numberAt = (at: number): number => Number(NUMBERED.exec(lines[at]?.text ?? '')?.[1]);
  const start = findInHeader(lines, (_text, at) => numberAt(at) === 1 && numberAt(at + 1) === 2);
  if (start < 0) return undefined;
  let end = start;
  while (numberAt(end) === end - start + 1) end++;
  const body = lines.slice(start, end).map((line) => withoutPrefix(line, NUMBERED.exec(line.text)?.[0].length ?? 0));
  // A numbered list never has a block's delimiter for an item.
  return body.some(({ text }) => DELIMITER.test(text.trim())) ? [...body, ...lines.slice(end)] : undefined;
};

const gutterLines: Recovery = (lines) => {
  const isGutter = (line?: SourceLine): boolean => line?.text.trim() === '|';
  const delimiters = lines.flatMap(({ text }, at) => (DELIMITER.test(text.trim()) ? [at] : []));
  if (delimiters.length === 0 || !delimiters.every((at) => isGutter(lines[at - 1]) || at === 0)) return undefined;
  if (lines.filter(isGutter).length < lines.length / 3) return undefined;
  return lines.filter((line) => !isGutter(line));
};

const fileHeader: Recovery = (lines) => {
  const isSize = (at: number): boolean => FILE_SIZE.test(lines[at]?.text.trim() ?? '');
  let end = findInHeader(lines, (text, at) => LINE_COUNT.test(text) && isSize(at + 1));
  if (end < 0) return undefined;
  // The count, the size and the kind of file, perhaps twice.
  while (LINE_COUNT.test(lines[end]?.text.trim() ?? '') && isSize(end + 1)) {
    end += /^[A-Za-z ]+$/.test(lines[end + 2]?.text ?? '') ? 3 : 2;
  }
  return lines.slice(end);
};

const blameNotes: Recovery = (lines) => {
  const isDate = (line?: SourceLine): boolean => BLAME_DATE.test(line?.text.trim() ?? '');
  if (!lines.some(isDate)) return undefined;
  // A clean page may show such a date as a value. A blame view has no blank lines, or dates all over.
  const first = lines.findIndex(({ text }) => /^(\[|=+ |#+ )/.test(text) || DELIMITER.test(text));
  const last = lines.findLastIndex((line) => !isBlank(line));
  const startsWithDate = isDate(lines[first - 1]);
  const endsUpInJson = lines.some((line, at) => isDate(line) && /^\s*["{}\]]/.test(lines[at + 1]?.text ?? ''));
  const lostBlankLines = !lines.slice(first, last).some(isBlank) && lines.filter(isDate).length > 1;
  if (!startsWithDate && !endsUpInJson && !lostBlankLines) return undefined;
  const isMessage = (line: SourceLine, at: number): boolean => isDate(lines[at + 1]) && !PAGE_CONTENT.test(line.text);
  return lines.filter((line, at) => !isDate(line) && !isMessage(line, at));
};

const RECOVERIES: [string, Recovery][] = [
  ["a diff's prefixes", diffPrefixes],
  ['line numbers', lineNumbers],
  ['gutter lines', gutterLines],
  ['a file header', fileHeader],
  ['blame dates and commit messages', blameNotes],
];

/**
 * Takes off what a code host's web view adds to a page, going by shape alone. Lost blank lines need no repair:
 * the page readers do not depend on them.
 */
export function recoverSavedPage(original: SourceLine[], findings: Findings): SourceLine[] {
  let lines = original;
  const removed: string[] = [];
  for (const [debris, recover] of RECOVERIES) {
    const recovered = recover(lines);
    if (recovered) removed.push(debris);
    lines = recovered ?? lines;
  }
  if (removed.length > 0) {
    const message = `This page was saved from a web view. It was read without: ${removed.join('; ')}.`;
    findings.add('saved-page', 1, `${message} Line numbers are those of the file as given.`);
  }
  return lines;
}
