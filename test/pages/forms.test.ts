import { expect } from 'chai';
import { ASCIIDOC_BLOCKS, ASCIIDOC_WRAPPERS, MARKDOWN_BLOCKS, MARKDOWN_WRAPPERS, fence, indent } from './forms.js';
import { REQUEST, WRONG, read, storeIn } from './reading.js';

const example = `${fence('console', REQUEST)}\n\n${fence('console-result', WRONG)}`;
const listing = (attributes: string, text: string) => `[${attributes}]\n----\n${text}\n----\n\n`;

for (const [file, blocks, wrappers] of [
  ['page.md', MARKDOWN_BLOCKS, MARKDOWN_WRAPPERS],
  ['page.adoc', ASCIIDOC_BLOCKS, ASCIIDOC_WRAPPERS],
] as const) {
  describe(`an example in ${file} is read whole`, () => {
    const [plain] = Object.values(blocks);
    const cases = [
      ...Object.entries(blocks).map(([name, form]) => [`with ${name}`, form, undefined] as const),
      ...Object.entries(wrappers).map(([name, wrap]) => [`in ${name}`, plain, wrap] as const),
    ];
    for (const [name, form, wrap] of cases) {
      it(name, async () => {
        const files = {};
        const store = storeIn(files);
        const both = `${form('console', REQUEST, store)}\n\n${form('console-result', WRONG, store)}`;
        const page = await read(file, `Text.\n\n${wrap?.(both, store) ?? both}\n`, files);
        expect(page).to.deep.include({ texts: [REQUEST, WRONG], notes: [] });
        expect(page.coverage).to.include({ verified: 1, unmarked: 0 });
      });
    }
  });
}

describe('what no generator shows as an example is neither run nor warned of', () => {
  const wrong = fence('json', 'GET /_nope');
  const pages: [name: string, file: string, text: string][] = [
    ['a quoted fence', 'a.md', fence('markdown', `${example}\n% TEST[continued]`, '````')],
    ['a fence quoted in no language', 'a.md', fence('', `${example}\n<!-- TESTRESPONSE -->`, '~~~')],
    ['quoted AsciiDoc', 'a.md', fence('asciidoc', `${listing('source,console', 'GET /')}// TESTSETUP`)],
    [
      'inline code',
      'a.md',
      'Send `GET /_search`.\n\n`GET /a`\n\nWrite ```` ```console ```` and `% TEST[continued]`.\n\n`<pre class="language-console">`',
    ],
    [
      'prose',
      'a.md',
      'GET requests are safe.\n\n- GET /_search\n\nGET /<index>/_count\n\n[console](x.md)\n\n[Kibana console]\n\n## TEST\n\n# CONSOLE',
    ],
    [
      'notes in comments',
      'a.md',
      `${fence('sh', 'ls')}\n<!-- test -->\n<!-- Console -->\n<!-- TEST this later -->\n<!--\nGET /_search\n-->`,
    ],
    ['an unmarked block in an HTML comment', 'a.md', `<!--\n${wrong}\n-->\n<!-- ${wrong} -->`],
    ['an example in a Liquid comment', 'a.md', `{% comment %}\n${example}\n{% endcomment %}`],
    ['an include in a comment', 'a.md', '<!--\n--8<-- "gone.inc"\n-->'],
    ['front matter', 'a.md', '---\nexample: |\n  GET /_search\n  ```console\n---\n'],
    ["Hugo's escaped shortcode", 'a.md', '{{</* highlight console */>}}'],
    ['a raw tag', 'a.md', '{% raw %}\n{% highlight console %}\n{% include gone.md %}\n{% endraw %}'],
    ['an escaped snippet', 'a.md', ';--8<-- "gone.inc"'],
    ['a script', 'a.md', '<script setup>\nconsole.log(1)\n</script>'],
    [
      'shell commands',
      'a.md',
      [
        'pip3 install x',
        'head -n 5 a/b',
        '# apt install x',
        '$ ls',
        './run --now',
        'wget https://example.com/a.zip',
        '[root@host ~]# ls',
        'NAME   READY',
        'SELECT * FROM a',
      ]
        .map((text) => fence('console', text))
        .join('\n'),
    ],
    ["a theme's include", 'a.md', '{% include copy-curl.html %}'],
    ['a literal block that quotes', 'a.adoc', `....\n${listing('source,console', 'GET /a')}// TEST[continued]\n....`],
    [
      'anchors, roles and inline code',
      'a.adoc',
      `[[console]]\n== Console\n\n\`GET /_search\`\n\n${listing('source,sh,id=console', 'ls')}`,
    ],
    [
      'comments',
      'a.adoc',
      '// GET /_search\n\n////\nGET /_search\n////\n\n[comment]\nGET /_search\n\n[comment]\n--\n[source,js]\n----\nGET /_nope\n----\n--',
    ],
    ['includes of pages', 'a.adoc', 'include::b.adoc[]\ninclude::{shared}/c.adoc[]\ninclude::gone.inc[opts=optional]'],
    ['a failing include in a block that is no test', 'a.adoc', listing('source,java', 'include::{tests}/A.java[]')],
  ];
  for (const [name, file, text] of pages) {
    it(name, async () => {
      expect(await read(file, text, {}, { infer: true })).to.deep.include({ scenarios: [], notes: [] });
    });
  }
});

describe('the safety net warns once, and counts against coverage, for', () => {
  const request = listing('source,console', 'GET /');
  const pages: [name: string, file: string, text: string, note: string][] = [
    [
      'a fence that is indented code',
      'a.md',
      `Text.\n\n${indent(fence('console', REQUEST), '    ')}`,
      'missed-example 3',
    ],
    ['a fence of two backticks', 'a.md', fence('console', REQUEST, '``'), 'missed-example 1'],
    ['a fence after text', 'a.md', 'Try ```console\nGET /', 'missed-example 1'],
    ['a request in prose', 'a.md', `Send this:\n\n${REQUEST}`, 'missed-example 3'],
    ['a request in a table', 'a.md', '| a | <pre>GET /_search</pre> |', 'missed-example 1'],
    ['a component', 'a.mdx', '<Code lang="console" code={text} />', 'missed-example 1'],
    ['a computed template', 'a.mdx', '<CodeBlock language="console">{`GET /${name}`}</CodeBlock>', 'missed-example 1'],
    ['a tag that never closes', 'a.md', '{% highlight console %}\nGET /a', 'missed-example 1'],
    ["AsciiDoc's marker", 'a.md', `${fence('json', '{}')}\n// TESTRESPONSE`, 'missed-example 4'],
    ['a marker with no comment sign', 'a.md', `${fence('json', '{}')}\nTESTRESPONSE[s/a/b/]`, 'missed-example 4'],
    ['a marker inside its block', 'a.md', fence('json', '{}\n% TESTRESPONSE'), 'missed-example 3'],
    [
      'the response to a transcript',
      'a.md',
      `${fence('console', 'GET /')}\n${fence('console', '$ ./count')}\n${fence('console-result', '{}')}`,
      'missed-example 7',
    ],
    ['a block whose file is missing', 'a.md', fence('json', '--8<-- "gone.json"'), 'missed-example 2'],
    ['another language', 'a.md', fence('console-response', '{}'), 'missed-example 1'],
    ['a swallowed fence', 'a.md', `~~~json\n{}\n\n${fence('console', 'GET /')}\n~~~`, 'missed-example 4'],
    ['an open fence', 'a.md', `~~~text\n${example}`, 'unclosed-fence 1'],
    ['a missing include', 'a.md', '--8<-- "gone.inc"', 'unfollowed-include 1'],
    ['an include from a URL', 'a.md', '--8<-- "https://example.com/a.md"', 'unfollowed-include 1'],
    ['a misspelt style', 'a.adoc', request + listing('souce,console-result', '{}'), 'missed-example 6'],
    ['a dot for the comma', 'a.adoc', request + listing('source.console-result', '{}'), 'missed-example 6'],
    ['a short delimiter', 'a.adoc', '[source,js]\n---\nGET /a\n---', 'missed-example 3'],
    ['an indented listing', 'a.adoc', indent(request, '  '), 'missed-example 1'],
    ['a request in a literal block', 'a.adoc', '....\nGET /_search\n....', 'missed-example 2'],
    ["Markdown's marker", 'a.adoc', `${request}% TEST[catch:missing]`, 'missed-example 6'],
    ['an include that includes itself', 'a.adoc', 'include::loop.inc[]', 'unfollowed-include 1'],
    ['a request in an include', 'a.adoc', 'Text.\n\ninclude::bare.inc[]', 'missed-example 3'],
  ];
  for (const [name, file, text, note] of pages) {
    it(name, async () => {
      const page = await read(file, text, { 'loop.inc': 'include::loop.inc[]', 'bare.inc': 'GET /_search' });
      expect(page.notes).to.deep.equal([note]);
      expect(page.diagnostics[0].severity).to.equal('warning');
      expect(page.coverage?.unmarked).to.equal(1);
    });
  }
});

describe('a console block with a slip in its request', () => {
  for (const text of ['GTE /_search', 'PSOT books/_doc', 'GET/_search', '/_search', '{ "size": 0 }', 'Send:\nGET /a']) {
    it(`is an error and no transcript: ${JSON.stringify(text)}`, async () => {
      expect((await read('a.md', fence('console', text))).notes).to.deep.equal(['invalid-request 2']);
    });
  }
});
