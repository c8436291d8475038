import { expect } from 'chai';
import { execFile } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runScenario } from '../../../harness/index.js';
import { mockServer } from '../mock-server.js';
import { STORE, fence, project, returns } from './pages.js';

const repository = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

const writes = (amount: number) =>
  Array.from({ length: amount }, (_item, at) => fence(`PUT /shelf/_doc/${at}\n{ "at": ${at} }`)).join('');

function randomPage(seed: number) {
  const pick = (below: number) => (seed = (seed * 48271) % 2147483647) % below;
  const blocks: ((index: string) => string)[] = [
    (index) => fence(`POST /${index}/_doc\n{ "n": ${pick(3)} }`),
    (index) => fence(`POST /${index}/_doc\n{ "n": 1 }\nGET /${index}/_search?oops\nPOST /${index}/_doc\n{ "n": 2 }`),
    (index) => fence(`PUT /${index}\n{ "mappings": { "properties": { "n": { "type": "long" } } } }`),
    (index) => fence(`PUT /${index}/_doc/1\n{ "n": "word" }`),
    (index) => fence(`PUT /${index}/_mapping\n{ ... }`),
    (index) => fence(`POST /${index}/_doc\n{ "n": 5 }`, 'json', 'TEST'),
    (index) => fence(`GET /${index}/_count`) + returns(`{ "count": ${pick(3)} }`),
    () => fence('GET /_count') + returns(`{ "count": ${pick(4)} }`),
  ];
  return Array.from({ length: 14 }, () => `Next:\n\n${blocks[pick(blocks.length)](['a', 'b', 'boats'][pick(3)])}`).join(
    '',
  );
}

describe("a page's history", () => {
  it('sends each write once, and leaves the server empty', async () => {
    const { url, heard, send } = await mockServer();
    const { scenarios } = await project(writes(30) + fence('GET /shelf/_count') + returns('{ "count": 30 }')).run({
      target: url,
    });
    expect(scenarios.at(-1)).to.include({ status: 'passed', checks: 1 });
    expect(heard.filter(({ path }) => path.startsWith('/shelf/_doc/'))).to.have.length(30);
    expect(send('GET', '/_cat/indices?format=json')).to.deep.equal([]);
  });

  it('waits once for a write that has no answer, and judges what does not build on it', async () => {
    const { url, heard } = await mockServer(({ path }) => path.startsWith('/slow/_doc/1'));
    const page =
      fence('PUT /slow/_doc/1\n{}') +
      STORE +
      fence('PUT /slow/_doc/2\n{}') +
      fence('GET /shelf/_count') +
      returns('{ "count": 1 }');
    const { scenarios } = await project(page).run({ target: url, timeout: 2 });
    expect(scenarios.map(({ status }) => status)).to.deep.equal(['errored', 'passed', 'skipped', 'passed']);
    expect(heard.filter(({ path }) => path.startsWith('/slow/_doc/1'))).to.have.length(1);
  });

  it('makes a feature that grows as the page does', async () => {
    const sizeOf = async (amount: number) => {
      const site = project(writes(amount));
      await site.cli(['extract', '--out', 'features']);
      const folder = join(site.cwd, 'features');
      return readFileSync(
        join(
          folder,
          readdirSync(folder).find((name) => name.endsWith('.feature'))!,
        ),
      ).length;
    };
    expect((await sizeOf(200)) / (await sizeOf(20))).to.be.within(8, 12);
  });

  it('lets plain Cucumber run any scenario of a feature alone', async () => {
    const count = (amount: number) => `Count:\n\n${fence('GET /shelf/_count')}${returns(`{ "count": ${amount} }`)}`;
    const site = project(writes(3) + count(4) + count(5), 'setups: setups\ninferredSetup: more', {
      'setups/more.console': 'PUT /shelf/_doc/more\n{}\n',
    });
    await site.cli(['extract', '--out', 'features']);
    const feature = 'features/page.md.feature';
    const starts = site
      .read(feature)
      .split('\n')
      .flatMap((text, at) => (text.startsWith('  Scenario:') ? at + 1 : []));
    const argv = [
      repository('node_modules/@cucumber/cucumber/bin/cucumber.js'),
      `${feature}:${starts.slice(-2).join(':')}`,
    ];
    const options = ['--import', repository('dist/steps.js'), '--format', 'json:ran.json'];
    await new Promise((resolve) => execFile(process.execPath, [...argv, ...options], { cwd: site.cwd }, resolve));
    const [{ elements }] = JSON.parse(site.read('ran.json'));
    const statuses = elements.map(({ steps }) => [...new Set(steps.map(({ result }) => result.status))]);
    expect(statuses).to.deep.equal([['passed'], ['passed', 'failed']]);
  });

  for (const seed of [1, 22, 333, 4444]) {
    it(`gives the same verdicts whole, alone, retried and sharded (seed ${seed})`, async () => {
      const site = project(randomPage(seed), 'setups: setups\nindexSetups: { boats: boats }', {
        'setups/boats.console': 'PUT /boats/_doc/7?refresh\n{ "n": 7 }\n',
      });
      const gist = (scenarios: any[]) =>
        scenarios
          .toSorted((left, right) => left.line - right.line)
          .map(({ id, status, reason, checks, failure }) => [id, status, reason, checks, failure?.actual]);
      const { scenarios } = await site.run();
      expect(new Set(scenarios.map(({ status }) => status)).size).to.be.above(1);
      const [alone, sharded] = [[], []] as any[][];
      for (const { id } of scenarios) alone.push(await runScenario(id, { cwd: site.cwd }));
      for (const index of [1, 2, 3]) sharded.push(...(await site.run({ shard: { index, total: 3 } })).scenarios);
      const others = [alone, sharded, (await site.run({ retry: 1 })).scenarios];
      if (seed === 1) others.push((await site.run({ workers: 2 })).scenarios);
      for (const other of others) expect(gist(other)).to.deep.equal(gist(scenarios));
    });
  }
});
