import { illegalArgument } from '../../../errors.js';
import type { ShardContext } from '../../../store/shard-context.js';
import { compareCodePoints } from '../../../store/value-order.js';
import type { HighlightTarget, Query } from '../../query.js';
import { BaseQuery } from './base-query.js';
import { BooleanQuery } from './boolean-query.js';
import { boosted } from './boost-query.js';
import { MAX_CLAUSE_COUNT } from './clause-limit.js';
import { ConstantScoreQuery } from './constant-score-query.js';
import { termDocs, termsCost, termsWithPrefix } from './postings.js';
import { RewritingQuery } from './rewriting-query.js';
import { pooledStatistics } from './synonym-query.js';
import { TermQuery } from './term-query.js';

/** A set of terms that is given by a rule: a prefix, a pattern, a range, an edit distance. */
export interface TermPattern {
  luceneName: string;
  field: string;
  /** Lucene's notation, after the field. */
  text: string;
  /** Every term of the set starts with it. */
  prefix: string;
  accepts(term: string): boolean;
  /** How close an accepted term is. All are equal without it. */
  weigh?(term: string): number;
}

export type RewriteMethod =
  | { kind: 'constant_score' | 'constant_score_boolean' | 'scoring_boolean'; size?: undefined }
  | { kind: 'top_terms' | 'top_terms_boost' | 'top_terms_blended_freqs'; size: number };

export function parseRewriteMethod(name = 'constant_score'): RewriteMethod {
  if (name === 'constant_score' || name === 'constant_score_boolean' || name === 'scoring_boolean')
    return { kind: name };
  const [, kind, size] = /^(top_terms|top_terms_boost|top_terms_blended_freqs)_(\d+)$/.exec(name) ?? [];
  if (kind === undefined) throw illegalArgument(`Failed to parse rewrite_method [${name}]`);
  return { kind: kind as 'top_terms', size: Number(size) };
}

export function patternTarget(pattern: TermPattern, boost: number): HighlightTarget {
  const { field, text } = pattern;
  return { kind: 'multi-term', field, boost, label: `${field}:${text}`, accepts: (term) => pattern.accepts(term) };
}

/** The shard's terms that fit, in order. With a `size`, only that many of the closest. */
export function expandPattern(shard: ShardContext, pattern: TermPattern, size?: number): readonly string[] {
  const terms = termsWithPrefix(shard, pattern.field, pattern.prefix).filter((term) => pattern.accepts(term));
  if (size === undefined) return terms;
  const ranked = terms
    .map((term) => ({ term, weight: pattern.weigh?.(term) ?? 1 }))
    .sort((left, right) => right.weight - left.weight);
  return ranked
    .slice(0, size)
    .map(({ term }) => term)
    .sort(compareCodePoints);
}

class TermUnionQuery extends BaseQuery {
  readonly luceneName = 'MultiTermQueryConstantScoreWrapper';
  private knownTerms?: ReadonlySet<string>;

  constructor(
    shard: ShardContext,
    private readonly pattern: TermPattern,
  ) {
    super(shard);
  }

  protected findDocs(): readonly number[] {
    return termDocs(this.shard, this.pattern.field, [...this.terms()]);
  }

  override accepts(doc: number): boolean {
    const [{ reader }, { field }] = [this.shard, this.pattern];
    const tokens = reader.indexed(doc).fields.get(field)?.tokens;
    return tokens ? tokens.some(({ term }) => this.terms().has(term)) : super.accepts(doc);
  }

  override cost(): number {
    return termsCost(this.shard, this.pattern.field, [...this.terms()]);
  }

  private terms(): ReadonlySet<string> {
    return (this.knownTerms ??= new Set(expandPattern(this.shard, this.pattern)));
  }

  override highlightTargets(boost: number): HighlightTarget[] {
    return [patternTarget(this.pattern, boost)];
  }

  override identity(): string {
    return this.pattern.luceneName + super.identity();
  }

  toString(): string {
    return `${this.pattern.field}:${this.pattern.text}`;
  }
}

export class MultiTermQuery extends RewritingQuery {
  readonly luceneName: string;

  constructor(
    shard: ShardContext,
    readonly pattern: TermPattern,
    readonly method: RewriteMethod = { kind: 'constant_score' },
  ) {
    super(shard);
    this.luceneName = pattern.luceneName;
  }

  protected override simplify(): Query {
    const { shard, pattern, method } = this;
    if (method.kind === 'constant_score') return new TermUnionQuery(shard, pattern);
    const terms = expandPattern(shard, pattern, method.size && Math.min(method.size, MAX_CLAUSE_COUNT));
    const blended =
      method.kind === 'top_terms_blended_freqs' ? pooledStatistics(shard, pattern.field, terms) : undefined;

    const clauses = terms.map((term) => {
      const query = new TermQuery(shard, pattern.field, term, blended);
      const weight = Math.max(0, pattern.weigh?.(term) ?? 1);
      return boosted(shard, method.kind === 'top_terms_boost' ? new ConstantScoreQuery(shard, query) : query, weight);
    });
    const any = BooleanQuery.of(shard, 'should', clauses);
    return method.kind === 'constant_score_boolean' ? new ConstantScoreQuery(shard, any) : any;
  }

  override highlightTargets(boost: number): HighlightTarget[] {
    return [patternTarget(this.pattern, boost)];
  }

  toString(): string {
    return `${this.pattern.field}:${this.pattern.text}`;
  }
}
