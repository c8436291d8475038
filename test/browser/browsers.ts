import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { type Browser, type Page, chromium, firefox } from 'playwright-core';

/** Each browser takes this name for 127.0.0.1. Unlike that address it is no secure origin, as a CI server may be none. */
const HOST = 'reports.test';

function find(variable: string, names: string[]) {
  const candidates = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)));
  const found = process.env[variable] ?? candidates.find((path) => existsSync(path));
  if (!found) throw new Error(`These tests need ${names[0]}: put it on the PATH, or name it in ${variable}.`);
  return found;
}

const LAUNCHERS = {
  Chromium: () =>
    chromium.launch({
      executablePath: find('CHROMIUM', ['chromium', 'chromium-browser', 'google-chrome']),
      args: [
        '--disable-quic',
        '--disable-gpu',
        '--disable-sync',
        '--no-proxy-server',
        `--host-resolver-rules=MAP ${HOST} 127.0.0.1, MAP * ~NOTFOUND`,
      ],
    }),
  // This channel drives a stock Firefox over WebDriver BiDi. Playwright 1.65 and later send a command that ESR 153 lacks.
  Firefox: () =>
    firefox.launch({
      channel: 'moz-firefox',
      executablePath: find('FIREFOX', ['firefox', 'firefox-esr']),
      firefoxUserPrefs: {
        'network.dns.localDomains': HOST,
        'network.proxy.type': 0,
        'network.trr.mode': 5,
        'dom.security.https_first': false,
      },
    }),
};

export interface Visit {
  page: Page;
  /** Script errors, and whatever the page logged or tried to load. */
  trouble: string[];
}
export type Open = (html: string, options?: { hash?: string; width?: number }) => Promise<Visit>;

/** Declares the tests once for each browser. `open` shows a page as a CI server would, over plain HTTP. */
export function inEachBrowser(subject: string, declare: (open: Open, name: string) => void) {
  for (const [name, launch] of Object.entries(LAUNCHERS)) {
    describe(`${subject} in ${name}`, function () {
      this.timeout(180_000);
      let browser: Browser;
      let page: Page;
      let trouble: string[] = [];
      let served = '';
      let visits = 0;
      const server = createServer((_request, response) => response.setHeader('content-type', 'text/html').end(served));
      before(async () => {
        await once(server.listen(0, '127.0.0.1'), 'listening');
        browser = await launch();
        page = await browser.newPage();
        page.setDefaultTimeout(60_000);
        page.on('pageerror', (error) => trouble.push(error.message));
        page.on('console', (message) => trouble.push(message.text()));
        page.on(
          'request',
          (request) => /\/report-\d+\.html|^data:,$/.test(request.url()) || trouble.push(request.url()),
        );
      });
      after(async () => {
        await browser?.close();
        server.close().closeAllConnections();
      });
      declare(async (html, { hash = '', width = 1280 } = {}) => {
        [served, trouble] = [html, []];
        await page.setViewportSize({ width, height: 800 });
        await page.goto(`http://${HOST}:${(server.address() as AddressInfo).port}/report-${++visits}.html${hash}`);
        return { page, trouble };
      }, name);
    });
  }
}
