import type { Factory, Tokenizer } from '../components.js';
import { charGroupTokenizer } from './char-group.js';
import { classicTokenizer } from './classic.js';
import { KEYWORD_TOKENIZER } from './keyword.js';
import { LETTER_TOKENIZER, LOWERCASE_TOKENIZER } from './letter.js';
import { camelCaseTokenizer, edgeNgramTokenizer, ngramTokenizer } from './ngram.js';
import { pathHierarchyTokenizer, camelCasePathTokenizer } from './path-hierarchy.js';
import { patternTokenizer } from './pattern.js';
import { simplePatternSplitTokenizer, simplePatternTokenizer } from './simple-pattern.js';
import { standardTokenizer } from './standard.js';
import { THAI_TOKENIZER } from './thai.js';
import { uaxUrlEmailTokenizer } from './uax-url-email.js';
import { whitespaceTokenizer } from './whitespace.js';

export const TOKENIZERS = new Map<string, Factory<Tokenizer>>([
  ['char_group', charGroupTokenizer],
  ['classic', classicTokenizer],
  ['edge_ngram', edgeNgramTokenizer],
  ['edgeNGram', camelCaseTokenizer('edgeNGram', 'edge_ngram', edgeNgramTokenizer)],
  ['keyword', () => KEYWORD_TOKENIZER],
  ['letter', () => LETTER_TOKENIZER],
  ['lowercase', () => LOWERCASE_TOKENIZER],
  ['ngram', ngramTokenizer],
  ['nGram', camelCaseTokenizer('nGram', 'ngram', ngramTokenizer)],
  ['path_hierarchy', pathHierarchyTokenizer],
  ['PathHierarchy', camelCasePathTokenizer],
  ['pattern', patternTokenizer],
  ['simple_pattern', simplePatternTokenizer],
  ['simple_pattern_split', simplePatternSplitTokenizer],
  ['standard', standardTokenizer],
  ['thai', () => THAI_TOKENIZER],
  ['uax_url_email', uaxUrlEmailTokenizer],
  ['whitespace', whitespaceTokenizer],
]);

/** Those of the real server and its official plugins that the engine lacks. */
export const UNSUPPORTED_TOKENIZERS = new Set([
  'icu_tokenizer',
  'kuromoji_tokenizer',
  'nori_tokenizer',
  'smartcn_tokenizer',
  'smartcn_sentence',
  'ml_classic',
  'ml_standard',
]);
