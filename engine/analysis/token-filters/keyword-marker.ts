import { illegalArgument } from '../../errors.js';
import { compileJavaPattern } from '../../regex/java/pattern.js';
import type { Token } from '../analyzer.js';
import type { ComponentContext, TokenFilter } from '../components.js';
import { wordList, wordSet } from '../word-lists.js';

export function markKeywords(isKeyword: (term: string) => boolean): TokenFilter {
  return {
    attributes: ['keyword'],
    apply(stream) {
      for (const token of stream.tokens) if (isKeyword(token.term)) token.keyword = true;
      return stream;
    },
  };
}

export function keywordMarkerFilter(context: ComponentContext): TokenFilter {
  const { settings } = context;
  const source = settings.string('keywords_pattern');
  if (source !== undefined) {
    if (settings.has('keywords') || settings.has('keywords_path')) {
      throw illegalArgument('cannot specify both `keywords_pattern` and `keywords` or `keywords_path`');
    }
    const pattern = compileJavaPattern(source);
    return markKeywords((term) => pattern.matchWhole(term) !== undefined);
  }
  const list = wordList(context, 'keywords');
  if (!list) {
    throw illegalArgument(
      'keyword filter requires either `keywords`, `keywords_path`, or `keywords_pattern` to be configured',
    );
  }
  const words = wordSet(list, settings.boolean('ignore_case') || settings.boolean('keywords_case'));
  return markKeywords((term) => words.has(term));
}

/** Each token twice: once protected from stemming, and once not. */
export function keywordRepeatFilter(): TokenFilter {
  const twice = (token: Token): Token[] => [
    { ...token, keyword: true },
    { ...token, keyword: false, positionIncrement: 0 },
  ];
  return {
    attributes: ['keyword'],
    inSynonymRules: 'refuse',
    apply: (stream) => ({ ...stream, tokens: stream.tokens.flatMap(twice) }),
  };
}
