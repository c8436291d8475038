// The expected values are those of OpenSearch 3.5.0 and 2.19.6.
import { expect } from 'chai';
import { mapped, withDocuments } from './client.js';

const DOCUMENTS = [
  { k: 'a', n: 1, t: 'x y', b: true, d: '2020-01-01' },
  { k: 'b', n: 2, t: 'x', b: false },
  { k: 'b', n: 3, t: 'z' },
];
const KEYWORD = mapped({ k: { type: 'keyword' } });
const MAX = { size: 0, aggs: { x: { max: { field: 'n' } } } };

describe('scores of OpenSearch 3', () => {
  it('lack the constant factor of BM25, which LegacyBM25 brings back', () => {
    const query = { match: { t: 'y' } };
    expect(withDocuments(DOCUMENTS).scores(query)).to.eql([['1', 0.37012422]]);
    const legacy = { settings: { similarity: { default: { type: 'LegacyBM25' } } } };
    const older = withDocuments(DOCUMENTS, {}, '2.19.0');
    expect(withDocuments(DOCUMENTS, legacy).scores(query)).to.eql(older.scores(query));
    expect(older.scores(query)[0][1]).to.be.closeTo(2.2 * 0.37012422, 1e-6);
    expect(older.send('PUT /b', legacy).status).to.equal(400);
  });

  it('are constant for a keyword, unless its mapping asks for the similarity', () => {
    const query = { term: { k: 'a' } };
    const [hit] = withDocuments(DOCUMENTS, KEYWORD).search({ query, explain: true }).hits.hits;
    expect(hit._explanation).to.eql({ value: 1, description: 'ConstantScore(k:a)', details: [] });
    const similar = mapped({ k: { type: 'keyword', use_similarity: true } });
    expect(withDocuments(DOCUMENTS, similar).scores(query)).to.eql([['1', 0.44583148]]);
  });
});

describe('terminated_early in OpenSearch 3', () => {
  const { search } = withDocuments(DOCUMENTS, KEYWORD);
  const cases: [string, object, boolean?][] = [
    ['all documents', {}, true],
    ['a term', { query: { bool: { filter: { term: { k: 'zz' } } } } }, true],
    ['a range around every date', { query: { range: { d: { gte: '2010' } } } }, true],
    ['an untracked total', { query: { range: { n: { gte: 2 } } }, track_total_hits: false }, true],
    ['a range of numbers', { query: { range: { n: { gte: 0 } } } }],
    ['a set of one term', { query: { terms: { k: ['a'] } } }],
    ['a post filter', { post_filter: { match_all: {} } }],
    ['hits', { size: 1 }],
    ['no aggregation', { aggs: undefined }],
  ];
  for (const [name, body, expected] of cases) {
    it(`is ${expected ?? 'absent'} with ${name}`, () => {
      expect(search({ ...MAX, ...body }).terminated_early).to.equal(expected);
    });
  }

  it('follows the mode of concurrent search', () => {
    const { ok, search } = withDocuments(DOCUMENTS);
    ok('PUT /_cluster/settings', { transient: { 'search.concurrent_segment_search.mode': 'all' } });
    expect(search({ size: 0 }).terminated_early).to.equal(true);
    ok('PUT /a/_settings', { 'search.concurrent_segment_search.mode': 'none' });
    expect(search(MAX)).not.to.have.property('terminated_early');
  });

  it('leaves a known total whole under terminate_after', () => {
    expect(withDocuments(DOCUMENTS).ok('GET /a/_count?terminate_after=1')).to.include({
      count: 3,
      terminated_early: true,
    });
  });
});

describe('percentiles of OpenSearch 3', () => {
  const valuesOf = (numbers: number[], aggregation: object) =>
    Object.values(
      withDocuments(numbers.map((n) => ({ n }))).search({ aggs: { x: aggregation } }).aggregations.x.values,
    );
  const few = [10, 20, 30, 40, 40, 70, 110, 200];

  it('are values of the data while there are few', () => {
    expect(valuesOf(few, { percentiles: { field: 'n', percents: [10, 12.5, 25, 74, 75] } })).to.eql([
      10, 20, 30, 70, 110,
    ]);
    expect(valuesOf(few, { percentile_ranks: { field: 'n', values: [5, 10, 15, 40, 200] } })).to.eql([
      0, 6.25, 12.5, 50, 93.75,
    ]);
  });

  it('lie between centroids once values are merged', () => {
    const squares = Array.from({ length: 60 }, (_unused, at) => at * at);
    expect(valuesOf(squares, { percentiles: { field: 'n' } })).to.eql([
      0, 9, 210.5, 872.1666666666666, 1981.5, 3249, 3481,
    ]);
  });
});

describe('queries of OpenSearch', () => {
  const numbered = (numbers: number[]) =>
    withDocuments(
      numbers.map((n) => ({ n })),
      mapped({ n: { type: 'integer' } }),
    );
  const inBitmap = (base64: string) => ({ terms: { n: [base64], value_type: 'bitmap' } });

  it('read a bitmap of listed numbers, and one of runs', () => {
    const { ids, reason } = numbered([111, 112, 222, 65_541]);
    expect(ids(inBitmap('OjAAAAEAAAAAAAEAEAAAAG8A3gA='))).to.eql(['1', '3']);
    // One container for the numbers from 65536 on, with the run 3 to 7.
    expect(ids(inBitmap(Buffer.from('3b3000000101000400010003000400', 'hex').toString('base64')))).to.eql(['4']);
    expect(reason('POST /a/_search', { query: { terms: { n: [1], value_type: 'bitmap' } } })).to.contain(
      'single-element',
    );
  });

  it('take a bitmap for a plain term of a keyword, and each token of an object for a term', () => {
    const { ids } = withDocuments(DOCUMENTS, KEYWORD);
    expect(ids({ terms: { k: ['a'], value_type: 'bitmap' } })).to.eql(['1']);
    expect(ids({ terms: { k: [{ a: 1 }] } })).to.eql(['1']);
  });

  it('have a best score when sorted by score first', () => {
    const body = { sort: ['_score', 'n'] };
    expect(withDocuments(DOCUMENTS).search(body).hits.max_score).to.equal(1);
    expect(withDocuments(DOCUMENTS, {}, '2.19.0').search(body).hits.max_score).to.equal(null);
  });

  it("tell a plugin's section of ext from an unknown one", () => {
    const { send } = withDocuments([]);
    expect([{ rerank: {} }, { mine: {} }].map((ext) => send('POST /a/_search', { ext }).status)).to.eql([501, 400]);
  });

  it('look terms up by a query', () => {
    const { ids } = withDocuments([
      { n: 1, m: 2 },
      { n: 2, m: 2 },
      { n: 2, m: 1 },
    ]);
    expect(ids({ terms: { m: { index: 'a', path: 'n', query: { term: { m: 1 } } } } })).to.eql(['1', '2']);
  });

  it('take ~ for a complement only by its flag, from 3.0 on', () => {
    const regexp = (flags?: string) => ({ regexp: { t: { value: '~(x)', flags } } });
    expect(withDocuments(DOCUMENTS).ids(regexp())).to.eql([]);
    expect(withDocuments(DOCUMENTS).ids(regexp('COMPLEMENT'))).to.eql(['1', '3']);
    expect(withDocuments(DOCUMENTS, {}, '2.19.0').ids(regexp())).to.eql(['1', '3']);
  });

  it('highlight a keyword as its normalizer leaves it', () => {
    const { search } = withDocuments([{ k: 'Red Kite' }], mapped({ k: { type: 'keyword', normalizer: 'lowercase' } }));
    const [hit] = search({ query: { prefix: { k: 'red' } }, highlight: { fields: { k: {} } } }).hits.hits;
    expect(hit.highlight).to.eql({ k: ['<em>red kite</em>'] });
  });

  it('send a slice only to its shards, and refuse a flag in search_after', () => {
    const { search, reason } = withDocuments(DOCUMENTS, { settings: { number_of_shards: 2 } });
    expect(search({ slice: { id: 1, max: 3 } }, '?scroll=1m')._shards.total).to.equal(1);
    expect(reason('POST /a/_search', { sort: 'b', search_after: [true] })).to.equal('For input string: "true"');
  });
});
