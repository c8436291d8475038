import { type AbstractBlock, Extensions, NullLogger, Reader, load } from 'asciidoctor';
import type { Findings } from '../diagnostics/findings.js';
import { revealPage } from './asciidoc-reveal.js';
import { Outline } from './outline.js';
import type { SourceLine } from '../files/source-lines.js';
import type { Block, Page } from './page.js';

/** Asciidoctor gives titles as HTML. */
function plainTitle(html: string): string {
  const entities: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"' };
  return html
    .replace(/<[^>]*>/g, '')
    .replace(/&#(\d{1,5});/g, (_entity, code: string) => String.fromCodePoint(Number(code)))
    .replace(/&(amp|lt|gt|quot);/g, (_entity, name: string) => entities[name]);
}

function* descendants(parent: AbstractBlock): Generator<AbstractBlock> {
  for (const child of parent.getBlocks()) {
    if (Array.isArray(child)) continue;
    yield child;
    yield* descendants(child);
  }
}

/** The extension that has Asciidoctor read the revealed page. A plain reader also evaluates no directive. */
function revealing(lines: string[]): ReturnType<typeof Extensions.create> {
  const registry = Extensions.create();
  registry.preprocessor(function () {
    this.process((document) => new Reader(lines, null, { document }));
  });
  return registry;
}

export async function readAsciiDoc(source: SourceLine[], findings: Findings): Promise<Page> {
  const { lines, listings } = revealPage(source, findings);
  if (listings.size === 0) return { blocks: [] };
  const document = await load(source.map(({ text }) => text).join('\n'), {
    safe: 'secure',
    sourcemap: true,
    logger: new NullLogger(),
    extension_registry: revealing(lines),
    attributes: { 'sectids!': '' },
  });

  const outline = new Outline();
  if (document.hasHeader()) outline.enter(0, plainTitle(document.getTitle() ?? ''), document.getId() ?? undefined);
  const blocks: Block[] = [];
  for (const node of descendants(document)) {
    const context = node.getContext();
    if (context === 'section' || context === 'floating_title') {
      outline.enter(node.getLevel() ?? 0, plainTitle(node.getTitle() ?? ''), node.getId() ?? undefined);
    }
    const listing = listings.get(node.getLineNumber() ?? 0);
    // A preamble starts at the line of its first block.
    if (!listing || context === 'preamble') continue;
    listings.delete(node.getLineNumber() ?? 0);
    const language = node.getAttribute('language') as string | null;
    blocks.push({ ...listing, language: language?.trim(), name: node.getId() ?? undefined, section: outline.current });
  }
  for (const { line } of listings.values()) {
    findings.add('unreadable-block', line, 'Asciidoctor does not read this as a listing. Check the lines above it.');
  }
  return { title: outline.firstTitle, blocks };
}
