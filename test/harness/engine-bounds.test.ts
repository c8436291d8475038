import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { request, response, sourcePage, statuses, workspace } from './workspace.js';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const DOCUMENTS = '{"index":{}}\n{"n":1}\n'.repeat(2000);
const SOURCE = 'long sum = 0; for (int i = 0; i < 900000; i++) { sum += i } return sum > 0';
/** Minutes of work, within every limit that the engine has. */
const ENDLESS = JSON.stringify({ query: { script: { script: SOURCE } } });
const ENDLESS_PAGE = request(`POST /many/_bulk?refresh\n${DOCUMENTS}\nGET /many/_count\n${ENDLESS}`);
const SCRIPTED_PAGE =
  request(
    'PUT /few/_doc/1?refresh\n{"n":2}\nGET /_count?filter_path=count\n{"query":{"script":{"script":"doc.n.value == 2"}}}',
  ) + response('{ "count": 1 }');

// The engine is cut off for real here, so each case has a process of its own.
function start(files: Record<string, string>, ...argv: string[]) {
  const project = workspace(files);
  const child = spawn(process.execPath, [CLI, ...argv], { cwd: project.cwd, timeout: 100_000, killSignal: 'SIGKILL' });
  const status = once(child, 'exit').then(([code]) => code);
  return { child, status, scenarios: () => JSON.parse(project.read('result.json')).scenarios };
}

describe('the bundled engine, when it is busy', () => {
  for (const seconds of ['1.5', '2.1']) {
    it(`is held to --timeout ${seconds}, and is sound for the next scenario`, async () => {
      const files = { 'a.adoc': ENDLESS_PAGE, 'b.adoc': SCRIPTED_PAGE };
      const { status, scenarios } = start(files, 'run', '--timeout', seconds, '--report', 'json=result.json');
      expect(await status).to.equal(3);
      expect(statuses(scenarios())).to.deep.equal(['errored', 'passed']);
      expect(scenarios()[0].reason).to.equal(`the request timed out: no answer within ${seconds} s`);
    });
  }

  it('keeps its documents, generated ids and scrolls when the work moves to a thread', async () => {
    const script = `
      import { Script } from 'node:vm';
      const { runInContext } = Script.prototype;
      let calls = 0;
      Script.prototype.runInContext = function (...rest) {
        if (++calls === 4) throw Object.assign(new Error(), { code: 'ERR_SCRIPT_EXECUTION_TIMEOUT' });
        return runInContext.apply(this, rest);
      };
      const { run } = await import(${JSON.stringify(new URL('../../dist/index.js', import.meta.url))});
      console.log(calls, (await run()).scenarios.map(({ status }) => status).join(), calls);`;
    const page =
      request('POST /a/_doc\n{"n":1}\nPOST /a/_doc?refresh\n{"n":2}\nGET /a/_search?scroll=1m&size=1&sort=n') +
      request(
        'GET /_search/scroll?filter_path=hits.hits._source\n{"scroll_id":"$body._scroll_id"}',
        'TEST[continued]',
      ) +
      response('{ "hits": { "hits": [{ "_source": { "n": 2 } }] } }');
    const { cwd } = workspace({ 'a.adoc': page, 'b.adoc': SCRIPTED_PAGE });
    const child = spawn(process.execPath, ['--input-type=module', '-e', script], { cwd });
    expect((await child.stdout.toArray()).join('')).to.equal('0 passed,passed 4\n');
  });

  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    it(`lets ${signal} end the run, with its reports`, async () => {
      const files = { 'a.adoc': sourcePage('{}', '{}'), 'b.adoc': ENDLESS_PAGE };
      const { child, status, scenarios } = start(files, 'run', '--timeout', '600', '--report', 'json=result.json');
      await sleep(3000);
      child.kill(signal);
      expect(await status).to.equal(130);
      expect(scenarios()[1]).to.include({ status: 'skipped', notRun: true });
    });
  }

  it('lets a signal end serve', async () => {
    const { child, status } = start({}, 'serve', '--port', '0');
    const [url] = /http:\S+/.exec(String(await once(child.stdout, 'data')));
    const post = (path: string, body: string) =>
      fetch(url + path, { method: 'POST', body, headers: { 'content-type': 'application/json' } });
    await (await post('/many/_bulk?refresh', DOCUMENTS)).text();
    const answer = post('/many/_count', ENDLESS).catch(() => 'cut off');
    await sleep(500);
    child.kill('SIGTERM');
    expect([await status, await answer]).to.deep.equal([0, 'cut off']);
  });
});
