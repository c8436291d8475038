import type { ShardContext } from '../../../store/shard-context.js';
import type { Query } from '../../query.js';
import { BooleanQuery } from '../lucene/boolean-query.js';
import { unboosted } from '../lucene/boost-query.js';
import { ConstantScoreQuery } from '../lucene/constant-score-query.js';
import { MatchNoneQuery } from '../lucene/match-none-query.js';
import { PredicateQuery } from '../lucene/predicate-query.js';
import { TermQuery } from '../lucene/term-query.js';
import { TermSetQuery } from '../lucene/term-set-query.js';
import { BlockJoinQuery } from './block-join-query.js';

function soleField(query: Query): string | undefined {
  if (query instanceof TermQuery || (query instanceof TermSetQuery && query.rewrite() !== query)) return query.field;
  return query instanceof PredicateQuery ? query.label.pointField : undefined;
}

/**
 * Whether a query may match documents other than the objects of `path`, or without a path other than roots. The server
 * adds its filter for that level only then, which shows in explanations and descriptions.
 */
export function mayMatchOtherLevels(shard: ShardContext, given: Query, path?: string): boolean {
  const { query } = unboosted(given);
  const mayMatch = (child: Query): boolean => mayMatchOtherLevels(shard, child, path);
  if (query instanceof MatchNoneQuery) return false;
  if (query instanceof ConstantScoreQuery) return mayMatch(query.inner);
  if (query instanceof BlockJoinQuery) return path !== undefined || query.join.parentPath !== undefined;
  if (query instanceof BooleanQuery) {
    const required = [...query.queries('must'), ...query.queries('filter')];
    return required.length > 0 ? required.every(mayMatch) : query.queries('should').some(mayMatch);
  }
  const { mapping } = shard.index;
  const field = soleField(query);
  if (field === undefined || field.startsWith('_')) return true;
  return mapping.field(field) !== undefined && mapping.nestedParentOf(field) !== path;
}
