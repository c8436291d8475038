import { expect } from 'chai';
import { type EngineOptions, createEngine } from '../../engine/index.js';

/** A fresh engine behind a terse client: `send('PUT /books', {...})`. An array body is sent as NDJSON. */
export function engineClient(options: EngineOptions = {}) {
  const engine = createEngine(options);

  function send(line: string, body?: unknown) {
    const [, method, path] = /^(\S+) (.*)$/.exec(line)!;
    const lines = Array.isArray(body) ? body.map((item) => `${JSON.stringify(item)}\n`).join('') : undefined;
    const text = lines ?? (typeof body === 'string' ? body : JSON.stringify(body));
    const response = engine.handle({ method, path, body: text, headers: { 'content-type': 'application/json' } });
    const isJson = String(response.headers['content-type']).includes('json') && response.body !== '';
    return {
      status: response.status,
      text: response.body,
      body: isJson ? JSON.parse(response.body) : undefined,
      warnings: [response.headers.warning ?? []].flat(),
    };
  }

  /** Sends a request that must succeed, and gives its body. */
  function ok(line: string, body?: unknown) {
    const response = send(line, body);
    expect(response.status, response.text).to.be.below(300);
    return response.body;
  }

  return { engine, send, ok };
}
