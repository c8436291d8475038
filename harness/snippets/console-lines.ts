import { PageError } from '../errors.js';
import type { Edit, TracedText } from './traced-text.js';

export const REQUEST_LINE = /^[ \t]*(GET|PUT|POST|DELETE|HEAD|OPTIONS|PATCH)[ \t\u00a0]+(\S.*)$/i;
export const HEADER_LINE = /^[ \t]*([A-Za-z][\w-]*):(?!\/\/)[ \t]*(.*)$/;
/** A long query may go on below its request line. */
export const QUERY_LINE = /^[ \t]*[?&]\S/;

// A sign inside a bare word, as in a URL among lines of plain text, starts no comment.
const OPENER =
  /"""|"[^"\\]*(?:\\.[^"\\]*)*"?|(?<![A-Za-z]:|[\w/])\/[/*]|(?<=[\d\s]|true|false|null)\/[/*]|(?<![\w&])#/g;
// A path may itself start with `/*`, or hold `//`.
const METHOD_AND_PATH = /^\s*\S+\s+\S+/;
const AFTER_PATH = /"""|"[^"\\]*(?:\\.[^"\\]*)*"?|(?<=\s)(?:\/[/*]|#)/g;
const TRIPLE_QUOTE_END = /"""(?!")/g;

export interface ConsoleLine {
  start: number;
  text: string;
}

export interface ConsoleText {
  /** With spaces in the place of comments. */
  traced: TracedText;
  /** Those that can have a meaning of their own, which a line that starts inside a `"""` string cannot. */
  lines: ConsoleLine[];
}

/** Finds the comments and the `"""` strings, either of which may hide the other, or a request. */
class Scanner {
  readonly comments: Edit[] = [];
  readonly lineStarts: number[] = [];
  private part: 'head' | 'body' | 'yaml' = 'body';
  /** The latest request declares a body that is not JSON, and so has no comments. */
  private isText = false;

  constructor(private readonly traced: TracedText) {
    for (let at = 0; at < traced.text.length; at++) at = this.line(at);
  }

  private lineEnd(at: number): number {
    const end = this.traced.text.indexOf('\n', at);
    return end < 0 ? this.traced.text.length : end;
  }

  /** Gives the end of the last line that this one draws in. */
  private line(start: number): number {
    const end = this.lineEnd(start);
    const text = this.traced.text.slice(start, end);
    this.lineStarts.push(start);
    if (this.part === 'yaml' || text.trim() === 'startyaml') {
      this.part = text.trim() === 'endyaml' ? 'body' : 'yaml';
      return end;
    }
    if (REQUEST_LINE.test(text)) {
      [this.part, this.isText] = ['head', false];
      return this.rest(start + (METHOD_AND_PATH.exec(text)?.[0].length ?? 0), AFTER_PATH);
    }
    if (this.part === 'head' && (HEADER_LINE.test(text) || QUERY_LINE.test(text))) {
      this.isText ||= /^\s*content-type:(?!.*json)/i.test(text);
      return end;
    }
    if (text.startsWith('###')) this.isText = false;
    if (!/^\s*(#|\/\/)/.test(text)) this.part = 'body';
    return this.isText ? end : this.rest(start, OPENER);
  }

  private rest(from: number, openers: RegExp): number {
    let [start, end] = [from, this.lineEnd(from)];
    let text = this.traced.text.slice(start, end);
    for (let at = 0; ;) {
      openers.lastIndex = at;
      const found = openers.exec(text);
      if (!found) return end;
      const closed = this.close(found[0], start + found.index, end);
      if (closed > end) {
        [start, end] = [closed, this.lineEnd(closed)];
        text = this.traced.text.slice(start, end);
      }
      at = closed - start;
    }
  }

  private close(opener: string, start: number, lineEnd: number): number {
    const { text } = this.traced;
    if (opener === '"""') {
      TRIPLE_QUOTE_END.lastIndex = start + opener.length;
      if (TRIPLE_QUOTE_END.test(text)) return TRIPLE_QUOTE_END.lastIndex;
      throw this.neverClosed(start, 'This """ string is never closed. End it with """.');
    }
    if (opener.startsWith('"')) return start + opener.length;
    const end = opener === '/*' ? text.indexOf('*/', start + 2) + 2 : lineEnd;
    if (end < start + opener.length) throw this.neverClosed(start, 'This /* comment is never closed. End it with */.');
    for (const { 0: piece, index } of text.slice(start, end).matchAll(/.+/g)) {
      this.comments.push({
        start: start + index,
        end: start + index + piece.length,
        parts: [' '.repeat(piece.length)],
      });
    }
    // A request may follow on the comment's last line.
    if (end > lineEnd) this.lineStarts.push(text.lastIndexOf('\n', end - 1) + 1);
    return end;
  }

  private neverClosed(offset: number, message: string): PageError {
    return new PageError('invalid-request', this.traced.lineAt(offset), message);
  }
}

export function readConsoleLines(source: TracedText): ConsoleText {
  const { comments, lineStarts } = new Scanner(source);
  const traced = source.edit(comments);
  const lines = lineStarts.map((start): ConsoleLine => {
    const end = traced.text.indexOf('\n', start);
    return { start, text: traced.text.slice(start, end < 0 ? undefined : end).trimEnd() };
  });
  const isComment = ({ start, text }: ConsoleLine): boolean =>
    text === '' && !/^[ \t]*(\n|$)/.test(lineOf(source, start));
  return { traced, lines: lines.filter((line) => !isComment(line)) };
}

function lineOf({ text }: TracedText, start: number): string {
  return text.slice(start, text.indexOf('\n', start) + 1 || undefined);
}
