import { expect } from 'chai';
import { createEngine } from '../../engine/index.js';

const SETUP = [
  'PUT /shelf/_doc/1?refresh {"at":"2020-01-01"}',
  'PUT /shelf/_alias/current',
  'PUT /_ingest/pipeline/plain {"processors":[{"set":{"field":"a","value":"b"}}]}',
  'PUT /_ingest/pipeline/dated {"processors":[{"set":{"field":"a","value":"{{_ingest.timestamp}}"}}]}',
];

function after(requests: string[], clock = () => 1_700_000_000_000) {
  const engine = createEngine({ clock });
  for (const line of [...SETUP, ...requests]) {
    const [method, path, ...body] = line.split(' ');
    const answer = engine.handle({
      method,
      path,
      body: body.join(' '),
      headers: { 'content-type': 'application/json' },
    });
    expect(answer.status, answer.body).to.be.below(300);
  }
  return engine;
}

const script = (source: string) => `POST /_scripts/painless/_execute {"script":{"source":"${source}"}}`;

describe('whether the engine would answer the same again', () => {
  for (const request of [
    'GET /shelf/_search',
    'GET /shelf/_search {"query":{"range":{"at":{"gte":"2019-01-01||+1d"}}}}',
    'GET /shelf/_search {"query":{"function_score":{"random_score":{"seed":1,"field":"_seq_no"}}}}',
    'GET /shelf/_mapping',
    'GET /_cat/indices',
    'DELETE /shelf/_doc/1',
    'POST /current/_rollover/next {"conditions":{"max_age":"7d"}}',
    'PUT /shelf/_doc/2?pipeline=plain {}',
    script('new Random(1).nextInt()'),
  ])
    it(`it would after ${request}`, () => expect(after([request]).isRepeatable).to.equal(true));

  for (const request of [
    'GET /shelf/_search {"query":{"range":{"at":{"gte":"now-1d"}}}}',
    'GET /shelf/_search {"query":{"function_score":{"random_score":{}}}}',
    'GET /shelf/_search {"profile":true}',
    'PUT /%3Clog-%7Bnow%2Fd%7D%3E',
    'GET /shelf/_settings',
    'GET /_cat/indices?h=cds',
    'GET /_cat/indices?h=index&s=creation.date',
    'GET /_cat/health',
    'POST /current/_rollover/next {"conditions":{"max_age":"5ms"}}',
    'PUT /shelf/_doc/2?pipeline=dated {}',
    'GET /_nodes/stats',
    'POST /_ingest/pipeline/_simulate {"pipeline":{"processors":[]},"docs":[{"_source":{}}]}',
    script('Math.random()'),
    script('new Random().nextInt()'),
    script('System.currentTimeMillis()'),
  ])
    it(`it might not after ${request}, until it is reset`, () => {
      const engine = after([request, 'GET /']);
      expect(engine.isRepeatable).to.equal(false);
      engine.reset();
      expect(engine.isRepeatable).to.equal(true);
    });

  it('it might not where a search took time', () => {
    let now = 1_700_000_000_000;
    expect(after(['GET /shelf/_search'], () => now++).isRepeatable).to.equal(false);
  });
});
