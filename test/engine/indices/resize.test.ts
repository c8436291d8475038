import { expect } from 'chai';
import { engineClient } from '../client.js';

const IDS = Array.from({ length: 20 }, (_unused, at) => `d${at}`);

function withSource(version?: string) {
  const client = engineClient({ version });
  client.ok('PUT /source', { settings: { number_of_shards: 4, number_of_routing_shards: 16, priority: 3 } });
  client.ok(
    'POST /source/_bulk',
    IDS.flatMap((_id) => [{ index: { _id } }, { n: 1 }]),
  );
  client.ok('PUT /source/_settings', { 'index.blocks.write': true });
  return client;
}

describe('resizing', () => {
  for (const [kind, shards, version] of [
    ['shrink', 2],
    ['split', 8],
    ['clone', 4, '7.6.0'],
  ] as const) {
    it(`leaves every document where a get finds it, under the new name, after a ${kind}`, () => {
      const { ok } = withSource(version);
      ok(`POST /source/_${kind}/target`, { settings: { 'index.number_of_shards': shards } });
      expect(ok('POST /target/_mget', { ids: IDS }).docs.filter((doc: any) => doc.found)).to.have.length(20);
      const { aggregations } = ok('POST /target/_search', { aggs: { names: { terms: { field: '_index' } } } });
      expect(aggregations.names.buckets).to.deep.equal([{ key: 'target', doc_count: 20 }]);
      expect(ok('GET /target/_settings').target.settings.index).to.include({
        priority: '3',
        number_of_shards: String(shards),
      });
    });
  }

  it('keeps the source apart from the target', () => {
    const { ok } = withSource();
    ok('POST /source/_shrink/target', { settings: { 'index.blocks.write': null } });
    ok('DELETE /target/_doc/d1?refresh');
    expect(ok('GET /source/_doc/d1').found).to.equal(true);
  });

  it('refuses numbers of shards that routing cannot serve, and a source that takes writes', () => {
    const { ok, send } = withSource();
    const split = (shards: number) =>
      send('POST /source/_split/target', { settings: { 'index.number_of_shards': shards } }).body.error.reason;
    expect(split(6)).to.equal('the number of source shards [4] must be a factor of [6]');
    expect(split(12)).to.equal('the number of routing shards [16] must be a multiple of the target shards [12]');
    ok('PUT /source/_settings', { 'index.blocks.write': false });
    expect(split(8)).to.contain('must be read-only');
  });
});
