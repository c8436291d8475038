import { NON_NEGATIVE_SCORES } from '../../../dialects/traits/queries.js';
import { illegalArgument } from '../../../errors.js';
import { floatToString } from '../../../java/numbers.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Explanation, HighlightTarget, Query } from '../../query.js';
import { ConstantScoreQuery, WrappingQuery } from './constant-score-query.js';

export class BoostQuery extends WrappingQuery {
  readonly luceneName = 'BoostQuery';
  readonly boost: number;

  constructor(shard: ShardContext, inner: Query, boost: number) {
    super(shard, inner);
    this.boost = Math.fround(boost);
    if (!(this.boost >= 0 && this.boost < Infinity) && shard.node.dialect.get(NON_NEGATIVE_SCORES)) {
      throw illegalArgument(`boost must be a positive float, got ${floatToString(boost)}`);
    }
  }

  override scorer(boost: number): (doc: number) => number {
    return this.inner.scorer(Math.fround(boost * this.boost));
  }

  override explain(doc: number, boost: number): Explanation {
    return this.inner.explain(doc, Math.fround(boost * this.boost));
  }

  protected override simplify(): Query {
    const inner = this.inner.rewrite();
    if (this.boost === 1) return inner;
    if (inner instanceof BoostQuery) return new BoostQuery(this.shard, inner.inner, this.boost * inner.boost);
    if (this.boost === 0 && !(inner instanceof ConstantScoreQuery)) return withoutScore(this.shard, inner);
    return inner === this.inner ? this : new BoostQuery(this.shard, inner, this.boost);
  }

  override highlightTargets(boost: number): HighlightTarget[] {
    return this.inner.highlightTargets(Math.fround(boost * this.boost));
  }

  toString(): string {
    return `(${this.inner})^${floatToString(this.boost)}`;
  }
}

export function boosted(shard: ShardContext, query: Query, boost: number): Query {
  return boost === 1 ? query : new BoostQuery(shard, query, boost);
}

export function withoutScore(shard: ShardContext, query: Query): Query {
  return new BoostQuery(shard, new ConstantScoreQuery(shard, query), 0);
}

/** The query inside any boosts, and their product. */
export function unboosted(query: Query): { query: Query; boost: number } {
  if (!(query instanceof BoostQuery)) return { query, boost: 1 };
  const inside = unboosted(query.inner);
  return { query: inside.query, boost: inside.boost * query.boost };
}
