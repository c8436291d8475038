import type { Analyzer } from '../../../analysis/analyzer.js';
import { asEngineError, parsingError } from '../../../errors.js';
import type { ObjectReader } from '../../../json/object-reader.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Query } from '../../query.js';
import { queryShardError } from '../definition.js';
import { MatchAllQuery } from '../lucene/match-all-query.js';
import { MatchNoneQuery } from '../lucene/match-none-query.js';
import type { Fuzziness, FuzzySettings } from '../options/fuzziness.js';
import type { Operator } from '../options/operator.js';

export type MatchType = 'boolean' | 'phrase' | 'phrase_prefix' | 'bool_prefix';

/** How a text becomes a query. */
export interface TextOptions {
  type: MatchType;
  operator: Operator;
  slop: number;
  fuzzy: FuzzySettings;
  fuzziness?: Fuzziness;
  /** In place of each field's own. */
  analyzer?: Analyzer;
  /** A field that cannot read the text matches nothing, and is no error. */
  lenient: boolean;
  /** A synonym of several words must match as a phrase. */
  synonymPhrases: boolean;
  cutoffFrequency?: number;
  /** What a text without tokens matches. Where this is absent, it gives no query. */
  zeroTerms?: 'none' | 'all';
}

export const DEFAULT_TEXT_OPTIONS: TextOptions = {
  type: 'boolean',
  operator: 'should',
  slop: 0,
  fuzzy: { prefixLength: 0, maxExpansions: 50, transpositions: true },
  lenient: false,
  synonymPhrases: true,
};

export function readZeroTerms(reader: ObjectReader): 'none' | 'all' {
  const given = reader.string('zero_terms_query') ?? 'none';
  const name = given.toLowerCase();
  if (name !== 'none' && name !== 'all') throw parsingError(`Unsupported zero_terms_query value [${given}]`);
  return name;
}

export function zeroTermsQuery(shard: ShardContext, zeroTerms: TextOptions['zeroTerms']): Query {
  return zeroTerms === 'all'
    ? new MatchAllQuery(shard)
    : new MatchNoneQuery(shard, 'Matching no documents because no terms present');
}

export function namedAnalyzer(
  shard: ShardContext,
  name: string | undefined,
  owner: string,
  key = 'analyzer',
): Analyzer | undefined {
  if (name === undefined) return undefined;
  const analyzer = shard.index.analysis.analyzer(name);
  if (!analyzer) throw queryShardError(shard, `[${owner}] ${key} [${name}] not found`);
  return analyzer;
}

export function leniently<T extends Query | undefined>(
  shard: ShardContext,
  field: string,
  lenient: boolean,
  build: () => T,
): T | Query {
  try {
    return build();
  } catch (caught) {
    const error = asEngineError(caught);
    if (!lenient) throw error;
    return new MatchNoneQuery(shard, `failed [${field}] query, caused by ${error.type}:[${error.reason}]`);
  }
}
