// The expected values are the answers of real 7.10.2, 8.19.21 and OpenSearch 3.5.0 nodes.
import { expect } from 'chai';
import fc from 'fast-check';
import { moveTo, positionIn } from '../../engine/json/cursor.js';
import { parseJson } from '../../engine/json/parse.js';
import { engineClient } from './client.js';

const RELEASES = {
  '7.10': { dialect: '7', version: '7.10.2' },
  '8': { dialect: '8', version: '8.19.21' },
  opensearch: { dialect: 'opensearch-3', version: '3.5.0' },
} as const;
const PROPERTIES = { t: { type: 'text' }, n: { type: 'integer' }, s: { type: 'object', dynamic: 'strict' } };

function clientOf(release: keyof typeof RELEASES) {
  const client = engineClient(RELEASES[release]);
  client.ok('PUT /p', { mappings: { properties: PROPERTIES } });
  client.ok('PUT /p/_doc/1?refresh', { t: 'a b', n: 1 });
  return client;
}

function chainOf(error): string[] {
  if (!error) return [];
  if (error.failed_shards) return chainOf(error.failed_shards[0].reason);
  const place = error.line ? ` at ${error.line}:${error.col}` : '';
  return [`${error.type.replace('_exception', '')}${place}: ${error.reason}`, ...chainOf(error.caused_by)];
}

/** The status, and then the error and each of its causes. */
function refusal(release: keyof typeof RELEASES, body: string, line = 'POST /p/_search') {
  const response = clientOf(release).send(line, body);
  return [response.status, ...chainOf(response.body.error)];
}

describe('the errors of a hand-written parser', () => {
  it('name an unknown query at its body, with those that are spelt alike', () => {
    expect(refusal('7.10', '{"query":{"matchs":{"t":"a"}}}')).to.eql([
      400,
      'parsing at 1:20: unknown query [matchs] did you mean any of [match, match_all]?',
      'named_object_not_found: [1:20] unknown field [matchs]',
    ]);
  });

  it('count columns in bytes', () => {
    expect(refusal('7.10', '{"_source": "éé", "x": 1}')).to.eql([
      400,
      'parsing at 1:26: Unknown key for a VALUE_NUMBER in [x].',
    ]);
  });

  it('blame the server for an array in place of a text, until 8', () => {
    const body = '{"query":{"match":{"t":["a","b"]}}}';
    expect(refusal('7.10', body)).to.eql([500, "illegal_state: Can't get text on a START_ARRAY at 1:24"]);
    expect(refusal('8', body)).to.eql([400, 'illegal_argument: Expected text at 1:24 but found START_ARRAY']);
  });
});

describe('the errors of a declared parser', () => {
  it('name a misspelt key before the key that is then missing', () => {
    expect(refusal('7.10', '{"size":0,"aggs":{"x":{"value_count":{"fields":"k"}}}}')).to.eql([
      400,
      'x_content_parse: [1:39] [value_count] unknown field [fields] did you mean [field]?',
    ]);
  });

  it('wrap what the conversion of a value throws', () => {
    expect(refusal('7.10', '{"size":0,"aggs":{"x":{"rare_terms":{"field":"k","max_doc_count":""}}}}')).to.eql([
      400,
      'x_content_parse: [1:66] [rare_terms] failed to parse field [max_doc_count]',
      'illegal_argument: For input string: ""',
    ]);
  });

  it("have the server's own error inside them as their root cause, and never one of Java", () => {
    const { send } = clientOf('7.10');
    const rootOf = (clause: string) =>
      send('POST /p/_search', `{"query":{"bool":{"must":[${clause}]}}}`).body.error.root_cause.flatMap(chainOf);
    expect(rootOf('{"match":{}}')).to.eql(['parsing at 1:37: No text specified for text query']);
    expect(rootOf('{}')).to.eql(['x_content_parse: [1:28] [bool] failed to parse field [must]']);
  });

  it('point at the key, where the error around them points at its value', () => {
    expect(refusal('7.10', '{"query":{"ids":{"valuess":["1"]}}}')).to.eql([
      400,
      'parsing at 1:28: [1:18] [ids] unknown field [valuess] did you mean [values]?',
      'x_content_parse: [1:18] [ids] unknown field [valuess] did you mean [values]?',
    ]);
  });
});

describe('bad JSON', () => {
  it('is worded as the Jackson of each release does', () => {
    const body = '{"size": 1 "from": 2}';
    const reason = (source: string, column: number) =>
      `Unexpected character ('"' (code 34)): was expecting comma to separate Object entries\n at [Source: ${source}; line: 1, column: ${column}]`;
    const [stream, bytes] = ['(org.elasticsearch.common.io.stream.InputStreamStreamInput)', `(byte[])"${body}"`];
    const redacted = 'REDACTED (`StreamReadFeature.INCLUDE_SOURCE_IN_LOCATION` disabled)';
    expect(refusal('7.10', body)).to.eql([400, `json_parse: ${reason(stream, 13)}`]);
    expect(refusal('opensearch', body)).to.eql([400, `json_parse: ${reason(redacted, 12)}`]);
    expect(refusal('8', body)).to.eql([
      400,
      `x_content_parse: [1:12] ${reason(bytes, 12)}`,
      `json_parse: ${reason(bytes, 12)}`,
    ]);
  });

  it('may not follow the body of a search', () => {
    expect(refusal('7.10', '{"size": 1} {"size": 2}')).to.eql([
      400,
      'parsing at 1:13: Unexpected token [START_OBJECT] found after the main object.',
    ]);
  });

  it('is wrapped by the APIs that read a map', () => {
    expect(refusal('7.10', '{"properties": {},}', 'PUT /p/_mapping')[1]).to.equal(
      'parse: Failed to parse content to map',
    );
  });
});

describe('the errors of a document', () => {
  const FAILURE = "failed to parse field [n] of type [integer] in document with id '5'. Preview of field's value: 'x'";
  const CAUSE = 'number_format: For input string: "x"';

  it('have a type of their own and a position in 8', () => {
    const put = (release, body: string) => refusal(release, body, 'PUT /p/_doc/5');
    expect(put('7.10', '{"n": [1, "x"]}')).to.eql([400, `mapper_parsing: ${FAILURE}`, CAUSE]);
    expect(put('8', '{"n": [1, "x"]}')).to.eql([400, `document_parsing: [1:11] ${FAILURE}`, CAUSE]);
    expect(put('8', '{"s": {"x": 1}}')).to.eql([
      400,
      'strict_dynamic_mapping: [1:13] mapping set to strict, dynamic introduction of [x] within [s] is not allowed',
    ]);
  });

  it('count the new fields that exceed the limit in 8', () => {
    const { ok, send } = engineClient(RELEASES['8']);
    ok('PUT /wide', { settings: { 'mapping.total_fields.limit': 3 } });
    const { error } = send('PUT /wide/_doc/1', JSON.stringify({ a: 1, b: 2, c: 'text' }, null, 2)).body;
    expect(chainOf(error)[0]).to.equal(
      'document_parsing: [4:8] failed to parse: Limit of total fields [3] has been exceeded while adding new fields [4]',
    );
  });
});

describe('the errors of a shard', () => {
  it("list what Lucene's grammar expects", () => {
    const expected = ['"TO"', '<RANGE_QUOTED>', '<RANGE_GOOP>'].map((token) => `    ${token} ...\n`).join('');
    expect(refusal('7.10', '{"query":{"query_string":{"query":"t:[1 TO"}}}').at(-1)).to.equal(
      `parse: Encountered "<EOF>" at line 1, column 7.\nWas expecting one of:\n${expected}    `,
    );
  });

  it('take in a page that ends before the first hit, on 7.10', () => {
    expect(refusal('7.10', '{"from":-10}')[1]).to.match(/^illegal_argument: numHits must be > 0/);
    expect(refusal('8', '{"from":-10}')[1]).to.equal(
      'illegal_argument: [from] parameter cannot be negative but was [-10]',
    );
  });

  it('point at the call on a null in a script', () => {
    const { send } = clientOf('7.10');
    const failure = send('POST /p/_update/1', { script: "ctx._source.missing.add('x')" }).body.error.caused_by;
    expect(failure.position).to.eql({ offset: 19, start: 0, end: 28 });
    expect(failure.caused_by.reason).to.equal('Cannot invoke "Object.getClass()" because "callArgs[0]" is null');
  });
});

describe('a read-only cluster', () => {
  it('takes a single block setting, whatever its value, and nothing else', () => {
    const { ok, send } = engineClient(RELEASES['7.10']);
    const put = (transient: object) => send('PUT /_cluster/settings', { transient }).status;
    ok('PUT /_cluster/settings', { transient: { 'cluster.blocks.read_only': true } });
    expect(put({ 'cluster.blocks.read_only': true })).to.equal(200);
    expect(put({ 'cluster.blocks.read_only': false, 'cluster.blocks.read_only_allow_delete': false })).to.equal(403);
    expect(put({ 'search.max_buckets': 5 })).to.equal(403);
    expect(put({ 'cluster.blocks.read_only': null })).to.equal(200);
  });
});

describe('the cursor of a body', () => {
  it('finds each value in any layout', () => {
    const body = fc.dictionary(fc.stringMatching(/^[a-z]{1,5}$/), fc.jsonValue({ maxDepth: 2 }));
    fc.assert(
      fc.property(body, fc.nat(3), (object, indent) => {
        const text = JSON.stringify(object, null, indent);
        const parsed = parseJson(text, { positions: true });
        for (const [key, value] of Object.entries(object)) {
          moveTo(parsed, key);
          const { line, col } = positionIn(parsed)!;
          const bytes = Buffer.from(text.split('\n')[line - 1]);
          expect(bytes.subarray(0, col - 1).toString()).to.match(new RegExp(`"${key}": ?$`));
          expect(bytes.subarray(col - 1).toString()[0]).to.equal(JSON.stringify(value)[0]);
        }
      }),
      { seed: 14, numRuns: 100 },
    );
  });
});
