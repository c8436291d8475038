import { expect } from 'chai';
import { engineClient } from '../client.js';

function indexOf(properties: object, documents: object[]) {
  const client = engineClient({ dialect: '8' });
  client.ok('PUT /i', { mappings: { properties } });
  documents.forEach((document, at) => client.ok(`PUT /i/_doc/${at}?refresh`, document));
  const search = (body: object) => client.ok('POST /i/_search', body);
  const scores = (query: object) => Object.fromEntries(search({ query }).hits.hits.map((hit) => [hit._id, hit._score]));
  const terms = (field: string, rest = {}) =>
    search({ aggs: { t: { terms: { field, ...rest } } } }).aggregations.t.buckets.map(({ key }) => key);
  return { ...client, search, scores, terms };
}

describe('the field types of the default distribution', () => {
  it('flattened scores its keys as Elasticsearch 8.19 does', () => {
    const { scores, terms, send } = indexOf({ f: { type: 'flattened' } }, [
      { f: { a: 'x', b: { c: [1, 2.5], d: true }, e: null } },
      { f: [{ a: 'y' }, { z: 'x', 'b.c': 7 }] },
      { 'f.a': 'x' },
    ]);
    expect(scores({ term: { f: 'x' } })).to.deep.equal({ 0: 0.17940095, 1: 0.17940095, 2: 0.17940095 });
    expect(scores({ term: { 'f.a': 'x' } })).to.deep.equal({ 0: 0.6314553, 2: 0.6314553 });
    expect(scores({ range: { 'f.b.c': { gte: '2', lte: '8' } } })).to.deep.equal({ 0: 1, 1: 1 });
    expect(terms('f.b.c')).to.deep.equal(['1', '2.5', '7']);
    expect(send('POST /i/_search', { query: { wildcard: { 'f.a': 'x*' } } }).status).to.equal(400);
  });

  it('constant_keyword takes its value from the first document that has one, and gives it to all', () => {
    const { ok, send, scores } = indexOf({ level: { type: 'constant_keyword' } }, [{}, { level: 'debug' }]);
    expect(ok('GET /i/_mapping').i.mappings.properties.level).to.deep.equal({
      type: 'constant_keyword',
      value: 'debug',
    });
    expect(scores({ term: { level: 'debug' } })).to.deep.equal({ 0: 1, 1: 1 });
    expect(scores({ term: { level: 'info' } })).to.deep.equal({});
    expect(send('PUT /i/_doc/9', { level: 'info' }).status).to.equal(400);
  });

  it('wildcard and match_only_text give constant scores', () => {
    const { scores, ok } = indexOf({ w: { type: 'wildcard' }, t: { type: 'match_only_text' } }, [
      { w: 'Quite Lengthy', t: 'the disk is full full' },
      { w: 'short', t: 'full disk' },
    ]);
    expect(scores({ wildcard: { w: { value: '*lengthy', case_insensitive: true } } })).to.deep.equal({ 0: 1 });
    expect(scores({ match: { t: 'full is' } })).to.deep.equal({ 0: 2, 1: 1 });
    expect(scores({ match_phrase: { t: 'full disk' } })).to.deep.equal({ 1: 1 });
    expect(Object.values(ok('GET /i/_field_caps?fields=w,t').fields).flatMap(Object.keys)).to.have.members([
      'keyword',
      'text',
    ]);
  });

  it('version follows the precedence of Semantic Versioning', () => {
    const ordered = [
      '1.0.0-alpha',
      '1.0.0-alpha.1',
      '1.0.0-alpha.beta',
      '1.0.0-beta.2',
      '1.0.0-beta.11',
      '1.0.0',
      '1.2.0',
      '1.11.0',
      'latest',
    ];
    const { search, scores, terms, ok } = indexOf(
      { v: { type: 'version' } },
      ordered.toReversed().map((v) => ({ v })),
    );
    expect(search({ sort: 'v' }).hits.hits.map(({ sort }) => sort[0])).to.deep.equal(ordered);
    expect(terms('v', { order: { _key: 'asc' } })).to.deep.equal(ordered);
    expect(scores({ range: { v: { gt: '1.0.0', lt: '2.0.0' } } })).to.have.keys('1', '2');
    expect(scores({ prefix: { v: '1.0.0-b' } })).to.have.keys('4', '5');
    expect(ok('POST /i/_terms_enum', { field: 'v', string: '1.', search_after: '1.0.0' }).terms).to.deep.equal([
      '1.2.0',
      '1.11.0',
    ]);
  });

  it('are unknown before their release', () => {
    const create = (version: string) =>
      engineClient({ version }).send('PUT /i', { mappings: { properties: { t: { type: 'match_only_text' } } } }).status;
    expect([create('7.13.0'), create('7.14.0')]).to.deep.equal([400, 200]);
  });
});

describe('combined_fields', () => {
  it('scores as Elasticsearch 8.19 does', () => {
    const { scores } = indexOf({ t: { type: 'text' }, u: { type: 'text' } }, [
      { t: 'quick brown fox', u: 'the fox fox runs far away' },
      { t: 'lazy dog', u: 'brown dog' },
      { t: 'fox' },
      { u: 'nothing here' },
    ]);
    expect(scores({ combined_fields: { query: 'brown fox', fields: ['t^2', 'u'] } })).to.deep.equal({
      0: 1.8603848,
      1: 1.0596458,
      2: 0.81243485,
    });
    expect(scores({ combined_fields: { query: 'brown dog', fields: ['t', 'u'], operator: 'and' } })).to.deep.equal({
      1: 2.5432072,
    });
  });
});

describe('_terms_enum', () => {
  it('lists the terms that start with a text, a page at a time', () => {
    const { ok } = indexOf({ k: { type: 'keyword' } }, [{ k: ['kibana', 'Kiwi'] }, { k: ['kite', 'lark'] }]);
    const list = (body: object) => ok('POST /i/_terms_enum', { field: 'k', string: 'ki', ...body });
    expect(list({})).to.deep.equal({
      _shards: { total: 1, successful: 1, failed: 0 },
      terms: ['kibana', 'kite'],
      complete: true,
    });
    expect(list({ case_insensitive: true, size: 2 })).to.deep.include({ terms: ['Kiwi', 'kibana'], complete: false });
    expect(list({ search_after: 'kibana' }).terms).to.deep.equal(['kite']);
  });
});

describe('subobjects: false', () => {
  it('keeps dots in the names of fields, as Elasticsearch 8.19 does', () => {
    const { ok, scores } = indexOf(
      { m: { type: 'object', subobjects: false, properties: { 't.min': { type: 'long' } } } },
      [{ 'm.t': 1, m: { 't.max': 2, q: { r: 1 } } }],
    );
    ok('PUT /i/_mapping', { properties: { 'm.u.v': { type: 'long' } } });
    expect(ok('GET /i/_mapping').i.mappings.properties.m.properties).to.have.keys('q.r', 't', 't.max', 't.min', 'u.v');
    expect(scores({ term: { 'm.t.max': 2 } })).to.deep.equal({ 0: 1 });
  });
});

describe('the dynamic templates of a bulk request', () => {
  it('apply by name', () => {
    const { ok } = engineClient({ dialect: '8' });
    ok('PUT /i', { mappings: { dynamic_templates: [{ point: { mapping: { type: 'geo_point' } } }] } });
    ok('POST /i/_bulk', [{ index: { dynamic_templates: { home: 'point' } } }, { home: '41.1,-71.3', n: 1 }]);
    expect(ok('GET /i/_mapping').i.mappings.properties).to.deep.equal({
      home: { type: 'geo_point' },
      n: { type: 'long' },
    });
  });
});

describe('pinned', () => {
  it('puts its documents before the organic hits, in their order', () => {
    const { search } = indexOf({}, [{ t: 'fox' }, { t: 'dog' }, { t: 'cat' }]);
    const { hits } = search({ query: { pinned: { ids: ['2', '1'], organic: { match: { t: 'fox dog' } } } } }).hits;
    expect(hits.map(({ _id }) => _id)).to.deep.equal(['2', '1', '0']);
    expect(hits.slice(0, 2).map(({ _score }) => _score)).to.deep.equal([1.7014124e38, 1.7014122e38]);
  });
});

describe('later mapping parameters', () => {
  it('are kept, refused or unsupported as the server has them', () => {
    const properties = {
      b: { type: 'boolean', ignore_malformed: true },
      n: { type: 'long', time_series_metric: 'gauge' },
    };
    const { ok, search } = indexOf(properties, [{ b: 'maybe' }]);
    expect(ok('GET /i/_mapping').i.mappings.properties).to.deep.equal(properties);
    expect(search({}).hits.hits[0]._ignored).to.deep.equal(['b']);
    const status = (v: object) =>
      engineClient({ dialect: '9' }).send('PUT /i', { mappings: { properties: { v } } }).status;
    expect(status({ type: 'keyword', time_series_metric: 'gauge' })).to.equal(400);
    expect(status({ type: 'text', doc_values: true })).to.equal(501);
  });
});
