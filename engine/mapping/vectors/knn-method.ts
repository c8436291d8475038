// The `method` of a `knn_vector` field. It shapes a graph that the engine does not build, so it is only checked.
import { KNN_INDEX_OWNS_VECTORS } from '../../dialects/traits/opensearch.js';
import { EngineError, illegalArgument, unsupported } from '../../errors.js';
import { type Json, type JsonObject, entriesOf, isIntegerLiteral, isObject } from '../../json/value.js';
import { javaText, mapperParsing } from '../errors.js';
import type { FieldSite } from '../types/type-spec.js';
import { KNN_SPACES, type KnnLayout, knnLayoutOf } from './knn-spaces.js';

const MAX_DIMENSION = 16_000;

/** By engine: the space types of its HNSW graphs, and their parameters. */
const ENGINES = new Map([
  ['lucene', { spaces: ['l2', 'cosinesimil', 'innerproduct'], parameters: ['m', 'ef_construction', 'encoder'] }],
  [
    'faiss',
    {
      spaces: ['l2', 'cosinesimil', 'innerproduct', 'hamming'],
      parameters: ['m', 'ef_construction', 'ef_search', 'encoder'],
    },
  ],
  ['nmslib', { spaces: ['l2', 'cosinesimil', 'innerproduct', 'l1', 'linf'], parameters: ['m', 'ef_construction'] }],
]);

export function readSpaceType(value: Json): string {
  const name = javaText(value).toLowerCase();
  if (KNN_SPACES.has(name)) return name;
  throw illegalArgument(
    `Unable to find space: ${javaText(value)} . Valid values are: [${[...KNN_SPACES.keys()].join(', ')}]`,
  );
}

/** Gives the method with its engine and space type, as the mapping shows it. */
export function readMethod(value: Json, { params }: FieldSite): JsonObject {
  if (!isObject(value)) throw mapperParsing('Unable to parse mapping into KNNMethodContext. Object not of type "Map"');
  const [odd] = Object.keys(value).filter((key) => !['name', 'engine', 'space_type', 'parameters'].includes(key));
  if (odd !== undefined) throw mapperParsing(`Invalid parameter: ${odd}`);
  const { name, engine, space_type: space, parameters = {} } = value;
  if (engine != null && !ENGINES.has(javaText(engine).toLowerCase()))
    throw mapperParsing(`Invalid engine: ${javaText(engine)}`);
  if (space != null && !KNN_SPACES.has(javaText(space).toLowerCase()))
    throw mapperParsing(`Invalid space_type: ${javaText(space)}`);
  if (name === undefined) throw mapperParsing('name needs to be set');
  if (parameters !== null && !isObject(parameters))
    throw mapperParsing('Unable to parse parameters for main method component');
  const defaults = knnLayoutOf({ ...params, method: undefined });
  return {
    engine: javaText(engine ?? defaults.engine).toLowerCase(),
    space_type: javaText(space ?? defaults.spaceType).toLowerCase(),
    name,
    parameters: parameters ?? {},
  };
}

function layoutProblems({ dimension, dataType, spaceType, engine }: KnnLayout): (string | false)[] {
  return [
    !ENGINES.get(engine)?.spaces.includes(spaceType) &&
      `"hnsw" with "${engine}" configuration does not support space type: "${spaceType}".`,
    dimension > MAX_DIMENSION &&
      `Dimension value cannot be greater than ${MAX_DIMENSION} for vector with engine: ${engine}`,
    dataType === 'binary' && dimension % 8 !== 0 && 'Dimension should be multiply of 8 for binary vector data type',
  ];
}

function parameterProblems(parameters: JsonObject, engine: string): (string | false)[] {
  return entriesOf(parameters).map(([key, value]) => {
    if (!ENGINES.get(engine)?.parameters.includes(key)) return `Unknown parameter '${key}' found`;
    if (key === 'encoder') {
      if (isObject(value) && ['flat', 'sq'].includes(String(value.name))) return false;
      throw unsupported('this encoder of vectors');
    }
    if (!isIntegerLiteral(value)) return `value is not an instance of Integer for Integer parameter [${key}].`;
    return value <= 0 && `parameter validation failed for Integer parameter [${key}].`;
  });
}

/** Checks the parameters of a field together. */
export function checkMethod({ params, context }: FieldSite): void {
  const layout = knnLayoutOf(params);
  const method = isObject(params.method) ? params.method : undefined;
  const isStrict = context.node.dialect.get(KNN_INDEX_OWNS_VECTORS);
  if (method && params.space_type !== undefined && params.space_type !== method.space_type)
    throw mapperParsing(
      `Cannot specify conflicting space types: "[${layout.spaceType}]" "[${String(params.space_type)}]"`,
    );
  if (!context.settings.boolean('index.knn')) {
    if (method && isStrict)
      throw illegalArgument('Cannot set modelId or method parameters when index.knn setting is false');
    return;
  }
  if (layout.engine === 'nmslib' && isStrict) {
    throw illegalArgument(
      'nmslib engine is deprecated in OpenSearch  and cannot be used for new index creation in OpenSearch from  3.0.0.',
    );
  }
  if (method?.name === 'ivf') throw unsupported('the kNN method [ivf], which needs a trained model');
  if (method && method.name !== 'hnsw') throw illegalArgument(`Invalid method name: ${javaText(method.name ?? null)}`);
  if ((layout.dataType === 'binary') !== (layout.spaceType === 'hamming')) {
    throw illegalArgument(`Space type [${layout.spaceType}] is not supported with [${layout.dataType}] data type`);
  }
  const problems = [
    ...layoutProblems(layout),
    ...parameterProblems((method?.parameters ?? {}) as JsonObject, layout.engine),
  ];
  const list = problems.filter((problem) => problem !== false).map((problem, at) => `${at + 1}: ${problem};`);
  if (list.length > 0) throw new EngineError(400, 'validation_exception', `Validation Failed: ${list.join('')}`);
}
