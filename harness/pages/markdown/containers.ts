import { type SourceLine, isBlank, withoutPrefix } from '../../files/source-lines.js';

/** A quote, or the columns of indentation that keep a line inside a list item, a tab or an admonition. */
type Container = 'quote' | number;

export const CODE_INDENT = 4;
const MAX_DEPTH = 100;
const QUOTE = /^[ \t]*> ?/;
// With Pandoc's further kinds of list, definitions and footnotes.
const ITEM = /^( *(?:[-*+:~]|\d{1,9}[.)]|[#a-z]\.|\((?:[a-z]|\d+|@\w*)\)|[a-z]\)|\[\^[^\]]+\]:))([ \t]+|$)/;
// MkDocs' tabs, admonitions and blocks, colon fences, HTML and JSX tags, shortcodes and Liquid tags.
const HOLDS_INDENTED =
  /^\s*(===[+!]* +["']|(!!!|\?\?\?\+?) *\w|\/{3,} *\w|:{3,}|<\/?[A-Za-z][\w.-]*(\s|\/?>|$)|\{\{[<%]|\{%)/;
const STARTS_BLOCK = /^\s*(```|~~~|#{1,6}(\s|$)|[>%<{]|:::|-+8<)/;

export function indentOf(text: string): number {
  let columns = 0;
  for (let at = 0; text[at] === ' ' || text[at] === '\t'; at++) columns += text[at] === ' ' ? 1 : 4 - (columns % 4);
  return columns;
}

/** Takes off as much of `width` columns of indentation as the line has. */
export function dedent(line: SourceLine, width: number): SourceLine {
  const { text } = line;
  let at = 0;
  for (let columns = 0; columns < width && (text[at] === ' ' || text[at] === '\t'); at++)
    columns += text[at] === ' ' ? 1 : 4 - (columns % 4);
  return withoutPrefix(line, at);
}

function inside(line: SourceLine, container: Container, isLenient: boolean): SourceLine | undefined {
  if (container !== 'quote')
    return isLenient || isBlank(line) || indentOf(line.text) >= container ? dedent(line, container) : undefined;
  const mark = QUOTE.exec(line.text);
  return mark ? withoutPrefix(line, mark[0].length) : undefined;
}

/** The containers that are open at a line: CommonMark's, and those that site generators mark by indentation. */
export class Containers {
  private readonly open: Container[] = [];
  /** For each depth, whether the latest line there was one that holds what is indented below it. */
  private readonly holdsIndented: boolean[] = [];
  /** Whether the line before the current one was running text, which indented code cannot interrupt. */
  followsParagraph = false;
  private inParagraph = false;

  /** The line without the marks of the open containers, if it stays inside them. Leniency forgives lost indentation. */
  within(line: SourceLine, isLenient = false): SourceLine | undefined {
    let rest: SourceLine | undefined = line;
    for (const container of this.open) rest &&= inside(rest, container, isLenient);
    return rest;
  }

  /** Moves on to a line, and gives what is left of it inside its containers. */
  enter(line: SourceLine, indentsFreely: (text: string) => boolean): SourceLine {
    let [rest, depth] = [line, 0];
    for (const container of this.open) {
      const inner = inside(rest, container, false);
      if (!inner) break;
      [rest, depth] = [inner, depth + 1];
    }
    const isText = (text: string): boolean => text !== '' && !STARTS_BLOCK.test(text) && !HOLDS_INDENTED.test(text);
    this.followsParagraph = this.inParagraph;
    const isLazy = this.inParagraph && depth < this.open.length && isText(rest.text) && !ITEM.test(rest.text);
    if (isLazy) return rest;
    this.open.length = depth;
    this.holdsIndented.length = depth + 1;
    while (!isBlank(rest) && this.open.length < MAX_DEPTH) {
      const inner = this.openNext(rest, indentsFreely);
      if (!inner) break;
      [rest, this.followsParagraph] = [inner, false];
    }
    const isCode = !this.followsParagraph && indentOf(rest.text) >= CODE_INDENT;
    if (!isBlank(rest) && !isCode) this.holdsIndented[this.open.length] = HOLDS_INDENTED.test(rest.text);
    this.inParagraph = !isCode && isText(rest.text);
    return rest;
  }

  private openNext(line: SourceLine, indentsFreely: (text: string) => boolean): SourceLine | undefined {
    const { text } = line;
    const indent = indentOf(text);
    if (indent > 0 && (this.holdsIndented[this.open.length] || (indent >= CODE_INDENT && indentsFreely(text)))) {
      this.open.push(indent);
      return dedent(line, indent);
    }
    if (indent >= CODE_INDENT) return undefined;
    const [quote] = QUOTE.exec(text) ?? [];
    const [, marker, gap] = ITEM.exec(text) ?? [];
    if (quote === undefined && marker === undefined) return undefined;
    this.holdsIndented[this.open.length] = false;
    if (quote !== undefined) {
      this.open.push('quote');
      return withoutPrefix(line, quote.length);
    }
    const taken = gap.length > CODE_INDENT ? ' ' : gap;
    this.open.push(marker.endsWith(']:') ? CODE_INDENT : indentOf(' '.repeat(marker.length) + (taken || ' ')));
    return withoutPrefix(line, marker.length + taken.length);
  }
}
