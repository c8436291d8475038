import type { HighlightTarget, PositionedTerm, ShardContext } from '../../query.js';
import type { TermStatistics } from '../../scoring/similarity.js';
import { termStatistics } from '../../scoring/statistics.js';
import { union } from '../lucene/doc-sets.js';
import { FrequencyQuery, sloppyFrequency } from '../lucene/frequency-query.js';
import { missingPositions } from '../lucene/phrase-query.js';
import { positionsIn, termDocs } from '../lucene/postings.js';
import type { FieldTerm, SpanClause } from './clauses.js';

/** The positions of a term among the tokens of one field. */
export function positionsAmong(tokens: readonly PositionedTerm[], wanted: string): number[] {
  return tokens.filter(({ term }) => term === wanted).map(({ position }) => position);
}

export class SpanQuery extends FrequencyQuery {
  readonly luceneName: string;
  private readonly terms: readonly FieldTerm[];

  constructor(
    shard: ShardContext,
    readonly clause: SpanClause,
  ) {
    super(shard, clause.field ?? '');
    this.luceneName = clause.luceneName;
    this.terms = [...new Map(clause.terms.map((term) => [`${term.field}\0${term.term}`, term])).values()];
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
    return sloppyFrequency(spans.map(({ looseness }) => looseness));
  }

  protected statistics(): TermStatistics[] {
    return this.terms.map(({ field, term }) => termStatistics(this.shard, field, term));
  }

  override highlightTargets(boost: number): HighlightTarget[] {
    const occurrences = (tokens: readonly PositionedTerm[]): PositionedTerm[][] =>
      this.clause
        .spans(({ term }) => positionsAmong(tokens, term))
        .map((span) =>
          tokens.filter((token) =>
            span.tokens.some(({ term, position }) => term === token.term && position === token.position),
          ),
        );
    return [{ kind: 'positional', field: this.field, boost, terms: this.terms.map(({ term }) => term), occurrences }];
  }

  toString(): string {
    return this.clause.text;
  }
}
