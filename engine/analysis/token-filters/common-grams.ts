import { illegalArgument } from '../../errors.js';
import type { Token } from '../analyzer.js';
import type { ComponentContext, TokenFilter } from '../components.js';
import { newToken } from '../token-stream.js';
import { type WordSet, wordSet, wordsWithLanguages } from '../word-lists.js';

const GRAM = 'gram';

function withBigrams(tokens: Token[], common: WordSet): Token[] {
  return tokens.flatMap((token, index) => {
    const before = tokens[index - 1];
    if (!before || !(common.has(before.term) || common.has(token.term))) return token;
    const gram = newToken(`${before.term}_${token.term}`, before.startOffset, token.endOffset, GRAM);
    return [{ ...gram, positionIncrement: 0, positionLength: 2 }, token];
  });
}

/** For queries: a word that starts a bigram is dropped, and so is a last word that ends one. */
function preferBigrams(tokens: Token[]): Token[] {
  return tokens
    .filter((_token, index) => tokens[index + 1 < tokens.length ? index + 1 : index - 1]?.type !== GRAM)
    .map((token) => (token.type === GRAM ? { ...token, positionIncrement: 1, positionLength: 1 } : token));
}

export function commonGramsFilter(context: ComponentContext): TokenFilter {
  const { settings, preconfigured } = context;
  const words = preconfigured ? [] : wordsWithLanguages(context, 'common_words');
  if (!words)
    throw illegalArgument(
      'missing or empty [common_words] or [common_words_path] configuration for common_grams token filter',
    );
  const common = wordSet(words, settings.boolean('ignore_case'));
  const forQueries = settings.boolean('query_mode');
  return {
    inSynonymRules: 'refuse',
    apply(stream) {
      const tokens = withBigrams(stream.tokens, common);
      return { ...stream, tokens: forQueries ? preferBigrams(tokens) : tokens };
    },
  };
}
