import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { baseSettings } from '../../harness/config/page-settings.js';
import { extractPage } from '../../harness/extraction/extract-page.js';
import { ProjectChanges } from '../../harness/extraction/project-changes.js';
import { openProject } from '../../harness/extraction/project.js';
import { filesInMemory } from '../../harness/files/file-source.js';
import { withFill, withoutPrefix, writtenIndex } from '../../harness/files/source-lines.js';
import { request, workspace } from './workspace.js';

const extractText = (text: string, files: Record<string, string>, file = 'docs/page.adoc', keys = {}) =>
  extractPage({
    file,
    text,
    settings: baseSettings({ root: '/no/such/folder', setups: 'setups', ...keys }),
    files: filesInMemory(files),
  });

describe('extraction without a disk', () => {
  it('names the includes, the fixture, and the file that would take its place', async () => {
    const page = await extractText(request('include::../ex/a.console[]', 'TEST[setup:shelf]'), {
      'ex/a.console': 'GET /a',
      'setups/shelf.yml': '[]',
      'setups/other.yml': '[]',
    });
    expect(page.diagnostics).to.deep.equal([]);
    expect(page.scenarios).to.have.length(1);
    expect(page.dependencies).to.deep.equal([
      { path: 'ex/a.console', kind: 'file' },
      { path: 'setups/shelf.console', kind: 'missing' },
      { path: 'setups/shelf.yml', kind: 'file' },
    ]);
  });

  it('names a missing include, and nothing outside the root', async () => {
    const page = await extractText(request('include::gone.console[]') + request('include::../../up.console[]'), {});
    expect(page.diagnostics.map(({ code }) => code)).to.deep.equal(['invalid-include', 'invalid-include']);
    expect(page.dependencies).to.deep.equal([{ path: 'docs/gone.console', kind: 'missing' }]);
  });

  it('reads API descriptions through the same source', async () => {
    const files = { 'api/ping.json': '{"ping":{"url":{"paths":["/"]}}}' };
    const read = (api: string) => extractText(`a:\n  - do: { ${api}: {} }\n`, files, 'a.yml', { apiSpec: 'api' });
    expect(await read('ping')).to.deep.include({ diagnostics: [], dependencies: [{ path: 'api', kind: 'folder' }] });
    expect((await read('pong')).diagnostics[0].message).to.contain('Did you mean');
  });
});

describe('what --watch runs again', () => {
  it('is the pages whose include or fixture is saved, made or deleted', async () => {
    const { cwd, write } = workspace({
      'docproof.yaml': 'pages: "*.adoc"\nsetups: setups',
      'a.adoc': request('include::a.inc[]'),
      'b.adoc': request('GET /', 'TEST[setup:shelf]'),
      'setups/shelf.console': 'PUT /shelf',
    });
    const changes = await ProjectChanges.from(await openProject({ cwd }));
    expect(await changes.changedPages()).to.deep.equal([]);
    write('a.inc', 'GET /');
    expect(await changes.changedPages()).to.deep.equal(['a.adoc']);
    write('a.inc', 'GET /_search');
    write('setups/unused.console', 'PUT /unused');
    expect(await changes.changedPages()).to.deep.equal(['a.adoc']);
    rmSync(join(cwd, 'setups/shelf.console'));
    expect(await changes.changedPages()).to.deep.equal(['b.adoc']);
    expect(changes.configChanged()).to.equal(false);
  });
});

describe("the file's own columns", () => {
  for (const [first, prefix] of [
    ['1. ', '   '],
    ['> ', '> '],
    ['- > ', '  > '],
  ]) {
    it(`hold behind "${first}"`, async () => {
      const lines = [
        '```console',
        'GET /_count?filter_path=count',
        '```',
        '```console-result',
        '{ "count": 7 }',
        '```',
      ];
      const page = lines.map((text, at) => (at === 0 ? first : prefix) + text).join('\n');
      const { failure } = (await workspace({ 'a.md': page }).run()).scenarios[0];
      const written = page.split('\n')[4];
      expect(failure).to.include({ line: 5, column: written.indexOf('7') + 1 });
      expect(failure?.differences[0].excerpt?.at(-1)?.text).to.equal(written);
    });
  }

  it('hold in the message about a curly quote', async () => {
    const { diagnostics } = await workspace({ 'a.md': '> ```console\n> PUT /a\n> { “a”: 1 }\n> ```' }).extract();
    expect(diagnostics[0].message).to.contain('Column 5 ');
  });

  it('hold through fills and prefixes in any order', () => {
    const written = '  a {{x}} b {% t %}c';
    const line = withFill(withoutPrefix(withFill({ line: 1, text: written }, 12, 19, ''), 2), 2, 7, 'VALUE!!');
    expect(line).to.include({ text: 'a VALUE!! b c', written });
    const columns = [...'aLbc'].map((letter) => writtenIndex(line, line.text.indexOf(letter)));
    expect(columns).to.deep.equal([2, 4, 10, 19]);
  });
});
