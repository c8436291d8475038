import type { ShardContext } from '../../../store/shard-context.js';
import type { Explanation, HighlightTarget, Query } from '../../query.js';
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

/** Prints under its own name until it is rewritten. */
export class DeferredQuery extends RewritingQuery {
  constructor(
    shard: ShardContext,
    readonly luceneName: string,
    private readonly text: string,
    private readonly target: Query,
  ) {
    super(shard);
  }

  protected override simplify(): Query {
    return this.target;
  }

  override identity(): string {
    return this.target.identity();
  }

  override highlightTargets(boost: number): HighlightTarget[] {
    return this.target.highlightTargets(boost);
  }

  toString(): string {
    return this.text;
  }
}
