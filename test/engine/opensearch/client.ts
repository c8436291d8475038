import { engineClient } from '../client.js';

/** An engine of an OpenSearch release with the index `a`, whose documents have the ids 1, 2 and so on. */
export function withDocuments(documents: object[], index: object = {}, version = '3.5.0') {
  const client = engineClient({ dialect: 'opensearch-2', version });
  client.ok('PUT /a', index);
  const lines = documents.flatMap((document, at) => [{ index: { _id: String(at + 1) } }, document]);
  if (lines.length > 0) client.ok('POST /a/_bulk?refresh', lines);
  const search = (body: object, params = '') => client.ok(`POST /a/_search${params}`, body);
  const hits = (query: object) => search({ query }).hits.hits;
  return {
    ...client,
    search,
    ids: (query: object) => hits(query).map((hit) => hit._id),
    scores: (query: object) => hits(query).map((hit) => [hit._id, hit._score]),
    /** The innermost reason of a request that fails. */
    reason(line: string, body?: unknown) {
      const { error } = client.send(line, body).body;
      let cause = error.failed_shards?.[0].reason ?? error;
      while (cause.caused_by) cause = cause.caused_by;
      return cause.reason;
    },
  };
}

export const mapped = (properties: object, rest: object = {}) => ({ mappings: { properties, ...rest } });
