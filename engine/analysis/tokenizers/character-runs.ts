import { illegalArgument } from '../../errors.js';
import type { Token } from '../analyzer.js';
import type { Tokenizer } from '../components.js';
import { lazy } from '../lazy.js';
import { newToken, streamOf } from '../token-stream.js';
import { DEFAULT_MAX_TOKEN_LENGTH } from './max-token-length.js';

/** Each run of characters of a class is a token. A run that is too long is cut, but never inside a code point. */
export function characterRuns(characterClass: string, maxLength = DEFAULT_MAX_TOKEN_LENGTH): Tokenizer {
  const runs = lazy(() => new RegExp(`[${characterClass}]{1,${maxLength}}`, 'gu'));
  return {
    apply(text) {
      if (maxLength < 1 || maxLength > 1024 * 1024) {
        throw illegalArgument(`maxTokenLen must be greater than 0 and less than 1048576 passed: ${maxLength}`);
      }
      const pattern = runs();
      const tokens: Token[] = [];
      pattern.lastIndex = 0;
      for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
        let term = match[0];
        if (term.length > maxLength)
          term = term.slice(0, (term.codePointAt(maxLength - 1) as number) > 0xffff ? maxLength + 1 : maxLength);
        pattern.lastIndex = match.index + term.length;
        tokens.push(newToken(term, match.index, pattern.lastIndex));
      }
      return streamOf(tokens, text);
    },
  };
}
