import { expect } from 'chai';
import { engineClient } from '../client.js';

const FILTER = 'index.routing.allocation.require._name';

describe('allocation on one node', () => {
  it('is yellow with replicas, and times out waiting for green', () => {
    const { ok, send } = engineClient();
    ok('PUT /birds', { settings: { number_of_shards: 2, number_of_replicas: 3 } });
    const { status, body } = send('GET /_cluster/health?wait_for_status=green');
    expect(status).to.equal(408);
    expect(body).to.include({
      status: 'yellow',
      timed_out: true,
      unassigned_shards: 6,
      active_shards_percent_as_number: 25,
    });
  });

  it('is red for an index that does not exist, and green for a pattern that finds none', () => {
    const { send } = engineClient();
    expect(send('GET /_cluster/health/absent').body).to.include({ status: 'red', timed_out: true });
    expect(send('GET /_cluster/health/absent*').body).to.include({ status: 'green', timed_out: false });
  });

  it('compares the number of nodes', () => {
    const { send } = engineClient();
    const statuses = ['1', '2', '>=1', '>1', 'le(1)', 'lt(2)'].map(
      (wanted) => send(`GET /_cluster/health?wait_for_nodes=${wanted}`).status,
    );
    expect(statuses).to.eql([200, 408, 200, 408, 200, 200]);
  });

  it('starts a primary when the filters allow it, and then keeps it', () => {
    const { ok } = engineClient();
    ok('PUT /birds', { settings: { number_of_replicas: 0, [FILTER]: 'elsewhere' } });
    expect(ok('GET /_cluster/health').status).to.equal('red');
    expect(ok('GET /_cluster/allocation/explain').node_allocation_decisions[0].deciders[0].decider).to.equal('filter');
    ok('PUT /birds/_settings', { [FILTER]: 'node-*' });
    ok('PUT /birds/_settings', { [FILTER]: 'elsewhere' });
    expect(ok('GET /_cluster/health').status).to.equal('green');
    const explanation = ok('GET /_cluster/allocation/explain', { index: 'birds', shard: 0, primary: true });
    expect(explanation).to.include({ current_state: 'started', can_remain_on_current_node: 'no' });
  });

  it('starts no more shards than a node may hold', () => {
    const { ok } = engineClient();
    ok('PUT /birds', { settings: { number_of_shards: 3, 'routing.allocation.total_shards_per_node': 2 } });
    expect(ok('GET /_cluster/health')).to.include({ status: 'red', active_shards: 2 });
  });

  it('counts a closed index from 7.2 on', () => {
    const activeShards = (version: string) => {
      const { ok } = engineClient({ version });
      ok('PUT /birds');
      ok('POST /birds/_close');
      return ok('GET /_cluster/health').active_shards;
    };
    expect([activeShards('7.1.0'), activeShards('7.3.0')]).to.eql([0, 1]);
  });

  it('refuses or explains a reroute command', () => {
    const { ok, send } = engineClient();
    ok('PUT /birds');
    const cancel = (node: string) => ({ commands: [{ cancel: { index: 'birds', shard: 0, node } }] });
    expect(send('POST /_cluster/reroute', cancel('far')).body.error.reason).to.equal(
      'failed to resolve [far], no matching nodes',
    );
    expect(ok('POST /_cluster/reroute?explain', cancel('node-0')).explanations[0].decisions[0].explanation).to.include(
      'shard is primary and started',
    );
  });

  it('does not list the copies of an index with a billion replicas', () => {
    const { ok, send } = engineClient();
    ok('PUT /_cluster/settings', { transient: { 'cluster.max_shards_per_node': 2e9 } });
    ok('PUT /birds', { settings: { number_of_replicas: 1e9 } });
    expect(send('GET /_cluster/health').status).to.equal(501);
  });

  it('keeps a tombstone of a deleted index', () => {
    const { ok } = engineClient();
    ok('PUT /birds');
    ok('DELETE /birds');
    expect(ok('GET /_cluster/state').metadata['index-graveyard'].tombstones[0].index.index_name).to.equal('birds');
  });

  it('applies node filters in order', () => {
    const { ok } = engineClient();
    const filters = ['_local', 'node*', 'far', '_all,master:false', 'master:false,data:true', 'test*:te*', 'os'];
    expect(filters.map((filter) => ok(`GET /_nodes/${filter}`)._nodes.total)).to.eql([1, 1, 0, 0, 1, 1, 1]);
  });
});
