import { expect } from 'chai';
import { STORE, consoleBlock, fence, project, result, returns, verdicts } from './pages.js';

const ADD = consoleBlock('PUT /shelf/_doc/1\n{ "name": "oak" }');
const COUNT = 'GET /shelf/_count';
const FIXTURE = {
  'setups/boats.console': 'PUT /boats\nPUT /boats/_doc/1?refresh\n{}\nPUT /boats/_doc/2?refresh\n{}\n',
};

describe('--infer on console blocks', () => {
  it('shares state in order, and takes abridged results, right or wrong', async () => {
    const page = ADD + consoleBlock(COUNT) + result('{ "count": 1 }') + consoleBlock(COUNT) + result('{ "count": 2 }');
    expect(await verdicts(page)).to.deep.equal(['passed', 'passed 1', 'failed 1']);
  });

  it('keeps the ids that they have without it', async () => {
    const site = project(
      ADD + consoleBlock(COUNT) + consoleBlock(COUNT, 'TEST[continued]') + consoleBlock('GET /<a>'),
      '',
      {
        'plain.yaml': 'pages: [page.md]',
      },
    );
    const ids = async (config: string) => (await site.extract({ config })).scenarios.map(({ id }) => id);
    expect(await ids('docproof.yaml'))
      .to.deep.equal(await ids('plain.yaml'))
      .and.have.length(3);
  });

  it('leaves a page alone whose markers say what each example starts from', async () => {
    const boats = (count: number) =>
      consoleBlock('GET /boats/_count', 'TEST[setup:boats]') + result(`{ "count": ${count} }`);
    const page = ADD + consoleBlock(COUNT) + ADD + boats(2) + boats(2);
    expect(await verdicts(page, 'setups: setups', FIXTURE)).to.deep.equal([
      'passed',
      'failed',
      'passed',
      'failed 1',
      'failed 1',
    ]);
  });

  it('still has a page error for a block that is broken and no sketch', async () => {
    const page = consoleBlock('PUT /a\n{ "settings": {} } }') + consoleBlock('PUT /b\n{ ... }\n...');
    expect(await verdicts(page)).to.deep.equal(['errored', 'skipped']);
  });

  it('sends a request once that tabs show twice', async () => {
    const curl = `curl -XPOST localhost:9200/shelf/_doc -H 'Content-Type: application/json' -d '{"a":1}'`;
    const page =
      consoleBlock('POST /shelf/_doc\n{ "a": 1 }') + fence(curl, 'sh') + consoleBlock(COUNT) + result('{ "count": 1 }');
    expect(await verdicts(page)).to.deep.equal(['passed', 'passed', 'passed 1']);
  });
});

describe('one marker on an unmarked page', () => {
  for (const [language, answer] of [
    ['json', returns],
    ['console', result],
  ] as const) {
    for (const marker of ['TEST', 'TEST[s/shelves/shelf/]', 'TEST[setup:boats]', 'TEST[continued]']) {
      it(`keeps the history and the response of a ${language} block with ${marker}`, async () => {
        const request = fence(marker.includes('s/') ? 'GET /shelves/_count' : COUNT, language, marker);
        const last = async (count: number) =>
          (await verdicts(STORE + request + answer(`{ "count": ${count} }`), 'setups: setups', FIXTURE)).at(-1);
        expect([await last(1), await last(7)]).to.deep.equal(['passed 1', 'failed 1']);
      });
    }
  }

  it('holds a block to the error that its marker expects, and goes on after it', async () => {
    const again = (name: string) => fence(`PUT /${name}`, 'json', 'TEST[catch:bad_request]');
    const page = STORE + again('shelf') + again('other') + fence(COUNT) + returns('{ "count": 1 }');
    expect(await verdicts(page)).to.deep.equal(['passed', 'passed', 'failed', 'passed 1']);
  });

  it('starts an index afresh in a block whose last request is meant to fail', async () => {
    const strict = 'PUT /shelf\n{ "mappings": { "dynamic": "strict" } }\nPUT /shelf/_doc/1\n{ "a": 1 }';
    expect(await verdicts(STORE + consoleBlock(strict, 'TEST[catch:/strict_dynamic/]'))).to.deep.equal([
      'passed',
      'passed',
    ]);
  });

  it('compares a response exactly that has a marker of its own', async () => {
    const page = (source: string) =>
      STORE + fence('GET /shelf/_source/1') + fence(source, 'json', 'TESTRESPONSE[s/ash/oak/]');
    expect(await verdicts(page('{ "name": "ash", "depth": 30 }'))).to.deep.equal(['passed', 'passed 1']);
    expect(await verdicts(page('{ "name": "ash" }'))).to.deep.equal(['passed', 'failed 1']);
  });
});

describe('indexSetups', () => {
  const config = 'setups: setups\nindexSetups: { boats: boats }';
  const count = (path: string, amount: number) => fence(`GET ${path}/_count`) + returns(`{ "count": ${amount} }`);

  it('loads a fixture only for the scenarios that name its index', async () => {
    const page = STORE + count('/boats', 2) + count('', 1) + count('/bo*', 2) + count('/boats', 3);
    expect(await verdicts(page, config, FIXTURE)).to.deep.equal([
      'passed',
      'passed 1',
      'passed 1',
      'passed 1',
      'failed 1',
    ]);
  });

  it('keeps what the page writes to it, and gives way to an index that the page creates', async () => {
    const page =
      fence('PUT /boats/_doc/3\n{}') +
      count('/boats', 3) +
      fence('PUT /boats\nPUT /boats/_doc/9\n{}') +
      count('/boats', 1);
    expect(await verdicts(page, config, FIXTURE)).to.deep.equal(['passed', 'passed 1', 'passed', 'passed 1']);
  });

  it('names a fixture that is missing, and spares the scenarios that do not need it', async () => {
    const { scenarios, diagnostics } = await project(
      count('/boats', 2) + STORE,
      config.replace(': boats', ': baots'),
      FIXTURE,
    ).run();
    expect(scenarios.map(({ status }) => status)).to.deep.equal(['errored', 'passed']);
    expect(diagnostics[0].message).to.include('Did you mean "boats"?');
  });
});
