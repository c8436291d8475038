import { illegalArgument } from '../../errors.js';
import type { Token } from '../analyzer.js';
import { integerSetting } from '../component-settings.js';
import type { ComponentContext, Tokenizer } from '../components.js';
import { UNICODE_3 } from '../data/unicode-ranges.js';
import { lazy } from '../lazy.js';
import { classOfRanges } from '../text/characters.js';
import { type Grammar, any, either, optional, seq, some } from '../text/scanner.js';
import { keepTokens, newToken, streamOf } from '../token-stream.js';
import { DEFAULT_MAX_TOKEN_LENGTH } from './max-token-length.js';
import { type TypedRule, typedScanner, without } from './word-rules.js';

const CHINESE_AND_JAPANESE = '3040-312f 31f0-31ff 3300-337f 3400-4dbf 4e00-9fff f900-faff ff65-ff9f';
const LOOK_AHEAD = 1024;
const HOST_WITH_FINAL_DOT = 'host.';

function classicRules(): TypedRule[] {
  const letter = classOfRanges(without(UNICODE_3.Letter, CHINESE_AND_JAPANESE));
  const digit = classOfRanges(UNICODE_3.Decimal_Number);
  const letters = some(letter);
  const word = some(`${letter}${digit}\\u0e00-\\u0e59`);
  const withDigit = seq(any(letter + digit), digit, any(letter + digit));
  const mark = '_\\-/.,';
  // In a serial number, every other part has a digit.
  const alternating = (odd: Grammar, even: Grammar): Grammar =>
    seq(odd, mark, even, any(mark, odd, mark, even), optional(mark, odd));
  return [
    ['<ALPHANUM>', word],
    ['<APOSTROPHE>', seq(letters, some("'", letters))],
    ['<ACRONYM>', seq(letter, '.', some(letter, '.'))],
    ['<COMPANY>', seq(letters, '&@', letters)],
    ['<EMAIL>', seq(word, any('._\\-', word), '@', word, some('.\\-', word))],
    ['<HOST>', seq(word, some('.', word))],
    ['<NUM>', either(alternating(word, withDigit), alternating(withDigit, word))],
    ['<CJ>', classOfRanges(CHINESE_AND_JAPANESE)],
    [HOST_WITH_FINAL_DOT, seq(word, '.', some(word, '.'))],
  ];
}

const load = lazy(() => typedScanner(classicRules()));

/** A grammar for English text. Unlike the standard tokenizer, it drops a token that is too long. */
export function classicWords(maxLength = DEFAULT_MAX_TOKEN_LENGTH): Tokenizer {
  return {
    apply(text) {
      if (maxLength < 1) throw illegalArgument('maxTokenLength must be greater than zero');
      const { scanner, types } = load();
      const tokens: Token[] = [];
      for (let at = 0; at < text.length;) {
        // Looking for an `@` to the end of every long run of words and hyphens would take quadratic time.
        const horizon = Math.min(text.length, at + Math.max(LOOK_AHEAD, 2 * maxLength));
        let rule = scanner.scan(text, at, horizon);
        if (rule >= 0 && scanner.end - at > maxLength) rule = scanner.scan(text, at, text.length);
        if (rule >= 0) tokens.push(newToken(text.slice(at, scanner.end), at, scanner.end, types[rule]));
        at = rule < 0 ? at + 1 : scanner.end;
      }
      const stream = keepTokens(streamOf(tokens, text), (token) => token.term.length <= maxLength);
      for (const token of stream.tokens) {
        if (token.type === HOST_WITH_FINAL_DOT) Object.assign(token, { type: '<HOST>', term: token.term.slice(0, -1) });
      }
      return stream;
    },
  };
}

export function classicTokenizer({ settings }: ComponentContext): Tokenizer {
  return classicWords(integerSetting(settings, 'max_token_length', DEFAULT_MAX_TOKEN_LENGTH));
}
