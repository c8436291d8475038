import { expect } from 'chai';
import { engineClient } from '../client.js';

const properties = {
  rooms: { type: 'short' },
  views: { type: 'long' },
  spot: { type: 'geo_point' },
  visits: { type: 'nested' },
  agent: { properties: { name: { type: 'keyword' } } },
};

function withFlat(options, shards = 1) {
  const client = engineClient(options);
  client.ok('PUT /flats', { settings: { number_of_shards: shards }, mappings: { properties } });
  client.ok('PUT /flats/_doc/1?refresh', { rooms: 2, spot: [4.4, 51.2], perks: [], tours: [{ at: 9 }] });
  return { ...client, search: (body) => client.send('POST /flats/_search', body).body };
}

const [V7_3, V7_10, V8, V9] = ['7.3.0', '7.10.2', '8.19.21', '9.5.3'].map((version) => ({ version }));
const OPENSEARCH_3 = { dialect: 'opensearch-3', version: '3.5.0' };

describe('terminated_early of a search without hits', () => {
  const aggs = { most: { max: { field: 'rooms' } } };

  it('is absent in OpenSearch 3 under the filter for root documents, though no document is nested', () => {
    expect(withFlat(OPENSEARCH_3).search({ size: 0, aggs }))
      .to.include.keys('hits')
      .and.not.keys('terminated_early');
  });

  it('is true in OpenSearch 3 for a box around every document of a shard', () => {
    const { search } = withFlat(OPENSEARCH_3);
    const box = (west) => ({ geo_bounding_box: { spot: { top_left: [west, 52], bottom_right: [5, 50] } } });
    expect(search({ size: 0, aggs, query: box(4) }).terminated_early).to.equal(true);
    expect(search({ size: 0, aggs, query: box(4.5) }).terminated_early).to.equal(undefined);
  });

  it('is false in Elasticsearch 8 where only the exact total is wanted', () => {
    const flag = (options, params) => withFlat(options).ok(`GET /flats/_search?size=0${params}`).terminated_early;
    expect(flag(V8, '&rest_total_hits_as_int=true')).to.equal(false);
    expect(flag(V8, '')).to.equal(undefined);
    expect(flag(V7_10, '&rest_total_hits_as_int=true')).to.equal(undefined);
  });
});

describe('hits by release', () => {
  it('keep the lists that a source filter leaves empty, except in 7.3', () => {
    const sourceOf = (options) =>
      withFlat(options).search({ _source: { excludes: ['spot', 'tours.*', '*.ip'] } }).hits.hits[0]._source;
    expect(sourceOf(V7_10)).to.eql({ rooms: 2, perks: [], tours: [] });
    expect(sourceOf(V7_3)).to.eql({ rooms: 2 });
  });

  it('list named queries in the order of a map of full size in 7.10', () => {
    const should = ['t', 'a'].map((_name) => ({ match_all: { _name } }));
    expect(withFlat(V7_10).search({ query: { bool: { should } } }).hits.hits[0].matched_queries).to.eql(['a', 't']);
  });
});

describe('errors by release', () => {
  it('name the range of a long, and none of a short', () => {
    const { send } = withFlat(OPENSEARCH_3);
    const complaint = (body) => send('PUT /flats/_doc/2', body).body.error.caused_by.reason.split('\n')[0];
    expect(complaint({ rooms: 70000 })).to.equal('Numeric value (70000) out of range of Java short');
    expect(complaint('{"views":9223372036854775808}')).to.equal(
      'Numeric value (9223372036854775808) out of range of long (-9223372036854775808 - 9223372036854775807)',
    );
  });

  it('give no cause in 9 for a path that is not nested', () => {
    const { error } = withFlat(V9).search({ query: { nested: { path: 'agent', query: { match_all: {} } } } });
    const { reason } = error.failed_shards[0];
    expect(reason.reason).to.equal('[nested] failed to find nested object under path [agent]');
    expect(reason).not.to.have.property('caused_by');
  });

  it('do not advise reopening in 9 for a setting that never changes', () => {
    expect(withFlat(V9).send('PUT /flats/_settings', { number_of_shards: 4 }).body.error.reason).to.contain(
      'The setting(s) [[index.number_of_shards]] cannot be modified on an index once it is created.',
    );
  });

  it('come from can_match in OpenSearch for a search_after of the wrong length on several shards', () => {
    const body = { sort: ['rooms'], search_after: [1, 2] };
    expect(withFlat(OPENSEARCH_3, 2).search(body).error.phase).to.equal('can_match');
    expect(withFlat(OPENSEARCH_3, 1).search(body).error.phase).to.equal('query');
    expect(withFlat(V8, 2).search(body).error.phase).to.equal('query');
  });
});

describe('a detected date in 8.19', () => {
  it('shows an empty locale', () => {
    const { ok } = engineClient(V8);
    ok('PUT /meters/_doc/1', { read: '2025/03/01' });
    expect(ok('GET /meters/_mapping').meters.mappings.properties.read.locale).to.equal('');
  });
});

describe('a detected date in OpenSearch', () => {
  it('is printed in the format that detected it', () => {
    const { ok } = engineClient(OPENSEARCH_3);
    ok('PUT /trees', { mappings: { dynamic_date_formats: ['dd.MM.yyyy'] } });
    ok('PUT /trees/_doc/1', { felled: '04.03.2021' });
    expect(ok('GET /trees/_mapping').trees.mappings.properties.felled.print_format).to.equal('dd.MM.yyyy');
  });
});

describe('scores', () => {
  function withTree(options, mapping) {
    const client = engineClient(options);
    client.ok('PUT /trees', { mappings: { properties: { kind: mapping } } });
    client.ok('PUT /trees/_doc/1?refresh', { kind: 'oak' });
    return client;
  }

  it('are multiplied by the boost of a mapping', () => {
    const { ok } = withTree(V7_10, { type: 'keyword', boost: 2 });
    expect(ok('POST /trees/_search', { query: { term: { kind: 'oak' } } }).hits.max_score).to.equal(0.5753642);
  });

  it('are the boost for a geo_shape query on points', () => {
    const shape = {
      type: 'envelope',
      coordinates: [
        [4, 52],
        [5, 50],
      ],
    };
    expect(withFlat(V7_10).search({ query: { geo_shape: { spot: { shape }, boost: 3 } } }).hits.max_score).to.equal(3);
  });

  it('of sorted inner hits are tracked only as their maximum', () => {
    const { ok, search } = withFlat(V8);
    ok('PUT /flats/_doc/2?refresh', { visits: [{ guests: 9 }] });
    const inner_hits = { sort: ['visits.guests'], track_scores: true };
    const query = { nested: { path: 'visits', query: { term: { 'visits.guests': 9 } }, inner_hits } };
    const { hits } = search({ query }).hits.hits[0].inner_hits.visits;
    expect([hits.max_score, hits.hits[0]._score]).to.eql([1, null]);
  });

  it('are not made constant in the explanation of a filter', () => {
    const query = {
      bool: { must: { match_all: { boost: 2 } }, filter: [{ term: { kind: 'oak' } }, { ids: { values: ['1'] } }] },
    };
    const { text } = withTree(OPENSEARCH_3, { type: 'keyword' }).send('POST /trees/_explain/1', { query });
    expect(text).to.contain('kind:oak').and.not.contain('ConstantScore(kind:oak)');
  });
});

describe('options by release', () => {
  it('limit the scroll of a job by query', () => {
    const { status, body } = withFlat(V8).send('POST /flats/_update_by_query?scroll=48h', {});
    expect(status).to.equal(400);
    expect(body.error.root_cause[0].reason).to.contain('Keep alive for request (2d) is too large.');
  });

  it('fail each document of _mget for an unknown preference', () => {
    const { docs } = withFlat(V8).ok('POST /flats/_mget?preference=_nearest', { ids: ['1'] });
    expect(docs[0].error.reason).to.equal('no Preference for [_nearest]');
  });

  it('give terms_set one minimum for all documents in 8', () => {
    const query = (count) => ({ terms_set: { rooms: { terms: [2, 3], minimum_should_match: count } } });
    expect([1, 2].map((count) => withFlat(V8).search({ query: query(count) }).hits.total.value)).to.eql([1, 0]);
    expect(withFlat(V7_10).search({ query: query(1) }).status).to.equal(400);
  });

  it('say where a deprecated key stands, except in 7.3', () => {
    const body = '{ "script_fields": { "n": { "script": { "inline": "7" } } } }';
    const warning = (options) => withFlat(options).send('POST /flats/_search', body).warnings[0];
    expect(warning(V7_10)).to.contain('"[script][1:51] Deprecated field [inline] used, expected [source] instead"');
    expect(warning(V7_3)).to.contain('"Deprecated field [inline] used');
  });
});

describe('Elasticsearch 8', () => {
  it('indexes the last day of a date range whole', () => {
    const stored = (options) => {
      const { ok } = engineClient(options);
      ok('PUT /leases', { mappings: { properties: { term: { type: 'date_range', store: true } } } });
      ok('PUT /leases/_doc/1?refresh', { term: { gte: '2021-01-01', lte: '2021-12-31' } });
      return ok('POST /leases/_search', { stored_fields: ['term'] }).hits.hits[0].fields.term;
    };
    expect(stored(V8)).to.eql(['[1609459200000 : 1640995199999]']);
    expect(stored(V7_10)).to.eql(['[1609459200000 : 1640908800000]']);
  });

  it('says nothing of stopping in a scroll in the order of the index', () => {
    const flag = (options) => {
      const { ok } = withFlat(options);
      const scroll_id = ok('POST /flats/_search?scroll=1m', { sort: ['_doc'] })._scroll_id;
      return ok('POST /_search/scroll', { scroll_id }).terminated_early;
    };
    expect([V7_10, V8].map(flag)).to.eql([false, undefined]);
  });
});
