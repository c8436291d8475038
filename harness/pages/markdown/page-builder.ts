import { PageError } from '../../errors.js';
import type { SourceLine } from '../../files/source-lines.js';
import type { Ledger } from '../ledger.js';
import { MarkerPlacement } from '../marker-placement.js';
import { Outline } from '../outline.js';
import type { Block, BlockText, PageContext } from '../page.js';
import type { CommentSyntax } from './comments.js';
import type { Enclosure } from './enclosure.js';
import { classesIn, languageAmong } from './options.js';
import type { Variables } from './variables.js';

/** One comment of the page, from its opening to its closing. */
export interface OpenComment {
  syntax: CommentSyntax;
  blocks: Block[];
}

const HEADING = /^ {0,3}(#{1,6})(?:[ \t]+(.*))?$/;
const HEADING_ANCHOR = /\s(?:\[([\w.-]+)\]|\{:? ?#([\w.-]+)\})$/;
const NAME = /^\s*\$\$\$(.+)\$\$\$$/;
const ATTRIBUTE_LIST = /^\s*\{:[^:].*\}$/;
const TEMPLATE_TAGS = /^\s*\{%.*%\}$/;
// What closes a container shows nothing, so a marker may follow it.
const CLOSING = /^\s*(:{3,}|\/{3,}|<\/[\w.]+>|\{\{[<%]\s*\/.*\}\})$/;

/** Puts a page together from what the Markdown reader meets, in order. */
export class PageBuilder {
  readonly outline = new Outline();
  private readonly placement: MarkerPlacement;
  private readonly all: Block[] = [];
  private readonly withdrawing = new Set<OpenComment>();
  private prose: string[] = [];
  private name?: string;
  /** Kramdown's attribute list belongs to the block just above it, or else to the one just below. */
  private justEnded?: Block;
  private listAbove?: { line: SourceLine; language?: string };

  constructor(
    private readonly context: PageContext,
    private readonly variables: Variables,
    private readonly ledger: Ledger,
  ) {
    this.placement = new MarkerPlacement(context.findings);
  }

  /** Without the examples that a comment takes off the page. A marker, or a response alone, makes a hidden test. */
  get blocks(): Block[] {
    const withdrawn = [...this.withdrawing].flatMap(({ blocks }) =>
      blocks.some(({ markers }) => markers.length > 0) || blocks.every(({ language }) => language === 'console-result')
        ? []
        : blocks,
    );
    const gone = new Set(withdrawn);
    return this.all.filter((block) => !gone.has(block));
  }

  /** The prose since the latest block that readers see. */
  get latestProse(): string {
    return this.prose.join('\n').trim();
  }

  marker(line: SourceLine, text: string): void {
    this.placement.comment({ ...line, text });
  }

  hiddenText(text: string): void {
    if (text.trim() !== '') this.name = NAME.exec(text)?.[1];
    if (!TEMPLATE_TAGS.test(text) && !CLOSING.test(text)) this.placement.content(text);
  }

  /** `written` is the line with the marks of its lists and quotes. */
  text(line: SourceLine, written = line.text): void {
    const { text } = line;
    const above = this.justEnded;
    this.justEnded = this.listAbove = undefined;
    if (ATTRIBUTE_LIST.test(text)) {
      const language = languageAmong(classesIn(text).filter((name) => /^(lang|console)/.test(name)));
      if (above && !above.language) {
        above.language = language;
        this.ledger.account([line]);
      } else this.listAbove = { line, language };
    } else this.hiddenText(text);
    this.prose.push(TEMPLATE_TAGS.test(text) ? '' : written);
    const [, marks, title = ''] = HEADING.exec(text) ?? [];
    // Ids rest on the page's own headings alone.
    if (marks && !line.includedFrom)
      this.heading(marks.length, { line: line.line, text: title.replace(/(^|\s)#+$/, '').trim() });
  }

  block(opening: SourceLine, enclosure: Enclosure, text: BlockText, comment?: OpenComment): Block {
    const block: Block = {
      ...text,
      line: opening.line,
      language: enclosure.language ?? this.listAbove?.language,
      attributeLines: this.listAbove && [this.listAbove.line],
      name: this.name ?? enclosure.name,
      section: this.outline.current,
      markers: [],
      leadIn: this.latestProse,
      hidden: comment !== undefined,
      needsXPack: false,
    };
    block.error = this.checkClosed(opening, enclosure);
    if (!comment) this.prose = [];
    if (comment?.syntax.withdraws) this.withdrawing.add(comment);
    comment?.blocks.push(block);
    this.name = this.listAbove = undefined;
    this.justEnded = block;
    this.all.push(block);
    this.placement.blockEnded(block);
    return block;
  }

  /** Markdown lets a fence stay open. That is an error if a test is in it, and otherwise worth a warning. */
  checkClosed(
    { line, text }: SourceLine,
    { lacks, swallows = [], language, content }: Enclosure,
  ): PageError | undefined {
    if (!lacks && swallows.length === 0) return undefined;
    const message = `This fence is never closed. End it with a line "${lacks ?? /\S(?:[`~:]*)/.exec(text)?.[0]}".`;
    const holdsTest = language?.startsWith('console') || content.some((own) => /^(%|\{\/\*|<!--) *TEST/.test(own.text));
    if (holdsTest || swallows.some((other) => other.startsWith('console')))
      return this.context.findings.record(new PageError('unclosed-block', line, message));
    this.context.findings.add('unclosed-fence', line, message);
    return undefined;
  }

  private heading(level: number, heading: SourceLine): void {
    const anchor = HEADING_ANCHOR.exec(heading.text);
    const title = heading.text.slice(0, anchor?.index).replaceAll('`', '').trim();
    const filled = this.variables.fill({ ...heading, text: title }, true).text;
    this.outline.enter(level, title, filled, anchor?.[1] ?? anchor?.[2]);
    this.placement.heading();
  }
}
