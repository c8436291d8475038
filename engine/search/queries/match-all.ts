import { declaredReader } from '../../rest/declared-reader.js';
import { type QueryParser, finishQuery, queryReader } from './definition.js';
import { MatchAllQuery } from './lucene/match-all-query.js';
import { rewrittenToNone } from './lucene/match-none-query.js';
import { rethrownAsParsing } from './query-reader.js';

export const matchAll: QueryParser = (body, context) =>
  rethrownAsParsing(body, () =>
    finishQuery(declaredReader(body, 'match_all', context.node), context, ({ shard }) => new MatchAllQuery(shard)),
  );

export const matchNone: QueryParser = (body, context) =>
  finishQuery(queryReader(body, 'match_none'), context, ({ shard }) => rewrittenToNone(shard));
