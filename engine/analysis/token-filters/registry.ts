import type { Factory, TokenFilter } from '../components.js';
import { stemArabic, stemPersian } from '../stemmers/arabic.js';
import { stemBrazilian } from '../stemmers/brazilian.js';
import { stemCzech } from '../stemmers/czech.js';
import { stemGerman } from '../stemmers/german.js';
import { stemKrovetz } from '../stemmers/kstem.js';
import { stemPorter } from '../stemmers/porter.js';
import { stemmingFilter } from '../token-stream.js';
import { asciiFoldingFilter } from './ascii-folding.js';
import { cjkBigramFilter } from './cjk-bigram.js';
import { CJK_WIDTH_FILTER } from './cjk-width.js';
import { commonGramsFilter } from './common-grams.js';
import { dictionaryDecompounderFilter, hyphenationDecompounderFilter } from './compounds/decompounder.js';
import { DECIMAL_DIGIT_FILTER } from './decimal-digit.js';
import { elisionFilter } from './elision.js';
import { fingerprintFilter } from './fingerprint.js';
import { FLATTEN_GRAPH_FILTER } from './flatten-graph.js';
import { hunspellFilter } from './hunspell/filter.js';
import * as indic from './indic-normalization.js';
import { keepTypesFilter, keepWordsFilter, lengthFilter } from './keep.js';
import { keywordMarkerFilter, keywordRepeatFilter } from './keyword-marker.js';
import { limitFilter } from './limit.js';
import { lowercaseFilter } from './lowercase.js';
import { minHashFilter } from './min-hash.js';
import { multiplexerFilter } from './multiplexer.js';
import { camelCaseFilter, edgeNgramFilter, ngramFilter } from './ngram.js';
import { patternCaptureFilter } from './pattern-capture.js';
import { patternReplaceFilter } from './pattern-replace.js';
import * as payloads from './payloads.js';
import * as scripts from './script-normalization.js';
import { conditionFilter, predicateFilter } from './scripted.js';
import { shingleFilter } from './shingle.js';
import { standardFilter } from './standard.js';
import { stemmerOverrideFilter } from './stemmer-override.js';
import { snowballFilter, snowballStemming, stemmerFilter, withStemExclusion } from './stemmer.js';
import { stopFilter } from './stop.js';
import { synonymFilter } from './synonyms/filter.js';
import * as rewrites from './term-rewrites.js';
import { REMOVE_DUPLICATES_FILTER, uniqueFilter } from './unique.js';
import { wordDelimiterFilter } from './word-delimiter/flat.js';
import { wordDelimiterGraphFilter } from './word-delimiter/graph.js';

export const TOKEN_FILTERS = new Map<string, Factory<TokenFilter>>([
  ['apostrophe', () => rewrites.APOSTROPHE_FILTER],
  ['arabic_normalization', () => scripts.ARABIC_NORMALIZATION],
  ['arabic_stem', () => stemmingFilter(stemArabic)],
  ['asciifolding', asciiFoldingFilter],
  ['bengali_normalization', () => indic.BENGALI_NORMALIZATION],
  ['brazilian_stem', (context) => withStemExclusion(context, stemmingFilter(stemBrazilian))],
  ['cjk_bigram', cjkBigramFilter],
  ['cjk_width', () => CJK_WIDTH_FILTER],
  ['classic', () => rewrites.CLASSIC_FILTER],
  ['common_grams', commonGramsFilter],
  ['condition', conditionFilter],
  ['czech_stem', () => stemmingFilter(stemCzech)],
  ['decimal_digit', () => DECIMAL_DIGIT_FILTER],
  ['delimited_payload', payloads.delimitedPayloadFilter],
  ['delimited_payload_filter', payloads.oldDelimitedPayloadFilter],
  ['delimited_term_freq', payloads.delimitedTermFrequencyFilter],
  ['dictionary_decompounder', dictionaryDecompounderFilter],
  ['dutch_stem', (context) => withStemExclusion(context, snowballStemming('Dutch', context.node))],
  ['edge_ngram', edgeNgramFilter],
  ['edgeNGram', camelCaseFilter('edgeNGram', 'edge_ngram', edgeNgramFilter)],
  ['elision', elisionFilter],
  ['fingerprint', fingerprintFilter],
  ['flatten_graph', () => FLATTEN_GRAPH_FILTER],
  ['french_stem', (context) => withStemExclusion(context, snowballStemming('French', context.node))],
  ['german_normalization', () => scripts.GERMAN_NORMALIZATION],
  ['german_stem', (context) => withStemExclusion(context, stemmingFilter(stemGerman))],
  ['hindi_normalization', () => indic.HINDI_NORMALIZATION],
  ['hunspell', hunspellFilter],
  ['hyphenation_decompounder', hyphenationDecompounderFilter],
  ['indic_normalization', () => indic.INDIC_NORMALIZATION],
  ['keep', keepWordsFilter],
  ['keep_types', keepTypesFilter],
  ['keyword_marker', keywordMarkerFilter],
  ['keyword_repeat', keywordRepeatFilter],
  ['kstem', () => stemmingFilter(stemKrovetz)],
  ['length', lengthFilter],
  ['limit', limitFilter],
  ['lowercase', lowercaseFilter],
  ['min_hash', minHashFilter],
  ['multiplexer', multiplexerFilter],
  ['ngram', ngramFilter],
  ['nGram', camelCaseFilter('nGram', 'ngram', ngramFilter)],
  ['pattern_capture', patternCaptureFilter],
  ['pattern_replace', patternReplaceFilter],
  ['persian_normalization', () => scripts.PERSIAN_NORMALIZATION],
  ['persian_stem', () => stemmingFilter(stemPersian)],
  ['porter_stem', () => stemmingFilter(stemPorter)],
  ['predicate_token_filter', predicateFilter],
  ['remove_duplicates', () => REMOVE_DUPLICATES_FILTER],
  ['reverse', () => rewrites.REVERSE_FILTER],
  ['russian_stem', ({ node }) => snowballStemming('Russian', node)],
  ['scandinavian_folding', () => scripts.SCANDINAVIAN_FOLDING],
  ['scandinavian_normalization', () => scripts.SCANDINAVIAN_NORMALIZATION],
  ['serbian_normalization', () => scripts.SERBIAN_NORMALIZATION],
  ['shingle', shingleFilter],
  ['snowball', snowballFilter],
  ['sorani_normalization', () => scripts.SORANI_NORMALIZATION],
  ['standard', standardFilter],
  ['stemmer', stemmerFilter],
  ['stemmer_override', stemmerOverrideFilter],
  ['stop', stopFilter],
  ['synonym', synonymFilter('flat')],
  ['synonym_graph', synonymFilter('graph')],
  ['trim', () => rewrites.TRIM_FILTER],
  ['truncate', rewrites.truncateFilter],
  ['type_as_payload', () => payloads.TYPE_AS_PAYLOAD_FILTER],
  ['unique', uniqueFilter],
  ['uppercase', () => rewrites.UPPERCASE_FILTER],
  ['word_delimiter', wordDelimiterFilter],
  ['word_delimiter_graph', wordDelimiterGraphFilter],
]);

/** Those of the real server and its official plugins that the engine lacks. */
export const UNSUPPORTED_TOKEN_FILTERS = new Set([
  'concatenate_graph',
  ...['icu_collation', 'icu_folding', 'icu_normalizer', 'icu_transform'],
  ...['ja_stop', 'kuromoji_baseform', 'kuromoji_completion', 'kuromoji_number', 'kuromoji_part_of_speech'],
  ...['kuromoji_readingform', 'kuromoji_stemmer', 'nori_number', 'nori_part_of_speech', 'nori_readingform'],
  ...['phonetic', 'polish_stem', 'polish_stop', 'smartcn_stop', 'smartcn_word'],
]);
