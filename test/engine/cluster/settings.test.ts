import { expect } from 'chai';
import { engineClient } from '../client.js';

const WATERMARK = 'cluster.routing.allocation.disk.watermark';

describe('cluster settings', () => {
  const REFUSALS: [object, string][] = [
    [{ 'search.max_bucket': 1 }, 'transient setting [search.max_bucket], not recognized'],
    [{ 'node.name': 'x' }, 'transient setting [node.name], not dynamically updateable'],
    [{ 'search.max_buckets': -1 }, 'Failed to parse value [-1] for setting [search.max_buckets] must be >= 0'],
    [{ 'cluster.routing.allocation.enable': 'some' }, 'Illegal allocation.enable value [SOME]'],
    [{ 'logger.org.example': 'loud' }, 'Unknown level constant [LOUD].'],
    [{ [`${WATERMARK}.low`]: '99%' }, 'low disk watermark [99%] more than high disk watermark [90%]'],
    [{ [`${WATERMARK}.low`]: '1gb' }, 'unable to consistently parse'],
    [{ 'search.max_keep_alive': '1m' }, 'was (5m > 1m)'],
    [{ 'cluster.remote.far.skip_unavailable': true }, 'missing required setting [cluster.remote.far.seeds]'],
    [{ 'cluster.routing.allocation.exclude._ip': 'x' }, 'invalid IP address [x]'],
    [{}, 'no settings to update'],
  ];
  for (const [transient, reason] of REFUSALS) {
    it(`refuses ${JSON.stringify(transient)}`, () => {
      const { status, body } = engineClient().send('PUT /_cluster/settings', { transient });
      expect(status).to.equal(400);
      expect(body.error.reason).to.include(reason);
    });
  }

  it('applies an update whole or not at all', () => {
    const { ok, send } = engineClient();
    send('PUT /_cluster/settings', { persistent: { 'search.max_buckets': 5 }, transient: { unknown: 1 } });
    expect(ok('GET /_cluster/settings')).to.eql({ persistent: {}, transient: {} });
  });

  it('resets by wildcard, and shows the default again', () => {
    const { ok } = engineClient();
    ok('PUT /_cluster/settings', { persistent: { 'search.max_buckets': 5, 'logger._root': 'warn' } });
    ok('PUT /_cluster/settings', { persistent: { 'search.*': null } });
    const { persistent, defaults } = ok('GET /_cluster/settings?flat_settings&include_defaults');
    expect([persistent, defaults['search.max_buckets']]).to.eql([{ 'logger._root': 'warn' }, '10000']);
  });

  it('takes only the lifting of the block while the cluster is read-only', () => {
    const { ok, send } = engineClient();
    ok('PUT /_cluster/settings', { transient: { 'cluster.blocks.read_only': true } });
    expect(send('PUT /_cluster/settings', { transient: { 'search.max_buckets': 5 } }).status).to.equal(403);
    ok('PUT /_cluster/settings', { transient: { 'cluster.blocks.read_only': null } });
    expect(ok('GET /_cluster/state/blocks').blocks).to.eql({});
  });

  it('follows the era', () => {
    const update = { transient: { 'discovery.zen.minimum_master_nodes': 2 } };
    expect(engineClient().send('PUT /_cluster/settings', update).warnings[0]).to.include('was deprecated');
    expect(engineClient({ dialect: '5' }).send('PUT /_cluster/settings', update).status).to.equal(400);
  });

  it('does not call an X-Pack setting unknown', () => {
    expect(
      engineClient().send('PUT /_cluster/settings', { transient: { 'xpack.ml.max_open_jobs': 1 } }).status,
    ).to.equal(501);
  });
});
