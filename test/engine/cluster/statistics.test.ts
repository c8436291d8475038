import { expect } from 'chai';
import { engineClient } from '../client.js';

function busyIndex() {
  const client = engineClient();
  const properties = { name: { type: 'text', fielddata: true, fields: { start: { type: 'completion' } } } };
  client.ok('PUT /birds', { settings: { number_of_shards: 2 }, mappings: { properties } });
  for (const name of ['wren', 'heron', 'swift']) client.ok(`PUT /birds/_doc/${name}`, { name });
  client.ok('POST /birds/_refresh');
  client.ok('GET /birds/_doc/wren');
  client.send('GET /birds/_doc/dodo');
  client.ok('GET /birds/_search?sort=name&stats=survey');
  return client;
}

describe('statistics', () => {
  it('adds up what the shards have done', () => {
    const { _shards, _all } = busyIndex().ok('GET /_stats?groups=sur*');
    expect(_shards).to.eql({ total: 4, successful: 2, failed: 0 });
    expect(_all.total).to.nested.include({
      'docs.count': 3,
      'indexing.index_total': 3,
      'get.exists_total': 1,
      'get.missing_total': 1,
      'search.groups.survey.query_total': 2,
      'translog.uncommitted_operations': 3,
    });
  });

  it('breaks memory down by field', () => {
    const { fielddata, completion } = busyIndex().ok('GET /_stats/fielddata,completion?fields=*')._all.total;
    expect(fielddata.fields).to.have.all.keys('name');
    expect(completion.fields).to.have.all.keys('name.start');
    expect(completion.size_in_bytes).to.be.above(0);
  });

  it('keeps committed operations in the translog only in the eras that do', () => {
    const operations = (version: string) => {
      const { ok } = engineClient({ version });
      ok('PUT /birds/_doc/1', {});
      ok('POST /birds/_flush');
      return ok('GET /_stats/translog')._all.total.translog.operations;
    };
    expect([operations('7.3.0'), operations('7.6.0')]).to.eql([1, 0]);
  });

  it('shows the sort of a segment', () => {
    const { ok } = engineClient();
    const properties = { name: { type: 'keyword' }, grams: { type: 'double' } };
    ok('PUT /birds', {
      settings: { sort: { field: ['name', 'grams'], order: ['asc', 'desc'] } },
      mappings: { properties },
    });
    ok('PUT /birds/_doc/1?refresh', {});
    expect(ok('GET /_segments').indices.birds.shards[0][0].segments._0.sort).to.eql([
      { field: 'name', mode: 'min', missing: 'SortField.STRING_LAST', reverse: false },
      { field: 'grams', mode: 'max', missing: '-Infinity', reverse: true },
    ]);
  });

  it('shows nothing for no index, but zeros for a node', () => {
    const { ok } = engineClient();
    expect(ok('GET /_stats')._all).to.eql({ primaries: {}, total: {} });
    const [stats] = Object.values<any>(ok('GET /_nodes/stats/indices/store?human').nodes);
    expect(stats.indices).to.eql({ store: { size: '0b', size_in_bytes: 0 } });
  });

  it('refuses metrics that it does not know', () => {
    const reason = (path: string) => engineClient().send(`GET ${path}`).body.error.reason;
    expect(reason('/_stats/fieldata')).to.include('unrecognized metric: [fieldata] -> did you mean [fielddata]?');
    expect(reason('/_stats/_all,docs')).to.include('contains _all and individual metrics');
    expect(reason('/_nodes/stats/os/docs')).to.include('but indices stats not requested');
  });

  it('counts the documents of a pipeline', () => {
    const { ok } = engineClient();
    ok('PUT /_ingest/pipeline/ring', { processors: [{ set: { field: 'ringed', value: true } }] });
    ok('PUT /birds/_doc/1?pipeline=ring', {});
    const [{ ingest }] = Object.values<any>(ok('GET /_nodes/stats/ingest').nodes);
    expect(ingest).to.nested.include({
      'total.count': 1,
      'pipelines.ring.count': 1,
      'pipelines.ring.processors[0].set.count': 1,
    });
  });

  it('keeps the result of a task', () => {
    const { ok, send } = busyIndex();
    const { task } = ok('POST /birds/_update_by_query?wait_for_completion=false');
    expect(ok(`GET /_tasks/${task}`)).to.nested.include({ completed: true, 'response.updated': 3 });
    expect(send(`GET /_tasks/${task}0`).status).to.equal(404);
  });
});

describe('the cat APIs', () => {
  it('aligns text to the left and figures to the right', () => {
    expect(busyIndex().send('GET /_cat/indices?v&h=i,docs.count,unknown,health').text).to.equal(
      'i     docs.count health\nbirds          3 yellow\n',
    );
  });

  it('sorts sizes by their number, and empty cells first', () => {
    const { ok } = busyIndex();
    ok('PUT /empty');
    ok('PUT /shut');
    ok('POST /shut/_close');
    expect(ok('GET /_cat/indices?format=json&h=index&s=store.size').map((row: any) => row.index)).to.eql([
      'shut',
      'empty',
      'birds',
    ]);
  });

  it('converts units, expands wildcards, and adds the columns of primaries', () => {
    const { ok } = busyIndex();
    expect(ok('GET /_cat/indices?format=json&h=ss,get.*_total&bytes=mb&pri')).to.eql([
      {
        ss: '0',
        'pri.ss': '0',
        'get.exists_total': '1',
        'pri.get.exists_total': '1',
        'get.missing_total': '1',
        'pri.get.missing_total': '1',
      },
    ]);
  });

  it('counts through the filter of an alias', () => {
    const { ok, send } = busyIndex();
    ok('PUT /birds/_alias/wrens', { filter: { term: { name: 'wren' } } });
    expect(send('GET /_cat/count/wrens?ts=false').text).to.equal('1\n');
  });

  it('refuses to sort by an unknown column', () => {
    expect(engineClient().send('GET /_cat/health?s=x').body.error.reason).to.equal(
      'Unable to sort by unknown sort key `x`',
    );
  });
});
