import { expect } from 'chai';
import { statuses, workspace } from '../harness/workspace.js';
import { fence } from './forms.js';
import { read } from './reading.js';

const listing = (text: string, attributes = '') => `[source,console${attributes}]\n----\n${text}\n----\n\n`;
const withSubs = (text: string) => listing(text, ',subs="attributes+"');

describe('marks that readers do not see', () => {
  const cases: [file: string, page: string, text: string][] = [
    ['a.adoc', listing('GET /a/*_count*?q=**b**c', ',subs="+quotes"'), 'GET /a/_count?q=bc'],
    ['a.adoc', listing('GET /[.red]#a#/_count', ',subs=quotes'), 'GET /a/_count'],
    ['a.adoc', listing('GET /a*,b*/_count', ',subs=quotes'), 'GET /a*,b*/_count'],
    ['a.adoc', listing('GET /*a*/_count'), 'GET /*a*/_count'],
    ['a.adoc', listing('GET /pass:q[*a*],pass:[*b*]', ',subs="+macros"'), 'GET /a,*b*'],
    ['a.md', fence('console', `GET /a\n{ "b": "{{ '{{' }}c}} {{ "{{d}}" }}" }`), 'GET /a\n{ "b": "{{c}} {{d}}" }'],
  ];
  for (const [file, page, text] of cases) {
    it(`reads ${JSON.stringify(text)}`, async () => {
      expect((await read(file, page)).texts).to.deep.equal([text]);
    });
  }

  it('takes the title of a tab for no language', async () => {
    const { notes, texts } = await read('a.md', `:::{tab-item} Console\n${fence('console', 'GET /')}\n:::\n`);
    expect([notes, texts]).to.deep.equal([[], ['GET /']]);
  });

  it('does not take a marker in lower case for a note', async () => {
    const { notes } = await read('a.md', '```console\nGET /\n```\n```json\n{}\n```\n<!-- testresponse -->\n');
    expect(notes).to.deep.equal(['unknown-marker 7']);
  });
});

describe('variables', () => {
  const cases: [name: string, file: string, page: string, files?: Record<string, string>][] = [
    ["Elastic's sub", 'a.md', `---\nsub:\n  x: v3.10\n---\n${fence('console subs=true', 'GET /{{x}}')}`],
    ["Elastic's docset", 'docs/a.md', fence('console subs=true', 'GET /{{x}}'), { 'docset.yml': 'subs: { x: v3.10 }' }],
    [
      "MyST's",
      'a.md',
      `---\nmyst:\n  substitutions:\n    x: 3.10\n---\n${fence('{code-block} console', ':substitutions:\n\nGET /v{{ x }}')}`,
    ],
    ["Jekyll's page", 'a.md', `---\nx: { y: v3.10 }\n---\n${fence('console', 'GET /{{ page.x.y }}')}`],
    ["Jekyll's site", 'b/a.md', fence('console', 'GET /{{site.x}}'), { '_config.yml': 'x: v3.10' }],
    ["Liquid's assign", 'a.md', `{% assign x = "v3.10" %}\n${fence('console', 'GET /{{ x }}')}`],
    ["Liquid's capture", 'a.md', `{% capture x %}v3.10{% endcapture %}\n${fence('console', 'GET /{{ x }}')}`],
    ["Hugo's param", 'a.md', `+++\n[params]\nx = "v3.10"\n+++\n${fence('console', 'GET /{{< param "x" >}}')}`],
    ["VitePress'", 'a.md', `---\nx: v3.10\n---\n${fence('console-vue', 'GET /{{ $frontmatter.x }}')}`],
    [
      "MkDocs' macros",
      'docs/a.md',
      fence('console', 'GET /{{ x }}'),
      { 'mkdocs.yml': 'a: !!python/name:b\nplugins: [macros]\nextra: { x: v3.10 }' },
    ],
    ['an attribute of attributes', 'a.adoc', `:a: 3.10\n:x: v{a}\n\n${withSubs('GET /{x}')}`],
    ['the value at the block', 'a.adoc', `:x: old\n:x: v3.10\n\n${withSubs('GET /{x}')}:x: later`],
    ['a default', 'a.adoc', `ifdef::env-github[:x: no]\nifndef::x[]\n:x: v3.10\nendif::[]\n\n${withSubs('GET /{x}')}`],
    [
      'an included page of attributes',
      'a.adoc',
      `include::b.adoc[]\n\n${withSubs('GET /{x}')}`,
      { 'b.adoc': ':x: v3.10' },
    ],
    [
      "Antora's",
      'modules/ROOT/pages/a.adoc',
      withSubs('GET /{x}'),
      { 'antora.yml': 'asciidoc: { attributes: { x: v3.10@ } }' },
    ],
  ];
  for (const [name, file, page, files] of cases) {
    it(`fills ${name}`, async () => {
      expect(await read(file, page, files)).to.deep.include({ texts: ['GET /v3.10'], notes: [] });
    });
  }

  it('leaves Mustache, raw text, and blocks that do not ask', async () => {
    const body = '{ "a": "{{title}} {{x}} {% raw %}{{page.title}}{% endraw %}" }';
    const markdown = await read('a.md', `---\ntitle: T\nsub: { x: 1 }\n---\n${fence('console', `POST /a\n${body}`)}`);
    expect(markdown).to.deep.include({ texts: ['POST /a\n{ "a": "{{title}} {{x}} {{page.title}}" }'], notes: [] });
    const asciidoc = await read('a.adoc', `:x: 1\n\n${listing('GET /{x}')}${withSubs('GET /\\{x}/{y}')}`);
    expect(asciidoc.texts).to.deep.equal(['GET /{x}', 'GET /{x}/{y}']);
  });

  it('warns of one that has no value, which the config can give', async () => {
    const page = fence('console', 'GET /{{site.x}}');
    expect((await read('a.md', page)).notes).to.deep.equal(['unknown-variable 2']);
    expect((await read('a.md', page, {}, { substitutions: { x: 'a' } })).texts).to.deep.equal(['GET /a']);
  });

  it('keeps columns true, and lets --update mend what is beside one and not the variable', async () => {
    const page = (answer: string) =>
      `:first-value: 1\n\n${listing('PUT /a/_doc/1\n{ "a": 1, "b": 2, "c": "x|y" }\nGET /a/_source/1')}|===\na|[source,console-result,subs=attributes]\n----\n${answer}\n----\n|===\n`;
    const beside = '{ "a": {first-value}, "b": 9, "c": "x\\|y" }';
    const files = {
      'beside.adoc': page(beside),
      'itself.adoc': page('{ "a": 1, "b": {first-value}, "c": "x\\|y" }'),
      'unescaped.adoc': page('{ "a": 1, "b": 2, "c": "x" }'),
    };
    const site = workspace(files);
    expect((await site.run()).scenarios[0].failure).to.include({ line: 13, column: beside.indexOf('9') + 1 });
    expect(statuses((await site.run({ update: true })).scenarios)).to.deep.equal(['passed', 'failed', 'failed']);
    expect(Object.keys(files).map(site.read)).to.deep.equal([
      page(beside.replace('9', '2')),
      files['itself.adoc'],
      files['unescaped.adoc'],
    ]);
  });
});

describe('titles', () => {
  it('have their variables filled, or else take the title above, and ids stay', async () => {
    const page = `== Count API\n\n=== {api-examples-title}\n\n${listing('GET /')}`;
    const listed = async (file: string, text: string, substitutions = {}) =>
      (await read(file, text, {}, { substitutions })).scenarios.map(({ id, title }) => `${id} ${title}`);
    expect(await listed('a.adoc', page)).to.deep.equal(['a.adoc#api-examples-title/1 Count API']);
    expect(await listed('a.adoc', page, { 'api-examples-title': 'Examples' })).to.deep.equal([
      'a.adoc#api-examples-title/1 Examples',
    ]);
    expect(await listed('a.md', `# Run {{es}}\n${fence('console', 'GET /')}`, { es: 'it' })).to.deep.equal([
      'a.md#run-es/1 Run it',
    ]);
  });
});

describe('conditionals inside a block', () => {
  const alternatives = 'ifdef::cloud[]\nGET /a\nendif::[]\nifndef::cloud[]\nGET /b\nendif::[]';
  const releases =
    'ifeval::["{state}" != "released"]\nGET /a\nendif::[]\nifeval::["{state}" == "released"]\nGET /b\nendif::[]';

  it('follow what the page says', async () => {
    expect(await read('a.adoc', `:cloud!:\n\n${listing(alternatives)}`)).to.deep.include({
      texts: ['GET /b'],
      notes: [],
    });
    expect(await read('a.adoc', `:state: released\n\n${listing(releases)}`)).to.deep.include({
      texts: ['GET /b'],
      notes: [],
    });
    expect(
      (await read('a.adoc', `:n: 10\n\n${listing('ifeval::[{n} > 9]\nGET /a\nendif::[]\nifdef::n[GET /b]')}`)).texts,
    ).to.deep.equal(['GET /a\nGET /b']);
  });

  it('take the first of two alternatives, and warn of the other', async () => {
    for (const text of [alternatives, releases])
      expect(await read('a.adoc', listing(text))).to.deep.include({ texts: ['GET /a'], notes: ['untested-branch 6'] });
    const liquid = fence('console', '{% if x %}\nGET /a\n{% else %}\nGET /b\n{% endif %}');
    expect(await read('a.md', liquid)).to.deep.include({ texts: ['GET /a'], notes: ['untested-branch 4'] });
  });
});

describe('includes', () => {
  it("find Antora's examples and partials", async () => {
    const files = {
      'docs/modules/api/examples/a.console': 'GET /a',
      'docs/modules/ROOT/examples/sub/b.console': 'GET /b',
      'docs/modules/api/partials/c.adoc': listing('include::{examplesdir}/a.console[]'),
    };
    const text = `${listing('include::example$a.console[]\ninclude::ROOT:example$sub/b.console[]')}include::partial$c.adoc[]`;
    const page = await read('docs/modules/api/pages/deep/p.adoc', text, files, { pages: ['**/pages/**'] });
    expect(page).to.deep.include({ texts: ['GET /a\nGET /b', 'GET /a'], notes: [] });
    expect(page.dependencies.map(({ path }) => path)).to.have.members(Object.keys(files));
  });

  it('follow an MDX partial only if it is no page itself', async () => {
    const page = "import Part from './_part.mdx';\n\n<Part />";
    const files = { '_part.mdx': fence('console', 'GET /a') };
    expect((await read('a.mdx', page, files)).texts).to.deep.equal([]);
    expect((await read('a.mdx', page, files, { exclude: ['_*'] })).texts).to.deep.equal(['GET /a']);
  });

  it('change no id by their headings', async () => {
    const files = { 'a.inc': '== Included\n\n# Included' };
    const asciidoc = await read('a.adoc', `== Own\n\ninclude::a.inc[]\n\n${listing('GET /')}`, files);
    const markdown = await read('a.md', `# Own\n\n--8<-- "a.inc"\n\n${fence('console', 'GET /')}`, files);
    expect([asciidoc, markdown].map(({ scenarios }) => scenarios[0].id)).to.deep.equal(['a.adoc#own/1', 'a.md#own/1']);
  });

  it('read nothing outside the root, in any syntax', async () => {
    const files = { '../secret.inc': 'GET /private' };
    for (const text of [
      fence('console', '--8<-- "../secret.inc"'),
      '<<< ../secret.inc{console}',
      '{% include_relative a/../../secret.inc %}',
    ]) {
      const { diagnostics, texts } = await read('a.md', text, files);
      expect(diagnostics[0].message).to.contain("outside the config's folder");
      expect(texts).to.deep.equal([]);
    }
  });

  it('end, however the files include each other', async () => {
    const files = Object.fromEntries(
      Array.from({ length: 40 }, (_item, at) => [`${at}.inc`, `include::${at + 1}.inc[]\n`.repeat(2)]),
    );
    const { diagnostics } = await read('a.adoc', listing('include::0.inc[]'), {
      ...files,
      '40.inc': 'x\n'.repeat(20_000),
    });
    expect(diagnostics[0].message).to.contain('includes more than');
  });
});

describe('request files as pages', () => {
  const config = 'pages: ["docs/**", "**/*.{console,es,http}"]\nsetups: setups';

  it('are one scenario each, with markers in comments', async () => {
    const { scenarios, diagnostics } = await workspace({
      'docproof.yaml': config,
      'setups/shelf.console': 'PUT /shelf',
      'docs/a.console':
        '# Start\nGET /shelf\n# TEST[setup:shelf]\n\nGET /gone\n// TEST[catch:missing]\n\n/*\nGET /no\n*/\nDELETE /shelf',
      'docs/b.es': 'PUT /a/_doc/1\n{ "a": """\nGET /text\n""" }\n\nGET /a/_cout',
      'docs/doc.json': '{ "a": 1 }',
      'docs/c.http':
        '@name = a\n\n### Store\nPUT {{host}}/{{name}}/_doc/1\nContent-Type: application/json\n\n< ./doc.json\n\n### Read\nGET {{host}}/a/_source/1\n\nHTTP/1.1 200 OK\n\n{ "a": 2 }',
    }).run();
    expect(diagnostics).to.deep.equal([]);
    expect(scenarios.map(({ id, status, failure }) => [id, status, failure?.line])).to.deep.equal([
      ['docs/a.console#top/1', 'passed', undefined],
      ['docs/b.es#top/1', 'failed', 6],
      ['docs/c.http#store/1', 'failed', 14],
    ]);
  });

  it('are pages only where the config names their extension', async () => {
    const { scenarios } = await workspace({
      'a.adoc': listing('GET /'),
      'b.console': 'GET /',
      'c.http': 'GET /',
    }).extract();
    expect(scenarios.map(({ file }) => file)).to.deep.equal(['a.adoc']);
  });
});

describe('a glob of pages that matches nothing', () => {
  it('gets a warning at its line, and counts against coverage', async () => {
    const site = workspace({
      'docproof.yaml': 'pages:\n  - "*.adoc"\n  - gide/**\n  - "*.md"',
      'a.adoc': listing('GET /'),
    });
    for (const { diagnostics } of [await site.run(), await site.lint()])
      expect(diagnostics.map(({ file, line, code }) => [file, line, code])).to.deep.equal([
        ['docproof.yaml', 3, 'unmatched-pages'],
      ]);
    expect((await site.cli(['lint', '--min-tested', '100'])).status).to.equal(1);
    expect((await site.run({ paths: ['a.adoc'] })).diagnostics).to.deep.equal([]);
  });
});
