import { parsingError } from '../../errors.js';
import { mapItems } from '../../json/cursor.js';
import { isScalar } from '../../json/value.js';
import { type QueryParser, finishQuery, queryReader } from './definition.js';
import { DisMaxQuery } from './lucene/dis-max-query.js';

export const disMax: QueryParser = (body, context) => {
  const reader = queryReader(body, 'dis_max');
  if (isScalar(reader.raw('queries'))) throw reader.unknownKey('queries');
  const binders = mapItems(reader.list('queries') ?? [], (json) => context.parse(json));
  if (binders.length === 0)
    reader.refuseAtEnd(parsingError("[dis_max] requires 'queries' field with at least one clause"));
  const tieBreaker = reader.number('tie_breaker') ?? 0;
  return finishQuery(reader, context, (scope) => {
    return new DisMaxQuery(
      scope.shard,
      binders.map((bind) => bind(scope)),
      tieBreaker,
    );
  });
};
