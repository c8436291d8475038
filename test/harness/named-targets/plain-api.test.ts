import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import selfsigned from 'selfsigned';
import { mockServer, sendJson } from '../mock-server.js';
import { lineOf, listing, request, response, statuses } from '../workspace.js';
import { projectFor, requestLines } from './target-config.js';

const HTTP = ['profile: http', 'reset: { request: POST /test/reset }'];
const CREATE = 'POST /v1/todos\n{"title": "Oil the gears"}';

/** A list of things to do, with nothing of Elasticsearch about it. */
function todoApi() {
  const todos: object[] = [];
  return mockServer(({ method, path, body, headers }, answer) => {
    const route = `${method} ${path}`;
    if (route === 'POST /test/reset') {
      todos.length = 0;
      return answer.writeHead(204).end();
    }
    if (route === 'GET /v1/todos') return sendJson(answer, 200, todos);
    if (route === 'GET /todos') return answer.writeHead(301, { location: '/v1/todos' }).end();
    if (route === 'GET /v1/busy') return sendJson(answer, 429, { message: 'later' });
    if (route === 'GET /v1/broken') return answer.destroy();
    if (path.startsWith('/echo')) {
      answer.setHeader('warning', '299 todos "soon gone"');
      return sendJson(answer, 200, { headers, body, _shards: { failures: ['any'] } });
    }
    if (route !== 'POST /v1/todos') return sendJson(answer, 404, { message: 'not found' });
    const { title } = JSON.parse(body);
    if (!title) return sendJson(answer, 422, { message: 'a title is required' });
    todos.push({ id: todos.length + 1, title });
    answer.writeHead(201, { 'content-type': 'application/json; charset=utf-8', location: `/v1/todos/${todos.length}` });
    return answer.end(JSON.stringify(todos.at(-1)));
  });
}

async function runOnApi(page: string, keys = HTTP, options = {}) {
  const { url, heard } = await todoApi();
  return { heard, ...(await projectFor(url, keys, { 'page.adoc': page }).runOnMine(options)) };
}

describe('profile: http', () => {
  it("sends the page's requests and the configured reset, and nothing else", async () => {
    const page =
      request(CREATE) + response('{"id": 1, "title": "Oil the gears"}') + request('GET /v1/todos') + response('[]');
    const { heard, scenarios } = await runOnApi(page);
    expect(statuses(scenarios)).to.eql(['passed', 'passed']);
    const reset = 'POST /test/reset';
    expect(requestLines(heard)).to.eql([reset, 'POST /v1/todos', reset, 'GET /v1/todos', reset]);
  });

  it('passes the example of the manual', async () => {
    const manual = readFileSync(new URL('../../../docs/other-servers.md', import.meta.url), 'utf8');
    const [, page] = /^````markdown\n([^]*?)^````/m.exec(manual)!;
    const { scenarios, diagnostics } = await projectFor((await todoApi()).url, HTTP, { 'page.md': page }).runOnMine();
    expect([statuses(scenarios), scenarios[0].checks, diagnostics]).to.eql([['passed', 'passed'], 1, []]);
  });

  it('without a reset, repeats nothing, follows no redirect and probes nothing', async () => {
    const paths = ['/v1/busy', '/todos', '/v1/broken', '/v1/todos'];
    const { heard, scenarios } = await runOnApi(paths.map((path) => request(`GET ${path}`)).join(''), [
      'profile: http',
    ]);
    expect(statuses(scenarios)).to.eql(['failed', 'failed', 'errored', 'passed']);
    expect(scenarios[1].reason).to.include('a redirect to /v1/todos').and.include('catch:301');
    expect(heard.map(({ path }) => path)).to.eql(paths);
  });

  it('adds no request to unmarked examples, and checks their responses', async () => {
    const unmarked = (text: string, answer: string) => `${listing('js', text)}It returns:\n\n${listing('js', answer)}`;
    const page =
      unmarked('PUT /echo\n{}', '{"body": "{}\\n", ...}') + unmarked(CREATE, '{"id": 7, "title": "Oil the gears"}');
    const { heard, scenarios } = await runOnApi(page, HTTP, { infer: true });
    expect(statuses(scenarios)).to.eql(['passed', 'failed']);
    expect(new Set(requestLines(heard))).to.eql(new Set(['POST /test/reset', 'PUT /echo', 'POST /v1/todos']));
  });

  it('expects any status', async () => {
    const page = [
      request('POST /v1/todos\n{}', 'TEST[catch:422]') + response('{"message": "a title is required"}'),
      request('GET /todos', 'TEST[catch:301]'),
      request('GET /v1/busy', 'TEST[catch:/later/]'),
      request(CREATE, 'TEST[catch:422]'),
      request('GET /v1/nothing', 'TEST[catch:422]'),
    ];
    const { scenarios } = await runOnApi(page.join(''));
    expect(statuses(scenarios)).to.eql(['passed', 'passed', 'passed', 'failed', 'failed']);
    expect(scenarios[3].reason).to.equal('the page expects the status 422, but it succeeded with 201');
  });

  it("sends a page's headers, with its credentials unless the target has its own", async () => {
    const page = request(
      'GET /echo HTTP/1.1\nAccept: text/csv\nAuthorization: Bearer page\nX-Api-Key: page\nHost: example.com',
    );
    const { heard } = await runOnApi(page, ['profile: http', 'headers: { x-api-key: target }']);
    expect(heard[0].headers).to.include({ accept: 'text/csv', authorization: 'Bearer page', 'x-api-key': 'target' });
    expect(heard[0].headers.host).to.match(/^127\.0\.0\.1:/);
  });

  it('takes a header from an earlier answer', async () => {
    const { heard } = await runOnApi(request(`${CREATE}\nGET /echo\nAuthorization: Bearer \${body.id}`), [
      'profile: http',
    ]);
    expect(heard[1].headers.authorization).to.equal('Bearer 1');
  });

  it('applies no rule and no lint of Elasticsearch', async () => {
    const body = '{\n  "a": 1\n}';
    const page =
      request(`POST /echo/_bulk\n${body}\nGET /echo/_search\nGET /echo\nkbn-xsrf: true`) + request('HEAD /v1/nothing');
    const { url, heard } = await todoApi();
    const project = projectFor(url, ['profile: http'], { 'page.adoc': page });
    const { scenarios, diagnostics } = await project.runOnMine();
    expect(statuses(scenarios)).to.eql(['passed', 'failed']);
    expect([heard[0].body.trim(), heard[0].headers['content-type']]).to.eql([body, 'application/json']);
    expect([diagnostics, (await project.lint()).diagnostics]).to.eql([[], []]);
    expect((await project.run()).diagnostics.map(({ code }) => code)).to.include('unrefreshed-search');
  });

  it("keeps an unmarked page's state through a failure", async () => {
    const page = [CREATE, 'POST /v1/todos\n{}', 'GET /v1/todos'].map((text) => listing('js', text)).join('');
    const { scenarios } = await runOnApi(`${page}It returns:\n\n${listing('js', '[{"id": 1}]')}`, HTTP, {
      infer: true,
    });
    expect(statuses(scenarios)).to.eql(['passed', 'failed', 'passed']);
  });

  it('waits for a server behind TLS, and refuses its certificate unless told not to', async () => {
    const { private: key, cert } = selfsigned.generate([{ name: 'commonName', value: 'todos' }], {
      keySize: 2048,
      algorithm: 'sha256',
    });
    const { url, heard } = await mockServer((_heard, answer) => sendJson(answer, 200, []), { tls: { key, cert } });
    const { cli } = projectFor(url, ['profile: http'], { 'page.adoc': request('GET /v1/todos') });
    const refused = await cli(['run', '--target', 'mine']);
    expect([refused.status, refused.stderr.includes('--insecure')]).to.eql([3, true]);
    expect((await cli(['run', '--target', 'mine', '--insecure'])).status).to.equal(0);
    expect(requestLines(heard)).to.eql(['GET /v1/todos']);
  });

  it('gives exit status 3 when nothing listens', async () => {
    const { url, server } = await todoApi();
    server.close();
    const project = projectFor(url, [...HTTP, 'wait: 0'], { 'page.adoc': request(CREATE) });
    const { status, stderr } = await project.cli(['run', '--target', 'mine']);
    expect([status, stderr.includes('the connection was refused')]).to.eql([3, true]);
  });
});

describe('a raw response', () => {
  const CREATED = [
    'HTTP/1.1 201 Created',
    'Content-Type: application/json',
    'Content-Length: 999',
    'Location: /v1/todos/${body.id}',
    '',
    '{"id": 1, "title": "Oil the gears"}',
  ].join('\n');

  it('is held to its status and to the headers that it shows', async () => {
    const page =
      request(CREATE) + response(CREATED) + request('POST /v1/todos\n{}') + response('HTTP/1.1 422 Unprocessable');
    expect((await runOnApi(page)).scenarios.map(({ status, checks }) => [status, checks])).to.eql([
      ['passed', 1],
      ['passed', 1],
    ]);
  });

  it('states an error under --infer too, marked or not', async () => {
    const shown = 'HTTP/1.1 422 Unprocessable\n\n{"message": "a title is required"}';
    const pageOf = (text: string) => [
      request(text) + response(shown),
      `${listing('http', text)}It returns:\n\n${listing('http', shown)}`,
    ];
    for (const [text, status] of [
      ['POST /v1/todos\n{}', 'passed'],
      [CREATE, 'failed'],
    ]) {
      for (const page of pageOf(text))
        expect(statuses((await runOnApi(page, HTTP, { infer: true })).scenarios), page).to.eql([status]);
    }
  });

  for (const [right, wrong, path] of [
    ['201 Created', '200 OK', '(status)'],
    ['201 Created', '409 Conflict', '(status)'],
    ['application/json', 'application/xml', '(headers).content-type'],
    ['${body.id}', '2', '(headers).location'],
    ['Content-Length', 'ETag', '(headers).etag'],
    ['Oil', 'Grease', 'title'],
  ]) {
    it(`fails at the line that says ${wrong} for ${right}`, async () => {
      const page = request(CREATE) + response(CREATED.replace(right, wrong));
      const [{ status, failure }] = (await runOnApi(page)).scenarios;
      const line = lineOf(
        page,
        CREATED.split('\n')
          .find((text) => text.includes(right))!
          .replace(right, wrong),
      );
      expect([status, failure.differences.map((found) => [found.line, found.path])]).to.eql(['failed', [[line, path]]]);
    });
  }
});
