import { expect } from 'chai';
import { engineClient } from '../client.js';

describe('documents in 6.8', () => {
  const client = () => engineClient({ dialect: '6', version: '6.8.9' });

  it('take _doc for the one type of an index', () => {
    const { ok } = client();
    ok('PUT /shelf/book/1', { pages: 3 });
    expect(ok('GET /shelf/_doc/1')).to.deep.include({ _type: '_doc', _source: { pages: 3 } });
  });

  it('warn of internal versions and of unknown keys in an update', () => {
    const { ok, send } = client();
    ok('PUT /shelf/_doc/1', {});
    const { status, warnings } = send('POST /shelf/_doc/1/_update?version=1', { doc: { pages: 3 }, extra: 1 });
    expect(status).to.equal(200);
    expect(warnings.join()).to.contain('Unknown field [extra]').and.contain('Usage of internal versioning');
  });

  it('take the size in the body of an update by query for that of a batch', () => {
    const { ok } = client();
    ok('POST /shelf/_doc/_bulk?refresh', [{ index: {} }, {}, { index: {} }, {}]);
    expect(ok('POST /shelf/_update_by_query', { size: 1 })).to.include({ updated: 2, batches: 2 });
  });

  it('announce typeless mappings and changed date letters', () => {
    const day = { type: 'date', format: 'yyyy-MM-dd' };
    const { warnings } = client().send('PUT /shelf', { mappings: { _doc: { properties: { day } } } });
    expect(warnings.join())
      .to.contain('explicitly specified in create index')
      .and.contain("'y' year should be replaced");
  });
});

describe('documents in 5.6', () => {
  it('are all deleted by a request without a query, with a warning', () => {
    const { ok, send } = engineClient({ dialect: '5' });
    ok('PUT /shelf/book/1?refresh', {});
    const { body, warnings } = send('POST /shelf/_delete_by_query');
    expect(body.deleted).to.equal(1);
    expect(warnings.join()).to.contain('without an explicit query is deprecated');
  });

  it('are forbidden in a closed index', () => {
    const { ok, send } = engineClient({ dialect: '5' });
    ok('PUT /shelf');
    ok('POST /shelf/_close');
    expect(send('GET /shelf/book/1').status).to.equal(403);
  });
});
