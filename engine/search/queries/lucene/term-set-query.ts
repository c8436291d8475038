import type { ShardContext } from '../../../store/shard-context.js';
import { compareCodePoints } from '../../../store/value-order.js';
import type { HighlightTarget, Query } from '../../query.js';
import { BaseQuery } from './base-query.js';
import { BooleanQuery } from './boolean-query.js';
import { ConstantScoreQuery } from './constant-score-query.js';
import { printedTerm, termDocs, termsCost } from './postings.js';
import { TermQuery } from './term-query.js';

/** Up to this many terms run as a boolean query. */
const FEW_TERMS = 16;

/** Any of a list of terms, with a constant score. */
export class TermSetQuery extends BaseQuery {
  readonly luceneName = 'TermInSetQuery';
  private readonly terms: readonly string[];

  constructor(
    shard: ShardContext,
    readonly field: string,
    terms: readonly string[],
  ) {
    super(shard);
    this.terms = [...new Set(terms)].sort(compareCodePoints);
  }

  protected findDocs(): readonly number[] {
    return termDocs(this.shard, this.field, this.terms);
  }

  override cost(): number {
    return termsCost(this.shard, this.field, this.terms);
  }

  protected override simplify(): Query {
    if (this.terms.length > FEW_TERMS) return this;
    const clauses = this.terms.map((term) => new TermQuery(this.shard, this.field, term));
    return new ConstantScoreQuery(this.shard, BooleanQuery.of(this.shard, 'should', clauses));
  }

  override highlightTargets(boost: number): HighlightTarget[] {
    return this.terms.length > FEW_TERMS ? [] : this.rewrite().highlightTargets(boost);
  }

  toString(): string {
    return `${this.field}:(${this.terms.map((term) => printedTerm(this.shard, this.field, term)).join(' ')})`;
  }
}
