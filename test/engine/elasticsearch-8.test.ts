import { expect } from 'chai';
import { type DialectName, createEngine } from '../../engine/index.js';
import { engineClient } from './client.js';

// The expected values are those of real 8.19.21 and 9.5.3 nodes.

const TEXT = 'The quick brown fox jumps over the lazy dog. Quick brown dogs sleep. A fox quick.';

function withNotes(dialect: DialectName = '8') {
  const client = engineClient({ dialect });
  const properties = {
    text: { type: 'text', fields: { short: { type: 'keyword', ignore_above: 20 } } },
    tag: { type: 'keyword' },
    count: { type: 'integer', ignore_malformed: true },
    values: { type: 'long' },
    day: { type: 'date' },
    parts: { type: 'nested', properties: { size: { type: 'integer' }, name: { type: 'keyword' } } },
  };
  client.ok('PUT /notes', { mappings: { dynamic: false, properties } });
  client.ok('POST /notes/_bulk?refresh', [
    { index: { _id: '1' } },
    {
      text: TEXT,
      tag: 'x',
      count: 'bad',
      values: [1, 3, 3, 3, 7, 10, 10],
      day: '2020-01-01',
      parts: [{ size: 1, name: 'a' }, { size: 2 }],
      extra: { a: 1 },
    },
    { index: { _id: '2' } },
    { text: 'brown fox', tag: 'y', count: 2, day: '2020-02-15' },
    { index: { _id: '3' } },
    { text: 'lazy quick', tag: 'x' },
  ]);
  return { ...client, search: (body: object) => client.ok('GET /notes/_search', body) };
}

describe('Elasticsearch 8', () => {
  describe('refuses what 7 has deprecated', () => {
    const searches = [
      { query: { common: { text: { query: 'quick' } } } },
      { query: { match: { text: { query: 'quick', cutoff_frequency: 0.1 } } } },
      { sort: ['_id'] },
      { sort: ['parts.size'] },
      { sort: [{ 'parts.size': { nested_path: 'parts' } }] },
      { indices_boost: { notes: 2 } },
      { size: -1 },
      { aggs: { a: { terms: { field: 'tag', order: { _term: 'asc' } } } } },
      { aggs: { a: { date_histogram: { field: 'day', interval: 'month' } } } },
      { aggs: { a: { percentiles: { field: 'values', percents: [5, 5] } } } },
    ];
    const requests: [string, object?][] = [
      ...searches.map((body): [string, object] => ['GET /notes/_search', body]),
      ['GET /notes/_doc/1/_source'],
      ['DELETE /note*'],
      ['POST /_flush/synced'],
      ['GET /_cat/nodes?local=true'],
      ['PUT /_template/t', { template: 'x*' }],
      ['PUT /other', { mappings: { properties: { a: { type: 'text', boost: 2 } } } }],
      ['PUT /other', { mappings: { properties: { a: { type: 'date', format: 'dateOptionalTime' } } } }],
      ['PUT /other', { mappings: { _field_names: { enabled: false } } }],
      ['PUT /other', { settings: { 'index.translog.retention.age': '1h' } }],
      ['PUT /other', { settings: { 'index.search.slowlog.level': 'info' } }],
    ];
    for (const [line, body] of requests) {
      it(`${line} ${JSON.stringify(body) ?? ''}`, () => {
        expect((['7', '8'] as const).map((dialect) => withNotes(dialect).send(line, body).status)).to.eql([200, 400]);
      });
    }
  });

  it('tells what it lacks from what the release lacks', () => {
    const { send } = withNotes();
    const lacking = [
      'POST /_query',
      'GET /_inference',
      'GET /_health_report',
      'GET /notes/_search?force_synthetic_source',
    ];
    for (const line of lacking) expect(send(line).status, line).to.equal(501);
    expect(send('PUT /other', { settings: { 'index.time_series.end_time': '2030-01-01' } }).status).to.equal(501);
    expect(send('POST /notes/_freeze').status).to.equal(400);
    expect(send('GET /notes/_serach').status).to.equal(405);
    expect(withNotes('9').send('GET /notes/_serach').status).to.equal(400);
  });

  it('groups the fields of nested objects, and shows what was ignored or is unmapped', () => {
    const fields = ['text.short', 'count', 'parts.*', '_id', { field: 'extra.*', include_unmapped: true }];
    expect(withNotes().search({ fields, _source: false, size: 1 }).hits.hits[0]).to.eql({
      _index: 'notes',
      _id: '1',
      _score: 1,
      _ignored: ['count', 'text.short'],
      fields: { _id: ['1'], 'extra.a': [1], parts: [{ size: [1], name: ['a'] }, { size: [2] }] },
      ignored_field_values: { count: ['bad'], 'text.short': [TEXT] },
    });
  });

  it('marks a phrase as one, and only the clauses that match', () => {
    const { search } = withNotes();
    const marked = (query: object, options = {}) =>
      search({ query, highlight: { pre_tags: ['['], post_tags: [']'], fields: { text: options } } }).hits.hits.find(
        (hit: any) => hit._id === '1',
      ).highlight.text;
    expect(marked({ match_phrase: { text: 'dog quick' } }, { fragment_size: 10 })).to.eql(['lazy [dog. Quick]']);
    expect(marked({ match_phrase: { text: 'quick brown' } }, { require_field_match: false })[0]).to.include(
      '[quick] [brown]',
    );
    const failing = { bool: { must: [{ term: { text: 'fox' } }, { term: { text: 'nope' } }] } };
    expect(marked({ bool: { should: [{ term: { text: 'lazy' } }, failing] } })).to.eql([
      TEXT.replace('lazy', '[lazy]'),
    ]);
    expect(marked({ match: { text: 'quick brown' } }, { max_analyzed_offset: 4 })).to.eql([
      TEXT.replace('quick', '[quick]'),
    ]);
  });

  it('takes percentiles and their ranks from the sorted values', () => {
    const { aggregations } = withNotes().search({
      aggs: {
        at: { percentiles: { field: 'values', percents: [10, 55] } },
        of: { percentile_ranks: { field: 'values', values: [1, 4, 7, 10] } },
      },
    });
    expect(Object.values(aggregations.at.values)).to.eql([2.2, 4.200000000000001]);
    expect(Object.values(aggregations.of.values)).to.eql([7.142857142857142, 50, 65.3061224489796, 85.71428571428571]);
  });

  it('puts buckets without a value first in a descending order', () => {
    const aggs = {
      tags: { terms: { field: 'tag', order: { mean: 'desc' } }, aggs: { mean: { avg: { field: 'values' } } } },
    };
    const keys = (dialect: DialectName) =>
      withNotes(dialect)
        .search({ aggs })
        .aggregations.tags.buckets.map(({ key }: any) => key);
    expect([keys('7'), keys('8')]).to.eql([
      ['x', 'y'],
      ['y', 'x'],
    ]);
  });

  it('formats sort values, and reads them back', () => {
    const { search } = withNotes();
    const sort = [{ day: { format: 'yyyy-MM-dd' } }];
    expect(search({ sort, search_after: ['2020-01-01'] }).hits.hits.map((hit: any) => hit.sort)).to.eql([
      ['2020-02-15'],
      [null],
    ]);
  });

  it('reads a number in a date range as milliseconds', () => {
    const total = (lte: unknown) => withNotes().search({ query: { range: { day: { lte } } } }).hits.total.value;
    expect([total(2020), total('2020')]).to.eql([0, 1]);
  });

  it('counts a term in full in spite of terminate_after', () => {
    expect(withNotes().ok('GET /notes/_count?terminate_after=1', { query: { term: { tag: 'x' } } })).to.include({
      count: 2,
      terminated_early: false,
    });
  });

  it('reports each alias action where one finds nothing', () => {
    const actions = [{ add: { index: 'notes', alias: 'a' } }, { remove: { index: 'notes', alias: 'b' } }];
    const { errors, action_results: results } = withNotes().ok('POST /_aliases', { actions });
    expect([errors, results.map(({ status }: any) => status)]).to.eql([true, [200, 404]]);
  });

  it('has the default columns of its tables', () => {
    const heading = (table: string) =>
      withNotes().send(`GET /_cat/${table}?v`).text.split('\n')[0].split(/ +/).join(' ');
    expect(heading('shards')).to.equal('index shard prirep state docs store dataset ip node');
    expect(heading('indices')).to.match(/ store.size pri.store.size dataset.size$/);
  });

  it('gives the dates of scripts the methods of java.time', () => {
    const script_fields = { day: { script: "doc['day'].value.dayOfWeek + ' ' + doc['day'].value.millis" } };
    const { body, warnings } = withNotes().send('GET /notes/_search', {
      script_fields,
      query: { ids: { values: ['1'] } },
    });
    expect([body.hits.hits[0].fields.day, warnings]).to.eql([['WEDNESDAY 1577836800000'], []]);
  });
});

describe('the compatibility media types', () => {
  const vendor = (version: number) => `application/vnd.elasticsearch+json;compatible-with=${version}`;
  function ask(path: string, headers: Record<string, string>, body?: string) {
    const response = withNotes().engine.handle({ method: 'GET', path, headers, body });
    return { status: response.status, type: response.headers['content-type'], body: JSON.parse(response.body) };
  }

  it('are echoed', () => {
    expect(ask('/notes/_count', { accept: vendor(8) }).type).to.equal(vendor(8));
    expect(ask('/notes/_count', {}).type).to.equal('application/json');
  });

  it('give an older client its types back, for that request alone', () => {
    const { engine, ok } = withNotes();
    const { body } = engine.handle({ method: 'GET', path: '/notes/any/2', headers: { accept: vendor(7) } });
    expect(JSON.parse(body)).to.include({ _type: '_doc', found: true });
    expect(ok('GET /notes/_doc/2')).not.to.have.property('_type');
  });

  it('must be of this release or the last, and agree', () => {
    expect(ask('/notes/_count', { accept: vendor(9) }).body.error.caused_by.reason).to.equal(
      `Accept version must be either version 8 or 7, but found 9. Accept=${vendor(9)}`,
    );
    expect(ask('/notes/_count', { accept: vendor(8), 'content-type': 'application/json' }, '{}').status).to.equal(400);
    expect(
      createEngine({ dialect: '9' }).handle({ method: 'GET', path: '/', headers: { accept: vendor(7) } }).status,
    ).to.equal(400);
  });
});

describe('Elasticsearch 9', () => {
  it('refuses the old ends of a range, of which 8 warns', () => {
    const body = { query: { range: { count: { from: 1 } } } };
    expect(withNotes('8').send('GET /notes/_search', body).warnings.join()).to.include('Deprecated field [from]');
    expect(withNotes('9').send('GET /notes/_search', body).status).to.equal(400);
  });

  it('lets the first value of a new field decide its type', () => {
    const { ok } = engineClient({ dialect: '9' });
    ok('PUT /mixed/_doc/1', { m: [1, 2.5], n: [1.5, 2] });
    expect(ok('GET /mixed/_mapping').mixed.mappings.properties).to.eql({ m: { type: 'long' }, n: { type: 'float' } });
  });

  it('routes by the remainder of the hash', () => {
    const sequence = (dialect: DialectName) => {
      const { ok } = engineClient({ dialect });
      ok('PUT /two', { settings: { number_of_shards: 2 } });
      return ['1', '2', '3', '4'].map((id) => ok(`PUT /two/_doc/${id}`, {})._seq_no);
    };
    expect([sequence('8'), sequence('9')]).to.eql([
      [0, 1, 2, 0],
      [0, 1, 0, 2],
    ]);
  });
});
