import type { DateFlavour } from '../../time/date-format.js';
import { before, since, trait } from '../trait.js';

export const ALLOWS_DOC_TYPE_NAME = since('6.2');
export const ALL_FIELD = trait<'enabled' | 'disabled' | 'removed'>('enabled', { '6.0': 'disabled', '7.0': 'removed' });
/** A request that leaves `include_type_name` out is told that its default will change. */
export const ANNOUNCES_TYPELESS_DEFAULT = trait(false, { '6.7': true, '7.0': false });
export const CHECKS_SHAPE_COORDINATES = trait(false, { '6.6': true, '7.5': false });
export const CHECKS_TOKEN_OFFSETS = since('6.0');
export const CLASSIC_SIMILARITY = trait<'allowed' | 'deprecated' | 'removed'>('allowed', {
  '6.3': 'deprecated',
  '7.0': 'removed',
});
export const CONFLICTS_MENTION_OTHER_TYPES = before('7.0');
export const DATE_FLAVOUR = trait<DateFlavour>('joda', { '7.0': 'early-java', '7.5': 'java' });
/** The default format of `date_nanos` shows nine digits. */
export const DATE_NANOS_PRINT_NANOS = since('7.12');
/**
 * Each field type declares its parameters and which of them may change. The errors are worded by parameter, and those
 * that all types once took pass without effect.
 */
export const DECLARES_PARAMETERS = since('7.10');
export const DEFAULT_MAPPING = trait<'allowed' | 'deprecated' | 'removed'>('allowed', {
  '6.0': 'deprecated',
  '7.0': 'removed',
});
export const DEPRECATES_CAMEL_CASE_FORMATS = since('7.9');
export const DEPRECATES_CHAINED_MULTI_FIELDS = since('7.3');
export const DEPRECATES_FIELD_BOOST = since('7.10');
export const DEPRECATES_FIELD_CAPS_BODY = since('6.3');
export const DEPRECATES_FIELD_NAMES_TOGGLE = since('7.5');
export const DEPRECATES_ID_FIELD_DATA = since('7.6');
export const DEPRECATES_INCLUDE_IN_ALL = since('5.6');
export const DEPRECATES_LOCAL_FIELD_MAPPINGS = since('7.8');
/** A date that was detected by another format than the default has an empty `locale`. */
export const DETECTED_DATES_SHOW_LOCALE = trait(false, { '8.19': true, '9.0': false, '9.5': true });
/** `_doc` stands for the one type of an index, whatever its name. */
export const DOC_STANDS_FOR_ANY_TYPE = since('6.7');
export const DYNAMIC_FRACTION_TYPE = trait('double', { '5.0': 'float' });
export const EXPLAINS_TEXT_FIELD_DATA = since('7.7');
export const FIELD_CAPS_BODY_TAKES_FIELDS = since('8.5');
export const FIELD_CAPS_LISTS_OBJECTS = since('6.6');
export const FIELD_CAPS_MARKS_INFERENCE = since('9.5');
export const FIELD_CAPS_MARKS_METADATA = since('7.13');
/** A field with doc values alone counts as searchable. */
export const FIELD_CAPS_SEARCHES_DOC_VALUES = since('8.1');
export const FIELD_CAPS_TAKES_BODY = before('7.0');
export const FIELD_CAPS_TAKES_FILTER = since('7.9');
export const FIELD_FAILURE_WORDING = trait<'name' | 'type' | 'id' | 'preview'>('name', {
  '6.5': 'type',
  '6.7': 'id',
  '7.3': 'preview',
});
/** The later values of a new field are read as its first one is. */
export const FIRST_VALUE_DECIDES_THE_TYPE = since('9.5');
export const HAS_DATA_STREAM_TIMESTAMP = since('7.11', 'opensearch-1.0');
export const HAS_DATE_NANOS = since('7.0');
export const HAS_DOC_COUNT_FIELD = since('7.11', 'opensearch-2.0');
export const HAS_FEATURE_FIELD = since('7.0');
export const HAS_FIELD_ALIASES = since('6.4');
export const HAS_FIELD_META = since('7.6');
export const HAS_GEO_JSON_POINTS = since('8.3', 'opensearch-2.0');
export const HAS_IGNORED_FIELD = since('6.4');
export const HAS_IGNORED_SOURCE_FIELD = since('8.15');
export const HAS_INCLUDE_TYPE_NAME = trait(false, { '6.0': true, '8.0': false, 'opensearch-2.0': false });
export const HAS_INCLUDE_UNMAPPED = since('7.2');
export const HAS_INDEX_MODE_FIELD = since('8.16');
export const HAS_INDEX_PHRASES = since('6.4');
export const HAS_INDEX_PREFIXES = since('6.3');
export const HAS_NESTED_PATH_FIELD = since('8.0');
export const HAS_PRINT_FORMAT = since('opensearch-2.0');
export const HAS_RANGE_FIELD_DATA = since('7.4');
export const HAS_RANK_FEATURES = since('7.0');
export const HAS_SEARCH_AS_YOU_TYPE = since('7.2');
export const HAS_SEQUENCE_FIELD = since('6.0');
export const HAS_SPLIT_QUERIES = since('6.4');
export const HAS_STRICT_ALLOW_TEMPLATES = since('opensearch-2.16');
export const HAS_TIER_FIELD = since('7.13');
export const HAS_TYPED_MAPPING_ROUTES = before('8.0', 'opensearch-2.0');
export const HAS_TYPE_FIELD = before('8.0', 'opensearch-2.0');
export const HAS_UID_FIELD = before('7.0');
export const HAS_UNMATCH_MAPPING_TYPE = since('8.13');
export const HAS_UNSIGNED_LONG = since('7.11', 'opensearch-2.8');
export const HAS_UPDATE_ALL_TYPES = before('7.0');
export const HAS_WKT_POINTS = since('7.4');
export const HAS_WKT_SHAPES = since('6.2');
export const HAS_WRITE_INDEX_ONLY = since('7.9');
/** `_ignored` can be aggregated, and hits list it in order. */
export const IGNORED_HAS_DOC_VALUES = since('8.15');
/** A value over `ignore_above` puts its field into `_ignored`. */
export const IGNORED_LISTS_LONG_KEYWORDS = since('7.14');
/** `ignore_malformed` covers a boolean where a number belongs. */
export const IGNORES_MALFORMED_BOOLEANS = since('6.8');
export const INCLUDE_TYPE_NAME_BY_DEFAULT = before('7.0');
/** In a document, the `lte` or `gt` of a date range takes in the whole of the day or hour that it names. */
export const INDEXED_DATE_RANGES_ROUND_UP = since('8.15');
/** `yes`, `off`, `0` and the like pass for booleans. */
export const LENIENT_BOOLEANS = before('6.0');
export const LIMITS_NESTED_OBJECTS = since('7.0');
export const LIMIT_ERRORS_NAME_THE_INDEX = before('7.10');
/** `_field_names` lists every field, not only those without doc values and norms. */
export const NAMES_EVERY_FIELD = before('6.1');
export const NESTED_IN_SOURCE_ORDER = since('6.5');
export const NUMERIC_INDEX_OPTIONS = trait<'allowed' | 'deprecated' | 'refused'>('allowed', {
  '6.2': 'deprecated',
  '7.0': 'refused',
  '7.10': 'allowed',
});
export const OBJECT_FLAGS_ARE_FIXED = since('7.8');
export const RANGES_IGNORE_MALFORMED = since('opensearch-2.0');
export const REFUSES_EMPTY_MAPPING_UPDATE = before('6.7');
export const REFUSES_ENABLED_CHANGE = since('6.5');
/** Two types of a field, or a field and an object, never merge, and the errors say so in fewer words. */
export const REFUSES_EVERY_TYPE_CHANGE = since('7.9');
export const REFUSES_NEGATIVE_EPOCHS = trait(false, { '7.0': true, '8.0': false, 'opensearch-2.0': false });
/** Boosts, chained multi-fields, idle parameters, bad dynamic templates and the like fail, where they were deprecated. */
export const REFUSES_OUTDATED_MAPPINGS = since('8.0');
export const REQUIRES_COMPLETION_CONTEXTS = since('7.0');
/** `_timestamp`, `_ttl` and `_size` cannot be keys of a document. */
export const RESERVES_PAST_META_FIELDS = before('7.9');
export const SEVERAL_TYPES = before('6.0');
/** A shape takes the parameters of an ordinary field. */
export const SHAPES_TAKE_BASIC_PARAMETERS = since('opensearch-2.0');
export const STRING_TYPE = trait<'native' | 'upgraded' | 'removed'>('native', { '5.0': 'upgraded', '6.0': 'removed' });
/** `norms` may be an object with `enabled`. */
export const TAKES_NORMS_OBJECT = before('7.0');
/** The conditions of a dynamic template may be lists. */
export const TEMPLATES_MATCH_LISTS = since('8.9');
export const TEMPLATES_NEED_A_CONDITION = before('7.13');
export const TEMPLATES_TAKE_RUNTIME = since('7.11');
/** Parameters that an era knows and the engine does not. Of the oldest era it knows too few to refuse any. */
export const UNSUPPORTED_PARAMETERS = trait<readonly string[] | 'any'>('any', {
  '5.0': ['omit_norms', 'fielddata'],
  '6.0': [],
  '8.3': ['mode', 'synthetic_source_keep', 'time_series_dimensions', 'normalizer_skip_store_original_value'],
  'opensearch-2.0': ['composite'],
  'opensearch-3.3': ['composite', 'context_aware_grouping', 'disable_objects'],
});
export const VALIDATES_DYNAMIC_TEMPLATES = since('7.7');
export const VECTOR_SHAPES = since('6.6');
export const VERSION_HAS_DOC_VALUES = since('7.16');
/** A date pattern is checked for letters whose meaning changes with java.time. */
export const WARNS_OF_JODA_LETTERS = trait(false, { '6.7': true, '7.0': false });
export const WARNS_OF_TYPES = since('7.0');
/** Responses of the mapping APIs have a `mappings` level below the index, and a field has one name only. */
export const WRAPS_IN_MAPPINGS = since('1.0');
