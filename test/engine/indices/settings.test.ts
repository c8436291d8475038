import { expect } from 'chai';
import { engineClient } from '../client.js';

describe('index settings', () => {
  const refused: [settings: object, reason: string][] = [
    [{ number_of_shards: 1025 }, 'must be <= 1024'],
    [{ number_of_shards: 600 }, 'this action would add [1200] total shards'],
    [{ number_of_shards: 2, number_of_routing_shards: 3 }, 'must be a factor of [3]'],
    [{ refresh_interval: '1' }, 'unit is missing or unrecognized'],
    [{ uuid: 'mine' }, 'unknown setting [index.uuid]'],
    [{ 'sort.field': 'absent' }, 'unknown index sort field:[absent]'],
    [{ 'mapper.dynamic': false }, 'was removed after version 6.0.0'],
  ];
  for (const [settings, reason] of refused) {
    it(`refuses ${JSON.stringify(settings)}`, () => {
      const { send } = engineClient();
      expect(send('PUT /a', { settings }).body.error.reason).to.contain(reason);
      expect(send('HEAD /a').status).to.equal(404);
    });
  }

  it('says unsupported for settings whose effect it lacks', () => {
    const { send } = engineClient();
    for (const settings of [{ 'lifecycle.name': 'p' }, { 'query.parse.allow_unmapped_fields': false }]) {
      expect(send('PUT /a', { settings }).status).to.equal(501);
    }
  });

  it('changes static settings only while closed, and final ones never', () => {
    const { ok, send } = engineClient();
    ok('PUT /a');
    expect(send('PUT /a/_settings', { codec: 'best_compression' }).text).to.contain(
      "Can't update non dynamic settings",
    );
    ok('POST /a/_close');
    ok('PUT /a/_settings', { codec: 'best_compression' });
    expect(send('PUT /a/_settings', { number_of_shards: 2 }).text).to.contain('not updateable');
  });

  it('resets by pattern, and preserves what exists if asked to', () => {
    const { ok } = engineClient();
    ok('PUT /a', { settings: { max_result_window: 5, max_terms_count: 5, priority: 2 } });
    ok('PUT /a/_settings', { 'index.max_*': null });
    ok('PUT /a/_settings?preserve_existing=true', { priority: 7, gc_deletes: '1s' });
    expect(ok('GET /a/_settings/index.max*,index.priority,index.gc*').a.settings.index).to.deep.equal({
      priority: '2',
      gc_deletes: '1s',
    });
  });

  it('lets a read-only block be lifted, and nothing else change', () => {
    const { ok, send } = engineClient();
    ok('PUT /a', { settings: { 'blocks.read_only': true } });
    expect([send('PUT /a/_settings', { priority: 1 }).status, send('DELETE /a').status]).to.deep.equal([403, 403]);
    ok('PUT /a/_settings', { 'index.blocks.read_only': false });
    ok('DELETE /a');
  });

  it('takes no writes while no node may hold the index', () => {
    const { ok, send } = engineClient();
    expect(ok('PUT /a', { settings: { 'routing.allocation.enable': 'none' } }).shards_acknowledged).to.equal(false);
    expect(send('PUT /a/_doc/1', {}).status).to.equal(503);
    ok('PUT /a/_settings', { 'routing.allocation.enable': null });
    ok('PUT /a/_doc/1', {});
  });

  it('has five shards, and takes bare settings, in 5', () => {
    const { ok } = engineClient({ dialect: '5' });
    ok('PUT /a', { number_of_replicas: 0 });
    expect(ok('POST /a/_refresh')._shards).to.deep.equal({ total: 5, successful: 5, failed: 0 });
  });
});
