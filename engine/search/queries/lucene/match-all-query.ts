import type { ShardContext } from '../../query.js';
import { PredicateQuery } from './predicate-query.js';

export class MatchAllQuery extends PredicateQuery {
  constructor(shard: ShardContext) {
    super(shard, { luceneName: 'MatchAllDocsQuery', text: '*:*' }, () => true);
  }
}
