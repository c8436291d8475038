import { expect } from 'chai';
import { indexed, typed } from './fixtures.js';

describe('fetching', () => {
  const shelves = () =>
    indexed(
      typed({
        label: { type: 'keyword', store: true },
        day: 'date',
        shelf: { type: 'nested', properties: { box: { type: 'nested' } } },
      }),
      [
        {
          label: 'cellar',
          day: '2020-05-06',
          shelf: [
            { level: 1, box: { item: 'nails' } },
            { level: 2, box: [{ item: 'rope' }, { item: 'wax' }] },
          ],
        },
      ],
    );
  const innerHits = (path: string, query: object, inner_hits: object) =>
    shelves().hits({ query: { nested: { path, query, inner_hits } } })[0].inner_hits[path].hits;

  it('drops the source for stored fields, and the id for none', () => {
    const { hits } = shelves();
    expect(hits({ stored_fields: ['*'] })[0])
      .to.deep.include({ fields: { label: ['cellar'] } })
      .and.not.have.property('_source');
    expect(hits({ stored_fields: '_none_' })[0]).to.have.all.keys('_index', '_type', '_score');
  });

  it('lists a doc value once for each format, and no meta-field', () => {
    const docvalue_fields = ['day', { field: 'day', format: 'yyyy' }, '_id'];
    expect(shelves().hits({ docvalue_fields })[0].fields).to.deep.equal({ day: ['2020-05-06T00:00:00.000Z', '2020'] });
  });

  it('locates a nested object two levels down, and filters its source by full paths', () => {
    const [hit] = innerHits('shelf.box', { match: { 'shelf.box.item': 'wax' } }, {}).hits;
    expect(hit._nested).to.deep.equal({ field: 'shelf', offset: 1, _nested: { field: 'box', offset: 1 } });
    expect(hit._source).to.deep.equal({ item: 'wax' });
    const filtered = innerHits(
      'shelf',
      { match_all: {} },
      { _source: ['shelf.level'], sort: [{ 'shelf.level': 'desc' }] },
    );
    expect(filtered.hits.map((inner: any) => inner._source)).to.deep.equal([{ level: 2 }, { level: 1 }]);
  });

  it('loses the total of inner hits past the last page', () => {
    expect(innerHits('shelf', { match_all: {} }, { from: 1 }).total.value).to.equal(2);
    expect(innerHits('shelf', { match_all: {} }, { from: 2 }).total.value).to.equal(0);
  });

  it('refuses bad inner hits', () => {
    const refusal = (inner_hits: object) =>
      shelves().refusal({ query: { nested: { path: 'shelf', query: { match_all: {} }, inner_hits } } });
    expect(refusal({ size: 101 })).to.contain('Inner result window is too large');
    expect(refusal({ colour: 1 })).to.contain('400 x_content_parse_exception');
    expect(refusal({ seq_no_primary_term: true })).to.contain('nested documents are not assigned sequence numbers');
  });

  it('gives top hits the inner hits of the search, and none to the first nested object', () => {
    const query = { nested: { path: 'shelf', query: { match_all: {} }, inner_hits: {} } };
    const top = { top_hits: { seq_no_primary_term: true } };
    const { aggregations } = shelves().search({
      query,
      aggs: { top, inside: { nested: { path: 'shelf' }, aggs: { top } } },
    });
    const [[root], [nested]] = [aggregations.top.hits.hits, aggregations.inside.top.hits.hits];
    expect(root).to.nested.include({ _seq_no: 0, 'inner_hits.shelf.hits.total.value': 2 });
    expect(nested).to.nested.include({ 'inner_hits.shelf.hits.total.value': 0 }).and.not.have.property('_seq_no');
  });

  it('lists named queries in top hits too', () => {
    const query = { term: { label: { value: 'cellar', _name: 'below' } } };
    const { aggregations } = shelves().search({ query, aggs: { top: { top_hits: {} } } });
    expect(aggregations.top.hits.hits[0].matched_queries).to.deep.equal(['below']);
  });
});
