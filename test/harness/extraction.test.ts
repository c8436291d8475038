import { expect } from 'chai';
import { lineOf, listing, request, response, workspace } from './workspace.js';

const extractPage = (page: string, name = 'page.adoc') => workspace({ [name]: page }).extract();
const ids = async (page: string) => (await extractPage(page)).scenarios.map(({ id }) => id.split('#')[1]);

describe('reading AsciiDoc', () => {
  it('takes both spellings, and gives the line of the opening delimiter', async () => {
    const page =
      listing('js', 'GET /', 'CONSOLE') +
      listing('js', '{}', 'TESTRESPONSE') +
      request('GET /a') +
      response('{}') +
      listing('js', 'GET /b', 'TEST');
    const { scenarios } = await extractPage(page);
    expect(scenarios.map(({ line, responses }) => [line, responses])).to.deep.equal([
      [2, 1],
      [14, 1],
      [24, 0],
    ]);
  });

  it('reads every form of the attribute list', async () => {
    const heads = [
      '[source.wide,console]',
      '["source","console",subs="attributes"]',
      '[source, console]',
      '.A title\n[source,console,id=named]',
    ];
    expect(await ids(heads.map((head) => `${head}\n----\nGET /\n----\n`).join('\n'))).to.deep.equal([
      'top/1',
      'top/2',
      'top/3',
      'named',
    ]);
  });

  it('finds blocks in comments, lists, tables, examples and every branch of a condition', async () => {
    const block = request('GET /').trim();
    const places = [
      `////\n${block}\n////`,
      `* item\n+\n${block}\n+\n// TEST[skip:why]`,
      `|===\na|\n${block}\n|===`,
      `====\n${block}\n====`,
      `ifdef::never[]\n${block}\nendif::[]`,
      `ifeval::[1 > 2]\n${block}\nendif::[]`,
    ];
    const { scenarios, diagnostics } = await extractPage(places.join('\n\n'));
    expect(scenarios.map(({ skip }) => skip)).to.deep.equal([
      undefined,
      'why',
      undefined,
      undefined,
      undefined,
      undefined,
    ]);
    expect(diagnostics).to.deep.equal([]);
  });

  it("reads the first block under the page's title, and leaves attributes with the prose that they stand above", async () => {
    const page = `[[top]]\n= Title\n:word: Part\n\n${request('GET /')}[[note]]\nProse.\n\n== {word} two\n\n[source,js]\nA paragraph.\n\n----\nplain\n----\n\n[source,console]\n.A title\n----\nGET /\n----\n`;
    expect(await ids(page)).to.deep.equal(['top/1', 'part-two/1']);
  });

  it('takes a literal block, an open block or a paragraph that has the language console', async () => {
    const page =
      '[source,console]\n....\nGET /_search\n....\n\n[source,console]\n--\nGET /_count\n--\n\n[,console]\nGET /_alias\nGET /_stats\n// TEST[continued]\n\nProse.\n';
    const { scenarios, diagnostics } = await extractPage(page);
    expect(scenarios.map(({ line, apis }) => [line, ...apis])).to.deep.equal([
      [2, '_search'],
      [7, '_count', '_alias', '_stats'],
    ]);
    expect(diagnostics.filter(({ severity }) => severity === 'error')).to.deep.equal([]);
  });

  it('follows no include', async () => {
    const project = workspace({
      'docs/page.adoc': `include::../secret.adoc[]\n\n${request('GET /')}`,
      'secret.adoc': request('GET /secret'),
    });
    expect((await project.extract({ paths: ['docs'] })).scenarios.map(({ apis }) => apis)).to.deep.equal([['root']]);
  });

  it('leaves alone what only looks like a test', async () => {
    const page = `${request('$ npm install')}${listing('consul', 'node {}')}${request('GET /', 'NOTCONSOLE')}// tests run nightly\n// TODO\n// TEXT\n....\n${request('GET /')}....\n\n------\n${request('GET /', 'TEST[what]')}------\n`;
    expect(await extractPage(page)).to.deep.include({ scenarios: [], diagnostics: [] });
  });

  it('takes a setup that is also NOTCONSOLE, and keeps skip:continued with the skipped scenario', async () => {
    const page =
      listing('js', 'PUT /a', 'NOTCONSOLE', 'TESTSETUP') +
      request('GET /a') +
      request('GET /b', 'TEST[skip:no]') +
      request('GET /c', 'TEST[skip:continued]');
    expect((await workspace({ 'page.adoc': page }).run()).scenarios.map(({ status }) => status)).to.deep.equal([
      'passed',
      'skipped',
    ]);
  });

  it('needs X-Pack from a testenv line on', async () => {
    const { scenarios } = await extractPage(`${request('GET /')}[testenv="basic"]\n== Paid\n\n${request('GET /')}`);
    expect(scenarios.map(({ needsXPack }) => needsXPack)).to.deep.equal([false, true]);
  });

  it('keeps ids when prose and sections are added', async () => {
    const section = (title: string) => `== ${title}\n\n=== Example\n\n${request('GET /')}`;
    const page = `[[own-anchor]]\n== First\n\n${request('GET /')}${request('GET /')}${section('Cats')}${section('Dogs')}`;
    const before = await ids(page);
    expect(before).to.deep.equal(['own-anchor/1', 'own-anchor/2', 'cats.example/1', 'dogs.example/1']);
    expect(await ids(`${section('Ants')}Some prose.\n\n${page}`)).to.deep.equal(['ants.example/1', ...before]);
  });
});

describe('a page that breaks a rule', () => {
  const ok = request('GET /');
  const cases: [code: string, page: string, at: string, advice: string][] = [
    ['unclosed-marker', request('GET /', 'TEST[skip:later'), 'TEST[', 'no closing "]"'],
    ['unclosed-marker', '[source,console\n----\nGET /\n----\n', '[source', 'does not end in "]"'],
    ['misspelt-language', listing('consle', 'GET /'), '----', 'Did you mean console?'],
    ['misspelt-language', listing('console-results', '{}'), '----', 'Did you mean console-result?'],
    ['unknown-marker', listing('js', 'GET /', 'CONSLE'), 'CONSLE', 'Did you mean CONSOLE'],
    ['unknown-marker', ok + listing('js', '{}', 'TESTRESPONCE[s/a/b/]'), 'TESTRESPONCE', 'Did you mean TESTRESPONSE'],
    ['unknown-marker', listing('js', 'GET /', 'console'), '// console', 'Did you mean CONSOLE'],
    ['unknown-marker', ok + request('GET /', 'TSET[continued]'), 'TSET', 'Did you mean TEST'],
    ['obsolete-marker', listing('js', 'GET /', 'AUTOSENSE'), 'AUTOSENSE', 'Write CONSOLE'],
    ['unknown-modifier', ok + request('GET /', 'TEST[contineud]'), 'contineud', 'Did you mean "continued"'],
    ['unknown-modifier', request('GET /', 'TEST[non_json]'), 'non_json', 'belongs in TESTRESPONSE'],
    ['unknown-catch', request('GET /', 'TEST[catch:mising]'), 'mising', 'Did you mean "missing"'],
    ['marker-without-block', 'Prose.\n// CONSOLE\n', 'CONSOLE', 'follows no block'],
    ['misplaced-continued', request('GET /', 'TEST[continued]'), 'continued', 'first request block'],
    [
      'misplaced-continued',
      request('PUT /a', 'TESTSETUP') + request('GET /', 'TEST[continued]'),
      'continued',
      'cannot follow a setup',
    ],
    [
      'misplaced-continued',
      ok + request('GET /', 'TEST[continued]', 'TEST[skip:no]'),
      'continued',
      'cannot go together',
    ],
    ['misplaced-setup', ok + request('PUT /a', 'TESTSETUP'), 'TESTSETUP', 'first request block'],
    ['response-without-request', listing('js', '{}', 'TESTRESPONSE'), 'TESTRESPONSE', 'follows no request'],
    ['unknown-setup', request('GET /', 'TEST[setup:boks]'), 'boks', 'Did you mean "books"'],
    ['unclosed-block', '[source,console]\n-----\nGET /\n', '-----', 'never closed'],
    ['unclosed-block', `[source,js]\n----\nGET /\n// CONSOLE\n\n${ok}`, '----', 'never closed'],
    [
      'duplicate-name',
      listing('console,id=a', 'GET /') + listing('console,id=a', 'GET /').replaceAll('----', '-----'),
      '-----',
      'already named',
    ],
    ['invalid-regex', request('GET /', 'TEST[s/(a/b/]'), '(a', 'no Java regular expression'],
    ['invalid-substitution', request('GET /', 'TEST[s/a/b]'), 's/a', 'incomplete'],
    ['invalid-substitution', request('GET /', 'TEST[s/a/$2/]'), 's/a', 'no group 2'],
    ['runaway-regex', request(`GET /${'a'.repeat(60)}`, 'TEST[s/(a+)+\\1b/x/]'), 's/(a', 'backtracks without end'],
    ['invalid-request', request('GTE /books'), 'GTE', 'Expected a request'],
    ['invalid-request', request('PUT /a\n{}\nGTE /a'), 'GTE', 'neither a request nor part of a body'],
    ['unexpected-character', request('PUT /a\n{ “settings”: {} }'), '“', 'curly quote (“, U+201C)'],
    ['unexpected-character', ok + response('{\u00a0"a": 1 }'), '"a"', 'no-break space'],
    ['invalid-response', ok + response('{ "a": [1 }'), '"a"', 'not JSON'],
    ['too-deep', ok + response('['.repeat(600) + ']'.repeat(600)), '[[', 'nested more than'],
    ['unknown-step', request('GET /\nstartyaml\n- mach: {a: 1}\nendyaml'), 'mach', 'Did you mean "match"'],
  ];

  for (const [code, page, at, advice] of cases) {
    it(`gets ${code} at "${at}", passes nothing, and lets other pages run`, async () => {
      const project = workspace({
        'docproof.yaml': 'setups: setups',
        'setups/books.console': 'PUT /books',
        'bad.adoc': page,
        'good.adoc': ok,
      });
      const { status, stdout } = await project.cli(['run', '--report', 'json']);
      const { diagnostics, scenarios } = JSON.parse(stdout);
      expect(diagnostics).to.have.length(1);
      expect(diagnostics[0]).to.include({ file: 'bad.adoc', line: lineOf(page, at), severity: 'error', code });
      expect(diagnostics[0].message).to.include(advice);
      expect(scenarios.at(-1)).to.include({ file: 'good.adoc', status: 'passed' });
      expect(scenarios.filter(({ status: own }: any) => own === 'failed')).to.deep.equal([]);
      expect(status).to.equal(1);
    });
  }
});

describe('reading Markdown', () => {
  const fence = (language: string, content: string) => `\`\`\`${language}\n${content}\n\`\`\`\n`;
  const store = fence('console', 'PUT /shelf/_doc/1\n{ "n": 1 } [^1]');
  const fetch = fence('console', 'GET /shelf/_source/1');

  it('reads % markers, hidden blocks, names and anchors', async () => {
    const page = `---\ntitle: x\n---\n# Shelves [shelf-page]\n\n$$$stocked$$$\n\n${store}\n${fetch}% TEST[continued]\n\n<!--\n${fence('console-result', '{ "n": 2 }')}% TESTRESPONSE[s/2/1/]\n-->\n\n${fetch}% TEST[catch:missing]\n`;
    const { scenarios } = await workspace({ 'page.md': page }).run();
    expect(scenarios.map(({ id, status, checks }) => [id, status, checks])).to.deep.equal([
      ['page.md#stocked', 'passed', 1],
      ['page.md#shelf-page/1', 'passed', 0],
    ]);
  });

  it('reads MDX markers and fences in lists, with their lines', async () => {
    const nested = `1. Step\n\n${fence('console-result', '{\n  "n": 7\n}').replace(/^(?=.)/gm, '   ')}`;
    const page = `${store}\n${fetch}{/* TEST[continued] */}\n\n${nested}`;
    const [scenario] = (await workspace({ 'page.mdx': page }).run()).scenarios;
    expect(scenario.failure).to.include({ line: lineOf(page, '"n": 7'), expected: 7, actual: 1 });
  });

  it('warns of a fence that is never closed, and makes it an error if it holds a test', async () => {
    const [warning] = (await extractPage('```json\n{}', 'page.md')).diagnostics;
    expect(warning).to.include({ code: 'unclosed-fence', severity: 'warning', line: 1 });
    const { diagnostics } = await extractPage('Text\n\n```console\nGET /\n', 'page.md');
    expect(diagnostics.map(({ code, line }) => [code, line])).to.deep.equal([['unclosed-block', 3]]);
  });
});
