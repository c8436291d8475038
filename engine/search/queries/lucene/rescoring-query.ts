import { floatToString } from '../../../java/numbers.js';
import type { ObjectReader } from '../../../json/object-reader.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Explanation, Query } from '../../query.js';
import { notMatched } from '../../scoring/explanation.js';
import { WrappingQuery } from './constant-score-query.js';

export interface ScoreThreshold {
  minScore: number;
  /** The query's own boost, which counts towards the score that is compared. */
  boost: number;
}

export function readThreshold(reader: ObjectReader): ScoreThreshold | undefined {
  const minScore = reader.number('min_score');
  return minScore === undefined
    ? undefined
    : { minScore: Math.fround(minScore), boost: Math.fround(reader.number('boost') ?? 1) };
}

/** Gives new scores to the matches of another query, and drops those below a threshold. */
export abstract class RescoringQuery extends WrappingQuery {
  constructor(
    shard: ShardContext,
    inner: Query,
    /** The request's own text of the query, since functions cannot be compared. */
    private readonly sourceText: string,
    private readonly threshold?: ScoreThreshold,
  ) {
    super(shard, inner.rewrite());
  }

  protected abstract override createScorer(boost: number): (doc: number) => number;

  protected abstract explainScore(doc: number, boost: number): Explanation;

  protected override findDocs(): readonly number[] {
    return this.threshold ? this.inner.docs().filter((doc) => this.accepts(doc)) : this.inner.docs();
  }

  override accepts(doc: number): boolean {
    const { inner, threshold } = this;
    return inner.accepts(doc) && (!threshold || this.scorer(threshold.boost)(doc) >= threshold.minScore);
  }

  override cost(): number {
    return this.threshold ? Infinity : this.inner.cost();
  }

  override explain(doc: number, boost: number): Explanation {
    if (!this.inner.accepts(doc)) return this.inner.explain(doc, boost);
    const explanation = this.explainScore(doc, boost);
    if (!this.threshold || explanation.value >= this.threshold.minScore) return explanation;
    return notMatched(
      `Score value is too low, expected at least ${floatToString(this.threshold.minScore)} but got ${floatToString(explanation.value)}`,
      [explanation],
    );
  }

  override identity(): string {
    return this.luceneName + this.sourceText;
  }
}
