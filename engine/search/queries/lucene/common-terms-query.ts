import type { ShardContext } from '../../../store/shard-context.js';
import type { HighlightTarget, Query } from '../../query.js';
import { BooleanQuery, type Clause } from './boolean-query.js';
import { RewritingQuery } from './rewriting-query.js';
import type { TermQuery } from './term-query.js';

export interface TermGroupRule {
  occur: 'must' | 'should';
  /** How many of so many optional terms must match. */
  minimum?: (optional: number) => number;
}

export interface CommonTermsOptions {
  /** A number of documents, or below 1 a share of them. */
  cutoff: number;
  rare: TermGroupRule;
  frequent: TermGroupRule;
}

/** Rare terms decide what matches, and frequent terms only add to the score. */
export class CommonTermsQuery extends RewritingQuery {
  readonly luceneName = 'ExtendedCommonTermsQuery';

  constructor(
    shard: ShardContext,
    private readonly terms: readonly TermQuery[],
    private readonly options: CommonTermsOptions,
  ) {
    super(shard);
  }

  withRareMinimum(minimum: TermGroupRule['minimum']): CommonTermsQuery {
    return new CommonTermsQuery(this.shard, this.terms, { ...this.options, rare: { ...this.options.rare, minimum } });
  }

  protected override simplify(): Query {
    if (this.terms.length === 1) return this.terms[0];
    const cutoff = Math.fround(this.options.cutoff);
    const limit = Math.min(cutoff >= 1 ? cutoff : Infinity, Math.ceil(Math.fround(cutoff * this.shard.reader.maxDoc)));
    const rare = this.group(
      this.terms.filter((term) => term.cost() <= limit),
      this.options.rare,
    );
    const frequent = this.group(
      this.terms.filter((term) => term.cost() > limit),
      this.options.frequent,
    );
    // A query of frequent terms alone would match nearly everything, so it needs all of them.
    if (rare.clauses.length === 0)
      return frequent.minimumShouldMatch > 0 ? frequent : BooleanQuery.of(this.shard, 'must', frequent.children());
    const optional: Clause[] = frequent.clauses.length === 0 ? [] : [{ occur: 'should', query: frequent }];
    return new BooleanQuery(this.shard, [{ occur: 'must', query: rare }, ...optional]);
  }

  override highlightTargets(boost: number): HighlightTarget[] {
    return this.terms.flatMap((term) => term.highlightTargets(boost));
  }

  override identity(): string {
    return this.rewrite().identity();
  }

  toString(): string {
    return this.terms.join(', ');
  }

  private group(terms: readonly Query[], { occur, minimum }: TermGroupRule): BooleanQuery {
    return BooleanQuery.of(
      this.shard,
      occur,
      terms,
      occur === 'should' && terms.length > 0 ? minimum?.(terms.length) : 0,
    );
  }
}
