import type { Tokenizer } from '../components.js';
import { newToken, streamOf } from '../token-stream.js';

/** The whole text is one token, even when it is empty. */
export const KEYWORD_TOKENIZER: Tokenizer = { apply: (text) => streamOf([newToken(text, 0, text.length)], text) };
