import { expect } from 'chai';
import fc from 'fast-check';
import { parse } from 'yaml';
import type { EngineOptions } from '../../../engine/index.js';
import { stringifyYaml } from '../../../engine/json/yaml.js';
import { applyFilterPath } from '../../../engine/rest/filter-path.js';
import { engineClient } from '../client.js';

function putSettings(body: string, contentType?: string, options: EngineOptions = {}) {
  const headers: Record<string, string> = contentType === undefined ? {} : { 'Content-Type': contentType };
  return engineClient(options).engine.handle({
    method: 'PUT',
    path: '/_cluster/settings?flat_settings',
    headers,
    body,
  });
}

const SETTING = '{"transient":{"cluster.indices.close.enable":false}}';

describe('request bodies', () => {
  it('needs a content type that it knows', () => {
    expect(JSON.parse(putSettings(SETTING, 'text/plain').body)).to.eql({
      error: 'Content-Type header [text/plain] is not supported',
      status: 406,
    });
    expect(putSettings(SETTING).status).to.equal(406);
    expect(putSettings(SETTING, 'application/x-ndjson').status).to.equal(406);
    expect(putSettings(SETTING, 'json').body).to.include('content_type_header_exception');
    expect(putSettings(SETTING, 'application/cbor').status).to.equal(501);
  });

  it('guesses the type in the dialect 5, with a dated warning', () => {
    const response = putSettings(SETTING, undefined, { dialect: '5', clock: () => 0 });
    expect(response.status).to.equal(200);
    expect(response.headers.warning[0]).to.match(
      /^299 Elasticsearch-5\.6\.4-\w+ "Content type detection .*" "Thu, 01 Jan 1970 00:00:00 GMT"$/,
    );
  });

  it('answers YAML with YAML', () => {
    const response = putSettings('transient:\n  search.max_buckets: 5', 'application/yaml');
    expect(response.body).to.equal('---\nacknowledged: true\npersistent: {}\ntransient:\n  search.max_buckets: "5"\n');
  });

  it('gives malformed JSON the status of its era', () => {
    expect(putSettings('{"a":', 'application/json').status).to.equal(500);
    expect(putSettings('{"a":', 'application/json', { version: '7.6.0' }).status).to.equal(400);
  });

  it('reads a body from the source parameter', () => {
    const { ok, send } = engineClient();
    ok('PUT /birds/_doc/1?refresh', { name: 'wren' });
    const source = `source=${encodeURIComponent('{"query":{"match_none":{}}}')}`;
    expect(ok(`GET /_count?${source}&source_content_type=application/json`).count).to.equal(0);
    expect(send(`GET /_count?${source}`).body.error.reason).to.equal(
      'source and source_content_type parameters are required',
    );
    expect(send(`GET /?${source}`).body.error.reason).to.include('unrecognized parameter: [source]');
  });
});

describe('responses', () => {
  const body = { took: 1, hits: [{ id: 'a', source: { x: 1, 'y.z': 2 } }, { id: 'b' }], none: {} };
  const filtered = (expression: string) => JSON.parse(JSON.stringify(applyFilterPath(body, expression)));

  it('keeps and drops paths', () => {
    expect(filtered('took,hits.source.x')).to.eql({ took: 1, hits: [{ source: { x: 1 } }] });
    expect(filtered('**.id,n*')).to.eql({ hits: [{ id: 'a' }, { id: 'b' }], none: {} });
    expect(filtered('hits,-hits.id')).to.eql({ hits: [{ source: { x: 1, 'y.z': 2 } }] });
    expect(filtered('**.y\\.z')).to.eql({ hits: [{ source: { 'y.z': 2 } }] });
    expect(filtered('missing')).to.eql({});
  });

  it('stays quick with many double wildcards', () => {
    const deep = JSON.parse(`${'{"a":'.repeat(60)}1${'}'.repeat(60)}`);
    expect(applyFilterPath(deep, `${'**.'.repeat(30)}b`)).to.eql({});
  });

  it('does not filter an error, and adds traces to it on request', () => {
    const { error } = engineClient().send('GET /absent/_stats?filter_path=status&error_trace').body;
    expect(error.stack_trace).to.equal('IndexNotFoundException: no such index [absent]\n');
    expect(error.root_cause[0]).to.have.property('stack_trace');
  });

  it('indents with pretty, and echoes X-Opaque-Id', () => {
    const request = { method: 'GET', path: '/_cluster/pending_tasks?pretty', headers: { 'X-Opaque-Id': 'job 7' } };
    const response = engineClient().engine.handle(request);
    expect([response.body, response.headers['x-opaque-id']]).to.eql(['{\n  "tasks" : [ ]\n}\n', 'job 7']);
  });

  it('names the product from 7.14 on', () => {
    const productOf = (version: string) =>
      engineClient({ version }).engine.handle({ method: 'GET', path: '/' }).headers['x-elastic-product'];
    expect([productOf('7.13.0'), productOf('7.14.0')]).to.eql([undefined, 'Elasticsearch']);
  });

  it('writes YAML that reads back as the same value', () => {
    const property = fc.property(fc.jsonValue({ stringUnit: 'grapheme-ascii' }), (value) => {
      const plain = JSON.parse(JSON.stringify(value));
      expect(JSON.stringify(parse(stringifyYaml(plain)))).to.equal(JSON.stringify(plain));
    });
    fc.assert(property, { seed: 5, numRuns: 300 });
  });
});
