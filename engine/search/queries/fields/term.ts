import { KEYWORDS_SCORE_CONSTANTLY } from '../../../dialects/traits/opensearch.js';
import {
  DATE_RANGES_READ_NUMBERS_AS_MILLIS,
  EXISTS_USES_DOC_VALUES,
  READS_BOOLEAN_TERMS_LENIENTLY,
  REDUCES_BOOLEAN_QUERIES_TO_A_TERM,
} from '../../../dialects/traits/queries.js';
import { illegalArgument, unsupported } from '../../../errors.js';
import type { JsonScalar } from '../../../json/value.js';
import type { FieldType } from '../../../mapping/field-type.js';
import { parseCidr } from '../../../mapping/ip-address.js';
import type { CompletionValue } from '../../../mapping/values.js';
import { matchesAnyWildcard } from '../../../node/wildcard.js';
import type { OrderedValue } from '../../../store/reader.js';
import type { ShardContext } from '../../../store/shard-context.js';
import { compareValues } from '../../../store/value-order.js';
import type { Query } from '../../query.js';
import { BooleanQuery } from '../lucene/boolean-query.js';
import { boosted } from '../lucene/boost-query.js';
import { ConstantScoreQuery } from '../lucene/constant-score-query.js';
import { MatchNoneQuery } from '../lucene/match-none-query.js';
import { anyValueQuery } from '../lucene/predicate-query.js';
import { TermQuery } from '../lucene/term-query.js';
import { TermSetQuery } from '../lucene/term-set-query.js';
import { tokenWeightQuery } from '../vectors/token-weight.js';
import { docValuesQuery } from './doc-values.js';
import { holdsStrings, requireTermSearch } from './lookup.js';
import { indexNameQuery, typesQuery } from './meta-fields.js';
import { describePoint, pointRangeQuery, rangeQuery } from './range.js';

/** A value as it stands in the inverted index: normalized for a keyword, `T` or `F` for a boolean. */
export function indexedTerm(field: FieldType, value: JsonScalar): string {
  if (field.kind === 'text') return String(value);
  if (field.kind !== 'boolean') return String(field.parseValue(value));
  if (String(value) !== 'true' && String(value) !== 'false')
    throw illegalArgument(`Can't parse boolean value [${value}], expected [true] or [false]`);
  return String(value) === 'true' ? 'T' : 'F';
}

/** The oldest eras take whatever is not plainly false for true. */
function searchedTerm({ node }: ShardContext, field: FieldType, value: JsonScalar): string {
  if (field.kind !== 'boolean' || !node.dialect.get(READS_BOOLEAN_TERMS_LENIENTLY)) return indexedTerm(field, value);
  if (!/^(true|false)$/.test(String(value)))
    node.deprecate(`searching using boolean value [${value}] is deprecated, please use [true] or [false]`);
  return /^(false|0|off|no|F|)$/.test(String(value)) ? 'F' : 'T';
}

function isCidr(field: FieldType, value: JsonScalar): boolean {
  return (field.boundKind ?? field.kind) === 'ip' && String(value).includes('/');
}

function hasFraction(field: FieldType, value: OrderedValue): boolean {
  return field.kind === 'integer' && typeof value === 'number' && !Number.isInteger(value);
}

/** A search of all fields meets these too, where it seldom matches. */
function completionTermQuery(shard: ShardContext, field: FieldType, text: string): Query {
  const termOf = (input: string): string =>
    field.indexAnalyzer
      ?.analyze(input)
      .tokens.map(({ term }) => term)
      .join(' ') ?? input;
  const wanted = termOf(text);
  return anyValueQuery<CompletionValue>(
    shard,
    field.name,
    { luceneName: 'TermQuery', text: `${field.name}:${wanted}` },
    ({ input }) => {
      if (termOf(input) === wanted) throw unsupported('a term query that matches in a [completion] field');
      return false;
    },
  );
}

function scoresConstantly({ node }: ShardContext, { name, type, params }: FieldType): boolean {
  return (
    name === '_uid' || (type === 'keyword' && !params.use_similarity && node.dialect.get(KEYWORDS_SCORE_CONSTANTLY))
  );
}

/** Matches one exact value, in whatever way the field's type does that, and with the `boost` of its mapping. */
export function termQuery(shard: ShardContext, field: FieldType, value: JsonScalar): Query {
  const boost = field.kind === 'ip' ? 1 : Number(field.params.boost ?? 1);
  return boosted(shard, exactValueQuery(shard, field, value), boost);
}

function exactValueQuery(shard: ShardContext, field: FieldType, value: JsonScalar): Query {
  if (field.name === '_index' || field.name === '_type' || field.name === '_id')
    return termsQuery(shard, field, [value]);
  requireTermSearch(shard, field);
  if (field.name === '_field_names' && shard.node.dialect.get(EXISTS_USES_DOC_VALUES)) {
    shard.node.deprecate(
      'terms query on the _field_names field is deprecated and will be removed, use exists query instead',
    );
  }
  if (holdsStrings(field) || field.kind === 'boolean') {
    if (field.keyed && field.scansValues) return new TermQuery(shard, field.keyed.field, field.keyed.prefix + value);
    if (!field.searchable) return termsQuery(shard, field, [value]);
    const query = new TermQuery(shard, field.name, searchedTerm(shard, field, value));
    return scoresConstantly(shard, field) ? new ConstantScoreQuery(shard, query) : query;
  }
  if (field.type === 'sparse_vector') return tokenWeightQuery(shard, field.name, String(value));
  if (field.completion) return completionTermQuery(shard, field, String(value));
  if (field.kind === 'ip' && isCidr(field, value)) return pointRangeQuery(shard, field, parseCidr(String(value)));
  if (field.kind === 'date' && typeof value === 'number' && shard.node.dialect.get(DATE_RANGES_READ_NUMBERS_AS_MILLIS))
    return rangeQuery(shard, field, {
      from: value,
      to: value,
      includeFrom: true,
      includeTo: true,
      format: 'epoch_millis',
    });
  if (field.kind === 'date' || field.kind === 'range')
    return rangeQuery(shard, field, { from: value, to: value, includeFrom: true, includeTo: true });
  const point = field.parseValue(value);
  if (hasFraction(field, point)) return new MatchNoneQuery(shard, `Value [${value}] has a decimal part`);
  return pointRangeQuery(shard, field, { from: point, to: point });
}

/** Matches any of the values, with a constant score. */
export function termsQuery(shard: ShardContext, field: FieldType, values: readonly JsonScalar[]): Query {
  if (field.name === '_index') return indexNameQuery(shard, values.map(String));
  if (field.name === '_type') return typesQuery(shard, values.map(String));
  if (field.name === '_id') return new TermSetQuery(shard, '_id', values.map(String));
  requireTermSearch(shard, field);
  if (holdsStrings(field) || field.kind === 'boolean') {
    const terms = values.map((value) => searchedTerm(shard, field, value));
    const isOneFlag = field.kind === 'boolean' && new Set(terms).size === 1;
    if (field.searchable && isOneFlag && shard.node.dialect.get(REDUCES_BOOLEAN_QUERIES_TO_A_TERM))
      return new TermQuery(shard, field.name, terms[0]);
    if (field.searchable) return new TermSetQuery(shard, field.name, terms);
    if (field.type === 'constant_keyword')
      return docValuesQuery(shard, field, terms.join(' '), (term) => matchesAnyWildcard(terms, term));
    return docValuesQuery(shard, field, `(${terms.join(' ')})`, (term) => terms.includes(term));
  }
  if (
    field.kind === 'date' ||
    field.kind === 'range' ||
    field.completion ||
    values.some((value) => isCidr(field, value))
  ) {
    return new ConstantScoreQuery(
      shard,
      BooleanQuery.of(
        shard,
        'should',
        values.map((value) => termQuery(shard, field, value)),
      ),
    );
  }
  const points = new Set(values.map((value) => field.parseValue(value)).filter((point) => !hasFraction(field, point)));
  const text = `${field.name}:{${[...points]
    .sort(compareValues)
    .map((point) => describePoint(field, point))
    .join(' ')}}`;
  return anyValueQuery<OrderedValue>(shard, field.name, { luceneName: 'PointInSetQuery', text }, (value) =>
    points.has(value),
  );
}
