import { expect } from 'chai';
import { type Interceptor, mockServer, sendJson } from './mock-server.js';
import { request, runPage, statuses, workspace } from './workspace.js';

const JSON_TYPE = { 'content-type': 'application/json' };

describe('a target that misbehaves', () => {
  const faults: [string, Interceptor, RegExp][] = [
    ['times out', () => true, /timed out/],
    ['resets the connection', (_heard, reply) => reply.socket!.resetAndDestroy(), /reset/],
    [
      'cuts a body off',
      (_heard, reply) => (
        reply.writeHead(200, { ...JSON_TYPE, 'content-length': 99 }).write('{"a"', () => reply.destroy()),
        true
      ),
      /cut off/,
    ],
    [
      'sends what is not JSON',
      (_heard, reply) => reply.writeHead(200, JSON_TYPE).end('<html>'),
      /not the JSON it claims/,
    ],
    [
      'sends broken gzip',
      (_heard, reply) => reply.writeHead(200, { 'content-encoding': 'gzip' }).end('x'),
      /cannot be unpacked/,
    ],
    [
      'redirects without end',
      (_heard, reply) => reply.writeHead(307, { location: '/bad' }).end(),
      /redirected more than/,
    ],
  ];
  for (const [fault, misbehave, cause] of faults) {
    it(`${fault}: that scenario alone is errored, and the write is not repeated`, async () => {
      const { url, heard } = await mockServer((own, reply, ask) => own.path === '/bad' && misbehave(own, reply, ask));
      const project = workspace({ 'page.adoc': request('POST /bad') + request('GET /') });
      const { stdout, status } = await project.cli([
        'run',
        '--target',
        url,
        '--timeout',
        fault === 'times out' ? '2' : '60',
        '--report',
        'json',
      ]);
      const { scenarios } = JSON.parse(stdout);
      expect([status, statuses(scenarios)]).to.deep.equal([3, ['errored', 'passed']]);
      expect(scenarios[0].reason).to.match(cause);
      expect(scenarios[0].failure.line).to.equal(3);
      expect(heard.filter(({ path }) => path === '/bad')).to.have.length(fault.startsWith('redirects') ? 6 : 1);
    });
  }

  it('repeats a read after a reset or a 503, but never a scroll', async () => {
    const tries = new Map<string, number>();
    const { url } = await mockServer(({ path }, reply) => {
      if (!/reset|busy|scroll/.test(path)) return false;
      tries.set(path, (tries.get(path) ?? 0) + 1);
      if (tries.get(path)! > 1) return sendJson(reply, 200, {});
      return path === '/busy' ? sendJson(reply, 503, {}) : reply.socket!.resetAndDestroy();
    });
    const scenarios = await runPage(request('GET /reset') + request('GET /busy') + request('GET /_search/scroll'), {
      target: url,
    });
    expect(statuses(scenarios)).to.deep.equal(['passed', 'passed', 'errored']);
  });

  it('follows a redirect within its origin, and none to another', async () => {
    const other = await mockServer();
    const locations = new Map([
      ['/near', '/'],
      ['/far', `${other.url}/`],
    ]);
    const { url } = await mockServer(
      ({ path }, reply) => locations.has(path) && reply.writeHead(302, { location: locations.get(path) }).end(),
    );
    expect(statuses(await runPage(request('GET /near') + request('GET /far'), { target: url }))).to.deep.equal([
      'passed',
      'errored',
    ]);
    expect(other.heard).to.deep.equal([]);
  });

  it('ends the run early with 3 when the target dies, and still writes the report', async () => {
    const mock = await mockServer(({ path }) => path === '/die' && (mock.server.close().closeAllConnections(), true));
    const project = workspace({ 'page.adoc': request('GET /') + request('POST /die') + request('GET /') });
    const { status } = await project.cli(['run', '--target', mock.url, '--report', 'json=out.json']);
    const { scenarios, incomplete } = JSON.parse(project.read('out.json'));
    expect([status, statuses(scenarios), scenarios[2].notRun]).to.deep.equal([
      3,
      ['passed', 'errored', 'skipped'],
      true,
    ]);
    expect(incomplete).to.include('stopped answering');
  });

  it('ends the run early with 3 when the target cannot be emptied', async () => {
    const { url } = await mockServer(({ method }, reply) => method === 'DELETE' && sendJson(reply, 500, {}));
    const project = workspace({ 'page.adoc': request('PUT /a').repeat(3) });
    const { status, stdout } = await project.cli(['run', '--target', url, '--report', 'json']);
    const { scenarios, incomplete } = JSON.parse(stdout);
    expect([status, statuses(scenarios)]).to.deep.equal([3, ['passed', 'errored', 'skipped']]);
    expect(incomplete).to.include('could not be emptied');
  });

  it('removes a stored script that the target lists with its language', async () => {
    const listed = { metadata: { stored_scripts: { 'mustache#a b': {} } } };
    let isStored = false;
    const { url, heard } = await mockServer(({ method, path }, reply) => {
      if (path.startsWith('/_scripts')) isStored = method !== 'DELETE';
      return /^\/_(scripts|cluster\/state)/.test(path) && sendJson(reply, 200, isStored ? listed : {});
    });
    await workspace({ 'page.adoc': request('PUT /_scripts/mustache/a%20b\n{}') }).run({ target: url });
    expect(heard.findLast(({ method }) => method !== 'GET')).to.include({
      method: 'DELETE',
      path: '/_scripts/mustache/a%20b',
    });
  });

  it('waits for a target that is starting, and gives 3 for one that never answers', async () => {
    let refusals = 4;
    const { url, server } = await mockServer((_heard, reply) => refusals-- > 0 && sendJson(reply, 503, {}));
    const project = workspace({ 'page.adoc': request('GET /') });
    expect((await project.cli(['run', '--target', url, '--wait', '60'])).status).to.equal(0);
    server.close().closeAllConnections();
    const { status, stderr } = await project.cli(['run', '--target', url, '--wait', '0']);
    expect([status, stderr.includes('refused')]).to.deep.equal([3, true]);
  });

  it('cleans up when it is interrupted in the middle of a request', async () => {
    const interruption = new AbortController();
    const { url, send } = await mockServer(({ path }) => path === '/slow' && (interruption.abort(), true));
    const project = workspace({ 'page.adoc': request('PUT /made\nGET /slow') + request('GET /') });
    const { scenarios, incomplete } = await project.run({ target: url, signal: interruption.signal });
    expect([scenarios.map(({ notRun }) => notRun), incomplete]).to.deep.equal([
      [true, true],
      'the run was interrupted',
    ]);
    expect(send('GET', '/_alias')).to.deep.equal({});
  });
});

describe('emptying a target', () => {
  const holdings: [string, string, object?][] = [
    ['indices', '/precious'],
    ['templates', '/_template/precious', { index_patterns: ['x'] }],
    ['pipelines', '/_ingest/pipeline/precious', { processors: [] }],
    ['stored scripts', '/_scripts/precious', { script: { lang: 'painless', source: '1' } }],
    ['snapshot repositories', '/_snapshot/precious', { type: 'fs', settings: { location: 'precious' } }],
  ];
  for (const [noun, path, body] of holdings) {
    it(`refuses one that holds ${noun} before any write, and wipes it only when allowed`, async () => {
      const { url, heard, send } = await mockServer();
      send('PUT', path, body);
      const project = workspace({ 'page.adoc': request(`GET ${path}`, 'TEST[catch:missing]') });
      const { status, stderr } = await project.cli(['run', '--target', url]);
      expect(stderr).to.include(`already holds ${noun} (precious)`);
      expect([status, heard.every(({ method }) => method === 'GET')]).to.deep.equal([2, true]);
      expect((await project.cli(['run', '--target', url, '--allow-wipe'])).status).to.equal(0);
    });

    it(`takes ${noun} away between scenarios`, async () => {
      const page =
        request(`PUT ${path}\n${JSON.stringify(body ?? {})}`) + request(`GET ${path}`, 'TEST[catch:missing]');
      expect(statuses(await runPage(page, { target: (await mockServer()).url }))).to.deep.equal(['passed', 'passed']);
    });
  }

  it("lifts blocks and settings, and leaves the system's indices", async () => {
    const { url, send } = await mockServer();
    send('PUT', '/.system');
    const page = request(
      'PUT /.own\nPUT /locked\n{"settings":{"index.blocks.read_only":true}}\nPUT /_cluster/settings\n{"persistent":{"cluster.blocks.read_only":true}}',
    );
    expect(statuses(await runPage(page, { target: url }))).to.deep.equal(['passed']);
    expect([Object.keys(send('GET', '/_alias')), send('GET', '/_cluster/settings').persistent]).to.deep.equal([
      ['.system'],
      {},
    ]);
  });

  it('copes with a target that has none of the listing APIs, once allowed', async () => {
    const { url } = await mockServer(
      ({ path }, reply) => path.startsWith('/_') && sendJson(reply, 400, { error: 'no handler' }),
    );
    const project = workspace({ 'page.adoc': request('PUT /a') + request('PUT /a') });
    expect((await project.cli(['run', '--target', url])).status).to.equal(2);
    expect(statuses((await project.run({ target: url, allowWipe: true })).scenarios)).to.deep.equal([
      'passed',
      'passed',
    ]);
  });
});
