import type { EngineOptions } from '../../engine/index.js';
import { engineLike } from '../../tools/conformance/agreement/engine-like.js';
import { missingModule } from '../../tools/conformance/agreement/missing-modules.js';
import { PRODUCTS, type ProductName } from '../../tools/real-server/index.js';
import { engineClient } from '../engine/client.js';

export interface Answer {
  status: number;
  text: string;
  /** The parsed body, if it is JSON. */
  body: any;
  warnings: string[];
}

function encode(body: unknown): { text?: string; type: string } {
  if (Array.isArray(body)) {
    return { text: body.map((item) => `${JSON.stringify(item)}\n`).join(''), type: 'application/x-ndjson' };
  }
  return { text: typeof body === 'string' ? body : JSON.stringify(body), type: 'application/json' };
}

/** The terse client of the engine's tests, for a server: `await send('PUT /books', {...})`. */
export function serverClient(url: string) {
  async function send(line: string, body?: unknown): Promise<Answer> {
    const [, method, path] = /^(\S+) (.*)$/.exec(line)!;
    const { text: sent, type } = encode(body);
    const response = await fetch(url.replace(/\/$/, '') + path, {
      // fetch sends no body with GET, and the server takes POST wherever it takes one.
      method: method === 'GET' && sent !== undefined ? 'POST' : method,
      headers: sent === undefined ? {} : { 'content-type': type },
      body: sent,
    });
    const text = await response.text();
    const isJson = text !== '' && String(response.headers.get('content-type')).includes('json');
    const warnings = response.headers.get('warning')?.split(/, (?=299 )/) ?? [];
    return { status: response.status, text, body: isJson ? JSON.parse(text) : undefined, warnings };
  }

  /** Sends a request that must succeed, and gives its body. */
  async function ok(line: string, body?: unknown) {
    const answer = await send(line, body);
    if (answer.status >= 300) throw new Error(`the real server refused ${line}: ${answer.text}`);
    return answer.body;
  }

  return { send, ok };
}

export function realServer() {
  const url = process.env.DOCPROOF_REAL_SERVER;
  if (!url) throw new Error('Set DOCPROOF_REAL_SERVER to the URL that `npm run real-server` prints.');
  return serverClient(url);
}

/** The real server at DOCPROOF_REAL_SERVER, and a fresh engine of the same product and version. */
export async function connectOracle(options: EngineOptions = {}) {
  const real = realServer();
  const { number: version } = (await real.ok('GET /')).version;
  const product = (Object.keys(PRODUCTS) as ProductName[]).find((name) => PRODUCTS[name].version === version);
  if (!product) throw new Error(`The launcher has no server of version ${version}.`);
  const { dialect } = engineLike(product);
  const engine = engineClient({ dialect, version, ...options });

  /** Sends one request to each side. */
  async function both(line: string, body?: unknown): Promise<{ real: Answer; engine: Answer }> {
    const realAnswer = await real.send(line, body);
    return { real: realAnswer, engine: engine.send(line, body) };
  }

  /** As `both`, but gives nothing, and does not ask the engine, if the server lacks a module for the request. */
  async function bothIfAnswerable(line: string, body?: unknown) {
    const realAnswer = await real.send(line, body);
    const [method, path] = line.split(' ');
    if (missingModule(product!, { request: { method, path }, text: realAnswer.text })) return undefined;
    return { real: realAnswer, engine: engine.send(line, body) as Answer };
  }

  /** Sends a request that must succeed on each side, and gives the bodies. */
  async function bothOk(line: string, body?: unknown) {
    const realBody = await real.ok(line, body);
    return { real: realBody, engine: engine.ok(line, body) };
  }

  /** Deletes the index where it exists. */
  async function dropIndex(name: string): Promise<void> {
    await both(`DELETE /${name}`);
  }

  return { dialect, version: version as string, real, engine, both, bothIfAnswerable, bothOk, dropIndex };
}

export type Oracle = Awaited<ReturnType<typeof connectOracle>>;
