import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import MarkdownIt from 'markdown-it';
import { workspace } from '../harness/workspace.js';

const EXTENSIONS: Record<string, string> = { asciidoc: 'adoc', markdown: 'md', http: 'http' };

describe('the examples in the manual of pages', () => {
  it('pass, but for the one that is skipped and the one that shows the safety net', async () => {
    const examples = ['pages', 'markdown', 'asciidoc'].flatMap((name) =>
      new MarkdownIt()
        .parse(readFileSync(`docs/${name}.md`, 'utf8'), {})
        .filter(({ type, info }) => type === 'fence' && info in EXTENSIONS)
        .map(({ info, content, map }) => [`${name}-${map?.[0]}.${EXTENSIONS[info]}`, content]),
    );
    const { scenarios, diagnostics } = await workspace({
      ...Object.fromEntries(examples),
      'docproof.yaml': 'pages: "*.{adoc,md,http}"\nsetups: setups',
      'setups/shelf.console': 'PUT /shelf',
      'examples/count.console': 'GET /_count',
    }).run();
    const warnings = diagnostics.filter(({ severity }) => severity !== 'info');
    expect(warnings.map(({ code }) => code)).to.deep.equal(['missed-example']);
    expect(scenarios.filter(({ status }) => status !== 'passed').map(({ reason }) => reason)).to.deep.equal([
      'needs a bucket',
    ]);
    expect(scenarios).to.have.length(examples.length - 1);
  });
});
