import { illegalArgument } from '../../errors.js';
import type { FieldType } from '../../mapping/field-type.js';
import { declaredReader } from '../../rest/declared-reader.js';
import type { ShardContext } from '../../store/shard-context.js';
import { type QueryParser, finishQuery } from './definition.js';
import { fieldOf } from './fields/lookup.js';
import { type FieldWeights, parseFieldWeights, resolveFields } from './fields/weights.js';
import { BooleanQuery } from './lucene/boolean-query.js';
import { boosted } from './lucene/boost-query.js';
import { CombinedFieldQuery } from './lucene/combined-field-query.js';
import { MatchNoneQuery } from './lucene/match-none-query.js';
import { applyMinimumShouldMatch } from './options/minimum-should-match.js';
import { readOperator } from './options/operator.js';
import { analyzedQuery } from './text/analyzed-query.js';
import { type TermSource, fieldTerms } from './text/field-terms.js';
import { DEFAULT_TEXT_OPTIONS, readZeroTerms, zeroTermsQuery } from './text/options.js';

function checkFields(fields: readonly FieldType[]): void {
  for (const { name, type, kind, params } of fields) {
    if (kind !== 'text')
      throw illegalArgument(`Field [${name}] of type [${type}] does not support [combined_fields] queries`);
    if (params.similarity !== undefined && type !== 'match_only_text')
      throw illegalArgument('[combined_fields] queries cannot be used with per-field similarities');
  }
  if (new Set(fields.map(({ searchAnalyzer }) => searchAnalyzer?.name)).size > 1)
    throw illegalArgument('All fields in [combined_fields] query must have the same search analyzer');
}

function combinedTerms(shard: ShardContext, fields: readonly FieldType[], weights: FieldWeights): TermSource {
  const inAny = (build: (leaves: TermSource) => ReturnType<TermSource['term']>): BooleanQuery => {
    const each = fields.map((field) =>
      boosted(shard, build(fieldTerms(shard, field, DEFAULT_TEXT_OPTIONS)), weights.get(field.name) ?? 1),
    );
    return BooleanQuery.of(shard, 'should', each);
  };
  return {
    term: (term) => new CombinedFieldQuery(shard, weights, [term]),
    synonyms: (terms) => new CombinedFieldQuery(shard, weights, terms),
    prefix: (term) => inAny((leaves) => leaves.prefix(term)),
    phrase: (places, slop) => inAny((leaves) => leaves.phrase(places, slop)),
  };
}

export const combinedFields: QueryParser = (body, context) => {
  const reader = declaredReader(body, 'combined_fields', context.node);
  const text = reader.text('query') ?? '';
  const named = parseFieldWeights(reader.strings('fields') ?? []);
  if ([...named.values()].some((weight) => weight < 1))
    reader.fail('fields', '[combined_fields] requires field boosts to be >= 1.0');
  const minimumShouldMatch = reader.string('minimum_should_match');
  const options = {
    ...DEFAULT_TEXT_OPTIONS,
    operator: readOperator(reader, 'operator'),
    synonymPhrases: reader.boolean('auto_generate_synonyms_phrase_query') ?? true,
  };
  const zeroTerms = readZeroTerms(reader);
  reader.require('query');
  return finishQuery(reader, context, ({ shard }) => {
    if (named.size === 0) throw illegalArgument('In [combined_fields] query, at least one field must be provided');
    const mapped = [...resolveFields(shard, named)].flatMap(([name, weight]) => {
      const field = fieldOf(shard, name);
      return field ? [{ field, weight }] : [];
    });
    if (mapped.length === 0) return new MatchNoneQuery(shard, 'unmapped fields');
    const fields = mapped.map(({ field }) => field);
    checkFields(fields);
    const leaves = combinedTerms(shard, fields, new Map(mapped.map(({ field, weight }) => [field.name, weight])));
    const query = analyzedQuery(shard, fields[0], text, options, leaves);
    return query ? applyMinimumShouldMatch(query, minimumShouldMatch) : zeroTermsQuery(shard, zeroTerms);
  });
};
