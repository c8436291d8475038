import { PagePattern } from './java-regex.js';
import type { Edit, TracedText } from './traced-text.js';

/** What a text response must look like. */
export interface TextPattern {
  /** Free-spacing, with a line for each line of the page. */
  source: TracedText;
  matches(text: string): boolean;
  /** Whether it is a run of whole rows of the text, with others left out before or after. */
  isExcerptOf(text: string): boolean;
  /** Whether the text goes along with the pattern as far as this offset of `source`. */
  matchesUpTo(offset: number, text: string): boolean;
}

const LINE_END = '\\s*\n';
// A row ends where a line of the text ends or starts, so two rows never match one.
const ROW_END = '(?:[\\x20\\t\\r]*(?:\\n|\\z)|(?<![^\\n]))\\s*\n';
const TOKEN = /\\s\*\n|^[ \t]+\\s\+|\\[^]|[^\w\s]/gm;
const REGEX_SYNTAX = /\\[dsSw][+*{]|\.[+*]/g;

/** The step of `non_json`, which later substitutions see: white space stands for any white space. */
export function withFreeSpacing(traced: TracedText, from: number): TracedText {
  const spaces = [...traced.text.matchAll(/[ \t]+|\n/g)].filter(({ index }) => index >= from);
  return traced.edit(
    spaces.map(({ 0: space, index }) => ({
      start: index,
      end: index + space.length,
      parts: [space === '\n' ? LINE_END : `${space}\\s+`],
    })),
  );
}

/** `isLiteral`: what the page itself says is plain text, and only what substitutions put in is a pattern. */
function rowsOf(traced: TracedText, isLiteral: boolean): TracedText {
  const edits = [...traced.text.matchAll(TOKEN)].flatMap(({ 0: token, index: start }): Edit[] => {
    const end = start + token.length;
    if (token === LINE_END) return [{ start, end, parts: [ROW_END] }];
    if (/^\s/.test(token)) return [{ start, end, parts: ['\\s*'] }];
    if (!isLiteral || !traced.isVerbatim(start, start + 1)) return [];
    return [{ start, end, parts: [token.replace(/[!-/:-@[-^`{-~]/g, '\\$&')] }];
  });
  return traced.edit(edits);
}

function compile(source: TracedText, around: (part: string) => string, ending: string): TextPattern {
  const patternOf = (text: string): PagePattern => new PagePattern(text, source.lineAt(0), 'x');
  const whole = patternOf(around(source.text) + ending);
  return {
    source,
    matches: (text) => whole.occursIn(text),
    isExcerptOf: (text) => !whole.occursIn(text) && patternOf(`(?<![^\\n])\\s*(?:${source.text}\n)`).occursIn(text),
    matchesUpTo: (offset, text) => patternOf(around(source.text.slice(0, offset))).occursIn(text),
  };
}

/** A `/regular expression/`, which may occur anywhere in the text. */
export function searchedPattern(source: TracedText): TextPattern {
  return compile(source, (part) => part, '');
}

/** A `non_json` block, which stands for the whole text. */
export function wholeTextPattern(traced: TracedText): TextPattern {
  const reading = (isLiteral: boolean): TextPattern =>
    compile(rowsOf(traced, isLiteral), (part) => `\\A\\s*(?:${part}\n)`, '\\s*\\z');
  const literal = reading(true);
  const isWrittenAsRegex = [...traced.text.matchAll(REGEX_SYNTAX)].some(({ 0: text, index }) =>
    traced.isVerbatim(index, index + text.length),
  );
  if (!isWrittenAsRegex) return literal;
  // `.*` in a table may be the name of some indices, or the author's wildcard.
  try {
    const regex = reading(false);
    const matches = (text: string): boolean => literal.matches(text) || regex.matches(text);
    const isExcerptOf = (text: string): boolean =>
      !matches(text) && (literal.isExcerptOf(text) || regex.isExcerptOf(text));
    return { ...regex, matches, isExcerptOf };
  } catch {
    return literal;
  }
}
