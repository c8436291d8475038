import { expect } from 'chai';
import { indexed } from './fixtures.js';

const NUMBERS = [1, 2, 3, 4, 5, 6].map((value) => ({ value }));

describe('scrolling', () => {
  it('does not see later writes', () => {
    const { search, ok } = indexed({}, NUMBERS);
    const { _scroll_id } = search({ size: 4, sort: 'value' }, '?scroll=1m');
    ok('DELETE /things/_doc/5?refresh');
    const { hits } = ok('POST /_search/scroll', { scroll_id: _scroll_id });
    expect(hits.hits.map((hit: any) => hit._id)).to.deep.equal(['5', '6']);
    expect(hits.total.value).to.equal(6);
  });

  it('says on later pages whether it stopped reading in the order of the index', () => {
    const { search, ok } = indexed({}, NUMBERS);
    const second = (body: object) => ok('POST /_search/scroll', { scroll_id: search(body, '?scroll=1m')._scroll_id });
    expect(second({ size: 2, sort: '_doc' }).terminated_early).to.equal(true);
    expect(second({ size: 2 }).terminated_early).to.equal(false);
    expect(second({ size: 2, sort: 'value' })).not.to.have.property('terminated_early');
  });

  it('is gone once cleared', () => {
    const { search, send } = indexed({ settings: { number_of_shards: 2 } }, NUMBERS);
    const body = { scroll_id: search({}, '?scroll=1m')._scroll_id };
    expect(send('DELETE /_search/scroll', body).body).to.deep.equal({ succeeded: true, num_freed: 2 });
    expect(send('DELETE /_search/scroll', body).status).to.equal(404);
    expect(send('POST /_search/scroll', body)).to.nested.include({
      status: 404,
      'body.error.root_cause[0].type': 'search_context_missing_exception',
    });
    expect(send('DELETE /_search/scroll/_all').body).to.deep.equal({ succeeded: true, num_freed: 1 });
  });

  it('expires', () => {
    let now = 0;
    const { search, send } = indexed({}, NUMBERS, { clock: () => now });
    const body = { scroll: '1m', scroll_id: search({ size: 1 }, '?scroll=1m')._scroll_id };
    now += 50_000;
    expect(send('POST /_search/scroll', body).status).to.equal(200);
    now += 130_000;
    expect(send('POST /_search/scroll', body).status).to.equal(404);
  });

  it('refuses a malformed id and too long a life', () => {
    const { send, refusal } = indexed({}, NUMBERS);
    expect(send('GET /_search/scroll/nonsense').body.error.reason).to.equal('Cannot parse scroll id');
    expect(refusal({}, '?scroll=2d')).to.contain('Keep alive for scroll (2d) is too large. It must be less than (1d).');
  });

  for (const [shards, max, field] of [
    [1, 3],
    [2, 5],
    [4, 2],
    [1, 3, 'value'],
  ] as const) {
    it(`puts each document of ${shards} shards into one of ${max} slices by ${field ?? 'id'}`, () => {
      const { ids } = indexed({ settings: { number_of_shards: shards } }, NUMBERS);
      const slices = Array.from({ length: max }, (_unused, id) =>
        ids({ slice: { id, max, field } }, '?scroll=1m'),
      ).filter(Boolean);
      expect(slices.length).to.be.above(1);
      expect(slices.join(' ').split(' ').sort().join('')).to.equal('123456');
    });
  }
});
