import { expect } from 'chai';
import { engineClient } from '../client.js';

describe('aliases', () => {
  it('changes nothing if one action fails', () => {
    const { ok, send } = engineClient();
    for (const name of ['a', 'b']) ok(`PUT /${name}`);
    const actions = [{ add: { index: 'a', alias: 'x' } }, { add: { index: '*', alias: 'w', is_write_index: true } }];
    expect(send('POST /_aliases', { actions }).body.error.reason).to.contain('more than one write index');
    expect(ok('GET /_alias')).to.deep.equal({ a: { aliases: {} }, b: { aliases: {} } });
  });

  it('puts an alias in the place of an index', () => {
    const { ok } = engineClient();
    for (const name of ['a', 'b']) ok(`PUT /${name}`);
    ok('POST /_aliases', { actions: [{ add: { index: 'b', alias: 'a' } }, { remove_index: { index: 'a' } }] });
    expect(ok('GET /_alias')).to.deep.equal({ b: { aliases: { a: {} } } });
  });

  it('joins the filters of several aliases, and drops them if the index is named too', () => {
    const { ok } = engineClient();
    ok(
      'POST /a/_bulk?refresh',
      [1, 2, 3].flatMap((n) => [{ index: {} }, { n }]),
    );
    for (const n of [1, 2]) ok(`PUT /a/_alias/only${n}`, { filter: { term: { n } } });
    expect(['only1', 'only*', 'only1,a'].map((names) => ok(`GET /${names}/_count`).count)).to.deep.equal([1, 2, 3]);
  });

  it('refuses a filter that is no query, and a routing that disagrees', () => {
    const { ok, send } = engineClient();
    ok('PUT /a', { aliases: { r: { routing: '1' } } });
    expect(send('PUT /a/_alias/f', { filter: { nonsense: {} } }).body.error.reason).to.equal(
      'failed to parse filter for alias [f]',
    );
    expect(send('PUT /r/_doc/1?routing=2', {}).body.error.reason).to.contain('rejecting operation');
  });

  it('keeps a write alias on the old index when it rolls over', () => {
    const { ok } = engineClient();
    ok('PUT /a-9', { aliases: { w: { is_write_index: true } } });
    expect(ok('POST /w/_rollover', { conditions: { max_docs: 1 } })).to.include({
      rolled_over: false,
      new_index: 'a-000010',
    });
    ok('POST /w/_rollover');
    expect(ok('GET /_alias/w')).to.deep.equal({
      'a-9': { aliases: { w: { is_write_index: false } } },
      'a-000010': { aliases: { w: { is_write_index: true } } },
    });
  });
});
