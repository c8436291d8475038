import { parseQuery } from '../../search/queries/parse.js';
import type { ParsedQuery } from '../../search/query.js';
import type { Aggregation, BindContext, Parser } from '../aggregation.js';
import { selectDocuments } from './grouping.js';
import { singleBucket } from './single-bucket.js';

/** A test of documents. The query runs once, when it is first needed. */
export function bindFilter(query: ParsedQuery, { shard, nestedPath }: BindContext): (doc: number) => boolean {
  const bound = query.bind(shard, nestedPath);
  let matching: Set<number> | undefined;
  return (doc) => (matching ??= new Set(bound.rewrite().matches(1).docs)).has(doc);
}

export const filter: Parser<Aggregation> = (body, site) => {
  const query = parseQuery(body, site.node);
  const aggregation = singleBucket(site, (context) => {
    const accepts = bindFilter(query, context);
    return { select: (documents) => selectDocuments(documents, accepts) };
  });
  return { ...aggregation, queries: [query] };
};
