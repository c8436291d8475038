import { before, since, trait } from '../trait.js';

/** Each analyzer is tried on an empty text when its index is created. */
export const ANALYZERS_TRIED_AT_CREATION = since('7.6');
export const ANALYZER_ALIAS_REFUSED = before('7.0');
/** The oldest releases counted positions from 1, and had other parameters. */
export const ANALYZE_API_SUPPORTED = since('5.0');
/** Anonymous components are called `__anonymous__TYPE`, and a transient chain has the gaps of a custom analyzer. */
export const ANALYZE_BUILDS_LIKE_AN_INDEX = since('7.3');
export const ANALYZE_NAMES_TOKENIZERS_BY_TYPE = since('7.4');
export const ANALYZE_NORMALIZERS = since('6.0');
export const ANALYZE_NUMBERS_ANONYMOUS_FILTERS = before('6.0');
export const ANALYZE_REFUSES_EXTRA_COMPONENTS = since('7.3');
export const ANALYZE_SHOWS_TERM_FREQUENCY = since('6.0');
export const ANALYZE_TAKES_URL_PARAMS = before('6.0');
export const ANALYZE_TOKEN_LIMIT = since('7.0');
/** Also outside an index, 100 positions lie between the values of a text. */
export const BUILT_IN_ANALYZERS_LEAVE_A_GAP = since('9.5');
export const CAMEL_CASE_NGRAM_FILTERS = trait<'allowed' | 'deprecated' | 'refused'>('allowed', {
  '6.4': 'deprecated',
  '7.0': 'refused',
});
export const CAMEL_CASE_NGRAM_TYPES_DEPRECATED = since('7.6');
export const CHAR_GROUP_MAX_LENGTH = since('7.9');
/** The components that not every era has, by kind and name. */
export const COMPONENT_ERAS = new Map([
  ['analyzer bengali', since('6.1')],
  ['analyzer estonian', since('7.6')],
  ['analyzer standard_html_strip', before('8.0', 'opensearch-2.0')],
  ['tokenizer char_group', since('6.4')],
  ['tokenizer simple_pattern', since('6.0')],
  ['tokenizer simple_pattern_split', since('6.0')],
  ['filter bengali_normalization', since('6.1')],
  ['filter condition', since('6.5')],
  ['filter delimited_payload', since('6.2')],
  ['filter delimited_payload_filter', before('8.0', 'opensearch-2.0')],
  ['filter delimited_term_freq', since('opensearch-2.10')],
  ['filter concatenate_graph', since('opensearch-2.0')],
  ['filter multiplexer', since('6.4')],
  ['filter persian_stem', since('8.4', 'opensearch-2.0')],
  ['filter predicate_token_filter', since('6.5')],
  ['filter remove_duplicates', since('6.4')],
  ['stemmer bengali', since('6.1')],
  ['stemmer estonian', since('7.6')],
  ['stemmer lovins', before('opensearch-3.0')],
  ['stemmer persian', since('8.4', 'opensearch-2.0')],
  ['stemmer plural_english', since('opensearch-2.0')],
]);
export const CUSTOM_TOKEN_CHARS = since('7.6');
export const ELISION_REQUIRES_ARTICLES = since('7.3');
export const EMOJI_TOKENS = since('6.7');
/** `index.max_ngram_diff` and `index.max_shingle_diff`. */
export const GRAM_DIFF_LIMIT = trait<'none' | 'warn' | 'refuse'>('none', { '6.1': 'warn', '7.0': 'refuse' });
/** The stemmers of Snowball 2. */
export const HAS_REVISED_STEMMERS = since('8.0', 'opensearch-2.0');
export const HAS_REVISED_STOP_LISTS = since('8.0', 'opensearch-2.0');
/** Lucene 9 has another Hunspell stemmer. */
export const HUNSPELL_IS_REWRITTEN = since('7.13', 'opensearch-2.0');
export const JAVA_PACKAGE = trait('org.elasticsearch', { 'opensearch-1.0': 'org.opensearch' });
export const KEEP_TYPES_HAS_MODE = since('6.4');
export const KNOWS_SERBIAN_ANALYZER = since('8.12');
/** `persian` stems, and `romanian` normalizes its cedillas. */
export const LANGUAGE_ANALYZERS_OF_LUCENE_10 = since('9.0', 'opensearch-3.0');
export const LOWERCASE_NORMALIZER = since('7.9');
export const NGRAM_PRESERVE_ORIGINAL = since('7.8');
export const OLD_DELIMITED_PAYLOAD_NAME = trait<'allowed' | 'deprecated' | 'removed'>('allowed', {
  '6.2': 'deprecated',
  '7.0': 'removed',
});
export const OVERRIDE_RULES_LIST_WORDS = since('7.9');
/** The tokens of a path each have a position of their own. */
export const PATH_LEVELS_ADVANCE = since('9.0', 'opensearch-3.0');
export const REFUSES_CAMEL_CASE_NGRAM_TYPES = since('8.0');
/** The `edge_ngram` tokenizer, used by name, makes grams of one character only. */
export const SHORT_PRECONFIGURED_EDGE_NGRAMS = before('7.3');
export const STANDARD_ANALYZER_HAS_STOP_WORDS = before('1.0');
export const STANDARD_FILTER = trait<'allowed' | 'deprecated' | 'removed'>('allowed', {
  '6.5': 'deprecated',
  '7.0': 'removed',
});
export const STANDARD_HTML_STRIP_ANALYZER = trait<'allowed' | 'deprecated' | 'removed'>('allowed', {
  '6.7': 'deprecated',
  '7.0': 'removed',
});
export const STEMMER_NAME_CHECKED_AT_ONCE = since('6.5');
export const SYNONYMS_REFUSE_GRAPH_FILTERS = since('7.0');
/** Before, synonym rules were split by a tokenizer of their own, whatever the chain. */
export const SYNONYMS_USE_CHAIN = since('6.0');
export const SYNONYM_ANALYZER_SETTING = since('opensearch-2.0');
/** The error for a bad synonym rule does not say which, or why. */
export const SYNONYM_ERRORS_HIDE_CAUSE = since('opensearch-2.0');
export const WHITESPACE_MAX_LENGTH = since('6.1');
/** A WordNet synonym keeps the original token, as the Solr format does. */
export const WORDNET_KEEPS_ORIGINAL = since('7.6');
/** The `word_delimiter_graph` filter, used by name, gives each part its own offsets. */
export const WORD_DELIMITER_ADJUSTS_BY_NAME = trait(true, { '7.0': false, '7.3': true });
export const WORD_DELIMITER_IGNORES_KEYWORDS = since('7.10');
export const WORD_DELIMITER_SORTS_BY_OFFSET = since('7.6');
export const WORD_RULES_OF_UNICODE_12 = since('8.2', 'opensearch-2.0');
