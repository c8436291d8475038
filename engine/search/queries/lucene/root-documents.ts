import { HAS_ONE_FIELD_EXISTS_QUERY, ROOTS_HAVE_PRIMARY_TERM } from '../../../dialects/traits/queries.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Query } from '../../query.js';
import { PredicateQuery } from './predicate-query.js';

/** Matches the documents that are not nested objects. */
export function rootDocumentsQuery(shard: ShardContext): Query {
  const luceneName = shard.node.dialect.get(HAS_ONE_FIELD_EXISTS_QUERY)
    ? 'FieldExistsQuery'
    : 'DocValuesFieldExistsQuery';
  const label = shard.node.dialect.get(ROOTS_HAVE_PRIMARY_TERM)
    ? { luceneName, text: `${luceneName} [field=_primary_term]` }
    : { luceneName: 'BooleanQuery', text: '(#*:* -_type:__*)', explainedAs: '#*:* -_type:__*' };
  return new PredicateQuery(shard, label, (doc) => shard.reader.rootOf(doc) === doc);
}
