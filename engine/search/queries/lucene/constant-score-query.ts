import { SIMPLIFIES_BOOLEANS_FURTHER } from '../../../dialects/traits/queries.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Query } from '../../query.js';
import { BaseQuery } from './base-query.js';
import { MatchNoneQuery } from './match-none-query.js';

/** Matches what its inner query matches. */
export abstract class WrappingQuery extends BaseQuery {
  constructor(
    shard: ShardContext,
    readonly inner: Query,
  ) {
    super(shard);
  }

  protected findDocs(): readonly number[] {
    return this.inner.docs();
  }

  override accepts(doc: number): boolean {
    return this.inner.accepts(doc);
  }

  override cost(): number {
    return this.inner.cost();
  }

  override children(): readonly Query[] {
    return [this.inner];
  }
}

export class ConstantScoreQuery extends WrappingQuery {
  readonly luceneName = 'ConstantScoreQuery';

  protected override simplify(): Query {
    const inner = this.inner.rewrite();
    if (inner instanceof ConstantScoreQuery) return inner;
    if (inner instanceof MatchNoneQuery && this.shard.node.dialect.get(SIMPLIFIES_BOOLEANS_FURTHER)) return inner;
    if (inner.luceneName === 'BoostQuery') return new ConstantScoreQuery(this.shard, inner.children()[0]);
    return inner === this.inner ? this : new ConstantScoreQuery(this.shard, inner);
  }

  toString(): string {
    return `ConstantScore(${this.inner})`;
  }
}
