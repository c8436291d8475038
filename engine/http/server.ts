import { once } from 'node:events';
import { type IncomingMessage, type ServerResponse, createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import type { EngineResponse } from '../dispatch.js';
import type { Engine } from '../engine.js';
import { EngineError } from '../errors.js';
import { stringifyJson } from '../json/stringify.js';
import { readBody } from './request-body.js';

export interface ServeOptions {
  /** A free one unless given. */
  port?: number;
  /** 127.0.0.1 unless given. */
  host?: string;
  /** The largest request body, as sent and once decompressed. 100 MiB unless given, as on the real server. */
  maxBodyBytes?: number;
}

export interface EngineServer {
  url: string;
  /** Stops listening and ends the open connections. */
  close(): Promise<void>;
}

const MAX_BODY_BYTES = 100 * 1024 * 1024;
/** Compressing less than a packet saves nothing. */
const SMALLEST_COMPRESSED = 1024;
/** Longer than clients keep an idle connection, so that it is never the server that closes one under a request. */
const KEEP_ALIVE_MILLIS = 10 * 60_000;

async function answer(engine: Engine, request: IncomingMessage, maxBodyBytes: number): Promise<EngineResponse> {
  const body = await readBody(request, maxBodyBytes);
  if (body instanceof EngineError) {
    const headers = { 'content-type': 'application/json; charset=UTF-8' };
    return { status: body.status, headers, body: stringifyJson(body.toResponseBody()) };
  }
  const headers = Object.fromEntries(Object.entries(request.headers).map(([name, value]) => [name, String(value)]));
  engine.refreshDueIndices();
  return engine.handle({ method: request.method ?? 'GET', path: request.url ?? '/', headers, body });
}

function acceptsGzip(request: IncomingMessage): boolean {
  const codings = String(request.headers['accept-encoding'] ?? '').split(',');
  return codings.some((coding) => /^gzip\b(?!;q=0(\.0*)?$)/i.test(coding.replaceAll(' ', '')));
}

/** Warnings quote what users wrote, and a header can only hold printable ASCII. */
function headerText(value: string): string {
  return value.replace(/[^\t\x20-\x7e]+/g, (run) =>
    Buffer.from(run).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );
}

function send(request: IncomingMessage, response: ServerResponse, { status, headers, body }: EngineResponse): void {
  let bytes = Buffer.from(body);
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, [value].flat().map(headerText));
  if (bytes.length >= SMALLEST_COMPRESSED && acceptsGzip(request)) {
    bytes = gzipSync(bytes, { level: 1 });
    response.setHeader('content-encoding', 'gzip');
  }
  response.writeHead(status, { 'content-length': bytes.length }).end(bytes);
}

/** Serves an engine over HTTP. A request reaches the engine whole or not at all, and one at a time. */
export async function serveEngine(engine: Engine, options: ServeOptions = {}): Promise<EngineServer> {
  // Of requests that a client sends without waiting, one without a body would otherwise overtake the others.
  const lastTurns = new WeakMap<object, Promise<unknown>>();
  const server = createServer(
    { keepAliveTimeout: KEEP_ALIVE_MILLIS, requireHostHeader: false },
    (request, response) => {
      const turn = (lastTurns.get(request.socket) ?? Promise.resolve())
        .then(() => answer(engine, request, options.maxBodyBytes ?? MAX_BODY_BYTES))
        .then((result) => send(request, response, result))
        .catch(() => response.destroy());
      lastTurns.set(request.socket, turn);
    },
  );
  server.listen(options.port ?? 0, options.host ?? '127.0.0.1');
  await once(server, 'listening');
  const { address, port, family } = server.address() as { address: string; port: number; family: string };
  return {
    url: `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
