import { illegalArgument } from '../../errors.js';
import { floatToString } from '../../java/numbers.js';
import { type Formula, formulaSimilarity } from './formula.js';
import type { SimilarityType } from './similarity.js';

const collectionProbability: Formula = (it) => (it.totalTermFreq + 1) / (it.sumTotalTermFreq + 1);

export const lmDirichlet: SimilarityType = {
  settings: ['mu', 'discount_overlaps'],
  create(settings, node) {
    const mu = Math.fround(settings.number('mu') ?? 2000);
    if (!(mu >= 0 && mu < Infinity))
      throw illegalArgument(`illegal mu value: ${floatToString(mu)}, must be a non-negative finite value`);
    return formulaSimilarity('LMDirichlet', node, (it) =>
      Math.max(0, Math.log(1 + it.frequency / (mu * collectionProbability(it))) + Math.log(mu / (it.length + mu))),
    );
  },
};

export const lmJelinekMercer: SimilarityType = {
  settings: ['lambda', 'discount_overlaps'],
  create(settings, node) {
    const lambda = Math.fround(settings.number('lambda') ?? 0.1);
    if (!(lambda > 0 && lambda <= 1)) throw illegalArgument('lambda must be in the range (0 .. 1]');
    return formulaSimilarity('LMJelinekMercer', node, (it) =>
      Math.log(1 + (Math.fround(1 - lambda) * it.frequency) / it.length / (lambda * collectionProbability(it))),
    );
  },
};
