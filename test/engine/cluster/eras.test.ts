import { expect } from 'chai';
import type { EngineOptions } from '../../../engine/index.js';
import { engineClient } from '../client.js';

const LAST_SEVEN: EngineOptions = { version: '7.10.2' };

describe('cluster settings by release', () => {
  const update = (options: EngineOptions, transient: object) =>
    engineClient(options).send('PUT /_cluster/settings', { transient });

  it('knows which release has a setting', () => {
    const expensive = { 'search.allow_expensive_queries': false };
    expect(update({ version: '7.7.0' }, expensive).status).to.equal(200);
    expect(update({ version: '7.6.0' }, expensive).body.error.reason).to.match(/not recognized$/);
    expect(update({ dialect: '5' }, expensive).body.error.reason).to.match(/not dynamically updateable$/);
  });

  it('shows the defaults of the release', () => {
    const buckets = (options: EngineOptions) =>
      engineClient(options).ok('GET /_cluster/settings?include_defaults').defaults.search.max_buckets;
    expect([{ dialect: '6' as const }, {}, LAST_SEVEN].map(buckets)).to.eql(['-1', '10000', '65535']);
  });

  it("warns of a deprecated setting in the node's config file", () => {
    const { warnings } = update({ dialect: '5' }, { 'cluster.routing.allocation.enable': 'all' });
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('[script.max_compilations_per_minute] setting was deprecated');
    expect(update(LAST_SEVEN, { 'cluster.routing.allocation.enable': 'all' }).warnings).to.eql([]);
  });

  it('checks the options of a remote cluster against its mode', () => {
    const proxied = { 'cluster.remote.far.proxy_address': 'far.example:9400' };
    expect(update(LAST_SEVEN, proxied).body.error.reason).to.include('[required=PROXY, configured=SNIFF]');
    expect(update(LAST_SEVEN, { ...proxied, 'cluster.remote.far.mode': 'proxy' }).status).to.equal(200);
    expect(update(LAST_SEVEN, { 'cluster.remote.far.skip_unavailable': true }).body.error.reason).to.include(
      'is not enabled',
    );
  });
});

describe('the cluster APIs of 7.10', () => {
  function withSnapshots() {
    const client = engineClient(LAST_SEVEN);
    for (const index of ['birds', 'nests']) client.ok(`PUT /${index}/_doc/1`, {});
    client.ok('PUT /_snapshot/attic', { type: 'fs', settings: { location: 'attic' } });
    for (const name of ['may-1', 'may-2', 'june']) client.ok(`PUT /_snapshot/attic/${name}`);
    return client;
  }

  it('clones a part of a snapshot, which outlives its source', () => {
    const { ok } = withSnapshots();
    ok('PUT /_snapshot/attic/june/_clone/july', { indices: 'b*' });
    ok('DELETE /_snapshot/attic/may*,june');
    expect(ok('GET /_cat/snapshots/attic?format=json&h=id,indices')).to.eql([{ id: 'july', indices: '1' }]);
    ok('DELETE /birds');
    ok('POST /_snapshot/attic/july/_restore');
    expect(ok('GET /birds/_count').count).to.equal(1);
  });

  it('deletes no snapshot where one of the names is missing', () => {
    const { ok, send } = withSnapshots();
    expect(send('DELETE /_snapshot/attic/june,august').status).to.equal(404);
    expect(ok('GET /_snapshot/attic/_all').snapshots).to.have.length(3);
    expect(send('GET /_snapshot/attic/aug*').status).to.equal(404);
  });

  it('excludes absent nodes from voting, until that is cleared', () => {
    const { ok } = engineClient(LAST_SEVEN);
    const exclusions = () => ok('GET /_cluster/state/metadata').metadata.cluster_coordination.voting_config_exclusions;
    ok('POST /_cluster/voting_config_exclusions?node_names=node-7');
    expect(exclusions()).to.eql([{ node_id: '_absent_', node_name: 'node-7' }]);
    ok('DELETE /_cluster/voting_config_exclusions');
    expect(exclusions()).to.eql([]);
  });

  it('counts the versions of the settings and the aliases of an index', () => {
    const { ok } = engineClient(LAST_SEVEN);
    ok('PUT /birds');
    for (const replicas of [0, 2]) ok('PUT /birds/_settings', { number_of_replicas: replicas });
    ok('PUT /birds/_alias/fowl');
    expect(ok('GET /_cluster/state/metadata').metadata.indices.birds).to.include({
      settings_version: 3,
      aliases_version: 2,
    });
  });

  it('counts the field types and the analysis in use', () => {
    const { ok } = engineClient(LAST_SEVEN);
    const name = { type: 'text', analyzer: 'english', fields: { own: { type: 'text', analyzer: 'own' } } };
    const analysis = {
      analyzer: { own: { tokenizer: 'standard', filter: ['lowercase', 'short'] } },
      filter: { short: { type: 'length', max: 5 } },
    };
    ok('PUT /birds', { settings: { analysis }, mappings: { properties: { name } } });
    ok('PUT /nests', { mappings: { properties: { place: { properties: { tree: { type: 'text' } } } } } });
    const { indices } = ok('GET /_cluster/stats');
    expect(indices.mappings.field_types).to.eql([
      { name: 'object', count: 1, index_count: 1 },
      { name: 'text', count: 3, index_count: 2 },
    ]);
    const once = (used: string) => [{ name: used, count: 1, index_count: 1 }];
    expect(indices.analysis).to.deep.include({
      analyzer_types: once('custom'),
      filter_types: once('length'),
      built_in_filters: once('lowercase'),
      built_in_analyzers: once('english'),
    });
  });
});

describe('statistics by release', () => {
  it('describes thread pools in the words of the release', () => {
    const generic = (options: EngineOptions) =>
      engineClient(options).ok('GET /_cat/thread_pool/generic?format=json&h=min,core');
    expect(generic({ dialect: '6' })).to.eql([{ min: '4' }]);
    expect(generic({})).to.eql([{ core: '4' }]);
  });

  it('has the metrics of the release', () => {
    const status = (version: string) => engineClient({ version }).send('GET /_nodes/stats/indexing_pressure').status;
    expect([status('7.8.0'), status('7.9.0')]).to.eql([400, 200]);
  });

  it('has the index and node statistics of OpenSearch', () => {
    const { ok } = engineClient({ dialect: 'opensearch-2' });
    ok('PUT /birds/_doc/1?refresh', {});
    expect(ok('GET /birds/_stats')._all.primaries).to.nested.include({
      'docs.count': 1,
      'segments.memory_in_bytes': 0,
    });
    const [stats] = Object.values(ok('GET /_nodes/stats/search_backpressure').nodes);
    expect(stats).to.nested.include({
      'search_backpressure.mode': 'monitor_only',
      'search_backpressure.search_shard_task.cancellation_stats.cancellation_count': 0,
    });
  });

  it('counts with a query in the URL', () => {
    const { ok, send } = engineClient();
    for (const name of ['wren', 'rook']) ok(`PUT /birds/_doc/${name}?refresh`, { name });
    expect(send('GET /_cat/count?q=name:wren&h=count').text).to.equal('1\n');
  });
});
