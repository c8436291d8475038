import { HAS_BASE64_VECTORS, HAS_HEX_VECTORS, NORMALIZES_COSINE_VECTORS } from '../../dialects/traits/vectors.js';
import { illegalArgument } from '../../errors.js';
import { floatToString } from '../../java/numbers.js';
import type { JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import {
  type Vector,
  type VectorSimilarity,
  dotProduct,
  hammingDistance,
  isReproducibleDistance,
  isReproducibleProduct,
  isUnitVector,
  luceneScore,
  normalized,
  scoreOfByteProduct,
  scoreOfMeasure,
} from './arithmetic.js';

const PREVIEWED_ELEMENTS = 5;

function preview(vector: Vector): string {
  const shown = vector.slice(0, PREVIEWED_ELEMENTS).map(floatToString);
  return ` Preview of invalid vector: [${shown.join(', ')}${vector.length > shown.length ? ', ...' : ''}]`;
}

function toUnit(vector: Vector): Vector {
  return isUnitVector(vector) ? vector : normalized(vector);
}

/** What the parameters of a `dense_vector` field say of its vectors. */
export class VectorSpace {
  readonly elementType: string;
  /** Absent until the first document. It counts the bits of a vector of bits. */
  readonly dimensions?: number;
  /** Absent where the field is not indexed. */
  readonly similarity?: VectorSimilarity;

  constructor(
    params: JsonObject,
    private readonly node: Node,
  ) {
    this.elementType = String(params.element_type ?? 'float');
    this.dimensions = params.dims as number | undefined;
    this.similarity = params.similarity as VectorSimilarity | undefined;
  }

  get holdsBytes(): boolean {
    return this.elementType === 'byte' || this.elementType === 'bit';
  }

  dimensionsOf({ length }: Vector): number {
    return this.elementType === 'bit' ? 8 * length : length;
  }

  /** A vector that is written in hexadecimal or in Base64, if the release reads that. */
  decode(text: string): Vector | undefined {
    const { dialect } = this.node;
    const fits = (vector: Vector): boolean => this.dimensionsOf(vector) === (this.dimensions ?? NaN);
    const isHex = dialect.get(HAS_HEX_VECTORS) && /^([0-9a-f]{2})+$/i.test(text);
    const hex = isHex ? [...new Int8Array(Buffer.from(text, 'hex'))] : undefined;
    if (!dialect.get(HAS_BASE64_VECTORS) || !/^[A-Za-z0-9+/]+={0,2}$/.test(text)) return hex;
    if (hex && (fits(hex) || this.dimensions === undefined)) return hex;
    const bytes = Buffer.from(text, 'base64');
    if (this.holdsBytes) return [...new Int8Array(bytes)];
    // Half as many bytes are the upper halves of the floats.
    const width = bytes.length === 2 * (this.dimensions ?? NaN) ? 2 : 4;
    if (bytes.length % width !== 0) return hex;
    return Array.from({ length: bytes.length / width }, (_, at) =>
      Buffer.concat([bytes.subarray(at * width, (at + 1) * width)], 4).readFloatBE(),
    );
  }

  checkElements(vector: Vector, origin: 'document' | 'query'): void {
    const ending = origin === 'query' ? preview(vector) : '';
    const subject = `element_type [${this.elementType}] vectors`;
    vector.forEach((value, at) => {
      if (!Number.isFinite(value)) {
        const found = `found [${floatToString(value)}] at dimension [${at}];`;
        throw illegalArgument(`${subject} do not support infinite values but ${found}${preview(vector)}`);
      }
      if (!this.holdsBytes) return;
      if (!Number.isInteger(value)) {
        const found = `found decimal value [${floatToString(value)}] at dim [${at}];`;
        throw illegalArgument(`${subject} only support non-decimal values but ${found}${ending}`);
      }
      if (value >= -128 && value <= 127) return;
      const found = `found [${origin === 'query' ? floatToString(value) : value}] at dim [${at}];`;
      throw illegalArgument(`${subject} only support integers between [-128, 127] but ${found}${ending}`);
    });
  }

  checkMagnitude(vector: Vector): void {
    if (this.similarity === 'dot_product' && !this.holdsBytes && !isUnitVector(vector))
      throw illegalArgument(
        `The [dot_product] similarity can only be used with unit-length vectors.${preview(vector)}`,
      );
    if (this.similarity === 'cosine' && dotProduct(vector, vector) === 0)
      throw illegalArgument(`The [cosine] similarity does not support vectors with zero magnitude.${preview(vector)}`);
  }

  checkQuery(vector: Vector): void {
    if (this.dimensions !== undefined && this.dimensionsOf(vector) !== this.dimensions) {
      throw illegalArgument(
        `The query vector has a different number of dimensions [${this.dimensionsOf(vector)}] than the document vectors [${this.dimensions}].`,
      );
    }
    this.checkElements(vector, 'query');
  }

  /** Gives the exact score of a document's vector. */
  scorer(query: Vector): (vector: Vector) => number {
    const { similarity = 'cosine', holdsBytes } = this;
    const bits = this.dimensionsOf(query);
    if (this.elementType === 'bit') return (vector) => Math.fround((bits - hammingDistance(query, vector)) / bits);
    if (similarity !== 'cosine' || holdsBytes || !this.node.dialect.get(NORMALIZES_COSINE_VECTORS))
      return (vector) => luceneScore(similarity, query, vector, holdsBytes);
    const unitQuery = toUnit(query);
    return (vector) => luceneScore('dot_product', unitQuery, toUnit(vector));
  }

  /** Whether the last digit of a score is the same on every processor. */
  isReproducible(query: Vector, vector: Vector): boolean {
    if (this.holdsBytes) return true;
    if (this.similarity === 'l2_norm') return isReproducibleDistance(query, vector);
    if (this.similarity !== 'cosine') return isReproducibleProduct(query, vector);
    const pairs = [
      [query, query],
      [vector, vector],
      [toUnit(query), toUnit(vector)],
    ];
    return pairs.every(([left, right]) => isReproducibleProduct(left, right));
  }

  /** The least score that the `similarity` of a search lets through. */
  scoreAt(threshold: number): number {
    const { similarity = 'cosine', dimensions = 1 } = this;
    if (this.elementType === 'bit') return Math.fround((dimensions - threshold) / dimensions);
    if (this.holdsBytes && similarity === 'dot_product') return scoreOfByteProduct(threshold, dimensions);
    return scoreOfMeasure(similarity, similarity === 'l2_norm' ? Math.fround(threshold ** 2) : threshold);
  }
}
