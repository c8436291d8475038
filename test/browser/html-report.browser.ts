import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { type Browser, type BrowserContextOptions, chromium } from 'playwright-core';
import { htmlReport } from '../../reports/html/report.js';
import type { Result } from '../../reports/result.js';
import { sourcePage, workspace } from '../harness/workspace.js';
import { HOSTILE_RESULT, failedWith, result, scenario } from '../reports/results.js';

function findChromium() {
  const candidates = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)));
  const found = process.env.CHROMIUM ?? candidates.find((path) => existsSync(path));
  if (!found) throw new Error('These tests need Chromium: put it on the PATH, or name it in CHROMIUM.');
  return found;
}

describe('the HTML report in Chromium', () => {
  let browser: Browser;
  before(async () => {
    browser = await chromium.launch({
      executablePath: findChromium(),
      args: ['--disable-quic', '--disable-gpu', '--disable-sync'],
    });
  });
  after(() => browser?.close());

  async function open(results: Result[], options: BrowserContextOptions = {}, hash = '') {
    const { cwd } = workspace({ 'report.html': htmlReport(results) });
    const page = await (await browser.newContext({ offline: true, ...options })).newPage();
    const trouble: string[] = [];
    page.on('pageerror', (error) => trouble.push(error.message));
    page.on('console', (message) => trouble.push(message.text()));
    page.on('request', (request) => request.url().startsWith('file:') || trouble.push(request.url()));
    await page.goto(pathToFileURL(join(cwd, 'report.html')).href + hash);
    return { page, trouble, titles: () => page.locator('#list .title').allTextContents() };
  }

  const run = () =>
    workspace({
      'a/one.adoc': `== Wrong\n\n${sourcePage('{"n":1}', '{ "n": 2 }')}`,
      'b/two.adoc': `== Right\n\n${sourcePage('{}', '{}')}`,
    }).run();

  it('is searched, opened and copied from with the keyboard alone', async () => {
    const { page, trouble, titles } = await open([await run()], { permissions: ['clipboard-read', 'clipboard-write'] });
    expect(await titles()).to.deep.equal(['Wrong', 'Right']);
    await page.keyboard.press('/');
    await page.keyboard.type('one.adoc');
    expect(await titles()).to.deep.equal(['Wrong']);
    const tabTo = async (selector: string) => {
      for (let presses = 0; presses < 30 && (await page.locator(`${selector}:focus`).count()) === 0; presses++)
        await page.keyboard.press('Tab');
      await page.keyboard.press('Enter');
    };
    await tabTo('#list summary');
    await page.waitForSelector('.excerpt');
    expect(await page.locator('.wrong').textContent()).to.equal('12{ "n": 2 }');
    expect(await page.locator('.pair').first().locator('pre').allTextContents()).to.deep.equal(['2', '1']);
    await tabTo('.copy');
    await page.waitForSelector('text=Copied');
    expect(await page.evaluate(() => navigator.clipboard.readText())).to.equal(
      'curl --globoff -X GET http://127.0.0.1:9200/shelf/_source/1',
    );
    expect(trouble).to.deep.equal([]);
  });

  it('filters from the totals, and opens a scenario from its link', async () => {
    const { page, titles } = await open([await run()], {}, `#id=${encodeURIComponent('a/one.adoc#wrong/1')}`);
    await page.waitForSelector('#list details[open] .excerpt');
    await page.click('.totals .verified a');
    await page.waitForSelector('#list .verified');
    expect(await titles()).to.deep.equal(['Right']);
  });

  it('follows the light or dark setting', async () => {
    const background = async (colorScheme: 'light' | 'dark') =>
      (await open([result([scenario()])], { colorScheme })).page.evaluate(
        () => getComputedStyle(document.body).backgroundColor,
      );
    expect([await background('light'), await background('dark')]).to.deep.equal([
      'rgb(255, 255, 255)',
      'rgb(18, 22, 28)',
    ]);
  });

  it('shows hostile text as text', async () => {
    const { page, trouble } = await open([HOSTILE_RESULT, result([scenario()])]);
    await page.locator('#list summary').first().click();
    await page.waitForSelector('.excerpt');
    expect(await page.locator('.wrong').textContent()).to.include('<img src=x');
    expect([await page.locator('img').count(), trouble]).to.deep.equal([0, []]);
  });

  it('makes elements of only a page of 15,000 scenarios', async () => {
    const many = Array.from({ length: 15_000 }, (_item, at) =>
      failedWith('x', { id: `s${at}`, title: `Scenario ${at}.` }),
    );
    const { page, titles } = await open([result(many)]);
    expect(await page.locator('*').count()).to.be.below(2000);
    await page.click('#more');
    expect(await titles()).to.have.length(200);
    await page.fill('#search', '14999.');
    expect(await titles()).to.deep.equal(['Scenario 14999.']);
  });

  it('fits the matrix of four targets on a laptop', async () => {
    const { page } = await open(
      ['one', 'two', 'three', 'four'].map((name) => result([scenario()], { target: { name } })),
      { viewport: { width: 1100, height: 800 } },
    );
    const hidden = await page
      .locator('.matrix .scroll')
      .evaluateAll((all) => all.map((box) => box.scrollWidth - box.clientWidth));
    expect(hidden).to.deep.equal([0, 0]);
  });

  it('draws a matrix of targets with the likeliest cause first, and a trend of one', async () => {
    const other = result([failedWith('rare'), failedWith('date_histogram'), failedWith('date_histogram'), scenario()], {
      target: { name: 'other' },
    });
    const { page, titles } = await open([
      result([scenario({ status: 'failed' })], { startedAt: '2024-01-01' }),
      result([scenario()], { startedAt: '2024-01-02' }),
      other,
    ]);
    expect(await page.locator('.causes li').first().textContent()).to.equal('2 scenarios fail on date_histogram');
    expect(await page.locator('.matrix').first().locator('tr').last().locator('b').allTextContents()).to.deep.equal([
      '100.0%',
      '25.0%',
    ]);
    expect(await page.locator('.trend polyline').count()).to.equal(2);
    await page.locator('.causes a').first().click();
    await page.waitForSelector('#list .failed');
    expect(await titles()).to.deep.equal(['date_histogram', 'date_histogram']);
  });
});
