// The functions that OpenSearch's kNN plugin gives score scripts. Unlike Elasticsearch's, they take `doc[field]`.
import { HAS_KNN_PLUGIN } from '../../../dialects/traits/opensearch.js';
import { illegalArgument } from '../../../errors.js';
import {
  type Vector,
  cosine,
  dotProduct,
  hammingDistance,
  squareDistance,
} from '../../../mapping/vectors/arithmetic.js';
import { sumOfGaps, widestGap, KNN_SPACES, UNSURE_DIGITS } from '../../../mapping/vectors/knn-spaces.js';
import type { DocValues } from '../../documents/doc-values.js';
import { itemsOf } from '../../values/conversions.js';
import { running } from '../../values/execution.js';
import { type Value, numberOf } from '../../values/value.js';
import { type GeneratedMember, defineClass } from './class-definition.js';

type Measure = (query: Vector, vector: Vector) => number;

const VALUES = 'ScriptDocValues.KnnVectors';

/** Each with the space type whose arithmetic it has. */
const MEASURES: Record<string, [Measure, string]> = {
  l2Squared: [squareDistance, 'l2'],
  l1Norm: [sumOfGaps, 'l1'],
  lInfNorm: [widestGap, 'linf'],
  innerProduct: [dotProduct, 'innerproduct'],
  hamming: [hammingDistance, 'hamming'],
  cosineSimilarity: [(query, vector) => cosine(query, vector) || 0, 'cosinesimil'],
};

function compare([measure, spaceType]: [Measure, string], given: Value, values: DocValues): number {
  const [query, vector] = [given, values.value].map((list) =>
    itemsOf(list).map((item) => Math.fround(numberOf(item) ?? NaN)),
  );
  if (query.length !== vector.length)
    throw illegalArgument(`vector dimensions differ: ${query.length}!=${vector.length}`);
  if (KNN_SPACES.get(spaceType)?.isReproducible?.(query, vector) === false) running().node.approximate(UNSURE_DIGITS);
  return measure(query, vector);
}

/** The caller has worked out the query's squared length. */
function cosineWithNorm(given: Value, values: DocValues, norm: Value): number {
  const measure: Measure = (query, vector) => {
    const product = Math.fround((numberOf(norm) ?? NaN) * dotProduct(vector, vector));
    return product === 0 ? 0 : Math.fround(dotProduct(query, vector) / Math.sqrt(product));
  };
  return compare([measure, 'cosinesimil'], given, values);
}

export const KNN_CLASSES = [
  defineClass(VALUES, { in: 'org.opensearch.knn.index', extends: ['ScriptDocValues'], when: HAS_KNN_PLUGIN }),
  defineClass('KNNScoringUtil', { in: 'org.opensearch.knn.plugin.script', contexts: [] }, {}, () => [
    ...Object.entries(MEASURES).map(([name, measure]): GeneratedMember => [
      `static float ${name}(List,${VALUES})`,
      (query: Value, values: DocValues) => compare(measure, query, values),
    ]),
    [`static float cosineSimilarity(List,${VALUES},Number)`, cosineWithNorm],
  ]),
];
