import { expect } from 'chai';
import { engineClient } from '../client.js';

const FIRST = '.ds-tides-2031.05.04-000001';
const SECOND = '.ds-tides-2031.05.04-000002';
const READING = { '@timestamp': '2031-05-01T00:00:00Z', height: 3 };

function withTemplate(template: object = {}, rest: object = {}) {
  const client = engineClient({ dialect: '8', clock: () => Date.UTC(2031, 4, 4) });
  client.ok('PUT /_index_template/tides', { index_patterns: 'tides*', data_stream: {}, template, ...rest });
  const reason = (line: string, body?: unknown): string => client.send(line, body).body.error.reason;
  const stream = () => client.ok('GET /_data_stream/tides').data_streams[0];
  return { ...client, reason, stream };
}

describe('the data streams of Elasticsearch', () => {
  it('are unsupported before 7.11', () => {
    const { send } = engineClient({ version: '7.10.2' });
    expect(send('PUT /_index_template/t', { index_patterns: 't', data_stream: {} }).status).to.equal(501);
  });

  it('date their backing indices, and need one date in each document', () => {
    const { ok, send, reason } = withTemplate();
    expect(ok('POST /tides/_doc?refresh', READING)._index).to.equal(FIRST);
    expect(reason('POST /tides/_doc', { a: 1 })).to.equal(
      '[1:7] failed to parse: data stream timestamp field [@timestamp] is missing',
    );
    expect(reason('POST /tides/_doc?routing=a', READING)).to.contain('[allow_custom_routing]');
    expect(ok('GET /_data_stream/_stats').data_streams[0].maximum_timestamp).to.equal(Date.UTC(2031, 4, 1));
    const mappings = { properties: { '@timestamp': { type: 'keyword' } } };
    const template = { index_patterns: 'k', data_stream: {}, template: { mappings } };
    expect(send('PUT /_index_template/k', template).text).to.contain('is of type [keyword]');
  });

  it('roll over lazily with the next write', () => {
    const { ok, stream } = withTemplate();
    ok('PUT /_data_stream/tides');
    expect(ok('POST /tides/_rollover?lazy')).to.include({ acknowledged: true, rolled_over: false, lazy: true });
    expect(stream()).to.include({ generation: 1, rollover_on_write: true });
    expect(ok('POST /tides/_doc', READING)._index).to.equal(SECOND);
    expect(stream()).to.include({ generation: 2, rollover_on_write: false });
  });

  it('roll over when one maximum and every minimum is reached', () => {
    const { ok, reason } = withTemplate();
    ok('POST /tides/_doc?refresh', READING);
    const rolls = (conditions: object) => ok('POST /tides/_rollover', { conditions }).rolled_over;
    expect(reason('POST /tides/_rollover', { conditions: { min_docs: 1 } })).to.contain('at least one max_*');
    expect(rolls({ max_primary_shard_docs: 1, min_docs: 2 })).to.equal(false);
    expect(rolls({ max_primary_shard_docs: 1, max_age: '9d', min_docs: 1 })).to.equal(true);
  });

  it('have aliases, which filter searches and write only where told', () => {
    const { ok, reason } = withTemplate({ aliases: { high: { filter: { range: { height: { gt: 5 } } } } } });
    for (const height of [3, 8]) ok('POST /tides/_doc?refresh', { ...READING, height });
    expect(ok('GET /high/_count').count).to.equal(1);
    expect(reason('POST /high/_doc', READING)).to.contain('no write index');
    ok('POST /_aliases', { actions: [{ add: { index: 'tides', alias: 'sea', is_write_index: true } }] });
    ok('POST /sea/_rollover');
    expect(ok('POST /sea/_doc', READING)._index).to.equal(SECOND);
    ok('DELETE /tides/_alias/high');
    expect(ok('GET /_alias')).to.eql({ tides: { aliases: { sea: { is_write_index: true } } } });
  });

  it('may be hidden from wildcards', () => {
    const { ok } = withTemplate({}, { data_stream: { hidden: true } });
    ok('POST /tides/_doc?refresh', READING);
    expect(['tid*/_count', 'tid*/_count?expand_wildcards=all'].map((path) => ok(`GET /${path}`).count)).to.eql([0, 1]);
    expect(ok('GET /_data_stream').data_streams).to.eql([]);
  });

  it('are made of an alias, and take or give up indices all at once', () => {
    const { ok, send, stream } = withTemplate();
    for (const index of ['old', 'older']) ok(`POST /${index}/_doc?refresh`, READING);
    ok('PUT /old/_alias/tides');
    ok('POST /_data_stream/_migrate/tides');
    const add = { add_backing_index: { data_stream: 'tides', index: 'older' } };
    const remove = { remove_backing_index: { data_stream: 'tides', index: 'old' } };
    expect(send('POST /_data_stream/_modify', { actions: [add, remove] }).text).to.contain('it is the write index');
    expect(ok('GET /tides/_count').count).to.equal(1);
    ok('POST /_data_stream/_modify', { actions: [add] });
    expect(stream().indices.map((index: { index_name: string }) => index.index_name)).to.eql(['older', 'old']);
  });

  it('are managed by their lifecycle unless a policy is preferred', () => {
    const { ok, stream } = withTemplate({ lifecycle: { data_retention: '7d' } });
    ok('PUT /_data_stream/tides');
    expect(ok('GET /tides/_lifecycle/explain').indices[FIRST].lifecycle.effective_retention).to.equal('7d');
    ok('PUT /_data_stream/tides/_settings', { 'index.lifecycle.name': 'keep' });
    expect(stream().indices[0]).to.include({ ilm_policy: 'keep', managed_by: 'Index Lifecycle Management' });
    ok('DELETE /_data_stream/tides/_lifecycle');
    expect(ok('GET /_data_stream/tides/_lifecycle').data_streams).to.eql([{ name: 'tides' }]);
  });

  it('never reject a document that their failure store would take', () => {
    const { ok, send } = withTemplate({ data_stream_options: { failure_store: { enabled: true } } });
    ok('POST /tides/_doc?refresh', READING);
    expect(send('POST /tides/_doc', {}).status).to.equal(501);
    expect(ok('GET /tides::failures/_count').count).to.equal(0);
    expect(ok('POST /tides::failures/_rollover').new_index).to.equal('.fs-tides-2031.05.04-000002');
  });

  it('come back from a snapshot, under another name too', () => {
    const { ok } = withTemplate();
    ok('POST /tides/_doc?refresh', READING);
    ok('PUT /_snapshot/r', { type: 'fs', settings: { location: 'r' } });
    expect(ok('PUT /_snapshot/r/s?wait_for_completion').snapshot.data_streams).to.eql(['tides']);
    ok('POST /_snapshot/r/s/_restore', { indices: 'tides', rename_pattern: '(.+)', rename_replacement: 'old-$1' });
    expect(ok('GET /old-tides/_search').hits.hits[0]._index).to.equal('.ds-old-tides-2031.05.04-000001');
  });

  it('are the only target of a write that requires one', () => {
    const { send } = withTemplate();
    const statuses = ['tides', 'other'].map((name) => send(`POST /${name}/_doc?require_data_stream`, READING).status);
    expect(statuses).to.eql([201, 404]);
  });
});
