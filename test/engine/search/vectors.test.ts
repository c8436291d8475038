import { expect } from 'chai';
import { engineClient } from '../client.js';

// The scores and mappings are those of Elasticsearch 8.19.21 and 9.5.3, but for scripts and `sparse_vector` queries.
const VECTORS = [
  [0.5, 10, 6.1],
  [-0.5, 10.3, 10],
  [3.7, -2, 1],
  [1, 1, 1.1],
  [9, 0.2, -4],
];
const query_vector = [1.5, 2, -3.3];

function vectors(mapping: object, { dialect = '8', shards = 1, convert = (vector: number[]): unknown => vector } = {}) {
  const client = engineClient({ dialect: dialect as '8' });
  const properties = { v: { type: 'dense_vector', ...mapping }, k: { type: 'keyword' } };
  client.ok('PUT /i', { settings: { number_of_shards: shards }, mappings: { properties } });
  VECTORS.forEach((v, at) => client.ok(`PUT /i/_doc/${at}?refresh`, { v: convert(v), k: `k${at % 2}` }));
  const hits = (body: object) => client.ok('POST /i/_search', body).hits.hits.map((hit) => `${hit._id}:${hit._score}`);
  return { ...client, hits };
}

const exact = (similarity: string) => ({ similarity, index_options: { type: 'hnsw' } });

describe('dense vectors', () => {
  it('score by each similarity and element type', () => {
    const knn = { field: 'v', query_vector, k: 2, num_candidates: 10 };
    expect(vectors(exact('cosine')).hits({ knn })).to.deep.equal(['4:0.83224505', '0:0.5063866']);
    expect(vectors(exact('l2_norm')).hits({ knn })).to.deep.equal(['3:0.04627487', '2:0.024795437']);
    expect(vectors(exact('max_inner_product')).hits({ knn })).to.deep.equal(['4:28.099998', '0:1.6200008']);
    const bytes = vectors({ element_type: 'byte', similarity: 'dot_product' }, { convert: (v) => v.map(Math.round) });
    expect(bytes.hits({ knn: { ...knn, query_vector: '0102fd' } })).to.deep.equal(['4:0.5002136', '0:0.5000305']);
  });

  it('are filtered before the search, and cut by similarity after it', () => {
    const { hits } = vectors(exact('l2_norm'));
    const [knn, filter] = [{ field: 'v', query_vector, k: 2 }, { term: { k: 'k0' } }];
    expect(hits({ knn: { ...knn, filter, boost: 2 } })).to.deep.equal(['2:0.049590874', '4:0.03279764']);
    expect(hits({ query: { bool: { must: { knn }, filter } } })).to.deep.equal(['2:0.024795437']);
    expect(hits({ knn: { ...knn, k: 5, similarity: 6.5 } })).to.have.length(2);
    expect(hits({ retriever: { knn: { ...knn, num_candidates: 5, filter } } })).to.deep.equal([
      '2:0.024795437',
      '4:0.01639882',
    ]);
  });

  it('give k hits of all shards as a section, and of each shard as a query', () => {
    const { hits } = vectors(exact('l2_norm'), { shards: 2 });
    const knn = { field: 'v', query_vector, k: 1 };
    expect(hits({ knn })).to.deep.equal(['3:0.04627487']);
    expect(hits({ query: { knn } })).to.have.length(2);
  });

  it('count once for a document with several nested ones', () => {
    const { ok } = engineClient({ dialect: '9' });
    const v = { type: 'dense_vector', ...exact('l2_norm') };
    ok('PUT /i', { mappings: { properties: { n: { type: 'nested', properties: { v } } } } });
    for (const i of [0, 1, 2]) ok(`PUT /i/_doc/${i}?refresh`, { n: [{ v: [i, 1] }, { v: [2, i * 1.5] }] });
    const { hits } = ok('POST /i/_search', {
      knn: { field: 'n.v', query_vector: [2, 1.2], k: 2, inner_hits: {} },
    }).hits;
    expect(hits.map((hit) => hit.inner_hits.n.hits.hits.map(({ _score }) => _score))).to.deep.equal([
      [0.9615385, 0.23584907],
      [0.91743124, 0.49019608],
    ]);
  });

  it('take their dimensions from the first document, and their index from those', () => {
    const { ok } = vectors({}, { dialect: '9' });
    ok('PUT /i/_doc/9', { long: Array(400).fill(0.5) });
    const { v, long } = ok('GET /i/_mapping').i.mappings.properties;
    const graph = { m: 16, ef_construction: 100 };
    expect(v).to.deep.equal({
      type: 'dense_vector',
      dims: 3,
      index: true,
      similarity: 'cosine',
      index_options: { type: 'int8_hnsw', ...graph },
    });
    expect(long.index_options).to.deep.equal({ type: 'bbq_hnsw', ...graph, rescore_vector: { oversample: 3 } });
  });

  it('are left out of the source in 9, unless asked for', () => {
    const { ok } = vectors({}, { dialect: '9' });
    expect(ok('GET /i/_doc/0')._source).to.deep.equal({ k: 'k0' });
    expect(ok('GET /i/_doc/0?_source_exclude_vectors=false')._source.v).to.deep.equal(VECTORS[0]);
    expect(ok('POST /i/_search', { _source: 'v', size: 1 }).hits.hits[0]._source).to.deep.equal({ v: VECTORS[0] });
    expect(vectors({}).ok('GET /i/_doc/0')._source.v).to.deep.equal(VECTORS[0]);
  });

  it('are compared by scripts', () => {
    const { hits } = vectors({ index: false }, { convert: (v) => v.map(Math.round) });
    const score = (source: string) =>
      hits({
        query: { script_score: { query: { ids: { values: ['3'] } }, script: { source, params: { q: [1, 4, 5] } } } },
      })[0];
    expect(["dotProduct(params.q, 'v')", "l1norm(params.q, 'v')", "l2norm(params.q, 'v')"].map(score)).to.deep.equal([
      '3:10',
      '3:7',
      '3:5',
    ]);
    expect(Number(score("cosineSimilarity(params.q, 'v')").slice(2))).to.be.closeTo(10 / Math.sqrt(126), 1e-6);
    expect(score("doc['v'].size() == 0 ? 0 : doc['v'].vectorValue[2] + doc['v'].magnitude")).to.equal('3:2.732051');
  });

  it('refuse what the server refuses', () => {
    const { send } = vectors({ dims: 3 });
    expect(send('PUT /i/_doc/9', { v: [0, 0, 0] }).text).to.contain('does not support vectors with zero magnitude');
    expect(send('POST /i/_search', { knn: { field: 'v', query_vector: [1] } }).text).to.contain(
      'different number of dimensions [1]',
    );
    expect(send('POST /i/_search', { retriever: { standard: {} }, sort: 'k' }).text).to.contain(
      'cannot specify [retriever] and [sort]',
    );
    expect(send('POST /i/_search', { retriever: { rrf: {} } }).status).to.equal(501);
    expect(engineClient({ version: '8.11.0' }).send('POST /_search', { query: { knn: {} } }).text).to.contain(
      'unknown query [knn]',
    );
  });
});

describe('sparse vectors', () => {
  it('score the sum of their weights times those of the query', () => {
    const { ok } = engineClient({ dialect: '8' });
    ok('PUT /i', { mappings: { properties: { s: { type: 'sparse_vector' } } } });
    ok('PUT /i/_doc/1?refresh', { s: { a: 1.5, 'b.c': 2.123 } });
    const score = (query: object) => ok('POST /i/_search', { query }).hits.max_score;
    expect(score({ term: { s: 'a' } })).to.equal(1.5);
    expect(score({ sparse_vector: { field: 's', query_vector: { a: 2, 'b.c': 1, z: 9 } } })).to.equal(3 + 2.1171875);
  });
});
