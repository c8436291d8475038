import { before, since, trait } from '../trait.js';

const UP_TO_INT8 = ['hnsw', 'int8_hnsw', 'flat', 'int8_flat'];
const UP_TO_INT4 = [...UP_TO_INT8, 'int4_hnsw', 'int4_flat'];
const UP_TO_BBQ = [...UP_TO_INT4, 'bbq_hnsw', 'bbq_flat'];

/** A field that names no `index_options` gets these, unless its elements are bytes or bits. */
export const DEFAULT_VECTOR_INDEX = trait<'none' | 'int8' | 'by-dimensions'>('none', {
  '8.14': 'int8',
  '9.1': 'by-dimensions',
});
export const DEPRECATES_CONFIDENCE_INTERVAL = since('9.4');
/** Vectors are left out of the `_source` of a response, unless a request asks for them. */
export const EXCLUDES_SOURCE_VECTORS = since('9.2');
export const EXPLAINS_KNN_COUNT = since('9.1', 'opensearch-3.0');
export const HAS_BASE64_VECTORS = since('9.3');
export const HAS_DENSE_VECTORS = since('7.11');
export const HAS_EXCLUDE_VECTORS_OPTION = since('8.19');
export const HAS_HAMMING_FUNCTION = since('8.15');
export const HAS_HEX_VECTORS = since('8.14');
export const HAS_KNN_QUERY = since('8.12');
export const HAS_KNN_SECTION = since('8.4');
export const HAS_RESCORER_RETRIEVER = since('8.18');
export const HAS_RETRIEVERS = since('8.14');
export const HAS_SEVERAL_KNN_SECTIONS = since('8.7');
export const HAS_SPARSE_INDEX_OPTIONS = since('8.19');
export const HAS_SPARSE_VECTORS = since('8.11');
export const HAS_SPARSE_VECTOR_QUERY = since('8.15');
export const HAS_VECTOR_ELEMENT_TYPE = since('8.6');
export const HAS_VECTOR_INDEX = since('8.0');
export const HAS_VECTOR_RESCORING = since('8.18');
export const HAS_VISIT_PERCENTAGE = since('9.2');
/** Vectors are indexed by cosine unless a mapping says otherwise, and documents can give a field its dimensions. */
export const INFERS_VECTOR_MAPPINGS = since('8.11');
export const KNN_FILTERS_NESTED_OBJECTS = since('9.2');
export const KNN_HAS_DEFAULT_COUNTS = since('8.13');
export const KNN_HAS_INNER_HITS = since('8.11');
export const KNN_HAS_SIMILARITY = since('8.8');
export const KNN_QUERY_HAS_K = since('8.15');
export const KNN_RETRIEVER_NEEDS_CANDIDATES = before('9.3');
export const MAX_VECTOR_DIMENSIONS = trait(2048, { '8.11': 4096 });
/** Under `cosine`, vectors are brought to unit length and compared by their dot product. */
export const NORMALIZES_COSINE_VECTORS = since('8.12');
export const VECTOR_ELEMENT_TYPES = trait<readonly string[]>(['float'], {
  '8.6': ['float', 'byte'],
  '8.15': ['float', 'byte', 'bit'],
  '9.3': ['bit', 'bfloat16', 'byte', 'float'],
});
export const VECTOR_INDEX_TYPES = trait<readonly string[]>(['hnsw'], {
  '8.12': ['hnsw', 'int8_hnsw'],
  '8.13': UP_TO_INT8,
  '8.15': UP_TO_INT4,
  '8.16': UP_TO_BBQ,
  '9.2': [...UP_TO_BBQ, 'bbq_disk'],
});
export const VECTOR_SIMILARITIES = trait<readonly string[]>(['l2_norm', 'cosine', 'dot_product'], {
  '8.11': ['l2_norm', 'cosine', 'dot_product', 'max_inner_product'],
});
