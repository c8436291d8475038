import { Chain } from '../chain.js';
import { KEYWORD_TOKENIZER } from '../tokenizers/keyword.js';
import { builtInSteps } from './built-in.js';

/** The analyzer of a keyword field that has no normalizer. */
export const KEYWORD_ANALYZER = new Chain('_keyword', builtInSteps(KEYWORD_TOKENIZER), { positionIncrementGap: 0 });
