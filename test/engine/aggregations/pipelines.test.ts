import { expect } from 'chai';
import { indexOf } from './fixture.js';

/** The sums along the histogram are 10, 30, a gap, and 20. */
function along(pipeline: object) {
  const index = indexOf([
    { x: 0, y: 10 },
    { x: 1, y: 30 },
    { x: 3, y: 20 },
  ]);
  return index.one({ histogram: { field: 'x', interval: 1 }, aggs: { out: pipeline, y: { sum: { field: 'y' } } } })
    .buckets;
}
const valuesOf = (pipeline: object) => along(pipeline).map((bucket: any) => bucket.out?.value);

describe('pipeline aggregations', () => {
  it('gives a derivative no value beside a gap, unless zeros are inserted', () => {
    expect(valuesOf({ derivative: { buckets_path: 'y' } })).to.deep.equal([undefined, 20, null, null]);
    expect(valuesOf({ derivative: { buckets_path: 'y', gap_policy: 'insert_zeros' } })).to.deep.equal([
      undefined,
      20,
      -30,
      20,
    ]);
  });

  it('keeps gaps out of a moving window', () => {
    const script = 'MovingFunctions.sum(values)';
    expect(valuesOf({ moving_fn: { buckets_path: 'y', window: 2, script } })).to.deep.equal([0, 10, undefined, 40]);
  });

  it('adds buckets for predictions', () => {
    const buckets = along({ moving_avg: { buckets_path: 'y', window: 2, predict: 2 } });
    expect(buckets.slice(3).map(({ key, out }: any) => [key, out.value])).to.deep.equal([
      [3, 20],
      [4, 25],
      [5, 25],
    ]);
  });

  it('drops a bucket from a sort only if all of its values are gaps', () => {
    const keysOf = (sort: unknown[]) => along({ bucket_sort: { sort } }).map(({ key }: any) => key);
    expect(keysOf([{ y: 'desc' }])).to.deep.equal([1, 3, 0]);
    expect(keysOf([{ y: 'desc' }, '_key'])).to.deep.equal([1, 3, 0, 2]);
  });

  it('runs a pipeline after the one that it reads', () => {
    const aggs = {
      second: { derivative: { buckets_path: 'first' } },
      first: { cumulative_sum: { buckets_path: '_count' } },
    };
    const { buckets } = indexOf([{ x: 0 }, { x: 1 }, { x: 1 }]).one({ histogram: { field: 'x', interval: 1 }, aggs });
    expect(buckets[1].second.value).to.equal(2);
  });

  it('picks a bucket by its key from 7.4 on', () => {
    const script = { bucket_script: { buckets_path: { a: "inner['1']>_count" }, script: 'params.a' } };
    const aggs = {
      it: { filters: { filters: [{ match_all: {} }] }, aggs: { inner: { terms: { field: 'x' } }, script } },
    };
    const search = (version: string) => indexOf([{ x: 1 }, { x: 1 }, { x: 2 }], { engine: { version } }).search(aggs);
    expect(search('7.6.0').body.aggregations.it.buckets[0].script.value).to.equal(2);
    expect(search('7.3.0').status).to.equal(500);
  });
});
