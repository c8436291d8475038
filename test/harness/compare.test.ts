import { expect } from 'chai';
import { compare } from '../../harness/index.js';
import { mockServer, sendJson } from './mock-server.js';
import { lineOf, request, response, statuses, workspace } from './workspace.js';

const STOCK =
  'POST /shelf/_bulk?refresh\n{"index":{"_id":"a"}}\n{"n":1}\n{"index":{"_id":"b"}}\n{"n":2}\n{"index":{}}\n{"n":3}';
const PAGE =
  request(`${STOCK}\nGET /shelf/_search\nGET /shelf/_search?sort=n`) +
  response('{ "wrong": true }') +
  request('GET /nowhere');

/** The engine against itself behind a proxy that edits what searches return. */
async function compareWith(edit: (body: any) => void, config = '') {
  const { url } = await mockServer(({ path }, reply, ask) => {
    if (!path.startsWith('/shelf/_search')) return false;
    const body = JSON.parse(ask().body);
    edit(body);
    return sendJson(reply, 200, body);
  });
  return compare({ cwd: workspace({ 'page.adoc': PAGE, 'docproof.yaml': config }).cwd, targets: ['engine', url] });
}

describe('compare', () => {
  it('masks timings, generated ids and the order of ties, and minds nothing that the page documents', async () => {
    const { scenarios } = await compareWith((body) => {
      body.took = 999;
      body.hits.hits.find(({ _id }: any) => _id.length > 1)._id = 'Zz09-_Zz09-_Zz09-_Zz';
      if (body.hits.max_score) body.hits.hits.reverse();
    });
    expect(scenarios.map(({ status, checks }) => [status, checks])).to.deep.equal([
      ['passed', 3],
      ['passed', 1],
    ]);
  });

  it('reports each search from which a hit is dropped, at its line', async () => {
    const [{ responses, failure }] = (await compareWith((body) => body.hits.hits.pop())).scenarios;
    expect(responses?.map(({ agrees }) => agrees)).to.deep.equal([true, false, false]);
    expect(failure?.differences.map(({ line, path }) => [line, path])).to.deep.equal([
      [lineOf(PAGE, '_search'), 'hits.hits.2'],
      [lineOf(PAGE, 'sort=n'), 'hits.hits.2'],
    ]);
  });

  it('minds the order of hits that do not tie, and a masked key that is missing', async () => {
    const agreements = async (edit: (body: any) => void) =>
      (await compareWith(edit)).scenarios[0].responses?.map(({ agrees }) => agrees);
    expect(await agreements((body) => body.hits.hits.reverse())).to.deep.equal([true, true, false]);
    expect(await agreements((body) => delete body.took)).to.deep.equal([true, false, false]);
  });

  it('takes more masks from the config', async () => {
    const edit = (body: any) => (body._shards.total = 9);
    expect(statuses((await compareWith(edit)).scenarios)).to.deep.equal(['failed', 'passed']);
    expect(statuses((await compareWith(edit, 'compare: { mask: ["_search _shards.*"] }')).scenarios)).to.deep.equal([
      'passed',
      'passed',
    ]);
  });

  it('prints the agreement by API and chapter, and exits with 1 on a difference', async () => {
    const { status, stdout } = await workspace({ 'page.adoc': PAGE }).cli([
      'compare',
      '--target',
      'engine',
      '--target',
      'engine:opensearch-2',
    ]);
    expect(stdout)
      .to.match(/^_search +2 +0 +0\.0%$/m)
      .and.to.match(/^page\.adoc +4 /m);
    expect(status).to.equal(1);
  });
});
