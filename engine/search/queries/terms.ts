import { TERMS_LOOKUP_IS_DECLARED } from '../../dialects/traits/errors.js';
import { TERMS_LOOKUP_TAKES_QUERY } from '../../dialects/traits/opensearch.js';
import {
  DEPRECATES_TYPES_IN_QUERIES,
  HAS_LEGACY_SYNTAX,
  LIMITS_TERM_COUNT,
  SCORES_TERMS_QUERY,
  TERMS_LOOKUP_READS_STORED_FIELDS,
  TERMS_TAKE_BITMAPS,
} from '../../dialects/traits/queries.js';
import { getDocument } from '../../documents/get.js';
import { illegalArgument, parsingError, unsupported, contentParseError } from '../../errors.js';
import { moveTo } from '../../json/cursor.js';
import { type Json, type JsonScalar, isObject, isScalar, entriesOf } from '../../json/value.js';
import { DeclaredReader, declaredReader } from '../../rest/declared-reader.js';
import type { ShardContext } from '../../store/shard-context.js';
import { type QueryParser, fieldEntry, finishQuery, queryReader, type ParseContext } from './definition.js';
import { fieldOf, indexLimit, holdsNumbers } from './fields/lookup.js';
import { termQuery, termsQuery } from './fields/term.js';
import { BooleanQuery } from './lucene/boolean-query.js';
import { rewrittenToNone } from './lucene/match-none-query.js';
import { TermSetQuery } from './lucene/term-set-query.js';
import { readDocumentType, valuesAtPath } from './referenced-document.js';
import { bitmapQuery, checkBitmapValues, isBitmap } from './terms/bitmap-query.js';
import { lookUpByQuery } from './terms/lookup-by-query.js';

const DEFAULT_MAX_TERMS = 65_536;

function lookUpTerms(json: Json, context: ParseContext): Json[] {
  const { node } = context;
  const isDeclared = node.dialect.get(TERMS_LOOKUP_IS_DECLARED);
  const reader = isDeclared ? declaredReader(json, 'terms_lookup', node) : queryReader(json, 'terms');
  const type = readDocumentType(reader, node, 'Types are deprecated in [terms] lookup queries.');
  const [index, id, path, routing] = ['index', 'id', 'path', 'routing'].map((key) => reader.text(key));
  const readsStored = node.dialect.get(TERMS_LOOKUP_READS_STORED_FIELDS) && reader.boolean('store');
  const takesQuery = node.dialect.get(TERMS_LOOKUP_TAKES_QUERY);
  const query = takesQuery ? reader.object('query') : undefined;
  if (reader instanceof DeclaredReader) reader.require(...(takesQuery ? ['index', 'path'] : ['index', 'id', 'path']));
  reader.finish();
  if (takesQuery && (id === undefined) === (query === undefined)) {
    const problem = query ? 'cannot specify both id and query' : 'requires specifying either the id or the query';
    const cause = illegalArgument(`[terms] query lookup element ${problem}.`);
    throw contentParseError('Failed to build [terms_lookup] after last required field arrived', cause).with({
      position: null,
    });
  }
  if (query && index !== undefined && path !== undefined) return lookUpByQuery(context, index, query, path);
  if (index === undefined && node.dialect.get(HAS_LEGACY_SYNTAX)) throw unsupported('a terms lookup without an index');
  if (id === undefined || path === undefined || index === undefined) {
    throw illegalArgument(
      `[terms] query lookup element requires specifying the ${id === undefined ? 'id' : path === undefined ? 'path' : 'index'}.`,
    );
  }
  if (type === undefined && !node.dialect.get(DEPRECATES_TYPES_IN_QUERIES))
    throw illegalArgument('[terms] query lookup element requires specifying the type.');
  const { found } = getDocument(node, { index, type, id, routing });
  if (readsStored) return (found?.documents.at(-1)?.fields.get(path)?.stored ?? []) as Json[];
  return valuesAtPath(found?.stored.source, path);
}

/** The server takes each token of an object for a term, braces and keys included. */
function tokensOf(value: Json): Json[] {
  return isObject(value)
    ? ['{', ...entriesOf(value).flatMap(([key, child]) => [key, ...tokensOf(child)]), '}']
    : [value];
}

export function parseTermValues(values: readonly Json[]): JsonScalar[] {
  const tokens = values.flatMap(tokensOf);
  if (tokens.every(isScalar)) return tokens;
  moveTo(
    values as Json[],
    values.findIndex((value) => !isScalar(value)),
  );
  throw parsingError('No value specified for terms query');
}

function checkTermCount(shard: ShardContext, count: number): void {
  const limit = indexLimit(shard, 'index.max_terms_count', DEFAULT_MAX_TERMS);
  if (count <= limit || !shard.node.dialect.get(LIMITS_TERM_COUNT)) return;
  throw illegalArgument(
    `The number of terms [${count}] used in the Terms Query request has exceeded the allowed maximum of [${limit}]. This maximum can be set by changing the [index.max_terms_count] index level setting.`,
  );
}

export const terms: QueryParser = (body, context) => {
  const reader = queryReader(body, 'terms');
  const holdsBitmap = context.node.dialect.get(TERMS_TAKE_BITMAPS) && isBitmap(reader.string('value_type'));
  const [name, given] = fieldEntry(reader) ?? [];
  if (name === undefined)
    throw parsingError(
      '[terms] query requires a field name, followed by array of terms or a document lookup specification',
    );
  if (!Array.isArray(given) && !isObject(given)) throw reader.unknownKey(name);
  const values = Array.isArray(given) ? parseTermValues(given) : lookUpTerms(given, context).filter(isScalar);
  if (holdsBitmap && Array.isArray(given)) checkBitmapValues(values);
  return finishQuery(reader, context, ({ shard, isFilter }) => {
    if (values.length === 0) return rewrittenToNone(shard);
    checkTermCount(shard, values.length);
    const field = fieldOf(shard, name);
    // To any other field, the text of the bitmap is a term.
    if (field && holdsBitmap && holdsNumbers(field)) return bitmapQuery(shard, field, String(values[0]));
    if (field && !isFilter && shard.node.dialect.get(SCORES_TERMS_QUERY))
      return BooleanQuery.of(
        shard,
        'should',
        values.map((value) => termQuery(shard, field, value)),
      );
    return field ? termsQuery(shard, field, values) : new TermSetQuery(shard, name, values.map(String));
  });
};
