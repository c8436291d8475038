import { NON_NEGATIVE_SCORES } from '../../../dialects/traits/queries.js';
import { illegalArgument } from '../../../errors.js';
import { floatToString } from '../../../java/numbers.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Explanation, Query } from '../../query.js';
import { matched, notMatched } from '../../scoring/explanation.js';
import { BaseQuery } from './base-query.js';
import { BooleanQuery, bracketed } from './boolean-query.js';
import { matchingScores, sum, union } from './doc-sets.js';

const float = Math.fround;

/** Scores the best of its queries, and the others by the tie breaker. */
export class DisMaxQuery extends BaseQuery {
  readonly luceneName = 'DisjunctionMaxQuery';
  private readonly tieBreaker: number;

  constructor(
    shard: ShardContext,
    private readonly disjuncts: readonly Query[],
    tieBreaker: number,
  ) {
    super(shard);
    this.tieBreaker = float(tieBreaker);
    if ((tieBreaker < 0 || tieBreaker > 1) && shard.node.dialect.get(NON_NEGATIVE_SCORES)) {
      throw illegalArgument('tieBreakerMultiplier must be in [0, 1]');
    }
  }

  protected findDocs(): readonly number[] {
    return union(this.disjuncts.map((query) => query.docs()));
  }

  override accepts(doc: number): boolean {
    return this.disjuncts.some((query) => query.accepts(doc));
  }

  override cost(): number {
    return sum(this.disjuncts.map((query) => query.cost()));
  }

  protected override createScorer(boost: number): (doc: number) => number {
    const scores = matchingScores(this.disjuncts, boost);
    return (doc) => this.combine(scores(doc));
  }

  protected override explainMatch(doc: number, boost: number): Explanation {
    const details = this.disjuncts.map((query) => query.explain(doc, boost)).filter(({ match }) => match);
    const how = this.tieBreaker === 0 ? 'max of:' : `max plus ${floatToString(this.tieBreaker)} times others of:`;
    return matched(this.combine(details.map(({ value }) => value)), how, details);
  }

  protected override explainMiss(): Explanation {
    return notMatched('No matching clause');
  }

  protected override simplify(): Query {
    if (this.disjuncts.length === 1) return this.disjuncts[0];
    if (this.tieBreaker === 1) return BooleanQuery.of(this.shard, 'should', this.disjuncts);
    if (this.disjuncts.every((query) => query.rewrite() === query)) return this;
    return new DisMaxQuery(
      this.shard,
      this.disjuncts.map((query) => query.rewrite()),
      this.tieBreaker,
    );
  }

  override children(): readonly Query[] {
    return this.disjuncts;
  }

  toString(): string {
    return `(${this.disjuncts.map(bracketed).join(' | ')})${this.tieBreaker === 0 ? '' : `~${floatToString(this.tieBreaker)}`}`;
  }

  private combine(scores: readonly number[]): number {
    const best = scores.reduce((most, score) => Math.max(most, score));
    if (this.shard.node.dialect.get(NON_NEGATIVE_SCORES)) return float(best + (sum(scores) - best) * this.tieBreaker);
    const total = scores.reduce((soFar, score) => float(soFar + score), 0);
    return float(best + float(float(total - best) * this.tieBreaker));
  }
}

/** One query stands for itself. */
export function bestOf(shard: ShardContext, queries: readonly Query[], tieBreaker: number): Query {
  return queries.length === 1 ? queries[0] : new DisMaxQuery(shard, queries, tieBreaker);
}
