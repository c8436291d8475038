import type { Explanation, Query } from '../../query.js';
import { BaseQuery } from './base-query.js';

/** A query that only stands for another, which depends on the shard's terms. */
export abstract class RewritingQuery extends BaseQuery {
  protected abstract override simplify(): Query;

  protected findDocs(): readonly number[] {
    return this.rewrite().docs();
  }

  override scorer(boost: number): (doc: number) => number {
    return this.rewrite().scorer(boost);
  }

  override explain(doc: number, boost: number): Explanation {
    return this.rewrite().explain(doc, boost);
  }
}
