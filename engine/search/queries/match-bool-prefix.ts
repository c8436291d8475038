import { type QueryParser, fieldOptions } from './definition.js';
import { finishMatchQuery, readFuzzySettings } from './match.js';
import { readFuzziness } from './options/fuzziness.js';
import { readOperator } from './options/operator.js';

export const matchBoolPrefix: QueryParser = (body, context) => {
  const { field, reader } = fieldOptions(body, 'match_bool_prefix', 'query');
  const options = {
    operator: readOperator(reader, 'operator'),
    fuzziness: readFuzziness(reader),
    fuzzy: readFuzzySettings(reader),
  };
  return finishMatchQuery(
    field,
    reader,
    context,
    { ...options, type: 'bool_prefix' },
    reader.string('minimum_should_match'),
  );
};
