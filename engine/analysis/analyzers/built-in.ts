import type { ChainSteps, ComponentContext, TokenFilter, Tokenizer } from '../components.js';
import { stopWordsFilter } from '../token-filters/stop.js';
import { stopWordsOf, wordSet, wordsWithLanguages } from '../word-lists.js';

/** The steps of a built-in analyzer. They have no names, since `explain` shows it as a whole. */
export function builtInSteps(tokenizer: Tokenizer, ...filters: TokenFilter[]): ChainSteps {
  return {
    charFilters: [],
    tokenizer: { ...tokenizer, name: '' },
    filters: filters.map((filter) => ({ ...filter, name: '' })),
  };
}

/** The stop filter that `stopwords` or `stopwords_path` asks for, or else that of the language. */
export function configuredStopWords(context: ComponentContext, language = 'none'): TokenFilter {
  const words = wordsWithLanguages(context, 'stopwords') ?? stopWordsOf(language, context.node);
  return stopWordsFilter(wordSet(words, context.settings.boolean('stopwords_case')));
}
