import {
  LONE_SCRIPT_REPLACES_SCORE,
  NAMES_SCORE_FUNCTIONS,
  NON_NEGATIVE_SCORES,
  WARNS_OF_NEGATIVE_SCORES,
} from '../../dialects/traits/queries.js';
import { illegalArgument, parsingError } from '../../errors.js';
import { mapItems, moveTo, moveToEnd } from '../../json/cursor.js';
import { ObjectReader, tokenName } from '../../json/object-reader.js';
import { stringifyJson } from '../../json/stringify.js';
import { TokenReader } from '../../json/token-reader.js';
import { type Json, isObject } from '../../json/value.js';
import { type Node } from '../../node/node.js';
import { unknownNamedObject } from '../errors.js';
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

type FunctionBinder = (scope: Scope) => WeightedFunction;

function functionReader(json: Json, node: Node): TokenReader {
  if (!isObject(json))
    throw parsingError(
      `failed to parse [START_OBJECT]. malformed query, expected a [${tokenName(json)}] while parsing functions but got a [function_score] instead`,
    );
  return new TokenReader(json, 'function_score', (key, token) => {
    const problem = token === 'START_ARRAY' ? `array [${key}] is not supported` : `field [${key}] is not supported`;
    return token === 'START_OBJECT'
      ? unknownNamedObject('ScoreFunctionBuilder', key, node)
      : `failed to parse [function_score] query. ${problem}`;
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
  const reader = functionReader(json, context.node);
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
  const bindQuery = context.parse(reader.object('query') ?? { match_all: {} });
  const scoreMode = readMode(reader, 'score_mode', SCORE_MODES, 'FunctionScoreQuery.ScoreMode');
  const boostMode = readMode(reader, 'boost_mode', BOOST_MODES, 'CombineFunction');
  const [maxBoost, threshold] = [Math.fround(reader.number('max_boost') ?? MAX_FLOAT), readThreshold(reader)];
  const functionsJson = reader.array('functions');
  const listed = functionsJson && mapItems(functionsJson, (json) => parseListedFunction(json, context));
  reader.raw('boost');
  reader.raw('_name');
  const [first, second] = Object.keys(body).filter((key) => key === 'weight' || SCORE_FUNCTIONS.has(key));
  if (second !== undefined) {
    moveTo(body, second);
    throw parsingError(
      `failed to parse [function_score] query. already found function [${first}], now encountering [${second}]. use [functions] array if you want to define several functions.`,
    );
  }
  const stray = listed && Object.keys(body).find((key) => key !== 'query' && isObject(body[key]));
  if (stray) {
    moveTo(body, stray);
    const isFirst = Object.keys(body).indexOf(stray) < Object.keys(body).indexOf('functions');
    if (isFirst && !SCORE_FUNCTIONS.has(stray)) throw reader.unknownKey(stray);
    if (isFirst) moveTo(body, 'functions');
    const found = isFirst
      ? `already found [${stray}], now encountering [functions].`
      : `already found [functions] array, now encountering [${stray}].`;
    throw parsingError(`failed to parse [function_score] query. [${MISPLACED} ${found}]`);
  }
  const single = readFunction(reader, context);
  if (single && listed) throw parsingError(`failed to parse [function_score] query. [${MISPLACED}]`);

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
