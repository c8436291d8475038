import { illegalArgument } from '../../../errors.js';
import { located } from '../../../json/cursor.js';
import { parseJson } from '../../../json/parse.js';
import { stringifyJson } from '../../../json/stringify.js';
import { parseQuery } from '../../queries/parse.js';
import type { ProcessorFactory, RequestProcessor } from '../processor.js';

export const filterQuery: ProcessorFactory<RequestProcessor> = (config, node) => {
  const given = config.optionalObject('query');
  if (!given) throw illegalArgument('Did not specify the query property in processor of type filter_query');
  // The server writes the query out and reads it again, so the position of an error is one in that text.
  const filter = parseJson(stringifyJson(given));
  located(filter, () => parseQuery(filter, node));
  return ({ source }) => ({ ...source, query: parseQuery({ bool: { must: source.query?.source, filter } }, node) });
};
