import { NON_NEGATIVE_SCORES } from '../../../dialects/traits/queries.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Explanation, HighlightTarget, Query } from '../../query.js';
import { matched, notMatched } from '../../scoring/explanation.js';
import { BaseQuery } from './base-query.js';
import { simplifyBoolean } from './boolean-rewrite.js';
import { checkClauseCount } from './clause-limit.js';
import { matchingScores, sum, union } from './doc-sets.js';

export type Occur = 'must' | 'filter' | 'should' | 'must_not';

export interface Clause {
  occur: Occur;
  query: Query;
}

const SIGNS: Record<Occur, string> = { must: '+', filter: '#', should: '', must_not: '-' };

export class BooleanQuery extends BaseQuery {
  readonly luceneName = 'BooleanQuery';
  private readonly byOccur: Record<Occur, Query[]> = { must: [], filter: [], should: [], must_not: [] };
  private knownConditions?: readonly Clause[];
  private knownCost?: number;

  constructor(
    shard: ShardContext,
    readonly clauses: readonly Clause[],
    readonly minimumShouldMatch = 0,
  ) {
    super(shard);
    checkClauseCount(clauses.length);
    for (const { occur, query } of clauses) this.byOccur[occur].push(query);
  }

  /** All of the queries with the same role. */
  static of(shard: ShardContext, occur: Occur, queries: readonly Query[], minimumShouldMatch = 0): BooleanQuery {
    return new BooleanQuery(
      shard,
      queries.map((query) => ({ occur, query })),
      minimumShouldMatch,
    );
  }

  queries(occur: Occur): readonly Query[] {
    return this.byOccur[occur];
  }

  /** The same query with other clauses. */
  with(clauses: readonly Clause[], minimumShouldMatch = this.minimumShouldMatch): BooleanQuery {
    return new BooleanQuery(this.shard, clauses, minimumShouldMatch);
  }

  protected findDocs(): readonly number[] {
    const candidates = union(this.leaders().map((query) => query.docs()));
    const isPlainDisjunction = this.byOccur.should.length === this.clauses.length && this.minimumShouldMatch <= 1;
    return isPlainDisjunction ? candidates : candidates.filter((doc) => this.accepts(doc));
  }

  override accepts(doc: number): boolean {
    const { should } = this.byOccur;
    if (!this.conditions().every(({ occur, query }) => query.accepts(doc) === (occur !== 'must_not'))) return false;
    let missing = this.shouldCount();
    return missing === 0 || should.some((query) => query.accepts(doc) && --missing === 0);
  }

  override cost(): number {
    if (this.knownCost === undefined) {
      const leading = sum(this.leaders().map((query) => query.cost()));
      const scansWithScript =
        leading >= this.shard.reader.maxDoc && this.children().some((query) => query.cost() === Infinity);
      this.knownCost = scansWithScript ? Infinity : leading;
    }
    return this.knownCost;
  }

  /**
   * The required and the optional clauses are each summed in doubles, and the two sums added as floats. Where all of
   * the optional ones that can match are needed, they count as required.
   */
  protected override createScorer(boost: number): (doc: number) => number {
    const [required, optional] = [matchingScores(this.byOccur.must, boost), matchingScores(this.byOccur.should, boost)];
    if (this.byOccur.should.filter((query) => query.cost() > 0).length === this.minimumShouldMatch)
      return (doc) => Math.fround(sum(required(doc)) + sum(optional(doc)));
    return (doc) => Math.fround(Math.fround(sum(required(doc))) + Math.fround(sum(optional(doc))));
  }

  override explain(doc: number, boost: number): Explanation {
    const details = this.clauses.flatMap((clause) => explainClause(clause, doc, boost));
    if (details.some((detail) => !detail.match))
      return notMatched('Failure to meet condition(s) of required/prohibited clause(s)', details);
    if (details.length === 0) return notMatched('No matching clauses');
    if (!this.accepts(doc))
      return notMatched(`Failure to match minimum number of optional clauses: ${this.minimumShouldMatch}`, details);
    const score = this.shard.node.dialect.get(NON_NEGATIVE_SCORES)
      ? this.scorer(boost)(doc)
      : details.reduce((total, { value }) => Math.fround(total + value), 0);
    return matched(score, 'sum of:', details);
  }

  protected override simplify(): Query {
    return simplifyBoolean(this.shard, this);
  }

  override children(): readonly Query[] {
    return this.clauses.map(({ query }) => query);
  }

  override highlightTargets(boost: number): HighlightTarget[] {
    return this.clauses.flatMap(({ occur, query }) => (occur === 'must_not' ? [] : query.highlightTargets(boost)));
  }

  /** The order of the clauses makes no difference. */
  override identity(): string {
    return `(${this.clauses
      .map(({ occur, query }) => SIGNS[occur] + query.identity())
      .sort()
      .join()})${this.minimumShouldMatch}`;
  }

  toString(): string {
    const text = this.clauses.map(({ occur, query }) => SIGNS[occur] + bracketed(query)).join(' ');
    return this.minimumShouldMatch > 0 ? `(${text})~${this.minimumShouldMatch}` : text;
  }

  private shouldCount(): number {
    return Math.max(this.minimumShouldMatch, this.byOccur.must.length + this.byOccur.filter.length === 0 ? 1 : 0);
  }

  /** The required and the prohibited clauses, cheapest first. */
  private conditions(): readonly Clause[] {
    this.knownConditions ??= this.clauses
      .filter(({ occur }) => occur !== 'should')
      .map((clause) => ({ ...clause, cost: clause.query.cost() }))
      .sort((left, right) => left.cost - right.cost || 0);
    return this.knownConditions;
  }

  /** The cheapest clauses that between them find every match. */
  private leaders(): readonly Query[] {
    const cheapest = this.conditions().find(({ occur }) => occur !== 'must_not');
    return cheapest ? [cheapest.query] : this.byOccur.should;
  }
}

export function filteredQuery(shard: ShardContext, query: Query, filter: Query): Query {
  return new BooleanQuery(shard, [
    { occur: 'must', query },
    { occur: 'filter', query: filter },
  ]);
}

/** How a query prints inside another. */
export function bracketed(query: Query): string {
  return query instanceof BooleanQuery ? `(${query})` : `${query}`;
}

function explainClause({ occur, query }: Clause, doc: number, boost: number): Explanation[] {
  const inner = occur === 'must' || occur === 'should' ? query.explain(doc, boost) : query.explainAsFilter(doc);
  if (!inner.match)
    return occur === 'must' || occur === 'filter'
      ? [notMatched(`no match on required clause (${query})`, [inner])]
      : [];
  if (occur === 'must_not') return [notMatched(`match on prohibited clause (${query})`, [inner])];
  if (occur !== 'filter') return [inner];
  return [matched(0, 'match on required clause, product of:', [matched(0, '# clause'), inner])];
}
