import { execFile } from 'node:child_process';
import { appendFileSync, cpSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { createEngine, serveEngine } from '../../harness/index.js';
import { PACKAGE_FOLDER } from '../../harness/package-version.js';
import { WORTH_A_THREAD } from '../../harness/run/two-cores.js';
import { cachedWorkspace, comparable } from './cache/cached-workspace.js';
import { request, sourcePage, workspace } from './workspace.js';

const PAGES = WORTH_A_THREAD / 10 + 4;
const page = (at: number) => request('GET /').repeat(9) + sourcePage(`{ "n": ${at} }`, `{ "n": ${at - (at % 2)} }`);
const large = () =>
  cachedWorkspace(Object.fromEntries(Array.from({ length: PAGES }, (_, at) => [`${at}.adoc`, page(at)])));

/** Only the build starts a second thread. */
function built(cwd: string, words: string[], env = {}, installed = PACKAGE_FOLDER): Promise<any> {
  const command = [join(installed, 'dist/cli.js'), 'run', '--report', 'json', ...words];
  return new Promise((resolve) =>
    execFile(process.execPath, command, { cwd, env: { ...process.env, ...env } }, (_error, stdout, stderr) =>
      resolve(stdout ? JSON.parse(stdout) : stderr),
    ),
  );
}

function copyOfBuild() {
  const { cwd } = workspace();
  for (const name of ['dist', 'package.json'])
    cpSync(join(PACKAGE_FOLDER, name), join(cwd, name), {
      recursive: true,
      filter: (path) => !/\.map$|types$/.test(path),
    });
  symlinkSync(join(PACKAGE_FOLDER, 'node_modules'), join(cwd, 'node_modules'));
  return cwd;
}

const failed = ({ scenarios }: any) =>
  scenarios.filter(({ status }: any) => status !== 'passed').map(({ file }: any) => file);
const ODD_PAGES = Array.from({ length: PAGES / 2 }, (_, at) => `${2 * at + 1}.adoc`);

describe('a large run', () => {
  it('gives on two cores what it gives on one, and fills the cache', async () => {
    const { cwd, env, run } = large();
    const result = await built(cwd, [], env);
    expect(failed(result)).to.have.members(ODD_PAGES);
    expect(comparable(result)).to.deep.equal(comparable(await run()));
    expect((await built(cwd, [], env)).reused).to.equal(PAGES * 10);
  });

  it('leaves a server empty', async () => {
    const engine = createEngine();
    const server = await serveEngine(engine, { port: 0 });
    const result = await built(large().cwd, ['--target', server.url]).finally(() => server.close());
    expect(failed(result)).to.have.members(ODD_PAGES);
    expect(engine.handle({ method: 'GET', path: '/_cat/indices' }).body).to.equal('');
  });

  it('does the work of a second thread that dies, and keeps outcomes only for the same build', async () => {
    const [{ cwd, env }, installed] = [large(), copyOfBuild()];
    const thread = join(installed, 'dist/cucumber-thread-main.js');
    writeFileSync(
      thread,
      "import { parentPort } from 'node:worker_threads'; parentPort.on('message', () => process.exit(1)).postMessage([]);",
    );
    expect(failed(await built(cwd, [], env, installed))).to.have.members(ODD_PAGES);
    expect((await built(cwd, ['0.adoc'], env, installed)).reused).to.equal(10);
    appendFileSync(thread, '\n');
    expect((await built(cwd, ['0.adoc'], env, installed)).reused).to.equal(undefined);
  });
});
