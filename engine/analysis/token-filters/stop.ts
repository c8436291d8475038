import { illegalArgument } from '../../errors.js';
import type { ComponentContext, TokenFilter } from '../components.js';
import { keepTokens } from '../token-stream.js';
import { type WordSet, stopWordsOf, wordSet, wordsWithLanguages } from '../word-lists.js';

export function stopWordsFilter(words: WordSet): TokenFilter {
  return { apply: (stream) => (words.size === 0 ? stream : keepTokens(stream, (token) => !words.has(token.term))) };
}

/** For text that is still being typed: a stop word at the very end may be the start of another word. */
function keepingTrailingWord(words: WordSet): TokenFilter {
  return {
    attributes: ['keyword'],
    apply(stream) {
      const last = stream.tokens.at(-1);
      const unfinished = last && words.has(last.term) && last.endOffset >= stream.finalOffset ? last : undefined;
      if (unfinished) unfinished.keyword = true;
      const kept = keepTokens(stream, (token) => token === unfinished || !words.has(token.term));
      return { ...kept, finalPositionIncrement: stream.finalPositionIncrement };
    },
  };
}

export function stopFilter(context: ComponentContext): TokenFilter {
  const { settings, node } = context;
  const words = wordSet(
    wordsWithLanguages(context, 'stopwords') ?? stopWordsOf('english', node),
    settings.boolean('ignore_case'),
  );
  if (settings.has('enable_position_increments')) {
    throw illegalArgument('enable_position_increments is not supported anymore. Please fix your analysis chain');
  }
  return settings.boolean('remove_trailing') === false ? keepingTrailingWord(words) : stopWordsFilter(words);
}
