import { type AbstractBlock, Extensions, NullLogger, Reader, load } from 'asciidoctor';
import { revealPage } from './asciidoc/reveal.js';
import { Outline } from './outline.js';
import type { SourceLine } from '../files/source-lines.js';
import type { Block, Page, PageContext } from './page.js';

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

export async function readAsciiDoc(source: SourceLine[], context: PageContext): Promise<Page> {
  const { lines, listings, closing, ledger, attributes } = revealPage(source, context);
  if (listings.size === 0) return { blocks: [], closing, ledger };
  const document = await load(source.map(({ text }) => text).join('\n'), {
    safe: 'secure',
    sourcemap: true,
    logger: new NullLogger(),
    extension_registry: revealing(lines),
    attributes: { 'sectids!': '' },
  });

  const outline = new Outline();
  const enter = (level: number, node: AbstractBlock): void => {
    const title = plainTitle(node.getTitle() ?? '');
    outline.enter(level, title, attributes.resolve(title), node.getId() ?? undefined);
  };
  if (document.hasHeader()) enter(0, document);
  const blocks: Block[] = [];
  for (const node of descendants(document)) {
    const kind = node.getContext();
    if (kind === 'section' || kind === 'floating_title') enter(node.getLevel() ?? 0, node);
    const listing = listings.get(node.getLineNumber() ?? 0);
    // A preamble starts at the line of its first block.
    if (!listing || kind === 'preamble') continue;
    listings.delete(node.getLineNumber() ?? 0);
    const language = node.getAttribute('language') as string | null;
    blocks.push({ ...listing, language: language?.trim(), name: node.getId() ?? undefined, section: outline.current });
  }
  for (const { line } of listings.values()) {
    context.findings.add(
      'unreadable-block',
      line,
      'Asciidoctor does not read this as a listing. Check the lines above it.',
    );
  }
  return { title: outline.firstTitle, blocks, closing, ledger };
}
