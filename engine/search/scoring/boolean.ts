import { NON_NEGATIVE_SCORES } from '../../dialects/traits/queries.js';
import { unsupported } from '../../errors.js';
import { matched } from './explanation.js';
import type { SimilarityType } from './similarity.js';

/** A match scores its query's boost, and nothing else counts. */
export const booleanSimilarity: SimilarityType = {
  settings: [],
  create(_settings, node) {
    return ({ boost }) => ({
      score: () => boost,
      explain() {
        if (!node.dialect.get(NON_NEGATIVE_SCORES))
          throw unsupported('explaining the boolean similarity of this release');
        return matched(boost, 'score(BooleanWeight), computed from:', [matched(boost, 'boost, query boost')]);
      },
    });
  },
};
