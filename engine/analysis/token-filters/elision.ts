import { ELISION_REQUIRES_ARTICLES } from '../../dialects/traits/analysis.js';
import { illegalArgument } from '../../errors.js';
import type { ComponentContext, TokenFilter } from '../components.js';
import { normalizingFilter } from '../token-stream.js';
import { wordSet, wordsWithLanguages } from '../word-lists.js';

export const FRENCH_ARTICLES = 'l m t qu n s j d c jusqu quoiqu lorsqu puisqu'.split(' ');

/** Drops an article and its apostrophe from the front of a term. */
export function elide(articles: readonly string[], ignoreCase = true): TokenFilter {
  const words = wordSet(articles, ignoreCase);
  return normalizingFilter((term) => {
    const apostrophe = term.search(/['’]/);
    return apostrophe >= 0 && words.has(term.slice(0, apostrophe)) ? term.slice(apostrophe + 1) : term;
  });
}

export function elisionFilter(context: ComponentContext): TokenFilter {
  const articles = wordsWithLanguages(context, 'articles');
  if (articles) return elide(articles, context.settings.boolean('articles_case') ?? false);
  if (context.preconfigured) return elide(FRENCH_ARTICLES);
  if (!context.node.dialect.get(ELISION_REQUIRES_ARTICLES)) return elide([]);
  throw illegalArgument('elision filter requires [articles] or [articles_path] setting');
}
