// The functions with which a score script compares a vector with that of its document.
import { HAS_DENSE_VECTORS } from '../../../dialects/traits/vectors.js';
import { illegalArgument, unsupported } from '../../../errors.js';
import {
  type Vector,
  bitCount,
  dotProduct,
  hammingDistance,
  isReproducibleDistance,
  isReproducibleProduct,
  magnitude,
  manhattanDistance,
  normalized,
  squareDistance,
} from '../../../mapping/vectors/arithmetic.js';
import { VectorSpace } from '../../../mapping/vectors/vector-space.js';
import { SCORE_KEYS } from '../../../node/approximation.js';
import type { DocValues } from '../../documents/doc-values.js';
import { itemsOf } from '../../values/conversions.js';
import { running } from '../../values/execution.js';
import type { Opaque } from '../../values/objects.js';
import { type Value, javaFloat, numberOf } from '../../values/value.js';
import { type GeneratedMember, defineClass } from './class-definition.js';

type Measure = (query: Vector, vector: Vector, space: VectorSpace) => number;

const MISSING_VECTOR = 'Dense vector value missing for a field, use isEmpty() to check for a missing vector value';

function bitProduct(query: Vector, bytes: Vector): number {
  if (query.length === bytes.length) return bytes.reduce((sum, byte, at) => sum + bitCount(byte & query[at]), 0);
  // A query with one element for each bit is summed where the bits are set.
  return query.reduce((sum, value, at) => ((bytes[at >> 3] >> (7 - (at & 7))) & 1 ? Math.fround(sum + value) : sum), 0);
}

const MEASURES: Record<string, Measure> = {
  dotProduct: (query, vector, { elementType }) => (elementType === 'bit' ? bitProduct : dotProduct)(query, vector),
  l1norm: (query, vector, { elementType }) =>
    (elementType === 'bit' ? hammingDistance : manhattanDistance)(query, vector),
  l2norm: (query, vector, { elementType }) =>
    Math.sqrt((elementType === 'bit' ? hammingDistance : squareDistance)(query, vector)),
  hamming(query, vector, { holdsBytes }) {
    if (holdsBytes) return hammingDistance(query, vector);
    throw illegalArgument('hamming distance is only supported for byte or bit vectors');
  },
  cosineSimilarity(query, vector, { elementType, holdsBytes }) {
    if (elementType === 'bit') throw illegalArgument('cosineSimilarity is not supported for bit vectors.');
    if (holdsBytes) return dotProduct(query, vector) / Math.fround(magnitude(query) * magnitude(vector));
    return dotProduct(normalized(query), vector) / magnitude(vector);
  },
};

function compare(name: string, given: Value, fieldName: Value): number {
  const { node, document } = running();
  if (!node.dialect.get(HAS_DENSE_VECTORS)) throw unsupported(`[${name}] in Painless`);
  const field = document?.shard.index.mapping.field(String(fieldName));
  if (!document || !field) throw illegalArgument(`No field found for [${fieldName}] in mapping`);
  if (field.type !== 'dense_vector') throw illegalArgument(`field [${field.name}] is not of type [dense_vector]`);
  const space = new VectorSpace(field.params, node);
  const query =
    typeof given === 'string'
      ? (space.decode(given) ?? [])
      : itemsOf(given).map((item) => Math.fround(numberOf(item) ?? NaN));
  if (!(name === 'dotProduct' && space.elementType === 'bit' && query.length === space.dimensions))
    space.checkQuery(query);
  const vector = document.shard.reader.indexed(document.doc).fields.get(field.name)?.values?.[0] as Vector | undefined;
  if (!vector) throw illegalArgument("A document doesn't have a value for a vector field!");
  // Vectors that are indexed by cosine are kept at unit length, and scaled back for a script.
  const isRounded = space.similarity === 'cosine' || name === 'cosineSimilarity';
  const isReproducible = name === 'l2norm' ? isReproducibleDistance : isReproducibleProduct;
  if (!space.holdsBytes && (isRounded || !isReproducible(query, vector)))
    node.approximate({ cause: 'the last digits of vector functions', digits: SCORE_KEYS, parts: [] });
  return MEASURES[name](query, vector, space);
}

export function vectorFunctions(): GeneratedMember[] {
  return Object.keys(MEASURES).map((name) => [
    `static double ${name}(def,def)`,
    (query: Value, field: Value) => compare(name, query, field),
  ]);
}

function vectorOf(values: DocValues): Vector {
  if (values.size === 0) throw illegalArgument(MISSING_VECTOR);
  return (values.value as Opaque<Vector>).content;
}

export const VECTOR_DOC_VALUES_CLASS = defineClass(
  'ScriptDocValues.DenseVectors',
  { in: 'org.elasticsearch.index.fielddata', extends: ['ScriptDocValues'] },
  {
    'float[] getVectorValue()': (self) => vectorOf(self).map(javaFloat),
    'float getMagnitude()': (self) => magnitude(vectorOf(self)),
  },
);
