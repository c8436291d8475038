import { illegalArgument } from '../../errors.js';
import type { JavaPattern } from '../../regex/java/pattern.js';
import { integerSetting, patternWithFlags } from '../component-settings.js';
import type { ComponentContext, Tokenizer } from '../components.js';
import { newToken, streamOf } from '../token-stream.js';

/** The given group of each match is a token. With a negative group, the text between the matches is. */
export function patternWords(pattern: JavaPattern, group: number): Tokenizer {
  return {
    apply(text) {
      if (group > pattern.groupCount) {
        throw illegalArgument(`invalid group specified: pattern only has: ${pattern.groupCount} capturing groups`);
      }
      const matches = pattern.findAll(text);
      const spans =
        group >= 0
          ? matches.map((match) => [match.groupStart(group), match.groupEnd(group)])
          : [...matches, undefined].map((match, index) => [matches[index - 1]?.end ?? 0, match?.start ?? text.length]);
      const tokens = spans
        .filter(([start, end]) => start < end)
        .map(([start, end]) => newToken(text.slice(start, end), start, end));
      return streamOf(tokens, text);
    },
  };
}

export function patternTokenizer({ settings }: ComponentContext): Tokenizer {
  const pattern = patternWithFlags(settings.string('pattern') ?? '\\W+', settings);
  return patternWords(pattern, integerSetting(settings, 'group', -1));
}
