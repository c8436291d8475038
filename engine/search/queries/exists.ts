import { illegalArgument, parsingError } from '../../errors.js';
import { type QueryParser, finishQuery, queryReader } from './definition.js';
import { existsQuery } from './fields/exists.js';

export const exists: QueryParser = (body, context) => {
  const reader = queryReader(body, 'exists');
  const field = reader.string('field');
  const bind = finishQuery(reader, context, ({ shard }) => existsQuery(shard, field ?? ''));
  if (field === undefined) throw parsingError('[exists] must be provided with a [field]');
  if (field === '') throw illegalArgument('field name is null or empty');
  return bind;
};
