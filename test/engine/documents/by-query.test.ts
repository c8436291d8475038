import { expect } from 'chai';
import { engineClient } from '../client.js';

function withFive() {
  const client = engineClient();
  client.ok(
    'POST /a/_bulk?refresh',
    [1, 2, 3, 4, 5].flatMap((n) => [{ index: { _id: n, routing: 'r' } }, { n }]),
  );
  return client;
}

describe('operations by query', () => {
  it('works in batches, up to max_docs', () => {
    expect(withFive().ok('POST /a/_update_by_query?scroll_size=2&max_docs=3')).to.include({
      total: 3,
      updated: 3,
      batches: 2,
    });
  });

  it('stops after the batch that has a conflict', () => {
    const { ok, send } = withFive();
    ok('PUT /a/_doc/2?routing=r', { n: 2 });
    const { status, body } = send('POST /a/_delete_by_query?q=*&scroll_size=3');
    expect(status).to.equal(409);
    expect(body).to.include({ total: 5, deleted: 2, batches: 1, version_conflicts: 1 });
    expect(body.failures.map(({ id }: any) => id)).to.deep.equal(['2']);
  });

  it('gives each document to exactly one slice', () => {
    const { total, slices } = withFive().ok('POST /a/_delete_by_query?q=*&slices=3');
    expect(slices).to.have.length(3);
    expect([total, slices.reduce((sum: number, slice: any) => sum + slice.deleted, 0)]).to.deep.equal([5, 5]);
  });

  it('names the slice that a request asks for', () => {
    const { ok } = withFive();
    expect(ok('POST /a/_update_by_query', { slice: { id: 1, max: 2 } }).slice_id).to.equal(1);
    expect(ok('POST /a/_update_by_query?conflicts=proceed')).not.to.have.property('slice_id');
  });

  it('refuses a batch size of 0, and one above the result window', () => {
    const { send } = withFive();
    expect(send('POST /a/_update_by_query?scroll_size=0').body.error.reason).to.contain('[size] cannot be [0]');
    expect(send('POST /a/_update_by_query?scroll_size=10001').text).to.contain('Batch size is too large');
  });

  it('does not let the script of an update move a document', () => {
    const { body } = withFive().send('POST /a/_update_by_query', { script: "ctx._id = 'x'" });
    expect(body.error.reason).to.equal('Modifying [_id] not allowed');
  });

  it('keeps, drops or sets the routing of what it reindexes', () => {
    const { ok } = withFive();
    const routings = ['keep', 'discard', '=s'].map((routing, at) => {
      ok('POST /_reindex', { source: { index: 'a' }, dest: { index: `b${at}`, routing } });
      return ok(`GET /b${at}/_doc/1`)._routing;
    });
    expect(routings).to.deep.equal(['r', undefined, 's']);
  });

  it('refuses to reindex into the source, and opens no connection', () => {
    const { send } = withFive();
    expect(send('POST /_reindex', { source: { index: 'a' }, dest: { index: 'a' } }).text).to.contain(
      'cannot write into',
    );
    const remote = { host: 'http://127.0.0.1:1' };
    expect(send('POST /_reindex', { source: { index: 'a', remote }, dest: { index: 'b' } }).status).to.equal(501);
  });

  it('leaves the result of a job in the background with its task', () => {
    const { ok } = withFive();
    const { task } = ok('POST /_reindex?wait_for_completion=false', { source: { index: 'a' }, dest: { index: 'b' } });
    expect(ok(`GET /_tasks/${task}`)).to.nested.include({ completed: true, 'response.created': 5 });
  });
});

describe('a remote reindex', () => {
  it('reads from the node itself at its published address, and from nowhere else', () => {
    const { ok, send } = engineClient();
    ok('PUT /shelf/_doc/1?refresh', { pages: 3 });
    const [{ http }] = Object.values<any>(ok('GET /_nodes/http').nodes);
    const from = (host: string) =>
      send('POST /_reindex', { source: { index: 'shelf', remote: { host } }, dest: { index: 'copy' } });
    expect(from(`http://${http.publish_address}`).body.created).to.equal(1);
    expect([from('http://elsewhere.invalid:9200').status, from('elsewhere').status]).to.eql([501, 400]);
  });
});
