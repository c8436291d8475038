import { illegalArgument, parsingError } from '../../errors.js';
import { parseJson } from '../../json/parse.js';
import { type QueryParser, queryReader } from './definition.js';

/** A query as base64 text. */
export const wrapper: QueryParser = (body, context) => {
  const reader = queryReader(body, 'wrapper');
  const encoded = reader.string('query');
  if (encoded === undefined)
    throw parsingError(`[wrapper] query malformed, expected \`query\` but was ${Object.keys(body)[0]}`);
  reader.finish();
  if (encoded === '') throw illegalArgument('query source text cannot be null or empty');
  return context.parse(parseJson(Buffer.from(encoded, 'base64').toString('utf8')));
};
