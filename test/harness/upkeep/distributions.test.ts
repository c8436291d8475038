import { expect } from 'chai';
import { mockServer, sendJson } from '../mock-server.js';
import { request, runPage, statuses, workspace } from '../workspace.js';
import { COLLECTIONS, addOns } from './add-ons.js';

describe('a stock distribution', () => {
  const warned = (text: string) =>
    mockServer((_heard, reply) => void reply.setHeader('warning', `299 Elasticsearch-7.17.0-abc "${text}"`));

  it('may warn on every answer that security is off', async () => {
    const { url } = await warned(
      'Elasticsearch built-in security features are not enabled. Without authentication, and so on',
    );
    expect(statuses(await runPage(request('PUT /a'), { target: url }))).to.deep.equal(['passed']);
  });

  it('may warn of system indices that the page did not ask for', async () => {
    const { url } = await warned(
      'this request accesses system indices: [.geoip_databases], but in a future major version, and so on',
    );
    const page = request('GET /_alias') + request('GET /.geoip_databases/_alias?ignore_unavailable');
    expect(statuses(await runPage(page, { target: url }))).to.deep.equal(['passed', 'failed']);
  });

  it("is not refused for what OpenSearch's plugins make, and keeps it under --allow-wipe too", async () => {
    const settings = {
      persistent: { 'plugins.index_state_management.template_migration.control': '-1' },
      transient: {},
    };
    const mock = await mockServer(
      ({ path }, reply) => path.startsWith('/_cluster/settings') && sendJson(reply, 200, settings),
      {
        engine: { dialect: 'opensearch-2' },
      },
    );
    mock.send('PUT', '/_index_template/query_insights_top_queries_template', { index_patterns: ['top_queries-*'] });
    mock.send('PUT', '/top_queries-2026.01.01-12345');
    for (const allowWipe of [false, true])
      expect(statuses(await runPage(request('GET /'), { target: mock.url, allowWipe }))).to.deep.equal(['passed']);
    expect(mock.heard.filter(({ method }) => method !== 'GET')).to.deep.equal([]);
  });

  for (const collection of COLLECTIONS) {
    it(`loses a page's entry of ${collection}, and keeps its own`, async () => {
      const { held, answer } = addOns(new Map([[`${collection}/theirs`, 'kept']]));
      const { url } = await mockServer(answer);
      const page = [
        `PUT ${collection}/mine\n{"password":"from-the-page"}\nPOST ${collection}/mine/_enable`,
        `PUT ${collection}/theirs\n{}`,
        `POST ${collection}/theirs/_password\n{}`,
        `DELETE ${collection}/theirs`,
      ];
      const scenarios = await runPage(page.map((text) => request(text)).join(''), { target: url, allowWipe: true });
      expect([statuses(scenarios), [...held.values()]]).to.deep.equal([
        ['passed', 'skipped', 'skipped', 'skipped'],
        ['kept'],
      ]);
    });
  }

  it('lists a user that it will not delete, goes on, and blames no later page for it', async () => {
    const { answer } = addOns();
    const { url } = await mockServer((heard, reply) =>
      heard.method === 'DELETE' ? sendJson(reply, 403, {}) : answer(heard, reply),
    );
    const page =
      request('PUT /_security/user/root\n{}') +
      request('GET /_security/user/root', 'TEST[catch:missing]') +
      request('GET /');
    const { scenarios, leftovers } = await workspace({ 'page.adoc': page }).run({ target: url });
    expect(statuses(scenarios)).to.deep.equal(['passed', 'errored', 'passed']);
    expect(leftovers).to.deep.equal([
      { url, thing: 'user "root"', isOwn: true, reason: 'DELETE /_security/user/root gave 403 {}' },
    ]);
  });

  it('has lifecycle management started again, its API key revoked, and its licence left alone', async () => {
    let mode = 'RUNNING';
    const { url, heard } = await mockServer(({ path }, reply) => {
      mode = { '/_ilm/stop': 'STOPPED', '/_ilm/start': 'RUNNING' }[path] ?? mode;
      return /^\/_(ilm|license|security)/.test(path) && sendJson(reply, 200, { operation_mode: mode, id: 'key-1' });
    });
    const page =
      request('POST /_ilm/stop') + request('DELETE /_license') + request('POST /_security/api_key\n{"name":"k"}');
    expect([statuses(await runPage(page, { target: url })), mode]).to.deep.equal([
      ['passed', 'skipped', 'passed'],
      'RUNNING',
    ]);
    expect(heard.filter(({ method }) => method === 'DELETE').map(({ body }) => body)).to.deep.equal([
      '{"ids":["key-1"]}',
    ]);
  });

  it('names a change that docproof cannot take back', async () => {
    const { url } = await mockServer(
      ({ method, path }, reply) =>
        path === '/_vendor/_tune' && sendJson(reply, method === 'POST' ? 200 : 405, { acknowledged: true }),
    );
    const { leftovers } = await workspace({ 'page.adoc': request('POST /_vendor/_tune') }).run({ target: url });
    expect(leftovers?.map(({ thing }) => thing)).to.deep.equal(['effect of "POST /_vendor/_tune"']);
  });

  it('is refused to a second run that does not wait', async () => {
    let second: Promise<{ status: number; stderr: string }> | undefined;
    const { url } = await mockServer(async ({ path }) => {
      if (path === '/_nodes')
        await (second = workspace({ 'page.adoc': request('GET /') }).cli([
          'run',
          '--target',
          url,
          '--wait',
          '0',
          '--allow-wipe',
        ]));
    });
    expect(statuses(await runPage(request('PUT /a\nGET /_nodes\nGET /a'), { target: url }))).to.deep.equal(['passed']);
    expect((await second)?.status).to.equal(2);
    expect((await second)?.stderr).to.include('is in use by another docproof run');
  });
});
