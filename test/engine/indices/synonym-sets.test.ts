import { expect } from 'chai';
import { engineClient } from '../client.js';

function withSet(filter: object = { updateable: true }) {
  const client = engineClient({ dialect: '8' });
  client.ok('PUT /_synonyms/boats', { synonyms_set: [{ id: 'a', synonyms: 'ship, vessel' }] });
  const analysis = {
    filter: { boats: { type: 'synonym_graph', synonyms_set: 'boats', ...filter } },
    analyzer: { wide: { tokenizer: 'standard', filter: ['boats'] } },
  };
  const mappings = { properties: { name: { type: 'text', analyzer: 'standard', search_analyzer: 'wide' } } };
  return { ...client, created: client.send('PUT /port', { settings: { analysis }, mappings }) };
}

describe('synonym sets', () => {
  it('change the searches of the indices that read them', () => {
    const { ok } = withSet();
    ok('PUT /port/_doc/1?refresh', { name: 'ship' });
    const counts = () => ['vessel', 'ferry'].map((word) => ok(`GET /port/_count?q=name:${word}`).count);
    expect(counts()).to.eql([1, 0]);
    const { reload_details: details } = ok('PUT /_synonyms/boats/b', {
      synonyms: 'ferry => ship',
    }).reload_analyzers_details;
    expect([details[0].reloaded_analyzers, counts()]).to.eql([['wide'], [1, 1]]);
    ok('DELETE /_synonyms/boats/a?refresh=false');
    expect(counts()).to.eql([1, 1]);
    ok('POST /port/_reload_search_analyzers');
    expect(counts()).to.eql([0, 1]);
  });

  it('stay while an index reads them, and only at search time', () => {
    expect(withSet().send('DELETE /_synonyms/boats').text).to.contain('used in the following indices: port');
    expect(withSet({}).created.text).to.contain('only for search time synonyms');
  });

  it('check their rules, and list them by page', () => {
    const { ok, send } = withSet();
    expect(send('PUT /_synonyms/boats/b', { synonyms: 'a => b => c' }).text).to.contain(
      'More than one explicit mapping',
    );
    ok('PUT /_synonyms/boats/b', { synonyms: 'raft, float' });
    expect(ok('GET /_synonyms/boats?from=1')).to.eql({
      count: 2,
      synonyms_set: [{ id: 'b', synonyms: 'raft, float' }],
    });
  });
});
