import { before, since, trait } from '../trait.js';

export const ALIASES_REFUSE_UNKNOWN_KEYS = since('8.0');
export const BUCKET_SCRIPT_IS_DECLARED = since('7.6');
export const BULK_SPELLS_OUT_ACTIONS = since('7.11');
export const CLASSES_ARE_OPENSEARCH = since('opensearch-1.0');
export const COMPOSITE_REQUIRES_FIELD = since('7.11');
/** The sections of a new index that are checked to be objects. The others are just cast. */
export const CREATE_CHECKS_SECTIONS = trait<string[]>([], {
  '7.4': ['settings'],
  '7.16': ['settings', 'mappings', 'aliases'],
  'opensearch-2.0': ['settings', 'mappings', 'aliases'],
});
export const CUMULATIVE_SUM_IS_DECLARED = since('7.7');
/** The errors of an `ObjectParser` got a type of their own, and later lost the words "parser not found". */
export const DECLARED_ERROR_STYLE = trait<'parsing' | 'content' | 'concise'>('parsing', {
  '6.3': 'content',
  '7.6': 'concise',
});
/** They are a `document_parsing_exception`, with a line and a column. */
export const DOCUMENT_ERRORS_HAVE_POSITIONS = since('8.8');
export const FORMATTED_FIELD_OWNER = trait('docvalues_field', { '7.11': 'fetch_field_and_format' });
export const JSON_ERRORS_ARE_WRAPPED = since('8.2');
/** Before, they point just past an unexpected character. */
export const JSON_ERRORS_POINT_AT_FAULT = since('8.16', 'opensearch-2.14');
/** What a syntax error calls the body. */
export const JSON_SOURCE_IN_ERRORS = trait<'stream' | 'bytes' | 'redacted'>('stream', {
  '7.14': 'bytes',
  'opensearch-2.12': 'redacted',
});
export const MAPPING_ERRORS_NAME_TYPE = before('8.0');
export const NAMES_METADATA_FIELDS = since('7.11');
/** An array or an object in place of a text is the request's fault, and not an illegal state. */
export const NON_TEXT_BLAMES_REQUEST = since('8.12');
export const ORDER_PATH_ERRORS = trait<'bare' | 'wrapped' | 'blaming'>('bare', { '7.7': 'wrapped', '8.12': 'blaming' });
export const RANGES_ARE_DECLARED = since('7.9');
/** The `values` of `percentile_ranks` are missed by its builder, and not by its parser. */
export const RANK_VALUES_ARE_OPTIONAL_KEY = since('7.7');
export const SAYS_CANNOT_RESOLVE_SYMBOL = since('7.8');
export const SAYS_MAPPER_TYPE_DOES_NOT_EXIST = since('8.15');
export const SEARCH_REFUSES_TRAILING_CONTENT = since('7.0');
/** The name that errors give to the `value` and `weight` of a weighted average. */
export const SIDES_ARE_FIELD_CONFIGS = since('7.7');
export const SUGGESTS_FIELDS = since('7.7');
export const TERMS_LOOKUP_IS_DECLARED = since('7.7');
export const TERM_VALUE_REFUSES_ARRAYS = since('8.0');
