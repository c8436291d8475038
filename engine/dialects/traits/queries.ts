import { type Trait, before, between, since, trait } from '../trait.js';

export const ACCEPTS_RETIRED_OPTIONS = before('7.0');
export const ACCEPTS_UNDERSCORED_ROUTING = before('7.0');
export const ALLOWS_EMPTY_CLAUSES = before('6.0');
/** The Lucene release whose arithmetic and explanations apply. */
export const BM25_FORM = trait<'lucene-6' | 'lucene-7' | 'lucene-8' | 'lucene-8.4'>('lucene-6', {
  '6.0': 'lucene-7',
  '7.0': 'lucene-8',
  '7.6': 'lucene-8.4',
});
/** `boosting` is not yet built from a function of the score. */
export const BOOSTING_IS_ITS_OWN_QUERY = before('7.0');
export const BOUNDING_BOX_TYPE = trait<'allowed' | 'deprecated' | 'removed'>('allowed', {
  '7.14': 'deprecated',
  '8.0': 'removed',
});
/** So a point on the southern or western edge of a bounding box is inside it. */
export const BOXES_ROUND_EVERY_EDGE_DOWN = since('8.1');
export const CAN_FORBID_EXPENSIVE_QUERIES = since('7.7');
export const CAPS_BLENDED_FREQUENCY_BY_FIELD = since('opensearch-2.0');
/** Blended terms and those that cannot be blended are joined with `tie_breaker`, and not summed. */
export const CROSS_FIELDS_BREAK_TIES_BETWEEN_GROUPS = since('opensearch-2.0');
export const DATE_RANGES_READ_NUMBERS_AS_MILLIS = since('8.0');
export const DATE_RANGE_FIELDS_ROUND_UP = since('7.6');
export const DEPRECATES_COMMON_TERMS = between('7.3', '8.0');
export const DEPRECATES_DOCUMENT_TYPE = since('6.0');
export const DEPRECATES_GEO_POLYGON = since('7.12');
export const DEPRECATES_TYPES_IN_QUERIES = since('7.0');
export const DISTANCE_FEATURE_BOOSTS_TWICE = before('7.10');
export const DROPS_OLD_BOOL_KEYS = since('7.7');
export const EXISTS_USES_DOC_VALUES = since('6.1');
export const EXPLAINS_QUERY_NORM = before('6.0');
export const FAILURE_QUOTES_QUERY = before('7.7');
/** In a filter, a `bool` query with `should` clauses needs one of them. */
export const FILTERS_REQUIRE_SHOULD = before('7.0');
export const FLATTENS_DISJUNCTIONS = since('7.2');
export const FUZZY_TRANSPOSES_BY_DEFAULT = since('7.0');
export const HAS_BOOL_PREFIX = since('7.2');
export const HAS_CASE_INSENSITIVE_TERMS = since('7.10');
export const HAS_CLASSIC_SIMILARITY = before('7.0');
/** The `common` query, and `cutoff_frequency`. */
export const HAS_COMMON_TERMS = before('8.0');
export const HAS_DISTANCE_FEATURE = since('7.2');
export const HAS_INTERVALS_QUERY = since('7.0');
/** Names and options that 6.0 removed, such as `in`, `mlt` and the `type` of a match query. */
export const HAS_LEGACY_SYNTAX = before('6.0');
export const HAS_LINEAR_RANK_FUNCTION = since('7.12', 'opensearch-2.0');
/** Lucene has one `FieldExistsQuery`, and not one for norms and one for doc values. */
export const HAS_ONE_FIELD_EXISTS_QUERY = since('8.0', 'opensearch-2.0');
/** `from`, `to`, `include_lower` and `include_upper`. */
export const HAS_RANGE_FROM_AND_TO = trait<'yes' | 'deprecated' | 'no'>('yes', { '8.16': 'deprecated', '9.0': 'no' });
export const HAS_RANK_FEATURE_QUERY = since('7.0');
export const HAS_SCRIPT_SCORE_QUERY = since('7.0');
/** `span_field_masking` is the name, and `field_masking_span` is deprecated. */
export const HAS_SPAN_FIELD_MASKING_NAME = since('7.14', 'opensearch-2.0');
export const HAS_SPAN_GAP = since('6.4');
/** The `template` query whose variables a search pipeline fills in. */
export const HAS_TEMPLATE_QUERY = since('opensearch-2.19');
export const HAS_TERMS_SET = since('6.1');
export const HAS_TYPED_QUERIES = before('8.0', 'opensearch-2.0');
export const INDEX_FIELD_MATCHES_ALIASES = since('7.5');
export const INTERVALS_KEEP_REPEATS_APART = since('7.7');
export const INTERVALS_NAME_THEIR_FIELD = since('7.6');
export const INTERVALS_TAKE_MAX_EXPANSIONS = since('opensearch-2.0');
export const INTERVALS_TAKE_MODE = since('opensearch-2.0');
export const INTERVAL_RULES = trait<readonly string[]>(['match', 'any_of', 'all_of'], {
  '7.3': ['match', 'any_of', 'all_of', 'prefix', 'wildcard'],
  '7.6': ['match', 'any_of', 'all_of', 'prefix', 'wildcard', 'fuzzy'],
  '8.16': ['match', 'any_of', 'all_of', 'prefix', 'wildcard', 'regexp', 'fuzzy', 'range'],
  'opensearch-2.0': ['match', 'any_of', 'all_of', 'prefix', 'wildcard', 'fuzzy', 'regexp'],
});
export const JOINS_EXPLAIN_SCORE_MODE = since('8.8', 'opensearch-2.0');
export const JOINS_TAKE_BOOST = since('opensearch-2.0');
export const KNOWS_WILDCARD_FIELDS = trait(false, { '7.9': true, 'opensearch-1.0': false });
export const LIKES_UNNAMED_FIELDS = before('7.0');
export const LIMITS_REGEXP_LENGTH = since('6.7');
export const LIMITS_TERM_COUNT = since('7.0');
/** The default `boost_mode` of a `function_score` that has nothing but a script is `replace`. */
export const LONE_SCRIPT_REPLACES_SCORE = before('6.0');
export const MERGES_DUPLICATE_CLAUSES = since('6.0');
/** The map of named queries is copied into a smaller one, which changes the order of `matched_queries`. */
export const NAMED_QUERIES_ARE_COPIED = before('7.10');
export const NAMES_SCORE_FUNCTIONS = since('opensearch-1.3');
/** Lucene 8 reworked scoring: no negative scores, sums in doubles, new formulas for DFR and its kin. */
export const NON_NEGATIVE_SCORES = since('7.0');
/** Norms hold the length of a field, and not the inverse of its root. */
export const NORMS_HOLD_LENGTH = since('6.0');
export const NUMBERS_PERCOLATED_DOCUMENTS = since('6.1');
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
export const ORDERED_INTERVALS_GO_STALE = before('8.0', 'opensearch-2.0');
export const PHRASE_PREFIX_NEEDS_TEXT = since('7.0');
export const POINTS_TAKE_EVERY_RELATION = since('7.12');
/** A range that can use the index or doc values is described with both. */
export const RANGES_NAME_BOTH_WAYS = since('8.15');
export const READS_BOOLEAN_TERMS_LENIENTLY = before('6.0');
/** A range or a list of terms that leaves one value of a boolean field is a term query. */
export const REDUCES_BOOLEAN_QUERIES_TO_A_TERM = since('opensearch-2.0');
export const REGEXP_HAS_SHORTHAND_CLASSES = since('8.0', 'opensearch-2.0');
export const ROOTS_HAVE_PRIMARY_TERM = since('6.1');
export const SAYS_UNKNOWN_QUERY = since('7.7');
export const SCORES_EXCLUDED_SPANS = before('7.0');
/** Outside of filters, `terms` scores as a `bool` query of `term` queries. */
export const SCORES_TERMS_QUERY = before('6.0');
export const SCORES_WITH_BM25_BY_DEFAULT = since('5.0');
export const SCRIPT_SCORE_MAY_BE_NEGATIVE = trait(false, { '7.6': true, '7.7': false });
export const SCRIPT_SCORE_TAKES_BOOST = since('7.7');
export const SEARCHES_ALL_FIELD = before('6.0');
export const SEARCHES_DOC_VALUES = since('8.1', 'opensearch-2.12');
/** A `random_score` with a seed and no field reads `_seq_no`. */
export const SEEDS_BY_SEQUENCE_NUMBER = since('9.0');
export const SHAPES_SUPPORT_CONTAINS = since('7.6');
/** A `geo_shape` query on shapes without a prefix tree is a filter, and scores nothing. */
export const SHAPE_QUERIES_SCORE_ZERO = since('7.4');
/** Only for a polygon. A box keeps its constant score. */
export const SHAPE_QUERIES_SCORE_ZERO_ON_POINTS = since('opensearch-2.0');
export const SHAPE_QUERIES_TAKE_POINTS = since('7.7');
export const SHORT_PHRASE_PREFIXES_SKIP_PREFIX_FIELD = since('opensearch-2.0');
/** Lucene 9 drops clauses that match nothing, and inlines more of the nested boolean queries. */
export const SIMPLIFIES_BOOLEANS_FURTHER = since('8.0', 'opensearch-2.0');
/** Query strings hand each word to the analyzer alone, and not the runs of words between operators. */
export const SPLITS_ON_WHITESPACE = before('6.0');
export const TERMS_LOOKUP_READS_STORED_FIELDS = since('opensearch-2.17');
export const TERMS_SET_TAKES_MINIMUM = since('8.10');
export const TERMS_TAKE_BITMAPS = since('opensearch-2.17');
/** What would give a negative score in 7.0 is allowed, with a warning. */
export const WARNS_OF_NEGATIVE_SCORES = trait(false, { '6.5': true, '7.0': false });
export const WARNS_OF_SEED_WITHOUT_FIELD = since('6.0');
export const WARNS_OF_SHOULD_IN_FILTERS = trait(false, { '6.6': true, '7.0': false });
export const WARNS_OF_ZERO_MIN_CHILDREN = since('7.3');
export const WILDCARDS_ARE_NORMALIZED = trait(false, { '7.7': true, '7.13': false, 'opensearch-2.0': false });
