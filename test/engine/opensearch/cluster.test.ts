// The expected values are those of OpenSearch 3.5.0.
import { expect } from 'chai';
import { withDocuments } from './client.js';

describe('_list', () => {
  const { ok, send, reason } = withDocuments([]);
  for (const name of ['c', 'b']) ok(`PUT /${name}`);

  it('gives indices page by page, in the order of their creation', () => {
    const page = (params: string) => ok(`GET /_list/indices?format=json&h=index&size=2&${params}`);
    const first = page('sort=asc');
    expect(first.indices).to.eql([{ index: 'a' }, { index: 'c' }]);
    expect(page(`next_token=${encodeURIComponent(first.next_token)}`)).to.eql({
      next_token: null,
      indices: [{ index: 'b' }],
    });
    expect(page('sort=desc').indices).to.eql([{ index: 'b' }, { index: 'c' }]);
    expect(send('GET /_list/shards/b?h=index,prirep').text).to.equal('b p\nb r\nnext_token null\n');
  });

  it('refuses bad sizes and tokens', () => {
    expect(reason('GET /_list/shards?size=2')).to.equal('size should at least be [2000]');
    expect(reason('GET /_list/indices?next_token=x')).to.contain('has been tainted');
  });
});

describe('statistics of OpenSearch', () => {
  const { ok, send, reason } = withDocuments([{ n: 1 }]);

  it('of the cluster can be narrowed to some metrics', () => {
    const stats = ok('GET /_cluster/stats/indices/docs/nodes/_all');
    expect(stats.indices).to.eql({ count: 1, docs: { count: 1, deleted: 0 } });
    expect(stats).not.to.have.property('nodes');
    expect(ok('GET /_cluster/stats/fs/nodes/_all').nodes).to.have.keys('count', 'versions', 'fs');
    expect(reason('GET /_cluster/stats/os/docs/nodes/_all')).to.contain('indices stats not requested');
  });

  it('of a node have sections of their own', () => {
    const [node] = Object.values(ok('GET /_nodes/stats/weighted_routing,file_cache').nodes);
    expect(node).to.deep.include({ weighted_routing: { stats: { fail_open_count: 0 } } });
    expect(node).not.to.have.property('file_cache');
  });

  it('of segment replication have no replica to list', () => {
    expect(send('GET /_cat/segment_replication/a?v&h=shardId,cpb').text).to.equal('shardId cpb\n');
    expect(send('GET /_cat/segment_replication/none').status).to.equal(404);
  });
});
