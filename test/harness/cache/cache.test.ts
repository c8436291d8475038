import { readFileSync, readdirSync, rmSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { cacheFolder } from '../../../harness/cache/cache-folder.js';
import { createEngine, serveEngine } from '../../../harness/index.js';
import { request, response, sourcePage, statuses, workspace } from '../workspace.js';
import { cachedWorkspace, comparable } from './cached-workspace.js';

const RIGHT = sourcePage('{ "n": 1 }', '{ "n": 1 }');
const WRONG = sourcePage('{ "n": 1 }', '{ "n": 2 }');
const WITH_FIXTURE = {
  'docproof.yaml': 'setups: setups\n',
  'setups/shelf.console': 'PUT /shelf/_doc/1\n{ "n": 1 }\n',
  'page.adoc': request('GET /shelf/_source/1', 'TEST[setup:shelf]') + response('{ "n": 1 }'),
};

describe('the cache', () => {
  it('runs only the page that changed, says how much it reused, and leaves nothing in the project', async () => {
    const { cli, env, write, cwd } = cachedWorkspace({ 'a.adoc': RIGHT, 'b.adoc': RIGHT, 'c.adoc': RIGHT });
    expect((await cli(['run'], env)).stdout).not.to.include('reused');
    write('b.adoc', WRONG);
    const again = await cli(['run'], env);
    expect(again.stdout).to.include('2 outcomes reused from the cache').and.include('1 failed');
    expect(again.status).to.equal(1);
    expect((await cli(['run', '--no-cache'], env)).stdout).not.to.include('reused');
    expect(readdirSync(cwd)).to.have.members(['a.adoc', 'b.adoc', 'c.adoc']);
  });

  it('serves verify', async () => {
    const { cli, env } = cachedWorkspace({});
    const verify = async () =>
      JSON.parse((await cli(['verify', '--only', 'queries/term', '--report', 'json'], env)).stdout);
    const [first, second] = [await verify(), await verify()];
    expect(second.reused).to.be.above(0);
    expect(comparable(second)).to.deep.equal(comparable(first));
  });

  it('is not written with --no-cache, by the library unless asked, or for a server', async () => {
    const project = cachedWorkspace({ 'a.adoc': RIGHT });
    await project.cli(['run', '--no-cache'], project.env);
    await project.run({ env: project.env });
    const server = await serveEngine(createEngine(), { port: 0 });
    const result = await project.cached({ target: server.url }).finally(() => server.close());
    expect(statuses(result.scenarios)).to.deep.equal(['passed']);
    expect(readdirSync(project.folder)).to.deep.equal([]);
  });

  it('runs again what read the clock or chance, and only that', async () => {
    const script = (source: string) =>
      request(`POST /_scripts/painless/_execute\n{ "script": { "source": "${source}" } }`);
    const { cached } = cachedWorkspace({
      'a.adoc': script('Math.random()') + script('1 + 1') + script('System.currentTimeMillis()'),
    });
    expect(statuses((await cached()).scenarios)).to.deep.equal(['passed', 'passed', 'passed']);
    expect((await cached()).reused).to.equal(1);
  });

  it('keeps nothing of a run that was stopped', async () => {
    const { cached } = cachedWorkspace({ 'a.adoc': RIGHT });
    expect((await cached({ signal: AbortSignal.abort() })).scenarios[0].notRun).to.equal(true);
    expect(statuses((await cached()).scenarios)).to.deep.equal(['passed']);
  });

  it('keeps nothing of a page whose fixture changed during the run, even if it changed back', async () => {
    const { cached, write } = cachedWorkspace(WITH_FIXTURE);
    const onProgress = () => write('setups/shelf.console', WITH_FIXTURE['setups/shelf.console']);
    await cached({ onProgress });
    expect((await cached()).reused).to.equal(undefined);
    expect((await cached()).reused).to.equal(1);
  });

  it('notices an include that has become a link out of the project', async () => {
    const outside = workspace({ 'part.console': 'GET /\n' });
    const project = cachedWorkspace({ 'a.adoc': request('include::part.console[]'), 'part.console': 'GET /\n' });
    expect(statuses((await project.cached()).scenarios)).to.deep.equal(['passed']);
    rmSync(join(project.cwd, 'part.console'));
    symlinkSync(join(outside.cwd, 'part.console'), join(project.cwd, 'part.console'));
    expect(statuses((await project.cached()).scenarios)).not.to.include('passed');
  });

  it("leaves Cucumber's message stream whole", async () => {
    const { cached } = cachedWorkspace({ 'a.adoc': RIGHT });
    await cached();
    let finished = 0;
    await cached({ onMessage: ({ testCaseFinished }) => (finished += testCaseFinished ? 1 : 0) });
    expect(finished).to.equal(1);
  });

  it('stops where --bail would without it', async () => {
    const project = cachedWorkspace({ 'a.adoc': RIGHT, 'b.adoc': WRONG, 'c.adoc': RIGHT });
    await project.cached();
    const result = await project.cached({ bail: true });
    expect(statuses(result.scenarios)).to.deep.equal(['passed', 'failed', 'skipped']);
    expect(comparable(result)).to.deep.equal(comparable(await project.run({ bail: true })));
  });

  it('judges the page that --update wrote, and not the one that it kept', async () => {
    const { cached, read } = cachedWorkspace({ 'a.adoc': WRONG });
    await cached();
    expect(statuses((await cached({ update: true })).scenarios)).to.deep.equal(['passed']);
    expect(read('a.adoc')).to.equal(RIGHT);
  });

  it('passes over an entry that is cut short, altered or under the wrong name, and replaces it', async () => {
    const { cached, entries } = cachedWorkspace({ 'a.adoc': RIGHT, 'b.adoc': WRONG });
    const expected = comparable(await cached());
    const [one, other] = entries();
    for (const damage of [
      () => truncateSync(one, 40),
      () => writeFileSync(one, readFileSync(one, 'latin1').replace(/passed|failed/, 'broken'), 'latin1'),
      () => writeFileSync(one, readFileSync(other)),
    ]) {
      damage();
      const result = await cached();
      expect([result.reused, comparable(result)]).to.deep.equal([1, expected]);
    }
    expect((await cached()).reused).to.equal(2);
  });

  it('does without a folder that cannot be made', async () => {
    const { cached, folder } = cachedWorkspace({ 'a.adoc': RIGHT });
    writeFileSync(join(folder, 'docproof'), 'mine');
    expect(statuses((await cached()).scenarios)).to.deep.equal(['passed']);
    expect(readFileSync(join(folder, 'docproof'), 'utf8')).to.equal('mine');
  });

  it("lies in the user's cache folder, unless the environment names another", () => {
    expect(cacheFolder({ XDG_CACHE_HOME: '/caches' }, '/project')).to.equal('/caches/docproof');
    expect(cacheFolder({ DOCPROOF_CACHE_DIR: '.cache' }, '/project')).to.equal('/project/.cache/docproof');
    expect(cacheFolder({ HOME: '/home/u', XDG_CACHE_HOME: 'here' }, '/project')).to.match(/^\/home\/u\//);
    expect(cacheFolder({ DOCPROOF_NO_CACHE: '1' }, '/project')).to.equal(undefined);
  });
});
