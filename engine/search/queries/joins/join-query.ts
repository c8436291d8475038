import { JOINS_TAKE_BOOST } from '../../../dialects/traits/queries.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Explanation, Query } from '../../query.js';
import { matched, notMatched } from '../../scoring/explanation.js';
import { BaseQuery } from '../lucene/base-query.js';
import { union } from '../lucene/doc-sets.js';
import type { Side } from './relation.js';
import { type JoinScoreMode, joinScores } from './score-mode.js';

export interface Join {
  from: Side;
  to: Side;
  idField: string;
  scoreMode: JoinScoreMode;
  /** How many documents of the `from` side must match. */
  min: number;
  max: number;
  sourceText: string;
}

function floatSum(scores: readonly number[]): number {
  return scores.reduce((total, score) => Math.fround(total + score), 0);
}

/** Matches the parents of the children that a query matches, or the children of the parents. */
export class JoinQuery extends BaseQuery {
  readonly luceneName = 'GlobalOrdinalsWithScoreQuery';
  private groups?: Map<string, number[]>;

  constructor(
    shard: ShardContext,
    private readonly inner: Query,
    private readonly join: Join,
  ) {
    super(shard);
  }

  protected findDocs(): readonly number[] {
    const { min, max, to } = this.join;
    return union(
      [...this.matchesByKey()]
        .filter(([, docs]) => docs.length >= min && docs.length <= max)
        .map(([key]) => to.docsWith(key)),
    );
  }

  protected override createScorer(boost: number): (doc: number) => number {
    const { scoreMode, to } = this.join;
    const scale = this.shard.node.dialect.get(JOINS_TAKE_BOOST) ? boost : 1;
    if (scoreMode === 'none') return () => scale;
    const innerScore = this.inner.scorer(1);
    return (doc) => {
      const scores =
        this.matchesByKey()
          .get(to.keyOf(doc) ?? '')
          ?.map(innerScore) ?? [];
      return Math.fround(scale * joinScores(scoreMode, scores, floatSum));
    };
  }

  protected override explainMatch(doc: number, boost: number): Explanation {
    return matched(this.scorer(boost)(doc), `A match, join value ${this.join.to.keyOf(doc)}`);
  }

  protected override explainMiss(): Explanation {
    return notMatched('Not a match');
  }

  override identity(): string {
    return this.luceneName + this.join.sourceText;
  }

  toString(): string {
    const { idField, min, max } = this.join;
    return `GlobalOrdinalsQuery{joinField=${idField}min=${min}max=${Math.min(max, 2 ** 31 - 1)}fromQuery=${this.inner}}`;
  }

  private matchesByKey(): Map<string, number[]> {
    if (this.groups) return this.groups;
    const groups = new Map<string, number[]>();
    for (const doc of this.inner.docs()) {
      const key = this.join.from.keyOf(doc);
      if (key !== undefined && !groups.get(key)?.push(doc)) groups.set(key, [doc]);
    }
    return (this.groups = groups);
  }
}
