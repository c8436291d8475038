import { FUZZY_TRANSPOSES_BY_DEFAULT } from '../../dialects/traits/queries.js';
import { type QueryParser, fieldOptions, finishQuery } from './definition.js';
import { fieldOf } from './fields/lookup.js';
import { fuzzyQuery } from './fields/patterns.js';
import { fuzzyPattern } from './lucene/fuzzy-pattern.js';
import { MultiTermQuery } from './lucene/multi-term-query.js';
import { parseFuzziness, readFuzziness } from './options/fuzziness.js';
import { readValue } from './term.js';

export const fuzzy: QueryParser = (body, context) => {
  const { field: name, reader } = fieldOptions(body, 'fuzzy', 'value');
  const fuzziness = readFuzziness(reader) ?? parseFuzziness('AUTO');
  const settings = {
    prefixLength: reader.integer('prefix_length') ?? 0,
    maxExpansions: reader.integer('max_expansions') ?? 50,
    transpositions: reader.boolean('transpositions') ?? context.node.dialect.get(FUZZY_TRANSPOSES_BY_DEFAULT),
    rewrite: reader.string('rewrite'),
  };
  const text = String(readValue(reader, 'term'));
  return finishQuery(reader, context, ({ shard }) => {
    const field = fieldOf(shard, name);
    if (field) return fuzzyQuery(shard, field, text, fuzziness, settings);
    return new MultiTermQuery(shard, fuzzyPattern(shard.node, name, text, { ...settings, maxEdits: fuzziness(text) }));
  });
};
