import type { ChainSteps, Factory } from '../components.js';
import { LOWERCASE_FILTER } from '../token-filters/lowercase.js';
import { CLASSIC_FILTER } from '../token-filters/term-rewrites.js';
import { classicWords } from '../tokenizers/classic.js';
import { KEYWORD_TOKENIZER } from '../tokenizers/keyword.js';
import { LETTER_TOKENIZER } from '../tokenizers/letter.js';
import { standardWords } from '../tokenizers/standard.js';
import { WHITESPACE_TOKENIZER } from '../tokenizers/whitespace.js';
import { builtInSteps, configuredStopWords } from './built-in.js';
import { fingerprintAnalyzer } from './fingerprint.js';
import { LANGUAGE_ANALYZERS } from './languages.js';
import { patternAnalyzer } from './pattern.js';
import { snowballAnalyzer } from './snowball.js';
import { standardAnalyzer, standardHtmlStripAnalyzer } from './standard.js';

export const ANALYZERS = new Map<string, Factory<ChainSteps>>([
  [
    'chinese',
    (context) =>
      builtInSteps(standardWords(context.node.dialect), LOWERCASE_FILTER, configuredStopWords(context, 'english')),
  ],
  [
    'classic',
    (context) =>
      builtInSteps(classicWords(), CLASSIC_FILTER, LOWERCASE_FILTER, configuredStopWords(context, 'english')),
  ],
  ['default', standardAnalyzer],
  ['fingerprint', fingerprintAnalyzer],
  ['keyword', () => builtInSteps(KEYWORD_TOKENIZER)],
  ['pattern', patternAnalyzer],
  ['simple', () => builtInSteps(LETTER_TOKENIZER, LOWERCASE_FILTER)],
  ['snowball', snowballAnalyzer],
  ['standard', standardAnalyzer],
  ['standard_html_strip', standardHtmlStripAnalyzer],
  ['stop', (context) => builtInSteps(LETTER_TOKENIZER, LOWERCASE_FILTER, configuredStopWords(context, 'english'))],
  ['whitespace', () => builtInSteps(WHITESPACE_TOKENIZER)],
  ...LANGUAGE_ANALYZERS,
]);

/** Those of the real server's official plugins. */
export const UNSUPPORTED_ANALYZERS = new Set([
  'icu_analyzer',
  'kuromoji',
  'kuromoji_completion',
  'nori',
  'phone',
  'phone-search',
  'polish',
  'smartcn',
  'ukrainian',
]);
