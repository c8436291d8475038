import MarkdownIt from 'markdown-it';
import { PageError } from '../errors.js';
import type { Findings } from '../diagnostics/findings.js';
import { renderLiquid } from './liquid.js';
import { MarkerPlacement } from './marker-placement.js';
import { Outline } from './outline.js';
import { type SourceLine, withoutPrefix } from '../files/source-lines.js';
import type { Block, Page } from './page.js';

type Token = ReturnType<typeof parser.parse>[number];

// With HTML and indented code off, fences show through `<!-- -->`, `<details>` and MDX components.
const parser = new MarkdownIt('commonmark', { html: false }).disable(['code', 'lheading', 'reference']);
parser.core.ruler.disable(['inline', 'text_join']);

const COMMENT = /^[\s>]*(?:%(.*)|\{\/\*(.*?)(?:\*\/\})?)$/;
const NAME = /^\s*\$\$\$(.+)\$\$\$$/;
const HEADING_ANCHOR = /\s(?:\[([\w.-]+)\]|\{:? ?#([\w.-]+)\})$/;

function withoutFrontMatter(texts: string[]): string[] {
  const end = texts[0] === '---' ? texts.indexOf('---', 1) : -1;
  return texts.map((text, at) => (at <= end ? '' : text));
}

class MarkdownReader {
  private readonly texts: string[];
  private readonly outline = new Outline();
  private readonly placement: MarkerPlacement;
  private prose: string[] = [];
  private name?: string;
  private hidden = false;
  private next = 0;

  constructor(
    private readonly source: SourceLine[],
    private readonly findings: Findings,
  ) {
    this.texts = withoutFrontMatter(source.map(({ text }) => text.trimEnd()));
    this.placement = new MarkerPlacement(findings);
  }

  read(): Page {
    const blocks: Block[] = [];
    const tokens = parser.parse(`${this.texts.join('\n')}\n`, {});
    for (const [index, token] of tokens.entries()) {
      if (!token.map || (token.type !== 'fence' && token.type !== 'heading_open')) continue;
      this.readProseUpTo(token.map[0]);
      if (token.type === 'fence') blocks.push(this.fence(token, ...token.map));
      else if (!this.hidden) this.heading(Number(token.tag.slice(1)), tokens[index + 1].content);
    }
    this.readProseUpTo(this.texts.length);
    return { title: this.outline.firstTitle, blocks };
  }

  private readProseUpTo(end: number): void {
    for (; this.next < end; this.next++) {
      const text = this.texts[this.next];
      const comment = COMMENT.exec(text);
      if (comment) {
        this.placement.comment({ ...this.source[this.next], text: (comment[1] ?? comment[2]).trim() });
        continue;
      }
      const [opened, closed] = [text.lastIndexOf('<!--'), text.lastIndexOf('-->')];
      if (opened !== closed) this.hidden = opened > closed;
      if (text !== '') this.name = NAME.exec(text)?.[1];
      if (!this.hidden) this.prose.push(text);
      this.placement.content(text.replace(/^[\s>]*(-->|\{%.*%\})?/, ''));
    }
  }

  private heading(level: number, text: string): void {
    const anchor = HEADING_ANCHOR.exec(text);
    this.outline.enter(level, text.slice(0, anchor?.index).replaceAll('`', '').trim(), anchor?.[1] ?? anchor?.[2]);
    this.placement.heading();
  }

  private fence(token: Token, start: number, end: number): Block {
    const contents = token.content.split('\n').slice(0, -1);
    const lines = contents.map((text, at): SourceLine => {
      const source = this.source[start + 1 + at];
      return { ...withoutPrefix(source, Math.max(0, source.text.length - text.length)), text };
    });
    const block: Block = {
      line: this.source[start].line,
      lines,
      language: token.info.trim().split(/\s/)[0] || undefined,
      name: this.name,
      section: this.outline.current,
      markers: [],
      leadIn: this.prose.join('\n').trim(),
      hidden: this.hidden,
      needsXPack: false,
    };
    // A fence that runs into the opening of the next has lost its end, though Markdown finds one further on.
    const swallowsAnother = contents.some((text) => text.startsWith(`${token.markup}console`));
    const isOpenEnded = end - start - contents.length < 2;
    // Markdown lets the last fence stay open, which matters only if a test is in it.
    const holdsTest = block.language?.startsWith('console') || contents.some((text) => /^(%|\{\/\*) *TEST/.test(text));
    if ((isOpenEnded && holdsTest) || swallowsAnother) {
      const message = `This fence is never closed. End it with a line "${token.markup}".`;
      block.error = this.findings.record(new PageError('unclosed-block', block.line, message));
    }
    if (!this.hidden) this.prose = [];
    this.name = undefined;
    this.next = end;
    this.placement.blockEnded(block);
    return block;
  }
}

export function readMarkdown(source: SourceLine[], findings: Findings): Page {
  return new MarkdownReader(renderLiquid(source), findings).read();
}
