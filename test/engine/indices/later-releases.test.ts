import { expect } from 'chai';
import { engineClient } from '../client.js';

const later = () => engineClient({ version: '7.10.2' });
const mapping = (properties: object) => ({ template: { mappings: { properties } } });

describe('composable templates', () => {
  it('replace fields whole, and merge objects', () => {
    const { ok } = later();
    ok(
      'PUT /_component_template/a',
      mapping({ name: { type: 'keyword', ignore_above: 5 }, 'size.x': { type: 'long' } }),
    );
    ok(
      'PUT /_component_template/b',
      mapping({ name: { type: 'text' }, size: { properties: { y: { type: 'long' } } } }),
    );
    ok('PUT /_index_template/maps', { index_patterns: 'map*', composed_of: ['a', 'b'] });
    expect(ok('POST /_index_template/_simulate_index/map-1').template.mappings.properties).to.eql({
      name: { type: 'text' },
      size: { properties: { x: { type: 'long' }, y: { type: 'long' } } },
    });
  });

  it('refuse a component that would break a template made of it', () => {
    const { ok, send } = later();
    ok('PUT /_component_template/a', mapping({}));
    ok('PUT /_index_template/maps', {
      index_patterns: 'map*',
      composed_of: ['a'],
      ...mapping({ size: { type: 'long' } }),
    });
    const { error } = send('PUT /_component_template/a', mapping({ size: { type: 'object' } })).body;
    expect(error.reason).to.contain('results in invalid composable template [maps]');
  });

  it('are advised where several legacy templates fit', () => {
    const { ok, send } = later();
    for (const name of ['b', 'a']) ok(`PUT /_template/${name}`, { index_patterns: 'map*' });
    expect(send('PUT /map').warnings.join()).to.contain('index [map] matches multiple legacy templates [a, b]');
  });
});

describe('hidden indices and aliases', () => {
  it('are passed over by templates for every index', () => {
    const { ok } = later();
    ok('PUT /_template/all', { index_patterns: '*', settings: { priority: 4 } });
    ok('PUT /plain');
    ok('PUT /secret', { settings: { hidden: true } });
    expect(ok('GET /plain,secret/_settings/*priority')).to.have.all.keys('plain');
  });

  it('must be hidden on all of their indices or on none', () => {
    const { ok, send } = later();
    ok('PUT /one', { aliases: { both: { is_hidden: true } } });
    expect(send('PUT /two', { aliases: { both: {} } }).body.error.reason).to.contain('same is_hidden setting');
  });

  it('are resolved only on request', () => {
    const { ok } = later();
    ok('PUT /secret', { settings: { hidden: true }, aliases: { door: {} } });
    expect(ok('GET /_resolve/index/*')).to.eql({
      indices: [],
      aliases: [{ name: 'door', indices: ['secret'] }],
      data_streams: [],
    });
    expect(ok('GET /_resolve/index/s*?expand_wildcards=all').indices).to.eql([
      { name: 'secret', aliases: ['door'], attributes: ['hidden', 'open'] },
    ]);
  });

  it('are unknown to 7.3', () => {
    expect(engineClient().send('GET /_settings?expand_wildcards=hidden').status).to.equal(400);
  });
});

describe('indices in 7.10', () => {
  it('warn of dotted names and of disabled soft deletes', () => {
    const { warnings } = later().send('PUT /.old', { settings: { 'soft_deletes.enabled': false } });
    expect(warnings.join()).to.contain('starts with a dot').and.contain('soft-deletes disabled is deprecated');
  });

  it('answer 429 under the flood-stage block', () => {
    const { ok, send } = later();
    ok('PUT /full', { settings: { 'blocks.read_only_allow_delete': true } });
    expect(send('PUT /full/_doc/1', {}).status).to.equal(429);
  });

  it('ask for an alias on writes and reindexing, but not on deletes', () => {
    const { ok, send } = later();
    ok('PUT /maps/_doc/1', {});
    expect(
      send('POST /_reindex?require_alias=true', { source: { index: 'maps' }, dest: { index: 'copy' } }).status,
    ).to.equal(404);
    const { items } = ok('POST /maps/_bulk?require_alias=true', [{ index: {} }, {}, { delete: { _id: 1 } }]);
    expect([items[0].index.status, items[1].delete.status]).to.eql([404, 200]);
  });

  it('suggest the field that a body may have meant', () => {
    expect(later().send('POST /maps/_update/1', { dac: {} }).body.error.reason).to.contain('[dac] did you mean [doc]?');
  });
});
