import { OVERRIDE_RULES_LIST_WORDS } from '../../dialects/traits/analysis.js';
import { EngineError, illegalArgument } from '../../errors.js';
import type { ComponentContext, TokenFilter } from '../components.js';
import { javaTrim } from '../text/characters.js';
import { wordList } from '../word-lists.js';

/** Gives the listed words their stems, and protects them from later stemmers. */
export function overrideStems(stems: ReadonlyMap<string, string>): TokenFilter {
  return {
    attributes: ['keyword'],
    apply(stream) {
      for (const token of stream.tokens) {
        const stem = token.keyword ? undefined : stems.get(token.term);
        if (stem !== undefined) Object.assign(token, { term: stem, keyword: true });
      }
      return stream;
    },
  };
}

export function stemmerOverrideFilter(context: ComponentContext): TokenFilter {
  const rules = wordList(context, 'rules');
  if (!rules) throw illegalArgument('stemmer override filter requires either `rules` or `rules_path` to be configured');
  const stems = new Map<string, string>();
  for (const rule of rules) {
    const sides = rule.split('=>').map(javaTrim);
    const words = context.node.dialect.get(OVERRIDE_RULES_LIST_WORDS) ? sides[0].split(',').map(javaTrim) : [sides[0]];
    if (sides.length !== 2 || [...words, sides[1]].includes('')) {
      throw new EngineError(500, 'runtime_exception', `Invalid Keyword override Rule:${rule}`);
    }
    for (const word of words) if (!stems.has(word)) stems.set(word, sides[1]);
  }
  return overrideStems(stems);
}
