import { expect } from 'chai';
import { mockServer, sendJson } from './mock-server.js';
import { lineOf, request, response, runPage, sourcePage, statuses, workspace } from './workspace.js';

const verdict = async (page: string) => (await runPage(page))[0];

describe('matching a response', () => {
  const same: [string, string, ...string[]][] = [
    ['{"a":1,"b":[1,2]}', '{ "b": [1, 2], "a": 1 }'],
    ['{"a":1.0}', '{ "a": 1 }'],
    ['{"a":9223372036854775807}', '{ "a": 9223372036854775807 }'],
    ['{"a":"x","b":"x"}', '{ "a": $body.b, "b": "$body.$_path" }'],
    ['{"a":"x","b":"<x>"}', '{ "a": "x", "b": "<${body.a}>" }'],
    ['{"a":"k","k":1}', '{ "a": "k", $body.a: 1 }'],
    ['{"a.b":1,"c":1}', '{ "a.b": $body.$_path, "c": "$body.a\\\\.b" }'],
    ['{"a.b":1}', '{ "a.b": $body.a\\\\.b }'],
    ['{"a":"$5"}', '{ "a": "$5" } <1>'],
    ['{"a":1}', '{ a: 1, }'],
    ['{"a":"x <1> y"}', '{ <1> "a": "x <1> y" }'],
    ['{"a":"x/y"}', '{ "a": "y/x" }', 'TESTRESPONSE[s/"(?<one>.)\\/(.)"/"$2\\/${one}"/]'],
    ['{"a":3}', '{ "a": 1 }', 'TESTRESPONSE[s/1/2/ s/2/3/]'],
    ['{"a":1,"b":2}', '"a": 1', 'TESTRESPONSE[s/^/{/]', 'TESTRESPONSE[s/1$/1,\\n"b": 2}/]'],
    ['{"a":"""two\nlines "quoted" # kept\nGET /also"""}', '{ "a": "two\\nlines \\"quoted\\" # kept\\nGET /also" }'],
  ];
  for (const [stored, documented, ...markers] of same) {
    it(`takes ${documented} for ${JSON.stringify(stored)}`, async () => {
      expect(await verdict(sourcePage(stored, documented, ...markers))).to.include({ status: 'passed', checks: 1 });
    });
  }

  const different: [string, string, string[]][] = [
    ['{"a":[1,2]}', '{ "a": [2, 1] }', ['a.0', 'a.1']],
    ['{"a":1,"b":2}', '{ "a": 1 }', ['b']],
    ['{"a":1}', '{ "a": 1, "b": null }', ['b']],
    ['{"a":[1]}', '{ "a": [] }', ['a.0']],
    ['{"a":"1"}', '{ "a": 1 }', ['a']],
    ['{"a":9223372036854775807}', '{ "a": 9223372036854775806 }', ['a']],
    ['{"a":0.1}', '{ "a": 0.10000001 }', ['a']],
    ['{"a":1}', '{ "a": $body.nowhere }', ['a']],
    ['{"a":1}', '{ "a": 1, "b": $body.$_path }', ['b']],
    ['{"a":{"__proto__":{"x":1}}}', '{ "a": {} }', ['a.__proto__']],
    ['{"a":1}', '{ "a": 1, "constructor": $body.constructor }', ['constructor']],
  ];
  for (const [stored, documented, paths] of different) {
    it(`rejects ${documented} for ${stored}`, async () => {
      const { status, failure } = await verdict(sourcePage(stored, documented));
      expect([status, failure?.differences.map(({ path }) => path)]).to.deep.equal(['failed', paths]);
    });
  }

  it('keeps lines right through substitutions that add and join lines', async () => {
    const page = sourcePage(
      '{"a":1,"x":0,"b":2,"c":3}',
      '{\n...\n"b":\n 2,\n"c": 30\n}',
      'TESTRESPONSE[s/\\.\\.\\./"a": 1,\\n"x": 0,/ s/:\\n/:/ s/(?s)(.+)/ $1/]',
    );
    expect((await verdict(page)).failure).to.include({ line: lineOf(page, '30'), column: 6, expected: 30, actual: 3 });
  });

  it('writes all 64 bits to the JSON report', async () => {
    const { stdout } = await workspace({ 'page.adoc': sourcePage('{"a":9007199254740993}', '{ "a": 1 }') }).cli([
      'run',
      '--report',
      'json',
    ]);
    expect(stdout).to.include('"actual": 9007199254740993');
  });

  it('matches text with non_json, and names the line at which it stops matching', async () => {
    const page = (second: string) =>
      request('PUT /ant\nPUT /bee\nGET /_cat/indices?h=index,pri&s=index') +
      response(`ant   1\n${second}`, 'TESTRESPONSE[s/N/\\\\d/ non_json]');
    expect((await verdict(page('bee N'))).status).to.equal('passed');
    expect((await verdict(page('cow N'))).failure?.line).to.equal(lineOf(page('cow N'), 'cow'));
  });

  it('prints a failure with nothing to look up', async () => {
    const { stdout, status } = await workspace({
      'guide/a.adoc': `== Shelves\n\n${sourcePage('{"n":{"value":1}}', '{\n  "n": {\n    "value": 2\n  }\n}')}`,
    }).cli(['run']);
    expect(stdout.split('\n').slice(0, 10)).to.deep.equal([
      'FAILED  Shelves (guide/a.adoc:4)',
      '',
      '  GET /shelf/_source/1  →  200',
      '',
      '  guide/a.adoc:14',
      '   13 │   "n": {',
      '   14 │     "value": 2',
      '      │              ^ n.value: the page says 2, the target returned 1',
      '',
      '  Run it again: docproof run guide/a.adoc:4',
    ]);
    expect(status).to.equal(1);
  });
});

describe('the rules of a request block', () => {
  it('expects the kind of error that catch names, from the last request alone', async () => {
    const caught = (kind: string, content = 'GET /nowhere') => request(content, `TEST[catch:${kind}]`);
    const page =
      caught('missing') +
      caught('/index_not_.ound/') +
      caught('conflict') +
      caught('request') +
      caught('/other/') +
      caught('missing', 'GET /') +
      caught('missing', 'GET /a\nGET /b');
    expect(statuses(await runPage(page))).to.deep.equal([
      'passed',
      'passed',
      'failed',
      'failed',
      'failed',
      'failed',
      'failed',
    ]);
  });

  it('fails on an error status, but not on a 404 to HEAD', async () => {
    expect(statuses(await runPage(request('GET /nowhere') + request('HEAD /nowhere')))).to.deep.equal([
      'failed',
      'passed',
    ]);
  });

  it('takes an empty answer to a write, and a warning that comes with an expected error', async () => {
    const { url } = await mockServer(({ path }, reply) => {
      if (path === '/empty') return reply.writeHead(200, { 'content-type': 'application/json' }).end();
      return path === '/old' && sendJson(reply.setHeader('warning', '299 Server-1 "old"'), 400, {});
    });
    const page = request('DELETE /empty') + request('GET /empty') + request('GET /old', 'TEST[catch:bad_request]');
    expect(statuses(await runPage(page, { target: url }))).to.deep.equal(['passed', 'errored', 'passed']);
  });

  it('minds no warning that announces the next major release, and any other', async () => {
    const warned = async (text: string) => {
      const { url } = await mockServer(
        ({ path }, reply) => path === '/a' && sendJson(reply.setHeader('warning', `299 Server "${text}"`), 200, {}),
      );
      return statuses(await runPage(request('GET /a'), { target: url }))[0];
    };
    expect(await warned('[types removal] Specifying types is deprecated')).to.equal('passed');
    expect(await warned('the default number of shards will change from [5] to [1] in 7.0.0')).to.equal('passed');
    expect(await warned('the default number of replicas is deprecated')).to.equal('failed');
  });

  it('skips a request to Kibana', async () => {
    expect(statuses(await runPage(request('GET kbn:/api/status')))).to.deep.equal(['skipped']);
  });

  it('never takes unsupported for the expected error', async () => {
    const project = workspace({ 'page.adoc': request('GET /_ml/info', 'TEST[catch:request]') });
    expect(statuses((await project.run()).scenarios)).to.deep.equal(['unsupported']);
    expect([(await project.cli(['run'])).status, (await project.cli(['run', '--strict'])).status]).to.deep.equal([
      0, 1,
    ]);
  });

  it('wants exactly the documented warnings, and no failed shards', async () => {
    const { url } = await mockServer(({ path }, reply) => {
      if (path === '/old')
        reply.setHeader('warning', [
          '299 Server-1 "it is \\"old\\", mind" "Mon, 01 Jan 2024 00:00:00 GMT"',
          '299 Server-1 "[types removal] too"',
        ]);
      return (
        (path === '/old' && sendJson(reply, 200, {})) ||
        (path === '/shards' && sendJson(reply, 200, { _shards: { failures: [{ reason: 'x' }] } }))
      );
    });
    const page =
      request('GET /old', 'TEST[warning:it is "old", mind]') +
      request('GET /old') +
      request('GET /', 'TEST[warning:absent]') +
      request('GET /shards') +
      request('GET /shards', 'TEST[skip_shard_failures]');
    expect(statuses(await runPage(page, { target: url }))).to.deep.equal([
      'passed',
      'failed',
      'failed',
      'failed',
      'passed',
    ]);
  });

  it('sends what the block says', async () => {
    const { url, heard } = await mockServer(
      ({ path }, reply) => path.includes('echo') && sendJson(reply, 200, { id: 'a/b' }),
    );
    const block =
      '# a comment\nget echo/<logs-{now|UTC}>?q=é x\nPOST /echo/_bulk\n{ "index":\n  {} }\n\n{"v": "{version}"}\nPUT /echo/$body.id\n{"ref": "$body.id", "price": "$1"} <2>';
    await workspace({ 'page.adoc': request(block), 'docproof.yaml': 'substitutions: { version: 7.10 }' }).run({
      target: url,
    });
    expect(
      heard.filter(({ path }) => path.includes('echo')).map(({ method, path, body }) => [method, path, body]),
    ).to.deep.equal([
      ['GET', '/echo/%3Clogs-%7Bnow%7CUTC%7D%3E?q=%C3%A9%20x', ''],
      ['POST', '/echo/_bulk', '{ "index": {} }\n{"v": "7.10"}\n'],
      ['PUT', '/echo/a%2Fb', '{"ref": "a/b", "price": "$1"}\n'],
    ]);
  });

  it('runs the setup before each scenario, and the teardown after it even if it fails', async () => {
    const { url, heard } = await mockServer();
    const page =
      request('PUT /a', 'TESTSETUP') + request('GET /a/_settings', 'TEARDOWN') + request('GET /a') + request('GET /b');
    expect(statuses(await runPage(page, { target: url }))).to.deep.equal(['passed', 'failed']);
    const own = heard.map(({ method, path }) => `${method} ${path}`).filter((line) => /(GET|PUT) \/[ab]\b/.test(line));
    expect(own).to.deep.equal(['PUT /a', 'GET /a', 'GET /a/_settings', 'PUT /a', 'GET /b', 'GET /a/_settings']);
  });

  it('compares a response with the request of the page, not of a fixture, and blames no page for a fixture', async () => {
    const page =
      request('GET /menu/_source/1', 'TEST[setup:menu teardown:clear]') +
      response('{ "dish": "soup" }') +
      request('GET /', 'TEST[setup:broken]');
    const fixtures = {
      'f/menu.console': 'PUT /menu/_doc/1\n{"dish":"soup"}',
      'f/clear.console': 'DELETE /menu',
      'f/broken.console': '\nGET /nowhere',
    };
    const { scenarios } = await workspace({ 'page.adoc': page, 'docproof.yaml': 'setups: f', ...fixtures }).run();
    expect(statuses(scenarios)).to.deep.equal(['passed', 'errored']);
    expect(scenarios[1].failure).to.include({ file: 'f/broken.console', line: 2 });
  });

  it('compares analyzers on varied text', async () => {
    const compared = (second: string) =>
      request(`PUT /a\nstartyaml\n  - compare_analyzers: {index: a, first: standard, second: ${second}}\nendyaml`);
    expect(statuses(await runPage(compared('standard') + compared('simple')))).to.deep.equal(['passed', 'failed']);
  });
});
