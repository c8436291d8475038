import { expect } from 'chai';
import fc from 'fast-check';
import { PageError } from '../../harness/errors.js';
import { parseCurlBlock } from '../../harness/infer/curl.js';
import { parseLikelyResponse } from '../../harness/infer/likely-response.js';
import { parseTermList } from '../../harness/match/term-list.js';
import { noMarkers, readMarker } from '../../harness/pages/markers.js';
import { sourceLines } from '../../harness/files/source-lines.js';
import { requestSyntax } from '../../harness/profiles/elasticsearch/request-syntax.js';
import { parseExpectedResponse } from '../../harness/snippets/expected-response.js';
import { parseRequestBlock } from '../../harness/snippets/request-block.js';
import { rewriteSnippet } from '../../harness/snippets/rewrite.js';
import { TracedText } from '../../harness/snippets/traced-text.js';
import { workspace } from './workspace.js';

/** Texts put together from a parser's own tokens and from noise, which reach further into it than noise alone. */
const textOf = (tokens: string[], maxLength = 30) =>
  fc
    .array(
      fc.oneof({ weight: 8, arbitrary: fc.constantFrom(...tokens) }, fc.string({ unit: 'binary', maxLength: 2 })),
      { maxLength, size: 'max' },
    )
    .map((pieces) => pieces.join(''));

const traced = (text: string) => TracedText.fromLines(sourceLines(text));
const JSON_TOKENS = [
  ...'{}[]:,"\\\n ',
  '"a"',
  '1',
  '1e9',
  'null',
  '...',
  '$body.x',
  '//',
  '/*',
  '“',
  '- ',
  '&a ',
  '*a ',
  '!!binary ',
  '? ',
  '---\n',
];

describe('any input gives a result or an error at a line', () => {
  const parsers: [string, string[], (text: string) => unknown][] = [
    [
      'markers',
      [
        ...'[]/\\ ,$(',
        'TEST[',
        'TESTRESPONSE[',
        's/',
        'skip:',
        'catch:',
        'setup:',
        'warning:',
        'continued',
        'non_json',
        'a',
        '1',
      ],
      (text) => readMarker({ line: 1, text: `TEST[${text}]` }, noMarkers()),
    ],
    [
      'request blocks',
      [
        ...JSON_TOKENS,
        '\nGET /a',
        '\nPOST _bulk\n',
        '"""',
        '\n#',
        '\nstartyaml\n',
        '\nendyaml\n',
        '- do: ',
        '- match: ',
      ],
      (text) => parseRequestBlock(traced(`GET /\n${text}`), requestSyntax),
    ],
    [
      'responses',
      [...JSON_TOKENS, '/'],
      (text) => parseExpectedResponse(rewriteSnippet({ lines: sourceLines(text), rewrites: [] }, {})),
    ],
    ['unmarked responses', JSON_TOKENS, (text) => parseLikelyResponse(sourceLines(text), {})],
    [
      'curl',
      [...` '"\\\n|<>#$;&@`, 'curl ', '-X', '-d', '-H', '--url', 'host/a', "$'", '-s'],
      (text) => parseCurlBlock(traced(`curl ${text}`), requestSyntax),
    ],
    ['term lists', [...'[], "\\\n', 'a', '...'], (text) => parseTermList(`[${text}]`)],
  ];
  for (const [name, tokens, parse] of parsers) {
    it(`for ${name}`, () => {
      const property = fc.property(textOf(tokens), (text) => {
        try {
          parse(text);
        } catch (error) {
          expect(error).to.be.instanceOf(PageError);
          expect((error as PageError).line).to.be.within(1, sourceLines(text).length + 1);
        }
      });
      fc.assert(property, { seed: 8, numRuns: 2000 });
    });
  }

  it('for whole pages, through Gherkin and the engine', async () => {
    const lines = [
      '----',
      '-----',
      '////',
      '....',
      '====',
      '+',
      '|',
      '',
      '* a',
      '== A',
      'abcd',
      '```',
      '```console',
      '<!--',
      '-->',
      '[source,console]',
      '[source,console-result]',
      '[[a]]',
      '[pass]',
      '[comment]',
      '// CONSOLE',
      '// TEST[continued]',
      '% TEST[s/a/b/]',
      '// TESTRESPONSE',
      '// TESTSETUP',
      '// TEARDOWN',
      'GET /',
      'PUT /a',
      '{"a": """',
      '"""}',
      '{}',
      'curl h/a',
      'Scenario: x',
      '@tag',
      '# c',
    ];
    const blocks = ['[source,console]\n----\nGET /\n----', '```console\nPUT /a/_doc/1\n{"a": """\n"""}\n```'];
    const pages = fc.sample(
      textOf(
        [...lines, ...blocks, ...blocks].map((line) => `${line}\n`),
        25,
      ),
      { seed: 8, numRuns: 400 },
    );
    const project = workspace(Object.fromEntries(pages.map((page, at) => [`${at}.${at % 2 ? 'adoc' : 'md'}`, page])));
    const { scenarios, diagnostics } = await project.run({ infer: true });
    expect(scenarios.length).to.be.above(100);
    expect(
      scenarios.filter(({ status, reason }) => status === 'errored' && !reason?.startsWith('page error')),
    ).to.deep.equal([]);
    for (const { file, line } of diagnostics) expect(line).to.be.within(1, sourceLines(pages[parseInt(file)]).length);
  });
});
