import { expect } from 'chai';
import fc from 'fast-check';
import { indexed, typed } from './fixtures.js';

describe('sorting', () => {
  const mixed = () =>
    indexed(typed({ count: 'long', share: 'float', name: 'keyword', host: 'ip', day: 'date', spot: 'geo_point' }), [
      { count: [1, 4], share: 0.1, name: 'b', host: '10.0.0.9', day: '1970-01-02', spot: '60,20' },
      { count: 2, name: 'a', host: '10.0.0.10' },
      {},
    ]);
  const values = (sort: unknown) =>
    mixed()
      .hits({ sort })
      .map((hit) => hit.sort[0]);

  it('shows each type in its own form, and a missing value as an extreme', () => {
    expect(values('name')).to.deep.equal(['a', 'b', null]);
    expect(values('host')).to.deep.equal(['10.0.0.9', '10.0.0.10', null]);
    expect(values({ share: 'desc' })).to.deep.equal([0.1, '-Infinity', '-Infinity']);
    expect(mixed().send('GET /things/_search?sort=day').text)
      .to.contain('[86400000]')
      .and.contain('[9223372036854775807]');
  });

  it('rounds the mean of integers, unless they are read as doubles', () => {
    expect(values({ count: { mode: 'avg', missing: 0 } })).to.deep.equal([0, 2, 3]);
    expect(values({ count: { mode: 'avg', missing: 0, numeric_type: 'double' } })).to.deep.equal([0, 2, 2.5]);
  });

  it('measures arcs in the plainest distance sort, whatever the type asked for', () => {
    const nearest = (options: object) => values({ _geo_distance: { spot: '0,0', ...options } })[0];
    expect(nearest({ distance_type: 'plane' })).to.equal(nearest({}));
    expect(nearest({ distance_type: 'plane', mode: 'max' })).to.be.above(nearest({}));
  });

  it('keeps scores only where they are asked for', () => {
    const { search } = mixed();
    expect(search({ sort: 'name' }).hits).to.nested.include({ max_score: null, 'hits[0]._score': null });
    expect(search({ sort: ['name', '_score'] }).hits).to.nested.include({ max_score: null, 'hits[0]._score': 1 });
    expect(search({ sort: 'name', track_scores: true }).hits.max_score).to.equal(1);
    expect(search({ sort: '_score' }).hits.hits[0]).not.to.have.property('sort');
  });

  it('filters each level of a nested sort', () => {
    const { hits } = indexed(typed({ shelf: { type: 'nested', properties: { box: { type: 'nested' } } } }), [
      {
        shelf: [
          { open: true, box: [{ kilos: 2 }, { kilos: 3 }] },
          { open: false, box: { kilos: 50 } },
        ],
      },
    ]);
    const nested = { path: 'shelf', filter: { term: { 'shelf.open': true } }, nested: { path: 'shelf.box' } };
    expect(hits({ sort: { 'shelf.box.kilos': { mode: 'sum', nested } } })[0].sort).to.deep.equal([5]);
  });

  it('refuses what does not fit', () => {
    const { refusal } = mixed();
    expect(refusal({ sort: { name: { mode: 'sum' } } })).to.contain('on number based fields');
    expect(refusal({ sort: 'spot' })).to.contain("can't sort on geo_point field");
    expect(refusal({ sort: 'name', search_after: ['a', 1] })).to.contain('search_after has 2 value(s) but sort has 1.');
    expect(refusal({ sort: 'day', search_after: ['1970-01-01'] })).to.contain(
      'Failed to parse search_after value for field [day].',
    );
  });

  it('gives the same order by pages, by search_after and by a scroll as a plain sort does', () => {
    const numbers = fc.array(fc.integer({ min: 0, max: 5 }), { minLength: 1, maxLength: 25 });
    fc.assert(
      fc.property(numbers, fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 4 }), (list, shards, size) => {
        const documents = list.map((value, at) => ({ value, at }));
        const { hits, search, ok } = indexed({ settings: { number_of_shards: shards } }, documents);
        const sort = [{ value: 'desc' }, 'at'];
        const [paged, after, scrolled]: any[][] = [[], [], []];
        let scroll = search({ sort, size }, '?scroll=1m');
        for (let from = 0; from < list.length; from += size) {
          paged.push(...hits({ sort, size, from }));
          after.push(...hits({ sort, size, search_after: after.at(-1)?.sort }));
          scrolled.push(...scroll.hits.hits);
          scroll = ok('POST /_search/scroll', { scroll: '1m', scroll_id: scroll._scroll_id });
        }
        const expected = documents.toSorted((left, right) => right.value - left.value);
        for (const found of [paged, after, scrolled]) expect(found.map((hit) => hit._source)).to.deep.equal(expected);
      }),
      { seed: 4, numRuns: 25 },
    );
  });
});
