import {
  ACCEPTS_RETIRED_OPTIONS,
  HAS_BOOL_PREFIX,
  HAS_LEGACY_SYNTAX,
  SPLITS_ON_WHITESPACE,
} from '../../dialects/traits/queries.js';
import { EngineError, asEngineError, parsingError, unsupported } from '../../errors.js';
import type { ObjectReader } from '../../json/object-reader.js';
import type { Node } from '../../node/node.js';
import type { ShardContext } from '../../store/shard-context.js';
import type { Query } from '../query.js';
import { type QueryParser, finishQuery, queryReader, queryShardError } from './definition.js';
import { defaultFields, parseFieldWeights } from './fields/weights.js';
import { BooleanQuery } from './lucene/boolean-query.js';
import { boosted, unboosted } from './lucene/boost-query.js';
import { parseFuzziness } from './options/fuzziness.js';
import { applyMinimumShouldMatch } from './options/minimum-should-match.js';
import { readOperator } from './options/operator.js';
import { groupQuery } from './query-string/clauses.js';
import { OperandBuilder, type OperandOptions } from './query-string/operands.js';
import { readRetiredOptions } from './query-string/retired-options.js';
import { parseQuerySyntax } from './query-string/syntax.js';
import { readTimeZone } from './range.js';
import { parseMultiFieldType } from './text/multi-field-query.js';
import { namedAnalyzer, zeroTermsQuery } from './text/options.js';

function readOptions(reader: ObjectReader, node: Node): Omit<OperandOptions, 'fields' | 'lenient'> {
  if (reader.boolean('enable_position_increments') === false)
    throw unsupported('[enable_position_increments] set to false');
  const sumsFields =
    node.dialect.get(ACCEPTS_RETIRED_OPTIONS) &&
    reader.boolean('use_dis_max') === false &&
    node.dialect.get(HAS_LEGACY_SYNTAX);
  const makesPhrases = node.dialect.get(SPLITS_ON_WHITESPACE) && reader.boolean('auto_generate_phrase_queries');
  const tieBreaker = reader.number('tie_breaker');
  return {
    type: parseMultiFieldType(makesPhrases ? 'phrase' : reader.string('type'), node.dialect.get(HAS_BOOL_PREFIX)),
    operator: readOperator(reader, 'default_operator'),
    slop: reader.integer('phrase_slop') ?? 0,
    tieBreaker: sumsFields ? 1 : tieBreaker,
    synonymPhrases:
      !node.dialect.get(SPLITS_ON_WHITESPACE) && (reader.boolean('auto_generate_synonyms_phrase_query') ?? true),
    quoteFieldSuffix: reader.string('quote_field_suffix'),
    defaultFuzziness: parseFuzziness(reader.string('fuzziness') ?? 'AUTO'),
    fuzzy: {
      prefixLength: reader.integer('fuzzy_prefix_length') ?? 0,
      maxExpansions: reader.integer('fuzzy_max_expansions') ?? 50,
      transpositions: reader.boolean('fuzzy_transpositions') ?? true,
      rewrite: reader.string('fuzzy_rewrite'),
    },
    analyzeWildcard: reader.boolean('analyze_wildcard') ?? false,
    allowLeadingWildcard: reader.boolean('allow_leading_wildcard') ?? true,
    rewrite: reader.string('rewrite'),
    maxStates: reader.integer('max_determinized_states'),
    timeZone: readTimeZone(reader),
  };
}

function buildQuery(shard: ShardContext, text: string, options: OperandOptions, joinsWords: boolean): Query {
  if (text.trim() === '') return zeroTermsQuery(shard, 'none');
  try {
    return (
      groupQuery(shard, parseQuerySyntax(text, joinsWords), new OperandBuilder(shard, options)) ??
      new BooleanQuery(shard, [])
    );
  } catch (caught) {
    const error = asEngineError(caught);
    const isSyntaxError =
      error.type === 'too_many_clauses' ||
      (error.type === 'parse_exception' && /^(Cannot parse |'\*' or)/.test(error.message));
    throw isSyntaxError ? queryShardError(shard, `Failed to parse query [${text}]`, error) : error;
  }
}

export const queryString: QueryParser = (body, context) => {
  const { node } = context;
  const reader = queryReader(body, 'query_string');
  const given = reader.string('query') ?? '';
  if (!reader.has('query')) reader.refuseAtEnd(parsingError('[query_string] must be provided with a [query]'));
  const text = reader.boolean('escape') ? given.replace(/[\\+\-!():^[\]"{}~*?|&/]/g, '\\$&') : given;
  const defaultField = readRetiredOptions(reader, node).allFields ? '*' : reader.string('default_field');
  const listed = parseFieldWeights(reader.texts('fields') ?? []);
  const [analyzer, quoteAnalyzer] = [reader.string('analyzer'), reader.string('quote_analyzer')];
  const [lenient, minimumShouldMatch] = [reader.boolean('lenient'), reader.string('minimum_should_match')];
  const joinsWords = !node.dialect.get(SPLITS_ON_WHITESPACE) || reader.boolean('split_on_whitespace') === false;
  const options = readOptions(reader, node);

  return finishQuery(reader, context, ({ shard }) => {
    if (defaultField !== undefined && listed.size > 0 && !node.dialect.get(SPLITS_ON_WHITESPACE)) {
      throw new EngineError(
        400,
        'query_validation_exception',
        'Validation Failed: 1: [query_string] cannot use [fields] parameter in conjunction with [default_field];',
      );
    }
    const fields =
      listed.size > 0 ? listed : defaultField === undefined ? defaultFields(shard) : new Map([[defaultField, 1]]);
    const bound = {
      ...options,
      fields,
      lenient: lenient ?? (fields.has('*') || (shard.index.settings.boolean('index.query_string.lenient') ?? false)),
      analyzer: namedAnalyzer(shard, analyzer, 'query_string'),
      quoteAnalyzer: namedAnalyzer(shard, quoteAnalyzer, 'query_string', 'quote_analyzer'),
    };
    const { query, boost } = unboosted(buildQuery(shard, text, bound, joinsWords));
    return boosted(shard, applyMinimumShouldMatch(query, minimumShouldMatch), boost);
  });
};
