import { TERM_VALUE_REFUSES_ARRAYS } from '../../dialects/traits/errors.js';
import { EngineError, asEngineError, illegalArgument, parsingError } from '../../errors.js';
import { locate, moveTo, moveToEnd } from '../../json/cursor.js';
import { ObjectReader, tokenName } from '../../json/object-reader.js';
import { TokenReader } from '../../json/token-reader.js';
import { asText, noTextError } from '../../json/tokens.js';
import { type Json, type JsonObject, type JsonScalar, entriesOf, isObject, isScalar } from '../../json/value.js';
import { type Node } from '../../node/node.js';

type Wording = (name: string, key: string, token: string) => string;

const notSupported: Wording = (name, key) => `[${name}] query does not support [${key}]`;
const unknownToken: Wording = (name, key, token) => `[${name}] unknown token [${token}] after [${key}]`;
const unexpectedField: Wording = (name, key) => `failed to parse [${name}] query. unexpected field [${key}]`;
const isValue = (token: string): boolean => !/^START_|_NULL$/.test(token);

const wantsValues: Wording = (name, key, token) => (isValue(token) ? notSupported : unknownToken)(name, key, token);
const wantsValuesOrArrays: Wording = (name, key, token) =>
  (token === 'START_ARRAY' ? notSupported : wantsValues)(name, key, token);
const wantsNoArrays: Wording = (name, key, token) =>
  token === 'START_ARRAY' || token === 'VALUE_NULL' ? `unexpected token [${token}]` : notSupported(name, key, token);

/** How each query's parser refuses a key, where that is not `notSupported`. */
const WORDINGS: Partial<Record<string, Wording>> = {
  constant_score: wantsNoArrays,
  exists: wantsValues,
  field_value_factor: (name, key, token) =>
    key === 'factor' && token.startsWith('START_')
      ? `[${name}] field 'factor' does not support lists or objects`
      : `${name} query does not support [${key}]`,
  fuzzy: (name, key, token) =>
    isValue(token) ? notSupported(name, key, token) : `[${name}] unexpected token [${token}] after [${key}]`,
  geo_bounding_box: unexpectedField,
  geo_distance: unexpectedField,
  geo_shape: (_name, key) => `query does not support [${key}]`,
  match: wantsValues,
  match_bool_prefix: wantsValues,
  match_phrase: wantsValues,
  match_phrase_prefix: wantsValues,
  more_like_this: (_name, key, token) => notSupported('mlt', key, token),
  multi_match: (name, key, token) => (key === 'fields' ? notSupported : wantsValues)(name, key, token),
  query_string: wantsValuesOrArrays,
  random_score: (name, key) => `${name} query does not support [${key}]`,
  script_score: (name, key) => `${name} query does not support [${key}]`,
  simple_query_string: (name, key, token) =>
    isValue(token) ? `[${name}] unsupported field [${key}]` : wantsValuesOrArrays(name, key, token),
  terms: wantsValues,
  terms_set: (name, key, token) => (token === 'VALUE_NULL' ? unknownToken : notSupported)(name, key, token),
};

/** Their values may be of any type. */
const TAKE_OBJECTS = ['term', 'range', 'span_term'];
const TAKE_TEXT = ['prefix', 'wildcard', 'regexp'];
const TAKE_ANY_TOKEN = [...TAKE_OBJECTS, ...TAKE_TEXT, 'geo_shape'];
const SKIP_BRACKETS = [
  ...['boosting', 'field_value_factor', 'geo_distance', 'has_child', 'has_parent', 'nested'],
  ...['parent_id', 'random_score'],
];

export function queryReader(body: Json | undefined, name: string): TokenReader {
  const wording = WORDINGS[name] ?? notSupported;
  return new TokenReader(body, name, (key, token) => wording(name, key, token), {
    takesAnyToken: TAKE_ANY_TOKEN.includes(name),
    skipsBrackets: SKIP_BRACKETS.includes(name),
    skipsNulls: name === 'more_like_this',
  });
}

export function scalarOption(reader: ObjectReader, key: string): JsonScalar | undefined {
  const value = reader.raw(key);
  if (value === undefined || isScalar(value)) return value;
  if (TAKE_TEXT.includes(reader.owner) && (value !== null || reader.owner === 'wildcard'))
    return asText(value, reader.source);
  if (!TAKE_ANY_TOKEN.includes(reader.owner)) throw reader.unknownKey(key);
  if (value === null) return undefined;
  // The parser steps into an object and takes its keys for options. Of an array, it keeps the last token.
  if (Array.isArray(value)) return ']';
  const [inner = key] = Object.keys(value);
  moveTo(value, inner);
  throw parsingError(notSupported(reader.owner, inner, ''));
}

/** The newer releases refuse an array as the value of a `term` query. */
export function checkTermValue(reader: ObjectReader, node: Node): void {
  if (!Array.isArray(reader.raw('value')) || !node.dialect.get(TERM_VALUE_REFUSES_ARRAYS)) return;
  throw parsingError(
    '[term] query does not support arrays for value - use a bool query with multiple term clauses in the should section or use a Terms query if scoring is not required',
  );
}

const UNEXPECTED_IN_PLACE_OF_FIELD: Partial<Record<string, (token?: string) => string>> = {
  intervals: (token) =>
    token ? `Expected [START_OBJECT] but got [${token}]` : 'Expected [FIELD_NAME] but got [END_OBJECT]',
  terms_set: (token = 'END_OBJECT') => `[terms_set] unknown token [${token}]`,
};

function missingField(name: string): EngineError {
  if (name === 'match') return parsingError('No text specified for text query');
  if (name === 'match_phrase' || name === 'match_bool_prefix' || name === 'match_phrase_prefix')
    return illegalArgument(`[${name}] requires fieldName`);
  return illegalArgument(name === 'fuzzy' ? 'field name cannot be null or empty' : 'field name is null or empty');
}

function twoFields(name: string, first: string, second: string): EngineError {
  return parsingError(`[${name}] query doesn't support multiple fields, found [${first}] and [${second}]`);
}

/** Reads `{field: {options}}`, or `{field: value}`, which is short for the option `shortKey`. */
export function fieldOptions(
  body: JsonObject,
  name: string,
  shortKey?: string,
): { field: string; reader: TokenReader } {
  const [first, second] = entriesOf(body);
  moveToEnd(body);
  const unexpected = UNEXPECTED_IN_PLACE_OF_FIELD[name];
  if (unexpected && !isObject(first?.[1])) {
    if (first) moveTo(body, first[0]);
    throw parsingError(unexpected(first && tokenName(first[1])));
  }
  if (!first || (first[0] === '' && shortKey !== 'query')) throw missingField(name);
  const [field, given] = first;
  const value = name === 'range' && Array.isArray(given) && isObject(given[0]) ? given[0] : given;
  moveTo(body, field);
  if (!isObject(value) && shortKey === undefined) {
    if (isScalar(value)) throw parsingError(notSupported(name, field, ''));
    moveToEnd(body);
    throw missingField(name);
  }
  if (Array.isArray(value)) {
    if (shortKey === 'query' || TAKE_TEXT.includes(name)) throw noTextError('START_ARRAY', body);
    if (name === 'term') throw parsingError('[term] query does not support array of values');
    moveTo(value, 0);
    throw twoFields(name, field, name === 'fuzzy' ? field : 'null');
  }
  if (second) {
    moveTo(body, second[0]);
    throw twoFields(name, field, second[0]);
  }
  if (value === null && name === 'term') {
    moveToEnd(body);
    throw missingField(name);
  }
  if (value === null && name === 'wildcard') throw noTextError('VALUE_NULL', body);
  const options = isObject(value) ? value : { [shortKey ?? '']: value ?? undefined };
  return { field, reader: queryReader(options, name).inside(body) };
}

/** The one key that names a field, in a query whose options stand beside it. Call it after reading those. */
export function fieldEntry(reader: ObjectReader): [field: string, value: Json] | undefined {
  reader.raw('boost');
  reader.raw('_name');
  const rest = reader.takeRest();
  const stray = reader.owner === 'geo_distance' ? undefined : rest.find(([, value]) => isScalar(value));
  if (stray) throw reader.unknownKey(stray[0]);
  const [first, second] = rest;
  if (second) {
    moveTo(reader.source, second[0]);
    if (reader.owner !== 'geo_distance') throw parsingError(`[${reader.owner}] query does not support multiple fields`);
    throw isScalar(second[1]) ? reader.unknownKey(second[0]) : twoFields(reader.owner, first[0], second[0]);
  }
  if (first) moveTo(reader.source, first[0]);
  else moveToEnd(reader.source);
  return first;
}

/** A query whose parser is declared, and whose errors the server passes on as a `parsing_exception`. */
export function rethrownAsParsing<T>(body: JsonObject, parse: () => T): T {
  try {
    return parse();
  } catch (thrown) {
    const causedBy = locate(asEngineError(thrown), body);
    throw new EngineError(400, 'parsing_exception', causedBy.shownReason, { causedBy });
  }
}
