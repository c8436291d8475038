import type { EngineOptions } from '../../../engine/index.js';
import { engineClient } from '../client.js';

/** Runs processors on one document of a fresh engine. */
export function simulator(options: EngineOptions = {}) {
  const client = engineClient(options);

  function simulate(processors: object | object[], source: object = {}, query = '') {
    const body = { pipeline: { processors: [processors].flat() }, docs: [{ _source: source }] };
    return client.send(`POST /_ingest/pipeline/_simulate${query}`, body);
  }

  /** The new source, or the message of the failure without its wrappers. */
  function outcome(processors: object | object[], source?: object): object | string {
    const { body } = simulate(processors, source);
    let { error } = body.docs?.[0] ?? body;
    while (error?.caused_by && error.reason.startsWith('java.lang')) error = error.caused_by;
    return error ? error.reason : body.docs[0].doc._source;
  }

  return { ...client, simulate, outcome };
}
