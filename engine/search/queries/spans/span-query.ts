import type { ShardContext } from '../../../store/shard-context.js';
import { compareCodePoints } from '../../../store/value-order.js';
import type { HighlightTarget, PositionedTerm } from '../../query.js';
import type { TermStatistics } from '../../scoring/similarity.js';
import { termStatistics } from '../../scoring/statistics.js';
import { sum, union } from '../lucene/doc-sets.js';
import { FrequencyQuery } from '../lucene/frequency-query.js';
import { missingPositions, positionsIn, termDocs, termsCost } from '../lucene/postings.js';
import type { FieldTerm, PositionLookup, Span, SpanClause } from './clauses.js';

/** For a highlighter: runs `find` on the tokens of one field, and gives the tokens of each match. */
export function positionalTarget(
  field: string,
  boost: number,
  terms: readonly FieldTerm[],
  find: (positions: PositionLookup) => readonly Pick<Span, 'tokens'>[],
): HighlightTarget & { kind: 'positional' } {
  function occurrences(tokens: readonly PositionedTerm[]): PositionedTerm[][] {
    const matches = find((wanted) => tokens.filter(({ term }) => term === wanted.term).map(({ position }) => position));
    return matches.map((match) =>
      tokens.filter((token) =>
        match.tokens.some(({ term, position }) => term === token.term && position === token.position),
      ),
    );
  }
  return { kind: 'positional', field, boost, terms: terms.map(({ term }) => term), occurrences };
}

export class SpanQuery extends FrequencyQuery {
  readonly luceneName: string;
  private readonly terms: readonly FieldTerm[];

  constructor(
    shard: ShardContext,
    readonly clause: SpanClause,
    /** Terms that cannot match, and yet count for the score. */
    alsoScored: readonly FieldTerm[] = [],
  ) {
    // A mask only matters to a query around it.
    super(shard, (clause.luceneName === 'FieldMaskingSpanQuery' ? clause.terms[0]?.field : clause.field) ?? '');
    this.luceneName = clause.luceneName;
    const distinct = new Map([...clause.terms, ...alsoScored].map((term) => [`${term.field}\0${term.term}`, term]));
    this.terms = [...distinct].sort(([left], [right]) => compareCodePoints(left, right)).map(([, term]) => term);
  }

  override cost(): number {
    return sum(this.terms.map(({ field, term }) => termsCost(this.shard, field, [term])));
  }

  protected candidates(): readonly number[] {
    return union(this.terms.map(({ field, term }) => termDocs(this.shard, field, [term])));
  }

  protected countIn(doc: number): number {
    const spans = this.clause.spans(({ field, term }) => {
      const postings = this.shard.reader.postings(field, term);
      if (postings && !this.shard.index.mapping.field(field)?.hasPositions) {
        throw missingPositions(
          `field "${field}" was indexed without position data; cannot run SpanTermQuery (term=${term})`,
        );
      }
      return positionsIn(postings, doc);
    });
    return spans.reduce((total, { looseness }) => Math.fround(total + 1 / (1 + looseness)), 0);
  }

  protected statistics(): TermStatistics[] {
    return this.terms.map(({ field, term }) => termStatistics(this.shard, field, term));
  }

  override highlightTargets(boost: number): HighlightTarget[] {
    return [positionalTarget(this.field, boost, this.terms, (positions) => this.clause.spans(positions))];
  }

  toString(): string {
    return this.clause.text;
  }
}
