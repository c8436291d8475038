import { expect } from 'chai';
import { request, response, workspace } from './workspace.js';

function searching(indexType: string, filter: string, steps = '') {
  const v = { type: 'dense_vector', similarity: 'l2_norm', index_options: { type: indexType } };
  return request(
    [
      `PUT /a\n${JSON.stringify({ mappings: { properties: { v } } })}`,
      'PUT /a/_doc/near\n{ "v": [1, 2] }',
      'PUT /a/_doc/far?refresh\n{ "v": [1, 3] }',
      `GET /a/_search?filter_path=${filter}\n{ "knn": { "field": "v", "query_vector": [1, 2], "k": 2 } }${steps}`,
    ].join('\n'),
  );
}

async function statusOf(page: string) {
  const { scenarios } = await workspace({ 'page.adoc': page, 'docproof.yaml': 'dialect: "8"' }).run();
  return scenarios[0].status;
}

describe('an answer that a server only estimates', () => {
  const scores = (best: string) => response(`{ "hits": { "max_score": ${best} } }`);
  const ids = (...names: string[]) => response(JSON.stringify({ hits: { hits: names.map((_id) => ({ _id })) } }));
  const total = (value: number) => response(`{ "hits": { "total": { "value": ${value} }, "max_score": 0.99 } }`);
  const asserting = (step: string) => searching('int8_hnsw', 'hits', `\nstartyaml\n- ${step}\nendyaml`);
  const cases = [
    ['other digits', searching('int8_hnsw', 'hits.max_score') + scores('0.998'), 'unsupported'],
    ["the engine's own digits", searching('int8_hnsw', 'hits.max_score') + scores('1.0'), 'unsupported'],
    ['substituted digits', searching('int8_hnsw', 'hits.max_score') + scores('$body.hits.max_score'), 'passed'],
    ['the nearest first', searching('int8_hnsw', 'hits.hits._id') + ids('near', 'far'), 'passed'],
    ['another order', searching('int8_hnsw', 'hits.hits._id') + ids('far', 'near'), 'unsupported'],
    ['a wrong total', searching('int8_hnsw', 'hits.max_score,hits.total.value') + total(3), 'failed'],
    ['an assertion of digits', asserting('match: { hits.max_score: 1.0 }'), 'unsupported'],
    ['an assertion of a bound', asserting('gt: { hits.max_score: 0.5 }'), 'passed'],
    ['wrong digits of an exact search', searching('flat', 'hits.max_score') + scores('0.998'), 'failed'],
    ['right digits of an exact search', searching('flat', 'hits.max_score') + scores('1.0'), 'passed'],
  ];
  for (const [what, page, status] of cases) {
    it(`is ${status} with ${what}`, async () => expect(await statusOf(page)).to.equal(status));
  }
});
