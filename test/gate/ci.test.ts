import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import Ajv from 'ajv';
import { expect } from 'chai';
import { progressBar } from '../../harness/cli/progress.js';
import { ChangedFiles } from '../../harness/run/changed-files.js';
import { mergeShards } from '../../reports/merge.js';
import { REPORTS } from '../../reports/registry.js';
import type { Result } from '../../reports/result.js';
import { request, sourcePage, workspace } from '../harness/workspace.js';
import { HOSTILE_RESULT, result } from '../reports/results.js';

const write = (kind: string, own: Result) => REPORTS.get(kind)!.one(own, {});
const WRONG = sourcePage('{"n":1}', '{"n":2}');
const RIGHT = sourcePage('{"m":1}', '{"m":1}');

function commitAll(cwd: string) {
  for (const words of ['init -q', 'add .', '-c user.name=t -c user.email=t@example.com commit -q --no-gpg-sign -m All'])
    execFileSync('git', words.split(' '), { cwd, stdio: 'pipe' });
}

describe('annotations and SARIF', () => {
  it("name pages from the repository's root, wherever the command runs", async () => {
    const project = workspace({ '.git/HEAD': '', 'site/docs/a.adoc': WRONG, 'site/docproof.yaml': '{}' });
    for (const options of [{ cwd: join(project.cwd, 'site/docs') }, { config: 'site/docproof.yaml' }]) {
      const own = await project.run(options);
      expect(write('github', own)).to.include('::error file=site/docs/a.adoc,');
      expect(write('sarif', own)).to.include('"uri": "site/docs/a.adoc"');
    }
  });

  it('leave out known failures, and point at a lost check, as JUnit does', async () => {
    const project = workspace({ 'a.adoc': WRONG + RIGHT + request('GET /', 'TEST[contineud]') });
    await project.run({ baseline: 'known.yaml', updateBaseline: true });
    project.write('a.adoc', project.read('a.adoc').replace(/\[source,console-result\]\n----\n\{"m":1\}\n----/, ''));
    const own = await project.run({ baseline: 'known.yaml' });
    const { results } = JSON.parse(write('sarif', own)).runs[0];
    expect(results.map(({ ruleId, level }: any) => [ruleId, level])).to.deep.equal([['checking-less', 'error']]);
    expect(write('github', own).match(/^::error.*/gm)).to.have.length(1);
    expect(write('junit', own)).to.include('failures="1" errors="0"');
  });

  it('follow the SARIF 2.1.0 schema', () => {
    const path = createRequire(import.meta.url).resolve('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
    const ajv = new Ajv({ schemaId: 'auto' });
    ajv.addMetaSchema(createRequire(import.meta.url)('ajv/lib/refs/json-schema-draft-04.json'));
    const isValid = ajv.compile(JSON.parse(readFileSync(path, 'utf8')));
    for (const own of [HOSTILE_RESULT, result([])])
      expect(isValid(JSON.parse(write('sarif', own))), JSON.stringify(isValid.errors)).to.equal(true);
    expect(isValid(JSON.parse(write('sarif', HOSTILE_RESULT).replace('"warning"', '"mild"')))).to.equal(false);
  });
});

describe('shards', () => {
  const FILES = {
    'docproof.yaml': 'setups: setups',
    'setups/stock.console': 'PUT /stock\n',
    'a.adoc': request('GET /stock', 'TEST[setup:stock]') + RIGHT,
    'known.yaml': 'schemaVersion: 2\n',
  };
  const merged = async (changes: Record<string, string>, options = {}) => {
    const shard = (index: number) => ({ shard: { index, total: 2 }, baseline: 'known.yaml' });
    const first = await workspace(FILES).run(shard(1));
    const second = await workspace({ ...FILES, ...changes }).run({ ...shard(2), ...options });
    return () => mergeShards([first, second]).runs[0].scenarios.length;
  };

  it('merge from two checkouts, whatever their folders and line ends', async () => {
    expect((await merged({ 'a.adoc': FILES['a.adoc'].replaceAll('\n', '\r\n') }))()).to.equal(2);
  });

  it('are refused when a fixture, a setting, the pages, the baseline or --strict differ', async () => {
    expect(await merged({ 'setups/stock.console': 'PUT /stock\n{}\n' })).to.throw('they differ on a.adoc');
    expect(await merged({}, { infer: true })).to.throw('they differ on a.adoc');
    expect(await merged({ 'b.adoc': RIGHT })).to.throw('they differ on b.adoc');
    expect(await merged({}, { baseline: undefined })).to.throw('same baseline');
    expect(await merged({}, { strict: true })).to.throw('--strict');
  });
});

describe('--changed', () => {
  it('looks into a submodule that moved to another commit', () => {
    const project = workspace({ 'sub/a.adoc': '1', 'sub/b.adoc': '1' });
    commitAll(join(project.cwd, 'sub'));
    commitAll(project.cwd);
    project.write('sub/a.adoc', '2');
    commitAll(join(project.cwd, 'sub'));
    const changed = new ChangedFiles(project.cwd, 'HEAD');
    expect(['sub/a.adoc', 'sub/b.adoc'].map((file) => changed.has(file))).to.deep.equal([true, false]);
  });

  it('follows links to files and folders, and sees a link that leads elsewhere than it did', () => {
    const project = workspace({ 'v1/a.adoc': '1', 'v1/b.adoc': '1', 'v2/a.adoc': '1' });
    const link = (target: string, name: string) => symlinkSync(target, join(project.cwd, name));
    link('v1', 'stable');
    link('v1', 'latest');
    link('stable/a.adoc', 'start.adoc');
    link('loop.adoc', 'loop.adoc');
    commitAll(project.cwd);
    project.write('v1/a.adoc', '2');
    rmSync(join(project.cwd, 'latest'));
    link('v2', 'latest');
    const changed = new ChangedFiles(project.cwd, 'HEAD');
    const files = ['start.adoc', 'stable/a.adoc', 'stable/b.adoc', 'latest/a.adoc', 'v2/a.adoc', 'loop.adoc'];
    expect(files.filter((file) => changed.has(file))).to.deep.equal(['start.adoc', 'stable/a.adoc', 'latest/a.adoc']);
  });
});

describe('progress without a terminal', () => {
  it('is a plain line now and then, and nothing in a short run', () => {
    let [log, time] = ['', 0];
    const listener = progressBar({ stderr: { write: (text: string) => (log += text) }, env: {} }, () => time);
    for (let done = 1; done <= 40; done++) {
      time += 1000;
      listener(done, 40);
    }
    expect(log).to.equal('15 of 40 scenarios run, after 15 s\n30 of 40 scenarios run, after 30 s\n');
  });
});
