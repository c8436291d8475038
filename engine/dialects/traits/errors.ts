import { before, between, since, trait } from '../trait.js';

const OPTIONAL_IN_SEARCH = [
  ...['allow_partial_search_results', 'explain', 'max_concurrent_shard_requests', 'pre_filter_shard_size'],
  ...['seq_no_primary_term', 'terminate_after', 'timeout', 'track_scores', 'track_total_hits', 'version'],
];

export const ADVISES_REINDEX = since('9.3');
export const ADVISES_REOPEN = since('8.12');
export const ALIASES_REFUSE_UNKNOWN_KEYS = since('8.0');
export const ALIAS_CLASH_NAMES_NO_INDEX = since('7.12');
export const AUTO_CREATE_ERROR_NAMES_SETTING = since('7.11');
export const BUCKET_LIMIT_STATUS = trait(503, { '7.13': 400 });
export const BUCKET_SCRIPT_IS_DECLARED = since('7.6');
export const BULK_SPELLS_OUT_ACTIONS = since('7.11');
export const CLASHING_GUESSES_ARE_REVERSED = between('7.9', '8.0');
export const CLASSES_ARE_OPENSEARCH = since('opensearch-1.0');
export const COLLAPSE_ERROR_NAMES_TYPE = since('7.12');
/** The sections of a new index that are checked to be objects. The others are just cast. */
export const CREATE_CHECKS_SECTIONS = trait<string[]>([], {
  '7.4': ['settings'],
  '7.16': ['settings', 'mappings', 'aliases'],
});
export const CUMULATIVE_SUM_IS_DECLARED = since('7.7');
export const DATE_FORMAT_ERRORS_NAME_FIELD = since('7.10');
/** The errors of an `ObjectParser` got a type of their own, and later lost the words "parser not found". */
export const DECLARED_ERROR_STYLE = trait<'parsing' | 'content' | 'concise'>('parsing', {
  '6.3': 'content',
  '7.6': 'concise',
});
/** They are a `document_parsing_exception`, with a line and a column. */
export const DOCUMENT_ERRORS_HAVE_POSITIONS = since('8.8');
export const EMPTY_FIELD_NAME_ERROR = trait('name cannot be empty string', {
  '8.6': 'field name cannot be an empty string',
});
/** Before, an error prints itself with all its causes. */
export const ERRORS_PRINT_AS_JAVA_DOES = since('8.0');
/** The Java packages of the parsers' errors. */
export const ERROR_PACKAGES = trait(
  { parsing: 'org.elasticsearch.common', content: 'org.elasticsearch.common.xcontent' },
  {
    '7.16': { parsing: 'org.elasticsearch.common', content: 'org.elasticsearch.xcontent' },
    'opensearch-1.0': { parsing: 'org.opensearch.common', content: 'org.opensearch.common.xcontent' },
    'opensearch-2.9': { parsing: 'org.opensearch.core.common', content: 'org.opensearch.core.xcontent' },
  },
);
/** The JVM that comes with the release says what was null. */
export const EXPLAINS_NULL_POINTERS = since('7.7');
export const FORGETS_INTERNAL_SEARCH_TYPES = since('8.0');
export const FORMATTED_FIELD_OWNER = trait('docvalues_field', { '7.11': 'fetch_field_and_format' });
export const GEO_POINT_ERRORS = trait<'classic' | 'generic' | 'paired'>('classic', {
  '8.4': 'generic',
  'opensearch-2.4': 'paired',
});
export const INDICES_OPTIONS_REFUSE_EMPTY_FLAGS = since('8.13');
export const JSON_ERRORS_ARE_WRAPPED = since('8.2');
/** Before, they point just past an unexpected character. */
export const JSON_ERRORS_POINT_AT_FAULT = since('8.16', 'opensearch-2.14');
export const JSON_OVERFLOW_STATUS = trait(500, { 'opensearch-2.19': 400 });
/** What a syntax error calls the body. */
export const JSON_SOURCE_IN_ERRORS = trait<'stream' | 'bytes' | 'redacted'>('stream', {
  '7.14': 'bytes',
  'opensearch-2.12': 'redacted',
});
export const LEXICAL_ERRORS_NAME_STATE = since('8.1', 'opensearch-2.0');
export const LISTS_ALL_SOURCE_TOKENS = since('8.0');
export const LONG_ID_ERROR_SHOWS_ID = since('7.6');
export const MAPPING_ERRORS_NAME_TYPE = before('8.0');
export const NAMES_METADATA_FIELDS = since('7.11');
export const NEGATIVE_FROM_WORDING = trait(', found', { '8.0': ' but was' });
export const NESTED_PATHS_ARE_LOOKED_UP_APART = since('8.0');
/** A path that is not nested is reported by the query itself, with no cause. */
export const NESTED_PATH_ERROR_IS_BARE = since('9.0');
export const NESTED_TYPE_ERROR_IS_SHORT = since('opensearch-2.0');
/** An array or an object in place of a text is the request's fault, and not an illegal state. */
export const NON_TEXT_BLAMES_REQUEST = since('8.12');
export const ORDER_PATH_ERRORS = trait<'bare' | 'wrapped' | 'blaming'>('bare', { '7.7': 'wrapped', '8.12': 'blaming' });
export const QUOTES_FORBIDDEN_CHARACTERS = since('8.2');
export const RANGES_ARE_DECLARED = since('7.9');
/** The `values` of `percentile_ranks` are missed by its builder, and not by its parser. */
export const RANK_VALUES_ARE_OPTIONAL_KEY = since('7.7');
export const ROUTING_ERRORS_OMIT_QUERY = since('opensearch-2.0');
export const SAYS_CANNOT_RESOLVE_SYMBOL = since('7.8');
export const SAYS_EMPTY_DATETIME = since('8.0');
export const SAYS_EXPECTED_FILTER = since('8.0');
export const SAYS_FIELD_OR_SCRIPT = since('7.8');
export const SAYS_GEO_FIELD = since('7.12', 'opensearch-2.1');
export const SAYS_MAPPER_TYPE_DOES_NOT_EXIST = since('8.15');
export const SCRIPTED_METRIC_IS_DECLARED = since('7.7');
/** A `search_after` of the wrong length is found while the shards that cannot match are left out. */
export const SEARCH_AFTER_FAILS_WHILE_PREFILTERING = since('opensearch-2.8');
export const SEARCH_REFUSES_TRAILING_CONTENT = since('7.0');
export const SETTINGS_ERRORS_HAVE_OWN_TYPE = since('opensearch-2.5');
/** The name that errors give to the `value` and `weight` of a weighted average. */
export const SIDES_ARE_FIELD_CONFIGS = since('7.7');
export const SIGNIFICANT_TEXT_TAKES_UNMAPPED = since('8.0');
/** Before, the error of an operation on one document calls its index an `index_expression`. */
export const SINGLE_INDEX_IS_NO_EXPRESSION = since('8.7');
export const SORT_FAILS_WHILE_PREFILTERING = before('7.11');
export const SUB_AGGREGATIONS_BLAME_REQUEST = since('8.12');
export const SUGGESTS_FIELDS = since('7.7');
export const TERMS_LOOKUP_IS_DECLARED = since('7.7');
export const TERM_PATTERNS_BLAME_REQUEST = since('8.12');
export const TERM_VALUE_REFUSES_ARRAYS = since('8.0');
export const TEXT_FIELD_DATA_ERROR_NAMES_INDEX = since('8.5');
export const TOKEN_LIMIT_BLAMES_REQUEST = since('8.18');
export const TRIMS_REQUIRED_FIELDS_ERROR = since('8.0');
export const TYPED_MAPPING_ERROR_IS_SHORT = since('8.0', 'opensearch-2.0');
/** A server suggests the parameters that it has tried to read. It reads these, by API, only if they are there. */
export const UNSUGGESTED_PARAMS = trait<Partial<Record<string, string[]>>>(
  { search: OPTIONAL_IN_SEARCH },
  {
    '7.11': { search: [...OPTIONAL_IN_SEARCH, 'from', 'size'] },
    '8.2': { search: [...OPTIONAL_IN_SEARCH, 'from', 'size'], field_caps: ['fields'] },
    'opensearch-2.0': { search: [...OPTIONAL_IN_SEARCH, 'from', 'size'] },
  },
);
/** Its conflicts are found before the search goes to the shards. */
export const VALIDATES_SEARCH_AFTER = since('8.13');
