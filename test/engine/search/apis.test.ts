import { expect } from 'chai';
import { indexed, typed } from './fixtures.js';

describe('the APIs around search', () => {
  const trees = () =>
    indexed({ ...typed({ name: 'text', age: 'long' }), aliases: { old: { filter: { term: { age: 300 } } } } }, [
      { name: 'red oak', age: 300 },
      { name: 'oak', age: 20 },
      { name: 'yew', age: 900 },
    ]);

  it('counts through an alias, and takes nothing but a query', () => {
    const { ok, send } = trees();
    expect(ok('GET /old/_count?q=name:oak').count).to.equal(1);
    expect(send('POST /things/_count', { size: 1 }).body.error.reason).to.equal('request does not support [size]');
  });

  it('explains the score that a search gives', () => {
    const { ok, send, hits } = trees();
    const query = { match: { name: 'red oak' } };
    const explained = ok('POST /things/_explain/1?_source=age', { query });
    expect(explained.explanation.value).to.equal(hits({ query })[0]._score);
    expect(explained.get._source).to.deep.equal({ age: 300 });
    expect(ok('POST /things/_explain/3', { query }).matched).to.equal(false);
    expect(send('POST /things/_explain/9', { query }).status).to.equal(404);
  });

  it('validates syntax and types', () => {
    const { ok } = trees();
    expect(ok('POST /things/_validate/query', { query: { nonsense: {} } })).to.deep.equal({ valid: false });
    expect(ok('POST /things/_validate/query', { query: { term: { age: 'old' } } }).valid).to.equal(false);
    expect(ok('GET /old/_validate/query?explain=true&q=name:oak').explanations[0].explanation).to.equal(
      '+name:oak #age:[300 TO 300]',
    );
  });

  it('fails a multi-search as a whole only for its syntax', () => {
    const { ok, send } = trees();
    const { responses } = ok('POST /things/_msearch', [{}, { sort: 'height' }, { index: 'old' }, {}]);
    expect(responses.map(({ status }: any) => status)).to.deep.equal([400, 200]);
    expect(send('POST /_msearch', [{ colour: 1 }, {}]).body.error.reason).to.equal(
      'key [colour] is not supported in the metadata section',
    );
    expect(send('POST /_msearch', '{}\n{}').body.error.reason).to.contain('must be terminated by a newline');
  });

  it('runs templates in a multi-search', () => {
    const template = { source: { query: { match: { name: '{{name}}' } } }, params: { name: 'yew' } };
    const { responses } = trees().ok('POST /things/_msearch/template', [{}, template, {}, { source: '{{open' }]);
    expect(responses[0].hits.hits[0]._id).to.equal('3');
    expect(responses[1].error.type).to.equal('script_exception');
  });

  it('spells out the filter of an alias for its shards', () => {
    expect(trees().ok('GET /old/_search_shards').indices).to.deep.equal({
      things: { aliases: ['old'], filter: { term: { age: { value: 300, boost: 1 } } } },
    });
  });

  for (const [metric, expected] of [
    [{ precision: {} }, 2 / 3],
    [{ precision: { ignore_unlabeled: true, relevant_rating_threshold: 2 } }, 1 / 2],
    [{ mean_reciprocal_rank: {} }, 1 / 2],
    [{ dcg: {} }, 1 / Math.log2(3) + 3 / 2],
    [{ dcg: { normalize: true } }, (1 / Math.log2(3) + 3 / 2) / (3 + 1 / Math.log2(3))],
    [{ expected_reciprocal_rank: { maximum_relevance: 2 } }, 1 / 4 / 2 + ((3 / 4) * (3 / 4)) / 3],
  ] as const) {
    it(`evaluates a ranking by ${JSON.stringify(metric)}`, () => {
      const ratings = [
        { _index: 'things', _id: '1', rating: 1 },
        { _index: 'things', _id: '3', rating: 2 },
      ];
      const response = trees().ok('POST /things/_rank_eval', {
        requests: [{ id: 'young', request: { sort: 'age' }, ratings }],
        metric,
      });
      expect(response.metric_score).to.be.closeTo(expected, 1e-12);
    });
  }

  it('profiles the collectors, and declines a query whose tree it cannot know', () => {
    const { search, send } = trees();
    const [shard] = search({ profile: true, post_filter: { term: { name: 'oak' } } }).profile.shards;
    expect(shard.searches[0].collector[0]).to.nested.include({
      name: 'CancellableCollector',
      'children[0].name': 'FilteredCollector',
    });
    expect(send('POST /things/_search', { profile: true, query: { prefix: { name: 'o' } } }).status).to.equal(501);
  });
});
