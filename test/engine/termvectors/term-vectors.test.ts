import { expect } from 'chai';
import { engineClient } from '../client.js';

function logbook(options = {}) {
  const client = engineClient(options);
  client.ok('PUT /logbook', {
    settings: { analysis: { analyzer: { weighted: { tokenizer: 'whitespace', filter: ['delimited_payload'] } } } },
    mappings: {
      properties: {
        note: { type: 'text', term_vector: 'yes', index_phrases: true },
        cargo: { type: 'text', analyzer: 'weighted', term_vector: 'with_positions_payloads' },
        crew: { type: 'text', fields: { raw: { type: 'keyword' } } },
        knots: { type: 'integer' },
      },
    },
  });
  client.ok('PUT /logbook/_doc/1?refresh', {
    note: 'calm sea calm',
    cargo: 'tea|1 salt',
    crew: ['Ann', 'Bo Li'],
    knots: 4,
  });
  return client;
}

describe('term vectors', () => {
  it('gives the stored vectors with the details that the mapping keeps', () => {
    const { term_vectors: vectors } = logbook().ok('GET /logbook/_termvectors/1');
    expect(vectors).to.have.keys('cargo', 'note');
    expect(vectors.note).to.deep.equal({
      field_statistics: { sum_doc_freq: 2, doc_count: 1, sum_ttf: 3 },
      terms: { calm: { term_freq: 2 }, sea: { term_freq: 1 } },
    });
    expect(vectors.cargo.terms.tea.tokens).to.deep.equal([{ position: 0, payload: 'P4AAAA==' }]);
  });

  it('makes vectors for the other text and keyword fields that a pattern names', () => {
    const { term_vectors: vectors } = logbook().ok('GET /logbook/_termvectors/1?fields=cre*,knots');
    expect(vectors).to.have.keys('crew', 'crew.raw');
    expect(vectors.crew.terms.li.tokens).to.deep.equal([{ position: 102, start_offset: 7, end_offset: 9 }]);
    expect(vectors['crew.raw'].terms).to.have.keys('Ann', 'Bo Li');
  });

  it('reads and counts a fresh document without making it searchable', () => {
    const { ok } = logbook();
    ok('PUT /logbook/_doc/2', { note: 'rough sea' });
    expect(ok('GET /logbook/_termvectors/2?realtime=false')).to.include({ found: false, _version: 0 });
    expect(ok('GET /logbook/_termvectors/2?term_statistics').term_vectors.note.terms.sea).to.deep.equal({
      doc_freq: 2,
      ttf: 2,
      term_freq: 1,
    });
    expect(ok('GET /logbook/_count').count).to.equal(1);
  });

  it('leaves the mapping alone for an artificial document, and has no statistics for new terms', () => {
    const { ok } = logbook();
    const body = { doc: { note: 'fog', wind: 'west' }, term_statistics: true, positions: false, offsets: false };
    const { term_vectors: vectors } = ok('GET /logbook/_termvectors', body);
    expect(vectors.note.terms).to.deep.equal({ fog: { term_freq: 1 } });
    expect(vectors).not.to.have.property('wind');
    expect(ok('GET /logbook/_mapping').logbook.mappings.properties).not.to.have.property('wind');
  });

  it('has keyword vectors of an artificial document only in later releases', () => {
    const fieldsIn = (options: object) =>
      logbook(options).ok('GET /logbook/_termvectors', { doc: { crew: 'Ann' } }).term_vectors;
    expect(fieldsIn({})).to.have.keys('crew');
    expect(fieldsIn({ dialect: 'opensearch-2' })).to.have.keys('crew', 'crew.raw');
  });

  it('wraps a version conflict in a server error', () => {
    const { status, body } = logbook().send('GET /logbook/_termvectors/1?version=5');
    expect([status, body.error.type, body.error.caused_by.type]).to.deep.equal([
      500,
      'exception',
      'version_conflict_engine_exception',
    ]);
  });

  it('warns of a type, and finds nothing under the wrong one', () => {
    const { body, warnings } = logbook().send('GET /logbook/entry/1/_termvectors');
    expect(body).to.include({ _type: 'entry', found: false });
    expect(warnings[0]).to.contain('[types removal] Specifying types in term vector requests is deprecated.');
  });

  it('answers ids in the order of a hash set, and reports a failure in its item', () => {
    const { docs } = logbook().ok('GET /logbook/_mtermvectors', {
      docs: [{ _index: 'absent', _id: '1' }],
      ids: ['9', '1'],
    });
    expect(docs.map((doc: any) => [doc._id, doc.found ?? doc.error.type])).to.deep.equal([
      ['1', 'index_not_found_exception'],
      ['1', true],
      ['9', false],
    ]);
  });

  it('refuses malformed requests', () => {
    const { send } = logbook();
    const reason = (line: string, body?: object) => send(line, body).body.error.reason;
    expect(reason('GET /logbook/_termvectors')).to.equal('Validation Failed: 1: id or doc is missing;');
    expect(reason('GET /logbook/_termvectors/1', { versionType: 'external' })).to.equal(
      'failed to parse term vectors request. unknown field [versionType]',
    );
    expect(reason('GET /_mtermvectors?ids=1')).to.equal(
      'Validation Failed: 1: index is missing;2: at multi term vectors for doc 0;',
    );
  });
});
