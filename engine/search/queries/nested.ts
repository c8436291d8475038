import { NESTED_PATH_ERROR_IS_BARE } from '../../dialects/traits/errors.js';
import { EngineError, illegalArgument } from '../../errors.js';
import type { ShardContext } from '../../store/shard-context.js';
import { nestedObjectsOf } from '../nested-objects.js';
import type { Query } from '../query.js';
import { type QueryParser, checkExpensive, finishQuery, queryReader, queryShardError } from './definition.js';
import { BlockJoinQuery } from './joins/block-join-query.js';
import { readInnerQuery } from './joins/inner-query.js';
import { mayMatchOtherLevels } from './joins/nesting-levels.js';
import { readScoreMode } from './joins/score-mode.js';
import { filteredQuery } from './lucene/boolean-query.js';
import { withoutScore } from './lucene/boost-query.js';
import { MatchNoneQuery } from './lucene/match-none-query.js';
import { PredicateQuery } from './lucene/predicate-query.js';

function keptToPath(shard: ShardContext, query: Query, path: string): Query {
  if (!mayMatchOtherLevels(shard, query, path)) return query;
  const label = { luceneName: 'TermQuery', text: `_type:__${path}` };
  const filter = new PredicateQuery(shard, label, (doc) => shard.reader.indexed(doc).nested?.at(-1)?.path === path);
  return filteredQuery(shard, query, filter);
}

export const nested: QueryParser = (body, context) => {
  const reader = queryReader(body, 'nested');
  const given = reader.string('path');
  const path = given ?? '';
  if (given === undefined) reader.refuseAtEnd(illegalArgument("[nested] requires 'path' field"));
  const [scoreMode, ignoresUnmapped] = [readScoreMode(reader, 'avg'), reader.boolean('ignore_unmapped')];
  const bindChild = readInnerQuery(reader, context, {
    kind: 'nested',
    target: path,
    relatives: ({ index, reader: documents }) =>
      index.mapping.objectAt(path) && ((doc) => nestedObjectsOf(documents, doc, path)),
  });
  return finishQuery(reader, context, (scope) => {
    const { shard } = scope;
    checkExpensive(shard, '[joining] queries');
    const object = shard.index.mapping.objectAt(path);
    if (!object && ignoresUnmapped) return new MatchNoneQuery(shard);
    if (!object?.nested && shard.node.dialect.get(NESTED_PATH_ERROR_IS_BARE))
      throw queryShardError(shard, `[nested] failed to find nested object under path [${path}]`);
    if (!object)
      throw new EngineError(
        500,
        'illegal_state_exception',
        `[nested] failed to find nested object under path [${path}]`,
      );
    if (!object.nested)
      throw new EngineError(
        500,
        'illegal_state_exception',
        `[nested] nested object under path [${path}] is not of nested type`,
      );
    const child = keptToPath(shard, bindChild({ ...scope, nestedPath: path }), path);
    return new BlockJoinQuery(shard, scoreMode === 'none' ? withoutScore(shard, child) : child, {
      path,
      parentPath: scope.nestedPath,
      scoreMode,
    });
  });
};
