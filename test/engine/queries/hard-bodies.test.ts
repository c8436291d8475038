import { expect } from 'chai';
import fc from 'fast-check';
import { MAPPING, document, search } from '../../oracle/aggregation-cases.js';
import { bulkLines, indexDefinition } from '../../oracle/search-documents.js';
import { SEARCH_OPTIONS } from '../../oracle/search-options.js';
import { QUERY_FAMILIES } from '../../oracle/search-queries.js';
import { engineClient } from '../client.js';
import { indexed, typed } from '../search/fixtures.js';
import { expectNoFault, mutated } from './mutation.js';

const SEED = 12;

function survives(client: ReturnType<typeof engineClient>, bodies: fc.Arbitrary<object>, numRuns: number): void {
  const statuses: number[] = [];
  const property = fc.property(bodies, (body) => {
    const response = client.send('POST /_search', body);
    expectNoFault(response);
    statuses.push(response.status);
  });
  fc.assert(property, { seed: SEED, numRuns, endOnFailure: true });
  // Mutations that were all harmless, or all fatal at once, would show nothing.
  for (const status of [200, 400]) expect(statuses.filter((seen) => seen === status).length).to.be.above(numRuns / 10);
}

describe('mutated search bodies', () => {
  const definition = indexDefinition(2);
  const fields = Object.keys(definition.mappings.properties);
  let client: ReturnType<typeof engineClient>;

  before(() => {
    client = engineClient();
    client.ok('PUT /trees', definition);
    client.ok('POST /trees/_bulk?refresh', fc.sample(bulkLines, { seed: SEED, numRuns: 1, unbiased: true })[0]);
  });

  it('never make a query fail inside the engine', () => {
    const bodies = fc.oneof(...Object.values(QUERY_FAMILIES)).map((query) => ({ query, explain: true, size: 2 }));
    survives(client, mutated(bodies, fields), 1500);
  });

  it('never make a sort, a highlighter, a suggester or the fetch phase fail inside the engine', () => {
    survives(client, mutated(fc.constantFrom(...SEARCH_OPTIONS), fields), 1500);
  });

  it('never make an aggregation fail inside the engine', () => {
    const sales = indexed({ mappings: MAPPING }, fc.sample(document, { seed: SEED, numRuns: 12 }));
    survives(sales, mutated(search, Object.keys(MAPPING.properties)), 1000);
  });
});

describe('deeply nested searches', () => {
  const leaf = { span_term: { name: 'oak' } };
  const wrappers: Record<string, (inner: object) => object> = {
    bool: (inner) => ({ bool: { must: inner, should: { term: { name: 'elm' } } } }),
    constant_score: (filter) => ({ constant_score: { filter } }),
    dis_max: (inner) => ({ dis_max: { queries: [inner, { match_none: {} }] } }),
    function_score: (query) => ({ function_score: { query, weight: 1, min_score: 0 } }),
    boosting: (positive) => ({ boosting: { positive, negative: { match_none: {} }, negative_boost: 0.5 } }),
    span_or: (inner) => ({ span_or: { clauses: [inner] } }),
  };
  const nest = (wrap: (inner: object) => object, depth: number, core: object = leaf) =>
    Array.from({ length: depth }).reduce<object>(wrap, core);
  const trees = () => indexed(typed({ name: 'text' }), [{ name: 'oak' }, { name: 'elm' }]);

  for (const [name, wrap] of Object.entries(wrappers)) {
    it(`runs ${name} 150 levels deep, and refuses 250`, () => {
      const { ids, refusal } = trees();
      expect(ids({ query: nest(wrap, 150), explain: true, highlight: { fields: { name: {} } } })).to.equal('1');
      expect(refusal({ query: nest(wrap, 250) })).to.equal(
        '400 illegal_argument_exception: The nested depth of the query exceeds the maximum of [200]',
      );
    });
  }

  it('runs aggregations as deep as JSON may be', () => {
    const wrap = (aggs: object) => ({ all: { filter: { match_all: {} }, aggs } });
    let { aggregations: level } = trees().search({ aggs: nest(wrap, 300, {}) });
    for (let depth = 0; depth < 300; depth++) level = level.all;
    expect(level).to.deep.equal({ doc_count: 2 });
  });
});
