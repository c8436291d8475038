import { expect } from 'chai';
import fc from 'fast-check';
import { Dialect } from '../../../engine/dialects/dialect.js';
import { FIELD_TYPES } from '../../../engine/mapping/types/registry.js';
import { engineClient } from '../client.js';

function indexWith(mappings: object, settings: object = {}) {
  const client = engineClient();
  client.ok('PUT /shelf', { mappings, settings });
  return {
    ...client,
    put: (source: object | string) => client.send('PUT /shelf/_doc/1?refresh', source),
    properties: () => client.ok('GET /shelf/_mapping').shelf.mappings.properties,
    valuesOf: (field: string) =>
      client.ok('GET /shelf/_search', { docvalue_fields: [field] }).hits.hits[0].fields?.[field],
    count: (query: object) => client.ok('GET /shelf/_count', { query }).count,
  };
}

describe('the values of a document', () => {
  const kept: [object, string, unknown[] | undefined][] = [
    [{ type: 'byte' }, '["1.9", -3.9, ""]', [-3, 1]],
    [{ type: 'half_float' }, '[0.1, 2049]', [0.0999755859375, 2048]],
    [{ type: 'scaled_float', scaling_factor: 100 }, '19.99', [19.990000000000002]],
    [{ type: 'keyword', ignore_above: 4 }, '[1.50, "b", "b", "too long"]', ['1.50', 'b']],
    [{ type: 'boolean' }, '["", "true"]', [false, true]],
    [{ type: 'ip' }, '["10.0.0.1", "::1", "10.0.0.1"]', ['::1', '10.0.0.1']],
    [{ type: 'integer', null_value: 7 }, '[null]', [7]],
    [{ type: 'integer', ignore_malformed: true }, '"many"', undefined],
    [{ type: 'token_count', analyzer: 'stop' }, '"the fox of"', [3]],
    [{ type: 'date', format: 'E, d MMM yyyy', locale: 'de' }, '"Mi, 06 Dez 2000"', ['Mi, 6 Dez 2000']],
    [{ type: 'date', format: 'E, d MMM yyyy', locale: 'fr' }, '"mer., 6 déc. 2000"', ['mer., 6 déc. 2000']],
  ];
  for (const [field, json, expected] of kept) {
    it(`${JSON.stringify(field)} keeps ${json}`, () => {
      const { put, valuesOf } = indexWith({ properties: { a: field } });
      expect(put(`{"a": ${json}}`).status).to.equal(201);
      expect(valuesOf('a')).to.eql(expected);
    });
  }

  const refused: [object, unknown, string][] = [
    [{ type: 'byte' }, 128, 'Value [128] is out of range for a byte'],
    [{ type: 'integer', coerce: false }, '1', 'Integer value passed as String'],
    [{ type: 'date_nanos' }, '1960-01-01', 'is before the epoch in 1970'],
    [{ type: 'geo_point' }, '91,0', 'illegal latitude value [91.0] for a'],
    [{ type: 'geo_shape' }, 'POINT (190 2)', 'invalid longitude 190.0'],
    [{ type: 'integer_range' }, { gt: 1, lt: 2 }, 'min value (2) is greater than max value (1)'],
    [{ type: 'date_range' }, { lte: 'now' }, 'could not read the current timestamp'],
    [{ type: 'join', relations: { p: 'c' } }, 'c', '[parent] is missing for join field [a]'],
  ];
  for (const [field, value, cause] of refused) {
    it(`${JSON.stringify(field)} refuses ${JSON.stringify(value)}`, () => {
      const { error } = indexWith({ properties: { a: field } }).put({ a: value }).body;
      expect(error.type).to.equal('mapper_parsing_exception');
      expect(error.caused_by.reason).to.contain(cause);
    });
  }

  it('must give a suggestion its contexts', () => {
    const { put } = indexWith({
      properties: { a: { type: 'completion', contexts: [{ name: 'c', type: 'category' }] } },
    });
    expect(put({ a: 'x' }).body.error.reason).to.equal(
      'Contexts are mandatory in context enabled completion field [a]',
    );
  });

  it('are rounded in a term, and not in the bound of a range', () => {
    const { put, count } = indexWith({
      properties: { h: { type: 'half_float' }, s: { type: 'scaled_float', scaling_factor: 10 } },
    });
    put({ h: 0.1, s: 1.26 });
    const queries = [
      { term: { h: 0.1 } },
      { range: { h: { gte: 0.1 } } },
      { term: { s: 1.26 } },
      { range: { s: { lte: 1.29 } } },
    ];
    expect(queries.map(count)).to.eql([1, 0, 1, 0]);
  });

  it('are stored in their own notation', () => {
    const stored = (type: string) => ({ type, store: true });
    const { put, ok } = indexWith({
      properties: { h: stored('half_float'), b: stored('binary'), r: stored('integer_range') },
    });
    put({ h: 0.1, b: 'aGk=', r: { gt: 1, lte: 5 } });
    expect(ok('GET /shelf/_doc/1?stored_fields=h,b,r').fields).to.eql({ h: [0.1], b: ['aGk='], r: ['(1 : 5]'] });
  });

  it('may store a query on mapped fields only', () => {
    const { put } = indexWith({ properties: { query: { type: 'percolator' }, title: { type: 'text' } } });
    expect(put({ query: { match: { title: 'tide' } } }).status).to.equal(201);
    const { error } = put({ query: { match: { author: 'tide' } } }).body;
    expect(error.root_cause[0].reason).to.equal('No field mapping can be found for the field with name [author]');
  });

  it('are quoted in an error as Java would print them', () => {
    const { error } = indexWith({ properties: { a: { type: 'text' } } }).put({ a: { y: 1, x: [2] } }).body;
    expect(error.reason).to.equal(
      "failed to parse field [a] of type [text] in document with id '1'. Preview of field's value: '{x=[2], y=1}'",
    );
  });

  it('reach the parent under include_in_parent, and a copy_to target outside the nested object', () => {
    const properties = { tag: { type: 'keyword', copy_to: 'tags' } };
    const { put, count } = indexWith({ properties: { box: { type: 'nested', include_in_parent: true, properties } } });
    put({ box: [{ tag: 'red' }, { tag: 'blue' }] });
    expect([count({ term: { 'box.tag': 'blue' } }), count({ match: { tags: 'red' } })]).to.eql([1, 1]);
  });

  for (const dialect of ['7', '9', 'opensearch-3'] as const) {
    it(`give a document or a 400 for any value in any type of ${dialect}`, () => {
      const required: Record<string, object> = {
        aggregate_metric_double: { metrics: ['max'] },
        knn_vector: { dimension: 2 },
        scaled_float: { scaling_factor: 10 },
        token_count: { analyzer: 'simple' },
      };
      const era = new Dialect(dialect);
      const types = [...FIELD_TYPES].filter(([, { when }]) => !when || era.get(when)).map(([type]) => type);
      const { ok, send } = engineClient({ dialect });
      const properties = Object.fromEntries(types.map((type) => [type, { type, ...required[type] }]));
      ok('PUT /any', { mappings: { properties } });
      const answers = fc.property(
        fc.constantFrom(...types, 'unmapped'),
        fc.jsonValue({ maxDepth: 2 }),
        (type, value) => {
          const { status, text } = send('PUT /any/_doc/1', { [type]: value });
          expect(status, text).to.be.oneOf([200, 201, 400]);
        },
      );
      fc.assert(answers, { seed: 7, numRuns: 1000 });
    });
  }
});

describe('dynamic mapping', () => {
  it('takes the later kind where an array mixes integers and fractions', () => {
    const { put, properties } = indexWith({});
    put({ a: [1, 2.5] });
    expect(properties()).to.eql({ a: { type: 'float' } });
  });

  it('adds nothing from a document that fails', () => {
    const { put, properties } = indexWith({});
    expect(put({ fine: 1, mixed: [1, 'one'] }).status).to.equal(400);
    expect(properties()).to.equal(undefined);
  });

  it('detects numbers in strings only when asked to', () => {
    const { put, properties } = indexWith({ numeric_detection: true });
    put({ a: '1', b: '1.5' });
    expect(properties()).to.eql({ a: { type: 'long' }, b: { type: 'float' } });
  });

  it('drops the parameters of a template that do not suit the field', () => {
    const { put, properties } = indexWith({ dynamic_templates: [{ all: { match: '*', mapping: { store: true } } }] });
    put({ a: { b: 1 } });
    expect(properties()).to.eql({ a: { properties: { b: { type: 'long', store: true } } } });
  });

  it('treats __proto__ as a name like any other', () => {
    const { put, count } = indexWith({});
    put('{"__proto__": {"constructor": 4}}');
    expect(count({ term: { '__proto__.constructor': 4 } })).to.equal(1);
  });

  it('stops at the limits', () => {
    const { put } = indexWith({ properties: { n: { type: 'nested' } } }, { 'index.mapping.nested_objects.limit': 2 });
    expect(put({ n: [{}, {}, {}] }).body.error.reason).to.contain('allowed limit of [2]');
    expect(put({ [`${'a.'.repeat(5000)}a`]: 1 }).body.error.reason).to.contain('Limit of mapping depth [20]');
    const wide = Object.fromEntries(Array.from({ length: 20_000 }, (_, number) => [`f${number}`, 1]));
    expect(put(wide).body.error.reason).to.equal('Limit of total fields [1000] in index [shelf] has been exceeded');
  });
});
