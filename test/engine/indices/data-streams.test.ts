import { expect } from 'chai';
import { engineClient } from '../client.js';

function withStream() {
  const client = engineClient({ dialect: 'opensearch-2' });
  client.ok('PUT /_index_template/tides', {
    index_patterns: 'tides*',
    data_stream: { timestamp_field: { name: 'at' } },
  });
  const reason = (line: string, body?: unknown): string => client.send(line, body).body.error.reason;
  return { ...client, reason };
}

describe('data streams', () => {
  it('come into being with their first document, and roll over into hidden indices', () => {
    const { ok } = withStream();
    expect(ok('POST /tides/_doc?refresh', { at: '2021-03-01' })._index).to.equal('.ds-tides-000001');
    expect(ok('POST /tides/_rollover')).to.include({ old_index: '.ds-tides-000001', new_index: '.ds-tides-000002' });
    expect(ok('POST /tides/_doc?refresh', { at: '2021-03-02' })._index).to.equal('.ds-tides-000002');
    expect(['tides', 'ti*', '_all'].map((name) => ok(`GET /${name}/_count`).count)).to.eql([2, 2, 2]);
    expect(ok('GET /_data_stream').data_streams[0]).to.include({ generation: 2, status: 'YELLOW', template: 'tides' });
    expect(ok('GET /tides/_mapping')['.ds-tides-000002'].mappings).to.eql({
      _data_stream_timestamp: { enabled: true, timestamp_field: { name: 'at' } },
      properties: { at: { type: 'date' } },
    });
  });

  it('take new documents with one timestamp, and no other write', () => {
    const { ok, send, reason } = withStream();
    ok('PUT /_data_stream/tides');
    expect(send('POST /tides/_doc', {}).body.error.caused_by.reason).to.contain("single-valued timestamp field 'at'");
    expect(reason('PUT /tides/_doc/1', { at: 1 })).to.contain('op_type of create');
    expect(reason('DELETE /tides/_doc/1')).to.contain('op_type of create');
    expect(reason('PUT /tides/_create/1?routing=a', { at: 1 })).to.contain('custom routing');
    expect(reason('POST /.ds-tides-000001/_doc', { at: 1 })).to.contain('targeting backing indices');
  });

  it('hold on to their write index and their template until they are deleted', () => {
    const { ok, send, reason } = withStream();
    ok('PUT /_data_stream/tides');
    ok('DELETE /*');
    expect(reason('DELETE /.ds-tides-000001')).to.contain('is the write index for data stream [tides]');
    expect(reason('DELETE /_index_template/tides')).to.contain('in use by a data streams [tides]');
    expect(reason('PUT /tides-2')).to.contain('creates data streams only');
    ok('DELETE /_data_stream/tides');
    expect(send('HEAD /.ds-tides-000001').status).to.equal(404);
  });

  it('are unsupported in Elasticsearch, which has them in X-Pack', () => {
    const { send } = engineClient({ version: '7.10.2' });
    expect(send('PUT /_index_template/tides', { index_patterns: 'tides*', data_stream: {} }).status).to.equal(501);
    expect(send('PUT /_data_stream/tides').status).to.equal(501);
  });
});
