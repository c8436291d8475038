import { expect } from 'chai';
import { type EngineOptions, createEngine } from '../../../engine/index.js';
import { engineClient } from '../client.js';

function withBirds(options: EngineOptions) {
  const client = engineClient(options);
  client.ok('PUT /birds');
  return client;
}

describe('URL parameters by release', () => {
  const cases: [line: string, options: EngineOptions, status: number][] = [
    ['GET /birds/_count?ignore_throttled=true', { dialect: '5' }, 400],
    ['GET /birds/_count?ignore_throttled=true', { dialect: '6', version: '6.5.4' }, 400],
    ['GET /birds/_count?ignore_throttled=true', { dialect: '6', version: '6.8.9' }, 200],
    ['GET /birds/_count?ignore_throttled=true', { dialect: '6' }, 200],
    ['GET /birds/_search?_source_include=name', { dialect: '6' }, 200],
    ['GET /birds/_search?_source_include=name', {}, 400],
    ['GET /_cat/indices?expand_wildcards=all', { version: '7.6.0' }, 400],
    ['GET /_cat/indices?expand_wildcards=all', { version: '7.7.0' }, 200],
    ['GET /_cat/count?timeout=1s', {}, 400],
    ['GET /_cat/count?timeout=1s', { dialect: 'opensearch-2' }, 200],
    ['GET /_cluster/health?awareness_attribute=zone', {}, 400],
    ['GET /_cluster/health?awareness_attribute=zone', { dialect: 'opensearch-2' }, 501],
    ['GET /_cluster/health?timeout=-5s', { version: '7.6.0' }, 200],
    ['GET /_cluster/health?timeout=-5s', { version: '7.7.0' }, 400],
    ['GET /_cluster/health?master_timeout=1s&cluster_manager_timeout=1s', { dialect: 'opensearch-2' }, 400],
  ];
  for (const [line, options, status] of cases) {
    it(`answers ${line} with ${status} as ${JSON.stringify(options)}`, () => {
      expect(withBirds(options).send(line).status).to.equal(status);
    });
  }

  it('reads a plus in a path as a space from 6.0 to 7.3', () => {
    const missing = (version: string) => engineClient({ version }).send('GET /a+b/_count').body.error.index;
    expect([missing('7.3.0'), missing('7.4.0')]).to.eql(['a b', 'a+b']);
  });
});

describe('the leniency of 5.x', () => {
  it('reads any text in a URL as a boolean, with a warning', () => {
    const { send } = withBirds({ dialect: '5' });
    const { text, warnings } = send('GET /_cat/indices?h=index&v=1');
    expect(text).to.equal('index\nbirds\n');
    expect(warnings[0]).to.include('Expected a boolean [true/false] for request parameter [v] but got [1]');
    expect(send('GET /_cat/indices?h=index&v=off').text).to.equal('birds\n');
  });

  it('does not call duplicate keys an error', () => {
    const statusIn = (dialect: '5' | '6') => withBirds({ dialect }).send('PUT /birds/bird/1', '{"a":1,"a":2}').status;
    expect([statusIn('5'), statusIn('6')]).to.eql([501, 400]);
  });
});

describe('releases after those that the engine models', () => {
  const unknown: [string, object?][] = [
    ['GET /_features'],
    ['POST /birds/_disk_usage'],
    ['GET /birds/_field_usage_stats'],
    ['GET /birds/_search?force_synthetic_source'],
    ['GET /birds/_search', { retriever: { rrf: {} } }],
    ['GET /birds/_search', { query: { text_expansion: {} } }],
    ['PUT /nests', { mappings: { properties: { note: { type: 'semantic_text' } } } }],
    ['PUT /nests', { settings: { 'index.mode': 'time_series' } }],
    ['PUT /_ingest/pipeline/p', { processors: [{ redact: {} }] }],
    ['PUT /_cluster/settings', { persistent: { 'health.node.enabled': true } }],
  ];
  for (const [line, body] of unknown) {
    it(`does not call ${line} ${JSON.stringify(body ?? {})} wrong`, () => {
      expect(withBirds({ version: '7.10.2' }).send(line, body).status).to.be.within(400, 405);
      for (const version of ['9.9.0', '10.0.0-SNAPSHOT']) {
        expect(withBirds({ version }).send(line, body).status, version).to.equal(501);
      }
    });
  }

  it('keeps the errors that hold in every release', () => {
    const { send } = withBirds({ version: '10.1.0' });
    expect(send('PUT /birds').body.error.type).to.equal('resource_already_exists_exception');
    expect(send('GET /nests/_search').status).to.equal(404);
    expect(send('GET /birds/_search', '{"size":1,}').status).to.equal(400);
  });

  it('has the features of the last release that it models, and says that it is past them', () => {
    expect(withBirds({ version: '10.1.0' }).ok('GET /_dangling').dangling_indices).to.eql([]);
    const isNewer = (options: EngineOptions) => createEngine(options).isNewerThanModelled;
    expect([{}, { version: '9.5.3' }, { version: '9.6.0' }].map(isNewer)).to.eql([false, false, true]);
    expect(['3.5.0', '3.6.0'].map((version) => isNewer({ dialect: 'opensearch-2', version }))).to.eql([false, true]);
  });

  it('takes the media types of later clients', () => {
    const mediaType = 'application/vnd.elasticsearch+json; compatible-with=8';
    const request = {
      method: 'POST',
      path: '/_count',
      body: '{}',
      headers: { 'content-type': mediaType, accept: mediaType },
    };
    expect(['7.10.0', '8.0.0'].map((version) => createEngine({ version }).handle(request).status)).to.eql([406, 200]);
  });
});
