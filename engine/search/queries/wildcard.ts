import { type QueryParser, fieldOptions, finishQuery } from './definition.js';
import { fieldOf } from './fields/lookup.js';
import { wildcardQuery } from './fields/patterns.js';
import { MultiTermQuery } from './lucene/multi-term-query.js';
import { wildcardPattern } from './lucene/term-patterns.js';
import { readCaseInsensitive, readValue } from './term.js';

export const wildcard: QueryParser = (body, context) => {
  const { field: name, reader } = fieldOptions(body, 'wildcard', 'value');
  const options = { rewrite: reader.string('rewrite'), caseInsensitive: readCaseInsensitive(reader, context) };
  const text = String(readValue(reader, 'wildcard'));
  return finishQuery(reader, context, ({ shard }) => {
    const field = fieldOf(shard, name);
    return field ? wildcardQuery(shard, field, text, options) : new MultiTermQuery(shard, wildcardPattern(name, text));
  });
};
