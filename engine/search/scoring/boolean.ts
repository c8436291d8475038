import { nonNegativeScores } from '../../dialects/traits/queries.js';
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
        if (!node.dialect.get(nonNegativeScores))
          throw unsupported('explaining the boolean similarity of this release');
        return matched(boost, 'score(BooleanWeight), computed from:', [matched(boost, 'boost, query boost')]);
      },
    });
  },
};
