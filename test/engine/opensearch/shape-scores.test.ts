import { expect } from 'chai';
import { engineClient } from '../client.js';

describe('a geo_shape query on points, in OpenSearch', () => {
  it('scores 1 for a box and 0 for a polygon', () => {
    const { ok } = engineClient({ dialect: 'opensearch-3' });
    ok('PUT /towns', { mappings: { properties: { at: { type: 'geo_point' } } } });
    ok('PUT /towns/_doc/1?refresh', { at: [1, 1] });
    const score = (type: string, coordinates: unknown) =>
      ok('GET /towns/_search', { query: { geo_shape: { at: { shape: { type, coordinates } } } } }).hits.max_score;
    const ring = JSON.parse('[[0, 0], [4, 0], [0, 4], [0, 0]]');
    expect([score('envelope', JSON.parse('[[0, 2], [2, 0]]')), score('polygon', [ring])]).to.deep.equal([1, 0]);
  });
});
