import { expect } from 'chai';
import { mockServer, sendJson } from './mock-server.js';
import { lineOf, listing, request, response, runPage, sourcePage, statuses, workspace } from './workspace.js';

const fence = (content: string, language = 'json') => `\`\`\`${language}\n${content}\n\`\`\`\n\n`;
const infer = (page: string, target?: string) => runPage(page, { infer: true, target }, 'page.md');
const STORE = fence('PUT /shelf/_doc/1\n{ "name": "oak shelf", "sizes": [1, 2, 3] }');

const NESTED_SEARCH = fence(
  'GET /shelf/_search\n{ "query": { "nested": { "path": "parts", "query": { "match_all": {} } } } }',
);

describe('--infer', () => {
  it('shares state in page order, refreshes before a search, and starts an index afresh', async () => {
    const count = (amount: number) =>
      `${fence('GET /shelf/_count')}It returns:\n\n${fence(`{ "count": ${amount}, ... }`)}`;
    const scenarios = await infer(
      STORE +
        count(1) +
        fence('PUT /shelf') +
        fence('PUT /shelf/_doc/2\n{}\nPUT /shelf/_doc/3\n{}') +
        count(2) +
        count(3),
    );
    expect(statuses(scenarios)).to.deep.equal(['passed', 'passed', 'passed', 'passed', 'passed', 'failed']);
    expect(scenarios[1]).to.include({ inferred: true, checks: 1, inferredChecks: 1 });
  });

  const claims: [string, string][] = [
    ['{ "took": 77, "hits": { "total": { "value": 1, ... }, ... }, ... }', 'passed'],
    ['...\n"hits": [ { "_id": "1", "_source": { "name": "oak ...", "sizes": [ ..., 3 ] }, ... } ]', 'passed'],
    ['{ "name": "oak shelf", "sizes": [1, 2, 3] }', 'passed'],
    ['{ "name": "ash shelf", "sizes": [1, 2, 3] }', 'failed'],
    ['{ "hits": { "total": { "value": 2, ... }, ... }, ... }', 'failed'],
    ['"hits": [ { "_source": { "name": "oak shelf", "sizes": [ 2, ... ] }, ... } ]', 'failed'],
    ['"hits": [ { "_source": { "name": "oak shelf" }, ... } ]', 'failed'],
  ];
  for (const [claim, status] of claims) {
    it(`has ${JSON.stringify(claim)} ${status}`, async () => {
      expect(
        (await infer(`${STORE}${fence('GET /shelf/_search')}#### Example response\n\n${fence(claim)}`))[1],
      ).to.include({ status, checks: 1 });
    });
  }

  it('takes no body, and no block of another section, for a response', async () => {
    const page = `${fence('GET /')}Its result can be narrowed:\n\n${fence('{ "query": {} }')}${fence('GET /')}## Next\n\nIt returns:\n\n${fence('{ "took": 1 }')}`;
    expect((await infer(page)).map(({ status, checks }) => [status, checks])).to.deep.equal([
      ['passed', 0],
      ['passed', 0],
    ]);
  });

  const unfair: [string, RegExp][] = [
    [fence('GET /<index>/_search'), /placeholder <index>/],
    [fence('PUT /a\n{ "settings": { ... } }'), /placeholder \.\.\./],
    [fence('GET /_analyze\nPOST /_analyze'), /list of endpoints/],
    [fence('GET /sample/_search'), /never creates the index "sample"/],
    [`${fence('PUT /a')}${fence('GET /a/_count')}It returns:\n\n${fence('{ "count": 9, ... }')}`, /never indexes/],
    [
      `${fence('PUT /a\n{ "mappings": 1 }')}${fence('PUT /a/_doc/1\n{}\nGET /a/_doc/1?colour')}`,
      /depends on the request at line 2/,
    ],
    [STORE + NESTED_SEARCH, /needs a mapping of "shelf"/],
    [fence('curl -XPOST localhost:9200/_bulk --data-binary @/etc/hostname', 'sh'), /reads a local file/],
    [fence('curl "localhost:9200/$(whoami)"', 'sh'), /from the shell/],
  ];
  for (const [page, reason] of unfair) {
    it(`skips with ${reason}`, async () => {
      const last = (await infer(page)).at(-1);
      expect([last?.status, last?.reason]).to.satisfy(
        ([status, text]: string[]) => status === 'skipped' && reason.test(text),
        last?.reason,
      );
    });
  }

  it('fails a request that the target rejects, unless the prose announces the error', async () => {
    const rejected = fence('GET /_search\n{ "query": { "mtach": {} } }');
    expect(statuses(await infer(`Search:\n\n${rejected}`))).to.deep.equal(['failed']);
    expect(statuses(await infer(`This request fails:\n\n${rejected}`))).to.deep.equal(['skipped']);
    const shown = (type: string) =>
      `${rejected}It returns:\n\n${fence(`{ "error": { "type": "${type}", ... }, "status": 400 }`)}`;
    expect(statuses(await infer(shown('parsing_exception') + shown('other')))).to.deep.equal(['passed', 'failed']);
  });

  it("fails a request that does not fit the page's own mapping", async () => {
    expect(statuses(await infer(fence('PUT /shelf') + NESTED_SEARCH))).to.deep.equal(['passed', 'failed']);
  });

  it('takes the clauses of an explained dis_max in any order', async () => {
    const explained = (text: string) =>
      `${fence('GET /a/_validate/query?explain\n{ "query": { "multi_match": { "query": "x", "fields": ["p", "q"] } } }')}It returns:\n\n${fence(`{ "explanations": [{ "explanation": "${text}", ... }], ... }`)}`;
    const page =
      fence('PUT /a/_doc/1\n{ "p": "x", "q": "x" }') +
      ['(p:x | q:x)', '(q:x | p:x)', '(p:x | q:y)'].map(explained).join('');
    expect(statuses(await infer(page))).to.deep.equal(['passed', 'passed', 'passed', 'failed']);
  });

  it("parses curl, and sends it to the target without the page's host or credentials", async () => {
    const { url, heard } = await mockServer(({ path }, reply) => path.includes('echo') && sendJson(reply, 200, {}));
    const commands = [
      `$ curl -sXPUT -u me:pw "https://docs.invalid:9243/echo/1?a=b&c" \\\n  -H 'Authorization: x' -H 'Content-Type: application/json' -d'\n{"a": "it'\\''s"}' | jq .`,
      '# next\ncurl localhost:9200/echo/2 --data "{\\"b\\": 1}"',
      'curl -I docs.invalid/echo/3',
    ];
    await infer(fence(commands.join('\n'), 'bash'), url);
    expect(
      heard
        .filter(({ path }) => /\/echo\/\d/.test(path))
        .map(({ method, path, body, headers }) => [method, path, body, headers.authorization]),
    ).to.deep.equal([
      ['PUT', '/echo/1?a=b&c', `\n{"a": "it's"}`, undefined],
      ['POST', '/echo/2', '{"b": 1}', undefined],
      ['HEAD', '/echo/3', '', undefined],
    ]);
  });

  it('checks no claim about a request that a substitution has changed', async () => {
    const page = request('POST /_analyze\n{ "text": "shown" }', 'TEST[s/shown/sent/]') + listing('text', '[ shown ]');
    expect((await runPage(page, { infer: true }))[0]).to.include({ status: 'passed', checks: 0 });
  });

  it('checks term lists, with quoted and escaped terms, on marked requests too', async () => {
    const analyzed = (list: string) =>
      request(
        'POST /_analyze\n{ "tokenizer": { "type": "pattern", "pattern": "/" }, "text": "a b/c,d/e\\nf/\\"g\\"" }',
      ) + listing('text', list);
    const page =
      analyzed('[ a b, "c,d",\n  e\\nf, "\\"g\\"" ]') +
      analyzed('[ a b, ..., "\\"g\\"" ]') +
      analyzed('[ a b, "c,d",\n  wrong, "\\"g\\"" ]');
    const scenarios = await runPage(page, { infer: true });
    expect(scenarios.map(({ status, inferred, inferredChecks }) => [status, inferred, inferredChecks])).to.deep.equal([
      ['passed', false, 1],
      ['passed', false, 1],
      ['failed', false, 1],
    ]);
    expect(scenarios[2].failure).to.include({
      line: lineOf(page, 'wrong'),
      expected: 'wrong',
      actual: 'e\nf',
      inferred: true,
    });
    expect(statuses(await runPage(page))).to.deep.equal(['passed', 'passed', 'passed']);
  });
});

describe('lint', () => {
  const findings: [string, string, string][] = [
    ['unused-substitution', request('GET /', 'TEST[s/absent/x/]'), 'absent'],
    ['invalid-json', sourcePage('{}', '{\n"a": 1,\n"b": two\n}'), 'two'],
    ['wide-substitution', sourcePage('{}', '{ "a": 1 }', 'TESTRESPONSE[s/1/$body.$_path/]'), 's/1'],
    ['wide-substitution', sourcePage('{}', 'some text', 'TESTRESPONSE[s/.+/.*/ non_json]'), 's/.+'],
    ['search-without-documents', request('PUT /a\nGET /a/_search'), '_search'],
    ['unrefreshed-search', request('PUT /a/_doc/1\n{}\nPOST /b/_refresh\nGET /a/_search'), '_search'],
    ['skip-without-reason', request('GET /', 'TEST[skip:]'), 'skip'],
    ['ignored-marker', request('GET /') + response('{}', 'TEST[continued]'), 'continued'],
    ['mismatched-delimiter', '[source,console]\n----\nGET /\n-----\n', '-----'],
  ];
  for (const [code, page, at] of findings) {
    it(`finds ${code} at "${at}", with the severity that the config gives`, async () => {
      const lintWith = (severity: string) =>
        workspace({ 'page.adoc': page, 'docproof.yaml': `lint: { rules: { ${code}: ${severity} } }` }).lint();
      expect(
        (await lintWith('error')).diagnostics.map((found) => [found.code, found.line, found.severity]),
      ).to.deep.equal([[code, lineOf(page, at), 'error']]);
      expect((await lintWith('off')).diagnostics).to.deep.equal([]);
    });
  }

  it('finds nothing in searches that follow a refresh', async () => {
    const page =
      request('PUT /a/_doc/1?refresh\n{}\nGET /a/_search') +
      request('POST /_bulk\n{"index":{"_index":"a"}}\n{}\nPOST /_refresh\nGET /_search');
    expect((await workspace({ 'page.adoc': page }).lint()).diagnostics).to.deep.equal([]);
  });

  it('counts coverage, and holds it to a threshold', async () => {
    const project = workspace({
      'page.adoc':
        sourcePage('{}', '{}') +
        request('GET /') +
        request('GET /', 'TEST[skip:no]') +
        listing('js', 'GET /') +
        listing('js', 'GET /', 'NOTCONSOLE'),
    });
    expect((await project.lint()).coverage).to.deep.equal([
      { file: 'page.adoc', verified: 1, onlyRan: 1, skipped: 1, unmarked: 1 },
    ]);
    const statusWith = async (...flags: string[]) => (await project.cli(['lint', ...flags])).status;
    expect([
      await statusWith('--min-tested', '50'),
      await statusWith('--min-tested', '51'),
      await statusWith('--min-verified', '26'),
    ]).to.deep.equal([0, 1, 1]);
  });
});
