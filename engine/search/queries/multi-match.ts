import { ACCEPTS_RETIRED_OPTIONS, HAS_BOOL_PREFIX, HAS_LEGACY_SYNTAX } from '../../dialects/traits/queries.js';
import { parsingError } from '../../errors.js';
import {
  type QueryParser,
  checkBoost,
  finishQuery,
  legacyKey,
  queryReader,
  scalarOption,
  warnOfReplacedKey,
} from './definition.js';
import { defaultFields, parseFieldWeights, resolveFields } from './fields/weights.js';
import { readCutoffFrequency, readFuzzySettings, readSlop } from './match.js';
import { readFuzziness } from './options/fuzziness.js';
import { readOperator } from './options/operator.js';
import { type MultiFieldOptions, multiFieldQuery, parseMultiFieldType } from './text/multi-field-query.js';
import { namedAnalyzer, readZeroTerms, zeroTermsQuery } from './text/options.js';

function checkCombination({ type, fuzziness, slop, cutoffFrequency }: Omit<MultiFieldOptions, 'lenient'>): void {
  if (fuzziness && ['cross_fields', 'phrase', 'phrase_prefix'].includes(type.name))
    throw parsingError(`Fuzziness not allowed for type [${type.name}]`);
  if (type.name !== 'bool_prefix') return;
  if (slop !== 0) throw parsingError('[slop] not allowed for type [bool_prefix]');
  if (cutoffFrequency !== undefined) throw parsingError('[cutoff_frequency] not allowed for type [bool_prefix]');
}

export const multiMatch: QueryParser = (body, context) => {
  const { node } = context;
  const isLegacy = node.dialect.get(HAS_LEGACY_SYNTAX);
  const reader = queryReader(body, 'multi_match');
  const text = scalarOption(reader, 'query');
  const named = parseFieldWeights(reader.strings('fields') ?? []);
  const [analyzerName, lenient] = [reader.string('analyzer'), reader.boolean('lenient')];
  const usesDisMax = node.dialect.get(ACCEPTS_RETIRED_OPTIONS) ? reader.boolean('use_dis_max') : undefined;
  if (usesDisMax !== undefined && !isLegacy) warnOfReplacedKey(node, 'use_dis_max', 'use tie_breaker instead');
  for (const boost of named.values()) checkBoost(boost, reader, node);
  const options = {
    type: parseMultiFieldType(reader.string('type'), node.dialect.get(HAS_BOOL_PREFIX)),
    operator: readOperator(reader, 'operator'),
    slop: readSlop(reader, legacyKey(reader, node, 'slop', 'phrase_slop')),
    fuzziness: readFuzziness(reader),
    fuzzy: readFuzzySettings(reader),
    tieBreaker: reader.number('tie_breaker') ?? (usesDisMax === undefined ? undefined : Number(!usesDisMax)),
    minimumShouldMatch: reader.string('minimum_should_match'),
    synonymPhrases: !isLegacy && (reader.boolean('auto_generate_synonyms_phrase_query') ?? true),
    cutoffFrequency: readCutoffFrequency(reader, node),
    zeroTerms: readZeroTerms(reader),
  };
  const bind = finishQuery(reader, context, ({ shard }) => {
    const weights = named.size > 0 ? named : defaultFields(shard);
    const analyzer = namedAnalyzer(shard, analyzerName, 'multi_match');
    const query = multiFieldQuery(shard, resolveFields(shard, weights), String(text), {
      ...options,
      analyzer,
      lenient: lenient ?? weights.has('*'),
    });
    return query ?? zeroTermsQuery(shard, options.zeroTerms);
  });
  if (text === undefined) throw parsingError('No text specified for multi_match query');
  if (isLegacy && named.size === 0) throw parsingError('No fields specified for multi_match query');
  checkCombination(options);
  return bind;
};
