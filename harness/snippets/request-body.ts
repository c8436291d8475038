import { PageError } from '../errors.js';
import { rejectLookAlikes } from './look-alikes.js';
import type { TracedText } from './traced-text.js';

const TOKEN = /"[^"\\]*(?:\\[^][^"\\]*)*"|\/\/.*|\/\*[^]*?(?:\*\/|$)|[^\s"[\]{}/]+|\S/g;
const ANY_STRING = /"""([^]*?)"""(?!")|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?/g;

interface TopLevelValues {
  /** Each on one line, without comments. */
  values: { start: number; text: string }[];
  /** Where text stands outside every value. */
  stray?: number;
  isUnclosed: boolean;
}

function splitValues(text: string): TopLevelValues {
  const values: TopLevelValues['values'] = [];
  let depth = 0;
  let end = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token.startsWith('//') || token.startsWith('/*')) continue;
    if (depth === 0 && token !== '{' && token !== '[') return { values, stray: index, isUnclosed: false };
    if (depth === 0) values.push({ start: index, text: token });
    else values[values.length - 1].text += index > end ? ` ${token}` : token;
    if (token === '{' || token === '[') depth++;
    if (token === '}' || token === ']') depth--;
    end = index + token.length;
  }
  return { values, isUnclosed: depth > 0 };
}

function ndjsonLines(text: string): TopLevelValues['values'] {
  const lines = [...text.matchAll(/[^\n]+/g)]
    .map(({ 0: line, index }) => ({ start: index, text: line.trimEnd() }))
    .filter((line) => line.text !== '');
  if (lines.every(({ text: line }) => line.startsWith('{') && line.endsWith('}') && !/\}\s*\{/.test(line)))
    return lines;
  const { values, stray, isUnclosed } = splitValues(text);
  return stray !== undefined || isUnclosed ? lines : values;
}

/** One value a line, however the text lays them out. What cannot be split is left for the target to reject. */
export function toNdjson(text: string): string {
  return `${ndjsonLines(text)
    .map((line) => line.text)
    .join('\n')}\n`;
}

export interface RequestBody {
  body?: string;
  /** For each line of `body`, its line in the page. */
  bodyLines?: number[];
}

function tracedBody(traced: TracedText, lines: TopLevelValues['values']): RequestBody {
  return {
    body: `${lines.map(({ text }) => text).join('\n')}\n`,
    bodyLines: lines.map(({ start }) => traced.lineAt(start)),
  };
}

function trimmedLines(text: string): TopLevelValues['values'] {
  let next = text.length - text.trimStart().length;
  return text
    .trim()
    .split('\n')
    .map((line) => {
      const start = next;
      next += line.length + 1;
      return { start, text: line };
    });
}

function withPlainStrings(traced: TracedText): TracedText {
  if (!traced.text.includes('"""')) return traced;
  const tripleQuoted = [...traced.text.matchAll(ANY_STRING)].filter(([, content]) => content !== undefined);
  return traced.edit(
    tripleQuoted.map(({ 0: text, 1: content, index }) => ({
      start: index,
      end: index + text.length,
      parts: [JSON.stringify(content)],
    })),
  );
}

/** The body to send. Servers stop reading after the first value, so text after it would be lost without a word. */
export function parseRequestBody(source: TracedText, isNdjson: boolean, contentType?: string): RequestBody {
  if (source.text.trim() === '') return {};
  if (contentType !== undefined && !/json/i.test(contentType))
    return { body: source.text.replace(/^\s*\n/, '').trimEnd() };
  const traced = withPlainStrings(source);
  rejectLookAlikes(traced);
  if (isNdjson) return tracedBody(traced, ndjsonLines(traced.text));
  const { values, stray } = splitValues(traced.text);
  const extra = values[1]?.start ?? stray;
  if (extra === undefined) return values.length > 0 ? tracedBody(traced, trimmedLines(traced.text)) : {};
  const text = JSON.stringify(traced.text.slice(extra, extra + 40).split('\n')[0]);
  const advice = 'Take it out, or start a request with GET, PUT, POST, DELETE or HEAD.';
  throw new PageError(
    'invalid-request',
    traced.lineAt(extra),
    `${text} is neither a request nor part of a body. ${advice}`,
  );
}
