// The expected values are those of OpenSearch 3.5.0 with the Lucene engine of its kNN plugin.
import { expect } from 'chai';
import { mapped, withDocuments } from './client.js';

const VECTORS = [
  [1.5, 2.1],
  [-3, 0.7],
  [10, 7],
];
const DOCUMENTS = [...VECTORS.map((v, p) => ({ v, p })), { p: 9 }];

const field = (space_type: string, engine = 'lucene') => ({
  type: 'knn_vector',
  dimension: 2,
  method: { name: 'hnsw', engine, space_type },
});
const knnIndex = (properties: object) => ({ settings: { 'index.knn': true }, ...mapped(properties) });
const indexed = (space: string, engine?: string) => withDocuments(DOCUMENTS, knnIndex({ v: field(space, engine) }));
const near = (options: object) => ({ knn: { v: { vector: [1, 1], ...options } } });

describe('the knn query of OpenSearch', () => {
  it('scores by the space type', () => {
    expect(indexed('l2').scores(near({ k: 2 }))).to.eql([
      ['1', 0.4065041],
      ['2', 0.05851375],
    ]);
    expect(indexed('cosinesimil').scores(near({ k: 2 }))).to.eql([
      ['1', 0.99319696],
      ['3', 0.99239177],
    ]);
    expect(indexed('innerproduct').scores(near({ k: 2 }))).to.eql([
      ['3', 18],
      ['1', 4.6],
    ]);
  });

  it('filters before it counts, and searches by radius', () => {
    const { scores, ids } = indexed('l2');
    expect(scores(near({ k: 1, boost: 2, filter: { range: { p: { gte: 1 } } } }))).to.eql([['2', 0.1170275]]);
    expect([ids(near({ max_distance: 17 })), ids(near({ min_score: 0.3 }))]).to.eql([['1', '2'], ['1']]);
  });

  it('counts the nested objects of a document once', () => {
    const documents = VECTORS.map((v, at) => ({ n: [{ v }, { v: [at, 1] }] }));
    const { scores } = withDocuments(documents, knnIndex({ n: { type: 'nested', properties: { v: field('l2') } } }));
    const query = { knn: { 'n.v': { vector: [1, 1], k: 2 } } };
    expect(scores({ nested: { path: 'n', query } })).to.eql([
      ['2', 1],
      ['1', 0.5],
    ]);
  });

  it('admits the digits that a native engine may give otherwise', () => {
    const admitted = (space: string, engine: string) =>
      indexed(space, engine).engine.handle({
        method: 'POST',
        path: '/a/_search',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ query: near({ k: 1 }) }),
      }).headers['x-docproof-approximate'];
    expect(admitted('cosinesimil', 'faiss')).to.contain('_score');
    expect(admitted('innerproduct', 'lucene')).to.equal(undefined);
  });

  it('refuses bad searches, documents and mappings', () => {
    const { reason } = indexed('cosinesimil');
    const searching = (options: object) => reason('POST /a/_search', { query: near(options) });
    expect(searching({})).to.equal('[knn] requires exactly one of k, distance or score to be set');
    expect(searching({ k: 1, vector: [1] })).to.equal('Query vector has invalid dimension: 1. Dimension should be: 2');
    expect(reason('PUT /a/_doc/8', { v: [1] })).to.equal('Vector dimension mismatch. Expected: 2, Given: 1');
    expect(reason('PUT /a/_doc/8', { v: [0, 0] })).to.equal(
      'zero vector is not supported when space type is [cosinesimil]',
    );
    expect(reason('PUT /b', knnIndex({ v: field('l1') }))).to.contain('does not support space type: "l1"');
    expect(reason('PUT /b', knnIndex({ v: field('l2', 'nmslib') }))).to.contain('nmslib engine is deprecated');
    expect(reason('PUT /b', mapped({ v: field('l2') }))).to.contain('when index.knn setting is false');
  });
});

describe('exact scores of vectors in OpenSearch', () => {
  const { scores, reason } = withDocuments(DOCUMENTS, mapped({ v: { type: 'knn_vector', dimension: 2 } }));
  const best = (script: object, query: object = { exists: { field: 'v' } }) =>
    scores({ script_score: { query, script } })[0];

  it('come from the script knn_score', () => {
    const by = (space_type: string) =>
      best(
        { lang: 'knn', source: 'knn_score', params: { field: 'v', query_value: [1.1, 1], space_type } },
        { match_all: {} },
      );
    expect(['l2', 'l1', 'linf', 'cosinesimil', 'innerproduct'].map(by)).to.eql([
      ['1', 0.42194095],
      ['1', 0.4],
      ['1', 0.4761905],
      ['3', 0.9959675],
      ['3', 19],
    ]);
  });

  it('come from functions of Painless', () => {
    const by = (source: string) => best({ source, params: { q: [1.1, 1] } })[1];
    expect(by("l2Squared(params.q, doc['v'])")).to.equal(115.20999);
    expect(by("l1Norm(params.q, doc['v'])")).to.equal(14.9);
    expect(by("1 + cosineSimilarity(params.q, doc['v'])")).to.equal(1.991935);
    expect(by("1 + cosineSimilarity(params.q, doc['v'], 2)")).to.equal(2.042712);
    expect(by("doc['v'].value[1]")).to.equal(7);
  });

  it('are all that an index without index.knn has', () => {
    expect(reason('POST /a/_search', { query: near({ k: 1 }) })).to.equal("Field 'v' is not built for ANN search.");
  });
});
