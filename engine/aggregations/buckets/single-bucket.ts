import type { Aggregation, BindContext, BucketDocuments, PartialBucket, Site } from '../aggregation.js';
import { bindUnmapped, reduceBucket } from '../level.js';

export interface Selection {
  select(documents: BucketDocuments): BucketDocuments;
  /** Given where the bucket holds another level of nested objects. */
  scope?: { nestedPath: string | undefined };
}

/** An aggregation that turns the documents that it gets into one other set of documents. There is no selection where
 * the index lacks the field. */
export function singleBucket(
  site: Site,
  bindSelection: (context: BindContext) => Selection | undefined,
  type = site.type,
): Aggregation<PartialBucket> {
  return {
    shape: 'single-bucket',
    bind(context) {
      const selection = bindSelection(context);
      if (!selection) return bindUnmapped(context);
      const { select, scope } = selection;
      const collect = context.bindSubs(scope);
      return (documents) => collect(documents.isFiller ? documents : select(documents));
    },
    reduce: (partials, context) => ({ kind: 'bucket', type, ...reduceBucket(site.subs, partials, context) }),
  };
}
