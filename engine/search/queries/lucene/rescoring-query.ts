import { floatToString } from '../../../json/java-numbers.js';
import type { Explanation, Matches, Query, ShardContext } from '../../query.js';
import { notMatched } from '../../scoring/explanation.js';
import { WrappingQuery } from './constant-score-query.js';
import { scoreIn } from './doc-sets.js';

/** Gives new scores to the matches of another query, and drops those below `minScore`. */
export abstract class RescoringQuery extends WrappingQuery {
  private kept?: { boost: number; matches: Matches };

  constructor(
    shard: ShardContext,
    inner: Query,
    /** The request's own text of the query, since functions cannot be compared. */
    private readonly sourceText: string,
    private readonly minScore?: number,
  ) {
    super(shard, inner.rewrite());
  }

  protected abstract rescorer(boost: number): (doc: number) => number;

  protected abstract explainScore(doc: number, boost: number): Explanation;

  protected override findDocs(): readonly number[] {
    return this.minScore === undefined ? this.inner.docs() : this.matches(1).docs;
  }

  override accepts(doc: number): boolean {
    return this.inner.accepts(doc) && (this.minScore === undefined || scoreIn(this.matches(1), doc) !== undefined);
  }

  override matches(boost: number): Matches {
    if (this.kept?.boost !== boost) {
      const docs = this.inner.docs();
      const scores = docs.length === 0 ? [] : docs.map(this.rescorer(boost));
      const isKept = (_value: number, place: number): boolean =>
        !(scores[place] < Math.fround(this.minScore ?? -Infinity));
      this.kept = { boost, matches: { docs: docs.filter(isKept), scores: scores.filter(isKept) } };
    }
    return this.kept.matches;
  }

  override explain(doc: number, boost: number): Explanation {
    if (!this.inner.accepts(doc)) return this.inner.explain(doc, boost);
    const explanation = this.explainScore(doc, boost);
    if (this.minScore === undefined || explanation.value >= Math.fround(this.minScore)) return explanation;
    return notMatched(
      `Score value is too low, expected at least ${floatToString(this.minScore)} but got ${floatToString(explanation.value)}`,
      [explanation],
    );
  }

  override identity(): string {
    return this.luceneName + this.sourceText;
  }
}
