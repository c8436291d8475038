import { CHAR_GROUP_MAX_LENGTH } from '../../dialects/traits/analysis.js';
import { EngineError } from '../../errors.js';
import { integerSetting } from '../component-settings.js';
import type { ComponentContext, Tokenizer } from '../components.js';
import { DIGIT, LETTER, PUNCTUATION, SYMBOL, WHITESPACE, classOf } from '../text/characters.js';
import { unescapeRule } from '../text/escapes.js';
import { characterRuns } from './character-runs.js';
import { DEFAULT_MAX_TOKEN_LENGTH } from './max-token-length.js';

const GROUPS = new Map(
  Object.entries({ letter: LETTER, digit: DIGIT, whitespace: WHITESPACE, punctuation: PUNCTUATION, symbol: SYMBOL }),
);

function separatorClass(entry: string): string {
  const invalid = (reason: string): EngineError => new EngineError(500, 'runtime_exception', reason);
  if (entry === '') throw invalid('[tokenize_on_chars] cannot contain empty characters');
  if (entry.length === 1) return classOf(entry);
  if (/^\\([\\ntrbf]|u[0-9a-fA-F]{4})/.test(entry)) return classOf(unescapeRule(entry)[0]);
  const group = GROUPS.get(entry);
  if (group !== undefined) return group;
  throw invalid(
    entry.startsWith('\\') ? `Invalid escaped char ${entry[1]} in [${entry}]` : `Invalid escaped char in [${entry}]`,
  );
}

export function charGroupTokenizer({ settings, node }: ComponentContext): Tokenizer {
  const separators = (settings.list('tokenize_on_chars') ?? []).map(separatorClass);
  const tokenCharacters = `^${separators.join('')}`;
  if (!node.dialect.get(CHAR_GROUP_MAX_LENGTH)) return characterRuns(tokenCharacters);
  const maxLength = integerSetting(settings, 'max_token_length', DEFAULT_MAX_TOKEN_LENGTH);
  return { ...characterRuns(tokenCharacters, maxLength), lacksTermFrequency: true };
}
