import type { Analyzer } from '../../../analysis/analyzer.js';
import { CROSS_FIELDS_BREAK_TIES_BETWEEN_GROUPS, HAS_LEGACY_SYNTAX } from '../../../dialects/traits/queries.js';
import { parseError, unsupported } from '../../../errors.js';
import type { FieldType } from '../../../mapping/field-type.js';
import type { ShardContext } from '../../../store/shard-context.js';
import type { Query } from '../../query.js';
import { fieldOf } from '../fields/lookup.js';
import type { FieldWeights } from '../fields/weights.js';
import { BlendedTermQuery } from '../lucene/blended-term-query.js';
import { boosted } from '../lucene/boost-query.js';
import { bestOf } from '../lucene/dis-max-query.js';
import { MatchNoneQuery } from '../lucene/match-none-query.js';
import { TermQuery } from '../lucene/term-query.js';
import { applyMinimumShouldMatch } from '../options/minimum-should-match.js';
import { analyzedQuery, searchAnalyzer } from './analyzed-query.js';
import { type TermSource, fieldTerms } from './field-terms.js';
import { type MatchType, type TextOptions, zeroTermsQuery } from './options.js';

export interface MultiFieldType {
  name: string;
  match: MatchType;
  tieBreaker: number;
}

const TYPES: readonly MultiFieldType[] = [
  { name: 'best_fields', match: 'boolean', tieBreaker: 0 },
  { name: 'boolean', match: 'boolean', tieBreaker: 0 },
  { name: 'most_fields', match: 'boolean', tieBreaker: 1 },
  { name: 'cross_fields', match: 'boolean', tieBreaker: 0 },
  { name: 'phrase', match: 'phrase', tieBreaker: 0 },
  { name: 'phrase_prefix', match: 'phrase_prefix', tieBreaker: 0 },
  { name: 'bool_prefix', match: 'bool_prefix', tieBreaker: 1 },
];

export function parseMultiFieldType(name = 'best_fields', knowsBoolPrefix = true): MultiFieldType {
  const type = TYPES.find((candidate) => candidate.name === name);
  if (!type || (name === 'bool_prefix' && !knowsBoolPrefix))
    throw parseError(`failed to parse [multi_match] query type [${name}]. unknown type.`);
  return type;
}

export interface MultiFieldOptions extends Omit<TextOptions, 'type'> {
  type: MultiFieldType;
  tieBreaker?: number;
  minimumShouldMatch?: string;
}

interface WeightedField {
  field: FieldType;
  boost: number;
}

export function weighted(shard: ShardContext, query: Query, boost: number): Query {
  return query instanceof MatchNoneQuery ? query : boosted(shard, query, boost);
}

/** Looks for each term in all of the fields at once. */
function blendedTerms(
  shard: ShardContext,
  group: readonly WeightedField[],
  options: TextOptions,
  tieBreaker: number,
): TermSource {
  if (options.cutoffFrequency !== undefined) throw unsupported('[cutoff_frequency] with [cross_fields]');
  const sources = group.map(({ field, boost }) => ({
    boost,
    leaves: fieldTerms(shard, field, { ...options, fuzziness: undefined }),
  }));
  const inEach = (build: (leaves: TermSource) => Query): Query =>
    bestOf(
      shard,
      sources.map(({ leaves, boost }) => boosted(shard, build(leaves), boost)),
      tieBreaker,
    );

  function blend(terms: readonly string[]): Query {
    const found = terms.flatMap((term) => sources.map(({ leaves, boost }) => ({ query: leaves.term(term), boost })));
    const blendable = found.flatMap(({ query, boost }) =>
      query instanceof TermQuery ? [{ field: query.field, term: query.term, boost }] : [],
    );
    const queries = found.flatMap(({ query, boost }) =>
      query instanceof TermQuery ? [] : [weighted(shard, query, boost)],
    );
    if (blendable.length > 0) queries.push(new BlendedTermQuery(shard, blendable, tieBreaker));
    return bestOf(shard, queries, shard.node.dialect.get(CROSS_FIELDS_BREAK_TIES_BETWEEN_GROUPS) ? tieBreaker : 1);
  }

  return {
    term: (term) => blend([term]),
    synonyms: blend,
    prefix: (term) => inEach((leaves) => leaves.prefix(term)),
    phrase: (places, slop) => inEach((leaves) => leaves.phrase(places, slop)),
  };
}

function groupByAnalyzer(fields: readonly WeightedField[], options: TextOptions): WeightedField[][] {
  const groups = new Map<Analyzer['name'] | undefined, WeightedField[]>();
  for (const entry of fields) {
    const name = searchAnalyzer(entry.field, options)?.name;
    groups.set(name, [...(groups.get(name) ?? []), entry]);
  }
  return [...groups.values()];
}

/** The query for a text in several fields. There is none where no field has one, unless `zeroTerms` gives one. */
export function multiFieldQuery(
  shard: ShardContext,
  weights: FieldWeights,
  text: string,
  options: MultiFieldOptions,
): Query | undefined {
  const { type, tieBreaker = type.tieBreaker } = options;
  const textOptions = { ...options, type: type.match };
  const fields = [...weights].flatMap(([name, boost]) => {
    const field = fieldOf(shard, name);
    return field ? [{ field, boost }] : [];
  });
  const groups = type.name === 'cross_fields' ? groupByAnalyzer(fields, textOptions) : fields.map((entry) => [entry]);
  const queries = groups.flatMap((group) => {
    const leaves = group.length > 1 ? blendedTerms(shard, group, textOptions, tieBreaker) : undefined;
    const query = analyzedQuery(shard, group[0].field, text, textOptions, leaves);
    return query
      ? [weighted(shard, applyMinimumShouldMatch(query, options.minimumShouldMatch), leaves ? 1 : group[0].boost)]
      : [];
  });
  const addsGroups = type.name === 'cross_fields' && shard.node.dialect.get(HAS_LEGACY_SYNTAX);
  return queries.length > 0
    ? bestOf(shard, queries, addsGroups ? 1 : tieBreaker)
    : options.zeroTerms && zeroTermsQuery(shard, options.zeroTerms);
}
