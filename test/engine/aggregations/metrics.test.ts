import { expect } from 'chai';
import fc from 'fast-check';
import { indexOf, numbers } from './fixture.js';

const sequence = (length: number) => Array.from({ length }, (_, at) => at);

describe('metric aggregations', () => {
  it('sums without piling up rounding errors, except in the 5.x era', () => {
    const tenths = sequence(10).map(() => ({ n: 0.1 }));
    const properties = { n: { type: 'double' } };
    expect(indexOf(tenths, { properties }).one({ sum: { field: 'n' } }).value).to.equal(1);
    const old = indexOf(tenths, { properties, engine: { dialect: '5' } });
    expect(old.one({ sum: { field: 'n' } }).value).to.equal(0.9999999999999999);
  });

  it('has no value for an unmapped field, but a sum and a count of zero', () => {
    expect(numbers(1).one({ stats: { field: 'other' } })).to.deep.equal({
      count: 0,
      min: null,
      max: null,
      avg: null,
      sum: 0,
    });
  });

  it('prints doubles as Java does', () => {
    expect(numbers(2e7, 1e7).search({ it: { sum: { field: 'n' } } }).text).to.contain('"value":3.0E7');
  });

  it('sees nanosecond dates in milliseconds', () => {
    const index = indexOf([{ at: '2020-05-01T00:00:00.123456789Z' }], { properties: { at: { type: 'date_nanos' } } });
    expect(index.one({ max: { field: 'at' } })).to.deep.equal({
      value: 1588291200123,
      value_as_string: '2020-05-01T00:00:00.123Z',
    });
  });

  it('interpolates percentiles and ranks', () => {
    const index = numbers(10, 20, 40, 80);
    expect(index.one({ percentiles: { field: 'n', percents: [75, 0, 50] } }).values).to.deep.equal({
      '0.0': 10,
      '50.0': 30,
      '75.0': 60,
    });
    expect(index.one({ percentile_ranks: { field: 'n', values: [0, 45, 90] } }).values).to.deep.equal({
      '0.0': 0,
      '45.0': 62.5,
      '90.0': 100,
    });
  });

  it('gives the end of a cell for HDR percentiles, and fails the shard on a negative value', () => {
    const definition = {
      percentiles: { field: 'n', percents: [0, 100], hdr: { number_of_significant_value_digits: 1 } },
    };
    expect(numbers(2, 100).one(definition).values).to.deep.equal({ '0.0': 2, '100.0': 103.875 });
    expect(numbers(-2).search({ it: definition }).body.error.root_cause[0].type).to.equal(
      'array_index_out_of_bounds_exception',
    );
  });

  it('keeps the percentiles of many values within a percent of the truth', () => {
    const values = fc.array(fc.integer({ min: 0, max: 100_000 }), { minLength: 3000, maxLength: 3000 });
    const property = fc.property(values, fc.integer({ min: 2, max: 98 }), (all, percent) => {
      const [{ value }] = numbers(all).one({ percentiles: { field: 'n', percents: [percent], keyed: false } }).values;
      const sorted = all.toSorted((left, right) => left - right);
      expect(value).to.be.within(sorted[(percent - 1) * 30], sorted[(percent + 1) * 30]);
    });
    fc.assert(property, { seed: 11, numRuns: 5 });
  });

  it('estimates a cardinality beyond its threshold with the real hashes', () => {
    const properties = { n: { type: 'long' }, word: { type: 'keyword' } };
    const index = indexOf([{ n: sequence(2000), word: sequence(2000).map((n) => `a rather long word ${n}`) }], {
      properties,
    });
    const estimate = (field: string, threshold: number) =>
      index.one({ cardinality: { field, precision_threshold: threshold } }).value;
    expect([3, 100, 3000].map((threshold) => estimate('n', threshold))).to.deep.equal([2809, 2011, 2000]);
    expect([3, 100, 3000].map((threshold) => estimate('word', threshold))).to.deep.equal([2454, 1911, 2000]);
  });

  it('wraps bounds around the date line where that is narrower', () => {
    const index = indexOf([{ at: [170, 0] }, { at: [-170, 10] }], { properties: { at: { type: 'geo_point' } } });
    const left = (wrap: boolean) =>
      index.one({ geo_bounds: { field: 'at', wrap_longitude: wrap } }).bounds.top_left.lon;
    expect([left(true), left(false)].map(Math.round)).to.deep.equal([170, -170]);
  });

  it('leaves unmapped fields out of matrix_stats', () => {
    const { doc_count: count, fields } = numbers(1, 2, 6).one({ matrix_stats: { fields: ['n', 'other'] } });
    expect([count, fields.length, fields[0].mean, fields[0].variance]).to.deep.equal([3, 1, 3, 7]);
  });

  it('gives the params of a scripted metric to its reduce script', () => {
    const scripts = {
      map_script: 'state.seen = true',
      combine_script: 'return 2',
      reduce_script: 'states[0] * params.by',
    };
    expect(numbers(1).one({ scripted_metric: { ...scripts, params: { by: 21 } } })).to.deep.equal({ value: 42 });
  });
});
