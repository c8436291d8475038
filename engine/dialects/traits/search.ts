import { before, since, trait } from '../trait.js';

/** With `stored_fields: _none_`, a hit still has its `_type`. */
export const ANONYMOUS_HITS_HAVE_TYPE = since('7.0');
export const ANONYMOUS_HITS_HAVE_VERSION = since('7.10');
export const BOOSTS_INDICES_BY_OBJECT = before('8.0');
/** A scroll may have neither a `from` nor a `size` of 0, and its time is limited. */
export const CHECKS_SCROLLS = since('6.1');
/** A field that cannot be collapsed on is the request's fault, and not the server's. */
export const COLLAPSE_BLAMES_REQUEST = since('7.5');
/** Collapsing leaves `max_score` null. */
export const COLLAPSE_DROPS_MAX_SCORE = trait(true, {
  '6.0': false,
  '7.0': true,
  '8.0': false,
  'opensearch-2.0': false,
});
export const COLLAPSE_TAKES_RESCORE = since('8.15');
export const COLLAPSE_TAKES_SEARCH_AFTER = since('7.13', 'opensearch-3.3');
/** A completion on a field with contexts must name some. */
export const CONTEXTS_ARE_MANDATORY = since('7.0');
/** The preferences for primaries and replicas. */
export const COPY_PREFERENCES = trait(true, { '7.0': false, 'opensearch-2.0': true });
/** With `size: 0`, `max_score` is 0 and not null. */
export const COUNTING_SCORES_ZERO = before('7.0');
/** A total that the index knows without a search is not cut by `terminate_after`. */
export const COUNTS_DESPITE_TERMINATION = since('8.8');
/** The unified highlighter cuts a passage around the middle of a match, and never inside one. */
export const CUTS_PASSAGES_AROUND_THE_MIDDLE = since('8.10');
export const DEFAULT_HIGHLIGHTER = trait('plain', { '6.0': 'unified' });
export const DEPRECATES_COPY_PREFERENCES = trait(false, { '6.1': true, '7.0': false });
/** `levenstein` and `jarowinkler` became `levenshtein` and `jaro_winkler`. */
export const DISTANCE_NAMES = trait<'old' | 'both' | 'new'>('old', { '6.2': 'both', '7.0': 'new' });
/** `_index` and `_version` are given as doc value fields. */
export const DOCVALUES_OF_METADATA = since('7.8');
/** What `docvalue_fields` gives without a `format`. */
export const DOCVALUE_DEFAULT = trait<'raw' | 'script' | 'script-deprecated' | 'mapping'>('raw', {
  '6.0': 'script',
  '6.4': 'script-deprecated',
  '7.0': 'mapping',
});
export const DOCVALUE_PATTERNS = since('6.4');
/** A search for nothing but the exact total has `terminated_early: false`. */
export const EXACT_COUNTS_REPORT_COMPLETE_RUN = since('8.8');
/** The `index.max_*` limits on inner hits, script fields, doc value fields and scrolls. */
export const FETCH_LIMITS = since('6.1');
/** `fielddata_fields` is an old name of `docvalue_fields`. */
export const FIELDDATA_FIELDS_OPTION = before('6.0');
/** The `fields` option groups the values of each nested object. */
export const FIELDS_KEEP_NESTING = since('7.12');
/** `fields` gives nothing for a target of `copy_to`, unless the source has it and all that is copied to it. */
export const FIELDS_NEED_EVERY_COPIED_PATH = before('7.11');
/** The `fields` key, which reads values from `_source` as the mapping formats them. */
export const FIELDS_OPTION = since('7.10');
export const FIELDS_READ_METADATA = since('7.16');
export const FIELDS_TAKE_UNMAPPED = since('7.11');
/** A template may be a file in the `scripts` folder of the configuration. */
export const FILE_TEMPLATES = before('6.0');
export const FORCE_SOURCE_OPTION = trait<'works' | 'deprecated' | 'removed'>('works', {
  '8.8': 'deprecated',
  '9.0': 'removed',
});
export const GEO_SORT_IGNORES_UNMAPPED = since('6.4');
/** `nested_path` and `nested_filter` in a sort. */
export const HAS_NESTED_PATH_OPTION = before('8.0');
/** The API at `_search/point_in_time`. */
export const HAS_POINT_IN_TIME = since('opensearch-2.4');
export const HAS_USE_FIELD_MAPPING_FORMAT = before('8.0');
/** `encoder` and `tags_schema` under a field. */
export const HIGHLIGHT_FIELDS_TAKE_ENCODER = since('8.16');
export const HIGHLIGHT_TAKES_MAX_ANALYZED_OFFSET = since('7.12');
export const HITS_HAVE_TYPE = before('8.0', 'opensearch-2.0');
/** The boost of an index is a boost of the query, and not a `function_score` around it. */
export const INDEX_BOOSTS_QUERY = since('7.10');
/** Inner hits of any kind have an `_index`. */
export const INNER_HITS_NAME_INDEX = since('6.1');
/** All fields without a format are named in one warning. */
export const JOINS_DOCVALUE_WARNINGS = since('6.7');
/** The unified highlighter joins sentences up to the fragment size. */
export const JOINS_SENTENCES = since('6.2');
export const LIMITS_ANALYZED_OFFSET = since('7.0');
/** Too large a window or too many slices are the request's fault, and not the server's. */
export const LIMITS_BLAME_REQUEST = since('7.0');
/** The unified highlighter puts one pair of tags around matches that overlap. */
export const MERGES_OVERLAPPING_MATCHES = since('7.5');
/** A multi-search refuses unknown header keys. */
export const MSEARCH_IS_STRICT = since('7.0');
export const MSEARCH_NEEDS_LAST_LINE_FEED = since('6.1');
export const MSEARCH_SKIPS_EMPTY_FIRST_LINE = before('8.0');
export const MSEARCH_TAKES_CANCEL_INTERVAL = since('opensearch-1.1');
export const MSEARCH_TOOK = since('7.0');
export const MSEARCH_WARNS_OF_KEYS = since('6.7');
export const MULTI_TEMPLATE_STATUS = since('8.0', 'opensearch-2.0');
/** A missing `date_nanos` value sorts as 0 where it comes first. */
export const NANOS_SORT_STARTS_AT_THE_EPOCH = since('7.15');
/** A 32-bit field's missing documents sort as the least or greatest 32-bit integer. */
export const NARROW_INTEGER_SORT = since('8.19', 'opensearch-2.0');
export const NARROW_SORT_COVERS_BOOLEANS = since('opensearch-2.0');
/** A nested hit repeats the `_index`, `_type` and `_id` of its root. */
export const NESTED_HITS_NAME_ROOT = since('6.1');
export const NESTED_SORT_OPTION = since('6.1');
/** The filtered `_source` of a nested hit starts at the nested object, and not at the root. */
export const NESTED_SOURCE_IS_RELATIVE = since('6.0');
/** `terminated_early` is left out where it would be false. */
export const OMITS_COMPLETE_RUN = trait(false, { '6.0': true, '7.0': false });
/** A term query on `_index` is decided before the search. */
export const PREFILTERS_BY_INDEX_NAME = since('7.6');
/** A search that sorts by a field first asks each shard whether it can match. */
export const PREFILTERS_SORTED_SEARCHES = since('7.7');
export const PROFILED_COUNTER = trait('TotalHitCountCollector', { '6.0': 'EarlyTerminatingCollector' });
/** The steps of a query that the profile times. */
export const PROFILED_STEPS = trait<readonly string[]>(
  ['create_weight', 'build_scorer', 'next_doc', 'advance', 'match', 'score'],
  {
    '7.0': [
      'create_weight',
      'build_scorer',
      'next_doc',
      'advance',
      'match',
      'score',
      'shallow_advance',
      'compute_max_score',
    ],
    '7.1': [
      ...['create_weight', 'build_scorer', 'next_doc', 'advance', 'match', 'score'],
      ...['shallow_advance', 'compute_max_score', 'set_min_competitive_score'],
    ],
  },
);
/** Aggregators are profiled under the names that the engine knows, and without notes on their inner workings. */
export const PROFILES_AGGREGATORS_PLAINLY = trait(false, { '6.0': true, '7.9': false });
/** The profile shows the collector that checks whether the search was cancelled. */
export const PROFILES_CANCELLATION = before('7.5');
export const PROFILES_NETWORK_TIME = since('opensearch-2.0');
/** Each timing of a profile comes in milliseconds too. */
export const PROFILES_READABLE_TIME = before('6.0');
/** A search without scores wraps its query, in ways that the engine does not follow. */
export const PROFILES_WRAP_UNSCORED = since('opensearch-2.0');
export const RANK_EVAL = since('6.2');
export const RECALL_METRIC = since('7.7');
export const REFUSES_FROM_OF_MINUS_ONE = since('8.0', 'opensearch-2.0');
/** Rescoring beside a sort is refused, and not passed over. */
export const REFUSES_SORTED_RESCORE = since('6.2');
/** A failed search repeats its first shard failure as its cause, whatever the kind. */
export const REPEATS_SHARD_FAILURE = since('opensearch-2.0');
export const REPORTS_SKIPPED_SHARDS = since('5.6');
/** `include_named_queries_score`. */
export const SCORES_NAMED_QUERIES = since('8.8', 'opensearch-2.13');
export const SCROLL_IS_A_REQUEST = since('7.10');
/** `search_after` takes a date or a boolean as its field would, and not only as a number. */
export const SEARCH_AFTER_READS_DATES = since('7.5');
export const SEARCH_ERROR_TYPE = trait('search_context_exception', { '7.5': 'search_exception' });
export const SECOND_LEVEL_COLLAPSE = since('6.4');
export const SEQ_NO_OPTION = since('6.7');
export const SHARDS_LIST_ALIASES = since('5.4');
/** `ignored_field_values` in a hit. */
export const SHOWS_IGNORED_VALUES = since('7.16');
export const SKIPS_DUPLICATES = since('6.1');
export const SORT_NEEDS_NESTED_CONTEXT = since('8.0');
export const SORT_NUMERIC_TYPE = since('7.2');
export const SORT_TAKES_FORMAT = since('7.13');
/** `_suggest` and `_field_stats`. */
export const STANDALONE_SEARCH_ENDPOINTS = before('6.0');
export const STORED_FIELDS_REFUSE_OBJECTS = before('7.16');
/** The response of a templated search has a `status`. */
export const TEMPLATE_STATUS = since('opensearch-2.0');
/** `terminated_early` is true once `terminate_after` is reached, even if no further document matches. */
export const TERMINATES_ON_REACHING = before('6.0');
/** The filter of an alias, as `_search_shards` shows it, has the default boost of a term. */
export const TERM_FILTERS_PRINT_BOOST = before('8.0');
/** `hits.total` is an object with a relation, and counting stops at 10,000 unless asked otherwise. */
export const TOTAL_IS_OBJECT = since('7.0');
export const TRACK_TOTAL_HITS_OPTION = since('6.0');
/** Where Lucene cannot count a field's terms, the phrase suggester takes its -1 for the count. */
export const TRUSTS_UNKNOWN_TERM_COUNT = before('6.0');
export const TYPED_SEARCH_PATHS = before('8.0', 'opensearch-2.0');
export const TYPELESS_EXPLAIN = since('7.0');
export const UNIFIED_TAKES_MATCHED_FIELDS = since('8.15');
export const UNSUPPORTED_HIGHLIGHT_KEYS = trait<readonly string[]>([], {});
/** Keys of a search body that the era's server knows and the engine lacks. */
export const UNSUPPORTED_SEARCH_KEYS = trait<readonly string[]>(['fields', 'partial_fields', 'facets', 'filter'], {
  '5.0': [],
  '7.10': ['pit', 'runtime_mappings'],
  '7.11': [],
  '8.8': ['rank', 'sub_searches'],
  'opensearch-1.0': [],
});
export const WARNS_OF_MISSING_CONTEXTS = since('6.4');
