import { DEPRECATES_TYPES_IN_QUERIES } from '../../dialects/traits/queries.js';
import { parsingError } from '../../errors.js';
import { type QueryParser, finishQuery, queryReader } from './definition.js';
import { typesQuery } from './fields/meta-fields.js';

export const type: QueryParser = (body, context) => {
  const { node } = context;
  const reader = queryReader(body, 'type');
  const value = reader.string('value');
  if (value === undefined) throw parsingError('[type] filter needs to be provided with a value for the type');
  if (node.dialect.get(DEPRECATES_TYPES_IN_QUERIES))
    node.deprecate('[types removal] Type queries are deprecated, prefer to filter on a field instead.');
  return finishQuery(reader, context, ({ shard }) => typesQuery(shard, [shard.index.mapping.resolveType(value)]));
};
