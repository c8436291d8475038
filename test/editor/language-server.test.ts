import { setTimeout as delay } from 'node:timers/promises';
import { expect } from 'chai';
import { mockServer } from '../harness/mock-server.js';
import { request, response, sourcePage, workspace } from '../harness/workspace.js';
import { startEditor } from './editor.js';

const fence = (language: string, text: string, margin = '') =>
  `\`\`\`${language}\n${text}\n\`\`\`\n`.replace(/^(?=.)/gm, margin) + '\n';

describe('docproof lsp', () => {
  const project = workspace({
    'docproof.yaml': 'setups: setups\nexclude: [drafts/**]\n',
    'setups/shelf.console': 'PUT /shelf/_doc/1\n{"title": "Dune"}\n',
    'setups/empty.yml': '[]',
  });
  let editor: Awaited<ReturnType<typeof startEditor>>;
  before(async () => (editor = await startEditor(project.cwd)));
  after(async () => expect(await editor.quit()).to.equal(0));

  it('underlines the wrong value of an unsaved page, and no longer once it is right', async () => {
    const page = editor.page('guide.adoc');
    const [problem, ...others] = await page.type(
      sourcePage('{"é😀": "x", "pages": 412}', '{"é😀": "x", "pages": 421}'),
    );
    expect([page.underlined(problem), problem.severity, others]).to.deep.equal(['421', 1, []]);
    expect(problem.message).to.equal('pages: the page says 421, the target returned 412');
    expect(await page.type(sourcePage('{"pages": 412}', '{"pages": 412}'))).to.deep.equal([]);
  });

  it('shows a page error once, a lint, and what the engine lacks', async () => {
    const text =
      request('GET /', 'TEST[contined]') +
      request('GET /') +
      response('{}', 'TESTRESPONSE[s/absent/x/]') +
      request('GET /_sql');
    const found = await editor.page('slips.adoc').type(text);
    expect(found.filter(({ code }) => code !== 'failed').map(({ code, severity }) => [code, severity])).to.deep.equal([
      ['unknown-modifier', 1],
      ['unused-substitution', 2],
      ['unsupported', 3],
    ]);
  });

  it('ends on a signal', async () => {
    expect(await (await startEditor(project.cwd)).terminate()).to.equal(0);
  });

  it('leaves alone what the config excludes', async () => {
    expect(await editor.page('drafts/a.adoc').type(request('GET /missing'))).to.deep.equal([]);
  });

  it('shows the real response on hover, over the request and over the documented response', async () => {
    const page = editor.page('hover.adoc');
    await page.type(`Prose.\n\n\n${sourcePage('{"note": "```"}', '{"note": "stale"}')}`);
    expect(await page.hover('PUT /shelf'))
      .to.include('PUT /shelf/_doc/1  →  201')
      .and.include('"result": "created"');
    expect(await page.hover('"stale"')).to.include('````json\n{\n  "note": "```"\n}\n````');
    expect(await page.hover('Prose')).to.equal(undefined);
  });

  it("uses the target's value, in an indented fence with Windows line ends", async () => {
    const page = editor.page('fix.md');
    const text = (documented: string) =>
      `1. Read it:\n\n${fence('console', 'GET /shelf/_source/1', '   ').trimEnd()}\n   <!-- TEST[setup:shelf] -->\n\n${fence('console-result', documented, '   ')}`.replaceAll(
        '\n',
        '\r\n',
      );
    await page.type(text('{\n  "title": "Dunes",\n  "gone": 1\n}'));
    const [fix, ...others] = await page.fixes('"Dunes"');
    expect([fix.title, others, page.fixed(fix)]).to.deep.equal([
      "Use the target's value",
      [],
      text('{\n  "title": "Dune"\n}'),
    ]);
  });

  it('says why it will not write a value that changes from run to run', async () => {
    const page = editor.page('unsteady.adoc');
    await page.type(request('GET /_search?filter_path=took') + response('{"took": 12345}'));
    const [fix] = await page.fixes('12345');
    expect([fix.edit, typeof fix.disabled.reason]).to.deep.equal([undefined, 'string']);
  });

  const searches = {
    'insert.adoc': request('POST /a/_doc?refresh\n{"n": 1}\nGET /a/_search', 'TEST[skip_shard_failures]') + 'Next.\n',
    'insert.md': fence('console', 'POST /a/_doc?refresh\n{"n": 1}\nGET /a/_search') + 'Next.\n',
  };
  for (const [name, text] of Object.entries(searches)) {
    it(`inserts a response into ${name} that passes, with what varies covered`, async () => {
      const page = editor.page(name);
      await page.type(text);
      const fixed = page.fixed((await page.fixes('GET /a'))[0]);
      expect(fixed).to.match(/console-result[^]*"n": 1[^]*s\/"took"[^]*s\/"_id"[^]*\n\nNext\.\n$/);
      const { scenarios, diagnostics } = await workspace({ [name]: fixed }).run();
      expect([scenarios.map(({ status, checks }) => [status, checks]), diagnostics]).to.deep.equal([
        [['passed', 1]],
        [],
      ]);
      await page.type(fixed);
      expect(await page.fixes('GET /a')).to.deep.equal([]);
    });
  }

  for (const [api, values] of [
    ['indices', /\b[\w-]{22}(?= )|\d+b\b/g],
    ['count', /\d{10}|\d\d:\d\d:\d\d/g],
  ] as const) {
    it(`inserts a table of _cat/${api} that does not depend on the machine, and still checks the rest`, async () => {
      const page = editor.page(`${api}.adoc`);
      await page.type(request(`PUT /a/_doc/1?refresh\n{}\nGET /_cat/${api}?v`));
      const fixed = page.fixed((await page.fixes('GET /_cat'))[0]);
      const elsewhere = fixed.replace(values, (value) => value.replace(/\w/, (first) => (first === '1' ? '2' : '1')));
      expect(elsewhere).not.to.equal(fixed);
      expect(await page.type(elsewhere)).to.deep.equal([]);
      const found = await page.type(fixed.replace('{}\n', '{}\nPUT /a/_doc/2?refresh\n{}\n'));
      expect(found.map(({ code }) => code)).to.deep.equal(['failed']);
    });
  }

  it('completes markers, modifiers and the names of fixtures', async () => {
    const page = editor.page('complete.adoc');
    await page.type('// TESTR\n// TEST[cont\n// TEST[continued setup:empty,sh\nplain text');
    expect(await page.complete('// TESTR')).to.include('TESTRESPONSE');
    expect(await page.complete('[cont')).to.include.members(['continued', 'setup:']);
    expect([await page.complete(',sh'), await page.complete('plain')]).to.deep.equal([['empty', 'shelf'], []]);
  });

  it('takes no quick example for a slow one because the machine is busy', async function () {
    if (process.platform === 'win32') this.skip();
    const fresh = await startEditor(project.cwd);
    const page = fresh.page('busy.adoc');
    const script = 'long sum = 0; for (int i = 0; i < 900000; i++) { sum += i } return sum > 0';
    const search = `GET /a/_count?filter_path=count\n{"query": {"script": {"script": "${script}"}}}`;
    const answers = [];
    await page.type('No example yet.');
    // The first round is stalled while the engine loads, and the second while the example runs.
    for (const wrong of ['2', '3']) {
      const found = page.type(request(`PUT /a/_doc/1?refresh\n{}\n${search}`) + response(`{"count": ${wrong}}`));
      await delay(40);
      await fresh.stall(1700);
      answers.push((await found).map(page.underlined), typeof (await page.hover('GET /a')));
    }
    await fresh.quit();
    expect(answers).to.deep.equal([['2'], 'string', ['3'], 'string']);
  });

  it('keeps checking and answering beside an example that takes minutes', async () => {
    const documents = '{"index":{}}\n{}\n'.repeat(2000);
    const script = 'long sum = 0; for (int i = 0; i < 900000; i++) { sum += i } return sum > 0';
    const slow = request(
      `POST /a/_bulk?refresh\n${documents}GET /a/_search\n{"query": {"script": {"script": "${script}"}}}`,
    );
    const page = editor.page('slow.adoc');
    for (const wrong of ['2', '3']) {
      const found = await page.type(slow + sourcePage('{"n": 1}', `{"n": ${wrong}}`), (found) =>
        found.some(({ code }) => code === 'failed'),
      );
      expect(found.map(page.underlined)).to.deep.equal([wrong]);
    }
    expect(
      [await page.hover('GET /a/_search'), await page.hover('GET /shelf')].map((text) => typeof text),
    ).to.deep.equal(['undefined', 'string']);
    expect(await page.type('')).to.deep.equal([]);
  });

  it("follows a saved config, names its fault, and never contacts the config's targets", async () => {
    const { url, heard } = await mockServer();
    const page = editor.page('other/page.adoc');
    project.write('other/docproof.yaml', 'dialekt: "8"');
    expect((await page.type(request('PUT /a/book/1\n{}')))[0].message).to.match(/docproof\.yaml:1.*dialekt/);
    project.write('other/docproof.yaml', `dialect: "8"\ntargets: { mine: { url: "${url}" } }`);
    const found = page.problems((found) => found.length > 0);
    await page.save();
    expect([(await found)[0].message.includes('400'), heard]).to.deep.equal([true, []]);
  });
});
