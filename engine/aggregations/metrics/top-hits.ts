import { isObject } from '../../json/value.js';
import { type ShardMatches, parseTopHits } from '../../search/top-hits.js';
import { type Aggregation, NO_DOCUMENTS, type Parser } from '../aggregation.js';
import { noHitsWanted } from '../errors.js';

export const topHits: Parser<Aggregation<ShardMatches>> = (body, site) => {
  const hits = parseTopHits(body, site.name, site.node);
  const isEmptyPage = isObject(body) && String(body.size) === '0' && Number(body.from ?? 0) === 0;
  return {
    shape: 'opaque',
    bind({ shard, query }) {
      // Fetching waits for the buckets that survive, but a bad sort or size must fail the shard.
      hits.collect([{ shard, query, matches: NO_DOCUMENTS }]);
      return (matches) => {
        if (isEmptyPage && matches.docs.length > 0) throw noHitsWanted();
        return { shard, query, matches };
      };
    },
    reduce: (shards, { options }) => ({
      kind: 'metric',
      type: 'top_hits',
      body: { hits: hits.collect(shards, options) },
    }),
  };
};
