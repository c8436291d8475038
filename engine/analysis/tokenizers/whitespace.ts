import { WHITESPACE_MAX_LENGTH } from '../../dialects/traits/analysis.js';
import { integerSetting } from '../component-settings.js';
import type { ComponentContext, Tokenizer } from '../components.js';
import { WHITESPACE } from '../text/characters.js';
import { characterRuns } from './character-runs.js';
import { DEFAULT_MAX_TOKEN_LENGTH } from './max-token-length.js';

export const WHITESPACE_TOKENIZER = characterRuns(`^${WHITESPACE}`);

export function whitespaceTokenizer({ settings, node }: ComponentContext): Tokenizer {
  if (!settings.has('max_token_length') || !node.dialect.get(WHITESPACE_MAX_LENGTH)) return WHITESPACE_TOKENIZER;
  return characterRuns(`^${WHITESPACE}`, integerSetting(settings, 'max_token_length', DEFAULT_MAX_TOKEN_LENGTH));
}
