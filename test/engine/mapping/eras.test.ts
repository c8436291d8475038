import { expect } from 'chai';
import { engineClient } from '../client.js';

const title = (field: object) => ({ properties: { title: field } });

describe('mappings in dialect 5', () => {
  it('start each new type from _default_', () => {
    const { ok } = engineClient({ dialect: '5' });
    ok('PUT /shelf', { mappings: { _default_: { _all: { enabled: false } } } });
    ok('PUT /shelf/book/1', { pages: 3 });
    expect(ok('GET /shelf/_mapping/book').shelf.mappings).to.eql({
      book: { _all: { enabled: false }, properties: { pages: { type: 'long' } } },
    });
  });

  it('share a field between types', () => {
    const { ok, send } = engineClient({ dialect: '5' });
    ok('PUT /shelf', { mappings: { book: title({ type: 'text' }), map: title({ type: 'text' }) } });
    expect(send('PUT /shelf/_mapping/film', title({ type: 'long' })).body.error.reason).to.contain(
      'cannot be changed from type [text]',
    );
    const update = title({ type: 'text', fielddata: true });
    expect(send('PUT /shelf/_mapping/book', update).body.error.reason).to.contain('Set update_all_types to true');
    ok('PUT /shelf/_mapping/book?update_all_types', update);
    expect(ok('GET /shelf/_mapping/map').shelf.mappings.map).to.eql(update);
  });

  it('copy values to _all, unless a field opts out', () => {
    const { ok } = engineClient({ dialect: '5' });
    ok('PUT /shelf', { mappings: { book: title({ type: 'text', include_in_all: false }) } });
    ok('PUT /shelf/book/1?refresh', { title: 'Tides', year: 1998 });
    expect(['1998', 'tides'].map((word) => ok('GET /shelf/_count', { query: { match: { _all: word } } }).count)).to.eql(
      [1, 0],
    );
  });

  it('upgrade string fields, with a warning', () => {
    const { ok, send } = engineClient({ dialect: '5' });
    const { warnings } = send('PUT /shelf', { mappings: { book: title({ type: 'string', index: 'not_analyzed' }) } });
    expect(warnings.join()).to.contain('The [string] field is deprecated');
    expect(ok('GET /shelf/_mapping').shelf.mappings.book).to.eql(title({ type: 'keyword' }));
  });
});

describe('mappings in dialect 6', () => {
  it('are typed unless the request opts out, and allow one type', () => {
    const { ok, send } = engineClient({ dialect: '6' });
    ok('PUT /shelf', { mappings: { _doc: title({ type: 'text' }) } });
    const typeless = send('GET /shelf/_mapping?include_type_name=false');
    expect([typeless.body.shelf.mappings, typeless.warnings]).to.eql([title({ type: 'text' }), []]);
    expect(send('PUT /shelf/_mapping/film', title({ type: 'text' })).body.error.reason).to.contain('more than 1 type');
  });
});

describe('mappings in dialect 0.90', () => {
  it('find a field by its path, its name in the index and its last name', () => {
    const { ok } = engineClient({ dialect: '0.90' });
    const field = { type: 'string', index_name: 'heading' };
    ok('PUT /shelf', { mappings: { book: { properties: { cover: title(field) } } } });
    const found = { full_name: 'cover.title', mapping: { title: field } };
    expect(ok('GET /shelf/book/_mapping/field/cover.title,heading,title')).to.eql({
      shelf: { book: { 'cover.title': found, heading: found, title: found } },
    });
  });
});
