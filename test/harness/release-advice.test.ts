import { expect } from 'chai';
import { request, response, statuses, workspace } from './workspace.js';

const FOR_8 =
  request('PUT /shelf\nPOST /_aliases\n{"actions": [{"add": {"index": "shelf", "alias": "s"}}]}') +
  response('{"acknowledged": true, "errors": false}');
const WRONG = request('PUT /shelf') + response('{"acknowledged": false}');

async function adviceOn(page: string, config = '', options = {}) {
  const { scenarios, diagnostics } = await workspace({ 'page.adoc': page, 'docproof.yaml': config }).run(options);
  const advice = diagnostics.filter(({ code }) => code.endsWith('-release'));
  return { statuses: statuses(scenarios), advice: advice.map(({ message }) => message) };
}

describe('advice on the release', () => {
  it('names the key for a failure that a later release does not have, and for no other', async () => {
    const found = await adviceOn(FOR_8 + WRONG);
    expect(found.statuses).to.eql(['failed', 'failed']);
    expect(found.advice).to.have.length(1);
    expect(found.advice[0]).to.include('passes on Elasticsearch 8').and.include('dialect: "8"');
  });

  it('says so where a later release has what the engine lacks', async () => {
    const { advice } = await adviceOn(request('POST /_query\n{"query": "FROM shelf"}'));
    expect(advice.join()).to.include('lacks something').and.include('dialect: "8"');
  });

  it('is not given where the release was chosen', async () => {
    expect(await adviceOn(FOR_8, 'dialect: "7"')).to.eql({ statuses: ['failed'], advice: [] });
    expect(await adviceOn(FOR_8, '', { target: 'engine:7' })).to.eql({ statuses: ['failed'], advice: [] });
  });

  it('warns of a release that is later than any modelled, also in a green run', async () => {
    const found = await adviceOn(FOR_8, 'engine: { version: 10.2.0 }');
    expect(found.statuses).to.eql(['passed']);
    expect(found.advice.join()).to.include('10.2.0 is later than any release');
    expect((await adviceOn(FOR_8, 'engine: { version: 9.5.3 }')).advice).to.eql([]);
  });
});
