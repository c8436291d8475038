import { HEADER_LINE } from './console-lines.js';
import type { TracedText } from './traced-text.js';

/** The status line and headers of a raw HTTP response. */
export interface ResponseHead {
  line: number;
  status: number;
  /** Names are in lower case. */
  headers: { name: string; value: string; line: number }[];
}

export const STATUS_LINE = /^\s*HTTP\/\d(?:\.\d)? +([1-5]\d\d)\b.*\n?/;

/** Takes the head off a raw response. Of several, as after `100 Continue`, the last counts. */
export function splitResponseHead(traced: TracedText): { head?: ResponseHead; body: TracedText } {
  const { text } = traced;
  let head: ResponseHead | undefined;
  let at = 0;
  for (let status = STATUS_LINE.exec(text); status; status = STATUS_LINE.exec(text.slice(at))) {
    head = { line: traced.lineAt(at + status[0].indexOf('HTTP')), status: Number(status[1]), headers: [] };
    at += status[0].length;
    for (const line of text.slice(at).split('\n')) {
      const [, name, value] = HEADER_LINE.exec(line) ?? [];
      if (name !== undefined) head.headers.push({ name: name.toLowerCase(), value, line: traced.lineAt(at) });
      else if (!/^\s*(\.\.\.|…)$/.test(line)) break;
      at = Math.min(at + line.length + 1, text.length);
    }
  }
  return { head, body: head ? traced.slice(at, text.length) : traced };
}
