import { expect } from 'chai';
import MarkdownIt from 'markdown-it';
import { lineOf, workspace } from '../harness/workspace.js';
import { ASCIIDOC_BLOCKS, ASCIIDOC_WRAPPERS, MARKDOWN_BLOCKS, MARKDOWN_WRAPPERS, fence } from './forms.js';
import { REQUEST, WRONG, chance, read, storeIn } from './reading.js';

const ROUNDS = Number(process.env.DOCPROOF_ROUNDS ?? 1);
const seeds = (count: number) => Array.from({ length: count * ROUNDS }, (_item, seed) => seed);
// These do not nest in themselves, in any generator.
const ONCE = /table/;

/** A wrong example in random forms, inside up to four random containers. */
function randomPage(seed: number, files: Record<string, string>) {
  const { below, pick } = chance(seed);
  const isMarkdown = seed % 4 !== 0;
  const [blocks, wrappers] = isMarkdown ? [MARKDOWN_BLOCKS, MARKDOWN_WRAPPERS] : [ASCIIDOC_BLOCKS, ASCIIDOC_WRAPPERS];
  const store = storeIn(files, `part${seed}`);
  const used: string[] = [];
  const choose = <Form>(forms: Record<string, Form>) => {
    used.push(pick(Object.keys(forms).filter((name) => !(ONCE.test(name) && used.includes(name)))));
    return forms[used[used.length - 1]];
  };
  const nest = (text: string, depth: number): string =>
    depth === 0 ? text : choose(wrappers)(nest(text, depth - 1), store);
  const parts = [
    nest(choose(blocks)('console', REQUEST, store), below(2)),
    nest(choose(blocks)('console-result', WRONG, store), below(3)),
  ];
  const text = `${pick(['', '---\ntitle: A\n---\n\n', 'Text.\n\n'])}${nest(parts.join('\n\nIt returns:\n\n'), below(3))}\n`;
  const file = `page${seed}.${isMarkdown ? pick(['md', 'md', 'mdx']) : 'adoc'}`;
  return { file, text, about: `seed ${seed}: ${used.join(', ')}\n${text}` };
}

describe('a wrong example in random nestings of all the forms', () => {
  it('fails at its own line and column, and --update mends only the value', async () => {
    const files: Record<string, string> = {};
    const pages = seeds(60).map((seed) => randomPage(seed, files));
    const site = workspace({ ...files, ...Object.fromEntries(pages.map(({ file, text }) => [file, text])) });
    const { scenarios } = await site.run();
    await site.run({ update: true });
    for (const { file, text, about } of pages) {
      const own = scenarios.filter((scenario) => scenario.file === file);
      expect(
        own.map(({ status }) => status),
        about,
      ).to.deep.equal(['failed']);
      expect(own[0].failure, about).to.include({ expected: 77, actual: 1 });
      const line = /: 77$/m.test(text) ? lineOf(text, ': 77') : undefined;
      if (line)
        expect(own[0].failure, about).to.include({ line, column: text.split('\n')[line - 1].indexOf('77') + 1 });
      expect(site.read(file), about).to.equal(text.replace(/: 77$/m, ': 1'));
    }
  });

  it('is read whole, with no warning', async () => {
    for (const seed of seeds(400)) {
      const files = {};
      const { file, text, about } = randomPage(seed, files);
      expect(await read(file, text, files), about).to.deep.include({ texts: [REQUEST, WRONG], notes: [] });
    }
  });

  it('is still compared, or else warned of, after a slip in one line', async () => {
    const slips: ((line: string) => string)[] = [
      (line) => `     ${line}`,
      (line) => line.trimStart(),
      (line) => line.replace(/^(\s*)[^\s\w]/, '$1'),
      (line) => line.replace(/\W$/, ''),
      (line) => `${line}\n${line}`,
      (line) => `${line}\n`,
      (line) => (/console|TEST|CONSOLE|\.inc/i.test(line) ? line : ''),
    ];
    const silent: string[] = [];
    for (const seed of seeds(800)) {
      const files = {};
      const { file, text } = randomPage(seed, files);
      const { pick } = chance(~seed);
      const lines = text.split('\n');
      const at = pick([...lines.keys()].filter((place) => !lines[place].includes('77')));
      lines[at] = pick(slips)(lines[at]);
      const { texts, notes } = await read(file, lines.join('\n'), files);
      if (notes.length === 0 && !texts.some((own) => own.includes('77')))
        silent.push(`seed ${seed}, line ${at + 1}:\n${lines.join('\n')}\n${JSON.stringify(files)}`);
    }
    expect(silent).to.deep.equal([]);
  });
});

describe('the Markdown reader', () => {
  it('finds the fences that a CommonMark parser finds, with the same text', async () => {
    const parser = new MarkdownIt('commonmark');
    const wrappers = Object.entries(MARKDOWN_WRAPPERS).filter(([name]) => /^a (list|quote)(?!.*tab)/.test(name));
    for (const seed of seeds(150)) {
      const { below, pick } = chance(seed);
      let count = 0;
      const piece = (depth: number): string => {
        const kind = below(depth > 0 ? 6 : 3);
        if (kind === 0) return pick(['Text.', '# Title', 'Text\n===', '***', '`a` and ``b``']);
        if (kind === 1) return fence('md', fence('console', 'GET /quoted'), '````');
        if (kind === 2)
          return fence('console', `POST /a${count++}/_doc\n{\n   "a": 1\n}`, pick(['```', '~~~', '`````']));
        const inner = `Text.\n\n${piece(depth - 1)}\n\n${piece(depth - 1)}`;
        return pick(wrappers)[1](inner, storeIn({}));
      };
      const text = `${piece(3)}\n\n${piece(3)}\n`;
      const fences = parser.parse(text, {}).filter(({ type, info }) => type === 'fence' && info === 'console');
      expect((await read('a.md', text)).texts, text).to.deep.equal(fences.map(({ content }) => content.trim()));
    }
  });
});
