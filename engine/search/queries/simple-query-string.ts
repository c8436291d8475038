import { HAS_LEGACY_SYNTAX } from '../../dialects/traits/queries.js';
import { illegalArgument, parsingError } from '../../errors.js';
import type { ObjectReader } from '../../json/object-reader.js';
import { isNumber } from '../../json/value.js';
import { type QueryParser, finishQuery, queryReader } from './definition.js';
import { defaultFields, parseFieldWeights } from './fields/weights.js';
import { MatchAllQuery } from './lucene/match-all-query.js';
import { MatchNoneQuery } from './lucene/match-none-query.js';
import { applyMinimumShouldMatch } from './options/minimum-should-match.js';
import { readOperator } from './options/operator.js';
import { readRetiredOptions } from './query-string/retired-options.js';
import { simpleGroupQuery } from './query-string/simple-clauses.js';
import { SIMPLE_FLAGS, parseSimpleSyntax } from './query-string/simple-syntax.js';
import { DEFAULT_TEXT_OPTIONS, namedAnalyzer } from './text/options.js';

function readFlags(reader: ObjectReader): number {
  if (isNumber(reader.raw('flags'))) return Math.max(SIMPLE_FLAGS.ALL, reader.integer('flags') ?? 0);
  const known = new Map<string, number>(Object.entries(SIMPLE_FLAGS));
  let flags = 0;
  for (const name of (reader.string('flags') || 'ALL').split('|').filter((part) => part !== '')) {
    const flag = known.get(name.toUpperCase());
    if (flag === undefined) throw illegalArgument(`Unknown simple_query_string flag [${name}]`);
    if (flag <= 0) return flag;
    flags |= flag;
  }
  return flags;
}

export const simpleQueryString: QueryParser = (body, context) => {
  const { node } = context;
  const reader = queryReader(body, 'simple_query_string');
  const text = reader.string('query') ?? '';
  if (!reader.has('query')) reader.refuseAtEnd(parsingError('[simple_query_string] query text missing'));
  const items = parseSimpleSyntax(text, readFlags(reader));
  const listed = parseFieldWeights(readRetiredOptions(reader, node).allFields ? ['*'] : (reader.texts('fields') ?? []));
  const [analyzer, lenient] = [reader.string('analyzer'), reader.boolean('lenient')];
  const minimumShouldMatch = reader.string('minimum_should_match');
  const options = {
    ...DEFAULT_TEXT_OPTIONS,
    operator: readOperator(reader, 'default_operator'),
    analyzeWildcard: reader.boolean('analyze_wildcard') ?? false,
    quoteFieldSuffix: reader.string('quote_field_suffix'),
    synonymPhrases:
      !node.dialect.get(HAS_LEGACY_SYNTAX) && (reader.boolean('auto_generate_synonyms_phrase_query') ?? true),
    fuzzy: {
      prefixLength: reader.integer('fuzzy_prefix_length') ?? 0,
      maxExpansions: reader.integer('fuzzy_max_expansions') ?? 50,
      transpositions: reader.boolean('fuzzy_transpositions') ?? true,
    },
  };
  return finishQuery(reader, context, ({ shard }) => {
    const fields = listed.size > 0 ? listed : defaultFields(shard);
    const bound = {
      ...options,
      fields,
      lenient: lenient ?? fields.has('*'),
      analyzer: namedAnalyzer(shard, analyzer, 'simple_query_string'),
    };
    if (text.trim() === '*') return new MatchAllQuery(shard);
    const query =
      simpleGroupQuery(shard, items, bound) ?? new MatchNoneQuery(shard, 'empty string passed to query parser');
    return applyMinimumShouldMatch(query, minimumShouldMatch);
  });
};
