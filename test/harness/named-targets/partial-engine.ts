import { createEngine } from '../../../engine/index.js';
import { mockServer, sendJson } from '../mock-server.js';

const SERVED = /\/(_doc\/\w+|_search|_count|_refresh|_bulk)(\?|$)/;

/**
 * A young search engine: documents and search, a reset of its own, and 501 for the rest. It has no envelope fields,
 * adds a key to each hit, and scores in its own way. `change` alters an answer further.
 */
export function partialEngine(change: (body: any) => void = () => undefined) {
  const engine = createEngine();
  return mockServer(({ method, path, body, headers }, response) => {
    if (method === 'POST' && path === '/test/reset') {
      engine.reset();
      return sendJson(response, 200, {});
    }
    if (!SERVED.test(path)) return sendJson(response, 501, { error: 'not yet' });
    const answer = engine.handle({ method, path, body, headers: { 'content-type': headers['content-type'] ?? '' } });
    const own = JSON.parse(answer.body, (key, value) => {
      if (key === '_shards' || key === '_type') return undefined;
      return (key === '_score' || key === 'max_score') && value !== null ? value * 10 : value;
    });
    for (const hit of own.hits?.hits ?? []) hit.shard = 0;
    change(own);
    return sendJson(response, answer.status, own);
  });
}
