import { expect } from 'chai';
import { engineClient } from '../client.js';

const RESTORE = 'POST /_snapshot/attic/spring/_restore?wait_for_completion';

function withSnapshot() {
  const client = engineClient();
  client.ok('PUT /_snapshot/attic', { type: 'fs', settings: { location: 'attic' } });
  client.ok('PUT /_template/flocks', { index_patterns: ['flock-*'] });
  client.ok('PUT /birds', { aliases: { fauna: {} } });
  client.ok('PUT /birds/_doc/1', { name: 'wren' });
  client.ok('PUT /_snapshot/attic/spring');
  return client;
}

describe('snapshots', () => {
  it('restores the documents as they were, any number of times', () => {
    const { ok } = withSnapshot();
    for (const name of ['heron', 'swift']) {
      ok('PUT /birds/_doc/1', { name });
      ok('POST /birds/_close');
      ok(RESTORE);
      expect(ok('GET /fauna/_search').hits.hits.map((hit: any) => hit._source)).to.eql([{ name: 'wren' }]);
    }
    expect(ok('GET /birds/_recovery').birds.shards[0]).to.nested.include({
      type: 'SNAPSHOT',
      'source.snapshot': 'spring',
    });
  });

  it('restores under another name with other settings', () => {
    const { ok } = withSnapshot();
    const plan = {
      rename_pattern: '(.+)',
      rename_replacement: 'old-$1',
      include_aliases: false,
      index_settings: { number_of_replicas: 0 },
    };
    expect(ok(RESTORE, plan).snapshot.indices).to.eql(['old-birds']);
    expect(ok('GET /old-birds')['old-birds']).to.deep.nested.include({
      aliases: {},
      'settings.index.number_of_replicas': '0',
    });
    expect(ok('PUT /old-birds/_doc/1', {})).to.include({ _version: 2, _primary_term: 2 });
  });

  it('restores the global state only on request', () => {
    const { ok, send } = withSnapshot();
    ok('DELETE /_template/flocks');
    ok(RESTORE, { indices: 'none*' });
    expect(send('GET /_template/flocks').status).to.equal(404);
    ok(RESTORE, { indices: 'none*', include_global_state: true });
    expect(send('GET /_template/flocks').status).to.equal(200);
  });

  it('replaces the pipelines with those of the snapshot', () => {
    const { ok } = withSnapshot();
    ok('PUT /_ingest/pipeline/early', { processors: [] });
    ok('PUT /_snapshot/attic/summer');
    ok('PUT /_ingest/pipeline/late', { processors: [] });
    ok('POST /_snapshot/attic/summer/_restore', { indices: 'none*', include_global_state: true });
    expect(ok('GET /_cluster/state').metadata.ingest.pipeline).to.eql([{ id: 'early', config: { processors: [] } }]);
  });

  it('keeps snapshots at their location when the repository goes', () => {
    const { ok, send } = withSnapshot();
    ok('DELETE /_snapshot/attic');
    ok('PUT /_snapshot/museum', { type: 'fs', settings: { location: './attic/', readonly: true } });
    expect(ok('GET /_snapshot/museum/_all').snapshots[0]).to.include({ snapshot: 'spring', state: 'SUCCESS' });
    expect(send('DELETE /_snapshot/museum/spring').body.error.reason).to.equal(
      '[museum] cannot delete snapshot from a readonly repository',
    );
  });

  it('adds no file for a shard that has not changed', () => {
    const { ok } = withSnapshot();
    ok('PUT /_snapshot/attic/summer');
    const [first, second] = ok('GET /_snapshot/attic/spring,summer/_status').snapshots;
    expect(first.stats.incremental.file_count).to.be.above(0);
    expect(second.stats.incremental.file_count).to.equal(0);
  });

  const REFUSALS: [string, object | undefined, number, string][] = [
    [RESTORE, undefined, 500, 'an open index with same name already exists'],
    [RESTORE, { indices: 'fish' }, 404, 'no such index [fish]'],
    [RESTORE, { rename: 'x' }, 400, 'Unknown parameter rename'],
    [
      RESTORE,
      { rename_pattern: 'b', rename_replacement: 'w', index_settings: { number_of_shards: 2 } },
      500,
      'cannot modify setting',
    ],
    ['PUT /_snapshot/attic/spring', undefined, 400, 'snapshot with the same name already exists'],
    ['PUT /_snapshot/attic/Spring', undefined, 400, 'must be lowercase'],
    ['GET /_snapshot/attic/winter', undefined, 404, '[attic:winter] is missing'],
    ['GET /_snapshot/cellar', undefined, 404, '[cellar] missing'],
    ['PUT /_snapshot/cellar', { type: 'fs' }, 500, 'failed to create repository'],
    ['PUT /_snapshot/cellar', { type: 's3' }, 501, 'repository type [s3]'],
  ];
  for (const [line, body, status, reason] of REFUSALS) {
    it(`answers ${status}: ${reason}`, () => {
      const response = withSnapshot().send(line, body);
      expect(response.status).to.equal(status);
      expect(response.body.error.reason).to.include(reason);
    });
  }
});
