import { floatToString } from '../../../java/numbers.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Explanation, HighlightTarget } from '../../query.js';
import { matched, notMatched } from '../../scoring/explanation.js';
import { similarityOf } from '../../scoring/index-similarities.js';
import { storedLength } from '../../scoring/norms.js';
import type { Scorer } from '../../scoring/similarity.js';
import { fieldStatistics, termStatistics } from '../../scoring/statistics.js';
import { BaseQuery } from './base-query.js';
import { union } from './doc-sets.js';
import { positionsIn, termDocs } from './postings.js';

/** BM25F: scores terms as if the fields were one, in which each field stands as often as its weight says. */
export class CombinedFieldQuery extends BaseQuery {
  readonly luceneName = 'CombinedFieldQuery';
  private readonly fields: readonly (readonly [name: string, weight: number])[];

  constructor(
    shard: ShardContext,
    weights: ReadonlyMap<string, number>,
    private readonly terms: readonly string[],
  ) {
    super(shard);
    this.fields = [...weights].sort(([left], [right]) => (left < right ? -1 : 1));
  }

  protected findDocs(): readonly number[] {
    return union(this.fields.map(([field]) => termDocs(this.shard, field, this.terms)));
  }

  protected override createScorer(boost: number): (doc: number) => number {
    const scorer = this.pooledScorer(boost);
    return (doc) => scorer.score(this.frequencyIn(doc), this.lengthOf(doc));
  }

  protected override explainMatch(doc: number, boost: number): Explanation {
    const frequency = this.frequencyIn(doc);
    const counted = matched(frequency, `termFreq=${floatToString(frequency)}`);
    const score = this.pooledScorer(boost).explain(counted, this.lengthOf(doc), doc);
    return matched(score.value, `weight(${this} in ${doc}), result of:`, [score]);
  }

  protected override explainMiss(): Explanation {
    return notMatched('no matching term');
  }

  override highlightTargets(boost: number): HighlightTarget[] {
    return this.fields.flatMap(([field]) => this.terms.map((term) => ({ kind: 'term' as const, field, term, boost })));
  }

  toString(): string {
    const fields = this.fields.map(([field, weight]) => (weight === 1 ? field : `${field}^${floatToString(weight)}`));
    return `CombinedFieldQuery((${fields.join(' ')})(${this.terms.join(' ')}))`;
  }

  private weightedSum(of: (field: string) => number, round: (sum: number) => number): number {
    return this.fields.reduce((sum, [field, weight]) => round(sum + weight * of(field)), 0);
  }

  private frequencyIn(doc: number): number {
    const { reader } = this.shard;
    const count = (field: string): number =>
      this.terms.reduce((sum, term) => sum + positionsIn(reader.postings(field, term), doc).length, 0);
    return this.weightedSum(count, Math.fround);
  }

  private lengthOf(doc: number): number | undefined {
    const { fields } = this.shard.reader.indexed(doc);
    return (
      Math.round(this.weightedSum((field) => storedLength(fields.get(field)?.length ?? 0), Math.fround)) || undefined
    );
  }

  private pooledScorer(boost: number): Scorer {
    const { shard, fields, terms } = this;
    const greatest = (of: (field: string) => number): number => Math.max(...fields.map(([field]) => of(field)));
    const ofTerms = (field: string, key: 'docFreq' | 'totalTermFreq'): number[] =>
      terms.map((term) => termStatistics(shard, field, term)[key]);
    const field = {
      docCount: greatest((name) => fieldStatistics(shard, name).docCount),
      sumDocFreq: greatest((name) => fieldStatistics(shard, name).sumDocFreq),
      sumTotalTermFreq: this.weightedSum((name) => fieldStatistics(shard, name).sumTotalTermFreq, Math.trunc),
    };
    const term = {
      docFreq: greatest((name) => Math.max(...ofTerms(name, 'docFreq'))),
      totalTermFreq: this.weightedSum((name) => ofTerms(name, 'totalTermFreq').reduce((sum, n) => sum + n), Math.trunc),
    };
    return similarityOf(shard, fields[0][0])({ boost, field, terms: [term] });
  }
}
