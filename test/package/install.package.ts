import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { sourcePage, workspace } from '../harness/workspace.js';

const shell = (cwd: string, command: string, ...words: string[]) =>
  execFileSync(command, words, { cwd, encoding: 'utf8', stdio: 'pipe' });

const LIBRARY_USE = `
  import { createEngine, extract, run } from 'docproof';
  const statuses = [(await run()).scenarios[0].status, (await run()).scenarios[0].status];
  console.log((await extract()).scenarios.length, ...statuses, createEngine().handle({ method: 'GET', path: '/' }).status);
`;

describe('the package, installed in an empty folder', function () {
  this.timeout(600_000);

  const sources: Record<string, (cwd: string) => string> = {
    'npm pack': (cwd) =>
      `./${shell('.', 'npm', 'pack', '--silent', '--pack-destination', cwd).trim().split('\n').at(-1)}`,
    'a git URL': () => `git+${pathToFileURL('.').href}`,
  };

  for (const [name, source] of Object.entries(sources)) {
    it(`works from ${name}, as a command, a library and Cucumber steps`, () => {
      const { cwd } = workspace({
        'package.json': '{}',
        'page.adoc': sourcePage('{"a":1}', '{ "a": 1 }'),
        'use.mjs': LIBRARY_USE,
        'steps.mjs': "import 'docproof/cucumber';",
      });
      shell(cwd, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source(cwd));
      expect(shell(cwd, 'npx', '--no', 'docproof', 'run', 'page.adoc')).to.include('1 passed (1 verified');
      expect(shell(cwd, 'npx', '--no', '--', 'docproof', 'verify', '--only', 'queries')).to.include('100.0% verified');
      expect(shell(cwd, 'node', 'use.mjs')).to.equal('1 passed passed 200\n');
      expect(existsSync(join(cwd, 'node_modules/docproof/dist/types/harness/index.d.ts'))).to.equal(true);
      shell(cwd, 'npx', '--no', '--', 'docproof', 'extract', '--out', 'features');
      expect(shell(cwd, 'npx', '--no', '--', 'cucumber-js', '--import', 'steps.mjs')).to.include(
        '1 scenario (1 passed)',
      );
    });
  }

  it('works from the copy that init leaves for a CI job, with no package.json', () => {
    const { cwd } = workspace({ 'page.adoc': sourcePage('{"a":1}', '{ "a": 1 }') });
    shell(cwd, 'node', resolve('dist/cli.js'), 'init');
    shell(cwd, 'npm', 'install', '--global', '--prefix', 'global', '--prefer-offline', './.github/docproof.tgz');
    const output = shell(
      cwd,
      join(cwd, 'global/bin/docproof'),
      'run',
      'page.adoc',
      '--baseline',
      'docproof-baseline.yaml',
    );
    expect(output).to.include('1 passed (1 verified');
  });
});
