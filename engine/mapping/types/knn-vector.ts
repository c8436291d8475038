import { HAS_KNN_PLUGIN, KNN_INDEX_OWNS_VECTORS } from '../../dialects/traits/opensearch.js';
import { EngineError, illegalArgument, unsupported } from '../../errors.js';
import { jsonFloat } from '../../java/numbers.js';
import { asNumber } from '../../json/tokens.js';
import { type Json, isNumber } from '../../json/value.js';
import { lastName } from '../definitions/definition.js';
import { javaText } from '../errors.js';
import type { Vector } from '../vectors/arithmetic.js';
import { checkMethod, readMethod, readSpaceType } from '../vectors/knn-method.js';
import { checkDirection, checkElement, knnLayoutOf, lengthOf } from '../vectors/knn-spaces.js';
import { META, differs, flag, oneOf } from './parameters.js';
import type { FieldBehaviour, FieldSite, Parameter, TypeSpec } from './type-spec.js';

const DATA_TYPES = ['binary', 'byte', 'float'];

const ownsVectors = ({ context }: FieldSite): boolean => context.node.dialect.get(KNN_INDEX_OWNS_VECTORS);

function readDimension(value: Json, { name }: FieldSite): number {
  if (!isNumber(value) && !/^[+-]?\d+$/.test(javaText(value))) {
    throw illegalArgument(
      `Unable to parse [dimension] from provided value [${javaText(value)}] for vector [${lastName(name)}]`,
    );
  }
  const dimension = Math.trunc(asNumber(value));
  if (dimension > 0) return dimension;
  throw illegalArgument(`Dimension value must be greater than 0 for vector: ${lastName(name)}`);
}

function readDataType(value: Json): string {
  if (DATA_TYPES.includes(javaText(value).toLowerCase())) return javaText(value).toLowerCase();
  throw illegalArgument(`Invalid value provided for [data_type] field. Supported values are [${DATA_TYPES.join(',')}]`);
}

function choice(key: string, choices: readonly string[]): Parameter {
  const problem = (value: string): string =>
    `Unknown value [${value}] for field [${key}] - accepted values are [${choices.join(', ')}]`;
  return { read: oneOf(choices, problem), conflict: differs(key) };
}

function build({ name, params }: FieldSite): FieldBehaviour {
  const layout = knnLayoutOf(params);
  return {
    searchable: false,
    aggregatable: true,
    requireFieldData() {
      throw new EngineError(500, 'unsupported_operation_exception', "knn vector field doesn't support this operation");
    },
    formatValue: (vector) =>
      (vector as Vector).map((value) => (layout.dataType === 'float' ? jsonFloat(value) : value)),
    index(value, document) {
      if (value === null) return;
      const items = Array.isArray(value) ? value : isNumber(value) ? [value] : [];
      const vector = items.map((item) => checkElement(Math.fround(asNumber(item)), layout.dataType));
      if (vector.length !== lengthOf(layout)) {
        const given = (vector.length * layout.dimension) / lengthOf(layout);
        throw illegalArgument(`Vector dimension mismatch. Expected: ${layout.dimension}, Given: ${given}`);
      }
      checkDirection(vector, layout.spaceType);
      if (document.fields.has(name)) throw unsupported(`several vectors of one document in [${name}]`);
      document.addValue(name, vector);
    },
  };
}

export const knnVector: TypeSpec = {
  kind: 'other',
  when: HAS_KNN_PLUGIN,
  readsArrays: true,
  previewOf: (value) => [value].flat().find((item) => !isNumber(item)) ?? null,
  parameters: {
    store: flag(false, { conflict: differs('store') }),
    doc_values: flag((site) => !(ownsVectors(site) && site.context.settings.boolean('index.knn')), {
      conflict: differs('doc_values'),
      shown: (params, site) => params.doc_values === ownsVectors(site),
    }),
    dimension: { read: readDimension, conflict: differs('dimension') },
    data_type: {
      read: readDataType,
      fallback: 'float',
      print: (value) => String(value).toUpperCase(),
      conflict: differs('data_type'),
    },
    mode: choice('mode', ['in_memory', 'on_disk']),
    compression_level: choice('compression_level', ['1x', '2x', '4x', '8x', '16x', '32x', '64x']),
    space_type: { read: readSpaceType, conflict: differs('space_type') },
    method: { read: (value) => value, conflict: differs('method') },
    model_id: {
      read() {
        throw unsupported('trained kNN models');
      },
    },
    meta: META,
  },
  check(site) {
    const { params, name } = site;
    // A method takes its defaults from the other parameters, wherever they stand.
    if (params.method !== undefined) params.method = readMethod(params.method, site);
    if (params.dimension === undefined) throw illegalArgument(`Dimension value missing for vector: ${lastName(name)}`);
    checkMethod(site);
  },
  build,
};
