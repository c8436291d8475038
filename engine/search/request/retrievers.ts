// A retriever that needs no licence is another way to write parts of a search body, and is turned into those.
import type { Trait } from '../../dialects/trait.js';
import { HAS_RESCORER_RETRIEVER, KNN_RETRIEVER_NEEDS_CANDIDATES } from '../../dialects/traits/vectors.js';
import { parsingError, unsupported, validationFailed } from '../../errors.js';
import { moveTo } from '../../json/cursor.js';
import { type Json, type JsonObject, entriesOf, isObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import { type DeclaredReader, declaredReader } from '../../rest/declared-reader.js';
import { unknownName } from '../errors.js';
import { parseKnnSections } from '../knn-section.js';
import { parseQuery } from '../queries/parse.js';

/** Gives the keys of a search body. `filters` are its own and those of the retrievers around it. */
type Retriever = (reader: DeclaredReader, filters: Json[]) => JsonObject;

const UNSUPPORTED_RETRIEVERS = ['diversify', 'linear', 'pinned', 'rrf', 'rule', 'text_similarity_reranker'];
const TAKEN_OVER = ['query', 'knn', 'search_after', 'terminate_after', 'sort', 'rescore'];
const KNN_KEYS = ['field', 'query_vector', 'k', 'num_candidates', 'similarity', 'rescore_vector', 'visit_percentage'];

function checkedQuery(json: Json, node: Node): Json {
  return parseQuery(json, node).source;
}

const standard: Retriever = (reader, filters) => {
  const query = reader.parsedObject('query', (json) => checkedQuery(json, reader.node));
  return {
    query: filters.length > 0 ? { bool: { must: query, filter: filters } } : query,
    min_score: reader.number('min_score'),
    search_after: reader.parsed('search_after', (values) => values, Array.isArray),
    terminate_after: reader.integer('terminate_after'),
    sort: reader.raw('sort'),
    collapse: reader.object('collapse'),
  };
};

const knn: Retriever = (reader, filter) => {
  reader.rejectUnsupported('query_vector_builder');
  const section = {
    ...Object.fromEntries(KNN_KEYS.map((key) => [key, reader.raw(key)])),
    filter,
    _name: reader.text('_name'),
  };
  // It counts only inside a compound retriever.
  reader.number('min_score');
  reader.require('field', 'k', ...(reader.node.dialect.get(KNN_RETRIEVER_NEEDS_CANDIDATES) ? ['num_candidates'] : []));
  reader.finish();
  parseKnnSections(section, reader.node);
  return { knn: section };
};

const rescorer: Retriever = (reader, filters) => {
  reader.rejectUnsupported('min_score');
  const inner = reader.parsedObject('retriever', (json) => retrieve(json, filters, reader.node));
  const rescore = reader.objects('rescore', (json) => json) ?? [];
  reader.require('retriever', 'rescore');
  if (inner && ['sort', 'collapse', 'rescore'].some((key) => inner[key] !== undefined))
    throw unsupported('a [rescorer] retriever around one that sorts, collapses or rescores');
  return { ...inner, rescore };
};

const RETRIEVERS = new Map<string, { read: Retriever; when?: Trait<boolean> }>([
  ['knn', { read: knn }],
  ['rescorer', { read: rescorer, when: HAS_RESCORER_RETRIEVER }],
  ['standard', { read: standard }],
]);

function retrieve(json: JsonObject, outerFilters: Json[], node: Node): JsonObject {
  const [first, second] = entriesOf(json);
  if (!first) throw parsingError('retriever malformed, empty clause found');
  const [name, body] = first;
  moveTo(json, name);
  if (!isObject(body)) throw parsingError(`[${name}] retriever malformed, no [START_OBJECT] after retriever name`);
  if (UNSUPPORTED_RETRIEVERS.includes(name)) throw unsupported(`the [${name}] retriever`);
  const { read, when } = RETRIEVERS.get(name) ?? {};
  if (!read || (when && !node.dialect.get(when))) throw unknownName('unknown retriever', name, RETRIEVERS.keys());
  const reader = declaredReader(body, name, node);
  reader.text('_name');
  const parts = read(reader, [
    ...outerFilters,
    ...(reader.objects('filter', (item) => checkedQuery(item, node)) ?? []),
  ]);
  reader.finish();
  if (second) throw parsingError(`[${name}] malformed retriever, expected [END_OBJECT] but found [FIELD_NAME]`);
  return parts;
}

/** The body with what its retriever stands for in place of that. */
export function withoutRetriever(body: JsonObject, node: Node): JsonObject {
  if (!isObject(body.retriever)) return body;
  const parts = retrieve(body.retriever, [], node);
  const clashes = TAKEN_OVER.filter((key) => body[key] !== undefined);
  if (clashes.length > 0) throw validationFailed(`cannot specify [retriever] and [${clashes.join(', ')}]`);
  return { ...body, ...Object.fromEntries(entriesOf(parts)), retriever: undefined };
}
