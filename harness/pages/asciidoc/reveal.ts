import { PageError } from '../../errors.js';
import { type SourceLine, withoutPrefix } from '../../files/source-lines.js';
import { Ledger } from '../ledger.js';
import { MarkerPlacement } from '../marker-placement.js';
import type { Block, PageContext } from '../page.js';
import type { Attributes } from './attributes.js';
import { Preprocessor } from './preprocessor.js';

/** A listing, but for what Asciidoctor will say of it. */
export type RawListing = Omit<Block, 'language' | 'name' | 'section'>;

export interface RevealedPage {
  /** The page as Asciidoctor is to parse it. */
  lines: string[];
  /** By the line of `lines`, from 1, at which each opens. */
  listings: Map<number, RawListing>;
  closing: string;
  ledger: Ledger;
  /** As they stand at the end of the page. */
  attributes: Attributes;
}

const LISTING = /^-{4,}$/;
const FENCE = /^```[^`]*$/;
const LITERAL = /^(\.{4,}|\+{4,})$/;
const COMMENT_BLOCK = /^\/{4,}$/;
const CONDITIONAL = /^(ifdef|ifndef|ifeval|endif)::.*\[.*\]$/;
const TABLE = /^([|!])={3,}$/;
// The cells before it on the line, and the opening of one that starts with a block.
const CELL_BEFORE_BLOCK = /^(?:.*[^\\])?[|!]\s*(?=(?:\[.{0,500}\]|-{4,}|```[^`]*)$)/;
const ATTRIBUTE_LIST = /^\[.*\]$/;
const ATTRIBUTE_ENTRY = /^:!?\w[\w-]*!?:( |$)/;
const BLOCK_TITLE = /^\.[^\s.]/;
const SOURCE_STYLE = /^\["?source\b.*\]$/;
const CONSOLE_STYLE = /^\["?(source\b[^,]*|[.#%][^,]*)?,\s*(language=)?["']?console(-result)?\b/;
// A call takes only so many arguments.
const SPLICED_AT_ONCE = 10_000;
const MAX_ATTRIBUTE_LISTS = 20;
const HEADING = /^={1,6} +\S/;

/** A rule as long as the line above makes that line a title, unless it is a sentence or leads into a block. */
function underlines(rule: string, above = ''): boolean {
  return /^\w.*[^:.]$/.test(above) && Math.abs(above.length - rule.length) <= 1;
}

function leavesAttributesWaiting(text: string): boolean {
  return text === '' || text === '+' || [ATTRIBUTE_LIST, BLOCK_TITLE, ATTRIBUTE_ENTRY].some((form) => form.test(text));
}

/**
 * Asciidoctor drops comments, picks one branch of a conditional and follows includes of pages, and tests need the opposite
 * of each. This pass takes the markers out, uncovers hidden listings, and sets every listing and heading apart at
 * the top level, where Asciidoctor's source positions are exact and lost blank lines do no harm. Prose stays out,
 * since parsing it would take most of the time and tell nothing.
 */
class Revealer {
  private readonly page: Pick<RevealedPage, 'lines' | 'listings'> = { lines: [], listings: new Map() };
  private readonly ledger: Ledger;
  private readonly preprocessor: Preprocessor;
  private readonly texts: string[];
  private readonly placement: MarkerPlacement;
  /** The cell separator of each table that is open. */
  private readonly tables: string[] = [];
  private prose: string[] = [];
  /** The attribute lists that wait for their block, in the page and inside a comment. */
  private readonly attributes = { shown: [] as SourceLine[], hidden: [] as SourceLine[] };
  /** The line before, with the attributes that it would have as a title. */
  private above = { text: '', attributes: [] as string[] };
  private commentDelimiter?: string;
  private needsXPack = false;

  constructor(
    private readonly source: SourceLine[],
    private readonly context: PageContext,
  ) {
    this.ledger = new Ledger([...source]);
    this.texts = source.map(({ text }) => text);
    this.placement = new MarkerPlacement(context.findings);
    this.preprocessor = new Preprocessor(context, this.ledger);
  }

  reveal(): RevealedPage {
    for (let at = 0; at < this.texts.length; at++) {
      if (this.tables.length > 0) this.enterCell(at);
      const text = this.texts[at];
      if (this.commentDelimiter) this.ledger.account([this.source[at]]);
      if (this.delimitsComment(text)) this.commentBlock(text);
      else if (this.opensListing(at)) at = this.delimitedListing(at);
      else if (this.opensParagraphListing(text)) at = this.paragraphListing(at);
      else if (LITERAL.test(text) && !this.commentDelimiter && this.texts.includes(text, at + 1)) at = this.literal(at);
      else if (/^\s*\/\/(?!\/)/.test(text)) this.comment(this.source[at]);
      else if (this.waits(/^\[comment\]$/) && /^\w/.test(text)) at = this.commentParagraph(at);
      else if (!this.directive(at)) this.content(this.source[at]);
    }
    const { ledger, preprocessor } = this;
    return { ...this.page, closing: this.prose.join('\n').trim(), ledger, attributes: preprocessor.attributes };
  }

  /** A block may start on the line of its cell. */
  private enterCell(at: number): void {
    const [cell] = CELL_BEFORE_BLOCK.exec(this.texts[at]) ?? [];
    if (cell === undefined || cell.startsWith('//')) return;
    this.content({ ...this.source[at], text: cell });
    this.source[at] = withoutPrefix(this.source[at], cell.length);
    this.texts[at] = this.source[at].text;
  }

  /** Puts what a directive stands for after it. */
  private directive(at: number): boolean {
    const lines = this.preprocessor.directive(this.source[at], this.commentDelimiter !== undefined);
    if (lines && this.texts[at].startsWith('include::')) this.ledger.account([this.source[at]]);
    for (let from = 0; lines && from < lines.length; from += SPLICED_AT_ONCE) {
      const part = lines.slice(from, from + SPLICED_AT_ONCE);
      this.source.splice(at + 1 + from, 0, ...part);
      this.texts.splice(at + 1 + from, 0, ...part.map(({ text }) => text));
    }
    return lines !== undefined;
  }

  private comment(line: SourceLine): void {
    this.ledger.account([line]);
    this.placement.comment({ ...line, text: line.text.trim().slice(2).trim() });
  }

  private commentParagraph(start: number): number {
    const blank = this.texts.indexOf('', start);
    const end = blank < 0 ? this.texts.length : blank;
    this.waitingAttributes.length = 0;
    this.ledger.account(this.source.slice(start, end));
    return end - 1;
  }

  private delimitsComment(text: string): boolean {
    if (text !== '--') return COMMENT_BLOCK.test(text);
    return this.commentDelimiter ? this.commentDelimiter === text : this.waits(/^\[comment\]$/);
  }

  private waits(attributeList: RegExp): boolean {
    return this.waitingAttributes.some(({ text }) => attributeList.test(text));
  }

  private opensListing(at: number): boolean {
    const text = this.texts[at];
    if (FENCE.test(text) || (/^(\.{4,}|--)$/.test(text) && this.awaitsConsoleBlock())) return true;
    if (!LISTING.test(text)) return false;

    const startsParagraph = /^(\[.*\])?$/.test(this.texts[at - 2] ?? '');
    return !(startsParagraph && underlines(text, this.texts[at - 1]));
  }

  private get waitingAttributes(): SourceLine[] {
    return this.attributes[this.commentDelimiter ? 'hidden' : 'shown'];
  }

  /** The `source` style makes a listing of a literal block, an open block or a paragraph too. */
  private awaitsConsoleBlock(): boolean {
    return this.waits(CONSOLE_STYLE);
  }

  private opensParagraphListing(text: string): boolean {
    return (
      this.awaitsConsoleBlock() && !leavesAttributesWaiting(text) && !text.startsWith('//') && !CONDITIONAL.test(text)
    );
  }

  private content(line: SourceLine): void {
    const { text } = line;
    this.placement.content(text);
    if (/^\[.*\btestenv=.*\]$/.test(text)) this.needsXPack = true;
    const isAttributeList = ATTRIBUTE_LIST.test(text);
    const attributes = leavesAttributesWaiting(text) ? [] : this.waitingAttributes.splice(0).map((list) => list.text);
    if (isAttributeList && this.waitingAttributes.push(line) > MAX_ATTRIBUTE_LISTS) this.waitingAttributes.shift();
    if (this.commentDelimiter) return;
    if (!isAttributeList) this.prose.push(text);
    // Ids rest on the page's own headings alone.
    const isOwn = line.includedFrom === undefined;
    if (isOwn && HEADING.test(text)) this.heading(text, attributes);
    else if (ATTRIBUTE_ENTRY.test(text)) this.attributeEntry(line);
    else if (TABLE.test(text)) this.table(text[0]);
    else if (isOwn && /^(={5,}|-{4,})$/.test(text) && underlines(text, this.above.text))
      this.heading(`${text.startsWith('=') ? '=' : '=='} ${this.above.text}`, this.above.attributes);
    this.above = { text, attributes };
  }

  private attributeEntry(line: SourceLine): void {
    this.ledger.account([line]);
    if (!line.includedFrom || line.text.startsWith(':source-language')) this.page.lines.push(line.text, '');
    this.preprocessor.entry(line.text);
  }

  private table(separator: string): void {
    if (this.tables.at(-1) === separator) this.tables.pop();
    else this.tables.push(separator);
  }

  private heading(text: string, attributes: string[]): void {
    this.placement.heading();
    this.page.lines.push(...attributes, text, '');
  }

  private commentBlock(delimiter: string): void {
    this.placement.content(delimiter);
    this.attributes.hidden = [];
    if (delimiter === '--') this.attributes.shown = [];
    this.commentDelimiter = this.commentDelimiter === delimiter ? undefined : (this.commentDelimiter ?? delimiter);
  }

  private literal(start: number): number {
    this.content({ ...this.source[start], text: '====' });
    const end = this.texts.indexOf(this.texts[start], start + 1);
    // With delimiters or markers inside, it quotes the syntax of a page.
    const quotes = this.texts.slice(start + 1, end).some((text) => /^(-{4,}$|```|\[source|\/\/ ?[A-Z]{4})/.test(text));
    if (quotes) this.ledger.account(this.source.slice(start, end));
    return end;
  }

  private delimitedListing(start: number): number {
    const { end, error } = this.findEnd(start);
    this.listing(start, this.source.slice(start + 1, end), error ?? this.unclosedStyle(start - 1));
    return error ? end - 1 : end;
  }

  private paragraphListing(start: number): number {
    let end = start;
    while (end < this.texts.length && !/^(\+?$|\/\/)/.test(this.texts[end])) end++;
    this.listing(start, this.source.slice(start, end));
    return end - 1;
  }

  private unclosedStyle(at: number): PageError | undefined {
    const text = this.texts[at] ?? '';
    if (!CONSOLE_STYLE.test(text) || text.endsWith(']')) return undefined;
    this.waitingAttributes.push({ ...this.source[at], text: `${text}]` });
    return new PageError('unclosed-marker', this.source[at].line, 'This line does not end in "]". Add it.');
  }

  private listing(start: number, content: SourceLine[], error?: PageError): void {
    const attributeLines = this.waitingAttributes.splice(0);
    const attributeLists = attributeLines.map(({ text }) => text);
    this.ledger.account([this.source[start], ...content]);
    const listing: RawListing = {
      line: this.source[start].line,
      ...this.preprocessor.blockText(content, attributeLists, this.tables.at(-1)),
      attributeLines,
      markers: [],
      leadIn: this.prose.join('\n').trim(),
      hidden: this.commentDelimiter !== undefined,
      needsXPack: this.needsXPack,
      error: error && this.context.findings.record(error),
    };
    const { lines } = this.page;
    const isFence = FENCE.test(this.texts[start]);
    // The content stays here, since Asciidoctor would trim it and expand its includes.
    lines.push(...attributeLists, isFence ? this.texts[start] : '----');
    this.page.listings.set(lines.length, listing);
    lines.push(isFence ? '```' : '----', '');
    if (!listing.hidden) this.prose = [];
    this.above = { text: '', attributes: [] };
    this.placement.blockEnded(listing);
  }

  /** The closing delimiter, or for an unclosed block the line at which the page seems to go on. */
  private findEnd(start: number): { end: number; error?: PageError } {
    const { texts, source } = this;
    const delimiter = FENCE.test(texts[start]) ? '```' : texts[start];
    const opensAnother = (at: number): boolean => SOURCE_STYLE.test(texts[at - 1]) && at - 1 > start;
    const closing = texts.indexOf(delimiter, start + 1);
    if (closing >= 0 && !opensAnother(closing)) return { end: closing };

    let end = start + 1;
    const goesOn = (text: string): boolean =>
      LISTING.test(text) || SOURCE_STYLE.test(text) || /^\/\/ ?[A-Z]{4}/.test(text);
    while (end < texts.length && !goesOn(texts[end])) end++;
    if (end < texts.length && LISTING.test(texts[end])) {
      const message = `This delimiter is not as long as the one at line ${source[start].line}, so Asciidoctor will not end the block here. Make them equal.`;
      this.context.findings.add('mismatched-delimiter', source[end].line, message);
      return { end };
    }
    const message = `This block is never closed. End it with a line "${delimiter}".`;
    return { end, error: new PageError('unclosed-block', source[start].line, message) };
  }
}

export function revealPage(source: SourceLine[], context: PageContext): RevealedPage {
  return new Revealer([...source], context).reveal();
}
