import { lazy } from '../lazy.js';
import { lowerCase } from '../text/characters.js';

export interface Tag {
  /** In lower case. */
  element: string;
  end: number;
  /** `broken` where the text ends right after the name. */
  kind: 'start' | 'empty' | 'end' | 'broken';
}

/** How far a tag is followed past a `<` in an event handler, so that a text of such beginnings takes linear time. */
const MAX_HANDLER_LENGTH = 20_000;

const patterns = lazy(() => {
  const space = String.raw`\p{White_Space}`;
  const name = String.raw`[:_\p{ID_Start}][-.:_\p{ID_Continue}]*`;
  return {
    head: new RegExp(`<(/?)${space}*(${name})`, 'uy'),
    endTail: new RegExp(`${space}*>`, 'uy'),
    startTail: new RegExp(`/?>|[=${space}]`, 'uy'),
    // Only an event handler or a server-side include may hold angle brackets.
    inside: new RegExp(`[oO][nN][a-zA-Z]{1,20}${space}*=${space}*(?:'[^']*'|"[^"]*")|<!--#[^]*?-->|[<>]`, 'gu'),
  };
});

export function matchAt(pattern: RegExp, text: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(text);
}

/** Where the `>` stands that closes a start tag's attributes, or -1. */
function closingBracket(text: string, from: number): number {
  const first = matchAt(/[<>]/g, text, from)?.index;
  if (first === undefined) return -1;
  const window = text.slice(from, first + MAX_HANDLER_LENGTH);
  if (!window.includes('>')) return -1;
  for (const { 0: found, index } of window.matchAll(patterns().inside)) {
    if (found === '>') return from + index;
    if (found === '<') break;
  }
  return text[first] === '>' ? first : -1;
}

/** The tag that starts with the `<` at `start`, if it is one. */
export function tagAt(text: string, start: number): Tag | undefined {
  const { head, endTail, startTail } = patterns();
  const match = matchAt(head, text, start);
  if (!match) return undefined;
  const element = lowerCase(match[2]);
  const afterName = head.lastIndex;
  if (afterName === text.length) return { element, end: afterName, kind: 'broken' };
  if (match[1] === '/')
    return matchAt(endTail, text, afterName) ? { element, end: endTail.lastIndex, kind: 'end' } : undefined;
  const close = matchAt(startTail, text, afterName) ? closingBracket(text, afterName) : -1;
  return close < 0 ? undefined : { element, end: close + 1, kind: text[afterName] === '/' ? 'empty' : 'start' };
}
