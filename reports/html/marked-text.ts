import { isRecord, parseJsonText, toJsonText } from '../json-text.js';
import type { Difference, ExcerptLine, Value } from '../result.js';
import { count, shorten } from '../text.js';
import { type Markup, markup } from './markup.js';

const MAX_LINES = 400;
const MAX_LINE_LENGTH = 400;
const TOKEN = /^(?:"(?:[^"\\]|\\.)*"?|[^\s,\]}]+)/;

/** A line to show. `marks` are the parts of it that differ, by their offsets. */
export interface ShownLine {
  line?: number;
  text: string;
  isWrong?: boolean;
  marks?: [start: number, end: number][];
}

function lineMarkup({ line, text: whole, isWrong, marks = [] }: ShownLine): Markup {
  const text = shorten(whole, MAX_LINE_LENGTH);
  const indent = /^ */.exec(text)?.[0] ?? '';
  let shown = indent.length;
  const parts = marks
    .toSorted(([left], [right]) => left - right)
    .map(([start, end]) => {
      if (start < shown || start >= text.length) return false;
      const before = text.slice(shown, start);
      shown = end;
      return markup`${before}<mark>${text.slice(start, end)}</mark>`;
    });
  return markup`<span class="${isWrong ? 'line wrong' : 'line'}">${line !== undefined && markup`<i>${line}</i>`}<span>${indent && markup`<span class="indent">${indent}</span>`}${parts}${text.slice(shown)}</span></span>`;
}

/** Of a long text, the part with the first wrong line. */
export function listing(lines: readonly ShownLine[], className = ''): Markup {
  const firstWrong = lines.findIndex(({ isWrong }) => isWrong);
  const start = firstWrong < MAX_LINES ? 0 : firstWrong - MAX_LINES / 2;
  const gap = (amount: number): ShownLine[] => (amount > 0 ? [{ text: `… ${count(amount, 'more line')}` }] : []);
  const shown = [...gap(start), ...lines.slice(start, start + MAX_LINES), ...gap(lines.length - start - MAX_LINES)];
  return markup`<pre class="${className}" tabindex="0">${shown.map(lineMarkup)}</pre>`;
}

function wordsOf(text: string): { word: string; range: [number, number] }[] {
  return [...text.matchAll(/\S+/g)].map(({ 0: word, index }) => ({ word, range: [index, index + word.length] }));
}

/** For a text response, which is compared with a pattern that was made from the page. */
export function isTextDifference({ path, expected, actual }: Difference): boolean {
  return path === undefined && typeof expected === 'string' && typeof actual === 'string';
}

/**
 * The page's row of a table, and the response with the row that is most like it. The words that differ are marked.
 * A word that a substitution replaced is not in the pattern, and may differ.
 */
export function textDifference(
  { line, expected, actual }: Difference,
  page: readonly ShownLine[],
): Record<'page' | 'response', ShownLine[]> {
  const written = wordsOf(page.find((own) => own.line === line)?.text ?? '');
  const rows = String(actual).replace(/\n$/, '').split('\n');
  const shared = rows.map((row) => wordsOf(row).filter(({ word }) => written.some((own) => own.word === word)).length);
  const nearest = shared.reduce((best, amount, at) => (amount >= shared[best] ? at : best), 0);
  const returned = wordsOf(rows[nearest]);
  const isAligned = returned.length === written.length;
  const isLiteral = (word: string): boolean => String(expected).replaceAll('\\.', '.').includes(word);
  const lacks = (words: typeof written, word: string): boolean => words.every((own) => own.word !== word);
  const wrong = written.map(
    ({ word }, at) => isLiteral(word) && (isAligned ? returned[at].word !== word : lacks(returned, word)),
  );
  const pageMarks = written.filter((_word, at) => wrong[at]).map(({ range }) => range);
  const marks = returned
    .filter(({ word }, at) => (isAligned ? wrong[at] : lacks(written, word)))
    .map(({ range }) => range);
  return {
    page: page.map((own) => (own.line === line ? { ...own, isWrong: true, marks: pageMarks } : own)),
    response: rows.map((text, at) => (at === nearest ? { text, isWrong: true, marks } : { text })),
  };
}

/** Lines of a page, with the value that each difference points at marked. */
export function pageLines(lines: readonly ExcerptLine[], differences: readonly Difference[]): ShownLine[] {
  return lines.map(({ line, text }) => {
    const own = differences.filter((difference) => difference.line === line);
    const marks = own.flatMap(({ column, excerpt }): [number, number][] => {
      const token = column && excerpt?.at(-1)?.text === text ? TOKEN.exec(text.slice(column - 1))?.[0] : undefined;
      return column && token ? [[column - 1, column - 1 + token.length]] : [];
    });
    return { line, text, isWrong: own.length > 0, marks };
  });
}

/** The paths whose values differ, and those of the objects and lists that lack something. */
interface Wrong {
  values: ReadonlySet<string | undefined>;
  lacking: ReadonlySet<string | undefined>;
}

function valueLines(value: Value, path: string | undefined, wrong: Wrong, label = ''): ShownLine[] {
  const members = Array.isArray(value) || isRecord(value) ? Object.entries(value) : [];
  const isLacking = wrong.lacking.has(path ?? '');
  const isWrong = wrong.values.has(path ?? '');
  if (members.length === 0) {
    const text = label + toJsonText(value);
    return [{ text, isWrong: isWrong || isLacking, marks: isWrong ? [[label.length, text.length]] : [] }];
  }
  const inner = members.flatMap(([key, item], at) => {
    const below = [path ?? [], key.replaceAll('.', '\\.')].flat().join('.');
    const lines = valueLines(item, below, wrong, Array.isArray(value) ? '' : `${JSON.stringify(key)}: `);
    if (at < members.length - 1) lines[lines.length - 1].text += ',';
    return lines;
  });
  const indented = inner.map(({ text, marks = [], isWrong: own }): ShownLine => ({
    text: `  ${text}`,
    isWrong: own || isWrong,
    marks: marks.map(([start, end]) => [start + 2, end + 2]),
  }));
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  return [{ text: label + open, isWrong: isWrong || isLacking }, ...indented, { text: close, isWrong }];
}

/** A body, laid out if it is JSON, with the values at the differences' paths marked. */
export function bodyLines(body: string, differences: readonly Difference[] = []): ShownLine[] {
  const missing = differences.filter(({ actual }) => actual === undefined);
  const wrong = {
    values: new Set(differences.map(({ path }) => path)),
    lacking: new Set(missing.map(({ path }) => path?.replace(/\.?(?:\\.|[^.\\])*$/, ''))),
  };
  try {
    return valueLines(parseJsonText(body), undefined, wrong);
  } catch {
    return body
      .trimEnd()
      .split('\n')
      .map((text) => ({ text }));
  }
}
