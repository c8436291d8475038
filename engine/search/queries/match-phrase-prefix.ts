import { illegalArgument } from '../../errors.js';
import { type QueryParser, fieldOptions } from './definition.js';
import { finishMatchQuery, readSlop } from './match.js';
import { DEFAULT_TEXT_OPTIONS, readZeroTerms } from './text/options.js';

export const matchPhrasePrefix: QueryParser = (body, context) => {
  const { field, reader } = fieldOptions(body, 'match_phrase_prefix', 'query');
  const maxExpansions = reader.integer('max_expansions') ?? 50;
  if (maxExpansions < 0) throw illegalArgument('No negative maxExpansions allowed.');
  return finishMatchQuery(field, reader, context, {
    type: 'phrase_prefix',
    slop: readSlop(reader),
    fuzzy: { ...DEFAULT_TEXT_OPTIONS.fuzzy, maxExpansions },
    zeroTerms: readZeroTerms(reader),
  });
};
