import type { ChainSteps, Factory } from '../components.js';
import { stemPossessive } from '../stemmers/english.js';
import { stemPorter } from '../stemmers/porter.js';
import { LOWERCASE_FILTER } from '../token-filters/lowercase.js';
import { stemmingFilter, termFilter } from '../token-stream.js';
import { KEYWORD_TOKENIZER } from '../tokenizers/keyword.js';
import { LETTER_TOKENIZER } from '../tokenizers/letter.js';
import { standardWords } from '../tokenizers/standard.js';
import { WHITESPACE_TOKENIZER } from '../tokenizers/whitespace.js';
import { builtInSteps, configuredStopWords } from './built-in.js';
import { standardAnalyzer } from './standard.js';

export const ANALYZERS = new Map<string, Factory<ChainSteps>>([
  ['default', standardAnalyzer],
  ['keyword', () => builtInSteps(KEYWORD_TOKENIZER)],
  ['simple', () => builtInSteps(LETTER_TOKENIZER, LOWERCASE_FILTER)],
  ['standard', standardAnalyzer],
  ['stop', (context) => builtInSteps(LETTER_TOKENIZER, LOWERCASE_FILTER, configuredStopWords(context, 'english'))],
  ['whitespace', () => builtInSteps(WHITESPACE_TOKENIZER)],
  [
    'english',
    (context) =>
      builtInSteps(
        standardWords(context.node.dialect),
        termFilter(stemPossessive),
        LOWERCASE_FILTER,
        configuredStopWords(context, 'english'),
        stemmingFilter(stemPorter),
      ),
  ],
]);

export const UNSUPPORTED_ANALYZERS = new Set(['french', 'pattern', 'fingerprint']);
