import { PageError } from '../errors.js';
import type { Findings } from '../diagnostics/findings.js';
import { MarkerPlacement } from './marker-placement.js';
import type { SourceLine } from '../files/source-lines.js';
import type { Block } from './page.js';

/** A listing, but for what Asciidoctor will say of it. */
export type RawListing = Omit<Block, 'language' | 'name' | 'section'>;

export interface RevealedPage {
  /** The page as Asciidoctor is to parse it. */
  lines: string[];
  /** By the line of `lines`, from 1, at which each opens. */
  listings: Map<number, RawListing>;
}

const LISTING = /^-{4,}$/;
const FENCE = /^```[^`]*$/;
const LITERAL = /^(\.{4,}|\+{4,})$/;
const COMMENT_BLOCK = /^\/{4,}$/;
const DIRECTIVE = /^(ifdef|ifndef|ifeval|endif|include)::.*\[.*\]$/;
const ATTRIBUTE_LIST = /^\[.*\]$/;
const ATTRIBUTE_ENTRY = /^:!?\w[\w-]*!?:( |$)/;
const BLOCK_TITLE = /^\.[^\s.]/;
const SOURCE_STYLE = /^\["?source\b.*\]$/;
const CONSOLE_STYLE = /^\["?(source\b[^,]*)?,\s*"?console(-result)?\b/;
const HEADING = /^={1,6} +\S/;

/** A rule as long as the line above makes that line a title, unless it is a sentence or leads into a block. */
function underlines(rule: string, above = ''): boolean {
  return /^\w.*[^:.]$/.test(above) && Math.abs(above.length - rule.length) <= 1;
}

function leavesAttributesWaiting(text: string): boolean {
  return text === '' || text === '+' || [ATTRIBUTE_LIST, BLOCK_TITLE, ATTRIBUTE_ENTRY].some((form) => form.test(text));
}

/**
 * Asciidoctor drops comments, picks one branch of a conditional and follows includes, and tests need the opposite
 * of each. This pass takes the markers out, uncovers hidden listings, and sets every listing and heading apart at
 * the top level, where Asciidoctor's source positions are exact and lost blank lines do no harm. Prose stays out,
 * since parsing it would take most of the time and tell nothing.
 */
class Revealer {
  private readonly page: RevealedPage = { lines: [], listings: new Map() };
  private readonly texts: string[];
  private readonly placement: MarkerPlacement;
  private readonly lastPlaces = new Map<string, number>();
  private prose: string[] = [];
  /** The attribute lists that wait for their block, in the page and inside a comment. */
  private readonly attributes = { shown: [] as string[], hidden: [] as string[] };
  /** The line before, with the attributes that it would have as a title. */
  private above = { text: '', attributes: [] as string[] };
  private commentDelimiter?: string;
  private needsXPack = false;

  constructor(
    private readonly source: SourceLine[],
    private readonly findings: Findings,
  ) {
    this.texts = source.map(({ text }) => text.trimEnd());
    this.placement = new MarkerPlacement(findings);
    this.texts.forEach((text, at) => LITERAL.test(text) && this.lastPlaces.set(text, at));
  }

  reveal(): RevealedPage {
    for (let at = 0; at < this.texts.length; at++) {
      const text = this.texts[at];
      if (this.opensListing(at)) at = this.delimitedListing(at);
      else if (this.opensParagraphListing(text)) at = this.paragraphListing(at);
      else if (LITERAL.test(text) && at < (this.lastPlaces.get(text) ?? 0) && !this.commentDelimiter)
        at = this.literal(at);
      else if (COMMENT_BLOCK.test(text)) this.commentBlock(text);
      else if (/^\s*\/\/(?!\/)/.test(text))
        this.placement.comment({ ...this.source[at], text: text.trim().slice(2).trim() });
      else if (!DIRECTIVE.test(text)) this.content(text);
    }
    return this.page;
  }

  private opensListing(at: number): boolean {
    const text = this.texts[at];
    if (FENCE.test(text) || (/^(\.{4,}|--)$/.test(text) && this.awaitsConsoleBlock())) return true;
    if (!LISTING.test(text)) return false;

    const startsParagraph = /^(\[.*\])?$/.test(this.texts[at - 2] ?? '');
    return !(startsParagraph && underlines(text, this.texts[at - 1]));
  }

  private get waitingAttributes(): string[] {
    return this.attributes[this.commentDelimiter ? 'hidden' : 'shown'];
  }

  /** The `source` style makes a listing of a literal block, an open block or a paragraph too. */
  private awaitsConsoleBlock(): boolean {
    return this.waitingAttributes.some((text) => CONSOLE_STYLE.test(text));
  }

  private opensParagraphListing(text: string): boolean {
    return (
      this.awaitsConsoleBlock() && !leavesAttributesWaiting(text) && !text.startsWith('//') && !DIRECTIVE.test(text)
    );
  }

  private content(text: string): void {
    this.placement.content(text);
    if (/^\[.*\btestenv=.*\]$/.test(text)) this.needsXPack = true;
    const isAttributeList = ATTRIBUTE_LIST.test(text);
    const attributes = leavesAttributesWaiting(text) ? [] : this.waitingAttributes.splice(0);
    if (isAttributeList) this.waitingAttributes.push(text);
    if (this.commentDelimiter) return;
    if (!isAttributeList) this.prose.push(text);
    if (HEADING.test(text)) this.heading(text, attributes);
    else if (ATTRIBUTE_ENTRY.test(text)) this.page.lines.push(text, '');
    else if (/^(={5,}|-{4,})$/.test(text) && underlines(text, this.above.text))
      this.heading(`${text.startsWith('=') ? '=' : '=='} ${this.above.text}`, this.above.attributes);
    this.above = { text, attributes };
  }

  private heading(text: string, attributes: string[]): void {
    this.placement.heading();
    this.page.lines.push(...attributes, text, '');
  }

  private commentBlock(delimiter: string): void {
    this.placement.content(delimiter);
    this.attributes.hidden = [];
    this.commentDelimiter = this.commentDelimiter === delimiter ? undefined : (this.commentDelimiter ?? delimiter);
  }

  private literal(start: number): number {
    this.content('====');
    return this.texts.indexOf(this.texts[start], start + 1);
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
    this.waitingAttributes.push(`${text}]`);
    return new PageError('unclosed-marker', this.source[at].line, 'This line does not end in "]". Add it.');
  }

  private listing(start: number, content: SourceLine[], error?: PageError): void {
    const listing: RawListing = {
      line: this.source[start].line,
      lines: content,
      markers: [],
      leadIn: this.prose.join('\n').trim(),
      hidden: this.commentDelimiter !== undefined,
      needsXPack: this.needsXPack,
      error: error && this.findings.record(error),
    };
    const { lines } = this.page;
    const isFence = FENCE.test(this.texts[start]);
    // The content stays here, since Asciidoctor would trim it and expand its includes.
    lines.push(...this.waitingAttributes.splice(0), isFence ? this.texts[start] : '----');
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
      this.findings.add('mismatched-delimiter', source[end].line, message);
      return { end };
    }
    const message = `This block is never closed. End it with a line "${delimiter}".`;
    return { end, error: new PageError('unclosed-block', source[start].line, message) };
  }
}

export function revealPage(source: SourceLine[], findings: Findings): RevealedPage {
  return new Revealer(source, findings).reveal();
}
