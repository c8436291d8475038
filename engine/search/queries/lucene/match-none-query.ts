import type { ShardContext } from '../../../store/shard-context.js';
import type { Explanation, Query } from '../../query.js';
import { notMatched } from '../../scoring/explanation.js';
import { BaseQuery } from './base-query.js';

export class MatchNoneQuery extends BaseQuery {
  readonly luceneName = 'MatchNoDocsQuery';

  constructor(
    shard: ShardContext,
    private readonly reason = '',
  ) {
    super(shard);
  }

  protected findDocs(): readonly number[] {
    return [];
  }

  protected override explainMiss(): Explanation {
    return notMatched(this.reason);
  }

  override cost(): number {
    return 0;
  }

  override identity(): string {
    return this.luceneName;
  }

  toString(): string {
    return `MatchNoDocsQuery("${this.reason}")`;
  }
}

class RewrittenQuery extends MatchNoneQuery {}

/** What the server puts in place of a query that it can tell will match nothing, before it reaches Lucene. */
export function rewrittenToNone(shard: ShardContext): MatchNoneQuery {
  return new RewrittenQuery(shard, 'User requested "match_none" query.');
}

export function isRewrittenToNone(query: Query): boolean {
  return query instanceof RewrittenQuery;
}
