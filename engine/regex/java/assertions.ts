import { shorthandTest } from './properties.js';
import type { Assertion, CharTest } from './syntax.js';

const LETTER_OR_DIGIT = /[\p{L}\p{Nd}]/u;
const NON_SPACING_MARK = /\p{Mn}/u;

export function lineEndTest(flags: ReadonlySet<string>): CharTest {
  if (flags.has('d')) return (code) => code === 0x0a;
  return (code) => code === 0x0a || code === 0x0d || code === 0x85 || code === 0x2028 || code === 0x2029;
}

export const textStart: Assertion = (_text, at) => at === 0;

/** `^`. In multi-line mode it never matches at the very end. */
export function lineStart(flags: ReadonlySet<string>): Assertion {
  if (!flags.has('m')) return textStart;
  const isLineEnd = lineEndTest(flags);
  const pairsReturn = !flags.has('d');
  return (text, at) =>
    at < text.length &&
    (at === 0 || (isLineEnd(text.charCodeAt(at - 1)) && !(pairsReturn && text.startsWith('\r\n', at - 1))));
}

/** `$` and `\Z`. Outside multi-line mode they match at the end, and before a final line terminator. */
export function lineEnd(flags: ReadonlySet<string>, multiline: boolean): Assertion {
  const isLineEnd = lineEndTest(flags);
  const pairsReturn = !flags.has('d');
  return (text, at) => {
    if (at === text.length) return true;
    if (!isLineEnd(text.charCodeAt(at))) return false;
    if (pairsReturn && at > 0 && text.startsWith('\r\n', at - 1)) return false;
    return multiline || at === text.length - (pairsReturn && text.startsWith('\r\n', at) ? 2 : 1);
  };
}

/** The start of the code point that ends at `at`. */
export function previousStart(text: string, at: number): number {
  return at >= 2 && (text.codePointAt(at - 2) ?? 0) > 0xffff ? at - 2 : at - 1;
}

/** Unlike `\w`, Java's `\b` knows the letters of all scripts, and a mark belongs to the letter before it. */
function isWordAt(text: string, at: number): boolean {
  if (text[at] === '_') return true;
  for (let base = at; base >= 0 && base < text.length; base = previousStart(text, base)) {
    const char = String.fromCodePoint(text.codePointAt(base) ?? 0);
    if (!NON_SPACING_MARK.test(char)) return LETTER_OR_DIGIT.test(char);
  }
  return false;
}

export function wordBoundary(flags: ReadonlySet<string>, wanted: boolean): Assertion {
  const unicodeWord = flags.has('U') ? shorthandTest('w', true) : undefined;
  const isWord = unicodeWord ? (text: string, at: number) => unicodeWord(text.codePointAt(at) ?? 0) : isWordAt;
  return (text, at) => (isWord(text, previousStart(text, at)) !== isWord(text, at)) === wanted;
}
