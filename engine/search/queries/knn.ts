import { KNN_HAS_DEFAULT_COUNTS, KNN_QUERY_HAS_K } from '../../dialects/traits/vectors.js';
import { illegalArgument } from '../../errors.js';
import { declaredReader } from '../../rest/declared-reader.js';
import { type QueryParser, finishQuery } from './definition.js';
import { MatchNoneQuery } from './lucene/match-none-query.js';
import { countProblem, failureToBuild, readKnnOptions } from './vectors/knn-options.js';
import { KnnSearch } from './vectors/knn-search.js';
import { DocScoreQuery } from './vectors/nearest.js';

const DEFAULT_SIZE = 10;

export const knn: QueryParser = (body, context) => {
  const { dialect } = context.node;
  const reader = declaredReader(body, 'knn', context.node);
  const hasK = dialect.get(KNN_QUERY_HAS_K);
  if (!hasK && reader.has('k')) throw reader.unknownKey('k');
  const options = readKnnOptions(reader, context);
  reader.require('field', ...(dialect.get(KNN_HAS_DEFAULT_COUNTS) ? [] : ['query_vector', 'num_candidates']));
  const bind = finishQuery(reader, context, (scope) => {
    const { shard } = scope;
    const search = KnnSearch.on(scope, options);
    if (!search) return new MatchNoneQuery(shard);
    if (scope.isForInnerHits) return new DocScoreQuery(shard, search.all());
    const size = shard.search?.size ?? DEFAULT_SIZE;
    const { candidates } = options;
    const k = hasK ? (options.k ?? Math.min(size, candidates ?? size)) : (candidates ?? Math.round(1.5 * size));
    if (k < 1) throw illegalArgument(`k must be at least 1, got: ${k}`);
    return new DocScoreQuery(shard, search.neighbours(k));
  });
  const problem =
    countProblem(options) ?? (!options.vector && 'either [query_vector] or [query_vector_builder] must be provided');
  if (!problem) return bind;
  throw failureToBuild('knn', problem);
};
