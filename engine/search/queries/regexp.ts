import { DEPRECATES_REGEXP_COMPLEMENT } from '../../dialects/traits/opensearch.js';
import { parseRegexpFlags, REGEXP_FLAGS } from '../../regex/lucene/flags.js';
import { type QueryParser, fieldOptions, finishQuery, type ParseContext } from './definition.js';
import { fieldOf } from './fields/lookup.js';
import { checkRegexpLength, regexpQuery } from './fields/patterns.js';
import { MultiTermQuery } from './lucene/multi-term-query.js';
import { regexpPattern } from './lucene/term-patterns.js';
import { readCaseInsensitive, readValue } from './term.js';

/** Where `~` is deprecated, it is an operator only for those who name its flag. */
function flagsInForce(flags: number, { node }: ParseContext): number {
  if (!node.dialect.get(DEPRECATES_REGEXP_COMPLEMENT)) return flags;
  if (flags === REGEXP_FLAGS.ALL) return flags & ~REGEXP_FLAGS.COMPLEMENT;
  if (flags & REGEXP_FLAGS.COMPLEMENT) {
    node.deprecate(
      'The complement operator (~) for arbitrary patterns in regexp queries is deprecated and will be removed in a future version. Consider rewriting your query to use character class negation [^...] or other query types.',
    );
  }
  return flags;
}

export const regexp: QueryParser = (body, context) => {
  const { field: name, reader } = fieldOptions(body, 'regexp', 'value');
  const namedFlags = parseRegexpFlags(reader.string('flags') ?? '');
  const options = {
    flags: flagsInForce(reader.integer('flags_value') ?? namedFlags, context),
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
