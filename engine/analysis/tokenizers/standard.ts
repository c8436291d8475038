import type { Dialect } from '../../dialects/dialect.js';
import type { Token } from '../analyzer.js';
import { integerSetting } from '../component-settings.js';
import type { ComponentContext, Tokenizer } from '../components.js';
import { newToken, streamOf } from '../token-stream.js';
import { DEFAULT_MAX_TOKEN_LENGTH, checkMaxTokenLength } from './max-token-length.js';
import { byWordRules, typedScanner } from './word-rules.js';

const scannerOf = byWordRules(typedScanner);

export function standardWords(dialect: Dialect, maxLength = DEFAULT_MAX_TOKEN_LENGTH): Tokenizer {
  const load = scannerOf(dialect);
  return {
    apply(text) {
      checkMaxTokenLength(maxLength);
      const { scanner, types } = load();
      const tokens: Token[] = [];
      for (let at = 0; at < text.length;) {
        const rule = scanner.scan(text, at, Math.min(text.length, at + maxLength));
        if (rule < 0) {
          at++;
        } else {
          tokens.push(newToken(text.slice(at, scanner.end), at, scanner.end, types[rule]));
          at = scanner.end;
        }
      }
      return streamOf(tokens, text);
    },
  };
}

export function standardTokenizer({ settings, node }: ComponentContext): Tokenizer {
  return standardWords(node.dialect, integerSetting(settings, 'max_token_length', DEFAULT_MAX_TOKEN_LENGTH));
}
