import type { Analyzer, Token } from '../../../analysis/analyzer.js';
import { PHRASE_PREFIX_NEEDS_TEXT } from '../../../dialects/traits/queries.js';
import type { FieldType } from '../../../mapping/field-type.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Query } from '../../query.js';
import { holdsStrings } from '../fields/lookup.js';
import { BooleanQuery } from '../lucene/boolean-query.js';
import { CommonTermsQuery } from '../lucene/common-terms-query.js';
import { TermQuery } from '../lucene/term-query.js';
import type { Operator } from '../options/operator.js';
import { type TermSource, fieldTerms, phrasePrefixQuery } from './field-terms.js';
import { graphPhraseQuery } from './graph-phrase.js';
import { type MatchType, type TextOptions, zeroTermsQuery } from './options.js';
import { allPaths, placesOf, segmentsOf } from './token-graph.js';

/** The analyzer that reads a query's text for a field. A field without one takes the text as one value. */
export function searchAnalyzer(field: FieldType, { analyzer, type }: TextOptions): Analyzer | undefined {
  if (analyzer) return analyzer;
  if (field.kind !== 'text' && field.params.split_queries_on_whitespace !== true) return undefined;
  return (
    (type === 'phrase' || type === 'phrase_prefix' ? field.searchQuoteAnalyzer : undefined) ?? field.searchAnalyzer
  );
}

/** Turns tokens into a query. Multi-word synonyms make them a graph, whose paths are alternatives. */
class TokenQueryBuilder {
  constructor(
    private readonly shard: ShardContext,
    private readonly field: FieldType,
    private readonly options: TextOptions,
    private readonly leaves: TermSource,
  ) {}

  plain(tokens: readonly Token[], type: MatchType, operator: Operator, slop: number): Query {
    const places = placesOf(tokens);
    if (type === 'phrase_prefix') return phrasePrefixQuery(this.shard, this.field, places, this.options);
    if (places.length === 1) return this.position(places[0].terms, type === 'bool_prefix' && tokens.length === 1);
    if (type === 'phrase') return this.leaves.phrase(places, slop);
    const clauses = places.map(({ terms }, index) =>
      this.position(terms, type === 'bool_prefix' && index === places.length - 1),
    );
    return BooleanQuery.of(this.shard, operator, clauses);
  }

  graph(tokens: readonly Token[]): Query {
    const { type, operator, slop, synonymPhrases } = this.options;
    const isPhrase = type === 'phrase' || type === 'phrase_prefix';
    if (isPhrase && slop > 0) {
      return BooleanQuery.of(
        this.shard,
        'should',
        allPaths(tokens).map((path) => this.plain(path, type, 'must', slop)),
      );
    }
    const segments = segmentsOf(tokens);
    if (isPhrase) return graphPhraseQuery(this.shard, this.field, segments, this.options);
    const clauses = segments.map(({ paths, hasSidePaths }, index) => {
      const isPrefix = type === 'bool_prefix' && index === segments.length - 1;
      if (!hasSidePaths)
        return this.position(
          paths.map(([token]) => token.term),
          isPrefix,
        );
      const [asPhrase, asTerms]: MatchType[] = isPrefix ? ['phrase_prefix', 'bool_prefix'] : ['phrase', 'boolean'];
      const pathType = synonymPhrases ? asPhrase : asTerms;
      return BooleanQuery.of(
        this.shard,
        'should',
        paths.map((path) => this.plain(path, pathType, 'must', 0)),
      );
    });
    return BooleanQuery.of(this.shard, operator, clauses);
  }

  private position(terms: readonly string[], isPrefix: boolean): Query {
    if (terms.length > 1) return this.leaves.synonyms(terms);
    return isPrefix ? this.leaves.prefix(terms[0]) : this.leaves.term(terms[0]);
  }
}

function withCutoff(shard: ShardContext, query: Query, { cutoffFrequency, operator, type }: TextOptions): Query {
  if (cutoffFrequency === undefined || type !== 'boolean' || !(query instanceof BooleanQuery)) return query;
  const terms = query.children();
  if (!terms.every((term) => term instanceof TermQuery)) return query;
  return new CommonTermsQuery(shard, terms, {
    cutoff: cutoffFrequency,
    rare: { occur: operator },
    frequent: { occur: operator },
  });
}

/** The query for a text in one field. There is none for a text without tokens, unless `zeroTerms` gives one. */
export function analyzedQuery(
  shard: ShardContext,
  field: FieldType,
  text: string,
  options: TextOptions,
  leaves = fieldTerms(shard, field, options),
): Query | undefined {
  const analyzer = searchAnalyzer(field, options);
  if (!analyzer) {
    if (options.type === 'phrase_prefix' && (holdsStrings(field) || shard.node.dialect.get(PHRASE_PREFIX_NEEDS_TEXT)))
      return phrasePrefixQuery(shard, field, [{ offset: 0, terms: [text] }], options);
    return options.type === 'bool_prefix' && holdsStrings(field) ? leaves.prefix(text) : leaves.term(text);
  }
  const { tokens, disableGraph, finalOffset } = analyzer.analyze(text);
  if (tokens.length === 0) return options.zeroTerms && zeroTermsQuery(shard, options.zeroTerms);
  const builder = new TokenQueryBuilder(shard, field, options, leaves);
  const isGraph = !disableGraph && tokens.length > 1 && tokens.some(({ positionLength }) => positionLength > 1);
  // A last word with anything after it, if only a space, is complete.
  const isComplete = options.type === 'bool_prefix' && tokens[tokens.length - 1].endOffset !== finalOffset;
  return withCutoff(
    shard,
    isGraph
      ? builder.graph(tokens)
      : builder.plain(tokens, isComplete ? 'boolean' : options.type, options.operator, options.slop),
    options,
  );
}
