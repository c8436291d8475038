import { once } from 'node:events';
import { connect } from 'node:net';
import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { type EngineServer, createEngine, serveEngine } from '../../../engine/index.js';

const JSON_TYPE = { 'content-type': 'application/json' };
const BODY_LIMIT = 4096;

describe('the HTTP server', () => {
  let server: EngineServer;
  let now = 0;

  beforeEach(async () => {
    now = 1_000_000;
    server = await serveEngine(createEngine({ clock: () => now }), { maxBodyBytes: BODY_LIMIT });
  });
  afterEach(() => server.close());

  const put = (path: string, body: string | Buffer, headers = {}) =>
    fetch(server.url + path, { method: 'PUT', headers: { ...JSON_TYPE, ...headers }, body });
  const get = async (path: string): Promise<any> => (await fetch(server.url + path)).json();

  /** Sends bytes as they are, hangs up, and gives what came back. */
  async function sendRaw(text: string): Promise<string> {
    const socket = connect(Number(new URL(server.url).port), '127.0.0.1');
    let received = '';
    socket.on('data', (chunk) => (received += chunk)).end(text);
    await once(socket, 'close');
    return received;
  }

  it('listens on the loopback address, and refuses a port that is taken', async () => {
    const { hostname, port } = new URL(server.url);
    expect(hostname).to.equal('127.0.0.1');
    const failure = await serveEngine(createEngine(), { port: Number(port) }).catch((error) => error);
    expect(failure.code).to.equal('EADDRINUSE');
  });

  it('reads and writes gzip', async () => {
    const document = { song: 'trill '.repeat(400) };
    await put('/birds/_doc/1', gzipSync(JSON.stringify(document)), { 'content-encoding': 'gzip' });
    const response = await fetch(`${server.url}/birds/_source/1`, { headers: { 'accept-encoding': 'gzip' } });
    expect(response.headers.get('content-encoding')).to.equal('gzip');
    expect(await response.json()).to.eql(document);
  });

  it('refuses a body that is too large, as sent or once decompressed', async () => {
    const large = JSON.stringify({ song: 'x'.repeat(BODY_LIMIT) });
    expect((await put('/birds/_doc/1', large)).status).to.equal(413);
    expect((await put('/birds/_doc/1', gzipSync(large), { 'content-encoding': 'gzip' })).status).to.equal(413);
  });

  it('survives malformed requests, and applies none of them', async () => {
    expect((await put('/birds/_doc/1', '{}', { 'content-encoding': 'gzip' })).status).to.equal(400);
    expect(await sendRaw('not http at all\r\n\r\n')).to.include('400 Bad Request');
    const head = 'PUT /birds/_doc/1 HTTP/1.1\r\nContent-Type: application/json\r\n';
    await sendRaw(`${head}Content-Length: 50\r\n\r\n{"cut":"off"}`);
    await sendRaw(`${head}Transfer-Encoding: chunked\r\n\r\n2\r\n{}\r\nzz\r\n`);
    expect(await get('/_cat/indices?format=json')).to.eql([]);
  });

  it('escapes what a header cannot hold', async () => {
    const response = await put('/_cluster/settings', '{"transient":{"search.remote.zür\\nich.seeds":[]}}');
    expect(response.headers.get('warning')).to.include('[search.remote.z%C3%BCr%0Aich.seeds] setting was deprecated');
  });

  it('loses no write of 50 clients at once', async () => {
    const client = async (_unused: unknown, number: number) => {
      for (let turn = 0; turn < 4; turn++)
        expect((await put(`/birds/_doc/${number}-${turn}`, '{}')).status).to.equal(201);
    };
    await Promise.all(Array.from({ length: 50 }, client));
    await get('/birds/_refresh');
    expect((await get('/birds/_count')).count).to.equal(200);
  });

  it('keeps every acknowledged update of one document, while other clients break off', async () => {
    await put('/birds/_doc/1', '{"seen":0}');
    const head = 'POST /birds/_update/1 HTTP/1.1\r\nContent-Type: application/json\r\n';
    const increment = '{"script":"ctx._source.seen++"}';
    const client = async () => {
      await sendRaw(`${head}Content-Length: ${increment.length + 1}\r\n\r\n${increment}`);
      const response = await fetch(`${server.url}/birds/_update/1`, {
        method: 'POST',
        headers: JSON_TYPE,
        body: increment,
      });
      return ((await response.json()) as { _version: number })._version;
    };
    const versions = await Promise.all(Array.from({ length: 50 }, client));
    expect(new Set(versions).size).to.equal(50);
    expect(await get('/birds/_source/1')).to.eql({ seen: 50 });
  });

  it('refuses bodies that are no text or no JSON, and heads that are too large', async () => {
    for (const body of [Buffer.from([0xff, 0xfe, 0, 0x80]), '['.repeat(BODY_LIMIT), '{"a":"\\u12"}', '\0']) {
      expect((await put('/birds/_doc/1', body)).status).to.equal(400);
    }
    expect(await sendRaw(`GET /${'x'.repeat(100_000)} HTTP/1.1\r\n\r\n`)).to.include('431');
    expect(await sendRaw('PUT /birds HTTP/1.1\r\nContent-Length: -1\r\n\r\n')).to.include('400');
    expect((await put('/birds/_doc/1', '{}')).status).to.equal(201);
  });

  it('answers pipelined requests in their order', async () => {
    const write = 'PUT /birds/_doc/1 HTTP/1.1\r\nContent-Type: application/json\r\nContent-Length: 2\r\n\r\n{}';
    const received = await sendRaw(`${write}${write}GET /birds/_doc/1 HTTP/1.1\r\nConnection: close\r\n\r\n`);
    expect(received.match(/"_version":\d/g)).to.eql(['"_version":1', '"_version":2', '"_version":2']);
  });

  it('makes writes visible once the refresh interval has passed', async () => {
    await put('/birds/_doc/1', '{}');
    expect((await get('/birds/_count')).count).to.equal(0);
    now += 1000;
    expect((await get('/birds/_count')).count).to.equal(1);
  });
});
