// The word boundaries of Unicode Standard Annex #29 and the emoji sequences of Technical Standard #51, as grammars.
import { EMOJI_TOKENS, WORD_RULES_OF_UNICODE_12 } from '../../dialects/traits/analysis.js';
import type { Dialect } from '../../dialects/dialect.js';
import { UNICODE_9, UNICODE_12 } from '../data/unicode-ranges.js';
import { lazy } from '../lazy.js';
import { classOfRanges } from '../text/characters.js';
import { type Grammar, Scanner, any, either, optional, seq, some } from '../text/scanner.js';

export type TypedRule = readonly [type: string, grammar: Grammar];
export interface TypedScanner {
  scanner: Scanner;
  /** The token type of each rule. */
  types: string[];
}
type UnicodeRanges = typeof UNICODE_9;

export function typedScanner(rules: readonly TypedRule[]): TypedScanner {
  return { scanner: new Scanner(rules.map(([, grammar]) => grammar)), types: rules.map(([type]) => type) };
}

function boundsOf(ranges: string): number[][] {
  return ranges.split(' ').map((range) => range.split('-').map((bound) => parseInt(bound, 16)));
}

export function without(ranges: string, removed: string): string {
  let kept = boundsOf(ranges).map(([first, last = first]) => [first, last]);
  for (const [from, to = from] of boundsOf(removed)) {
    kept = kept
      .flatMap(([first, last]) => [
        [first, Math.min(last, from - 1)],
        [Math.max(first, to + 1), last],
      ])
      .filter(([first, last]) => first <= last);
  }
  return kept.map((bounds) => bounds.map((bound) => bound.toString(16)).join('-')).join(' ');
}

function emojiRule(unicode: UnicodeRanges): Grammar {
  const marks = any(classOfRanges(without(`${unicode.Format} ${unicode.Extend} ${unicode.ZWJ}`, 'fe0e-fe0f')));
  const flagLetter = seq(
    classOfRanges(unicode.Regional_Indicator),
    any(classOfRanges(unicode.Format, unicode.Extend, unicode.ZWJ)),
  );
  const notAlone = `${unicode.Regional_Indicator} ${unicode.Emoji_Modifier} 23 2a 30-39 a9 ae 2122 3030 303d`;
  const pictograph = classOfRanges(unicode.Extended_Pictographic, without(unicode.Emoji, notAlone));
  const joiner = '\\u200d';
  const presentation = optional('\\ufe0f');
  const element = either(
    seq(any(joiner), pictograph, marks, presentation),
    seq(
      optional(any(joiner), classOfRanges(unicode.Emoji_Modifier_Base), marks),
      classOfRanges(unicode.Emoji_Modifier),
      marks,
    ),
  );
  return either(
    seq(element, either(any(joiner, element), seq(some('\\u{e0020}-\\u{e007e}'), '\\u{e007f}'))),
    seq('0-9#*', marks, presentation, '\\u20e3', marks),
    seq(flagLetter, flagLetter),
  );
}

function wordRules(unicode: UnicodeRanges, withEmoji: boolean): TypedRule[] {
  const marks = any(classOfRanges(unicode.Format, unicode.Extend, unicode.ZWJ));
  const one = (...ranges: string[]): Grammar => seq(classOfRanges(...ranges), marks);
  const letter = one(unicode.ALetter, unicode.Hebrew_Letter);
  const hebrew = one(unicode.Hebrew_Letter);
  const digit = one(unicode.Numeric, 'ff10-ff19');
  const katakana = one(unicode.Katakana);
  const connector = one(unicode.ExtendNumLet);
  const run = (unit: Grammar, middle: Grammar): Grammar => seq(unit, any(either(any(connector), middle), unit));
  const number = run(digit, one(unicode.MidNum, unicode.MidNumLet, unicode.Single_Quote));
  const piece = either(
    run(katakana, seq()),
    some(
      either(
        seq(hebrew, either(one(unicode.Single_Quote), seq(one(unicode.Double_Quote), hebrew))),
        number,
        run(letter, one(unicode.MidLetter, unicode.MidNumLet, unicode.Single_Quote)),
      ),
    ),
  );
  return [
    ...(withEmoji ? [['<EMOJI>', emojiRule(unicode)] as const] : []),
    ['<NUM>', seq(any(connector), number, any(connector))],
    ['<HANGUL>', some(one(without(unicode.Hangul, without(unicode.Hangul, unicode.ALetter))))],
    ['<KATAKANA>', some(katakana)],
    ['<ALPHANUM>', seq(any(connector), piece, any(some(connector), piece), any(connector))],
    ['<SOUTHEAST_ASIAN>', some(one(unicode.Complex_Context))],
    ['<IDEOGRAPHIC>', one(unicode.Han)],
    ['<HIRAGANA>', one(unicode.Hiragana)],
  ];
}

/** Builds something from the word rules of each era, once and on first use. */
export function byWordRules<T>(build: (rules: TypedRule[], isLucene9: boolean) => T): (dialect: Dialect) => () => T {
  const oldest = lazy(() => build(wordRules(UNICODE_9, false), false));
  const withEmoji = lazy(() => build(wordRules(UNICODE_9, true), false));
  const newest = lazy(() => build(wordRules(UNICODE_12, true), true));
  return (dialect) => {
    if (dialect.get(WORD_RULES_OF_UNICODE_12)) return newest;
    return dialect.get(EMOJI_TOKENS) ? withEmoji : oldest;
  };
}
