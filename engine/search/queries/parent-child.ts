import { HAS_LEGACY_SYNTAX, WARNS_OF_ZERO_MIN_CHILDREN } from '../../dialects/traits/queries.js';
import { illegalArgument } from '../../errors.js';
import type { ObjectReader } from '../../json/object-reader.js';
import { stringifyJson } from '../../json/stringify.js';
import type { ShardContext } from '../../store/shard-context.js';
import type { Query } from '../query.js';
import {
  type Binder,
  type ParseContext,
  type QueryParser,
  checkExpensive,
  finishQuery,
  legacyKey,
  queryReader,
  queryShardError,
  warnOfReplacedKey,
} from './definition.js';
import { readInnerQuery } from './joins/inner-query.js';
import { type Join, JoinQuery } from './joins/join-query.js';
import { type Side, findRelation, missingRelation } from './joins/relation.js';
import { readScoreMode } from './joins/score-mode.js';
import { filteredQuery } from './lucene/boolean-query.js';
import { ConstantScoreQuery } from './lucene/constant-score-query.js';
import { MatchNoneQuery } from './lucene/match-none-query.js';
import { PredicateQuery } from './lucene/predicate-query.js';
import { DeferredQuery } from './lucene/rewriting-query.js';
import { TermQuery } from './lucene/term-query.js';

function keptToSide(shard: ShardContext, query: Query, side: Side): Query {
  const filter = new PredicateQuery(
    shard,
    { luceneName: 'TermQuery', text: side.text },
    (doc) => side.keyOf(doc) !== undefined,
  );
  return filteredQuery(shard, query, filter).rewrite();
}

/** `role` is that of the documents which the inner query is about. */
function finishJoin(
  reader: ObjectReader,
  context: ParseContext,
  role: 'parent' | 'child',
  typeKey: string,
  options: Pick<Join, 'scoreMode' | 'min' | 'max'>,
): Binder {
  const kind = `has_${role}` as const;
  const type = reader.string(typeKey) ?? '';
  if (reader.source[typeKey] == null)
    reader.refuseAtEnd(illegalArgument(`[${kind}] requires '${role === 'child' ? 'type' : 'parent_type'}' field`));
  const ignoresUnmapped = reader.boolean('ignore_unmapped');

  const sidesIn = (shard: ShardContext): Pick<Join, 'from' | 'to' | 'idField'> | undefined => {
    const relation = findRelation(shard, type, role);
    return (
      relation && {
        from: relation[role],
        to: relation[role === 'child' ? 'parent' : 'child'],
        idField: relation.idField,
      }
    );
  };
  const bindInner = readInnerQuery(reader, context, {
    kind,
    target: type,
    relatives(shard) {
      const sides = sidesIn(shard);
      return sides && ((doc) => sides.from.docsWith(sides.to.keyOf(doc) ?? ''));
    },
  });
  return finishQuery(reader, context, (scope) => {
    const { shard } = scope;
    checkExpensive(shard, '[joining] queries');
    const sides = sidesIn(shard);
    if (!sides && ignoresUnmapped) return new MatchNoneQuery(shard);
    if (!sides) throw missingRelation(shard, kind, type, role);
    const join = { ...sides, ...options, sourceText: kind + stringifyJson(reader.source) };
    const query = new JoinQuery(shard, keptToSide(shard, bindInner(scope), sides.from), join);
    return new DeferredQuery(shard, 'LateParsingQuery', `LateParsingQuery {joinField=${sides.idField}}`, query);
  });
}

export const hasChild: QueryParser = (body, context) => {
  const reader = queryReader(body, 'has_child');
  const [min, max] = [
    reader.integer('min_children') ?? Number(context.node.dialect.get(WARNS_OF_ZERO_MIN_CHILDREN)),
    reader.integer('max_children') ?? Infinity,
  ];
  if (min < 0 || max < 0)
    throw illegalArgument(`[has_child] requires non-negative '${min < 0 ? 'min' : 'max'}_children' field`);
  if (min === 0 && context.node.dialect.get(WARNS_OF_ZERO_MIN_CHILDREN))
    context.node.deprecate(
      '[min_children] 0 will be rejected starting in 8.0. Using 1 instead of 0 will return the same result set.',
    );
  if (max < min) throw illegalArgument("[has_child] 'max_children' is less than 'min_children'");
  return finishJoin(reader, context, 'child', legacyKey(reader, context.node, 'type', 'child_type'), {
    scoreMode: readScoreMode(reader, 'none'),
    min,
    max,
  });
};

export const hasParent: QueryParser = (body, context) => {
  const { node } = context;
  const reader = queryReader(body, 'has_parent');
  const oldMode = node.dialect.get(HAS_LEGACY_SYNTAX) ? reader.string('score_mode') : undefined;
  if (oldMode !== undefined) warnOfReplacedKey(node, 'score_mode', 'score');
  const scoreMode = (reader.boolean('score') ?? oldMode === 'score') ? 'max' : 'none';
  return finishJoin(reader, context, 'parent', legacyKey(reader, node, 'parent_type', 'type'), {
    scoreMode,
    min: 1,
    max: Infinity,
  });
};

export const parentId: QueryParser = (body, context) => {
  const reader = queryReader(body, 'parent_id');
  const [type = 'null', id = ''] = [
    reader.string(legacyKey(reader, context.node, 'type', 'child_type')),
    reader.string('id'),
  ];
  const ignoresUnmapped = reader.boolean('ignore_unmapped');
  return finishQuery(reader, context, ({ shard }) => {
    checkExpensive(shard, '[joining] queries');
    const relation = findRelation(shard, type, 'child');
    if (!relation && ignoresUnmapped) return new MatchNoneQuery(shard);
    if (!relation) {
      const problem = shard.index.mapping.joinField
        ? `no relation found for child [${type}]`
        : `no join field found for index [${shard.index.name}]`;
      throw queryShardError(shard, `[parent_id] ${problem}`);
    }
    const byId = new TermQuery(shard, relation.idField, id);
    const scored = shard.index.mapping.joinField ? byId : new ConstantScoreQuery(shard, byId);
    return filteredQuery(shard, scored, new TermQuery(shard, relation.roleField, type));
  });
};
