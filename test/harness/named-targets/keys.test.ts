import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { mockServer, sendJson } from '../mock-server.js';
import { request, sourcePage, statuses } from '../workspace.js';
import { partialEngine } from './partial-engine.js';
import { projectFor, requestLines } from './target-config.js';

const RESET = 'reset: { request: POST /test/reset }';
const STORE = request('PUT /mills/_doc/a?op_type=create\n{}');
const MINE = ['run', '--target', 'mine'];

describe('reset', () => {
  it('sends the configured request before the first scenario and after each, and deletes nothing itself', async () => {
    const { url, heard } = await partialEngine();
    const { scenarios } = await projectFor(url, [RESET], { 'page.adoc': STORE + STORE }).runOnMine();
    expect(statuses(scenarios)).to.eql(['passed', 'passed']);
    const [reset, store] = ['POST /test/reset', 'PUT /mills/_doc/a?op_type=create'];
    expect(requestLines(heard.filter(({ method }) => method !== 'GET'))).to.eql([reset, store, reset, store, reset]);
  });

  it("runs a command with no shell, in the config's folder, and tells it the URL", async () => {
    const { url } = await partialEngine();
    const script = `
      require('node:fs').appendFileSync('calls.txt', process.argv[2] + '\\n');
      fetch(process.env.DOCPROOF_TARGET_URL + '/test/reset', { method: 'POST' });`;
    const command = JSON.stringify([process.execPath, 'reset.cjs', '$HOME; a b']);
    const project = projectFor(url, [`reset: { command: ${command} }`], {
      'page.adoc': STORE + STORE,
      'reset.cjs': script,
    });
    expect(statuses((await project.runOnMine()).scenarios)).to.eql(['passed', 'passed']);
    expect(project.read('calls.txt')).to.equal('$HOME; a b\n'.repeat(3));
  });

  for (const [reset, words] of [
    ['{ request: POST /test/other }', 'POST /test/other answered 501'],
    [`{ command: [${process.execPath}, -e, "console.error('no disk'); process.exit(4)"] }`, 'status 4: no disk'],
    ['{ command: [./absent.sh] }', './absent.sh could not be started'],
    [`{ command: [${process.execPath}, -e, "setInterval(() => {}, 99)"] }`, 'did not end within 3 s'],
  ]) {
    it(`ends the run without blaming a page when it says: ${words}`, async () => {
      const { url, heard } = await partialEngine();
      const { status, stdout } = await projectFor(url, [`reset: ${reset}`], { 'page.adoc': STORE }).cli([
        ...MINE,
        '--timeout',
        '3',
      ]);
      expect(stdout).to.include(words).and.not.include('FAILED');
      expect(status).to.equal(3);
      expect(heard.map(({ method }) => method)).to.not.include('PUT');
    });
  }

  it('blames no page for what a reset that does nothing has left', async () => {
    const { url } = await mockServer(({ path }, answer) => path === '/test/reset' && sendJson(answer, 200, {}));
    const { scenarios } = await projectFor(url, [RESET], { 'page.adoc': STORE + STORE }).runOnMine();
    expect(statuses(scenarios)).to.eql(['passed', 'errored']);
    expect(scenarios[1].reason).to.include('the reset leaves indices (mills)');
  });

  it('is not run on a server that holds data, without --allow-wipe', async () => {
    const { url, send } = await mockServer();
    send('PUT', '/ledger');
    const script = "require('node:fs').writeFileSync('ran', '')";
    const project = projectFor(url, [`reset: { command: ${JSON.stringify([process.execPath, '-e', script])} }`], {
      'page.adoc': STORE,
    });
    const { status, stderr } = await project.cli(MINE);
    expect([status, existsSync(join(project.cwd, 'ran'))]).to.eql([2, false]);
    expect(stderr).to.include('indices (ledger)');
    expect([(await project.cli([...MINE, '--allow-wipe'])).status, existsSync(join(project.cwd, 'ran'))]).to.eql([
      0,
      true,
    ]);
  });

  it('"none" removes nothing, reads what the server holds, and lets no page change that', async () => {
    const { url, send } = await mockServer();
    send('PUT', '/ledger/_doc/1', { sum: 5 });
    const page = sourcePage('{"n": 1}', '{"n": 1}') + request('GET /ledger/_doc/1') + request('DELETE /ledger');
    const { scenarios } = await projectFor(url, ['reset: none'], { 'page.adoc': page }).runOnMine();
    expect(statuses(scenarios)).to.eql(['passed', 'passed', 'skipped']);
    expect(send('GET', '/_alias')).to.have.keys('ledger', 'shelf');
  });
});

describe("a server's 501", () => {
  const PAGE =
    STORE + request('GET /_cat/health') + request('HEAD /mills') + request('GET /_tasks', 'TEST[catch:request]');

  it('is unsupported, and fails the run until a baseline lists it', async () => {
    const { url } = await partialEngine();
    const project = projectFor(url, [RESET], { 'page.adoc': PAGE });
    const { scenarios } = await project.runOnMine();
    expect(statuses(scenarios)).to.eql(['passed', 'unsupported', 'unsupported', 'unsupported']);
    expect(scenarios[1].reason).to.include('501 to GET [/_cat/health]: not yet');
    const plain = await project.cli([...MINE, '--report', 'junit=junit.xml']);
    expect(plain.status).to.equal(1);
    expect(project.read('junit.xml')).to.include('failures="3"');

    const gated = [...MINE, '--baseline', 'known.yaml'];
    await project.cli([...gated, '--update-baseline']);
    expect((await project.cli(gated)).status).to.equal(0);
    project.write('more.adoc', request('GET /_nodes'));
    expect((await project.cli(gated)).status).to.equal(1);
  });

  it('fails a comparison too, and passes where the page expects it', async () => {
    const { url } = await partialEngine();
    const project = projectFor(url, [RESET], {
      'a.adoc': request('GET /_cat/health'),
      'b.adoc': request('GET /_tasks', 'TEST[catch:501]'),
    });
    const { status, stdout } = await project.cli(['compare', 'a.adoc', '--target', 'engine', '--target', 'mine']);
    expect([status, stdout.includes('1 unsupported')]).to.eql([1, true]);
    expect((await project.cli([...MINE, 'b.adoc'])).status).to.equal(0);
  });
});

describe('actsAs', () => {
  const TESTS = 'old:\n  - skip: { version: "7.10.0 - ", reason: too new }\n  - do: { raw: { path: / } }\n';
  const runAs = async (...keys: string[]) =>
    projectFor((await mockServer()).url, keys, { 't.yml': TESTS }).runOnMine({ paths: ['t.yml'] });

  it('decides the conditions on versions, whatever the server reports', async () => {
    expect(statuses((await runAs()).scenarios)).to.eql(['passed']);
    const { scenarios, target } = await runAs('actsAs: 7.10');
    expect(statuses(scenarios)).to.eql(['skipped']);
    expect(target).to.include({
      version: '7.10.0',
      product: 'elasticsearch',
      actsAs: '7.10',
      reportedVersion: '7.3.0',
    });
  });

  for (const release of ['opensearch-2.19', '2.19.0']) {
    it(`takes ${release} for OpenSearch`, async () => {
      expect((await runAs(`actsAs: ${release}`)).target).to.include({ version: '2.19.0', product: 'opensearch' });
    });
  }
});

describe('a wrong key of a target', () => {
  for (const [keys, message] of [
    [['profile: htp'], ':4: targets.mine.profile: unknown profile. Did you mean "http"?'],
    [['tolerate: { extrakeys: true }'], ':4: targets.mine.tolerate.extrakeys: unknown key. Did you mean "extraKeys"?'],
    [['tolerate: { warnings: ["(" ] }'], ':4: targets.mine.tolerate.warnings.0: expected a regular expression'],
    [['tolerate: { paths: ["**"] }'], 'expected a path that names a key'],
    [
      ['profile: http', 'tolerate: { scores: order }'],
      ':5: targets.mine.tolerate.scores: a plain HTTP API has no scores',
    ],
    [['actsAs: latest'], ':4: targets.mine.actsAs: expected a release'],
    [['reset: always'], ':4: targets.mine.reset: expected none, {'],
    [['reset: { request: /reset }'], 'targets.mine.reset.request: expected a method and a path'],
    [['reset: { command: ./reset.sh --all }'], 'no shell splits it'],
    [['reset: { comand: [a] }'], 'Did you mean "command"?'],
    [['aws: { region: eu-north-1, secretAccessKey: abc }'], 'targets.mine.aws.secretAccessKey: unknown key'],
    [['aws: { region: eu-north-1 }'], 'needs the environment variable AWS_ACCESS_KEY_ID'],
  ] as [string[], string][]) {
    it(`is refused before anything is sent: ${keys.join(', ')}`, async () => {
      const { url, heard } = await mockServer();
      const { status, stderr } = await projectFor(url, keys, { 'page.adoc': STORE }).cli(MINE);
      expect(stderr).to.include(message);
      expect([status, heard]).to.eql([2, []]);
    });
  }
});
