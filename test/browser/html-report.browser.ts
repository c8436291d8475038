import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect } from 'chai';
import type { Page } from 'playwright-core';
import { createEngine, serveEngine } from '../../harness/index.js';
import { htmlReport } from '../../reports/html/report.js';
import type { Diagnostic, Result } from '../../reports/result.js';
import { request, response, sourcePage, workspace } from '../harness/workspace.js';
import { HOSTILE_RESULT, failedWith, result, scenario } from '../reports/results.js';
import { inEachBrowser } from './browsers.js';

const PAGES = {
  'a/one.adoc': `== Wrong\n\n${sourcePage('{"n":1,"inner":{"colour":"a rather long shade of dark red"}}', '{ "n": 2,\n  "inner": { "colour": "a rather long shade of dark red" } }')}`,
  'a/table.adoc': `== Table\n\n${request('PUT /shelf\nGET /_cat/indices?v&h=index,pri,store.size')}${response('index pri store.size\nshelf 7   1.5kb', 'TESTRESPONSE[s/1.5kb/\\\\S+/ non_json]')}`,
  'a/varied.adoc': `== Varied\n\n${sourcePage('{}', '{ "seen": 12345 }', 'TESTRESPONSE[s/12345/$body.$_path/]')}`,
  'b/two.adoc': `== Right\n\n${sourcePage('{}', '{}')}`,
};
let ran: Promise<Result> | undefined;
const realRun = () => (ran ??= workspace(PAGES).run());

const times = <T>(amount: number, make: (at: number) => T) => Array.from({ length: amount }, (_item, at) => make(at));
const diagnostic = (code: string, severity: Diagnostic['severity'], at = 0): Diagnostic => ({
  file: `pages/p${at}.adoc`,
  line: 3,
  severity,
  code,
  message: `The trouble is ${code}.`,
});
const texts = (page: Page, selector: string) => page.locator(selector).allTextContents();
const titles = (page: Page) => texts(page, '#list .title');
const top = (page: Page, selector: string) =>
  page
    .locator(selector)
    .first()
    .evaluate((element) => element.getBoundingClientRect().top);
const linkTo = (id: string) => `#id=${encodeURIComponent(id)}`;

async function pasted(page: Page) {
  await page.evaluate(() => document.body.appendChild(document.createElement('textarea')).focus());
  await page.keyboard.press('Control+v');
  await page.waitForFunction(() => document.querySelector('textarea')?.value);
  return page.inputValue('textarea');
}

inEachBrowser('the HTML report', (openPage, browser) => {
  const open = (results: Result[], options = {}) => openPage(htmlReport(results), options);

  it('leads with the verdict and its reason, where no scenario failed', async () => {
    const firstWords = async (own: Result) => (await (await open([own])).page.innerText('main')).split('\n')[0];
    expect(await firstWords(result([scenario()], { diagnostics: [diagnostic('bad', 'error')] }))).to.equal(
      'Failed: 1 page error',
    );
    expect(await firstWords(result([scenario({ status: 'unsupported' })], { strict: true }))).to.equal(
      'Failed: 1 scenario unsupported, under --strict',
    );
    expect(await firstWords(result([scenario()]))).to.equal('Passed: no page disagrees with the target');
  });

  it('shows failures on the first screen, and diagnostics grouped, folded and filterable', async () => {
    const diagnostics = times(346, (at) => diagnostic(at % 2 ? 'odd' : 'even', at % 2 ? 'warning' : 'error', at));
    const { page } = await open([{ ...(await realRun()), diagnostics }]);
    expect(await top(page, '#list .failed')).to.be.below(800);
    expect(await texts(page, '.diagnostics summary')).to.deep.equal([
      'error even 173 in 173 pages',
      'warning odd 173 in 173 pages',
    ]);
    expect(await page.locator('.diagnostics li:visible').count()).to.equal(0);
    await page.fill('.diagnostics input', 'odd p33.');
    expect(await texts(page, '.diagnostics li:visible')).to.deep.equal(['pages/p33.adoc:3 The trouble is odd.']);
  });

  it('opens a linked scenario at the top, and explains a link to one that is gone', async () => {
    const { page } = await open([await realRun()], { hash: linkTo('b/two.adoc#right/1') });
    expect(await top(page, '#list details[open]')).to.be.closeTo(0, 2);
    await open([await realRun()], { hash: linkTo('a/one.adoc#renamed/1') });
    expect(await page.innerText('#gone')).to.include('no scenario a/one.adoc#renamed/1');
    expect(await titles(page)).to.deep.equal(['Wrong']);
  });

  it('has one row for a cause, failures before unsupported, and a way to the rest', async () => {
    const { page } = await open([
      result([
        ...times(30, (at) => scenario({ status: 'unsupported', title: 'ILM', cause: `PUT /_ilm/policy/p${at}` })),
        ...times(24, (at) => failedWith(`400: unsupported parameters: [type${at} : {a=1}]`)),
        ...[...'abcdefg'].map((cause) => failedWith(cause)),
      ]),
    ]);
    const shown = await texts(page, '.causes .cause:visible');
    expect([shown.length, shown[0]]).to.deep.equal([5, '24 scenarios fail on 400: unsupported parameters: …']);
    await page.click('text=4 more causes');
    expect((await texts(page, '.causes .cause:visible')).at(-1)).to.equal('30 scenarios need /_ilm/policy');
    await page.locator('.causes .cause a').last().click();
    await page.waitForSelector('#list .unsupported');
    expect(await titles(page)).to.deep.equal(times(30, () => 'ILM'));
  });

  it('copies, on plain HTTP and by keyboard, commands that fail alike on an empty server', async () => {
    const server = await serveEngine(createEngine(), { port: 0 });
    try {
      const { page, trouble } = await open([{ ...(await realRun()), target: { name: 'empty', url: server.url } }]);
      expect(await page.evaluate(() => 'clipboard' in navigator)).to.equal(false);
      await page.keyboard.press('/');
      await page.keyboard.type('one.adoc');
      for (const selector of ['#list summary', '.replay .copy']) {
        for (let presses = 0; presses < 30 && (await page.locator(`${selector}:focus`).count()) === 0; presses++)
          await page.keyboard.press('Tab');
        await page.keyboard.press('Enter');
        await page.waitForSelector('.replay');
      }
      await page.waitForSelector('text=Copied');
      const { stdout } = await promisify(execFile)('sh', ['-c', await pasted(page)], {
        env: { PATH: process.env.PATH },
      });
      expect(stdout).to.include('}{"n":1,"inner"');
      expect(trouble).to.deep.equal([]);
    } finally {
      await server.close();
    }
  });

  it("marks the difference in the page's own text: a value, a table, and under a substitution", async () => {
    const opened = async (id: string) => {
      const { page } = await open([await realRun()], { hash: linkTo(id) });
      await page.waitForSelector('#list .excerpt');
      return { marks: await texts(page, '#list mark'), text: await page.innerText('#list') };
    };
    expect((await opened('a/one.adoc#wrong/1')).marks).to.deep.equal(['2', '2', '1']);
    const table = await opened('a/table.adoc#table/1');
    expect(table.marks).to.deep.equal(['7', '1']);
    expect(table.text)
      .to.include('shelf 7   1.5kb')
      .and.not.to.match(/\\[sSn]/);
    expect((await opened('a/varied.adoc#varied/1')).text)
      .to.include('"seen": 12345')
      .and.not.to.include('$body');
  });

  it('jumps each time that a count is clicked', async () => {
    const { page } = await open([await realRun()]);
    for (let click = 0; click < 2; click++) {
      await page.evaluate(() => scrollTo(0, 0));
      await page.click('.totals .verified a');
      await page.waitForFunction(() => document.getElementById('scenarios')!.getBoundingClientRect().top < 20);
      expect(await titles(page)).to.deep.equal(['Right']);
    }
  });

  it("keeps the target when a matrix's filters are cleared, and lists the page errors of each", async () => {
    const second = result([scenario({ title: 'Second' }), failedWith('Broken')], {
      target: { name: 'second' },
      diagnostics: [diagnostic('bad', 'error')],
    });
    const { page } = await open([result([scenario()]), second], { hash: '#run=1&verdict=failed' });
    await page.click('text=clear the filters');
    await page.waitForSelector('#list .verified');
    expect([await titles(page), await page.inputValue('[name=run]')]).to.deep.equal([['Broken', 'Second'], '1']);
    expect(await texts(page, '#diagnostics-1 li:visible')).to.deep.equal(['pages/p0.adoc:3 The trouble is bad.']);
  });

  it('says why scenarios were skipped, in groups and in their rows', async () => {
    const reasonOf = (at: number) => (at % 41 ? `the page never creates the index "i${at}"` : 'too slow');
    const { page } = await open([result(times(410, (at) => scenario({ status: 'skipped', reason: reasonOf(at) })))]);
    expect(await texts(page, '.skips li')).to.deep.equal([
      '400 scenarios: the page never creates the index "…"',
      '10 scenarios: too slow',
    ]);
    expect((await texts(page, '#list .why'))[0]).to.equal(reasonOf(1));
    await page.click('text=10 scenarios >> nth=-1');
    await page.waitForSelector('text=10 of 10 shown');
    expect(await texts(page, '#list .why')).to.deep.equal(times(10, () => 'too slow'));
  });

  it('finds a scenario by a path, and by any of its lines', async () => {
    const { page } = await open([{ ...(await realRun()), root: 'docs' }]);
    for (const [words, found] of Object.entries({
      '/_cat/indices': ['Table'],
      seen: ['Varied'],
      'docs/b/two.adoc': ['Right'],
      'docs/a/one.adoc:12': ['Wrong'],
      'two.adoc:6': ['Right'],
      'two.adoc:1': [],
    })) {
      await page.fill('#search', words);
      expect(await titles(page), words).to.deep.equal(found);
    }
  });

  it('fits a phone with everything open, and gives values its whole width', async () => {
    const own = { ...(await realRun()), diagnostics: [diagnostic('x'.repeat(200), 'error')] };
    const others = ['http://127.0.0.1:9200/a/rather/long/prefix', 'three', 'four'].map((name) => ({
      ...own,
      target: { name },
    }));
    for (const results of [[own], [own, { ...own, startedAt: '2020-01-01' }, ...others]]) {
      const { page } = await open(results, { width: 390 });
      await page.evaluate(() => document.querySelectorAll('details').forEach((item) => (item.open = true)));
      await page.waitForSelector('.wide');
      const scrolling = await page
        .locator('html, .scroll, pre')
        .evaluateAll((all) => all.filter((box) => box.scrollWidth > box.clientWidth).length);
      const widths = await page.locator('.pair pre').evaluateAll((all) => all.map((box) => box.clientWidth));
      expect([scrolling, Math.min(...widths) > 330]).to.deep.equal([0, true]);
    }
  });

  it('fits the matrix of four targets on a laptop, and draws the trend of one', async () => {
    const runs = ['one', 'two', 'three', 'four'].map((name) =>
      result([scenario(), failedWith(name)], { target: { name } }),
    );
    const { page } = await open([result([scenario()], { target: { name: 'one' }, startedAt: '2024-01-01' }), ...runs], {
      width: 1100,
    });
    const hidden = await page
      .locator('.matrix .scroll')
      .evaluateAll((all) => all.map((box) => box.scrollWidth - box.clientWidth));
    expect(hidden).to.deep.equal([0, 0]);
    const shares = page.locator('.matrix').first().locator('tr').last().locator('b');
    expect(await shares.allTextContents()).to.deep.equal(['100.0%', '50.0%', '50.0%', '50.0%']);
    expect(await page.locator('.trend polyline').count()).to.equal(2);
  });

  it('shows hostile text as text', async () => {
    const { page, trouble } = await open([HOSTILE_RESULT, result([scenario()])]);
    await page.locator('.causes .cause a').first().click();
    await page.waitForSelector('text=1 of 1 shown');
    await page.locator('#list summary').first().click();
    await page.waitForSelector('.excerpt');
    expect(await page.locator('.excerpt .wrong').textContent()).to.include('<img src=x');
    expect([await page.locator('img').count(), trouble]).to.deep.equal([0, []]);
  });

  // The rest needs Chromium's emulation, or is too heavy to be worth a second run.
  if (browser !== 'Chromium') return;

  it('follows the light or dark setting', async () => {
    const { page } = await open([result([scenario()])]);
    const backgrounds = [];
    for (const colorScheme of ['dark', 'light'] as const) {
      await page.emulateMedia({ colorScheme });
      backgrounds.push(await page.evaluate(() => getComputedStyle(document.body).backgroundColor));
    }
    expect(backgrounds).to.deep.equal(['rgb(18, 22, 28)', 'rgb(255, 255, 255)']);
  });

  it('makes elements of only a page of 15,000 scenarios', async () => {
    const { page } = await open([
      result(times(15_000, (at) => failedWith('x', { id: `s${at}`, title: `Scenario ${at}.` }))),
    ]);
    expect(await page.locator('*').count()).to.be.below(2000);
    await page.click('#more');
    expect(await titles(page)).to.have.length(100);
    await page.fill('#search', '14999.');
    expect(await titles(page)).to.deep.equal(['Scenario 14999.']);
  });
});
