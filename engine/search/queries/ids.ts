import { SEVERAL_TYPES } from '../../dialects/traits/mapping.js';
import { DEPRECATES_TYPES_IN_QUERIES, HAS_TYPED_QUERIES } from '../../dialects/traits/queries.js';
import { declaredReader } from '../../rest/declared-reader.js';
import type { ShardContext } from '../../store/shard-context.js';
import type { Query } from '../query.js';
import { type QueryParser, finishQuery, legacyKey } from './definition.js';
import { MatchNoneQuery, rewrittenToNone } from './lucene/match-none-query.js';
import { TermSetQuery } from './lucene/term-set-query.js';
import { rethrownAsParsing } from './query-reader.js';

export function idsQuery(shard: ShardContext, ids: readonly string[], types: readonly string[]): Query {
  if (!shard.node.dialect.get(SEVERAL_TYPES)) return new TermSetQuery(shard, '_id', ids);
  return new TermSetQuery(
    shard,
    '_uid',
    types.flatMap((type) => ids.map((id) => `${type}#${id}`)),
  );
}

const parseIds: QueryParser = (body, context) => {
  const { node } = context;
  const reader = declaredReader(body, 'ids', node);
  const values = reader.strings('values') ?? [];
  const types =
    (node.dialect.get(HAS_TYPED_QUERIES) && reader.strings(legacyKey(reader, node, 'type', 'types', '_type'))) || [];
  if (types.length > 0 && node.dialect.get(DEPRECATES_TYPES_IN_QUERIES))
    node.deprecate('[types removal] Types are deprecated in [ids] queries.');
  return finishQuery(reader, context, ({ shard }) => {
    if (values.length === 0) return rewrittenToNone(shard);
    const wanted = shard.index.mapping.typeNames.filter(
      (name) => types.length === 0 || types.includes(name) || types.includes('_all'),
    );
    if (wanted.length === 0) return new MatchNoneQuery(shard, 'Type mismatch');
    return idsQuery(shard, values, wanted);
  });
};

export const ids: QueryParser = (body, context) => rethrownAsParsing(body, () => parseIds(body, context));
