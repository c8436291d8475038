import { expect } from 'chai';
import type { EngineOptions } from '../../../engine/index.js';
import { engineClient } from '../client.js';

/** Runs scripts through the execute API of a fresh engine. */
export function painlessClient(options: EngineOptions = {}) {
  const { send } = engineClient(options);
  const run = (source: string, params?: object) =>
    send('POST /_scripts/painless/_execute', { script: { source, params } });

  /** The result as Java prints it. */
  function result(source: string, params?: object): string {
    const { status, body, text } = run(source, params);
    expect(status, text).to.equal(200);
    return body.result;
  }

  /** The phase that failed and the type of the cause, as in `runtime error: arithmetic_exception`. */
  function failure(source: string, params?: object): string {
    const { body, text } = run(source, params);
    expect(body.error?.type, `${source.slice(0, 200)} gave ${text.slice(0, 200)}`).to.equal('script_exception');
    return `${body.error.reason}: ${body.error.caused_by.type}`;
  }

  return { run, result, failure };
}
