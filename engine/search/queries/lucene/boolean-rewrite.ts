// The simplifications that Lucene makes. They show in `profile` and explanations, and they decide where sums round.
import {
  FLATTENS_DISJUNCTIONS,
  MERGES_DUPLICATE_CLAUSES,
  SIMPLIFIES_BOOLEANS_FURTHER,
} from '../../../dialects/traits/queries.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Query } from '../../query.js';
import type { BooleanQuery, Clause, Occur } from './boolean-query.js';
import { boosted, unboosted, withoutScore } from './boost-query.js';
import { MAX_CLAUSE_COUNT } from './clause-limit.js';
import { ConstantScoreQuery } from './constant-score-query.js';
import { MatchAllQuery } from './match-all-query.js';
import { MatchNoneQuery } from './match-none-query.js';

type Rule = (query: BooleanQuery, shard: ShardContext) => Query | undefined;

function identities(query: BooleanQuery, ...occurs: Occur[]): Set<string> {
  return new Set(occurs.flatMap((occur) => query.queries(occur).map((clause) => clause.identity())));
}

function without(query: BooleanQuery, unwanted: (clause: Clause) => boolean): Query | undefined {
  const kept = query.clauses.filter((clause) => !unwanted(clause));
  return kept.length < query.clauses.length ? query.with(kept) : undefined;
}

const unwrapSingleClause: Rule = ({ clauses, minimumShouldMatch }, shard) => {
  if (clauses.length === 0) return new MatchNoneQuery(shard, 'empty BooleanQuery');
  const [{ occur, query }] = clauses;
  if (clauses.length > 1 || minimumShouldMatch > (occur === 'should' ? 1 : 0)) return undefined;
  if (occur === 'must_not') return new MatchNoneQuery(shard, 'pure negative BooleanQuery');
  return occur === 'filter' ? withoutScore(shard, query) : query;
};

const rewriteClauses: Rule = (query) => {
  if (query.children().every((child) => child.rewrite() === child)) return undefined;
  return query.with(query.clauses.map((clause) => ({ ...clause, query: clause.query.rewrite() })));
};

/** A clause that does not score has no use for a constant score. */
const unwrapUnscoredClauses: Rule = (query, shard) => {
  if (!shard.node.dialect.get(SIMPLIFIES_BOOLEANS_FURTHER)) return undefined;
  const isWrapped = ({ occur, query: inner }: Clause): boolean =>
    (occur === 'filter' || occur === 'must_not') && inner instanceof ConstantScoreQuery;
  if (!query.clauses.some(isWrapped)) return undefined;
  return query.with(
    query.clauses.map((clause) => (isWrapped(clause) ? { ...clause, query: clause.query.children()[0] } : clause)),
  );
};

const dropEmptyClauses: Rule = (query, shard) => {
  if (!shard.node.dialect.get(SIMPLIFIES_BOOLEANS_FURTHER)) return undefined;
  const isEmpty = (clause: Clause): boolean => clause.query instanceof MatchNoneQuery;
  const fatal = query.clauses.find(
    (clause) => isEmpty(clause) && (clause.occur === 'must' || clause.occur === 'filter'),
  );
  return fatal?.query ?? without(query, isEmpty);
};

const dropRepeatedFilters: Rule = (query) => {
  const seen = new Set<string>();
  return without(query, ({ occur, query: inner }) => {
    if (occur === 'must' || occur === 'should') return false;
    const known = seen.size;
    return seen.add(occur + inner.identity()).size === known;
  });
};

const detectContradiction: Rule = (query, shard) => {
  const prohibited = query.queries('must_not');
  if (prohibited.length === 0) return undefined;
  const required = identities(query, 'must', 'filter');
  if (prohibited.some((clause) => required.has(clause.identity())))
    return new MatchNoneQuery(shard, 'FILTER or MUST clause also in MUST_NOT');
  const prohibitsAll = prohibited.some((clause) => clause instanceof MatchAllQuery);
  return prohibitsAll ? new MatchNoneQuery(shard, 'MUST_NOT clause is MatchAllDocsQuery') : undefined;
};

const dropImpliedFilters: Rule = (query) => {
  if (query.queries('must').length === 0 || query.queries('filter').length === 0) return undefined;
  const required = identities(query, 'must');
  return without(
    query,
    ({ occur, query: inner }) =>
      occur === 'filter' && (inner instanceof MatchAllQuery || required.has(inner.identity())),
  );
};

const requireFilteredOptions: Rule = (query) => {
  if (query.queries('should').length === 0 || query.queries('filter').length === 0) return undefined;
  const [filters, options] = [identities(query, 'filter'), identities(query, 'should')];
  const isBoth = (clause: Clause): boolean =>
    filters.has(clause.query.identity()) && options.has(clause.query.identity());
  const promoted = query.clauses.filter((clause) => clause.occur === 'should' && isBoth(clause));
  if (promoted.length === 0) return undefined;
  const clauses = query.clauses
    .filter((clause) => clause.occur !== 'filter' || !isBoth(clause))
    .map((clause): Clause => (promoted.includes(clause) ? { ...clause, occur: 'must' } : clause));
  return query.with(clauses, Math.max(0, query.minimumShouldMatch - promoted.length));
};

function mergeRepeated(occur: Occur): Rule {
  return (query, shard) => {
    const repeats = query.queries(occur);
    if (repeats.length < 2 || (occur === 'should' && query.minimumShouldMatch > 1)) return undefined;
    if (!shard.node.dialect.get(MERGES_DUPLICATE_CLAUSES)) return undefined;
    const merged = new Map<string, { query: Query; boost: number }>();
    for (const part of repeats.map(unboosted)) {
      const known = merged.get(part.query.identity());
      if (known) known.boost += part.boost;
      else merged.set(part.query.identity(), part);
    }
    if (merged.size === repeats.length) return undefined;
    const clauses = [...merged.values()].map((part) => ({
      occur,
      query: boosted(shard, part.query, Math.fround(part.boost)),
    }));
    return query.with([...clauses, ...query.clauses.filter((clause) => clause.occur !== occur)]);
  };
}

const scoreFiltersAsMatchAll: Rule = (query, shard) => {
  if (query.queries('must').length !== 1 || query.queries('filter').length === 0) return undefined;
  const must = unboosted(query.queries('must')[0]);
  if (!(must.query instanceof MatchAllQuery)) return undefined;
  const filters = query.with(
    query.clauses.filter(({ occur }) => occur === 'filter' || occur === 'must_not'),
    0,
  );
  const constant = boosted(shard, new ConstantScoreQuery(shard, filters), must.boost);
  return query.with([{ occur: 'must', query: constant }, ...query.clauses.filter(({ occur }) => occur === 'should')]);
};

/** Boolean queries are told by their shape here, since their module needs this one. */
function asDisjunction(query: Query): BooleanQuery | undefined {
  const boolean = query as Partial<BooleanQuery>;
  const isDisjunction =
    boolean.clauses?.every(({ occur }) => occur === 'should') && (boolean.minimumShouldMatch ?? 0) <= 1;
  return isDisjunction ? (query as BooleanQuery) : undefined;
}

const flattenDisjunctions: Rule = (query, shard) => {
  if (query.minimumShouldMatch > 1 || !shard.node.dialect.get(FLATTENS_DISJUNCTIONS)) return undefined;
  const clauses = query.clauses.flatMap(
    (clause) => (clause.occur === 'should' && asDisjunction(clause.query)?.clauses) || [clause],
  );
  return clauses.length > query.clauses.length && clauses.length <= MAX_CLAUSE_COUNT ? query.with(clauses) : undefined;
};

const RULES: readonly Rule[] = [
  unwrapSingleClause,
  rewriteClauses,
  unwrapUnscoredClauses,
  dropEmptyClauses,
  dropRepeatedFilters,
  detectContradiction,
  dropImpliedFilters,
  requireFilteredOptions,
  mergeRepeated('should'),
  mergeRepeated('must'),
  scoreFiltersAsMatchAll,
  flattenDisjunctions,
];

/** Applies the first rule that changes something. */
export function simplifyBoolean(shard: ShardContext, query: BooleanQuery): Query {
  for (const rule of RULES) {
    const simpler = rule(query, shard);
    if (simpler) return simpler;
  }
  return query;
}
