import { NON_NEGATIVE_SCORES } from '../../../dialects/traits/queries.js';
import { floatToString } from '../../../java/numbers.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Explanation, HighlightTarget } from '../../query.js';
import { matched, notMatched } from '../../scoring/explanation.js';
import { type FieldScorer, fieldScorer } from '../../scoring/index-similarities.js';
import type { TermStatistics } from '../../scoring/similarity.js';
import { termStatistics } from '../../scoring/statistics.js';
import { BaseQuery } from './base-query.js';
import { positionsIn, printedTerm, termDocs } from './postings.js';

export class TermQuery extends BaseQuery {
  readonly luceneName = 'TermQuery';

  constructor(
    shard: ShardContext,
    readonly field: string,
    readonly term: string,
    /** In place of the term's own, where several terms are to weigh the same. */
    private readonly blendedStatistics?: TermStatistics,
  ) {
    super(shard);
  }

  protected findDocs(): readonly number[] {
    return termDocs(this.shard, this.field, [this.term]);
  }

  override accepts(doc: number): boolean {
    return this.frequencyIn(doc) > 0;
  }

  override cost(): number {
    return this.shard.reader.postings(this.field, this.term)?.docs.length ?? 0;
  }

  protected override createScorer(boost: number): (doc: number) => number {
    const scorer = this.fieldScorer(boost);
    const postings = this.shard.reader.postings(this.field, this.term);
    return (doc) => scorer.score(doc, positionsIn(postings, doc).length);
  }

  protected override explainMatch(doc: number, boost: number): Explanation {
    const frequency = this.frequencyIn(doc);
    const name = this.shard.node.dialect.get(NON_NEGATIVE_SCORES)
      ? 'freq, occurrences of term within document'
      : `termFreq=${floatToString(frequency)}`;
    return this.fieldScorer(boost).explain(doc, matched(frequency, name), this.toString());
  }

  protected override explainMiss(): Explanation {
    return notMatched('no matching term');
  }

  override highlightTargets(boost: number): HighlightTarget[] {
    return [{ kind: 'term', field: this.field, term: this.term, boost }];
  }

  toString(): string {
    return `${this.field}:${printedTerm(this.shard, this.field, this.term)}`;
  }

  private frequencyIn(doc: number): number {
    return positionsIn(this.shard.reader.postings(this.field, this.term), doc).length;
  }

  private fieldScorer(boost: number): FieldScorer {
    const statistics = this.blendedStatistics ?? termStatistics(this.shard, this.field, this.term);
    return fieldScorer(this.shard, this.field, [statistics], boost);
  }
}
