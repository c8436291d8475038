import type { EngineOptions } from '../../../engine/index.js';
import { engineClient } from '../client.js';

/** An engine with the index `things`, whose documents have the ids 1, 2, 3 and so on. */
export function indexed(definition: object, documents: object[], options?: EngineOptions) {
  const client = engineClient(options);
  client.ok('PUT /things', definition);
  const lines = documents.flatMap((source, at) => [{ index: { _id: String(at + 1) } }, source]);
  client.ok(`POST /things${options?.dialect === '5' ? '/thing' : ''}/_bulk?refresh`, lines);
  const search = (body: object, params = '') => client.ok(`POST /things/_search${params}`, body);
  const hits = (body: object, params = ''): any[] => search(body, params).hits.hits;
  return {
    ...client,
    search,
    hits,
    ids: (body: object, params = '') =>
      hits(body, params)
        .map((hit) => hit._id)
        .join(' '),
    /** The status and the root cause of a search that must fail. */
    refusal(body: object, params = '') {
      const { status, body: response } = client.send(`POST /things/_search${params}`, body);
      const [{ type, reason }] = response.error.root_cause;
      return `${status} ${type}: ${reason}`;
    },
  };
}

export function typed(types: Record<string, string | object>, settings?: object) {
  const properties = Object.entries(types).map(([name, type]) => [name, typeof type === 'string' ? { type } : type]);
  return { settings, mappings: { properties: Object.fromEntries(properties) } };
}
