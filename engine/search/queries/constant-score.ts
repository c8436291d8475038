import { type QueryParser, finishQuery, legacyKey, queryReader, requiredQuery } from './definition.js';
import { ConstantScoreQuery } from './lucene/constant-score-query.js';

export const constantScore: QueryParser = (body, context) => {
  const reader = queryReader(body, 'constant_score');
  const key = legacyKey(reader, context.node, 'filter', 'query');
  const bind = requiredQuery(reader, context, key, "[constant_score] requires a 'filter' element");
  return finishQuery(
    reader,
    context,
    (scope) => new ConstantScoreQuery(scope.shard, bind({ ...scope, isFilter: true })),
  );
};
