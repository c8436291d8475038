import { expect } from 'chai';
import { type Heard, mockServer, sendJson } from './mock-server.js';
import { request, response, statuses, workspace } from './workspace.js';

const EIGHT = { engine: { dialect: '8' } } as const;

async function verify(...flags: string[]) {
  const project = workspace();
  const { status, stdout, stderr } = await project.cli(['verify', '--report', 'json=out.json', ...flags]);
  const result = status === 2 ? undefined : JSON.parse(project.read('out.json'));
  const features = result?.scorecard.areas.flatMap(({ features }: any) => features) ?? [];
  const feature = (name: string) => features.find((own: any) => own.name === name);
  return { status, stdout, stderr, result, feature, project };
}

/** An engine that has never heard of one key. */
const lacking = (key: string) =>
  mockServer(
    ({ body }, reply) =>
      body.includes(`"${key}":`) &&
      sendJson(reply, 400, { error: { type: 'parsing_exception', reason: `unknown [${key}]` } }),
    EIGHT,
  );

describe('verify', () => {
  it('needs no config, and takes the release from the target', async () => {
    const { url } = await mockServer(undefined, { engine: { dialect: 'opensearch-3' } });
    const { status, result, feature, stdout } = await verify('--target', url, '--only', 'queries/term');
    expect([status, result.suite.release, feature('queries/term').state, feature('queries/bool').state]).to.deep.equal([
      0,
      'opensearch-3',
      'works',
      'not tested',
    ]);
    expect(stdout).to.include('100.0% verified as opensearch-3');
  });

  it('says what to pass for a release or a feature that it does not know', async () => {
    const { url } = await mockServer(({ path }, reply) => path === '/' && sendJson(reply, 200, { name: 'mine' }));
    const answers = [
      await verify('--target', url),
      await verify('--as', 'elasticsearch8'),
      await verify('--only', 'querys'),
    ];
    expect(answers.map(({ status }) => status)).to.deep.equal([2, 2, 2]);
    expect(answers.map(({ stderr }) => stderr).join()).to.match(/Pass --as[^]*"elasticsearch-8"[^]*"queries"/);
  });

  it('notices an engine that throws queries away, and gives requests that show it', async () => {
    const dropQuery = (heard: Heard) => {
      if (/_search/.test(heard.path))
        heard.body = JSON.stringify({ ...JSON.parse(heard.body || '{}'), query: undefined });
    };
    const { url } = await mockServer(dropQuery, EIGHT);
    const reports = ['markdown=card.md', 'html=card.html', 'badge=badge.svg'].flatMap((report) => ['--report', report]);
    const { status, feature, result, project, stdout } = await verify(
      '--target',
      url,
      '--only',
      'queries/term',
      ...reports,
    );
    expect([status, feature('queries/term').state]).to.deep.equal([1, 'differs']);
    expect(result.workList[0].example.curl.at(-1)).to.match(/^curl .*_search/);
    for (const text of [stdout, project.read('card.md')])
      expect(text)
        .to.match(/queries\/term\W+differs/)
        .and.include('curl');
    expect(project.read('card.html')).to.include('Scorecard: 0.0% verified as elasticsearch-8');
    expect(project.read('badge.svg')).to.include('<title>elasticsearch-8 (in part): 0% verified</title>');
  });

  it('calls a refused feature missing, and what needs it blocked, also where that feature is not asked for', async () => {
    const { url } = await lacking('match');
    expect((await verify('--target', url, '--only', 'queries/match')).feature('queries/match').state).to.equal(
      'missing',
    );
    const { status, result, feature } = await verify('--target', url, '--only', 'queries/bool');
    expect([status, feature('queries/bool').blockedBy, statuses(result.scenarios).includes('failed')]).to.deep.equal([
      1,
      ['queries/match'],
      false,
    ]);
  });

  it('blames no feature for a setup that the target refuses', async () => {
    const { url } = await mockServer(({ path }, reply) => path.includes('_bulk') && sendJson(reply, 405, {}), EIGHT);
    const { status, feature } = await verify('--target', url, '--only', 'queries/term');
    expect([status, feature('queries/term').state, feature('queries/term').blockedBy.length]).to.deep.equal([
      1,
      'not tested',
      1,
    ]);
  });

  it("excuses a module that a real node does not list, but not an imitation's empty list", async () => {
    const listing = (modules: object[]) =>
      mockServer(
        ({ path }, reply) => path === '/_nodes/plugins' && sendJson(reply, 200, { nodes: { n: { modules } } }),
        EIGHT,
      );
    const lacked = async (modules: object[]) => {
      const { result } = await verify(
        '--target',
        (await listing(modules)).url,
        '--only',
        'scripting',
        '--shard',
        '1/10',
      );
      return result.scenarios.some(({ lacksModule }: any) => lacksModule === 'lang-painless');
    };
    const netty = { name: 'transport-netty4' };
    expect([await lacked([netty]), await lacked([netty, { name: 'lang-painless' }]), await lacked([])]).to.deep.equal([
      true,
      false,
      false,
    ]);
  });

  it('gates on a baseline, and merges shards into one scorecard', async () => {
    const { url } = await lacking('match');
    const project = workspace();
    const run = async (...flags: string[]) =>
      (await project.cli(['verify', '--target', url, '--only', 'queries/bool', ...flags])).status;
    await run('--baseline', 'known.yaml', '--update-baseline', '--report', 'json=whole.json');
    const shards = [
      await run('--baseline', 'known.yaml', '--shard', '1/2', '--report', 'json=1.json'),
      await run('--baseline', 'known.yaml', '--shard', '2/2', '--report', 'json=2.json'),
    ];
    await project.cli(['report', '1.json', '2.json', '--report', 'json=merged.json']);
    const [whole, merged] = ['whole.json', 'merged.json'].map((name) => JSON.parse(project.read(name)).scorecard);
    expect([shards, merged]).to.deep.equal([[0, 0], whole]);
  });
});

describe('--bail', () => {
  const wrong = (name: string) => request(`GET /${name}`);

  it('stops at the first failure with status 1, and at the first new one under a baseline', async () => {
    const project = workspace({ 'page.adoc': wrong('a') + request('GET /') + request('GET /_nodes') });
    await project.run({ baseline: 'known.yaml', updateBaseline: true });
    project.write('page.adoc', wrong('a') + request('GET /') + response('{}') + request('GET /_nodes'));
    const outcomes = async (...flags: string[]) => {
      const { status, stdout } = await project.cli(['run', '--bail', '--report', 'json', ...flags]);
      return [status, ...statuses(JSON.parse(stdout).scenarios)];
    };
    expect(await outcomes()).to.deep.equal([1, 'failed', 'skipped', 'skipped']);
    expect(await outcomes('--baseline', 'known.yaml')).to.deep.equal([1, 'failed', 'failed', 'skipped']);
  });
});

describe('a run with apiSpec', () => {
  it('names the APIs that nothing exercised', async () => {
    const api = (name: string, path: string) => [
      `api/${name}.json`,
      JSON.stringify({ [name]: { url: { paths: [{ path, methods: ['GET'] }] } } }),
    ];
    const apis = [
      api('info', '/'),
      api('indices.get', '/{index}'),
      api('cluster.health', '/_cluster/health'),
      api('count', '/_count'),
      api('search', '/_search'),
    ];
    const project = workspace({
      ...Object.fromEntries(apis),
      'docproof.yaml': 'apiSpec: api\npages: ["*.adoc", "*.yml"]',
      'page.adoc': request('GET /_cluster/health') + request('GET /_search', 'TEST[skip:later]'),
      'test.yml': '"counts":\n  - do:\n      count: {}\n',
    });
    expect((await project.run()).unexercisedApis).to.deep.equal(['indices.get', 'info', 'search']);
  });
});
