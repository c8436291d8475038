// The script language `knn`. Its one script scores a document by the distance of a field from a value.
import { EngineError, illegalArgument } from '../errors.js';
import type { FieldType } from '../mapping/field-type.js';
import { type Vector, hammingDistance } from '../mapping/vectors/arithmetic.js';
import {
  KNN_SPACES,
  checkDirection,
  checkElement,
  knnLayoutOf,
  lengthOf,
  scoreOfDistance,
  UNSURE_DIGITS,
} from '../mapping/vectors/knn-spaces.js';
import type { FieldValue } from '../store/reader.js';
import type { ShardContext } from '../store/shard-context.js';
import { fieldValues } from './documents/lookups.js';
import type { Program } from './program.js';
import { itemsOf } from './values/conversions.js';
import { running } from './values/execution.js';
import { javaError, nonNull } from './values/java-error.js';
import type { JavaMap } from './values/map.js';
import { type Value, javaDouble, numberOf } from './values/value.js';

type Scorer = (value: FieldValue) => number;

/** From the least significant byte on, so that values of different lengths line up. */
function bytesOf(value: Value | FieldValue, field: FieldType): number[] {
  if (field.kind === 'binary') return [...Buffer.from(String(value), 'base64')].reverse();
  if (typeof value !== 'number' && typeof value !== 'bigint')
    throw illegalArgument('Object cannot be parsed as a Long.');
  return [...new Uint8Array(BigInt64Array.of(BigInt(value)).buffer)];
}

function bitScorer(field: FieldType | undefined, query: Value): Scorer {
  if (field?.type !== 'long' && field?.type !== 'binary')
    throw illegalArgument('Incompatible field_type for hammingbit space. The field type must of type long or binary.');
  const wanted = bytesOf(query, field);
  return (value) => {
    const [longer, shorter] = [wanted, bytesOf(value, field)].sort((left, right) => right.length - left.length);
    return scoreOfDistance(hammingDistance(longer, shorter));
  };
}

function vectorScorer(field: FieldType | undefined, query: Value, spaceType: string, { node }: ShardContext): Scorer {
  const space = KNN_SPACES.get(spaceType);
  if (!space) throw illegalArgument('Invalid space type. Please refer to the available space types.');
  const incompatible = `Incompatible field_type for ${spaceType} space.`;
  if (field?.type !== 'knn_vector') throw illegalArgument(`${incompatible} The field type must be knn_vector.`);
  const layout = knnLayoutOf(field.params);
  if ((spaceType === 'hamming') !== (layout.dataType === 'binary')) {
    const wanted = spaceType === 'hamming' ? 'BINARY' : 'BYTE, FLOAT';
    throw illegalArgument(
      `${incompatible} The data type should be [${wanted}] but got ${layout.dataType.toUpperCase()}`,
    );
  }
  const vector = itemsOf(query).map((item) => checkElement(Math.fround(numberOf(item) ?? NaN), layout.dataType));
  if (vector.length !== lengthOf(layout)) {
    const reason = `Object's length=${vector.length} does not match the expected length=${lengthOf(layout)}.`;
    throw javaError('IllegalStateException', reason);
  }
  checkDirection(vector, spaceType);
  return (value) => {
    if (space.isReproducible?.(vector, value as Vector) === false) node.approximate(UNSURE_DIGITS);
    return space.score(vector, value as Vector);
  };
}

function bindScorer(params: JavaMap, shard: ShardContext): [FieldType, Scorer] {
  const [name, spaceType, query] = ['field', 'space_type', 'query_value'].map((key) => {
    if (params.get(key) === null) throw illegalArgument(`Missing parameter [${key}]`);
    return params.get(key);
  });
  const field = shard.index.mapping.field(String(name));
  const scorer =
    spaceType === 'hammingbit' ? bitScorer(field, query) : vectorScorer(field, query, String(spaceType), shard);
  return [field as FieldType, scorer];
}

export function compileKnnScript(source: string): Program {
  if (source !== 'knn_score') {
    throw new EngineError(
      500,
      'general_script_exception',
      `Failed to compile inline script [${source}] using lang [knn]`,
      {
        causedBy: illegalArgument(`Unknown script name ${source}`),
      },
    );
  }
  return {
    needsScore: false,
    link: (params, shard) => void (shard && bindScorer(params, shard)),
    run(variable) {
      const document = nonNull(running().document ?? null);
      const [field, score] = bindScorer(variable('params') as JavaMap, document.shard);
      const [value] = fieldValues(document, field);
      return javaDouble(value === undefined ? 0 : score(value));
    },
  };
}
