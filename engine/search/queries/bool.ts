import {
  dropsOldBoolKeys,
  filtersRequireShould,
  hasLegacySyntax,
  nonNegativeScores,
} from '../../dialects/traits/queries.js';
import { parsingError } from '../../errors.js';
import { isScalar } from '../../json/value.js';
import type { Query, ShardContext } from '../query.js';
import {
  type QueryParser,
  finishQuery,
  legacyKey,
  queryReader,
  warnOfRenamedKey,
  warnOfReplacedKey,
} from './definition.js';
import { BooleanQuery, type Occur } from './lucene/boolean-query.js';
import { MatchAllQuery } from './lucene/match-all-query.js';
import { applyMinimumShouldMatch } from './options/minimum-should-match.js';

const OCCURS: readonly Occur[] = ['must', 'must_not', 'should', 'filter'];

/** Prohibitions alone would match nothing in Lucene, so they are taken from all documents. */
export function completeNegativeQuery(shard: ShardContext, query: Query): Query {
  if (!(query instanceof BooleanQuery) || query.clauses.length === 0) return query;
  if (query.clauses.some(({ occur }) => occur !== 'must_not')) return query;
  const occur = shard.node.dialect.get(nonNegativeScores) ? 'filter' : 'must';
  return query.with([...query.clauses, { occur, query: new MatchAllQuery(shard) }], 0);
}

export const bool: QueryParser = (body, context) => {
  const { node } = context;
  const reader = queryReader(body, 'bool');
  const clauses = OCCURS.flatMap((occur) => {
    const key = occur === 'must_not' && reader.has('mustNot') ? 'mustNot' : occur;
    if (key !== occur && node.dialect.get(dropsOldBoolKeys)) warnOfRenamedKey(node, key, occur);
    if (isScalar(reader.raw(key))) throw parsingError(`[bool] query does not support [${key}]`);
    return (reader.list(key) ?? []).map((json) => ({ occur, bind: context.parse(json) }));
  });
  const minimumShouldMatch = reader.string(
    legacyKey(reader, node, 'minimum_should_match', 'minimum_number_should_match'),
  );
  const adjustsPureNegative = reader.boolean('adjust_pure_negative') ?? true;
  // Coordination factors belong to the classic similarity, and change nothing under any other.
  if (
    !node.dialect.get(dropsOldBoolKeys) &&
    reader.boolean('disable_coord') !== undefined &&
    !node.dialect.get(hasLegacySyntax)
  ) {
    warnOfReplacedKey(node, 'disable_coord', 'disable_coord has been removed');
  }

  return finishQuery(reader, context, (scope) => {
    const { shard } = scope;
    if (clauses.length === 0) return new MatchAllQuery(shard);
    const bound = clauses.map(({ occur, bind }) => ({
      occur,
      query: bind(occur === 'must' || occur === 'should' ? scope : { ...scope, isFilter: true }),
    }));
    const needsOneOption =
      scope.isFilter && node.dialect.get(filtersRequireShould) && clauses.some(({ occur }) => occur === 'should');
    const query = applyMinimumShouldMatch(
      new BooleanQuery(shard, bound),
      minimumShouldMatch ?? (needsOneOption ? '1' : undefined),
    );
    return adjustsPureNegative ? completeNegativeQuery(shard, query) : query;
  });
};
