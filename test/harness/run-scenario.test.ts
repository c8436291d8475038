import { execFileSync } from 'node:child_process';
import { expect } from 'chai';
import { UsageError, runScenario } from '../../harness/index.js';
import { OutcomeCollector } from '../../harness/run/outcome-collector.js';
import { OUTCOME_MEDIA_TYPE } from '../../harness/run/station.js';
import { mockServer } from './mock-server.js';
import { lineOf, request, response, sourcePage, statuses, workspace } from './workspace.js';

const PAGE = [
  request('PUT /stock/_doc/0\n{}', 'TESTSETUP'),
  request('DELETE /stock', 'TEARDOWN'),
  sourcePage('{"n": 1}', '{"n": 7}', 'TESTRESPONSE[s/7/1/]'),
  sourcePage('{"n": 2}', '{"n": 3}'),
  request('GET /nowhere/_search', 'TEST[catch:missing]'),
  request('GET /_search', 'TEST[skip:not today]'),
  request('GET /stock/_source/0', 'TEST[warning:never sent]'),
  request('GET /_search') + response('{"hits": '),
  request('GET /stock/_doc/0\nstartyaml\n- is_true: found\nendyaml', 'TEST[setup:shelf]'),
].join('');
const FILES = { 'page.adoc': PAGE, 'docproof.yaml': 'setups: setups\n', 'setups/shelf.console': 'PUT /shelf\n' };

const asData = ({ durationMs, ...rest }) => JSON.parse(JSON.stringify(rest));

describe('runScenario', () => {
  it('gives each scenario the outcome that a run through Cucumber gives it', async () => {
    const { cwd, run } = workspace(FILES);
    const { scenarios } = await run();
    expect(statuses(scenarios)).to.eql(['passed', 'failed', 'passed', 'skipped', 'failed', 'errored', 'passed']);
    for (const scenario of scenarios) expect(asData(await runScenario(scenario.id, { cwd }))).to.eql(asData(scenario));
  });

  it('takes a line of the page, and leaves a server empty', async () => {
    const { url, send } = await mockServer();
    const outcome = await runScenario(`page.adoc:${lineOf(PAGE, '"n": 2')}`, { ...workspace(FILES), target: url });
    expect(outcome.failure).to.include({ line: lineOf(PAGE, '"n": 3'), expected: 3, actual: 2 });
    expect(send('GET', '/_alias')).to.eql({});
  });

  it('runs nothing once it has been aborted', async () => {
    const { cwd } = workspace({ 'one.adoc': request('GET /') });
    expect(await runScenario('one.adoc', { cwd, signal: AbortSignal.abort() })).to.include({ notRun: true });
  });

  for (const [name, words] of [
    ['page.adoc', '7 scenarios'],
    ['page.adoc#nothing', '0 scenarios'],
  ]) {
    it(`refuses "${name}", which names ${words}`, async () => {
      const error = await runScenario(name, { cwd: workspace(FILES).cwd }).catch((thrown) => thrown);
      expect(error).to.be.instanceOf(UsageError).with.property('message').that.includes(words);
    });
  }
});

describe("Cucumber's outcomes", () => {
  it('are joined to scenarios by id, whatever the order and whichever are missing', () => {
    const [first, second] = [{ id: 'a.md#one' }, { id: 'a.md#two' }];
    const collector = new OutcomeCollector(new Map([['a.feature', [first, second]]]));
    const scenario = { id: 'node', tags: [], location: { line: 9 } };
    const comments = [{ location: { line: 8 }, text: '  # a.md#two' }];
    for (const envelope of [
      { gherkinDocument: { uri: 'a.feature', comments, feature: { children: [{ scenario }] } } },
      { pickle: { id: 'pickle', astNodeIds: ['node'] } },
      { testCase: { id: 'case', pickleId: 'pickle' } },
      { testCaseStarted: { id: 'try', testCaseId: 'case' } },
      { attachment: { mediaType: OUTCOME_MEDIA_TYPE, testCaseStartedId: 'try', body: '{"status":"failed"}' } },
    ])
      collector.hear(envelope);
    expect([...collector.outcomes]).to.eql([[second, { status: 'failed' }]]);
  });
});

describe('importing the library', () => {
  it('adds nothing to the global object or to Reflect', () => {
    const script = `
      const keys = () => [globalThis, Reflect].flatMap((object) => Reflect.ownKeys(object).map(String));
      const before = new Set(keys());
      await import(${JSON.stringify(new URL('../../dist/index.js', import.meta.url).href)});
      console.log(JSON.stringify(keys().filter((key) => !before.has(key))));`;
    const added = execFileSync(process.execPath, ['--input-type=module'], { input: script, encoding: 'utf8' });
    expect(JSON.parse(added)).to.eql([]);
  });
});
