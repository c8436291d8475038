import { expect } from 'chai';
import { engineClient } from '../client.js';

describe('reading documents', () => {
  const source = { e: {}, l: [], m: [{ x: 1, y: 2 }, { y: 3 }, {}], p: { q: { r: 1 }, s: null }, 'u.v': 1 };
  const filtered: [query: string, expected: object][] = [
    ['_source_includes=m.x,u', { m: [{ x: 1 }], 'u.v': 1 }],
    ['_source_includes=*.r,e,l', { e: {}, l: [], p: { q: { r: 1 } } }],
    ['_source_includes=p.q&_source_excludes=p.q.r', { p: { q: {} } }],
    ['_source_excludes=m.y,p.q.r', { e: {}, l: [], m: [{ x: 1 }], p: { q: {}, s: null }, 'u.v': 1 }],
    ['_source=absent', {}],
  ];
  for (const [query, expected] of filtered) {
    it(`filters the source by ${query}`, () => {
      const { ok } = engineClient();
      ok('PUT /a/_doc/1', source);
      expect(ok(`GET /a/_source/1?${query}`)).to.deep.equal(expected);
    });
  }

  it('gives the refreshed version unless the get is realtime', () => {
    const { ok } = engineClient();
    ok('PUT /a/_doc/1?refresh', { n: 1 });
    ok('PUT /a/_doc/1', { n: 2 });
    expect(ok('GET /a/_source/1')).to.deep.equal({ n: 2 });
    expect(ok('GET /a/_source/1?realtime=false')).to.deep.equal({ n: 1 });
    ok('DELETE /a/_doc/1');
    expect(ok('GET /a/_source/1?realtime=false')).to.deep.equal({ n: 1 });
  });

  it('takes a source filter object in a multi-get, without a warning about its singular keys', () => {
    const { ok, send } = engineClient();
    ok('PUT /a/_doc/1', { n: 1, m: 2 });
    const response = send('POST /a/_mget', { docs: [{ _id: 1, _source: { include: ['n'] } }] });
    expect(response.body.docs[0]._source).to.deep.equal({ n: 1 });
    expect(response.warnings).to.be.empty;
  });

  it('lists all that a multi-get leaves out', () => {
    const { body } = engineClient().send('POST /_mget', { docs: [{ _id: 1 }, { _index: 'a' }] });
    expect(body.error.reason).to.equal('Validation Failed: 1: index is missing for doc 0;2: id is missing for doc 1;');
  });
});
