// The space types of OpenSearch's kNN plugin.
import { illegalArgument } from '../../errors.js';
import { isObject, type JsonObject } from '../../json/value.js';
import { type Approximation, SCORE_KEYS } from '../../node/approximation.js';
import {
  type Vector,
  cosine,
  dotProduct,
  hammingDistance,
  scoreOfMeasure,
  squareDistance,
  isReproducibleDistance,
  isReproducibleProduct,
} from './arithmetic.js';

export interface KnnSpace {
  score(query: Vector, vector: Vector): number;
  /** The score of a vector at this distance. */
  scoreAt(distance: number): number;
  /** Whether every processor gets the same last digit. It does, unless given. */
  isReproducible?(query: Vector, vector: Vector): boolean;
}

const float = Math.fround;

function gaps(left: Vector, right: Vector): number[] {
  return left.map((value, at) => Math.abs(float(value - right[at])));
}

export function sumOfGaps(left: Vector, right: Vector): number {
  return gaps(left, right).reduce((sum, gap) => float(sum + gap), 0);
}

export function widestGap(left: Vector, right: Vector): number {
  return gaps(left, right).reduce((widest, gap) => Math.max(widest, gap), 0);
}

export function scoreOfDistance(distance: number): number {
  return scoreOfMeasure('l2_norm', distance);
}

function byDistance(distance: (query: Vector, vector: Vector) => number): KnnSpace {
  return { score: (query, vector) => scoreOfDistance(distance(query, vector)), scoreAt: scoreOfDistance };
}

export const KNN_SPACES: ReadonlyMap<string, KnnSpace> = new Map(
  Object.entries<KnnSpace>({
    l2: { ...byDistance(squareDistance), isReproducible: isReproducibleDistance },
    cosinesimil: {
      score: (query, vector) => scoreOfMeasure('cosine', cosine(query, vector) || 0),
      scoreAt: (distance) => float(2 - distance) / 2,
      isReproducible: (query, vector) =>
        isReproducibleProduct(query, vector) && [query, vector].every((each) => isReproducibleProduct(each, each)),
    },
    l1: byDistance(sumOfGaps),
    linf: byDistance(widestGap),
    innerproduct: {
      score: (query, vector) => scoreOfMeasure('max_inner_product', dotProduct(query, vector)),
      scoreAt: (distance) => scoreOfMeasure('max_inner_product', distance),
      isReproducible: isReproducibleProduct,
    },
    hamming: byDistance(hammingDistance),
  }),
);

export const UNSURE_DIGITS: Approximation = {
  cause: 'the last digits of the scores of vectors',
  digits: SCORE_KEYS,
  parts: [],
};

/** What the mapping of a `knn_vector` field comes to. */
export interface KnnLayout {
  dimension: number;
  dataType: string;
  spaceType: string;
  engine: string;
  /** The index keeps the vectors with fewer bits than they have. */
  isQuantised: boolean;
}

export function knnLayoutOf(params: JsonObject): KnnLayout {
  const method = isObject(params.method) ? params.method : {};
  const dataType = String(params.data_type ?? 'float');
  const { encoder } = isObject(method.parameters) ? method.parameters : { encoder: undefined };
  const compression = params.compression_level ?? (params.mode === 'on_disk' ? '32x' : '1x');
  return {
    dimension: Number(params.dimension),
    dataType,
    spaceType: String(method.space_type ?? params.space_type ?? (dataType === 'binary' ? 'hamming' : 'l2')),
    engine: String(method.engine ?? (compression === '4x' ? 'lucene' : 'faiss')),
    isQuantised: compression !== '1x' || (isObject(encoder) && encoder.name !== 'flat'),
  };
}

/** How many numbers a vector has. A binary one has eight dimensions in each. */
export function lengthOf({ dimension, dataType }: KnnLayout): number {
  return dataType === 'binary' ? dimension / 8 : dimension;
}

export function checkElement(value: number, dataType: string): number {
  if (Number.isNaN(value)) throw illegalArgument('KNN vector values cannot be NaN');
  if (!Number.isFinite(value)) throw illegalArgument('KNN vector values cannot be infinity');
  if (dataType === 'float' || (Number.isInteger(value) && value >= -128 && value <= 127)) return value;
  const problem = Number.isInteger(value)
    ? 'not within in the byte range [-128, 127]'
    : 'floats instead of byte integers';
  throw illegalArgument(
    `[data_type] field was set as [${dataType}] in index mapping. But, KNN vector values are ${problem}`,
  );
}

export function checkDirection(vector: Vector, spaceType: string): void {
  if (spaceType === 'cosinesimil' && vector.every((value) => value === 0))
    throw illegalArgument('zero vector is not supported when space type is [cosinesimil]');
}
