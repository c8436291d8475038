import { parseQuery } from '../../search/queries/parse.js';
import type { ParsedQuery } from '../../search/query.js';
import type { Aggregation, BindContext, Parser } from '../aggregation.js';
import { selectDocuments } from './grouping.js';
import { singleBucket } from './single-bucket.js';

/** A test of documents. Only those that reach the aggregation are tested, which matters for a script. */
export function bindFilter(query: ParsedQuery, { shard, nestedPath }: BindContext): (doc: number) => boolean {
  const bound = query.bind(shard, nestedPath);
  return (doc) => bound.rewrite().accepts(doc);
}

export const filter: Parser<Aggregation> = (body, site) => {
  const query = parseQuery(body, site.node);
  const aggregation = singleBucket(site, (context) => {
    const accepts = bindFilter(query, context);
    return { select: (documents) => selectDocuments(documents, accepts) };
  });
  return { ...aggregation, queries: [query] };
};
