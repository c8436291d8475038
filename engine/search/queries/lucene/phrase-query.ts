import { EngineError } from '../../../errors.js';
import type { Explanation, HighlightTarget, PositionedTerm, Query, ShardContext } from '../../query.js';
import { notMatched } from '../../scoring/explanation.js';
import type { TermStatistics } from '../../scoring/similarity.js';
import { termStatistics } from '../../scoring/statistics.js';
import { BooleanQuery } from './boolean-query.js';
import { sum } from './doc-sets.js';
import { FrequencyQuery, sloppyFrequency } from './frequency-query.js';
import { MatchNoneQuery } from './match-none-query.js';
import { phraseMatches } from './phrase-matches.js';
import { positionsIn, termDocs, termsWithPrefix } from './postings.js';
import { RewritingQuery } from './rewriting-query.js';
import { TermQuery } from './term-query.js';

/** The alternatives at one position of a phrase. */
export interface PhrasePlace {
  offset: number;
  terms: readonly string[];
}

export interface Phrase {
  field: string;
  places: readonly PhrasePlace[];
  slop: number;
}

export function missingPositions(detail: string): EngineError {
  return new EngineError(500, 'illegal_state_exception', detail);
}

function describePlaces(places: readonly PhrasePlace[]): string {
  const words = places.map(({ offset, terms }, index) => {
    const holes = offset - (index === 0 ? -1 : places[index - 1].offset) - 1;
    return '? '.repeat(Math.max(0, holes)) + (terms.length > 1 ? `(${terms.join(' ')})` : terms[0]);
  });
  return words.join(' ');
}

function phraseTarget({ field, places, slop }: Phrase, boost: number): HighlightTarget {
  function occurrences(tokens: readonly PositionedTerm[]): PositionedTerm[][] {
    const fitting = places.map(({ terms }) => tokens.filter(({ term }) => terms.includes(term)));
    const slots = places.map((place, index) => ({
      ...place,
      positions: fitting[index].map(({ position }) => position),
    }));
    return phraseMatches(slots, slop).map(({ positions }) =>
      positions.flatMap((position, index) => fitting[index].filter((token) => token.position === position)),
    );
  }
  const slots = places.map(({ terms }) => [...terms]);
  return { kind: 'positional', field, boost, terms: slots.flat(), phrase: { slots, slop }, occurrences };
}

export class PhraseQuery extends FrequencyQuery {
  readonly luceneName: string;

  constructor(
    shard: ShardContext,
    readonly phrase: Phrase,
    private readonly isMultiPhrase = phrase.places.some(({ terms }) => terms.length > 1),
  ) {
    super(shard, phrase.field);
    this.luceneName = isMultiPhrase ? 'MultiPhraseQuery' : 'PhraseQuery';
  }

  protected candidates(): readonly number[] {
    const { reader } = this.shard;
    const { places } = this.phrase;
    const counts = places.map(({ terms }) =>
      sum(terms.map((term) => reader.postings(this.field, term)?.docs.length ?? 0)),
    );
    return termDocs(this.shard, this.field, places[counts.indexOf(Math.min(...counts))].terms);
  }

  protected countIn(doc: number): number {
    const slots = this.phrase.places.map((place) => {
      const positions = place.terms.flatMap((term) => positionsIn(this.shard.reader.postings(this.field, term), doc));
      return { ...place, positions: positions.sort((left, right) => left - right) };
    });
    return sloppyFrequency(phraseMatches(slots, this.phrase.slop).map(({ distance }) => distance));
  }

  protected statistics(): TermStatistics[] {
    return this.phrase.places.flatMap(({ terms }) => terms.map((term) => termStatistics(this.shard, this.field, term)));
  }

  protected override explainMiss(): Explanation {
    return notMatched('no matching terms');
  }

  protected override simplify(): Query {
    const { places } = this.phrase;
    const [{ offset: first, terms }] = places;
    if (places.length === 1)
      return BooleanQuery.of(
        this.shard,
        'should',
        terms.map((term) => new TermQuery(this.shard, this.field, term)),
      );
    if (first === 0 || this.isMultiPhrase) return this;
    return new PhraseQuery(this.shard, {
      ...this.phrase,
      places: places.map((place) => ({ ...place, offset: place.offset - first })),
    });
  }

  override highlightTargets(boost: number): HighlightTarget[] {
    return [phraseTarget(this.phrase, boost)];
  }

  toString(): string {
    const { places, slop } = this.phrase;
    return `${this.field}:"${describePlaces(places)}"${slop === 0 ? '' : `~${slop}`}`;
  }
}

/** A phrase whose last terms are prefixes. They stand for the first `maxExpansions` terms that start with them. */
export class PhrasePrefixQuery extends RewritingQuery {
  readonly luceneName = 'MultiPhrasePrefixQuery';

  constructor(
    shard: ShardContext,
    private readonly phrase: Phrase,
    private readonly maxExpansions: number,
  ) {
    super(shard);
  }

  protected override simplify(): Query {
    const { field, places } = this.phrase;
    const [leading, last] = [places.slice(0, -1), places[places.length - 1]];
    const found = new Set(last.terms.flatMap((prefix) => termsWithPrefix(this.shard, field, prefix)));
    const terms = [...found].slice(0, Math.max(1, this.maxExpansions));
    if (terms.length > 0)
      return new PhraseQuery(this.shard, { ...this.phrase, places: [...leading, { ...last, terms }] }, true);
    const none = new MatchNoneQuery(
      this.shard,
      'No terms supplied for org.elasticsearch.common.lucene.search.MultiPhrasePrefixQuery',
    );
    if (leading.length === 0) return none;
    return BooleanQuery.of(this.shard, 'must', [
      new PhraseQuery(this.shard, { ...this.phrase, places: leading }, true),
      none,
    ]);
  }

  /** Highlighting is not held to `maxExpansions`. */
  override highlightTargets(boost: number): HighlightTarget[] {
    const { field, places } = this.phrase;
    const last = places[places.length - 1];
    const terms = last.terms.flatMap((prefix) => termsWithPrefix(this.shard, field, prefix));
    if (places.length > 1)
      return [phraseTarget({ ...this.phrase, places: [...places.slice(0, -1), { ...last, terms }] }, boost)];
    return last.terms.map((prefix) => ({
      kind: 'multi-term',
      field,
      boost,
      label: `${field}:${prefix}*`,
      accepts: (term) => term.startsWith(prefix),
    }));
  }

  toString(): string {
    const { field, places, slop } = this.phrase;
    const words = places.map(({ terms }, index) => {
      const marked = index === places.length - 1 ? terms.map((term) => `${term}*`) : terms;
      return marked.length > 1 ? `(${marked.join(' ')})` : marked[0];
    });
    return `${field}:"${words.join(' ')}"${slop === 0 ? '' : `~${slop}`}`;
  }
}
