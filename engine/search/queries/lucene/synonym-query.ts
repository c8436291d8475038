import type { ShardContext } from '../../../store/shard-context.js';
import { compareCodePoints } from '../../../store/value-order.js';
import type { HighlightTarget, Query } from '../../query.js';
import type { TermStatistics } from '../../scoring/similarity.js';
import { termStatistics } from '../../scoring/statistics.js';
import { sum } from './doc-sets.js';
import { FrequencyQuery } from './frequency-query.js';
import { positionsIn, termDocs, termsCost } from './postings.js';
import { TermQuery } from './term-query.js';

/** Terms at one position of a query, scored as one term that is as common as the commonest of them. */
export class SynonymQuery extends FrequencyQuery {
  readonly luceneName = 'SynonymQuery';
  protected override readonly frequencyName = 'termFreq';
  private readonly terms: readonly string[];

  constructor(shard: ShardContext, field: string, terms: readonly string[]) {
    super(shard, field);
    this.terms = [...terms].sort(compareCodePoints);
  }

  override cost(): number {
    return termsCost(this.shard, this.field, this.terms);
  }

  protected candidates(): readonly number[] {
    return termDocs(this.shard, this.field, this.terms);
  }

  protected countIn(doc: number): number {
    return sum(this.terms.map((term) => positionsIn(this.shard.reader.postings(this.field, term), doc).length));
  }

  protected statistics(): TermStatistics[] {
    return [pooledStatistics(this.shard, this.field, this.terms)];
  }

  protected override simplify(): Query {
    return this.terms.length === 1 ? new TermQuery(this.shard, this.field, this.terms[0]) : this;
  }

  override highlightTargets(boost: number): HighlightTarget[] {
    return this.terms.map((term) => ({ kind: 'term', field: this.field, term, boost }));
  }

  toString(): string {
    return `Synonym(${this.terms.map((term) => `${this.field}:${term}`).join(' ')})`;
  }
}

export function pooledStatistics(shard: ShardContext, field: string, terms: readonly string[]): TermStatistics {
  const each = terms.map((term) => termStatistics(shard, field, term));
  return {
    docFreq: each.reduce((most, { docFreq }) => Math.max(most, docFreq), 0),
    totalTermFreq: sum(each.map(({ totalTermFreq }) => totalTermFreq)),
  };
}
