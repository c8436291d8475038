import {
  HAS_BASE64_VECTORS,
  HAS_DENSE_VECTORS,
  HAS_VECTOR_ELEMENT_TYPE,
  HAS_VECTOR_INDEX,
  INFERS_VECTOR_MAPPINGS,
  MAX_VECTOR_DIMENSIONS,
  VECTOR_ELEMENT_TYPES,
  VECTOR_SIMILARITIES,
} from '../../dialects/traits/vectors.js';
import { illegalArgument, parsingError } from '../../errors.js';
import { jsonFloat } from '../../java/numbers.js';
import { tokenName } from '../../json/object-reader.js';
import { type Json, isNumber, numberValue } from '../../json/value.js';
import { lastName } from '../definitions/definition.js';
import { javaText, mapperParsing } from '../errors.js';
import type { Vector } from '../vectors/arithmetic.js';
import { VECTOR_INDEX_OPTIONS, checkIndexOptions } from '../vectors/index-options.js';
import { VectorSpace } from '../vectors/vector-space.js';
import { COPY_TO, META, differs, flag } from './parameters.js';
import { type FieldBehaviour, type FieldSite, type TypeSpec, withDefaults } from './type-spec.js';

const infers = ({ context }: FieldSite): boolean => context.node.dialect.get(INFERS_VECTOR_MAPPINGS);

function readElementType(value: Json, { context }: FieldSite): string {
  const known = context.node.dialect.get(VECTOR_ELEMENT_TYPES);
  if (known.includes(javaText(value))) return javaText(value);
  throw mapperParsing(`invalid element_type [${javaText(value)}]; available types are [${known.join(', ')}]`);
}

function readDimensions(value: Json, { name }: FieldSite): number {
  if (/^-?\d+$/.test(javaText(value))) return Number(value);
  throw mapperParsing(`Property [dims] on field [${lastName(name)}] must be an integer but got [${javaText(value)}]`);
}

function readSimilarity(value: Json, { context }: FieldSite): string {
  const known = context.node.dialect.get(VECTOR_SIMILARITIES);
  if (known.includes(javaText(value))) return javaText(value);
  throw mapperParsing(
    `Unknown value [${javaText(value)}] for field [similarity] - accepted values are [${known.join(', ')}]`,
  );
}

function defaultSimilarity(site: FieldSite): string | undefined {
  if (!site.params.index || !infers(site)) return undefined;
  return site.params.element_type === 'bit' ? 'l2_norm' : 'cosine';
}

function checkDimensions({ name, params, context }: FieldSite): void {
  const { dialect } = context.node;
  const { dims, element_type: elementType } = params;
  if (typeof dims !== 'number') {
    if (dialect.get(INFERS_VECTOR_MAPPINGS)) return;
    throw mapperParsing(`Missing required parameter [dims] for field [${lastName(name)}]`);
  }
  const least = elementType === 'bit' ? 8 : 1;
  const most = least * dialect.get(MAX_VECTOR_DIMENSIONS);
  if (dims < least || dims > most)
    throw mapperParsing(`The number of dimensions should be in the range [${least}, ${most}] but was [${dims}]`);
  if (dims % least !== 0)
    throw mapperParsing(`The number of dimensions for should be a multiple of 8 but was [${dims}]`);
}

function check(given: FieldSite): void {
  const site = withDefaults(denseVector, given);
  const { index, similarity, element_type: elementType } = site.params;
  checkDimensions(site);
  const idle = index ? undefined : ['similarity', 'index_options'].find((key) => given.params[key] !== undefined);
  if (idle)
    throw illegalArgument(
      `Field [${idle}] can only be specified for a field of type [dense_vector] when it is indexed`,
    );
  if (index && similarity === undefined)
    throw illegalArgument('Field [index] requires field [similarity] to be configured and not null');
  if (index && elementType === 'bit' && similarity !== 'l2_norm')
    throw illegalArgument('The [l2_norm] similarity is the only supported similarity for bit vectors');
  checkIndexOptions(site.params);
}

function readVector(value: Json, space: VectorSpace, { context }: FieldSite): Vector {
  const takesText = space.holdsBytes || context.node.dialect.get(HAS_BASE64_VECTORS);
  const decoded = typeof value === 'string' && takesText ? space.decode(value) : undefined;
  if (decoded) return decoded;
  const refusal = (token: string): Error =>
    parsingError(`Failed to parse object: expecting token of type [VALUE_NUMBER] but found [${token}]`);
  if (!Array.isArray(value)) throw refusal('END_OBJECT');
  return value.map((item) => {
    if (isNumber(item)) return Math.fround(numberValue(item));
    throw refusal(tokenName(item));
  });
}

function build(site: FieldSite): FieldBehaviour {
  const { name, params, context } = site;
  const space = new VectorSpace(params, context.node);
  return {
    searchable: params.index === true,
    parseValue() {
      throw illegalArgument(`Field [${name}] of type [dense_vector] doesn't support term queries`);
    },
    requireFieldData() {
      throw illegalArgument(`Field [${name}] of type [dense_vector] doesn't support sort`);
    },
    formatValue: (vector) => (vector as Vector).map((value) => (space.holdsBytes ? value : jsonFloat(value))),
    index(value, document) {
      if (value === null) return;
      if (document.fields.has(name)) {
        throw illegalArgument(
          `Field [${name}] of type [dense_vector] doesn't support indexing multiple values for the same field in the same document`,
        );
      }
      const vector = readVector(value, space, site);
      const found = space.dimensionsOf(vector);
      const { dimensions = found } = space;
      if (found !== dimensions) {
        const isMore = found > dimensions && Array.isArray(value);
        throw illegalArgument(
          `The [dense_vector] field [${name}] in doc [document with id '${document.scope.identity.id}'] has ` +
            `${isMore ? 'more dimensions' : `a different number of dimensions [${found}]`} than defined in the mapping [${dimensions}]`,
        );
      }
      space.checkElements(vector, 'document');
      space.checkMagnitude(vector);
      document.addValue(name, vector);
    },
  };
}

export const denseVector: TypeSpec = {
  kind: 'other',
  when: HAS_DENSE_VECTORS,
  readsArrays: true,
  failure: 'bare',
  parameters: {
    element_type: {
      read: readElementType,
      fallback: 'float',
      conflict: differs('element_type'),
      when: HAS_VECTOR_ELEMENT_TYPE,
    },
    dims: { read: readDimensions, conflict: (current) => (current === null ? undefined : differs('dims')) },
    index: flag(infers, {
      conflict: differs('index'),
      when: HAS_VECTOR_INDEX,
      shown: (params, site) => params.index === true || infers(site),
    }),
    similarity: {
      read: readSimilarity,
      fallback: defaultSimilarity,
      conflict: differs('similarity'),
      when: HAS_VECTOR_INDEX,
      shown: 'always',
    },
    index_options: { ...VECTOR_INDEX_OPTIONS, when: HAS_VECTOR_INDEX },
    copy_to: COPY_TO,
    meta: META,
  },
  check,
  build,
  parametersFrom(value, site) {
    if (site.params.dims !== undefined || value === null) return undefined;
    const space = new VectorSpace(site.params, site.context.node);
    const params = { ...site.params, dims: space.dimensionsOf(readVector(value, space, site)) };
    check({ ...site, params });
    return params;
  },
};
