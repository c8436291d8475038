import { type QueryParser, fieldOptions, finishQuery, legacyKey } from './definition.js';
import { fieldOf } from './fields/lookup.js';
import { prefixQuery } from './fields/patterns.js';
import { MultiTermQuery } from './lucene/multi-term-query.js';
import { prefixPattern } from './lucene/term-patterns.js';
import { readCaseInsensitive, readValue } from './term.js';

export const prefix: QueryParser = (body, context) => {
  const { field: name, reader } = fieldOptions(body, 'prefix', 'value');
  const options = { rewrite: reader.string('rewrite'), caseInsensitive: readCaseInsensitive(reader, context) };
  const text = String(readValue(reader, legacyKey(reader, context.node, 'value', 'prefix')));
  return finishQuery(reader, context, ({ shard }) => {
    const field = fieldOf(shard, name);
    return field ? prefixQuery(shard, field, text, options) : new MultiTermQuery(shard, prefixPattern(name, text));
  });
};
