import { unsupported } from '../../errors.js';
import type { Token } from '../analyzer.js';
import type { Tokenizer } from '../components.js';
import { lazy } from '../lazy.js';
import { Scanner, any, either, optional, seq, some } from '../text/scanner.js';
import { newToken, streamOf } from '../token-stream.js';

const KANJI = '\\u3005\\u4e00-\\u9fa5\\uf900-\\ufa2d';
const KATAKANA = '\\u30a1-\\u30fa\\u30fd\\u30fe';
const HIRAGANA = '\\u3041-\\u3094\\u309d\\u309e';
const KANA_MARKS = '\\u3099-\\u309c\\u30fb\\u30fc';

/** The word boundaries of Java's `BreakIterator`. */
const scanner = lazy(() => {
  const letters = some(`^\\P{L}${KANJI}${KATAKANA}${HIRAGANA}${KANA_MARKS}`);
  const digits = some('\\p{N}');
  const word = seq(letters, any(`\\p{Pd}\\u2027"'.`, letters), optional('\\u0964\\u0965'));
  const number = seq(digits, any(`"',\\u066b.`, digits));
  const rest = seq(any(number, word), optional(number, optional('%&\\u00a2\\u066a\\u2030\\u2031')));
  return new Scanner([
    seq(optional(word), rest),
    seq(either('^\\P{Sc}\\u00a2', '#.'), rest),
    either(some(KATAKANA + KANA_MARKS), some(HIRAGANA + KANA_MARKS), some(KANJI)),
    '^',
  ]);
});

/**
 * Only for text in other scripts. The server finds Thai words with the dictionary of its JDK, and the dictionary
 * behind `Intl.Segmenter` splits most sentences differently.
 */
export const THAI_TOKENIZER: Tokenizer = {
  apply(text) {
    if (/[\p{Script=Thai}\p{M}\p{Cf}]/u.test(text))
      throw unsupported('Thai text and combining marks in the tokenizer [thai]');
    const tokens: Token[] = [];
    for (let at = 0; at < text.length;) {
      scanner().scan(text, at, text.length);
      const { end } = scanner();
      const piece = text.slice(at, end);
      if (/^[\p{L}\p{Nd}]/u.test(piece)) tokens.push(newToken(piece, at, end));
      at = end;
    }
    return streamOf(tokens, text);
  },
};
