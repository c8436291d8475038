import {
  HAS_LEGACY_SYNTAX,
  HAS_SPAN_GAP,
  NON_NEGATIVE_SCORES,
  SCORES_EXCLUDED_SPANS,
} from '../../dialects/traits/queries.js';
import { EngineError, illegalArgument, parsingError } from '../../errors.js';
import { floatToString } from '../../java/numbers.js';
import type { ObjectReader } from '../../json/object-reader.js';
import { type Json, entriesOf, isIntegerLiteral, isObject } from '../../json/value.js';
import type { ShardContext } from '../../store/shard-context.js';
import {
  type Binder,
  type ParseContext,
  type QueryParser,
  type Scope,
  fieldOptions,
  finishQuery,
  queryReader,
  warnOfReplacedKey,
} from './definition.js';
import { prefixFieldFor } from './fields/derived-fields.js';
import { fieldOf, holdsStrings } from './fields/lookup.js';
import { indexedTerm } from './fields/term.js';
import { unboosted } from './lucene/boost-query.js';
import { MatchNoneQuery } from './lucene/match-none-query.js';
import { MultiTermQuery, parseRewriteMethod } from './lucene/multi-term-query.js';
import { prefixPattern } from './lucene/term-patterns.js';
import { type SpanClause, spanGap, spanMultiTerm, spanNear, spanOr, spanTerm } from './spans/clauses.js';
import { maskedSpan, spanContaining, spanFirst, spanNot, spanWithin } from './spans/filters.js';
import { SpanQuery } from './spans/span-query.js';
import { readValue } from './term.js';

type ClauseBinder = (scope: Scope) => SpanClause;

const MULTI_TERM_QUERIES = ['prefix', 'wildcard', 'regexp', 'fuzzy', 'range'];

function kindOf(json: Json | undefined): [kind: string, body: Json] {
  return (isObject(json) && entriesOf(json)[0]) || ['', null];
}

/** Only the outermost span query is scored, so a boost inside it would be lost. */
function checkNoBoost(json: Json, owner: string, key: string): void {
  const [kind, body] = kindOf(json);
  const options = kind === 'span_term' ? kindOf(body)[1] : body;
  const boost = Number(isObject(options) ? String(options.boost ?? 1) : 1);
  if (boost !== 1)
    throw parsingError(
      `${owner} [${key}] as a nested span clause can't have non-default boost value [${floatToString(boost)}]`,
    );
}

function parseClause(json: Json, context: ParseContext, owner: string, key: string): ClauseBinder {
  const bind = context.parse(json);
  const [kind] = kindOf(json);
  if (!kind.startsWith('span_') && kind !== 'field_masking_span')
    throw parsingError(`${owner} [${key}] must be of type span query`);
  if (context.node.dialect.get(NON_NEGATIVE_SCORES)) checkNoBoost(json, owner, key);
  return (scope) => (unboosted(bind(scope)).query as SpanQuery).clause;
}

function readClause(reader: ObjectReader, context: ParseContext, key: string): ClauseBinder {
  const json = reader.object(key);
  if (!json) reader.refuseAtEnd(parsingError(`${reader.owner} must have [${key}] span query clause`));
  return parseClause(json ?? { span_term: { [key]: '' } }, context, reader.owner, key);
}

function readClauseList(reader: ObjectReader): Json[] {
  const clauses = reader.raw('clauses') ?? [];
  if (!Array.isArray(clauses)) throw parsingError(`[${reader.owner}] query does not support [clauses]`);
  if (clauses.length === 0) reader.refuseAtEnd(parsingError(`${reader.owner} must include [clauses]`));
  return clauses;
}

function finishSpan(reader: ObjectReader, context: ParseContext, bind: ClauseBinder): Binder {
  return finishQuery(reader, context, (scope) => new SpanQuery(scope.shard, bind(scope)));
}

function parseGap(body: Json, inOrder: boolean): ClauseBinder {
  const [name, width] = kindOf(body);
  if (!isIntegerLiteral(width)) throw parsingError('[span_gap] needs a field and a width');
  return ({ shard }) => {
    if (!inOrder) throw illegalArgument('Gaps can only be added to ordered near queries');
    return spanGap(fieldOf(shard, name)?.name ?? name, Number(width));
  };
}

export const spanTermQuery: QueryParser = (body, context) => {
  const { field: name, reader } = fieldOptions(body, 'span_term', 'value');
  const value = readValue(reader, 'term');
  return finishSpan(reader, context, ({ shard }) => {
    const field = fieldOf(shard, name);
    if (field && !holdsStrings(field) && field.kind !== 'boolean')
      throw illegalArgument(`Cannot extract a term from a query on the [${field.type}] field [${name}]`);
    return field ? spanTerm(field.name, indexedTerm(field, value)) : spanTerm(name, String(value));
  });
};

export const spanNearQuery: QueryParser = (body, context) => {
  const reader = queryReader(body, 'span_near');
  const [slop, inOrder] = [reader.integer('slop') ?? 0, reader.boolean('in_order') ?? true];
  if (context.node.dialect.get(HAS_LEGACY_SYNTAX) && reader.boolean('collect_payloads') !== undefined)
    warnOfReplacedKey(context.node, 'collect_payloads', 'no longer supported');
  const binders = readClauseList(reader).map((json) => {
    const [kind, inner] = kindOf(json);
    return kind === 'span_gap' && context.node.dialect.get(HAS_SPAN_GAP)
      ? parseGap(inner, inOrder)
      : parseClause(json, context, 'span_near', 'clauses');
  });
  return finishSpan(reader, context, (scope) =>
    binders.length === 1
      ? binders[0](scope)
      : spanNear(
          binders.map((bind) => bind(scope)),
          slop,
          inOrder,
        ),
  );
};

export const spanOrQuery: QueryParser = (body, context) => {
  const reader = queryReader(body, 'span_or');
  const binders = readClauseList(reader).map((json) => parseClause(json, context, 'span_or', 'clauses'));
  return finishSpan(reader, context, (scope) => spanOr(binders.map((bind) => bind(scope))));
};

export const spanFirstQuery: QueryParser = (body, context) => {
  const reader = queryReader(body, 'span_first');
  const [bind, end] = [readClause(reader, context, 'match'), reader.integer('end') ?? 0];
  if (!reader.has('end')) reader.refuseAtEnd(parsingError('span_first must have [end] set for it'));
  if (end < 0) throw illegalArgument('end parameter needs to be positive');
  return finishSpan(reader, context, (scope) => spanFirst(bind(scope), end));
};

export const spanNotQuery: QueryParser = (body, context) => {
  const reader = queryReader(body, 'span_not');
  const [include, exclude] = [readClause(reader, context, 'include'), readClause(reader, context, 'exclude')];
  if (reader.has('dist') && (reader.has('pre') || reader.has('post')))
    throw parsingError('span_not can either use [dist] or [pre] & [post] (or none)');
  const [pre, post] = ['pre', 'post'].map((key) => Math.max(0, reader.integer('dist') ?? reader.integer(key) ?? 0));
  return finishQuery(reader, context, (scope) => {
    const [included, excluded] = [include(scope), exclude(scope)];
    const alsoScored = context.node.dialect.get(SCORES_EXCLUDED_SPANS) ? excluded.terms : [];
    return new SpanQuery(scope.shard, spanNot(included, excluded, pre, post), alsoScored);
  });
};

function containmentQuery(name: string, combine: typeof spanWithin): QueryParser {
  return (body, context) => {
    const reader = queryReader(body, name);
    const [big, little] = [readClause(reader, context, 'big'), readClause(reader, context, 'little')];
    return finishSpan(reader, context, (scope) => combine(big(scope), little(scope)));
  };
}

export const spanContainingQuery = containmentQuery('span_containing', spanContaining);
export const spanWithinQuery = containmentQuery('span_within', spanWithin);

export const fieldMaskingSpanQuery: QueryParser = (body, context) => {
  const reader = queryReader(body, 'field_masking_span');
  const [bind, name] = [readClause(reader, context, 'query'), reader.string('field') ?? ''];
  if (!reader.has('field')) reader.refuseAtEnd(parsingError('field_masking_span must have [field] set for it'));
  return finishSpan(reader, context, (scope) => maskedSpan(bind(scope), fieldOf(scope.shard, name)?.name ?? name));
};

function prefixSpan(shard: ShardContext, body: Json): SpanClause {
  const [name, given] = kindOf(body);
  const options = isObject(given) ? given : { value: given };
  const [field, prefix] = [fieldOf(shard, name), String(options.value ?? options.prefix)];
  if (field && field.kind !== 'text')
    throw illegalArgument(
      `Can only use span prefix queries on text fields - not on [${name}] which is of type [${field.type}]`,
    );
  const prefixField = field && prefixFieldFor(shard, field, prefix);
  if (prefixField && prefix.length >= prefixField.min)
    return maskedSpan(spanTerm(prefixField.name, prefix), field.name);
  const method = parseRewriteMethod(options.rewrite?.toString());
  return spanMultiTerm(shard, prefixPattern(field?.name ?? name, prefix), method.size);
}

export const spanMultiQuery: QueryParser = (body, context) => {
  const reader = queryReader(body, 'span_multi');
  const json = reader.object('match');
  if (!json) reader.finish();
  if (!json) throw parsingError('[span_multi] must have [match] multi term query clause');
  const bind = context.parse(json);
  if (!MULTI_TERM_QUERIES.includes(kindOf(json)[0]))
    throw parsingError('[span_multi] [match] must be of type multi term query');
  return finishQuery(reader, context, (scope) => {
    const { shard } = scope;
    const [kind, inner] = kindOf(json);
    if (kind === 'prefix') return new SpanQuery(shard, prefixSpan(shard, inner));
    const { query } = unboosted(bind(scope));
    if (query instanceof MatchNoneQuery) return new SpanQuery(shard, spanOr([]));
    if (query instanceof MultiTermQuery)
      return new SpanQuery(shard, spanMultiTerm(shard, query.pattern, query.method.size));
    const reason = `unsupported inner query, should be org.apache.lucene.search.MultiTermQuery but was org.apache.lucene.search.${query.luceneName}`;
    throw new EngineError(500, 'unsupported_operation_exception', reason);
  });
};
