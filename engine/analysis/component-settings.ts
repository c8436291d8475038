import { EngineError, illegalArgument, unsupported } from '../errors.js';
import type { Settings } from '../node/settings.js';
import { type JavaPattern, compileJavaPattern } from '../regex/java/pattern.js';
import type { ComponentContext } from './components.js';
import { GRAM_DIFF_LIMIT } from '../dialects/traits/analysis.js';

export const MAX_INT = 2 ** 31 - 1;

export function integerSetting(settings: Settings, key: string, fallback: number): number {
  const text = settings.string(key);
  if (text === undefined) return fallback;
  if (/^[+-]?\d+$/.test(text) && Math.abs(Number(text)) <= MAX_INT) return Number(text);
  const causedBy = new EngineError(400, 'number_format_exception', `For input string: "${text}"`);
  throw new EngineError(500, 'settings_exception', `Failed to parse int setting [${key}] with value [${text}]`, {
    causedBy,
  });
}

const PATTERN_FLAGS = new Map(
  Object.entries({
    CASE_INSENSITIVE: 'i',
    MULTILINE: 'm',
    DOTALL: 's',
    UNICODE_CASE: 'u',
    CANON_EQ: 'c',
    UNIX_LINES: 'd',
    LITERAL: 'l',
    COMMENTS: 'x',
    UNICODE_CHAR_CLASS: 'U',
    UNICODE_CHARACTER_CLASS: 'U',
  }),
);

/** Compiles a Java pattern with the `flags` setting, such as `CASE_INSENSITIVE|COMMENTS`. */
export function patternWithFlags(source: string, settings: Settings): JavaPattern {
  const names = (settings.string('flags') ?? '').toUpperCase().split('|');
  const letters = names
    .filter((name) => name !== '')
    .map((name) => {
      const letter = PATTERN_FLAGS.get(name);
      if (letter === undefined) throw illegalArgument(`Unknown regex flag [${name}]`);
      if (name === 'CANON_EQ') throw unsupported('the regex flag [CANON_EQ]');
      return letter;
    });
  return compileJavaPattern(source, letters.join(''));
}

/** Holds the distance between `min_gram` and `max_gram` to `index.max_ngram_diff`. */
export function checkGramDifference({ indexSettings, node }: ComponentContext, difference: number): void {
  const allowed = indexSettings.number('index.max_ngram_diff') ?? 1;
  const rule = node.dialect.get(GRAM_DIFF_LIMIT);
  if (difference <= allowed || rule === 'none') return;
  if (rule === 'refuse') {
    throw illegalArgument(
      `The difference between max_gram and min_gram in NGram Tokenizer must be less than or equal to: [${allowed}] ` +
        `but was [${difference}]. This limit can be set by changing the [index.max_ngram_diff] index level setting.`,
    );
  }
  node.deprecate(
    `Deprecated big difference between max_gram and min_gram in NGram Tokenizer,expected difference must be less than or equal to: [${allowed}]`,
  );
}
