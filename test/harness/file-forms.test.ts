import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { lineOf, request, response, runPage, sourcePage, statuses, workspace } from './workspace.js';

const PAGE = `== Cafés\n\n${request('GET /shelf/_source/1', 'TEST[setup:shelf,more]')}${response('{\n  "name": "café €",\n  "seats": 5\n}')}${request('GET /shelf/_source/2', 'TEST[setup:shelf]')}`;
const FILES = {
  'docproof.yaml': '# Cafés\nsetups: setups\nengine:\n  version: 7.6.0\n',
  'setups/shelf.console': 'PUT /shelf/_doc/1\n{\n  "name": "café €",\n  "seats": 4\n}\n',
  'setups/more.console': 'POST /shelf/_refresh\n',
  'page.adoc': PAGE,
};

const FORMS: Record<string, (text: string) => string | Buffer> = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1'),
  tabs: (text) => text.replace(/^( {2})+/gm, (indent) => '\t'.repeat(indent.length / 2)),
  'trailing spaces': (text) => text.replaceAll('\n', '  \n'),
  'no final newline': (text) => text.trimEnd(),
  'lower-case methods': (text) => text.replace(/^(GET|PUT|POST) /gm, (method) => method.toLowerCase()),
};

describe('files as people save them', () => {
  for (const [name, save] of Object.entries(FORMS)) {
    it(`give the same result with ${name}`, async () => {
      const project = workspace(FILES);
      await project.run({ baseline: 'known.yaml', updateBaseline: true });
      for (const file of [...Object.keys(FILES), 'known.yaml']) project.write(file, save(project.read(file)));

      const { scenarios, diagnostics, target, gate } = await project.run({ baseline: 'known.yaml', strict: true });
      expect(scenarios.map(({ id, status }) => `${id} ${status}`)).to.deep.equal([
        'page.adoc#cafés/1 failed',
        'page.adoc#cafés/2 failed',
      ]);
      expect(scenarios[0].failure?.differences).to.have.length(1);
      expect(scenarios[0].failure).to.include({ line: lineOf(PAGE, 'seats'), expected: 5, actual: 4 });
      expect([diagnostics, target?.version, gate?.passed]).to.deep.equal([[], '7.6.0', true]);
    });
  }

  it('are found under every extension, and with spaces and accents in their paths', async () => {
    const names = ['a b/é.adoc', 'b.asciidoc', 'c [1].asc', 'd.TXT'];
    const page = sourcePage('{"a":1}', '{"a":1}');
    const { scenarios } = await workspace(Object.fromEntries(names.map((name) => [name, page]))).run();
    expect(scenarios.map(({ file, status, checks }) => [file, status, checks])).to.deep.equal(
      names.map((name) => [name, 'passed', 1]),
    );
  });

  it('have a look-alike character named, with its line', async () => {
    for (const [body, name] of [
      ['{“a”: 1}', 'a curly quote (“, U+201C)'],
      ['{"a":\u00a01}', 'a no-break space (\u00a0, U+00A0)'],
    ]) {
      const [{ failure }] = await runPage(request(`PUT /shelf/_doc/1\n${body}`));
      expect(failure?.line).to.equal(4);
      expect(failure?.message).to.contain(name);
    }
  });
});

describe('a file that is no use', () => {
  const good = { 'z.adoc': request('GET /') };
  const codesOf = async (project: ReturnType<typeof workspace>) => {
    const { scenarios, diagnostics } = await project.run();
    expect(scenarios.at(-1)).to.include({ file: 'z.adoc', status: 'passed' });
    return diagnostics.map(({ code, line }) => `${code} ${line}`);
  };

  it('does not stop a run if it is binary, or a link that loops', async () => {
    const project = workspace({ ...good, 'picture.txt': Buffer.from([0x89, 0x50, 0, 0, 0x1a]) });
    symlinkSync(project.cwd, join(project.cwd, 'again'));
    symlinkSync('self.adoc', join(project.cwd, 'self.adoc'));
    expect(await codesOf(project)).to.deep.equal(['binary-file 1']);
  });

  it('is refused if it is too large', async () => {
    const project = workspace({ ...good, 'large.adoc': Buffer.alloc(16 * 2 ** 20 + 1, 'a') });
    expect(await codesOf(project)).to.deep.equal(['file-too-large 1']);
  });

  it('is refused if a response is nested too deeply', async () => {
    const page = request('GET /') + response('['.repeat(600) + ']'.repeat(600));
    expect(await codesOf(workspace({ ...good, 'deep.adoc': page }))).to.deep.equal(['too-deep 8']);
  });

  it('has a substitution that backtracks without end reported at its line', async () => {
    const page = request(`GET /${'a'.repeat(60)}`, 'TEST[s/(a+)+\\1b/c/]');
    expect(await codesOf(workspace({ ...good, 'slow.adoc': page }))).to.deep.equal(['runaway-regex 5']);
  });
});

describe('keys such as __proto__', () => {
  it('are ordinary data for the engine and the matcher', async () => {
    const stored = '{"__proto__": {"a": 1}, "constructor": 2}';
    const documented = [stored, stored.replace('1', '3'), '{"constructor": 2}', stored.replace('{', '{"toString": 1,')];
    const scenarios = await runPage(documented.map((body) => sourcePage(stored, body)).join(''));
    expect(statuses(scenarios)).to.deep.equal(['passed', 'failed', 'failed', 'failed']);
    expect(scenarios.map(({ failure }) => failure?.path)).to.deep.equal([
      undefined,
      '__proto__.a',
      '__proto__',
      'toString',
    ]);
  });
});

describe('a config as people type it', () => {
  const project = (config: string) => workspace({ 'docproof.yaml': config, 'docs/page.adoc': request('GET /') });

  it('may have a list with nothing in it, a quoted number, and any spelling of a folder', async () => {
    const typed = project('');
    for (const pages of ['.', './docs/', join(typed.cwd, 'docs/*.adoc')]) {
      typed.write('docproof.yaml', `pages: ${pages}\nexclude:\n  # - drafts\nlint:\n  minVerified: "50"\n`);
      expect((await typed.lint()).diagnostics.map(({ code }) => code)).to.deep.equal(['low-coverage']);
    }
  });

  for (const [config, name] of [
    ['infer: true\npages: [“docs”]\n', 'a curly quote'],
    ['infer: true\ndialect:\u00a0"7"\npages: docs\n', 'a no-break space'],
    ['engine:\n\u00a0\u00a0version: 7.6.0\n', 'a no-break space'],
  ]) {
    it(`has ${name} named in ${JSON.stringify(config)}`, async () => {
      const { status, stderr } = await project(config).cli(['run']);
      expect(status).to.equal(2);
      expect(stderr).to.contain(`docproof.yaml:2: this line has ${name}`);
    });
  }
});
