import { expect } from 'chai';
import { engineClient } from '../client.js';

const field = (definition: object) => ({ properties: { size: definition } });

describe('mappings in 7.10', () => {
  const client = () => engineClient({ version: '7.10.2' });

  it('name the parameter that is unknown, or that may not change', () => {
    const { ok, send } = client();
    ok('PUT /maps', { mappings: field({ type: 'long' }) });
    const reason = (definition: object): string => send('PUT /maps/_mapping', field(definition)).body.error.reason;
    expect(reason({ type: 'long', norms: false })).to.equal(
      'unknown parameter [norms] on mapper [size] of type [long]',
    );
    expect(reason({ type: 'long', null_value: 1 })).to.contain(
      'Cannot update parameter [null_value] from [null] to [1]',
    );
    expect(reason({ type: 'date' })).to.equal('mapper [size] cannot be changed from type [long] to [date]');
  });

  it('drop a parameter without effect, with a warning', () => {
    const { ok, send } = client();
    const { warnings } = send('PUT /maps', { mappings: field({ type: 'long', index_options: 'docs' }) });
    expect(warnings.join()).to.contain('Parameter [index_options] has no effect on type [long]');
    expect(ok('GET /maps/_mapping').maps.mappings).to.eql(field({ type: 'long' }));
  });

  it('warn of a dynamic template that cannot work, and refuse the document that meets it', () => {
    const { send } = client();
    const template = { match: '*', mapping: { type: 'keyword', colour: 1 } };
    const { warnings } = send('PUT /maps', { mappings: { dynamic_templates: [{ all: template }] } });
    expect(warnings.join()).to.contain(
      'caused by [unknown parameter [colour] on mapper [__dynamic__all] of type [keyword]]',
    );
    expect(send('PUT /maps/_doc/1', { name: 'a' }).status).to.equal(400);
  });

  it('refuse a count of milliseconds before the epoch', () => {
    const { ok, send } = client();
    ok('PUT /maps', { mappings: field({ type: 'date' }) });
    expect([-5, 5].map((size) => send('PUT /maps/_doc/1', { size }).status)).to.eql([400, 201]);
  });
});

describe('mappings in OpenSearch', () => {
  it('hold unsigned longs', () => {
    const { ok, send } = engineClient({ dialect: 'opensearch-2' });
    ok('PUT /maps', { mappings: field({ type: 'unsigned_long' }) });
    const sizes = ['18446744073709551615', '18446744073709551616', '-1'];
    expect(sizes.map((size) => send('POST /maps/_doc?refresh', `{"size":${size}}`).status)).to.eql([201, 400, 400]);
    expect(send('GET /maps/_search', { docvalue_fields: ['size'] }).text).to.contain(`"size":[${sizes[0]}]`);
  });

  it('can be strict but for dynamic templates', () => {
    const { ok, send } = engineClient({ dialect: 'opensearch-2' });
    const dynamic_templates = [{ counts: { match: 'n_*', mapping: { type: 'long' } } }];
    ok('PUT /maps', { mappings: { dynamic: 'strict_allow_templates', dynamic_templates } });
    expect([{ n_pages: 1 }, { pages: 1 }].map((source) => send('POST /maps/_doc', source).status)).to.eql([201, 400]);
  });
});

describe('a custom term frequency', () => {
  function weighted(index_options: string) {
    const client = engineClient({ dialect: 'opensearch-2' });
    const analyzer = { weights: { tokenizer: 'whitespace', filter: ['delimited_term_freq'] } };
    const mappings = field({ type: 'text', analyzer: 'weights', index_options, term_vector: 'yes' });
    client.ok('PUT /maps', { settings: { analysis: { analyzer } }, mappings });
    return client;
  }

  it('is what the index counts', () => {
    const { ok } = weighted('freqs');
    ok('PUT /maps/_doc/1?refresh', { size: 'wide|7 tall' });
    expect(ok('GET /maps/_termvectors/1').term_vectors.size.terms).to.eql({
      tall: { term_freq: 1 },
      wide: { term_freq: 7 },
    });
  });

  it('rules out positions', () => {
    expect(weighted('positions').send('PUT /maps/_doc/1', { size: 'wide|7' }).body.error.reason).to.contain(
      'cannot index positions',
    );
  });
});

describe('_doc_count', () => {
  it('weighs a document in buckets, and is no field of the mapping', () => {
    const { ok, send } = engineClient({ dialect: 'opensearch-2' });
    ok('PUT /maps/_doc/1?refresh', { size: 2, _doc_count: 7 });
    const { aggregations } = ok('GET /maps/_search', { aggs: { sizes: { terms: { field: 'size' } } } });
    expect(aggregations.sizes.buckets).to.eql([{ key: 2, doc_count: 7 }]);
    expect(ok('GET /maps/_mapping').maps.mappings).to.eql(field({ type: 'long' }));
    expect(send('PUT /maps/_doc/2', { _doc_count: 0 }).status).to.equal(400);
  });
});
