// The filters that keep some tokens and drop the others.
import { KEEP_TYPES_HAS_MODE } from '../../dialects/traits/analysis.js';
import { illegalArgument } from '../../errors.js';
import type { Token } from '../analyzer.js';
import { MAX_INT, integerSetting } from '../component-settings.js';
import type { ComponentContext, TokenFilter } from '../components.js';
import { keepTokens } from '../token-stream.js';
import { wordList, wordSet } from '../word-lists.js';

function keeping(keep: (token: Token) => boolean): TokenFilter {
  return { apply: (stream) => keepTokens(stream, keep) };
}

function refuseIncrementsSetting({ settings }: ComponentContext): void {
  if (settings.has('enable_position_increments')) {
    throw illegalArgument('enable_position_increments is not supported anymore. Please fix your analysis chain');
  }
}

export function keepWordsFilter(context: ComponentContext): TokenFilter {
  const { settings } = context;
  if (settings.has('keep_words') === settings.has('keep_words_path')) {
    throw illegalArgument('keep requires either `keep_words` or `keep_words_path` to be configured');
  }
  refuseIncrementsSetting(context);
  const words = wordSet(wordList(context, 'keep_words') ?? [], settings.boolean('keep_words_case'));
  return keeping((token) => words.has(token.term));
}

export function keepTypesFilter({ settings, node }: ComponentContext): TokenFilter {
  const types = settings.list('types');
  if (!types) throw illegalArgument('keep_types requires `types` to be configured');
  const given = (node.dialect.get(KEEP_TYPES_HAS_MODE) ? settings.string('mode') : undefined) ?? 'include';
  const mode = given.toLowerCase();
  if (mode !== 'include' && mode !== 'exclude') {
    throw illegalArgument(`\`keep_types\` tokenfilter mode can only be [include] or [exclude] but was [${given}].`);
  }
  return keeping((token) => types.includes(token.type) === (mode === 'include'));
}

export function lengthFilter(context: ComponentContext): TokenFilter {
  const min = integerSetting(context.settings, 'min', 0);
  const max = integerSetting(context.settings, 'max', MAX_INT);
  refuseIncrementsSetting(context);
  return {
    apply(stream) {
      if (min < 0) throw illegalArgument('minimum length must be greater than or equal to zero');
      if (min > max) throw illegalArgument('maximum length must not be greater than minimum length');
      return keepTokens(stream, ({ term }) => term.length >= min && term.length <= max);
    },
  };
}
