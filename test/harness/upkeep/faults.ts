import { expect } from 'chai';
import { type Heard, sendJson } from '../mock-server.js';
import { request, response, workspace } from '../workspace.js';
import { type SharedServer, sharedServer } from './shared-server.js';

const PIPELINE = '{"processors":[]}';
const repository = (location: string) => JSON.stringify({ type: 'fs', settings: { location } });
const isWrite = ({ method }: Heard) => method !== 'GET' && method !== 'HEAD';

/** What docproof may and may not do to a server. It holds for the bundled engine behind HTTP, and for each real server. */
export function describeUpkeep(upstream: () => Promise<string> | string) {
  describe('a server that others use too', () => {
    let server: SharedServer;
    let before: unknown;
    let undo: string[];
    const make = async (line: string, body?: unknown) => {
      await server.ok(`PUT ${line}`, body);
      undo.unshift(line.split('?')[0]);
    };
    const source = async (index: string) => (await server.ok(`GET /${index}/_doc/1`))._source;
    const indexWithDocument = async (index: string, body?: object) => {
      await make(`/${index}`, body);
      await server.ok(`PUT /${index}/_doc/1?refresh`, { owner: 'them' });
    };
    /** Skips the test on a release that refuses the request. */
    const needs = async (test: Mocha.Context, line: string, body?: unknown) => {
      if ((await server.send(`PUT ${line}`, body)).status >= 400) test.skip();
      undo.unshift(line);
    };

    beforeEach(async () => {
      server = sharedServer(await upstream());
      before = await server.holdings();
      undo = [];
    });

    afterEach('the server is as it was', async () => {
      for (const path of undo) await server.send(`DELETE ${path}`);
      expect(await server.holdings()).to.deep.equal(before);
    });

    it('is refused for a hidden index, which --allow-wipe deletes', async function () {
      await needs(this, '/quiet', { settings: { 'index.hidden': true } });
      const page = request('PUT /quiet/_doc/1\n{}');
      const { status, stderr, heard } = await server.run(page);
      expect([status, heard.filter(isWrite)]).to.deep.equal([2, []]);
      expect(stderr).to.include('already holds indices (quiet)');
      expect((await server.run(page, undefined, '--allow-wipe')).statuses).to.deep.equal(['passed']);
      expect((await server.send('HEAD /quiet')).status).to.equal(404);
    });

    it('is refused for an alias of a dotted index, and --allow-wipe takes the alias alone', async () => {
      await indexWithDocument('.theirs', { aliases: { books: {} } });
      const page = request('PUT /books/_doc/1\n{"owner":"page"}');
      expect((await server.run(page)).stderr).to.include('already holds aliases (books)');
      expect((await server.run(page, undefined, '--allow-wipe')).statuses).to.deep.equal(['passed']);
      expect(await source('.theirs')).to.deep.equal({ owner: 'them' });
    });

    const changes = [
      'PUT /.theirs/_doc/1\n{}',
      'PUT /.their-alias/_doc/1\n{}',
      'POST /.theirs/_update/1\n{"doc":{"a":1}}',
      'POST /_bulk\n{"delete":{"_index":"mine","_id":"1"}}\n{"index":{"_index":".theirs","_id":"1"}}\n{}',
      'POST /.the*/_delete_by_query\n{"query":{"match_all":{}}}',
      'POST /_reindex\n{"source":{"index":"mine"},"dest":{"index":".theirs"}}',
      'PUT /_ingest/pipeline/p\n{"processors":[{"set":{"field":"_index","value":".theirs"}}]}\nPUT /mine/_doc/1?pipeline=p\n{}',
      'POST /_aliases\n{"actions":[{"remove_index":{"index":".theirs"}}]}',
      'PUT /mine\n{"aliases":{".their-alias":{}}}',
      'PUT /_settings\n{"index.blocks.write":true}',
      'DELETE /%2Etheirs',
      'DELETE /.*',
      'DELETE /_template/*',
      'PUT /_template/.theirs\n{"index_patterns":["x"]}',
    ];
    it('keeps what was there from every scenario that would change it', async () => {
      await indexWithDocument('.theirs', { aliases: { '.their-alias': {} } });
      await make('/_template/.theirs', { index_patterns: ['theirs-*'] });
      const held = await server.holdings();
      const hasIngest =
        (
          await server.send('POST /_ingest/pipeline/_simulate', {
            pipeline: { processors: [{ set: { field: 'a', value: 1 } }] },
            docs: [{ _source: {} }],
          })
        ).status === 200;
      const pages = changes.filter((text) => hasIngest || !text.includes('_ingest'));
      const { scenarios, status } = await server.run(pages.map((text) => request(text)).join(''));
      for (const [at, { reason }] of scenarios.entries())
        expect(reason, pages[at]).to.include('which this scenario did not make');
      expect([status, scenarios.length, await source('.theirs'), await server.holdings()]).to.deep.equal([
        0,
        pages.length,
        { owner: 'them' },
        held,
      ]);
    });

    for (const refusal of [401, 403, 429, 500, 503]) {
      it(`is refused when its list of repositories answers ${refusal}`, async () => {
        const { status, stderr, heard } = await server.run(
          request('PUT /a'),
          ({ path }, reply) => path === '/_snapshot' && sendJson(reply, refusal, {}),
        );
        expect([status, heard.filter(isWrite)]).to.deep.equal([2, []]);
        expect(stderr).to.include(`GET /_snapshot gave ${refusal}`);
      });
    }

    it('is not refused for an API that it lacks, and loses nothing that such an API hides', async () => {
      await make('/_snapshot/theirs', repository('unlisted'));
      const page = request(`PUT /_snapshot/mine\n${repository('mine')}`) + request('DELETE /_snapshot/theirs');
      const { statuses } = await server.run(
        page,
        ({ path }, reply) => path === '/_snapshot' && sendJson(reply, 405, {}),
      );
      expect([statuses, Object.keys(await server.ok('GET /_snapshot'))]).to.deep.equal([
        ['passed', 'skipped'],
        ['theirs'],
      ]);
    });

    it('keeps the snapshots that a page finds at a location, and removes those that it takes', async () => {
      await server.ok('PUT /_snapshot/earlier', repository('used'));
      await server.ok('PUT /_snapshot/earlier/theirs?wait_for_completion=true', { include_global_state: false });
      await server.ok('DELETE /_snapshot/earlier');
      const register = `PUT /_snapshot/backup\n${repository('used')}\n`;
      const take = `${register}PUT /_snapshot/backup/mine?wait_for_completion=true\n`;
      const { statuses } = await server.run(
        [take, `${take}DELETE /_snapshot/backup`, take, `${register}DELETE /_snapshot/backup/theirs`]
          .map((text) => request(text.trim()))
          .join(''),
      );
      await make('/_snapshot/later', repository('used'));
      undo.unshift('/_snapshot/later/theirs');
      const { snapshots } = await server.ok('GET /_snapshot/later/_all');
      expect([statuses, snapshots.map(({ snapshot }: any) => snapshot)]).to.deep.equal([
        ['passed', 'passed', 'passed', 'skipped'],
        ['theirs'],
      ]);
    });

    it('removes what a restore, a rollover, date math and a failed write make', async () => {
      const page = [
        `PUT /a\nPUT /_snapshot/r\n${repository('restored')}\nPUT /_snapshot/r/s?wait_for_completion=true\nPOST /_snapshot/r/s/_restore?wait_for_completion=true\n{"indices":"a","rename_pattern":"(.+)","rename_replacement":"copy-$1"}`,
        'PUT /log-000001\n{"aliases":{"log":{}}}\nPOST /log/_rollover',
        'PUT /%3Cday-%7Bnow%2Fd%7D%3E/_doc/1?filter_path=result\n{}',
      ].map((text) => request(text));
      const { statuses, leftovers } = await server.run(
        page.join('') + request('POST /b/_update/1\n{"doc":{}}', 'TEST[catch:missing]'),
      );
      expect([statuses, leftovers]).to.deep.equal([['passed', 'passed', 'passed', 'passed'], undefined]);
    });

    it("lets no restored copy join an alias that is not the scenario's", async () => {
      await indexWithDocument('.kept', { aliases: { '.door': {} } });
      await make('/_snapshot/.vault', JSON.parse(repository('vault')));
      await make('/_snapshot/.vault/theirs?wait_for_completion=true', { indices: '.kept' });
      const own = (indices: string) =>
        `PUT /a\nPUT /_snapshot/r\n${repository('copies')}\nPUT /_snapshot/r/s?wait_for_completion=true\n{"indices":"${indices}"}\n`;
      const restore = (snapshot: string, indices: string, more = {}) =>
        `POST /_snapshot/${snapshot}/_restore?wait_for_completion=true\n${JSON.stringify({ indices, rename_pattern: '.+', rename_replacement: 'copy', ...more })}`;
      const page = [
        restore('.vault/theirs', '.kept'),
        own('.kept') + restore('r/s', '.kept'),
        restore('.vault/theirs', '.kept', { include_aliases: false }),
        own('a') + restore('r/s', 'a'),
      ].map((text) => request(text));
      const { statuses } = await server.run(page.join(''));
      expect(statuses).to.deep.equal(['skipped', 'skipped', 'passed', 'passed']);
    });

    it("leaves another client's index alone, names it, and blames no page for it", async () => {
      const page =
        request('PUT /mine\nGET /_cluster/health') +
        request('PUT /mine/_doc/1?refresh\n{}\nGET /_count?filter_path=count') +
        response('{"count": 1}') +
        request('PUT /theirs') +
        request('PUT /mine/_doc/1?refresh\n{}\nGET /mine/_count?filter_path=count') +
        response('{"count": 7}');
      let hasBegun = false;
      const { statuses, scenarios, leftovers, stdout } = await server.run(page, async ({ method, path }) => {
        if (hasBegun && path === '/_cluster/health') await indexWithDocument('theirs');
        hasBegun ||= method === 'PUT';
      });
      expect([statuses, await source('theirs')]).to.deep.equal([
        ['passed', 'errored', 'skipped', 'failed'],
        { owner: 'them' },
      ]);
      expect(scenarios[1].reason).to.include('the target holds the index "theirs"');
      expect(leftovers.map(({ thing, isOwn }: any) => [thing, isOwn])).to.deep.equal([['index "theirs"', false]]);
      expect(stdout).to.include('index "theirs"');
    });

    it('does not take an index that another client makes under a name that the page gave up', async () => {
      await server.run(
        request('PUT /a\nDELETE /a\nGET /_nodes'),
        async ({ path }) => void (path === '/_nodes' && (await indexWithDocument('a'))),
      );
      expect(await source('a')).to.deep.equal({ owner: 'them' });
    });

    it('blames no page when another client deletes its index', async () => {
      const { scenarios } = await server.run(
        request('PUT /a\nGET /a/_count'),
        async ({ path }) => void (path === '/a/_count' && (await server.ok('DELETE /a'))),
      );
      expect(scenarios[0]).to.include({ status: 'errored', transport: true });
      expect(scenarios[0].reason).to.include('another client deleted');
    });

    it('lets two runs take turns', async () => {
      const page = (
        request('PUT /a/_doc/1?refresh\n{}\nGET /_count?filter_path=count') + response('{"count": 1}')
      ).repeat(3);
      const start = () => workspace({ 'page.adoc': page }).cli(['run', '--target', server.url, '--wait', '100']);
      expect((await Promise.all([start(), start()])).map(({ status }) => status)).to.deep.equal([0, 0]);
    });

    it('removes a hidden index that a page makes', async function () {
      await needs(this, '/_template/.hiding', { index_patterns: ['quiet*'], settings: { 'index.hidden': true } });
      const { statuses } = await server.run(
        request('PUT /quiet/_doc/1\n{}') + request('GET /quiet', 'TEST[catch:missing]'),
      );
      expect(statuses).to.deep.equal(['passed', 'passed']);
    });

    it("removes the data stream that a write makes, under the page's template or a managed one", async function () {
      await needs(this, '/_index_template/managed', {
        index_patterns: ['events-*'],
        data_stream: {},
        _meta: { managed: true },
      });
      const write = (name: string) => `POST /${name}/_doc\n{"@timestamp":"2020-01-01"}`;
      const page =
        request(`${write('events-a')}\nPOST /events-a/_rollover`) +
        request(`PUT /_index_template/own\n{"index_patterns":["own-*"],"data_stream":{}}\n${write('own-a')}`) +
        request('GET /_data_stream') +
        response('{"data_streams": []}');
      const { statuses, status } = await server.run(page);
      expect([statuses, status]).to.deep.equal([['passed', 'passed', 'passed'], 0]);
    });

    for (const refusal of [400, 403, 405, 410, 501]) {
      it(`deletes nothing after a write that it refuses with ${refusal}, and the run goes on`, async () => {
        const page =
          request(`PUT /_ingest/pipeline/x\n${PIPELINE}`) + request('DELETE /_data_stream/x') + request('GET /');
        const { statuses, heard, incomplete } = await server.run(
          page,
          (own, reply) => isWrite(own) && sendJson(reply, refusal, {}),
        );
        expect([statuses[2], incomplete, heard.filter(isWrite).length]).to.deep.equal(['passed', undefined, 2]);
      });
    }

    for (const answer of [200, 404]) {
      it(`takes the blame when a DELETE answers ${answer} and the index stays`, async () => {
        undo.push('/a');
        const { status, statuses, leftovers, stdout } = await server.run(
          request('PUT /a').repeat(2),
          ({ method }, reply) => method === 'DELETE' && sendJson(reply, answer, {}),
        );
        expect([status, statuses]).to.deep.equal([3, ['passed', 'errored']]);
        expect(leftovers.map(({ thing, isOwn }: any) => [thing, isOwn])).to.deep.equal([['index "a"', true]]);
        expect(stdout).to.match(/Left behind on \S+ index "a"/);
      });
    }

    it('lifts a read-only block in either scope, and in both', async () => {
      const block = (scope: string) => `PUT /_cluster/settings\n{"${scope}":{"cluster.blocks.read_only":true}}`;
      const page = [
        block('persistent'),
        `PUT /a\n${block('transient')}`,
        'PUT /_cluster/settings\n{"transient":{"cluster.blocks.read_only":true},"persistent":{"cluster.blocks.read_only":true}}',
        'PUT /a',
      ];
      const { statuses } = await server.run(page.map((text) => request(text)).join(''));
      expect(statuses).to.deep.equal(['passed', 'passed', 'passed', 'passed']);
    });

    it("puts back a setting that a page changes or clears, and leaves another client's", async () => {
      const theirs = { 'cluster.routing.allocation.enable': 'primaries', 'cluster.routing.rebalance.enable': 'none' };
      const page =
        request('GET /_nodes\nPUT /_cluster/settings\n{"persistent":{"cluster":{"routing.allocation.enable":"all"}}}') +
        request(
          'PUT /_cluster/settings\n{"persistent":{"cluster.routing.*":null},"transient":{"cluster.routing.rebalance.enable":"all"}}',
        );
      await server.run(
        page,
        async ({ path }) =>
          void (path === '/_nodes' && (await server.ok('PUT /_cluster/settings', { persistent: theirs }))),
      );
      const after = await server.ok('GET /_cluster/settings?flat_settings=true');
      await server.ok('PUT /_cluster/settings', { persistent: { 'cluster.routing.*': null } });
      expect(after).to.deep.equal({ persistent: theirs, transient: {} });
    });

    it('removes a search pipeline', async function () {
      await needs(this, '/_search/pipeline/.theirs', { request_processors: [] });
      const page =
        request('PUT /_search/pipeline/p\n{"request_processors":[]}') +
        request('GET /_search/pipeline/p', 'TEST[catch:missing]');
      expect((await server.run(page)).statuses).to.deep.equal(['passed', 'passed']);
    });

    it("closes the page's scroll, and not another client's", async () => {
      await indexWithDocument('.theirs');
      const { _scroll_id: theirs } = await server.ok('GET /.theirs/_search?scroll=1m');
      const { heard } = await server.run(request('PUT /a/_doc/1?refresh\n{}\nGET /a/_search?scroll=1m'));
      const [own] = JSON.parse(heard.find(({ path }: Heard) => path === '/_search/scroll').body).scroll_id;
      const next = async (id: string) => (await server.send('POST /_search/scroll', { scroll_id: id })).status;
      expect([await next(theirs), await next(own)]).to.deep.equal([200, 404]);
    });
  });
}
