import type { Tokenizer } from '../components.js';
import { LETTER } from '../text/characters.js';
import { LOWERCASE_FILTER } from '../token-filters/lowercase.js';
import { characterRuns } from './character-runs.js';

export const LETTER_TOKENIZER = characterRuns(LETTER);

export const LOWERCASE_TOKENIZER: Tokenizer = { apply: (text) => LOWERCASE_FILTER.apply(LETTER_TOKENIZER.apply(text)) };
