import { expect } from 'chai';
import { engineClient } from '../client.js';

function create(properties: object, root: object = {}) {
  const client = engineClient();
  const response = client.send('PUT /shelf', { mappings: { ...root, properties } });
  return { ...client, response, properties: () => client.ok('GET /shelf/_mapping').shelf.mappings.properties };
}

describe('declaring a field', () => {
  const printed: [object, object][] = [
    [
      { type: 'text', store: 'true', norms: true, copy_to: 'b' },
      { type: 'text', store: true, copy_to: ['b'] },
    ],
    [
      { type: 'text', analyzer: 'standard', search_analyzer: 'standard' },
      { type: 'text', analyzer: 'standard' },
    ],
    [
      { type: 'text', index_prefixes: {} },
      { type: 'text', index_prefixes: { min_chars: 2, max_chars: 5 } },
    ],
    [
      { type: 'long', coerce: true, null_value: '5' },
      { type: 'long', coerce: true, null_value: 5 },
    ],
    [
      { type: 'date', format: 'dateOptionalTime' },
      { type: 'date', format: 'date_optional_time' },
    ],
    [
      { type: 'geo_shape', precision: '1km' },
      { type: 'geo_shape', precision: '1000.0m', strategy: 'recursive' },
    ],
    [
      { type: 'join', relations: { a: ['c', 'b'] } },
      { type: 'join', eager_global_ordinals: true, relations: { a: ['b', 'c'] } },
    ],
    [{ enabled: false }, { type: 'object', enabled: false }],
  ];
  for (const [given, expected] of printed) {
    it(`prints ${JSON.stringify(given)}`, () => expect(create({ a: given }).properties().a).to.eql(expected));
  }

  it('turns the distance of a geo context into a geohash length', () => {
    const contexts = ['700km', '5km', '100m', '1m'].map((precision) => ({ name: precision, type: 'geo', precision }));
    const field = create({ a: { type: 'completion', contexts } }).properties().a;
    expect(field.contexts.map((context: any) => context.precision)).to.eql([2, 5, 7, 10]);
  });

  const refused: [object, string][] = [
    [{}, 'No type specified for field [a]'],
    [{ type: 'string' }, 'No handler for type [string] declared on field [a]'],
    [
      { type: 'text', foo: [1], bar: 1 },
      'Mapping definition for [a] has unsupported parameters:  [bar : 1] [foo : [1]]',
    ],
    [{ type: 'text', analyzer: 'nope' }, 'analyzer [nope] not found for field [a]'],
    [{ type: 'text', doc_values: true }, '[text] fields do not support doc values'],
    [{ type: 'scaled_float' }, 'Field [a] misses required parameter [scaling_factor]'],
    [{ type: 'date', format: 'foo' }, 'Invalid format: [foo]: Unknown pattern letter: f'],
    [{ type: 'alias', path: 'b' }, 'an alias must refer to an existing field in the mappings.'],
  ];
  for (const [given, reason] of refused) {
    it(`refuses ${JSON.stringify(given)}`, () => {
      const { response } = create({ a: given });
      expect(response.status).to.equal(400);
      expect(response.body.error.reason).to.contain(reason);
    });
  }

  it('answers 501 for a type of a plugin', () => {
    expect(create({ a: { type: 'flattened' } }).response.status).to.equal(501);
  });
});

describe('updating a mapping', () => {
  const existing = { t: { type: 'text' }, n: { type: 'long', coerce: false }, o: { type: 'object' } };
  const conflicts: [object, string][] = [
    [{ t: { type: 'keyword' } }, 'mapper [t] of different type, current_type [text], merged_type [keyword]'],
    [{ n: { type: 'integer' } }, 'mapper [n] cannot be changed from type [long] to [integer]'],
    [
      { t: { type: 'text', store: true } },
      'Mapper for [t] conflicts with existing mapping:\n[mapper [t] has different [store] values]',
    ],
    [{ o: { type: 'nested' } }, "object mapping [o] can't be changed from non-nested to nested"],
  ];
  for (const [properties, reason] of conflicts) {
    it(`refuses ${JSON.stringify(properties)}`, () => {
      expect(create(existing).send('PUT /shelf/_mapping', { properties }).body.error.reason).to.equal(reason);
    });
  }

  it('keeps coerce where the update is silent on it', () => {
    const { ok, properties } = create(existing);
    ok('PUT /shelf/_mapping', { properties: { n: { type: 'long', ignore_malformed: true } } });
    expect(properties().n).to.eql({ type: 'long', coerce: false, ignore_malformed: true });
  });

  it('changes no index if one of them refuses', () => {
    const { ok, send } = create(existing);
    ok('PUT /attic');
    expect(send('PUT /attic,shelf/_mapping', { properties: { t: { type: 'ip' } } }).status).to.equal(400);
    expect(ok('GET /attic/_mapping')).to.eql({ attic: { mappings: {} } });
  });

  it('gives field data to documents that were indexed without it', () => {
    const { ok } = create(existing);
    ok('PUT /shelf/_doc/1?refresh', { t: 'pear apple pear' });
    ok('PUT /shelf/_mapping', { properties: { t: { type: 'text', fielddata: true } } });
    expect(ok('GET /shelf/_search', { docvalue_fields: ['t'] }).hits.hits[0].fields.t).to.eql(['apple', 'pear']);
  });
});

describe('field capabilities', () => {
  it('list the objects around a field, and the indices that lack it', () => {
    const { ok } = create({ box: { type: 'nested', properties: { size: { type: 'short' } } } });
    ok('PUT /attic');
    const { fields } = ok('GET /_field_caps?fields=box.size&include_unmapped');
    expect(fields.box.nested).to.eql({ type: 'nested', searchable: false, aggregatable: false, indices: ['shelf'] });
    expect(fields['box.size'].unmapped.indices).to.eql(['attic']);
  });
});
