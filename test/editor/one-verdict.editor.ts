import { expect } from 'chai';
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { check } from '../../harness/editor/check.js';
import { OpenPage } from '../../harness/editor/open-page.js';
import { workspace } from '../harness/workspace.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const CUCUMBER_WORDS: Record<string, string> = {
  passed: 'passed',
  failed: 'failed',
  errored: 'failed',
  skipped: 'skipped',
  unsupported: 'pending',
};

describe('the editor, run and plain cucumber-js', () => {
  it('give the same verdicts on specs/, with a wrong digit in every fifth response', async function () {
    this.timeout(600_000);
    const project = workspace({ 'docproof.yaml': readFileSync(join(ROOT, 'docproof.yaml')) });
    cpSync(join(ROOT, 'specs'), join(project.cwd, 'specs'), { recursive: true });
    const files = readdirSync(project.cwd, { recursive: true, encoding: 'utf8' }).filter((file) =>
      file.endsWith('.adoc'),
    );
    let responses = 0;
    const inEditor = new Map<string, string>();
    for (const file of files) {
      const text = project
        .read(file)
        .replace(/(console-result\]\n----\n[^-]*?: "?)([1-8])/g, (all, start, digit) =>
          responses++ % 5 ? all : start + (Number(digit) + 1),
        );
      const open = await OpenPage.of({ path: join(project.cwd, file), text, others: {}, folders: [] });
      await check(open!, { slow: [], lane: 'quick' }, (progress) => {
        if (progress.kind === 'found' && progress.verdict) inEditor.set(progress.verdict.id, progress.verdict.status);
      });
      project.write(file, text);
    }
    const { scenarios } = await project.run();
    expect(Object.fromEntries(inEditor)).to.deep.equal(
      Object.fromEntries(scenarios.map(({ id, status }) => [id, status])),
    );
    expect(scenarios.filter(({ status }) => status === 'failed').length).to.be.above(10);

    await project.cli(['extract', '--out', 'features']);
    const cucumber = join(ROOT, 'node_modules/@cucumber/cucumber/bin/cucumber.js');
    spawnSync(process.execPath, [cucumber, '--import', join(ROOT, 'dist/steps.js'), '--format', 'json:plain.json'], {
      cwd: project.cwd,
      stdio: 'ignore',
    });
    const worstOf = ({ steps }: any) =>
      ['failed', 'pending', 'skipped', 'passed'].find((word) =>
        steps.some(({ result }: any) => result.status === word),
      );
    const plain = new Map<string, string[]>(
      JSON.parse(project.read('plain.json')).map(({ uri, elements }: any) => [uri, elements.map(worstOf)]),
    );
    for (const file of files) {
      const words = scenarios.filter((scenario) => scenario.file === file).map(({ status }) => CUCUMBER_WORDS[status]);
      const feature = [...plain.keys()].find((uri) => uri.includes(file.replace(/\.adoc$/, '.')));
      expect(plain.get(feature!) ?? [], file).to.deep.equal(words);
    }
  });
});
