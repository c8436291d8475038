import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { lineOf, request, sourcePage, workspace } from './workspace.js';

const CLEAN = `== Shelves\n\nSome prose.\n\n${sourcePage('{\n"café": "crème €",\n"count": 3\n}', '{\n"café": "crème €",\n"count": 4\n}')}`;
const lines = CLEAN.trimEnd().split('\n');
const dense = lines.filter(Boolean);
const DATE = '2021-03-04 10:11:12 +01:00';

describe('pages saved from a web view', () => {
  const forms: Record<string, string[]> = {
    'a file header': ['docs/shelves.adoc', '', '20 lines', '1.2 KiB', 'Plaintext', 'Raw Blame', '', ...dense],
    'line numbers': ['shelves.adoc 1 KB', '', '123456789', ...dense.map((line, at) => `  ${at + 1}. ${line}`)],
    'gutter lines': lines.flatMap((line) => (line ? [line, '|', '|'] : ['|', '|'])),
    'blame dates': dense.flatMap((line, at) => (at % 3 === 0 ? ['Tidy the shelves (#12)', DATE, line] : [line])),
    "a diff's prefixes": [
      'diff --git a/x b/x',
      '--- a/x',
      '+++ b/x',
      '@@ -1,1 +1,20 @@',
      '-gone',
      ...lines.map((line) => `+${line}`),
    ],
  };

  for (const [form, saved] of Object.entries(forms)) {
    it(`sees through ${form}, says so, and keeps the file's own lines`, async () => {
      const page = saved.join('\n');
      const { scenarios, diagnostics } = await workspace({ 'page.txt': page }).run();
      expect(scenarios.map(({ title, failure }) => [title, failure?.line, failure?.differences.length])).to.deep.equal([
        ['Shelves', lineOf(page, '"count": 4'), 1],
      ]);
      expect(diagnostics.map(({ code }) => code)).to.deep.equal(['saved-page']);
      expect(diagnostics[0].message).to.include(form);
    });
  }

  it('leaves a clean page alone that only shows such things', async () => {
    const shown = [
      '1. One\n2. Two\n3. Three',
      '|===\n|\n|\n|===',
      `----\n${DATE}\n----`,
      '----\n@@ -1 +1 @@\n+x\n----',
      '----\n5 lines\n1 KiB\n----',
    ];
    const { scenarios, diagnostics } = await workspace({
      'page.adoc': `${shown.join('\n\n')}\n\n${request('GET /')}`,
    }).extract();
    expect([scenarios.length, diagnostics]).to.deep.equal([1, []]);
  });
});

describe('files as people save them', () => {
  const utf16 = (text: string) => Buffer.from(text, 'utf16le');
  const forms: Record<string, (text: string) => string | Buffer> = {
    'a byte-order mark': (text) => `\ufeff${text}`,
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    CR: (text) => text.replaceAll('\n', '\r'),
    'UTF-16': (text) => utf16(`\ufeff${text}`),
    'UTF-16 without a mark': utf16,
    'big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
    'Windows-1252': (text) => Buffer.from(text.replaceAll('€', '\u0080'), 'latin1'),
    'trailing spaces': (text) => text.replaceAll('\n', ' \t\n'),
    'no final newline': (text) => text.trimEnd(),
    tabs: (text) => text.replace(/^ {2}|^(?=")/gm, '\t'),
    'lower-case methods': (text) => text.replace(/^(GET|PUT)/gm, (method) => method.toLowerCase()),
  };
  const files = {
    'docproof.yaml': 'setups: mes modèles\nengine:\n  version: 7.10\n',
    'mes modèles/café.console': 'PUT /menu/_doc/1\n{ "dish": "crème €" }\n',
    'baseline.yaml': 'schemaVersion: 1\nscenarios:\n  la carte/thé.asc#shelves/1: failed\n',
    'la carte/thé.asc': `${CLEAN}${request('GET /menu/_source/1', 'TEST[setup:café]')}[source,console-result]\n----\n{ "dish": "cr\\u00e8me \\u20ac" }\n----\n`,
  };

  for (const [form, save] of Object.entries(forms)) {
    it(`reads pages, configs, setups and baselines with ${form}`, async () => {
      const project = workspace(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, save(text)])));
      const { scenarios, gate, target } = await project.run({ baseline: 'baseline.yaml' });
      expect(scenarios.map(({ status, failure }) => [status, failure?.line, failure?.path])).to.deep.equal([
        ['failed', lineOf(CLEAN, '"count": 4'), 'count'],
        ['passed', undefined, undefined],
      ]);
      expect([gate?.passed, target?.version]).to.deep.equal([true, '7.10']);
    });
  }

  it('is not stopped by a binary file, a loop of links or a file that is too large', async () => {
    const project = workspace({
      'a/page.adoc': request('GET /'),
      'blob.txt': Buffer.from([1, 0, 2, 200, 7]),
      'huge.adoc': Buffer.alloc(17 * 2 ** 20, 'x'),
    });
    symlinkSync('..', join(project.cwd, 'a/up'));
    symlinkSync('self.adoc', join(project.cwd, 'self.adoc'));
    const { scenarios, diagnostics } = await project.run();
    expect(scenarios.map(({ file, status }) => [file, status])).to.deep.equal([['a/page.adoc', 'passed']]);
    expect(diagnostics.map(({ file, code }) => [file, code])).to.deep.equal([
      ['blob.txt', 'binary-file'],
      ['huge.adoc', 'file-too-large'],
    ]);
  });
});
