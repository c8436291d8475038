import {
  DROPS_OLD_BOOL_KEYS,
  FILTERS_REQUIRE_SHOULD,
  HAS_LEGACY_SYNTAX,
  NON_NEGATIVE_SCORES,
  WARNS_OF_SHOULD_IN_FILTERS,
} from '../../dialects/traits/queries.js';
import { EngineError, asEngineError } from '../../errors.js';
import { moveToNext } from '../../json/cursor.js';
import { ObjectReader } from '../../json/object-reader.js';
import { type Json, isObject, isScalar } from '../../json/value.js';
import { DeclaredReader, declaredReader } from '../../rest/declared-reader.js';
import type { ShardContext } from '../../store/shard-context.js';
import type { Query } from '../query.js';
import {
  type Binder,
  type ParseContext,
  type QueryParser,
  RewriteError,
  type Scope,
  finishQuery,
  legacyKey,
  queryReader,
  warnOfRenamedKey,
  warnOfReplacedKey,
} from './definition.js';
import { BooleanQuery, type Clause, type Occur } from './lucene/boolean-query.js';
import { unboosted } from './lucene/boost-query.js';
import { MatchAllQuery } from './lucene/match-all-query.js';
import { isRewrittenToNone, rewrittenToNone } from './lucene/match-none-query.js';
import { applyMinimumShouldMatch } from './options/minimum-should-match.js';

const OCCURS: readonly Occur[] = ['must', 'must_not', 'should', 'filter'];

/** Prohibitions alone would match nothing in Lucene, so they are taken from all documents. */
export function completeNegativeQuery(shard: ShardContext, query: Query): Query {
  if (!(query instanceof BooleanQuery) || query.clauses.length === 0) return query;
  if (query.clauses.some(({ occur }) => occur !== 'must_not')) return query;
  const occur = shard.node.dialect.get(NON_NEGATIVE_SCORES) ? 'filter' : 'must';
  return query.with([...query.clauses, { occur, query: new MatchAllQuery(shard) }], 0);
}

/** Gives nothing where a required clause is known to match nothing. The server then does not build the others. */
function bindClauses(clauses: readonly { occur: Occur; bind: Binder }[], scope: Scope): Clause[] | undefined {
  const bound: Clause[] = [];
  const failures: EngineError[] = [];
  for (const { occur, bind } of clauses) {
    try {
      bound.push({ occur, query: bind(occur === 'must' || occur === 'should' ? scope : { ...scope, isFilter: true }) });
    } catch (error) {
      if (error instanceof RewriteError) throw error;
      failures.push(asEngineError(error));
    }
  }
  const isFatal = ({ occur, query }: Clause): boolean =>
    (occur === 'must' || occur === 'filter') && isRewrittenToNone(unboosted(query).query);
  if (bound.some(isFatal) && !scope.shard.refusesUnmappedFields) return undefined;
  if (failures.length > 0) throw failures[0];
  return bound;
}

function readClauses(reader: ObjectReader, key: string, context: ParseContext): Binder[] {
  if (reader.isNull(key)) return [];
  const parse = (json: Json): Binder => {
    if (!isObject(json)) moveToNext(reader.source);
    return context.parse(json);
  };
  if (reader instanceof DeclaredReader) return reader.objects(key, parse) ?? [];
  if (isScalar(reader.raw(key))) throw reader.unknownKey(key);
  return (reader.list(key) ?? []).map(parse);
}

export const bool: QueryParser = (body, context) => {
  const { node } = context;
  const reader = node.dialect.get(DROPS_OLD_BOOL_KEYS)
    ? declaredReader(body, 'bool', node).declare('mustNot')
    : queryReader(body, 'bool');
  const clauses = OCCURS.flatMap((occur) => {
    const key = occur === 'must_not' && reader.has('mustNot') ? 'mustNot' : occur;
    if (key !== occur && node.dialect.get(DROPS_OLD_BOOL_KEYS)) warnOfRenamedKey(node, key, occur);
    return readClauses(reader, key, context).map((bind) => ({ occur, bind }));
  });
  const minimumKey = legacyKey(reader, node, 'minimum_should_match', 'minimum_number_should_match');
  const minimumShouldMatch = reader.isNull(minimumKey) ? undefined : reader.string(minimumKey);
  const adjustsPureNegative = reader.boolean('adjust_pure_negative') ?? true;
  // Coordination factors belong to the classic similarity, and change nothing under any other.
  if (
    !node.dialect.get(DROPS_OLD_BOOL_KEYS) &&
    reader.boolean('disable_coord') !== undefined &&
    !node.dialect.get(HAS_LEGACY_SYNTAX)
  ) {
    warnOfReplacedKey(node, 'disable_coord', 'disable_coord has been removed');
  }

  return finishQuery(reader, context, (scope) => {
    const { shard } = scope;
    if (clauses.length === 0) return new MatchAllQuery(shard);
    const bound = bindClauses(clauses, scope);
    if (!bound) return rewrittenToNone(shard);
    const needsOneOption =
      scope.isFilter && node.dialect.get(FILTERS_REQUIRE_SHOULD) && clauses.some(({ occur }) => occur === 'should');
    const changesMeaning =
      needsOneOption &&
      minimumShouldMatch === undefined &&
      clauses.some(({ occur }) => occur === 'must' || occur === 'filter');
    if (changesMeaning && node.dialect.get(WARNS_OF_SHOULD_IN_FILTERS)) {
      node.deprecate(
        'Should clauses in the filter context will no longer automatically set the minimum should match to 1 in the next major version. You should group them in a [filter] clause or explicitly set [minimum_should_match] to 1 to restore this behavior in the next major version.',
      );
    }
    const query = applyMinimumShouldMatch(
      new BooleanQuery(shard, bound),
      minimumShouldMatch ?? (needsOneOption ? '1' : undefined),
    );
    return adjustsPureNegative ? completeNegativeQuery(shard, query) : query;
  });
};
