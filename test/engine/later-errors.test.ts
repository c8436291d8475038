import { expect } from 'chai';
import type { DialectName } from '../../engine/index.js';
import { engineClient } from './client.js';

// The expected values are those of real 7.3.0, 8.19.21 and 9.5.3 nodes.

function withHosts(dialect: DialectName) {
  const client = engineClient({ dialect });
  client.ok('PUT /hosts', {
    settings: { 'analyze.max_token_count': 2, 'highlight.max_analyzed_offset': 5 },
    mappings: { properties: { address: { type: 'ip' }, note: { type: 'text' } } },
    aliases: { current: { is_write_index: true } },
  });
  client.ok('PUT /hosts/_doc/a?refresh', { address: '10.0.0.1', note: 'spare rack' });
  return client;
}

describe('errors that later releases changed', () => {
  const sources = [{ address: { terms: { field: 'address' } } }];
  const limits: [string, string, object, number][] = [
    ['too many buckets', 'POST /hosts/_search', { aggs: { all: { composite: { size: 70_000, sources } } } }, 503],
    [
      'a pattern for addresses',
      'POST /hosts/_search',
      { aggs: { some: { terms: { field: 'address', include: '10.*' } } } },
      500,
    ],
    ['too many tokens', 'POST /hosts/_analyze', { text: 'one two three' }, 500],
  ];
  for (const [fault, request, body, earlier] of limits) {
    it(`blames the request for ${fault}`, () => {
      const status = (dialect: DialectName) => withHosts(dialect).send(request, body).status;
      expect([status('7'), status('8')]).to.eql([earlier, 400]);
    });
  }

  it("calls a document's missing index an index or alias", () => {
    const kinds = (dialect: DialectName) =>
      ['GET', 'DELETE'].map((method) => withHosts(dialect).send(`${method} /gone/_doc/1`).body.error['resource.type']);
    expect(kinds('7')).to.eql(['index_expression', 'index_expression']);
    expect(kinds('8')).to.eql(['index_or_alias', 'index_or_alias']);
  });

  it('has their wording', () => {
    const { send } = withHosts('8');
    const reason = (request: string, body: object) => send(request, body).body.error.root_cause[0].reason;
    const id = 'x'.repeat(513);
    expect(reason(`PUT /hosts/_doc/${id}`, {})).to.include(`id [${id}] is too long`);
    expect(reason('POST /hosts/_search?search_type=query_and_fetch', {})).to.equal(
      'No search type for [query_and_fetch]',
    );
    expect(reason('PUT /hosts/_mapping', { _doc: { properties: {} } })).to.equal(
      'Types cannot be provided in put mapping requests',
    );
    expect(reason('PUT /hosts/_mapping', { properties: { '': { type: 'long' } } })).to.equal(
      'Failed to parse mapping: field name cannot be an empty string',
    );
    expect(
      reason('POST /hosts/_search', { query: { match: { note: 'rack' } }, highlight: { fields: { note: {} } } }),
    ).to.include('The length [10] of field [note] in doc[0]/index[hosts] exceeds the');
  });

  it('deprecates rolling over by the size of the whole index in 9', () => {
    const warnings = (dialect: DialectName) =>
      withHosts(dialect).send('POST /current/_rollover/next', { conditions: { max_size: '1gb' } }).warnings;
    expect(warnings('8')).to.eql([]);
    expect(warnings('9').join()).to.include('[max_size] rollover condition has been deprecated');
  });
});
