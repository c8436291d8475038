import { NON_NEGATIVE_SCORES } from '../../dialects/traits/queries.js';
import { unsupported } from '../../errors.js';
import {
  NORMALIZATION_SETTINGS,
  type Formula,
  type Occurrence,
  chosen,
  formulaSimilarity,
  frequencyNormalization,
  log2,
} from './formula.js';
import type { SimilarityType } from './similarity.js';

type BasicModel = (occurrence: Occurrence, normalized: number, afterEffect: number) => number;

function inverseFrequencyModel(information: Formula): BasicModel {
  return (it, normalized, afterEffect) => information(it) * afterEffect * (1 - 1 / (1 + normalized));
}

const geometric: BasicModel = (it, normalized, afterEffect) => {
  const lambda = (it.totalTermFreq + 1) / (it.docCount + it.totalTermFreq + 1);
  const [least, most] = [log2(lambda + 1), log2((1 + lambda) / lambda)];
  return (most - (most - least) / (1 + normalized)) * afterEffect;
};

const expectedFrequency = inverseFrequencyModel(({ docCount, totalTermFreq }) => {
  const expectedDocs = docCount * (1 - ((docCount - 1) / docCount) ** totalTermFreq);
  return log2((docCount + 1) / (expectedDocs + 0.5));
});

const BASIC_MODELS: Record<string, BasicModel> = {
  g: geometric,
  if: inverseFrequencyModel((it) => log2(1 + (it.docCount + 1) / (it.totalTermFreq + 0.5))),
  in: inverseFrequencyModel((it) => log2((it.docCount + 1) / (it.docFreq + 0.5))),
  ine: expectedFrequency,
};

const AFTER_EFFECTS: Record<string, Formula> = {
  b: (it) => (it.totalTermFreq + 2) / (it.docFreq + 1),
  l: () => 1,
};

/** Divergence from randomness. */
export const dfr: SimilarityType = {
  settings: ['basic_model', 'after_effect', 'discount_overlaps', ...NORMALIZATION_SETTINGS],
  create(settings, node) {
    const retired =
      ['be', 'd', 'p'].includes(settings.string('basic_model') ?? '') || settings.string('after_effect') === 'no';
    if (retired && !node.dialect.get(NON_NEGATIVE_SCORES))
      throw unsupported('the retired models of the DFR similarity');
    const model = chosen(settings, 'basic_model', 'BasicModel', BASIC_MODELS);
    const afterEffect = chosen(settings, 'after_effect', 'AfterEffect', AFTER_EFFECTS);
    const normalize = frequencyNormalization(settings);
    return formulaSimilarity('DFR', node, (it) => model(it, normalize(it), afterEffect(it)));
  },
};
