import { execFile, spawnSync } from 'node:child_process';
import { promisify } from 'node:util';
import { expect } from 'chai';
import { compare, createEngine, serveEngine } from '../../harness/index.js';
import { causesOf, skipReasonsOf } from '../../reports/causes/causes.js';
import { fold } from '../../reports/causes/folding.js';
import { curlCommands } from '../../reports/curl.js';
import { verdictOf } from '../../reports/tally.js';
import { terminalReport } from '../../reports/terminal.js';
import { request, response, sourcePage, workspace } from '../harness/workspace.js';
import { result, scenario } from './results.js';

function failedBy(...causes: string[]) {
  const differences = causes.map((cause) => ({ line: 1, message: cause, cause }));
  return scenario({ status: 'failed', cause: causes[0], failure: { ...differences[0], differences } });
}

describe('causes', () => {
  for (const [one, other] of [
    [
      '400: unsupported parameters: [tweet : {properties={a=1}}]',
      '400: unsupported parameters: [sale : {b={c=2}}] [x : {}]',
    ],
    ['PUT /_ilm/policy/hot-warm', 'GET /_ilm/policy/logs?human'],
    ['GET /logs-1/_ilm/explain', 'GET /sales/_ilm/explain'],
    ['PUT /_snapshot/backup/monday', 'PUT /_snapshot/other'],
    ['400: failed to parse field [age] of type [long]', '400: failed to parse field [size] of type [long]'],
    ['400: the limit of 1000 is exceeded by 3', '400: the limit of 20 is exceeded by 1'],
    ['404: {"_index":"a","found":false}', '404: {"_index":"b","found":false}'],
    ['the page never creates the index "blogs"', 'the page never creates the index "shakespeare"'],
    ['GET /v1/todos/12', 'GET /v1/todos/7'],
  ]) {
    it(`fold "${one}" with its kin`, () => expect(fold(one)).to.equal(fold(other)));
  }

  for (const [one, other] of [
    ['400: unknown query [knn]', '400: unknown query [type]'],
    ['400: unknown field [routing]', '400: unknown field [version]'],
    ['400: failed to parse field [a] of type [long]', '400: failed to parse field [a] of type [date]'],
    ['400: no body', '404: no body'],
    ['POST /_slm/start', 'POST /_slm/stop'],
    ['the ingest processor [geoip]', 'the ingest processor [inference]'],
  ]) {
    it(`keep "${one}" apart from "${other}"`, () => {
      const names = new Set(['knn', 'type', 'long', 'date']);
      expect(fold(one, names)).not.to.equal(fold(other, names));
    });
  }

  it('are all kept, and ranked by what fixing them in turn gains, with failures first', () => {
    const lacking = Array.from({ length: 9 }, () => scenario({ status: 'unsupported', cause: 'ILM' }));
    const together = Array.from({ length: 6 }, () => failedBy('no _type', 'no _shards'));
    const causes = causesOf([
      ...lacking,
      ...together,
      failedBy('no _type', 'scores'),
      failedBy('rare'),
      failedBy('rare'),
    ]);
    expect(causes.map(({ text, scenarios, gain }) => [text, scenarios.length, gain])).to.deep.equal([
      ['no _type', 7, 0],
      ['no _shards', 6, 6],
      ['rare', 2, 2],
      ['scores', 1, 1],
      ['ILM', 9, 9],
    ]);
  });

  it('of one response are told apart, and end the terminal report', async () => {
    const search = request('PUT /a/_doc/1?refresh\n{"n":1}\nGET /a/_search?filter_path=hits.hits._id,hits.hits._score');
    const own = await workspace({
      'a.adoc': search + response('{"hits":{"hits":[{"_id":"1","_score":2,"_x":1}]}}'),
    }).run();
    expect(terminalReport(own)).to.match(
      /causes +scenarios +fix to gain\nno _x in the response +1 +0\nscores in _search +1 +1\n\n1 scenario:/,
    );
  });

  it('come with the shortest requests that show them, which do so on an empty server', async function () {
    const big = `PUT /stock/_doc/1\n{"text":"${"it's END ".repeat(20_000)}"}\nPUT /stock/_doc/2\n{"n":1}\n`;
    const wrong = (more: string) =>
      request(
        `${more}GET /stock/_doc/2\nPOST /stock/_search\nGET /stock/_refresh\nGET /stock/_count?filter_path=count`,
        'TEST[setup:stock]',
      ) + response('{"count":9}');
    const own = await workspace({
      'docproof.yaml': 'setups: setups',
      'setups/stock.console': big,
      'a.adoc': wrong('PUT /other\n') + wrong(''),
    }).run();
    const [{ example }] = causesOf(own.scenarios);
    expect(example.requests.map(({ path }) => path)).to.deep.equal([
      '/stock/_doc/1',
      '/stock/_doc/2',
      '/stock/_refresh',
      '/stock/_count?filter_path=count',
    ]);
    if (spawnSync('curl', ['--version']).error) this.skip();
    const server = await serveEngine(createEngine(), { port: 0 });
    try {
      const project = workspace({
        'send.sh': curlCommands(example.requests, { target: { name: 'x', url: server.url } }).join('\n'),
      });
      const { stdout } = await promisify(execFile)('sh', ['send.sh'], {
        cwd: project.cwd,
        env: { PATH: process.env.PATH },
      });
      expect(stdout).to.match(/\{"count":2\}$/);
    } finally {
      await server.close();
    }
  });

  it('point a broken fixture at its own line and request', async () => {
    const own = await workspace({
      'docproof.yaml': 'setups: setups',
      'setups/stock.console': 'PUT /stock\n\nPUT /stock\n',
      'a.adoc': request('GET /') + request('GET /stock', 'TEST[continued]', 'TEST[setup:stock]'),
    }).run();
    const { failure } = own.scenarios[0];
    expect([failure?.file, failure?.excerpt?.at(-1), failure?.request]).to.deep.equal([
      'setups/stock.console',
      { line: 3, text: 'PUT /stock' },
      { method: 'PUT', path: '/stock' },
    ]);
  });

  it('of skips are grouped too', () => {
    const skipped = (index: string) =>
      scenario({ status: 'skipped', reason: `the page never creates the index "${index}"` });
    const [reason] = skipReasonsOf(result([skipped('a'), skipped('b'), scenario()]).scenarios);
    expect([reason.text, reason.scenarios.length]).to.deep.equal(['the page never creates the index "…"', 2]);
  });
});

describe('compare', () => {
  it('calls two empty results "only ran", whatever was sent to prepare them', async () => {
    const { cwd } = workspace({
      'a.adoc':
        request('PUT /a\nGET /a/_search\n{"query":{"term":{"n":1}}}') +
        request('GET /_count') +
        request('PUT /a/_doc/1?refresh\n{"n":1}\nGET /a/_search\nGET /a/_search?q=n:2') +
        sourcePage('{}', '{}'),
    });
    const { scenarios } = await compare({ cwd, targets: ['engine', 'engine'] });
    expect(scenarios.map((own) => [verdictOf(own), own.checks])).to.deep.equal([
      ['only ran', 0],
      ['only ran', 0],
      ['verified', 2],
      ['verified', 2],
    ]);
  });
});
