import type { Token } from '../analyzer.js';
import type { Tokenizer } from '../components.js';
import { lazy } from '../lazy.js';
import { Scanner, any, either, optional, seq, some } from '../text/scanner.js';
import { newToken, streamOf } from '../token-stream.js';

const THAI_LETTER = '\\u0e01-\\u0e2e\\u0e30-\\u0e3a\\u0e40-\\u0e45\\u0e47-\\u0e4e';

/** The word rules of Java's `BreakIterator` for Thai. The first of them is a run of Thai letters. */
const scanner = lazy(() => {
  const marks = any('\\p{Mn}\\p{Me}\\p{Cf}');
  const [kanji, katakana, hiragana, kanaMarks] = [
    '\\u3005\\u4e00-\\u9fa5\\uf900-\\ufa2d',
    '\\u30a1-\\u30fa\\u30fd\\u30fe',
    '\\u3041-\\u3094\\u309d\\u309e',
    '\\u3099-\\u309c\\u30fb\\u30fc',
  ];
  const letters = some(`^\\P{L}${THAI_LETTER}${kanji}${katakana}${hiragana}${kanaMarks}`, marks, any('\\p{Mc}', marks));
  const digits = some('\\p{N}', marks);
  const word = seq(letters, any('\\p{Pd}\\p{Pc}\\u00ad\\u2027"\'.', letters), optional('\\u0964\\u0965'));
  const number = seq(digits, any('"\',\\u066b.', digits));
  const rest = seq(any(number, word), optional(number, optional('%&\\u00a2\\u066a\\u2030\\u2031')));
  return new Scanner([
    seq(some(THAI_LETTER, any('\\p{Cf}')), optional('\\u0e46')),
    seq(optional(word), rest),
    seq('^\\P{Sc}\\u00a2', rest),
    seq('#.', rest),
    either(some(katakana + kanaMarks), some(hiragana + kanaMarks), some(kanji)),
    seq('^\\p{Cc}\\p{Zl}\\p{Zp}', marks),
  ]);
});

const dictionary = lazy(() => new Intl.Segmenter('th', { granularity: 'word' }));

/** Thai has no spaces between words. The dictionary that finds them is that of Node's ICU, where the server uses Java's. */
export function thaiTokenizer(): Tokenizer {
  return {
    apply(text) {
      const tokens: Token[] = [];
      for (let at = 0; at < text.length;) {
        const rule = scanner().scan(text, at, text.length);
        const run = text.slice(at, rule < 0 ? at + 1 : scanner().end);
        for (const { segment, index } of rule === 0 ? dictionary().segment(run) : [{ segment: run, index: 0 }]) {
          if (/^[\p{L}\p{Nd}]/u.test(segment)) tokens.push(newToken(segment, at + index, at + index + segment.length));
        }
        at += run.length;
      }
      return streamOf(tokens, text);
    },
  };
}
