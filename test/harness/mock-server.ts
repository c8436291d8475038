import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import type { AddressInfo } from 'node:net';
import { gunzipSync } from 'node:zlib';
import { type EngineOptions, type EngineResponse, createEngine } from '../../engine/index.js';

export interface Heard {
  method: string;
  path: string;
  headers: http.IncomingHttpHeaders;
  body: string;
}

/** Gives true if it has answered. Otherwise the engine does. */
export type Interceptor = (heard: Heard, response: http.ServerResponse, ask: () => EngineResponse) => unknown;

const open: http.Server[] = [];

afterEach(() => {
  for (const server of open.splice(0)) server.close().closeAllConnections();
});

export function sendJson(response: http.ServerResponse, status: number, body: unknown) {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  return true;
}

/** The bundled engine on 127.0.0.1, behind a function that can misbehave. It closes when the test ends. */
export async function mockServer(
  intercept: Interceptor = () => false,
  options: { tls?: https.ServerOptions; engine?: EngineOptions } = {},
) {
  const engine = createEngine(options.engine);
  const heard: Heard[] = [];
  const listener: http.RequestListener = async (request, response) => {
    const bytes = Buffer.concat(await request.toArray().catch(() => []));
    const body = String(request.headers['content-encoding'] === 'gzip' ? gunzipSync(bytes) : bytes);
    const own = { method: request.method!, path: request.url!, headers: request.headers, body };
    heard.push(own);
    const ask = () => engine.handle({ ...own, headers: { 'content-type': own.headers['content-type'] ?? '' } });
    if (await intercept(own, response, ask)) return;
    const answer = ask();
    response.writeHead(answer.status, answer.headers).end(answer.body);
  };
  const server = options.tls ? https.createServer(options.tls, listener) : http.createServer(listener);
  let connections = 0;
  server.on('connection', () => connections++);
  open.push(server.listen(0, '127.0.0.1'));
  await once(server, 'listening');
  const url = `${options.tls ? 'https' : 'http'}://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const send = (method: string, path: string, body?: unknown) =>
    JSON.parse(
      engine.handle({ method, path, body: JSON.stringify(body), headers: { 'content-type': 'application/json' } }).body,
    );
  return { url, server, heard, send, connections: () => connections };
}
