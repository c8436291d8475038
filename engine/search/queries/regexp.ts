import { parseRegexpFlags } from '../../regex/lucene/flags.js';
import { type QueryParser, fieldOptions, finishQuery } from './definition.js';
import { fieldOf } from './fields/lookup.js';
import { checkRegexpLength, regexpQuery } from './fields/patterns.js';
import { MultiTermQuery } from './lucene/multi-term-query.js';
import { regexpPattern } from './lucene/term-patterns.js';
import { readCaseInsensitive, readValue } from './term.js';

export const regexp: QueryParser = (body, context) => {
  const { field: name, reader } = fieldOptions(body, 'regexp', 'value');
  const namedFlags = parseRegexpFlags(reader.string('flags') ?? '');
  const options = {
    flags: reader.integer('flags_value') ?? namedFlags,
    maxStates: reader.integer('max_determinized_states'),
    rewrite: reader.string('rewrite'),
    caseInsensitive: readCaseInsensitive(reader, context),
  };
  const source = String(readValue(reader));
  return finishQuery(reader, context, ({ shard }) => {
    checkRegexpLength(shard, source);
    const field = fieldOf(shard, name);
    return field
      ? regexpQuery(shard, field, source, options)
      : new MultiTermQuery(shard, regexpPattern(name, source, options));
  });
};
