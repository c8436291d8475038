import { NORMALIZATION_SETTINGS, type Formula, chosen, formulaSimilarity, frequencyNormalization } from './formula.js';
import type { SimilarityType } from './similarity.js';

const DISTRIBUTIONS: Record<string, (normalized: number, lambda: number) => number> = {
  ll: (normalized, lambda) => -Math.log(lambda / (normalized + lambda)),
  spl: (normalized, lambda) => -Math.log((lambda ** (1 - 1 / (normalized + 1)) - lambda) / (1 - lambda)),
};

/** A lambda of exactly 1 would divide by zero, so it gives way to a neighbouring float. */
function lambdaOf(count: number, docCount: number, insteadOfOne: number): number {
  const lambda = Math.fround((count + 1) / (docCount + 1));
  return lambda === 1 ? insteadOfOne : lambda;
}

const LAMBDAS: Record<string, Formula> = {
  df: (it) => lambdaOf(it.docFreq, it.docCount, 1 - 2 ** -24),
  ttf: (it) => lambdaOf(it.totalTermFreq, it.docCount, 1 + 2 ** -23),
};

/** The information-based model. */
export const ib: SimilarityType = {
  settings: ['distribution', 'lambda', 'discount_overlaps', ...NORMALIZATION_SETTINGS],
  create(settings, node) {
    const distribution = chosen(settings, 'distribution', 'Distribution', DISTRIBUTIONS);
    const lambda = chosen(settings, 'lambda', 'Lambda', LAMBDAS);
    const normalize = frequencyNormalization(settings);
    return formulaSimilarity('IB', node, (it) => distribution(normalize(it), lambda(it)));
  },
};
