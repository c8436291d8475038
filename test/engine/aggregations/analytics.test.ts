import { expect } from 'chai';
import { engineClient } from '../client.js';

const SALES = [
  { date: '2024-01-05', price: 100, user: 'ann', before: 10, after: 8, ip: '192.168.1.10' },
  { date: '2024-01-20', price: 210, user: 'bob', before: 12, after: 11, ip: '192.168.2.1' },
  { date: '2024-02-10', price: 58, user: 'ann', before: 15, after: 12, ip: '10.0.0.1' },
  { date: '2024-04-01', price: 32, user: 'cy', ip: '2001:db8::1' },
];

function indexed(properties: object, documents: object[], version = '9.5.0') {
  const client = engineClient({ version });
  client.ok('PUT /sales', { mappings: { properties } });
  documents.forEach((document, at) => client.ok(`PUT /sales/_doc/${at}?refresh`, document));
  const result = (aggregation: object) =>
    client.ok('POST /sales/_search', { aggs: { it: aggregation } }).aggregations.it;
  const monthly = (aggs: object) =>
    result({ date_histogram: { field: 'date', calendar_interval: 'month' }, aggs }).buckets.map((bucket) => bucket.it);
  return { ...client, result, monthly };
}

const sales = (version?: string) => indexed({ user: { type: 'keyword' }, ip: { type: 'ip' } }, SALES, version);
const values = (results) => results.map((result) => result?.value);

describe('the aggregations of the default distribution', () => {
  it('top_metrics gives fields of the first documents, and orders buckets', () => {
    const { result } = sales();
    const latest = { top_metrics: { metrics: [{ field: 'price' }, { field: 'after' }], sort: { date: 'desc' } } };
    expect(result(latest).top).to.deep.equal([
      { sort: ['2024-04-01T00:00:00.000Z'], metrics: { price: 32, after: null } },
    ]);
    const { buckets } = result({ terms: { field: 'user', order: { 'last.price': 'desc' } }, aggs: { last: latest } });
    expect(buckets.map(({ key }) => key)).to.deep.equal(['bob', 'ann', 'cy']);
  });

  it('string_stats measures lengths and entropy', () => {
    const { result } = indexed({ k: { type: 'keyword' } }, [{ k: 'aab' }, { k: 'c' }]);
    expect(result({ string_stats: { field: 'k', show_distribution: true } })).to.deep.equal({
      ...{ count: 2, min_length: 1, max_length: 3, avg_length: 2, entropy: 1.5 },
      distribution: { a: 0.5, b: 0.25, c: 0.25 },
    });
  });

  it('boxplot leaves an outlier beyond its whiskers', () => {
    const { result } = indexed(
      {},
      [1, 2, 3, 4, 100].map((n) => ({ n })),
    );
    expect(result({ boxplot: { field: 'n' } })).to.deep.equal({
      min: 1,
      max: 100,
      q1: 2,
      q2: 3,
      q3: 4,
      lower: 1,
      upper: 4,
    });
  });

  it('rate divides by the length of each bucket', () => {
    const { monthly, send } = sales();
    expect(values(monthly({ it: { rate: { unit: 'year' } } }))).to.deep.equal([24, 12, 0, 12]);
    expect(values(monthly({ it: { rate: { field: 'price', unit: 'day' } } }))).to.deep.equal([10, 2, 0, 32 / 30]);
    expect(send('POST /sales/_search', { aggs: { it: { rate: {} } } }).status).to.equal(400);
  });

  it('t_test agrees with the closed form for two degrees of freedom, and says that its last digits are its own', () => {
    const { result, engine } = sales();
    const test = { t_test: { a: { field: 'before' }, b: { field: 'after' }, type: 'paired' } };
    // The differences are 2, 1 and 3, so t² is 12.
    expect(result(test).value).to.be.closeTo(1 - Math.sqrt(12 / 14), 1e-13);
    const request = { method: 'POST', path: '/sales/_search', headers: { 'content-type': 'application/json' } };
    const { headers } = engine.handle({ ...request, body: JSON.stringify({ aggs: { it: test } }) });
    expect(headers['x-docproof-approximate']).to.contain('"it"');
  });

  it('the pipelines pool or scale the buckets of a histogram', () => {
    const { monthly } = sales();
    const users = { cardinality: { field: 'user' } };
    expect(values(monthly({ users, it: { cumulative_cardinality: { buckets_path: 'users' } } }))).to.deep.equal([
      2, 2, 2, 3,
    ]);
    const median = { percentiles: { field: 'price', percents: [50] } };
    const moving = monthly({ median, it: { moving_percentiles: { buckets_path: 'median', window: 2 } } });
    expect(moving.map((result) => result?.values['50.0'])).to.deep.equal([undefined, 155, 100, 58]);
    const share = { normalize: { buckets_path: 'sum', method: 'percent_of_sum' } };
    expect(values(monthly({ sum: { sum: { field: 'price' } }, it: share }))).to.deep.equal([0.775, 0.145, null, 0.08]);
  });

  it('ip_prefix groups as Elasticsearch 8.19 does', () => {
    const { result } = sales();
    expect(
      result({ ip_prefix: { field: 'ip', prefix_length: 16, min_doc_count: 2, append_prefix_length: true } }).buckets,
    ).to.deep.equal([
      { key: '192.168.0.0/16', netmask: '255.255.0.0', is_ipv6: false, prefix_length: 16, doc_count: 2 },
    ]);
    expect(result({ ip_prefix: { field: 'ip', prefix_length: 64, is_ipv6: true, keyed: true } }).buckets).to.have.keys(
      '::',
      '2001:db8::',
    );
  });

  it('metrics see through pre-aggregated fields', () => {
    const summary = {
      type: 'aggregate_metric_double',
      metrics: ['min', 'max', 'sum', 'value_count'],
      default_metric: 'max',
    };
    const { result } = indexed({ h: { type: 'histogram' }, s: summary }, [
      { h: { values: [1, 5], counts: [3, 1] }, s: { min: 1, max: 5, sum: 8, value_count: 4 } },
      { h: { values: [4], counts: [1] }, s: { min: 4, max: 4, sum: 4, value_count: 1 } },
    ]);
    for (const field of ['h', 's']) {
      const metrics = ['min', 'max', 'sum', 'value_count', 'avg'].map((metric) => result({ [metric]: { field } }));
      expect(values(metrics)).to.deep.equal([1, 5, 12, 5, 2.4]);
    }
  });

  it('stay unsupported where the model is the open-source distribution', () => {
    expect(
      sales('7.10.2').send('POST /sales/_search', { aggs: { it: { boxplot: { field: 'price' } } } }).status,
    ).to.equal(501);
  });
});
