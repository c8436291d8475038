import { execFile } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { parse } from 'yaml';
import selfsigned from 'selfsigned';
import { createEngine, serveEngine } from '../../harness/index.js';
import { workspace } from '../harness/workspace.js';

const repository = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const RELEASE = repository('test/released/0.1.0');
const written = (name: string) => readFileSync(join(RELEASE, 'written', name), 'utf8');
const stored = (name: string) => JSON.parse(written(name));
const outcomes = ({ scenarios }) => scenarios.map(({ id, status }) => `${id}: ${status}`).sort();
const CONFIG = ['--config', 'project/docproof.yaml'];

function copyOfRelease() {
  const copy = workspace();
  cpSync(RELEASE, copy.cwd, { recursive: true });
  return copy;
}

describe('release 0.1.0', () => {
  it('has no export, command, flag, config key or exit status that is gone', () => {
    const current = new Set(readFileSync(repository('docs/public-interface.txt'), 'utf8').split('\n'));
    const promised = written('public-interface.txt').split('\n').slice(1);
    expect(promised).to.include('flag docproof run --baseline VALUE');
    expect(promised.filter((line) => !current.has(line))).to.deep.equal([]);
  });

  it('has a project that gives the same ids and outcomes, and meets its baseline strictly', async () => {
    const { cli, read } = copyOfRelease();
    const gate = ['--baseline', 'written/baseline.yaml', '--strict'];
    const { status, stdout } = await cli(['run', ...CONFIG, ...gate, '--report', 'json=now.json']);
    expect(outcomes(JSON.parse(read('now.json')))).to.deep.equal(outcomes(stored('result.json')));
    expect(status, stdout).to.equal(0);
    const changes = await cli(['diff', 'written/result.json', 'now.json', '--json']);
    expect(Object.values(JSON.parse(changes.stdout)).filter(Array.isArray).flat()).to.deep.equal([]);
  });

  it('has a baseline whose entries and reasons survive an update', async () => {
    const { cli, read } = copyOfRelease();
    await cli(['run', ...CONFIG, '--baseline', 'written/baseline.yaml', '--update-baseline']);
    const entries = (text: string) => {
      const { scenarios, pageErrors } = parse(text);
      const known = Object.entries<any>(scenarios).map(([id, entry]) => [id, entry.status ?? entry, entry.reason]);
      return { known, pageErrors };
    };
    expect(entries(read('written/baseline.yaml'))).to.deep.equal(entries(written('baseline.yaml')));
  });

  for (const [name, status] of Object.entries({ result: 1, gated: 0, lint: 1, compare: 1, runs: 0 })) {
    it(`has a ${name}.json that opens whole`, async () => {
      const { cli, read } = copyOfRelease();
      const ran = await cli(['report', `written/${name}.json`, '--report', 'json=a.json', '--report', 'html=a.html']);
      expect(ran.status, ran.stderr).to.equal(status);
      expect(JSON.parse(read('a.json'))).to.deep.include(stored(`${name}.json`));
    });
  }

  it('has shards that merge into the whole run', async () => {
    const { cli } = copyOfRelease();
    const merged = await cli(['report', 'written/shard-2.json', 'written/shard-1.json', '--report', 'json']);
    expect(merged.status).to.equal(1);
    const untimed = ({ scenarios }) => scenarios.map(({ durationMs, ...scenario }) => scenario);
    expect(untimed(JSON.parse(merged.stdout))).to.deep.equal(untimed(stored('result.json')));
  });

  it('has generated features that plain Cucumber runs to the same outcomes', async () => {
    const { cwd, read } = copyOfRelease();
    const cucumber = repository('node_modules/@cucumber/cucumber/bin/cucumber.js');
    const argv = [cucumber, 'written/features', '--import', repository('dist/steps.js'), '--format', 'json:ran.json'];
    await new Promise((resolve) => execFile(process.execPath, argv, { cwd }, resolve));
    const ran = JSON.parse(read('ran.json')).flatMap(({ uri, elements }) =>
      elements.map(({ steps }) => {
        const own = steps.filter(({ hidden }) => !hidden).map(({ result }) => result.status);
        expect(own).not.to.include.oneOf(['undefined', 'ambiguous']);
        return `${uri.replace(/^written.features.|\.feature$/g, '')}: ${own.find((one) => one !== 'passed') ?? 'passed'}`;
      }),
    );
    const expected = stored('result.json').scenarios.map(
      ({ file, status }) => `${file}: ${status === 'errored' ? 'failed' : status}`,
    );
    expect(ran).to.deep.equal(expected);
  });

  it('has generated features that extract takes for its own', async () => {
    const { cli, read, write } = copyOfRelease();
    write('written/features/gone.adoc.feature', read('written/features/guide/jars.adoc.feature'));
    expect((await cli(['extract', ...CONFIG, '--out', 'written/features'])).stdout).to.include('20 scenarios');
    expect(() => read('written/features/gone.adoc.feature')).to.throw('ENOENT');
  });

  it('has named targets that still connect', async () => {
    const { cli, write } = copyOfRelease();
    const pair = selfsigned.generate([{ name: 'commonName', value: 'reader' }], { keySize: 2048, algorithm: 'sha256' });
    write('project/cert.pem', pair.cert);
    write('project/key.pem', pair.private);
    const server = await serveEngine(createEngine());
    const env = { PORT: new URL(server.url).port, SECRET: 'sesame', CERTIFICATE: 'cert.pem', KEY: 'key.pem' };
    const statusOn = async (target: string) =>
      (await cli(['run', 'project/rest', '--target', target, '--wait', '0'], env)).status;
    try {
      // The server speaks no TLS, so the last target is accepted and then out of reach.
      expect([await statusOn('basic'), await statusOn('keyed'), await statusOn('mutual')]).to.deep.equal([0, 0, 3]);
    } finally {
      await server.close();
    }
  });

  it('has starter files that pass', async () => {
    const { status, stdout } = await copyOfRelease().cli(['run', 'written/starter']);
    expect(stdout).to.include('1 passed (1 verified');
    expect(status).to.equal(0);
  });
});
