import { type SourceLine, isBlank, withoutPrefix } from '../files/source-lines.js';
import { LIMITS } from '../limits.js';
import { Includer } from './includes.js';
import { Ledger } from './ledger.js';
import { BlockTexts } from './markdown/block-text.js';
import { closes, commentStart, lineComment, markerIn } from './markdown/comments.js';
import { CODE_INDENT, Containers, indentOf } from './markdown/containers.js';
import type { Cursor, Enclosure, EnclosureForm } from './markdown/enclosure.js';
import { fence, indentedCode, rstDirective } from './markdown/fences.js';
import { frontMatterOf } from './markdown/front-matter.js';
import { type MarkdownInclusion, SNIPPET_LIST, inclusionIn, locate, snippet } from './markdown/include-syntax.js';
import { RawRegions } from './markdown/liquid.js';
import { type OpenComment, PageBuilder } from './markdown/page-builder.js';
import { longTag, tagPair } from './markdown/tag-pairs.js';
import { Variables } from './markdown/variables.js';
import type { Block, Page, PageContext } from './page.js';
import { SiteConfig } from './site-config.js';

const FORMS: EnclosureForm[] = [fence, tagPair, longTag, rstDirective];
// Comments and tag pairs on one line.
const MAX_PIECES = 100;
const MDX_LINE = /^(import\s.*\sfrom\s+["']|<(Tabs|TabItem|Steps|CodeGroup)\b)/;
const COMPONENT = /^\s*<([A-Z]\w*)(?:\s[^>]*)?\/>$/;
const SHOWS_CODE = /<pre|```|~~~|\{%-?\s*(highlight|capture)/;

/**
 * Reads the Markdown of all the site generators at once, line by line. A CommonMark parser cannot: their templates
 * come before it, and their containers are indented code to it.
 */
class MarkdownReader {
  private readonly ledger: Ledger;
  private readonly includer: Includer;
  private readonly site: SiteConfig;
  private readonly raw = new RawRegions();
  private readonly variables: Variables;
  private readonly texts: BlockTexts;
  private readonly page: PageBuilder;
  private readonly body: SourceLine[];
  private readonly captured = new Map<Block, SourceLine[]>();
  private isMdx: boolean;
  private comment?: OpenComment;
  private inSnippetList = false;
  private depth = 0;

  constructor(source: SourceLine[], context: PageContext) {
    const frontMatter = frontMatterOf(source);
    this.ledger = new Ledger(source);
    this.ledger.account(source.slice(0, frontMatter.length));
    this.body = source.slice(frontMatter.length);
    this.includer = new Includer(context, this.ledger);
    this.site = new SiteConfig(context);
    this.variables = new Variables(frontMatter, this.site, this.raw, context);
    this.texts = new BlockTexts(this.includer, this.variables, this.raw);
    this.page = new PageBuilder(context, this.variables, this.ledger);
    this.isMdx = /\.mdx$/i.test(context.findings.file);
  }

  read(): Page {
    this.scan(this.raw.strip(this.body));
    const blocks = this.page.blocks.filter((block) => !this.texts.shownCaptures.has(this.captured.get(block) ?? []));
    return { title: this.page.outline.firstTitle, blocks, closing: this.page.latestProse, ledger: this.ledger };
  }

  /** MDX has no indented code, and MkDocs finds a fence however far it is indented. */
  private readonly indentsFreely = (text: string): boolean =>
    this.isMdx ||
    this.comment !== undefined ||
    (/^\s*(```|~~~)/.test(text) && this.site.get('mkdocs.yml') !== undefined);

  private scan(lines: readonly SourceLine[]): void {
    // What lies deeper is left to the safety net.
    if (this.depth >= LIMITS.includeDepth) return;
    this.depth++;
    const cursor: Cursor = { lines, at: 0, containers: new Containers(), file: '', absent: new Set() };
    for (; cursor.at < lines.length; cursor.at++) {
      const line = lines[cursor.at];
      cursor.file = this.includer.fileOf(line);
      let rest: SourceLine | undefined = cursor.containers.enter(line, this.indentsFreely);
      if (indentOf(rest.text) >= CODE_INDENT && !isBlank(rest)) rest = this.readIndented(rest, cursor);
      else rest = this.readPiece(rest, cursor, line.text);
      for (let pieces = 0; rest && !isBlank(rest) && pieces < MAX_PIECES; pieces++)
        rest = this.readPiece(withoutPrefix(rest, rest.text.search(/\S/)), cursor);
    }
    this.depth--;
  }

  private readIndented(line: SourceLine, cursor: Cursor): SourceLine | undefined {
    const isComment = lineComment(line.text) !== undefined || commentStart(line)?.before.trim() === '';
    if (isComment && this.readInclude(line, cursor)) return undefined;
    if (isComment || cursor.containers.followsParagraph) return this.readText(line, cursor);
    const code = indentedCode(line, cursor);
    if (code.holds === 'code') return this.readEnclosure(line, code, cursor);
    for (const own of code.content) this.page.text({ ...own, text: own.text && `    ${own.text}` });
    cursor.at = code.end;
    return undefined;
  }

  /** Reads what the line starts with, and gives what is left of it. */
  private readPiece(line: SourceLine, cursor: Cursor, written?: string): SourceLine | undefined {
    if (isBlank(line)) return this.readText(line, cursor);
    cursor.commentEnd = this.comment?.syntax.closing;
    if (/^\s*\{%/.test(line.text) && this.raw.covers(line, line.text.indexOf('{'))) {
      this.ledger.account([line]);
      this.page.text(line);
      return undefined;
    }
    if (!this.comment && this.readInclude(line, cursor)) return undefined;
    for (const form of commentStart(line)?.before.trim() === '' ? [] : FORMS) {
      const enclosure = form(line, cursor);
      if (enclosure) return this.readEnclosure(line, enclosure, cursor);
    }
    return this.readText(line, cursor, written);
  }

  private readText(line: SourceLine, cursor: Cursor, written?: string): SourceLine | undefined {
    const note = lineComment(line.text);
    if (this.comment || note !== undefined) this.ledger.account([line]);
    if (this.comment) return this.readCommented(line, this.comment);
    if (note !== undefined) {
      this.page.marker(line, note);
      return undefined;
    }
    const start = commentStart(line);
    if (start && closes(start, cursor)) {
      if (start.before.trim() !== '') this.page.text({ ...line, text: start.before.trimEnd() });
      this.comment = { syntax: start.syntax, blocks: [] };
      if (start.before.trim() === '' && !/^\s*@include/.test(start.inside.text)) this.ledger.account([line]);
      const opensFence = /^\s*(```|~~~)/.test(start.inside.text);
      return opensFence ? start.inside : this.readCommented(start.inside, this.comment, true);
    }
    const unclosedMarker = start && markerIn(start.inside.text, start.syntax);
    if (unclosedMarker && start.before.trim() === '') {
      this.ledger.account([line]);
      this.page.marker(line, unclosedMarker);
      return undefined;
    }
    this.isMdx ||= MDX_LINE.test(line.text);
    this.texts.readImport(line.text);
    if (line.text.includes('{%')) this.variables.readAssignments(line.text);
    this.page.text(line, written);
    return undefined;
  }

  private readCommented(line: SourceLine, { syntax }: OpenComment, isFirst = false): SourceLine | undefined {
    // Pages have the markers of a hidden block in comments of their own, though comments do not nest.
    const inner = isFirst ? undefined : commentStart(line);
    const innerEnd = inner?.before.trim() === '' ? inner.syntax.closing.exec(inner.inside.text) : undefined;
    const innerMarker = inner && innerEnd && markerIn(inner.inside.text.slice(0, innerEnd.index), inner.syntax);
    const end = syntax.closing.exec(line.text);
    const text = line.text.slice(0, end?.index);
    const note = lineComment(text);
    const marker = innerMarker || (note ?? markerIn(text, isFirst ? syntax : { ...syntax, holdsNotes: true }));
    if (marker !== undefined) this.page.marker(line, marker);
    else if (!isFirst && !innerEnd) this.page.hiddenText(text);
    if (!end) return undefined;
    this.comment = undefined;
    return withoutPrefix(line, end.index + end[0].length);
  }

  private readInclude(line: SourceLine, { file, at }: Cursor): boolean {
    const { text } = line;
    if (SNIPPET_LIST.test(text)) this.inSnippetList = !this.inSnippetList;
    if (SNIPPET_LIST.test(text) || (this.inSnippetList && text.trim().startsWith(';'))) return true;
    const partial = this.texts.imports.get(COMPONENT.exec(text)?.[1] ?? '');
    let inclusion: MarkdownInclusion | undefined = inclusionIn(text, file);
    if (this.inSnippetList) inclusion = snippet(text.trim(), file);
    else if (partial && /\.mdx?$/.test(partial)) inclusion = locate(partial, file);
    if (!inclusion) return false;
    this.ledger.account([line]);
    const { language } = inclusion;
    if (language === undefined) this.follow(inclusion, line);
    else this.addBlock(line, { holds: 'code', content: [], end: at, language, inclusion });
    return true;
  }

  private follow(inclusion: MarkdownInclusion, directive: SourceLine): void {
    const lines = this.includer.follow(inclusion, directive);
    // A theme's button below a block must not come between the block and its markers.
    const isDecoration = inclusion.optional && !lines.some(({ text }) => SHOWS_CODE.test(text));
    if (lines.length > 0 && !isDecoration) this.scan(this.raw.strip(lines.slice(frontMatterOf(lines).length)));
    else this.page.text({ ...directive, text: '' });
  }

  private readEnclosure(opening: SourceLine, enclosure: Enclosure, cursor: Cursor): SourceLine | undefined {
    const { holds, content, inclusion, capture, end } = enclosure;
    const whole = cursor.lines.slice(cursor.at, end + 1);
    cursor.at = end;
    if (holds === 'markdown') {
      this.ledger.account([opening]);
      this.page.checkClosed(opening, { ...enclosure, language: undefined });
      if (!inclusion) this.scan(content);
      else if (!this.comment) this.follow(inclusion, opening);
      return enclosure.rest;
    }
    if (holds === 'code' || capture !== undefined) this.ledger.account(whole);
    const block = holds === 'code' ? this.addBlock(opening, enclosure) : undefined;
    if (capture !== undefined) {
      this.texts.captures.set(capture, content);
      if (content.length === 1) this.variables.assign(capture, content[0].text.trim());
      if (block) this.captured.set(block, content);
    }
    return enclosure.rest;
  }

  private addBlock(opening: SourceLine, enclosure: Enclosure): Block {
    return this.page.block(opening, enclosure, this.texts.of(enclosure, opening), this.comment);
  }
}

export function readMarkdown(source: SourceLine[], context: PageContext): Page {
  return new MarkdownReader(source, context).read();
}
