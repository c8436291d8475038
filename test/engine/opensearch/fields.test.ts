// The expected values are those of OpenSearch 3.5.0.
import { expect } from 'chai';
import { mapped, withDocuments } from './client.js';

describe('flat_object', () => {
  const documents = [{ f: { a: 'X y', b: { c: [1, true], d: null } } }, { f: [{ a: 'z' }, { a: 'a' }] }, { f: {} }];
  const { ids, scores, search, send, reason } = withDocuments(documents, mapped({ f: { type: 'flat_object' } }));

  it('is searched as a whole, and by the path of a leaf', () => {
    expect(scores({ match: { 'f.a': 'X y' } })).to.eql([['1', 1]]);
    expect([ids({ term: { f: 'z' } }), ids({ term: { 'f.b.c': 1 } }), ids({ term: { 'f.b': 1 } })]).to.eql([
      ['2'],
      ['1'],
      [],
    ]);
    expect([ids({ prefix: { 'f.a': 'X' } }), ids({ range: { 'f.a': { gte: 'b' } } })]).to.eql([['1'], ['2']]);
    expect(['f', 'f.b.c', 'f.b.d'].map((field) => ids({ exists: { field } }))).to.eql([['1', '2'], ['1'], []]);
  });

  it('sorts by a path, and not as a whole', () => {
    expect(search({ sort: 'f.a' }).hits.hits.map((hit) => hit.sort[0])).to.eql(['X y', 'a', null]);
    expect(reason('POST /a/_search', { sort: 'f' })).to.contain('does not support doc_value in root field');
    expect(send('POST /a/_search', { aggs: { x: { terms: { field: 'f.a' } } } }).status).to.equal(501);
  });

  it('takes only objects, and no parameter', () => {
    expect(reason('PUT /a/_doc/9', { f: 'x' })).to.equal(
      '[f] unexpected token [VALUE_STRING] in flat_object field value',
    );
    expect(reason('PUT /b', mapped({ f: { type: 'flat_object', index: false } }))).to.contain('unsupported parameters');
  });
});

describe("OpenSearch's wildcard, constant_keyword and match_only_text", () => {
  const properties = {
    w: { type: 'wildcard', normalizer: 'lowercase', null_value: 'N' },
    c: { type: 'constant_keyword', value: 'v' },
    t: { type: 'match_only_text' },
  };
  const { ids, scores, reason } = withDocuments(
    [
      { w: 'Abc def', t: 'a b a' },
      { w: null, t: 'b a' },
    ],
    mapped(properties),
  );

  it('match with constant scores', () => {
    expect(scores({ wildcard: { w: '*C D*' } })).to.eql([['1', 1]]);
    expect([ids({ term: { w: 'n' } }), ids({ term: { c: 'v' } })]).to.eql([['2'], ['1', '2']]);
    expect(scores({ match: { t: 'a b' } })).to.eql([
      ['1', 2],
      ['2', 2],
    ]);
  });

  it('need the constant in the mapping, and keep documents to it', () => {
    expect(reason('PUT /b', mapped({ c: { type: 'constant_keyword' } }))).to.equal(
      'Field [c] is missing required parameter [value]',
    );
    expect(reason('PUT /a/_doc/3', { c: 'z' })).to.equal('constant keyword field [c] must have a value of [v]');
  });
});

describe('derived fields', () => {
  const derived = {
    m: { type: 'keyword', script: "emit(doc['k'].value.toUpperCase())" },
    d: { type: 'date', format: 'MM/dd/yyyy', script: "emit(doc['n'].value * 86400000L)" },
    t: { type: 'text', script: 'emit(params._source.line)' },
    o: { type: 'object', properties: { a: 'keyword' }, script: 'emit(params._source.json)' },
  };
  const documents = [
    { line: 'Quick fox', k: 'b', n: 1, json: '{"a":"x","b":5,"c":{"d":1.5}}' },
    { line: 'Slow fox', k: 'a', n: 20, json: '{"a":"y","b":50}' },
  ];
  const client = () => withDocuments(documents, mapped({ k: { type: 'keyword' } }, { derived }));
  const { ids, scores, search, send, reason } = client();
  const fieldsOf = (body: object) => search(body).hits.hits.map((hit) => hit.fields);

  it('are fetched as they were emitted', () => {
    expect(fieldsOf({ fields: ['m', 'd', 't'] })[0]).to.eql({ m: ['B'], d: ['01/02/1970'], t: ['Quick fox'] });
    const own = {
      x: { type: 'double', script: 'emit(1.5); emit(0.5)' },
      p: { type: 'geo_point', script: 'emit(1.5, 2.5)' },
    };
    expect(fieldsOf({ derived: own, fields: ['x', 'p'] })[0]).to.eql({ x: [1.5, 0.5], p: [{ lat: 1.5, lon: 2.5 }] });
  });

  it('are searched, highlighted and aggregated', () => {
    expect([scores({ term: { m: 'A' } }), scores({ match_phrase: { t: 'quick fox' } })]).to.eql([
      [['2', 1]],
      [['1', 1]],
    ]);
    const [hit] = search({ query: { match: { t: 'quick' } }, highlight: { fields: { t: {} } } }).hits.hits;
    expect(hit.highlight).to.eql({ t: ['<em>Quick</em> fox'] });
    expect(search({ aggs: { x: { max: { field: 'd' } } } }).aggregations.x.value_as_string).to.equal(
      '1970-01-21T00:00:00.000Z',
    );
  });

  it('have paths into an object, whose types are given or found', () => {
    expect([ids({ term: { 'o.a': 'x' } }), ids({ range: { 'o.b': { gte: 10 } } })]).to.eql([['1'], ['2']]);
    expect(fieldsOf({ fields: ['o.c.d', 'o.none'] })).to.eql([{ 'o.c.d': [1.5] }, { 'o.c.d': [null] }]);
  });

  it('replace a derived field for one search, and never a mapped one', () => {
    const own = { type: 'keyword', script: "emit('q')" };
    expect(fieldsOf({ derived: { m: own, k: own }, fields: ['m', 'k'] })[0]).to.eql({ m: ['q'], k: ['b'] });
    expect(reason('PUT /a/_mapping', { derived: { k: own } })).to.equal(
      'mapper [k] cannot be changed from type [keyword] to [derived]',
    );
  });

  it('refuse other types and exists, and are not sorted on', () => {
    expect(reason('PUT /a/_mapping', { derived: { x: { type: 'integer', script: 'emit(1)' } } })).to.contain(
      "isn't supported",
    );
    expect(reason('POST /a/_search', { query: { exists: { field: 'm' } } })).to.contain(
      'does not support exist queries',
    );
    expect(send('POST /a/_search', { sort: 'm' }).status).to.equal(501);
  });
});

describe('false_allow_templates', () => {
  it('maps only what a template names', () => {
    const dynamic_templates = [{ t: { match: 'k*', mapping: { type: 'keyword' } } }];
    const { ok } = withDocuments([{ ka: 'x', b: 1 }], {
      mappings: { dynamic: 'false_allow_templates', dynamic_templates },
    });
    expect(ok('GET /a/_mapping').a.mappings.properties).to.eql({ ka: { type: 'keyword' } });
  });
});
