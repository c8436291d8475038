import { type Trait, before, since, trait } from '../dialect.js';

/** The Lucene release whose arithmetic and explanations apply. */
export const bm25Form = trait<'lucene-6' | 'lucene-7' | 'lucene-8' | 'lucene-8.4'>('lucene-6', {
  '6.0': 'lucene-7',
  '7.0': 'lucene-8',
  '7.6': 'lucene-8.4',
});
export const scoresWithBm25ByDefault = since('5.0');
/** Norms hold the length of a field, and not the inverse of its root. */
export const normsHoldLength = since('6.0');
export const hasClassicSimilarity = before('7.0');
/** Lucene 8 reworked scoring: no negative scores, sums in doubles, new formulas for DFR and its kin. */
export const nonNegativeScores = since('7.0');
export const explainsQueryNorm = before('6.0');
export const mergesDuplicateClauses = since('6.0');
export const flattensDisjunctions = since('7.2');
/** Lucene 9 drops clauses that match nothing, and inlines more of the nested boolean queries. */
export const simplifiesBooleansFurther = since('opensearch-2');

export const capsBlendedFrequencyByField = since('opensearch-2');
export const rootsHavePrimaryTerm = since('6.1');

export const saysUnknownQuery = since('7.7');
export const allowsEmptyClauses = before('6.0');
export const failureQuotesQuery = before('7.7');
/** Names and options that 6.0 removed, such as `in`, `mlt` and the `type` of a match query. */
export const hasLegacySyntax = before('6.0');
export const hasTypedQueries = before('opensearch-2');
export const deprecatesTypesInQueries = since('7.0');
export const deprecatesCommonTerms = since('7.3');
export const hasBoolPrefix = since('7.2');
export const hasDistanceFeature = since('7.2');
/** `intervals`, `rank_feature` and `script_score`. */
export const hasQueriesOf7 = since('7.0');
export const hasTermsSet = since('6.1');
export const limitsTermCount = since('7.0');
export const limitsRegexpLength = since('6.7');
export const hasCaseInsensitiveTerms = since('7.10');
export const regexpHasShorthandClasses = since('opensearch-2');
export const searchesDocValues = since('opensearch-2');
export const indexFieldMatchesAliases = since('7.5');
export const existsUsesDocValues = since('6.1');
/** In a filter, a `bool` query with `should` clauses needs one of them. */
export const filtersRequireShould = before('7.0');
export const searchesAllField = before('6.0');
/** Query strings hand each word to the analyzer alone, and not the runs of words between operators. */
export const splitsOnWhitespace = before('6.0');
export const acceptsRetiredOptions = before('7.0');
export const queriesOfOpenSearch = since('opensearch-2');
export const fuzzyTransposesByDefault = since('7.0');
export const scriptScoreTakesBoost = since('7.7');
export const namesScoreFunctions = since('opensearch-2');
export const warnsOfSeedWithoutField = since('6.0');
export const distanceFeatureBoostsTwice = before('7.10');
export const joinsTakeBoost = since('opensearch-2');
export const numbersPercolatedDocuments = since('6.1');
export const deprecatesDocumentType = since('6.0');
export const intervalRules = trait<readonly string[]>(['match', 'any_of', 'all_of'], {
  '7.3': ['match', 'any_of', 'all_of', 'prefix', 'wildcard'],
  '7.6': ['match', 'any_of', 'all_of', 'prefix', 'wildcard', 'fuzzy'],
  'opensearch-2': ['match', 'any_of', 'all_of', 'prefix', 'wildcard', 'fuzzy', 'regexp'],
});
export const intervalsKeepRepeatsApart = since('7.7');
export const shapesSupportContains = since('7.6');
export const shapeQueriesTakePoints = since('7.7');
export const dateRangeFieldsRoundUp = since('7.6');
export const dropsOldBoolKeys = since('7.7');
export const orderedIntervalsGoStale = before('opensearch-2');

/** The options that came later than their queries. */
export const OPTION_ERAS: ReadonlyMap<string, Trait<boolean>> = new Map([
  ['match.auto_generate_synonyms_phrase_query', since('6.1')],
  ['match_phrase.zero_terms_query', since('6.3')],
  ['match_phrase_prefix.zero_terms_query', since('7.10')],
  ['query_string.type', since('6.0')],
  ['query_string.fuzzy_transpositions', since('6.1')],
  ['simple_query_string.fuzzy_max_expansions', since('6.1')],
  ['simple_query_string.fuzzy_prefix_length', since('6.1')],
  ['simple_query_string.fuzzy_transpositions', since('6.1')],
]);
export const hasSpanGap = since('6.4');
/** Outside of filters, `terms` scores as a `bool` query of `term` queries. */
export const scoresTermsQuery = before('6.0');
/** What would give a negative score in 7.0 is allowed, with a warning. */
export const warnsOfNegativeScores = trait(false, { '6.5': true, '7.0': false });
export const warnsOfShouldInFilters = trait(false, { '6.6': true, '7.0': false });
export const phrasePrefixNeedsText = since('7.0');
export const scoresExcludedSpans = before('7.0');
export const readsBooleanTermsLeniently = before('6.0');
export const wildcardsAreNormalized = trait(false, { '7.7': true, '7.13': false });
export const knowsWildcardFields = trait(false, { '7.9': true, 'opensearch-2': false });
/** A `geo_shape` query on a field without a prefix tree is a filter, and scores nothing. */
export const shapeQueriesScoreZero = since('7.4');
export const warnsOfZeroMinChildren = since('7.3');
export const acceptsUnderscoredRouting = before('7.0');
export const likesUnnamedFields = before('7.0');
export const canForbidExpensiveQueries = since('7.7');
/** `boosting` is not yet built from a function of the score. */
export const boostingIsItsOwnQuery = before('7.0');

/** The default `boost_mode` of a `function_score` that has nothing but a script is `replace`. */
export const loneScriptReplacesScore = before('6.0');
export const scriptScoreMayBeNegative = trait(false, { '7.6': true, '7.7': false });

export const intervalsNameTheirField = since('7.6');
