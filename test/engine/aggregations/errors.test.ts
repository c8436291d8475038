import { expect } from 'chai';
import fc from 'fast-check';
import { AGGREGATIONS, PIPELINES } from '../../../engine/aggregations/registry.js';
import { indexOf } from './fixture.js';

const properties = { tag: { type: 'keyword' }, at: { type: 'date' }, spot: { type: 'geo_point' } };
const documents = [
  { n: 1, tag: 'a', at: '2020-01-01', spot: [1, 2] },
  { n: 9, tag: 'b', at: '2020-03-01', spot: [3, 4] },
];
const sum = { sum: { field: 'n' } };

const REFUSALS: [definition: object, status: number, message: string][] = [
  [{ total: {} }, 400, 'unable to parse BaseAggregationBuilder with name [total]'],
  [{ sum: { field: 'n', size: 1 } }, 400, '[sum] unknown field [size]'],
  [{ sum: { field: 'tag' } }, 400, 'Expected numeric type on field [tag], but got [keyword]'],
  [{ ...sum, aggs: { sum } }, 500, 'Aggregator [it] of type [sum] cannot accept sub-aggregations'],
  [{ terms: { field: 'tag', size: 0 } }, 400, '[size] must be greater than 0. Found [0] in [it]'],
  [{ terms: { field: 'tag', order: { sum: 'asc' } } }, 500, 'Invalid aggregator order path [sum]'],
  [{ terms: { field: 'n', include: '1.*' } }, 500, 'cannot support regular expression style include/exclude'],
  [{ date_histogram: { field: 'at', calendar_interval: '2d' } }, 400, 'could not be parsed as a calendar interval'],
  [{ date_histogram: { field: 'at', interval: '2M' } }, 400, 'Unable to parse interval [2M]'],
  [
    { date_histogram: { field: 'at', fixed_interval: '1ms' } },
    503,
    'Must be less than or equal to: [10000] but was [10001]',
  ],
  [{ range: { field: 'n' } }, 400, 'No [ranges] specified for the [it] aggregation'],
  [{ sampler: {} }, 500, 'Sampler aggregation must be used with child aggregations.'],
  [{ reverse_nested: {} }, 400, 'can only be used inside a [nested] aggregation'],
  [{ terms: { field: 'tag' }, aggs: { d: { derivative: { buckets_path: '_count' } } } }, 500, 'must have a histogram'],
  [
    { histogram: { field: 'n', interval: 1 }, aggs: { d: { derivative: { buckets_path: 'd' } } } },
    400,
    'Cyclical dependency',
  ],
];

describe('aggregations that are refused', () => {
  for (const [definition, status, message] of REFUSALS) {
    it(message, () => {
      const response = indexOf(documents, { properties }).search({ it: definition });
      expect(response.text).to.contain(message);
      expect(response.status).to.equal(status);
    });
  }

  it('has warned of an aggregation before it refuses one inside', () => {
    const outer = { date_histogram: { field: 'at', interval: 'day' }, aggs: { inner: { sum: { size: 1 } } } };
    const { status, warnings } = indexOf(documents, { properties }).search({ it: outer });
    expect([status, warnings.length]).to.deep.equal([400, 1]);
  });

  it('follows `search.max_buckets`', () => {
    const index = indexOf(documents, { properties });
    index.ok('PUT /_cluster/settings', { transient: { 'search.max_buckets': 1 } });
    expect(index.search({ it: { terms: { field: 'tag' } } }).body.error.root_cause[0]).to.include({
      type: 'too_many_buckets_exception',
      max_buckets: 1,
    });
  });

  it('answers or refuses any options, and never faults', () => {
    const index = indexOf(documents, { properties });
    const key = fc.constantFrom(
      ...`field script missing format size order interval calendar_interval offset ranges precision percents values sources
      after include time_zone value_type extended_bounds filters path origin window lag sort buckets_path`.split(/\s+/),
    );
    const scalar = fc.constantFrom<unknown>(
      'n',
      'tag',
      'at',
      'spot',
      '_count',
      'day',
      '',
      'NaN',
      0,
      1,
      -1,
      2.5,
      1e300,
      true,
      null,
    );
    const value = fc.oneof(
      { arbitrary: scalar, weight: 4 },
      fc.array(scalar, { maxLength: 2 }),
      fc.dictionary(key, scalar, { maxKeys: 2 }),
    );
    const type = fc.constantFrom(...AGGREGATIONS.keys(), ...PIPELINES.keys());
    const property = fc.property(
      type,
      fc.constantFrom('n', 'tag', 'at', 'spot'),
      fc.dictionary(key, value, { maxKeys: 2 }),
      (name, field, options) => {
        const body = { ...(PIPELINES.has(name) ? { buckets_path: '_count' } : { field }), ...options };
        const { text } = index.search({
          it: { histogram: { field: 'n', interval: 5 }, aggs: { inner: { [name]: body } } },
        });
        expect(text).not.to.contain('engine_fault');
      },
    );
    fc.assert(property, { seed: 7, numRuns: 1500 });
  });
});
