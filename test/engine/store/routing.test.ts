import { expect } from 'chai';
import { engineClient } from '../client.js';

const IDS = ['1', '2', '3', '4', 'oak', 'elm', 'żubr', '😀'];

/** The shard of each of the ids. */
function placement(settings: object, routing = ''): number[] {
  const { ok } = engineClient();
  ok('PUT /trees', { settings });
  for (const id of IDS) ok(`PUT /trees/_doc/${encodeURIComponent(id)}?refresh${routing && `&routing=${routing}`}`, {});
  const { hits } = ok('GET /trees/_search?explain=true').hits;
  return IDS.map((id) => Number(/\[(\d+)\]$/.exec(hits.find((hit: any) => hit._id === id)._shard)![1]));
}

describe('routing', () => {
  it('puts documents on the shards that the real server does', () => {
    expect(placement({ number_of_shards: 5 })).to.deep.equal([4, 3, 0, 1, 4, 0, 3, 2]);
    expect(placement({ number_of_shards: 5, number_of_routing_shards: 5 })).to.deep.equal([3, 2, 4, 2, 0, 2, 1, 3]);
    expect(placement({ number_of_shards: 3 }, 'park')).to.deep.equal([1, 1, 1, 1, 1, 1, 1, 1]);
  });

  it('generates the same distinct ids on every node', () => {
    const generated = (): string[] => {
      const lines = Array.from({ length: 600 }, (_unused, at) => (at % 2 === 0 ? { index: {} } : {}));
      return engineClient()
        .ok('POST /trees/_bulk', lines)
        .items.map((item: any) => item.index._id);
    };
    const ids = generated();
    expect(new Set(ids).size).to.equal(300);
    for (const id of ids) expect(id).to.match(/^[\w-]{20}$/);
    expect(generated()).to.deep.equal(ids);
  });
});
