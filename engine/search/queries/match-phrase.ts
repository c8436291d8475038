import { type QueryParser, fieldOptions } from './definition.js';
import { finishMatchQuery, readSlop } from './match.js';
import { readZeroTerms } from './text/options.js';

export const matchPhrase: QueryParser = (body, context) => {
  const { field, reader } = fieldOptions(body, 'match_phrase', 'query');
  return finishMatchQuery(field, reader, context, {
    type: 'phrase',
    slop: readSlop(reader),
    zeroTerms: readZeroTerms(reader),
  });
};
