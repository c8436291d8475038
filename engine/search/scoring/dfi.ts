import { chosen, formulaSimilarity, log2 } from './formula.js';
import type { SimilarityType } from './similarity.js';

const MEASURES: Record<string, (excess: number, expected: number) => number> = {
  standardized: (excess, expected) => excess / Math.sqrt(expected),
  saturated: (excess, expected) => excess / expected,
  chisquared: (excess, expected) => (excess * excess) / expected,
};

/** Divergence from independence: only a term that is more frequent than expected scores. */
export const dfi: SimilarityType = {
  settings: ['independence_measure', 'discount_overlaps'],
  create(settings, node) {
    const measure = chosen(settings, 'independence_measure', 'IndependenceMeasure', MEASURES);
    return formulaSimilarity('DFI', node, (it) => {
      const expected = ((it.totalTermFreq + 1) * it.length) / (it.sumTotalTermFreq + 1);
      return it.frequency <= expected ? 0 : log2(measure(it.frequency - expected, expected) + 1);
    });
  },
};
