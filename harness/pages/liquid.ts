import { type SourceLine, fillMatches } from '../files/source-lines.js';

const RAW_TAG = /\{%-?\s*(?:end)?raw\s*-?%\}/g;
const CAPTURE = /^\s*\{%-?\s*capture\s+\w+\s*-?%\}$/;
const END_CAPTURE = /^\s*\{%-?\s*endcapture\s*-?%\}$/;

/** A capture that holds a request becomes a fence, other captures and tags of several lines go, and so does `raw`. */
export function renderLiquid(source: readonly SourceLine[]): SourceLine[] {
  const lines = source.map((line) => (line.text.includes('{%') ? fillMatches(line, RAW_TAG, () => '') : line));
  const blank = (from: number, to: number): void => {
    for (let at = from; at <= to; at++) lines[at] = { ...lines[at], text: '' };
  };
  for (const [at, { text }] of lines.entries()) {
    if (/^\s*\{% include (?!.*%\})/.test(text))
      blank(
        at,
        lines.findIndex((line, place) => place > at && line.text.includes('%}')),
      );
    if (!CAPTURE.test(text)) continue;
    const end = lines.findIndex((line, place) => place > at && END_CAPTURE.test(line.text));
    const first = lines.slice(at + 1, end).find((line) => line.text !== '')?.text ?? '';
    if (end < 0 || first.includes('```')) continue;
    if (!/^\s*(GET|PUT|POST|DELETE|HEAD|PATCH) /.test(first)) blank(at, end);
    else
      [lines[at], lines[end]] = [
        { ...lines[at], text: '```json' },
        { ...lines[end], text: '```' },
      ];
  }
  return lines;
}
