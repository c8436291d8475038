import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { REPORTS } from '../../reports/registry.js';
import { request, response, sourcePage, workspace } from './workspace.js';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const FILES = {
  'docproof.yaml': `{ setups: setups, apiSpec: api, engine: { configDir: etc }, targets: { t: { url: "https://127.0.0.1", ca: ca.pem } } }`,
  'page.adoc': sourcePage('{"a":1}', '{ "a": 1 }'),
  'other.adoc': request('GET /_count') + response('include::parts/count.json[]'),
  'prose.md': '# No example here\n',
  'parts/count.json': '{ "count": 0 }',
  'setups/shelf.console': 'PUT /shelf',
  'api/count.json': '{}',
  'etc/words.dic': 'leek',
  'ca.pem': 'certificate',
  'known.yaml': 'schemaVersion: 1\nscenarios: {}\n',
};
const COMMANDS = [
  ['run', 'page.adoc'],
  ['lint', 'page.adoc'],
  ['compare', 'page.adoc', '--target', 'engine', '--target', 'engine:6'],
  ['report', 'result.json'],
];

describe('an output', () => {
  for (const command of COMMANDS) {
    it(`of ${command[0]} replaces no input, under any name`, async () => {
      const { cli, cwd, read } = workspace(FILES);
      await cli(['run', 'page.adoc', '--report', 'json=result.json']);
      fs.symlinkSync('.', join(cwd, 'here'));
      for (const [at, [file, content]] of Object.entries(FILES).entries()) {
        fs.symlinkSync(file, join(cwd, `soft${at}`));
        fs.linkSync(join(cwd, file), join(cwd, `hard${at}`));
        for (const name of [file, `api/../here/${file}`, `soft${at}`, `hard${at}`]) {
          const { status, stdout, stderr } = await cli([...command, '--report', `markdown=${name}`]);
          expect([status, stdout, read(file)], name).to.deep.equal([2, '', content]);
          expect(stderr).to.include('a report would replace it');
        }
      }
    });
  }

  it('replaces neither a result that is read, nor a baseline or a report that is yet to be written', async () => {
    const { cli, cwd, read } = workspace(FILES);
    await cli(['run', 'page.adoc', '--report', 'json=result.json']);
    const result = read('result.json');
    await cli(['run', 'page.adoc', '--baseline', 'made.yaml', '--update-baseline']);
    fs.symlinkSync('new.out', join(cwd, 'link'));
    for (const argv of [
      ['lint', '--report', 'json=made.yaml'],
      ['report', 'result.json', '--report', 'html=./result.json'],
      ['run', '--baseline', 'new.out', '--update-baseline', '--report', 'json=link'],
      ['run', '--report', 'html=new.out', '--report', 'json=link'],
      ['run', '--baseline', 'page.adoc', '--update-baseline'],
      ['run', '--baseline', 'docproof.yaml', '--update-baseline'],
      ['run', '--baseline', 'result.json', '--update-baseline'],
    ]) {
      expect(await cli(argv), argv.join(' ')).to.include({ status: 2, stdout: '' });
    }
    expect([read('result.json'), read('page.adoc')]).to.deep.equal([result, FILES['page.adoc']]);
    expect(fs.existsSync(join(cwd, 'new.out'))).to.equal(false);
  });

  it("replaces an earlier report that has a page's name, and a file that nothing reads", async () => {
    const { cli, read } = workspace({ 'page.adoc': sourcePage('{"a":1}', '{ "a": 2 }'), 'old.html': 'old' });
    const reports = (kinds: string[], name: string) =>
      kinds.flatMap((kind) => ['--report', `${kind}=${name}-${kind}.txt`]);
    const runs: [string[], number][] = [
      [['run', 'page.adoc', ...reports([...REPORTS.keys(), 'message'], 'run'), '--report', 'html=old.html'], 1],
      [['lint', 'page.adoc', ...reports([...REPORTS.keys()], 'lint')], 0],
      [['report', 'run-json.txt', 'run-json.txt', ...reports(['json', 'html', 'markdown', 'terminal'], 'both')], 0],
    ];
    for (const [argv, status] of [...runs, ...runs]) expect(await cli(argv)).to.include({ status, stderr: '' });
    expect(read('old.html')).to.include('<html');
  });

  it('is refused for a read-only file before anything runs', async () => {
    const { cli, cwd, read } = workspace({ ...FILES, 'kept.html': 'kept' });
    fs.chmodSync(join(cwd, 'kept.html'), 0o444);
    expect(await cli(['run', '--report', 'html=kept.html'])).to.include({ status: 2, stdout: '' });
    expect(read('kept.html')).to.equal('kept');
  });

  it('of extract replaces no file in a folder that searches pass over, and no other feature', async () => {
    const page = FILES['page.adoc'];
    const mine = 'out/node_modules/a.adoc.feature';
    const { cli, read } = workspace({ 'node_modules/a.adoc': page, [mine]: 'mine', '.b.adoc': page, '_b.adoc': page });
    expect((await cli(['extract', 'node_modules/a.adoc', '--out', 'out'])).status).to.equal(2);
    expect(read(mine)).to.equal('mine');
    expect((await cli(['extract', '.b.adoc', '_b.adoc', '--out', 'out'])).stderr).to.include('would both be written');
  });

  it('of init keeps a link whose file is missing', async () => {
    const { cli, cwd } = workspace();
    fs.symlinkSync('elsewhere.yaml', join(cwd, 'docproof.yaml'));
    expect((await cli(['init'])).stdout).to.include('kept    docproof.yaml');
    expect(fs.readlinkSync(join(cwd, 'docproof.yaml'))).to.equal('elsewhere.yaml');
  });
});

(process.platform === 'linux' ? describe : describe.skip)('an output that takes no more', () => {
  const inShell = (script: string, files = {}) => {
    const project = workspace({ 'page.adoc': FILES['page.adoc'], ...files });
    const argv = ['-c', `docproof() { "$0" "${CLI}" "$@"; }; ${script}`, process.execPath];
    return { ...project, ...spawnSync('bash', argv, { cwd: project.cwd, encoding: 'utf8' }) };
  };

  it('changes no exit status if it is a closed pipe', () => {
    const { stdout, read } = inShell(`
      docproof run --report json --report html=a.html 2>&1 | true; echo \${PIPESTATUS[0]}
      docproof run nowhere 2>&1 | true; echo \${PIPESTATUS[0]}`);
    expect(stdout).to.equal('0\n2\n');
    expect(read('a.html')).to.include('</html>');
  });

  const faults = {
    'docproof lint > /dev/full': /^docproof: standard output cannot be written: the disk is full\.\n$/,
    'docproof lint --report json=/dev/full': /^docproof: \/dev\/full cannot be written: the disk is full\.\n$/,
    'ulimit -f 1; docproof lint --report html > cut.html': /\ndocproof: standard output cannot be written: .*\n$/,
    'ulimit -f 0; docproof run': /^docproof: A scratch file in .* cannot be written: .*\n$/,
  };
  for (const [script, line] of Object.entries(faults)) {
    it(`gives one line and status 2 for ${script}`, () => {
      const { status, stderr } = inShell(script);
      expect(stderr).to.match(line);
      expect(status).to.equal(2);
    });
  }

  it('leaves the old file whole, with or without a hard link', () => {
    const script = 'ln b.html c.html; ulimit -f 1; docproof lint --report html=a.html --report html=b.html';
    const { status, read, cwd } = inShell(script, { 'a.html': 'old', 'b.html': 'old' });
    expect([status, read('a.html'), read('b.html')]).to.deep.equal([2, 'old', 'old']);
    expect(fs.readdirSync(cwd)).to.have.members(['page.adoc', 'a.html', 'b.html', 'c.html']);
  });
});
