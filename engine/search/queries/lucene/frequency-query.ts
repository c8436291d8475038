import { floatToString } from '../../../java/numbers.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Explanation } from '../../query.js';
import { matched, notMatched } from '../../scoring/explanation.js';
import { type FieldScorer, fieldScorer } from '../../scoring/index-similarities.js';
import type { TermStatistics } from '../../scoring/similarity.js';
import { BaseQuery } from './base-query.js';

/** A query that the field's similarity scores as if it were one term: synonyms, a phrase, spans. */
export abstract class FrequencyQuery extends BaseQuery {
  private readonly frequencies = new Map<number, number>();
  protected readonly frequencyName: string = 'phraseFreq';

  constructor(
    shard: ShardContext,
    readonly field: string,
  ) {
    super(shard);
  }

  /** Live documents, among which are all that match. */
  protected abstract candidates(): readonly number[];

  /** Zero where the document does not match. */
  protected abstract countIn(doc: number): number;

  protected abstract statistics(): TermStatistics[];

  abstract override cost(): number;

  protected findDocs(): readonly number[] {
    return this.candidates().filter((doc) => this.accepts(doc));
  }

  override accepts(doc: number): boolean {
    return this.frequencyIn(doc) > 0;
  }

  protected override createScorer(boost: number): (doc: number) => number {
    const scorer = this.fieldScorer(boost);
    return (doc) => scorer.score(doc, this.frequencyIn(doc));
  }

  protected override explainMatch(doc: number, boost: number): Explanation {
    const frequency = this.frequencyIn(doc);
    return this.fieldScorer(boost).explain(
      doc,
      matched(frequency, `${this.frequencyName}=${floatToString(frequency)}`),
      this.toString(),
    );
  }

  protected override explainMiss(_doc: number): Explanation {
    return notMatched('no matching term');
  }

  private frequencyIn(doc: number): number {
    let frequency = this.frequencies.get(doc);
    if (frequency === undefined) this.frequencies.set(doc, (frequency = this.countIn(doc)));
    return frequency;
  }

  private fieldScorer(boost: number): FieldScorer {
    return fieldScorer(
      this.shard,
      this.field,
      this.statistics().filter(({ docFreq }) => docFreq > 0),
      boost,
    );
  }
}
