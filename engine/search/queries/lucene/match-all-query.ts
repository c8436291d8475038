import type { ShardContext } from '../../../store/shard-context.js';
import { PredicateQuery } from './predicate-query.js';

export class MatchAllQuery extends PredicateQuery {
  constructor(shard: ShardContext) {
    super(shard, { luceneName: 'MatchAllDocsQuery', text: '*:*' }, () => true);
  }
}
