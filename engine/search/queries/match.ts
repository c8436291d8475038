import { DEPRECATES_COMMON_TERMS, HAS_COMMON_TERMS, HAS_LEGACY_SYNTAX } from '../../dialects/traits/queries.js';
import { illegalArgument, parsingError } from '../../errors.js';
import type { ObjectReader } from '../../json/object-reader.js';
import type { Node } from '../../node/node.js';
import {
  type Binder,
  type ParseContext,
  type QueryParser,
  fieldOptions,
  finishQuery,
  scalarOption,
  warnOfReplacedKey,
} from './definition.js';
import { fieldOf } from './fields/lookup.js';
import { MatchNoneQuery } from './lucene/match-none-query.js';
import { type FuzzySettings, readFuzziness } from './options/fuzziness.js';
import { applyMinimumShouldMatch } from './options/minimum-should-match.js';
import { readOperator } from './options/operator.js';
import { analyzedQuery } from './text/analyzed-query.js';
import {
  DEFAULT_TEXT_OPTIONS,
  type TextOptions,
  namedAnalyzer,
  readZeroTerms,
  zeroTermsQuery,
} from './text/options.js';

export function readSlop(reader: ObjectReader, key = 'slop'): number {
  const slop = reader.integer(key) ?? 0;
  if (slop < 0) throw illegalArgument('No negative slop allowed.');
  return slop;
}

export function readFuzzySettings(reader: ObjectReader): FuzzySettings {
  const prefixLength = reader.integer('prefix_length') ?? 0;
  const maxExpansions = reader.integer('max_expansions') ?? 50;
  if (prefixLength < 0) throw illegalArgument(`[${reader.owner}] requires prefix length to be non-negative.`);
  if (maxExpansions <= 0) throw illegalArgument(`[${reader.owner}] requires maxExpansions to be positive.`);
  return {
    prefixLength,
    maxExpansions,
    transpositions: reader.boolean('fuzzy_transpositions') ?? true,
    rewrite: reader.string('fuzzy_rewrite'),
  };
}

export function readCutoffFrequency(reader: ObjectReader, node: Node): number | undefined {
  const cutoff = node.dialect.get(HAS_COMMON_TERMS) ? reader.number('cutoff_frequency') : undefined;
  if (cutoff !== undefined && node.dialect.get(DEPRECATES_COMMON_TERMS)) {
    const advice = `you can omit this option, the [${reader.owner}] query can skip block of documents efficiently if the total number of hits is not tracked`;
    warnOfReplacedKey(node, 'cutoff_frequency', advice);
  }
  return cutoff;
}

/** Reads the text and the analyzer, which all of the match queries have. */
export function finishMatchQuery(
  name: string,
  reader: ObjectReader,
  context: ParseContext,
  given: Partial<TextOptions>,
  minimumShouldMatch?: string,
): Binder {
  const text = scalarOption(reader, 'query');
  const analyzerName = reader.string('analyzer');
  const bind = finishQuery(reader, context, ({ shard }) => {
    const options = { ...DEFAULT_TEXT_OPTIONS, ...given, analyzer: namedAnalyzer(shard, analyzerName, reader.owner) };
    const field = fieldOf(shard, name);
    if (!field) return new MatchNoneQuery(shard, `unmapped fields [${name}]`);
    const query = analyzedQuery(shard, field, String(text), options) ?? zeroTermsQuery(shard, options.zeroTerms);
    return applyMinimumShouldMatch(query, minimumShouldMatch);
  });
  if (text !== undefined) return bind;
  throw reader.owner === 'match'
    ? parsingError('No text specified for text query')
    : illegalArgument(`[${reader.owner}] requires query value`);
}

/** Before phrases had queries of their own, they were a `type` of this one. */
function readLegacyType(reader: ObjectReader, node: Node): Partial<TextOptions> {
  if (!node.dialect.get(HAS_LEGACY_SYNTAX)) return {};
  if (reader.has('type')) warnOfReplacedKey(node, 'type', 'match_phrase and match_phrase_prefix query');
  if (reader.has('slop')) warnOfReplacedKey(node, 'slop', 'match_phrase query');
  const type = (reader.string('type') ?? 'boolean').replace('phrasePrefix', 'phrase_prefix');
  if (type !== 'boolean' && type !== 'phrase' && type !== 'phrase_prefix')
    throw parsingError(`[match] query does not support type ${type}`);
  return { type, slop: readSlop(reader), synonymPhrases: false };
}

export const match: QueryParser = (body, context) => {
  const { field, reader } = fieldOptions(body, 'match', 'query');
  const options = {
    operator: readOperator(reader, 'operator'),
    fuzziness: readFuzziness(reader),
    fuzzy: readFuzzySettings(reader),
    lenient: reader.boolean('lenient') ?? false,
    synonymPhrases: reader.boolean('auto_generate_synonyms_phrase_query') ?? true,
    cutoffFrequency: readCutoffFrequency(reader, context.node),
    zeroTerms: readZeroTerms(reader),
    ...readLegacyType(reader, context.node),
  };
  return finishMatchQuery(field, reader, context, options, reader.string('minimum_should_match'));
};
