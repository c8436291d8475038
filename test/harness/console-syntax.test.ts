import { expect } from 'chai';
import { sourceLines } from '../../harness/files/source-lines.js';
import { requestSyntax } from '../../harness/profiles/elasticsearch/request-syntax.js';
import { parseExpectedResponse } from '../../harness/snippets/expected-response.js';
import { httpFileSections } from '../../harness/snippets/http-file.js';
import { firstStatement, parseRequestBlock, requestsOf } from '../../harness/snippets/request-block.js';
import { rewriteSnippet } from '../../harness/snippets/rewrite.js';
import { plainValue } from '../../harness/snippets/value-node.js';
import { request, response, runPage, sourcePage, statuses } from './workspace.js';

const rewritten = (text: string, attributes = {}) =>
  rewriteSnippet({ lines: sourceLines(text), rewrites: [] }, attributes);
const requests = (text: string, attributes = {}) =>
  requestsOf(parseRequestBlock(rewritten(text, attributes).traced, requestSyntax));
const calls = (text: string) => requests(text).map(({ method, path }) => `${method} ${path}`);
const bodyOf = (text: string, attributes = {}) => JSON.parse(requests(text, attributes)[0].body ?? '') as unknown;

describe("Console's syntax", () => {
  it('passes over comments before, after and around requests', () => {
    const block = '// one\nget a # two\n/* three\nDELETE /a\n*/ GET /b // four\n/* five */ HEAD /c /* six */';
    expect(calls(block)).to.deep.equal(['GET /a', 'GET /b', 'HEAD /c']);
    expect(firstStatement(sourceLines('/* a\nPUT /x\n*/\n// b\n@c = d\nGET /y'))).to.equal('GET /y');
  });

  it('takes no part of a path for a comment', () => {
    expect(calls('GET /*/_search\nGET _cat/indices/*\nGET /a/_search?q=u:http://b')).to.deep.equal([
      'GET /*/_search',
      'GET /_cat/indices/*',
      'GET /a/_search?q=u:http://b',
    ]);
  });

  it('keeps comments and strings from hiding each other', () => {
    const block = 'PUT /a\n{ // it\'s """ "\n "u": "x://y#z /*", # """\n "s": """a // b\nGET /c\n"d"""", "n": 1// e\n}';
    expect(bodyOf(block)).to.deep.equal({ u: 'x://y#z /*', s: 'a // b\nGET /c\n"d"', n: 1 });
  });

  it('leaves comments out of a bulk body', () => {
    expect(requests('POST _bulk\n{"index":{}} # first\n// the document\n{"a":1}')[0].body).to.equal(
      '{"index":{}}\n{"a":1}\n',
    );
  });

  it('names the line of a comment that never ends', () => {
    expect(() => requests('GET /a\n\n/* oh\nGET /b'))
      .to.throw(/never closed/)
      .with.property('line', 3);
  });

  it('fills in variables, as whole values where they are no text', () => {
    const values = { index: 'pots', size: '3', query: '{"match_all":{}}' };
    const block = 'GET ${index}/_search\n{"size": "${size}", "query": "${query}", "a": """${size}""", "b": "${index}"}';
    expect(requests(block, values)[0].path).to.equal('/pots/_search');
    expect(bodyOf(block, values)).to.deep.equal({ size: 3, query: { match_all: {} }, a: '3', b: 'pots' });
    expect(requests(block)[0].variables).to.include.members(['index', 'query']);
  });

  it('does not hold the spaces that end a line inside triple quotes against a page', async () => {
    const shown = (text: string) =>
      `\`\`\`console\nPUT /a/_doc/1\n{"a": "x \\ny"}\nGET /a/_source/1\n\`\`\`\n\`\`\`console-result\n{"a": """${text}"""}\n\`\`\`\n`;
    expect(statuses(await runPage(shown('x \ny') + shown('x y'), {}, 'page.md'))).to.deep.equal(['passed', 'failed']);
  });

  it('reads comments and triple quotes in a response, and still compares it', async () => {
    const shown = (text: string) =>
      sourcePage('{"a": "say \\"hi\\" now"}', `#! a notice\n{ /* x */ "a": """${text}""" // y\n}`);
    expect(statuses(await runPage(shown('say "hi" now') + shown('say "ho" now')))).to.deep.equal(['passed', 'failed']);
  });
});

describe('raw HTTP', () => {
  it('sends the headers of a request, but for its route, its framing and its credentials', () => {
    const head =
      'Host: example.invalid\nAuthorization: Basic eA==\nContent-Length: 2\nAccept: */*\n# why\nIf-Match: "1"';
    expect(requests(`PUT http://localhost:9200/a\n  ?b=1\n  &c=2 HTTP/1.1\n${head}\n\n{}`)[0]).to.deep.include({
      path: '/a?b=1&c=2',
      headers: { accept: '*/*', 'if-match': '"1"' },
      body: '{}\n',
    });
  });

  it('leaves a body that is not JSON as it is', () => {
    expect(requests('POST /a\nContent-Type: text/csv\n\n#,name\n1,"x // y')[0].body).to.equal('#,name\n1,"x // y');
  });

  it('says why a request cannot be sent', () => {
    const reasons = [
      'GET kbn:api/status',
      'GET http://localhost:5601/api/status',
      'PUT /a\n\n< ./a.json',
      'GET {{host}}/{{id}}',
    ];
    expect(reasons.map((text) => requests(text)[0].unsendable)).to.deep.equal([
      'is for Kibana',
      'is for Kibana',
      'takes its body from a file',
      'has the variable {{id}}, which has no value here',
    ]);
  });

  it('reads the head of a response, with or without a body', () => {
    const parsed = parseExpectedResponse(rewritten('HTTP/1.1 100 Continue\n\nHTTP/2 201\nLocation: /a/1\n\n{"a": 1}'));
    expect(parsed.head).to.deep.equal({
      line: 3,
      status: 201,
      headers: [{ name: 'location', value: '/a/1', line: 4 }],
    });
    expect(parsed.kind === 'value' && plainValue(parsed.node)).to.deep.equal({ a: 1 });
    expect(parseExpectedResponse(rewritten('HTTP/1.1 204 No Content')).kind).to.equal('none');
  });

  it('parts an .http file, and fills in its variables', () => {
    const file =
      '@base = http://h/{{index}}\n@index = pots\n### Find\nPOST {{base}}/_search/template\n\n{"source": "{{q}}"}\n> {%\n x()\n%}\n###\n# @name again\n{{base}}\n';
    const sections = httpFileSections(sourceLines(file));
    expect(
      sections.map(({ title, line, lines }) => [title, line, lines.map(({ text }) => text).join('\n')]),
    ).to.deep.equal([
      ['Find', 4, 'POST http://h/pots/_search/template\n\n{"source": "{{q}}"}'],
      ['again', 12, 'GET http://h/pots'],
    ]);
    expect(calls('@i = pots\nGET {{host}}/{{i}}/_count')).to.deep.equal(['GET /pots/_count']);
  });
});

describe('a non_json response', () => {
  const TWO_ROWS = 'PUT /ab1\nPUT /c\n{"settings": {"number_of_shards": 12}}\nGET /_cat/indices?h=index,pri&s=index';
  const cases: [what: string, table: string, substitutions: string, status: string][] = [
    ['the whole table, however it is spaced', 'ab1     1\n  c 12', '', 'passed'],
    ['a pattern that a substitution puts in', 'ab1 1\nc 99', 's/99/\\\\d+/ ', 'passed'],
    ['a pattern that the page spells out', 'ab1 \\d+\nc \\d+', '', 'passed'],
    ['the start of a number', 'ab1 1\nc 1', '', 'failed'],
    ['the end of a word', 'b1 1\nc 12', '', 'failed'],
    ['a row in two', 'ab1 1\nc 1\n2', '', 'failed'],
    ['a table with bars', '| name | shards |', '', 'failed'],
    ['a dot for a letter', 'a.1 1\nc 12', '', 'failed'],
    ['more after a number sign', 'ab1 1\nc 12 # 7', '', 'failed'],
  ];
  let outcomes: string[];
  before(async () => {
    const page = cases.map(([, table, first]) => request(TWO_ROWS) + response(table, `TESTRESPONSE[${first}non_json]`));
    outcomes = statuses(await runPage(page.join('')));
  });
  cases.forEach(([what, , , status], at) =>
    it(`has ${status} with ${what}`, () => void expect(outcomes[at]).to.equal(status)),
  );
});
