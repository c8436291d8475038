// The `knn` query of OpenSearch, whose body is `{field: {vector, k}}`.
import { contentParseError, illegalArgument, parsingError } from '../../errors.js';
import { moveTo, moveToEnd } from '../../json/cursor.js';
import { tokenName } from '../../json/object-reader.js';
import { asNumber } from '../../json/tokens.js';
import { type Json, type JsonObject, entriesOf, isObject } from '../../json/value.js';
import type { Vector } from '../../mapping/vectors/arithmetic.js';
import { type DeclaredReader, declaredReader } from '../../rest/declared-reader.js';
import { type QueryParser, finishQuery } from './definition.js';
import { fieldOf } from './fields/lookup.js';
import { MatchNoneQuery } from './lucene/match-none-query.js';
import { type KnnPluginOptions, findNeighbours } from './vectors/knn-plugin-search.js';
import { DocScoreQuery } from './vectors/nearest.js';

const MAX_K = 10_000;

function readVector(json: Json): Vector {
  const vector = (json as Json[]).map((item) => Math.fround(asNumber(item)));
  moveToEnd(json);
  if (vector.length > 0) return vector;
  throw illegalArgument("[knn] field 'vector' requires to be non-null and non-empty");
}

function checkMethodParameters(json: JsonObject): void {
  moveToEnd(json);
  const odd = Object.keys(json).find((key) => key !== 'ef_search' && key !== 'nprobes');
  if (odd !== undefined) throw parsingError(`[knn] unknown method parameter found [${odd}]`);
}

/** These only tune how thoroughly the server searches. */
function readEffort(reader: DeclaredReader): void {
  reader.parsedObject('method_parameters', checkMethodParameters);
  const readRescore = (json: Json): void => {
    if (!isObject(json)) return;
    const rescore = declaredReader(json, 'rescore', reader.node);
    rescore.number('oversample_factor');
    rescore.finish();
  };
  reader.parsed('rescore', readRescore, (json) => isObject(json) || typeof json === 'boolean');
}

function checkExtent({ vector, k, maxDistance, minScore }: KnnPluginOptions): void {
  if (vector.length === 0) throw illegalArgument('[knn] requires query vector');
  if ([k, maxDistance, minScore].filter((given) => given !== undefined).length !== 1)
    throw illegalArgument('[knn] requires exactly one of k, distance or score to be set');
  if (k !== undefined && (k < 1 || k > MAX_K))
    throw illegalArgument(`[knn] requires k to be in the range (0, ${MAX_K}]`);
  if (minScore !== undefined && minScore <= 0) throw illegalArgument('[knn] requires minScore to be greater than 0');
}

export const knnPlugin: QueryParser = (body, context) => {
  const [first, second] = entriesOf(body);
  if (!first) throw illegalArgument('[knn] requires fieldName');
  const [field, given] = first;
  moveTo(body, field);
  if (Array.isArray(given)) throw illegalArgument('[knn] requires exactly one of k, distance or score to be set');
  if (!isObject(given))
    throw contentParseError(`Failed to parse list:  expecting START_ARRAY but got ${tokenName(given)}`);
  if (second) throw parsingError(`[knn] query doesn't support multiple fields, found [${field}] and [${second[0]}]`);
  const reader = declaredReader(given, 'knn', context.node);
  const single = (key: string): number | undefined => {
    const value = reader.number(key);
    return value === undefined ? undefined : Math.fround(value);
  };
  const options = {
    field,
    vector: reader.parsed('vector', readVector, Array.isArray) ?? [],
    k: reader.integer('k'),
    maxDistance: single('max_distance'),
    minScore: single('min_score'),
    filter: reader.parsedObject('filter', (json) => context.parse(json)),
    expandsNested: reader.boolean('expand_nested_docs'),
  };
  const ignoresUnmapped = reader.boolean('ignore_unmapped');
  readEffort(reader);
  const bind = finishQuery(reader, context, (scope) => {
    if (ignoresUnmapped && !fieldOf(scope.shard, field)) return new MatchNoneQuery(scope.shard);
    return new DocScoreQuery(scope.shard, findNeighbours(scope, options));
  });
  checkExtent(options);
  return bind;
};
