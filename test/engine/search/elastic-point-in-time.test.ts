import { expect } from 'chai';
import { engineClient } from '../client.js';

function withPoint() {
  const client = engineClient({ dialect: '8' });
  client.ok('PUT /p', { settings: { number_of_shards: 2 } });
  for (const id of [1, 2, 3, 4]) client.ok(`PUT /p/_doc/${id}?refresh`, { rank: 1 });
  const { id } = client.ok('POST /p/_pit?keep_alive=1m');
  const hits = (body: object): { _id: string; sort: number[] }[] =>
    client.ok('POST /_search', { pit: { id }, ...body }).hits.hits;
  return { ...client, id, hits };
}

describe('a point in time of Elasticsearch', () => {
  it('pages through ties, and sees no later write', () => {
    const { ok, hits } = withPoint();
    ok('PUT /p/_doc/5?refresh', { rank: 1 });
    const first = hits({ sort: 'rank', size: 2 });
    expect(hits({ sort: 'rank', search_after: first[1].sort }).map(({ sort }) => sort)).to.eql([
      [1, 2],
      [1, 2 ** 32],
    ]);
    expect(hits({ sort: 'rank', search_after: [0] })[0].sort).to.eql([1]);
  });

  it('is sliced by shard and then by position', () => {
    const { hits } = withPoint();
    const slices = [0, 1, 2].map((id) => hits({ slice: { id, max: 3 } }).map(({ _id }) => _id));
    expect(slices).to.eql([['1', '2'], ['4'], ['3']]);
  });

  it('is gone once closed', () => {
    const { ok, send, id } = withPoint();
    expect(ok('DELETE /_pit', { id })).to.eql({ succeeded: true, num_freed: 2 });
    expect([send('DELETE /_pit', { id }).status, send('POST /_search', { pit: { id } }).status]).to.eql([404, 404]);
  });
});
