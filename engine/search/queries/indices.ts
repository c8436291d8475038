import { parsingError } from '../../errors.js';
import { matchesAnyWildcard } from '../../node/wildcard.js';
import { type QueryParser, finishQuery, queryReader, requiredQuery } from './definition.js';

/** One query for some indices, and another for the rest. 6.0 removed it. */
export const indices: QueryParser = (body, context) => {
  context.node.deprecate("indices query is deprecated. Instead search on the '_index' field");
  const reader = queryReader(body, 'indices');
  const bindMatching = requiredQuery(reader, context, 'query', "[indices] requires 'query' element");
  const patterns = reader.strings('indices') ?? reader.strings('index');
  if (!patterns?.length) throw parsingError("[indices] requires 'indices' or 'index' element");
  const other = reader.raw('no_match_query') ?? 'all';
  const bindOther = context.parse(other === 'all' || other === 'none' ? { [`match_${other}`]: {} } : other);
  return finishQuery(reader, context, (scope) => {
    const { name, aliases } = scope.shard.index;
    const isListed = [name, ...aliases.keys(), '_all'].some((candidate) => matchesAnyWildcard(patterns, candidate));
    return (isListed ? bindMatching : bindOther)(scope);
  });
};
