import { expect } from 'chai';
import type { EngineOptions } from '../../../engine/index.js';
import { engineClient } from '../client.js';

/** An index with one document, in any era. */
function fixture(options: EngineOptions = {}) {
  const client = engineClient(options);
  const hasTypes = options.dialect === '5' || options.dialect === '6';
  const properties = {
    n: { type: 'long' },
    none: { type: 'long' },
    at: { type: 'date' },
    k: { type: 'keyword' },
    t: { type: 'text' },
  };
  client.ok('PUT /x', {
    settings: { number_of_shards: 1 },
    mappings: hasTypes ? { doc: { properties } } : { properties },
  });
  client.ok(`PUT /x/${hasTypes ? 'doc' : '_doc'}/1?refresh=true`, {
    n: [3, 1, 2],
    at: '2019-03-04T05:06:07.089Z',
    k: 'Kay',
    t: 'a b a',
  });
  const search = (body: object) => client.send('POST /x/_search', body);
  const fieldSearch = (script: unknown) => search({ script_fields: { value: { script } } });
  return {
    ...client,
    search,
    fieldSearch,
    field: (script: unknown) => fieldSearch(script).body.hits.hits[0].fields.value,
    score: (source: string) =>
      search({ query: { script_score: { query: { match_all: {} }, script: { source } } } }).body.hits.hits[0]._score,
  };
}

describe('script contexts', () => {
  it('give doc values sorted, and the source as it was sent', () => {
    const { field } = fixture();
    expect(field("doc['n']")).to.deep.equal([1, 2, 3]);
    expect(field('params._source.n')).to.deep.equal([3, 1, 2]);
    expect(field("doc.at.value.withZoneSameInstant(ZoneId.of('Europe/Oslo'))")).to.deep.equal([
      '2019-03-04T06:06:07.089+01:00',
    ]);
  });

  it('fail on a missing value, an unmapped field, text, a variable of another context and a change of the source', () => {
    const { fieldSearch } = fixture();
    const failures = {
      'doc.none.value': "A document doesn't have a value for a field",
      'doc.other.value': 'No field found for [other]',
      'doc.t.value': 'Fielddata is disabled',
      ctx: 'Variable [ctx] is not defined',
      'params._source.n = 1': 'unsupported_operation_exception',
    };
    for (const [source, message] of Object.entries(failures))
      expect(fieldSearch(source).text, source).to.include(message);
  });

  it('filter, sort and aggregate', () => {
    const { search } = fixture();
    const matches = (script: string): number => search({ query: { script: { script } } }).body.hits.total.value;
    expect([matches('doc.n.size() == 3'), matches('doc.n.value > 1')]).to.deep.equal([1, 0]);
    expect(
      search({ sort: { _script: { type: 'string', script: 'doc.k.value + 1' } } }).body.hits.hits[0].sort,
    ).to.deep.equal(['Kay1']);
    expect(
      search({ aggs: { a: { sum: { field: 'n', script: '_value * _value' } } } }).body.aggregations.a.value,
    ).to.equal(14);
  });

  it('have functions for scores', () => {
    const { score } = fixture();
    expect(score('saturation(doc.n[2], 1) + decayNumericLinear(0, 2, 0, 0.5, 1)')).to.equal(1.5);
    expect(score('randomScore(7)')).to.equal(0.43339008);
    expect(fixture({ dialect: 'opensearch-2' }).score("termFreq('t', 'a') * 10 + sumTotalTermFreq('t')")).to.equal(23);
  });

  it('keep an update from changing its parameters', () => {
    expect(fixture().send('POST /x/_update/1', { script: 'params.a = 1' }).text).to.include(
      'unsupported_operation_exception',
    );
  });

  it('warn of a type that an update reads', () => {
    expect(fixture().send('POST /x/_update/1', { script: 'ctx._source.k = ctx._type' }).warnings.join()).to.include(
      'Looking up doc types',
    );
  });

  it('compile a script even when no document would run it', () => {
    expect(fixture().search({ query: { match_none: {} }, script_fields: { a: { script: '1 +' } } }).text).to.include(
      'compile error',
    );
  });

  it('are listed from 7.6 on', () => {
    const { ok } = engineClient({ dialect: '7', version: '7.10.2' });
    expect(
      ok('GET /_script_context').contexts.find(({ name }: { name: string }) => name === 'ingest').methods,
    ).to.deep.equal([
      { name: 'execute', return_type: 'void', params: [{ type: 'java.util.Map', name: 'ctx' }] },
      { name: 'getParams', return_type: 'java.util.Map', params: [] },
    ]);
    expect(ok('GET /_script_language').language_contexts[1]).to.deep.equal({
      language: 'mustache',
      contexts: ['template'],
    });
  });
});

describe('expressions', () => {
  it('compute in doubles, on fields and parameters', () => {
    const { field } = fixture();
    const results = {
      '7 / 2': 3.5,
      '0x10 + 010': 24,
      '0.5 ? 1 : 2': 2,
      "doc['n'].avg() * by": 8,
      "doc['none'].value": 0,
      "doc['at'].date.monthOfYear": 3,
      "doc['at'].getMonth()": 2,
      'logn(2, 8) << 1': 6,
    };
    for (const [source, value] of Object.entries(results))
      expect(field({ lang: 'expression', source, params: { by: 4 } }), source).to.deep.equal([value]);
  });

  it('refuse strings, unknown names and bad numbers', () => {
    const { fieldSearch } = fixture();
    const failures = {
      "doc['k'].value": 'must be numeric',
      by: 'Unknown variable [by]',
      _score: 'Unknown variable [_score]',
      '08': "unexpected token '8'",
    };
    for (const [source, message] of Object.entries(failures))
      expect(fieldSearch({ lang: 'expression', source }).text, source).to.include(message);
  });
});

describe('scripts in other eras', () => {
  it('5.6 has dates as numbers, zero for a missing value, and loose results', () => {
    const { field, search, fieldSearch } = fixture({ dialect: '5' });
    expect(field({ inline: '[doc.at.value, doc.at.date.dayOfWeek, doc.none.value]' })).to.deep.equal([
      1551675967089, 1, 0,
    ]);
    expect(search({ query: { script: { script: 'params._source.n[0]' } } }).body.hits.total).to.equal(1);
    expect(fieldSearch("'a'.splitOnToken(',')").text).to.include('compile error');
    expect(fieldSearch({ file: 'mine' }).status).to.equal(501);
  });

  it('5.6 stores scripts by language', () => {
    const { ok, send, field } = fixture({ dialect: '5' });
    ok('PUT /_scripts/painless/one', { script: '1' });
    expect(send('PUT /_scripts/expression/one', { script: '2' }).warnings.join()).to.include(
      'already exists using a different lang',
    );
    expect(ok('GET /_scripts/painless/one')).to.deep.equal({ _id: 'one', lang: 'painless', found: true, script: '1' });
    expect([field({ id: 'one', lang: 'painless' }), field({ id: 'one' })]).to.deep.equal([[1], [2]]);
    ok('DELETE /_scripts/painless/one');
    expect(send('GET /_scripts/painless/one').status).to.equal(404);
  });

  it('6.8 warns of what 7 removed', () => {
    const { fieldSearch } = fixture({ dialect: '6', version: '6.8.9' });
    const warnings = {
      'doc.none.value': 'returning default values',
      'doc.n.values': 'Deprecated getValues',
      'doc.at.date': 'getDate is no longer necessary',
    };
    for (const [source, warning] of Object.entries(warnings))
      expect(fieldSearch(source).warnings.join(), source).to.include(warning);
  });

  it('7.10 has digests in pipelines only', () => {
    const { ok, fieldSearch } = fixture({ dialect: '7', version: '7.10.2' });
    const body = { pipeline: { processors: [{ script: "ctx.a = 'a'.sha1()" }] }, docs: [{ _source: {} }] };
    expect(ok('POST /_ingest/pipeline/_simulate', body).docs[0].doc._source.a).to.equal(
      '86f7e437faa5a7fce15d1ddcb9eaeaea377667b8',
    );
    expect(fieldSearch("'a'.sha1()").text).to.include('sha1/0] not found');
  });

  it("7.10 lets a document's date be a ZonedDateTime, and a condition be constant", () => {
    const { field } = fixture({ dialect: '7', version: '7.10.2' });
    expect(field('ZonedDateTime at = doc.at.value; true ? at.dayOfWeek.toString() : null')).to.deep.equal(['MONDAY']);
  });
});
