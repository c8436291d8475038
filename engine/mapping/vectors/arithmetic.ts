// Products and sums are rounded to 32 bits at each step, as Lucene rounds them.

export type Vector = readonly number[];
export type VectorSimilarity = 'l2_norm' | 'cosine' | 'dot_product' | 'max_inner_product';

/** A server adds up longer vectors in parallel lanes. */
const MAX_REPRODUCIBLE_DIMENSIONS = 16;

const float = Math.fround;

export function dotProduct(left: Vector, right: Vector): number {
  return left.reduce((sum, value, at) => float(sum + float(value * right[at])), 0);
}

export function squareDistance(left: Vector, right: Vector): number {
  return left.reduce((sum, value, at) => float(sum + float(float(value - right[at]) ** 2)), 0);
}

/** Whether every server gets the same product. Some processors round only once for a multiplication and an addition. */
export function isReproducibleProduct(left: Vector, right: Vector): boolean {
  if (left.length > MAX_REPRODUCIBLE_DIMENSIONS) return false;
  return left.reduce((sum, value, at) => float(sum + value * right[at]), 0) === dotProduct(left, right);
}

export function isReproducibleDistance(left: Vector, right: Vector): boolean {
  const difference = left.map((value, at) => float(value - right[at]));
  return isReproducibleProduct(difference, difference);
}

export function manhattanDistance(left: Vector, right: Vector): number {
  return left.reduce((sum, value, at) => sum + Math.abs(float(value - right[at])), 0);
}

export function cosine(left: Vector, right: Vector): number {
  return float(dotProduct(left, right) / Math.sqrt(dotProduct(left, left) * dotProduct(right, right)));
}

export function magnitude(vector: Vector): number {
  return float(Math.sqrt(dotProduct(vector, vector)));
}

export function isUnitVector(vector: Vector): boolean {
  return Math.abs(dotProduct(vector, vector) - 1) <= 1e-3;
}

export function normalized(vector: Vector): Vector {
  const length = magnitude(vector);
  return vector.map((value) => float(value / length));
}

export function bitCount(byte: number): number {
  return (byte & 0xff).toString(2).replaceAll('0', '').length;
}

/** Of two vectors of bytes: how many of their bits differ. */
export function hammingDistance(left: Vector, right: Vector): number {
  return left.reduce((sum, byte, at) => sum + bitCount(byte ^ right[at]), 0);
}

/** Turns a product, a cosine or a squared distance into a score that is positive and grows with nearness. */
export function scoreOfMeasure(similarity: VectorSimilarity, measure: number): number {
  if (similarity === 'l2_norm') return float(1 / float(1 + measure));
  if (similarity === 'max_inner_product') return measure < 0 ? float(1 / float(1 - measure)) : float(measure + 1);
  return Math.max(0, float(1 + measure) / 2);
}

export function scoreOfByteProduct(product: number, dimensions: number): number {
  return float(0.5 + float(product / (dimensions * 2 ** 15)));
}

/** The score of Lucene's `VectorSimilarityFunction`. */
export function luceneScore(similarity: VectorSimilarity, left: Vector, right: Vector, areBytes = false): number {
  if (similarity === 'l2_norm') return scoreOfMeasure(similarity, squareDistance(left, right));
  if (similarity === 'cosine') return scoreOfMeasure(similarity, cosine(left, right));
  const product = dotProduct(left, right);
  if (areBytes && similarity === 'dot_product') return scoreOfByteProduct(product, left.length);
  return scoreOfMeasure(similarity, product);
}
