import { expect } from 'chai';
import { RELEASES } from '../../harness/config/releases.js';
import { extractPage } from '../../harness/extraction/extract-page.js';
import { filesOnDisk } from '../../harness/files/file-source.js';
import { faultsOfList } from '../../tools/suite/mutate/inert.js';
import { Mutation } from '../../tools/suite/mutate/mutation.js';
import { without } from '../../tools/suite/mutate/sites.js';
import { request, response } from '../harness/workspace.js';

async function mutated(text: string) {
  const settings = {
    root: '.',
    dialect: '8' as const,
    attributes: {},
    infer: false,
    inferredSetup: [],
    indexSetups: {},
  };
  const { scenarios } = await extractPage({ file: 'page.adoc', text, settings, files: filesOnDisk('.') });
  const mutation = new Mutation();
  await mutation.mutate(
    RELEASES[1],
    scenarios.map((scenario) => ({ name: 'page', scenario, settings })),
  );
  const states = Object.fromEntries(mutation.parameters.map(({ name, state }) => [name, state]));
  return { states, failing: mutation.failing };
}

describe('npm run mutate', () => {
  const search =
    request('PUT /a/_doc/1?refresh=true\n{"n": 2}') +
    request(
      'GET /a/_search?request_cache=false\n{"aggs": {"x": {"max": {"field": "m", "missing": 5}}, "y": {"min": {"field": "n", "missing": 5}}}}',
      'TEST[continued]',
    );
  const answer = (most: number) =>
    response(`{"aggregations": {"x": {"value": ${most}}, "y": {"value": 2}}}`, 'TESTRESPONSE[only:aggregations]');

  it('tells what changes the answer from what is only sent, owner by owner', async () => {
    expect((await mutated(search + answer(5))).states).to.include({
      'aggregations/max.missing': 'noticed',
      'aggregations/min.missing': 'unnoticed',
      'aggregations/max.format': 'unsent',
      'documents/index?refresh': 'noticed',
      'search/search?request_cache': 'unnoticed',
    });
  });

  it('gives no credit to a scenario that fails anyway', async () => {
    const { states, failing } = await mutated(search + answer(6));
    expect(Object.values(states)).not.to.include('noticed');
    expect(failing).to.have.length(1);
  });

  it('drops a key from one line of NDJSON, and keeps the numbers as they are', () => {
    const headers = { 'content-type': 'application/x-ndjson' };
    const sent = { method: 'POST', path: '/_msearch?a=1&b', headers, body: '{"k":1}\n{"k":2,"d":1.0}\n' };
    const sites = [
      { request: 0, key: 'a' },
      { request: 0, path: ['1'], key: 'k' },
    ];
    expect(without(sent, sites)).to.include({ path: '/_msearch?b', body: '{"k":1}\n{"d":1.0}\n' });
  });

  it('refuses an excuse for a parameter that is noticed, or that is not read', () => {
    const parameters = [
      { name: 'a/b.c', state: 'noticed' as const, scenario: 'page' },
      { name: 'a/b.d', state: 'unsent' as const },
    ];
    expect(faultsOfList({ reason: ['a/*.c', 'a/b.d', 'a/b.e'] }, parameters)).to.deep.equal([
      'inert.yaml lists a/b.c, which changes an answer in page.',
      'inert.yaml lists a/b.e, which the engine does not read.',
    ]);
  });
});
