import { before, between, since, trait } from '../trait.js';

export const ALLOWS_COMMENT_AT_END = since('opensearch-2.0');
export const ALLOWS_CONSTANT_CONDITIONALS = since('7.9');
export const DEFAULT_SCRIPT_LANGUAGE = trait('mvel', { '1.4': 'groovy', '5.0': 'painless' });
export const DEPRECATES_JODA_METHODS = between('6.5', '8.0');
export const DIGEST_CONTEXTS = trait(['ingest'], { 'opensearch-2.0': ['ingest', 'update'] });
/** What `doc[field].value` is for a date: a number, or an object of this class. */
export const DOC_DATE_CLASS = trait<'Long' | 'JodaCompatibleZonedDateTime' | 'ZonedJodaDateTime' | 'AugmentedDateTime'>(
  'Long',
  {
    '6.0': 'JodaCompatibleZonedDateTime',
    '7.4': 'ZonedJodaDateTime',
    '8.0': 'AugmentedDateTime',
  },
);
export const FILTER_SCRIPTS_SEE_SOURCE = before('6.2');
export const HAS_DOC_VALUE_LISTS = before('7.0');
export const HAS_EXPLANATION_VARIABLE = since('7.5');
export const HAS_FILE_SCRIPTS = before('6.0');
export const HAS_GET_BY_PATH = since('7.3');
/** Every script had every variable, and could return anything. */
export const HAS_ONE_SCRIPT_CONTEXT = before('6.0');
export const HAS_PAINLESS_EXECUTE = since('6.3');
export const HAS_PROCESSORS_CLASS = since('6.4');
export const HAS_QUALIFIED_TYPE_NAMES = since('6.0');
export const HAS_RANDOM_UUIDS = since('7.6');
export const HAS_READ_ONLY_PARAMS = since('7.0');
export const HAS_READ_ONLY_SOURCE = before('7.7');
export const HAS_SCRIPT_DIGESTS = since('7.10');
export const HAS_SEARCH_PIPELINE_CONTEXTS = since('opensearch-2.0');
/** The scripts of a search shared their variables, and the caller converted the result. */
export const HAS_SEARCH_SCRIPTS = before('7.0');
export const HAS_SPLIT_ON_TOKEN = since('7.0');
export const HAS_STATE_VARIABLES = since('6.4');
export const HAS_TERM_FREQUENCY_FUNCTIONS = since('opensearch-2.10');
export const IGNORES_UNKNOWN_SCRIPT_KEYS = since('6.0');
/** The languages that the era's server has and the engine does not. */
export const LACKING_SCRIPT_LANGUAGES = trait(['mvel', 'groovy', 'native', 'javascript', 'js', 'python'], {
  '6.0': [],
  'opensearch-1.0': ['knn'],
});
export const LISTS_SCRIPT_CONTEXTS = since('7.6');
export const LONG_DOC_VALUES_HAVE_DATES = before('7.0');
export const MISSING_DOC_VALUES_THROW = since('7.0');
export const REFUSES_EMPTY_TEMPLATES = since('8.0');
export const SCRIPT_ERRORS_HAVE_POSITION = since('7.7');
export const SCRIPT_ERROR_STATUS = trait(500, { '7.0': 400 });
export const SERVER_PACKAGE = trait('elasticsearch', { 'opensearch-1.0': 'opensearch' });
export const STORED_SCRIPTS_HAVE_LANGUAGE_PATHS = before('6.0');
export const TAKES_BARE_TEMPLATES = before('7.0');
export const WARNS_OF_DATE_GETTERS = since('6.0');
export const WARNS_OF_DOC_VALUE_LISTS = since('6.6');
export const WARNS_OF_MISSING_DOC_VALUES = since('6.4');
export const WARNS_OF_TYPES_IN_SCRIPTS = trait(false, { '7.0': true, '8.0': false, 'opensearch-2.0': false });
/** How the warnings about Joda's getters name the ISO weeks. */
export const WEEK_FIELDS_NAME = trait('WeekFields.ISO', {
  '7.6': 'DateFormatters.WEEK_FIELDS',
  '7.7': 'DateFormatters.WEEK_FIELDS_ROOT',
});
