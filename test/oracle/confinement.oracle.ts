import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { expect } from 'chai';
import { realServer } from './oracle.js';

describe('the real server', () => {
  /** Makes the node connect to an address, by searching a remote cluster there. */
  async function searchRemoteAt(address: string) {
    const real = realServer();
    const remote = (seeds: string[] | null, skip: boolean | null) => ({
      transient: { 'cluster.remote.other.seeds': seeds, 'cluster.remote.other.skip_unavailable': skip },
    });
    await real.ok('PUT /_cluster/settings', remote([address], false));
    try {
      return await real.send('GET /other:*/_search');
    } finally {
      await real.ok('PUT /_cluster/settings', remote(null, null));
    }
  }

  it('can connect to itself', async () => {
    const { nodes } = await realServer().ok('GET /_nodes/transport');
    const [{ transport_address: ownAddress }] = Object.values<any>(nodes);
    const { status, text } = await searchRemoteAt(ownAddress);
    expect(status, text).to.equal(200);
  });

  it('cannot connect to another port of this machine', async () => {
    let connections = 0;
    const listener = createServer((socket) => {
      connections++;
      socket.destroy();
    });
    await once(listener.listen(0, '127.0.0.1'), 'listening');
    try {
      const { status, text } = await searchRemoteAt(`127.0.0.1:${(listener.address() as AddressInfo).port}`);
      expect(status, text).to.be.at.least(500);
      expect(connections).to.equal(0);
    } finally {
      listener.close();
    }
  });
});
