import {
  LONE_SCRIPT_REPLACES_SCORE,
  NAMES_SCORE_FUNCTIONS,
  NON_NEGATIVE_SCORES,
  SAYS_UNKNOWN_QUERY,
  WARNS_OF_NEGATIVE_SCORES,
} from '../../dialects/traits/queries.js';
import { EngineError, illegalArgument, parsingError } from '../../errors.js';
import { mapItems, mapMembers, moveTo, moveToEnd } from '../../json/cursor.js';
import { ObjectReader, tokenName } from '../../json/object-reader.js';
import { stringifyJson } from '../../json/stringify.js';
import { type Complaint, TokenReader } from '../../json/token-reader.js';
import { type Json, entriesOf, isObject, newObject } from '../../json/value.js';
import { type Node } from '../../node/node.js';
import { unknownName, unknownNamedObject } from '../errors.js';
import { type ParseContext, type QueryParser, type Scope, finishQuery } from './definition.js';
import {
  BOOST_MODES,
  FunctionScoreQuery,
  SCORE_MODES,
  type WeightedFunction,
} from './functions/function-score-query.js';
import { SCORE_FUNCTIONS } from './functions/registry.js';
import { MatchAllQuery } from './lucene/match-all-query.js';
import { readThreshold } from './lucene/rescoring-query.js';

const MAX_FLOAT = 3.4028234663852886e38;
const JAVA_PACKAGE = 'org.elasticsearch.common.lucene.search.function';
const MISPLACED = 'you can either define [functions] array or a single function, not both.';

const OPTIONS = ['score_mode', 'boost_mode', 'max_boost', 'min_score', 'boost', '_name'];

type FunctionBinder = (scope: Scope) => WeightedFunction;

/** The server catches the failed lookup of a function where it looks for a query, and so blames the query's name. */
function unknownFunction(name: string, node: Node): EngineError {
  if (!node.dialect.get(SAYS_UNKNOWN_QUERY)) return parsingError('no [query] registered for [function_score]');
  const causedBy = unknownNamedObject('ScoreFunctionBuilder', name, node);
  return unknownName('unknown query', 'function_score', SCORE_FUNCTIONS.keys()).with({ causedBy });
}

function functionReader(json: Json, node: Node, skipsBrackets = false): TokenReader {
  if (!isObject(json))
    throw parsingError(
      `failed to parse [START_OBJECT]. malformed query, expected a [${tokenName(json)}] while parsing functions but got a [function_score] instead`,
    );
  const complaint: Complaint = (key, token) =>
    token === 'START_OBJECT'
      ? unknownFunction(key, node)
      : `failed to parse [function_score] query. ${token === 'START_ARRAY' ? 'array' : 'field'} [${key}] is not supported`;
  const given = Object.values(json).includes(null)
    ? newObject(entriesOf(json).filter(([, value]) => value !== null))
    : json;
  return new TokenReader(given, 'function_score', complaint, { skipsBrackets });
}

/** Any key that is no option of the query is taken for a function, of which there may be one, or else a list. */
function checkSingleFunction(reader: TokenReader): void {
  let found: string | undefined;
  mapMembers(reader.source, (key, value) => {
    const isList = key === 'functions' && Array.isArray(value);
    const isOption = isObject(value) ? key === 'query' : OPTIONS.includes(key);
    if (!isList && (isOption || value === null || Array.isArray(value))) return;
    if (found === undefined && !isList && key !== 'weight' && !SCORE_FUNCTIONS.has(key)) throw reader.unknownKey(key);
    if (found === undefined) return void (found = key);
    const both =
      found === 'functions' ? `[functions] array, now encountering [${key}]` : `[${found}], now encountering [${key}]`;
    const problem =
      isList || found === 'functions'
        ? `[${MISPLACED} already found ${both}.]`
        : `already found function ${both}. use [functions] array if you want to define several functions.`;
    throw parsingError(`failed to parse [function_score] query. ${problem}`);
  });
}

function readMode<T extends string>(
  reader: ObjectReader,
  key: string,
  modes: Record<T, unknown>,
  javaClass: string,
): T {
  const name = reader.string(key)?.toLowerCase() ?? 'multiply';
  if (!Object.hasOwn(modes, name))
    throw illegalArgument(`No enum constant ${JAVA_PACKAGE}.${javaClass}.${name.toUpperCase()}`);
  return name as T;
}

/** Reads a weight and the one function beside it, from the keys that are left. */
function readFunction(reader: ObjectReader, { node }: ParseContext, name?: string): FunctionBinder | undefined {
  const given = reader.number('weight');
  const weight = given === undefined ? undefined : Math.fround(given);
  if (weight !== undefined && weight < 0 && node.dialect.get(NON_NEGATIVE_SCORES))
    throw illegalArgument('[weight] cannot be negative for a filtering function');
  if (weight !== undefined && weight < 0 && node.dialect.get(WARNS_OF_NEGATIVE_SCORES))
    node.deprecate(
      'Setting a negative [weight] in Function Score Query is deprecated and will throw an error in the next major version',
    );
  const [first, second] = reader.takeRest();
  if (!first) return weight === undefined ? undefined : () => ({ weight, name });
  const [kind, body] = first;
  const parser = SCORE_FUNCTIONS.get(kind);
  if (!parser || !isObject(body)) throw reader.unknownKey(kind);
  const bind = parser(body, node, name);
  if (second && !isObject(second[1])) throw reader.unknownKey(second[0]);
  if (second) moveTo(reader.source, second[0]);
  if (second)
    throw parsingError(
      `failed to parse function_score functions. already found [${kind}], now encountering [${second[0]}].`,
    );
  return ({ shard }) => ({ function: bind(shard), weight, name });
}

function parseListedFunction(json: Json, context: ParseContext): FunctionBinder {
  const reader = functionReader(json, context.node, true);
  const filterJson = reader.object('filter');
  const bindFilter = filterJson && context.parse(filterJson);
  const bind = readFunction(
    reader,
    context,
    context.node.dialect.get(NAMES_SCORE_FUNCTIONS) ? reader.string('_name') : undefined,
  );
  moveToEnd(json);
  if (!bind)
    throw parsingError('failed to parse [function_score] query. an entry in functions list is missing a function.');
  return (scope) => {
    const filter = bindFilter?.(scope);
    return { ...bind(scope), filter: filter instanceof MatchAllQuery ? undefined : filter?.rewrite() };
  };
}

export const functionScore: QueryParser = (body, context) => {
  const reader = functionReader(body, context.node);
  checkSingleFunction(reader);
  const bindQuery = context.parse(reader.object('query') ?? { match_all: {} });
  const scoreMode = readMode(reader, 'score_mode', SCORE_MODES, 'FunctionScoreQuery.ScoreMode');
  const boostMode = readMode(reader, 'boost_mode', BOOST_MODES, 'CombineFunction');
  const [maxBoost, threshold] = [Math.fround(reader.number('max_boost') ?? MAX_FLOAT), readThreshold(reader)];
  const functionsJson = reader.array('functions');
  const listed = functionsJson && mapItems(functionsJson, (json) => parseListedFunction(json, context));
  reader.raw('boost');
  reader.raw('_name');
  const single = readFunction(reader, context);

  return finishQuery(reader, context, (scope) => {
    const functions = (listed ?? (single ? [single] : [])).map((bind) => bind(scope));
    const isLone = functions.length === 1 && !functions[0].filter;
    const { function: lone, weight }: WeightedFunction = isLone ? functions[0] : {};
    const replaces =
      lone?.isScript &&
      weight === undefined &&
      !reader.has('boost_mode') &&
      context.node.dialect.get(LONE_SCRIPT_REPLACES_SCORE);
    const options = {
      functions,
      scoreMode: isLone ? 'first' : scoreMode,
      boostMode: replaces ? 'replace' : boostMode,
      maxBoost,
      threshold,
    } as const;
    return new FunctionScoreQuery(scope.shard, bindQuery(scope), stringifyJson(body), options);
  });
};
