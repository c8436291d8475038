import { illegalArgument } from '../../../errors.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Explanation, HighlightTarget, Query } from '../../query.js';
import { notMatched } from '../../scoring/explanation.js';
import type { TermStatistics } from '../../scoring/similarity.js';
import { termStatistics } from '../../scoring/statistics.js';
import { spanNear, spanOr, spanTerm } from '../spans/clauses.js';
import { positionalTarget } from '../spans/span-query.js';
import { BooleanQuery } from './boolean-query.js';
import { FrequencyQuery } from './frequency-query.js';
import { MatchNoneQuery } from './match-none-query.js';
import { phraseDistances } from './phrase-matches.js';
import { positionsIn, termDocs, termsCost, termsWithPrefix } from './postings.js';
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

function describePlaces(places: readonly PhrasePlace[]): string {
  const words = places.map(({ offset, terms }, index) => {
    const holes = offset - (index === 0 ? -1 : places[index - 1].offset) - 1;
    return '? '.repeat(Math.max(0, holes)) + (terms.length > 1 ? `(${terms.join(' ')})` : terms[0]);
  });
  return words.join(' ');
}

/** Highlighters see a phrase as a span query, in which any slop frees the order. */
function phraseTarget({ field, places, slop }: Phrase, boost: number): HighlightTarget {
  const holes = places[places.length - 1].offset - places[0].offset - places.length + 1;
  const near = spanNear(
    places.map(({ terms }) => spanOr(terms.map((term) => spanTerm(field, term)))),
    slop + holes,
    slop === 0,
  );
  return {
    ...positionalTarget(field, boost, near.terms, near.spans),
    phrase: { slots: places.map(({ terms }) => [...terms]), slop },
  };
}

export class PhraseQuery extends FrequencyQuery {
  readonly luceneName: string;

  constructor(
    shard: ShardContext,
    readonly phrase: Phrase,
    private readonly isMultiPhrase = phrase.places.some(({ terms }) => terms.length > 1),
  ) {
    super(shard, phrase.field);
    if (phrase.slop < 0) throw illegalArgument(`Slop must be >= 0, got ${phrase.slop}`);
    this.luceneName = isMultiPhrase ? 'MultiPhraseQuery' : 'PhraseQuery';
  }

  override cost(): number {
    return termsCost(this.shard, this.field, this.rarestTerms());
  }

  protected candidates(): readonly number[] {
    return termDocs(this.shard, this.field, this.rarestTerms());
  }

  private rarestTerms(): readonly string[] {
    const { places } = this.phrase;
    const counts = places.map(({ terms }) => termsCost(this.shard, this.field, terms));
    return places[counts.indexOf(Math.min(...counts))].terms;
  }

  protected countIn(doc: number): number {
    const slots = this.phrase.places.map((place) => {
      const positions = place.terms.flatMap((term) => positionsIn(this.shard.reader.postings(this.field, term), doc));
      return { ...place, positions: positions.sort((left, right) => left - right) };
    });
    // A loose match counts for less.
    return phraseDistances(slots, this.phrase.slop).reduce(
      (total, distance) => Math.fround(total + Math.fround(1 / (1 + distance))),
      0,
    );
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
