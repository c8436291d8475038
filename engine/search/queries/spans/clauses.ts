import { illegalArgument } from '../../../errors.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { PositionedTerm } from '../../query.js';
import { checkClauseCount } from '../lucene/clause-limit.js';
import { type TermPattern, expandPattern } from '../lucene/multi-term-query.js';
import { orderedSpans, unorderedSpans } from './near.js';

/** A run of positions in one document. `end` is not part of it. */
export interface Span {
  start: number;
  end: number;
  /** How loose the match is. It lowers the score. */
  looseness: number;
  /** The tokens that make the match. */
  tokens: readonly PositionedTerm[];
}

export interface FieldTerm {
  field: string;
  term: string;
}

/** Where a term stands in the document at hand. */
export type PositionLookup = (term: FieldTerm) => readonly number[];

/** A part of a span query. */
export interface SpanClause {
  readonly luceneName: string;
  /** Absent for a clause without terms. */
  readonly field?: string;
  /** Lucene's notation. */
  readonly text: string;
  /** The terms that count for the score. A document that matches has one of them. */
  readonly terms: readonly FieldTerm[];
  /** Of a gap: the positions that it skips. */
  readonly gap?: number;
  /** By start, then by end. */
  spans(positions: PositionLookup): readonly Span[];
}

export function sharedField(
  clauses: readonly SpanClause[],
  complaint = 'Clauses must have same field.',
): string | undefined {
  const fields = new Set(clauses.flatMap(({ field }) => field ?? []));
  if (fields.size > 1) throw illegalArgument(complaint);
  return [...fields][0];
}

function listed(clauses: readonly SpanClause[]): string {
  return `[${clauses.map(({ text }) => text).join(', ')}]`;
}

export function spanTerm(field: string, term: string): SpanClause {
  return {
    luceneName: 'SpanTermQuery',
    field,
    text: `${field}:${term}`,
    terms: [{ field, term }],
    spans: (positions) =>
      positions({ field, term }).map((position) => ({
        start: position,
        end: position + 1,
        looseness: 0,
        tokens: [{ term, position }],
      })),
  };
}

/** Stands only in an ordered `spanNear`. */
export function spanGap(field: string, width: number): SpanClause {
  return {
    luceneName: 'SpanGapQuery',
    field,
    text: `SpanGap(${field}:${width})`,
    terms: [],
    gap: width,
    spans: () => [],
  };
}

export function spanOr(clauses: readonly SpanClause[]): SpanClause {
  return {
    luceneName: 'SpanOrQuery',
    field: sharedField(clauses),
    text: `spanOr(${listed(clauses)})`,
    terms: clauses.flatMap(({ terms }) => terms),
    spans: (positions) =>
      clauses
        .flatMap((clause) => clause.spans(positions))
        .sort((left, right) => left.start - right.start || left.end - right.end),
  };
}

export function spanNear(clauses: readonly SpanClause[], slop: number, inOrder: boolean): SpanClause {
  return {
    luceneName: 'SpanNearQuery',
    field: sharedField(clauses),
    text: `spanNear(${listed(clauses)}, ${slop}, ${inOrder})`,
    terms: clauses.flatMap(({ terms }) => terms),
    spans: (positions) =>
      inOrder
        ? orderedSpans(
            clauses.map((clause) => clause.gap ?? clause.spans(positions)),
            slop,
          )
        : unorderedSpans(
            clauses.map((clause) => clause.spans(positions)),
            slop,
          ),
  };
}

/** Any of the shard's terms that fit a pattern, or of the closest `size` of them. */
export function spanMultiTerm(shard: ShardContext, pattern: TermPattern, size?: number): SpanClause {
  const terms = expandPattern(shard, pattern, size);
  checkClauseCount(terms.length);
  const clauses = terms.map((term) => spanTerm(pattern.field, term));
  return clauses.length === 1 ? clauses[0] : { ...spanOr(clauses), field: pattern.field };
}
