import { expect } from 'chai';
import { engineClient } from '../client.js';

describe('writing documents', () => {
  it('makes nothing searchable by the clock, until it is asked to refresh what is due', () => {
    let now = 0;
    const { engine, ok } = engineClient({ clock: () => now });
    ok('PUT /slow', { settings: { refresh_interval: '30s' } });
    ok('PUT /never', { settings: { refresh_interval: -1 } });
    for (const index of ['quick', 'slow', 'never']) ok(`PUT /${index}/_doc/1`, {});
    const countAt = (time: number): number => {
      now = time;
      engine.refreshDueIndices();
      return ok('GET /_count').count;
    };
    now = 999;
    expect(ok('GET /_count').count).to.equal(0);
    expect([999, 1000, 29_999, 30_000, 9e9].map(countAt)).to.deep.equal([0, 1, 1, 2, 2]);
  });

  it('refreshes only the shard that it wrote to, and the whole index when it waits', () => {
    const { ok } = engineClient();
    ok('PUT /a', { settings: { number_of_shards: 5 } });
    ok('PUT /a/_doc/1', {});
    expect(ok('PUT /a/_doc/2?refresh', {}).forced_refresh).to.equal(true);
    expect(ok('GET /a/_count').count).to.equal(1);
    expect(ok('PUT /a/_doc/2?refresh=wait_for', {})).not.to.have.property('forced_refresh');
    expect(ok('GET /a/_count').count).to.equal(2);
  });

  it('goes on counting versions after a delete, until the delete is forgotten', () => {
    let now = 0;
    const { ok } = engineClient({ clock: () => now });
    ok('PUT /a/_doc/1', {});
    ok('DELETE /a/_doc/1');
    expect(ok('PUT /a/_doc/1', {})).to.include({ _version: 3, result: 'created', _seq_no: 2 });
    ok('DELETE /a/_doc/1');
    now = 60_000;
    expect(ok('PUT /a/_doc/1', {})._version).to.equal(1);
  });

  it('keeps all 64 bits of an external version', () => {
    const { send } = engineClient();
    const put = (version: string, type: string) => send(`PUT /a/_doc/1?version=${version}&version_type=${type}`, {});
    expect(put('9223372036854775806', 'external').text).to.contain('"_version":9223372036854775806');
    expect(put('9223372036854775806', 'external').status).to.equal(409);
    expect(put('9223372036854775806', 'external_gte').status).to.equal(200);
    expect(put('9223372036854775805', 'external_gte').status).to.equal(409);
  });

  const refused: [request: string, status: number, reason: string][] = [
    ['PUT /a/_doc/1?version=1', 400, 'internal versioning can not be used'],
    ['PUT /a/_doc/1?if_seq_no=0', 400, 'ifSeqNo is set, but primary term is [0]'],
    ['PUT /a/_doc/1?if_seq_no=0&if_primary_term=1', 409, 'but no document was found'],
    ['POST /a/_doc?op_type=create', 400, 'an id must be provided'],
    [`PUT /a/_doc/${'x'.repeat(513)}`, 400, 'id is too long, must be no longer than 512 bytes but was: 513'],
    ['PUT /a/_doc/1?refresh=soon', 400, 'Unknown value for refresh: [soon].'],
    ['PUT /a/_doc/1?wait_for_active_shards=2', 503, 'Not enough active copies'],
    ['PUT /a/_doc/1?parent=1', 400, 'unrecognized parameter: [parent]'],
    ['PUT /A/_doc/1', 400, 'must be lowercase'],
    ['DELETE /a/_doc/1', 404, 'no such index [a]'],
  ];
  for (const [request, status, reason] of refused) {
    it(`refuses ${request.slice(0, 50)}`, () => {
      const response = engineClient().send(request, request.startsWith('DELETE') ? undefined : {});
      expect(response.status).to.equal(status);
      expect(response.body.error.reason).to.contain(reason);
    });
  }

  it('demands a routing value where the mapping does', () => {
    const { ok, send } = engineClient();
    ok('PUT /a', { mappings: { _routing: { required: true } } });
    for (const response of [send('PUT /a/_doc/1', {}), send('GET /a/_doc/1'), send('DELETE /a/_doc/1')]) {
      expect(response.body.error.reason).to.equal('routing is required for [a]/[_doc]/[1]');
    }
  });

  it('creates only the indices that action.auto_create_index allows', () => {
    const { ok, send } = engineClient();
    ok('PUT /_cluster/settings', { transient: { 'action.auto_create_index': '-log-old*,log*' } });
    expect(['log-new', 'log-old', 'other'].map((name) => send(`PUT /${name}/_doc/1`, {}).status)).to.deep.equal([
      201, 404, 404,
    ]);
  });

  it('merges a key named __proto__ as data', () => {
    const { ok, send } = engineClient();
    ok('PUT /a/_doc/1', '{"__proto__":{"x":1}}');
    ok('POST /a/_update/1', '{"doc":{"__proto__":{"y":2}}}');
    expect(send('GET /a/_source/1').text).to.equal('{"__proto__":{"x":1,"y":2}}');
  });

  it('takes 1.0 for a change from 1', () => {
    const { ok } = engineClient();
    ok('PUT /a/_doc/1', { n: 1 });
    expect(ok('POST /a/_update/1', '{"doc":{"n":1}}').result).to.equal('noop');
    expect(ok('POST /a/_update/1', '{"doc":{"n":1.0}}').result).to.equal('updated');
  });
});

describe('documents in other eras', () => {
  it('keeps the same id apart in two types, and says created and found, in 5', () => {
    const { ok } = engineClient({ dialect: '5' });
    expect(ok('PUT /zoo/bird/1', { legs: 2 }))
      .to.include({ created: true, _version: 1 })
      .and.not.have.property('_seq_no');
    expect(ok('PUT /zoo/cat/1', { legs: 4 })).to.include({ created: true, _version: 1 });
    expect(ok('DELETE /zoo/bird/1').found).to.equal(true);
    expect(ok('GET /zoo/_all/1')).to.deep.include({ _type: 'cat', _source: { legs: 4 } });
  });

  it('checks internal versions in 6', () => {
    const { ok, send } = engineClient({ dialect: '6' });
    ok('PUT /zoo/_doc/1', {});
    expect(ok('PUT /zoo/_doc/1?version=1', {})._version).to.equal(2);
    expect(send('PUT /zoo/_doc/1?version=1', {}).body.error.reason).to.equal(
      '[_doc][1]: version conflict, current version [2] is different than the one provided [1]',
    );
  });

  it('lets _doc stand for the one type in 7, and warns of any other', () => {
    const { ok, send } = engineClient();
    expect(send('PUT /zoo/cat/1', {}).warnings[0]).to.contain('[types removal]');
    expect(ok('GET /zoo/_doc/1')).to.include({ _type: '_doc', found: true });
    expect(send('GET /zoo/dog/1').status).to.equal(404);
  });

  it('has no types in OpenSearch', () => {
    const { ok, send } = engineClient({ dialect: 'opensearch-2' });
    expect(ok('PUT /zoo/_doc/1', {})).not.to.have.property('_type');
    expect(send('POST /zoo/_bulk', [{ index: { _type: '_doc' } }, {}]).body.error.reason).to.contain(
      'unknown parameter [_type]',
    );
  });

  it('says ok in 0.90, and gives no answers of a later era', () => {
    const { ok, send } = engineClient({ dialect: '0.90' });
    expect(ok('PUT /zoo/cat/1', {})).to.deep.equal({ ok: true, _index: 'zoo', _type: 'cat', _id: '1', _version: 1 });
    expect(send('GET /zoo/cat/1').status).to.equal(501);
    expect(ok('POST /_refresh')).to.deep.equal({ ok: true, _shards: { total: 10, successful: 5, failed: 0 } });
    expect(ok('DELETE /zoo')).to.deep.equal({ ok: true, acknowledged: true });
    expect(ok('PUT /zoo')).to.deep.equal({ ok: true, acknowledged: true });
  });
});
