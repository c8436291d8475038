import {
  LONE_SCRIPT_REPLACES_SCORE,
  NAMES_SCORE_FUNCTIONS,
  NON_NEGATIVE_SCORES,
  WARNS_OF_NEGATIVE_SCORES,
} from '../../dialects/traits/queries.js';
import { illegalArgument, parsingError } from '../../errors.js';
import { ObjectReader } from '../../json/object-reader.js';
import { stringifyJson } from '../../json/stringify.js';
import { type Json, isObject } from '../../json/value.js';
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
  if (!isObject(body)) throw parsingError(`failed to parse [function_score] query. field [${kind}] is not supported`);
  const parser = SCORE_FUNCTIONS.get(kind);
  if (!parser) throw parsingError(`unable to parse ScoreFunctionBuilder with name [${kind}]: parser not found`);
  if (second)
    throw parsingError(
      `failed to parse function_score functions. already found [${kind}], now encountering [${second[0]}].`,
    );
  const bind = parser(body, node, name);
  return ({ shard }) => ({ function: bind(shard), weight, name });
}

function parseListedFunction(json: Json, context: ParseContext): FunctionBinder {
  const reader = new ObjectReader(json, 'function_score');
  const filterJson = reader.object('filter');
  const bindFilter = filterJson && context.parse(filterJson);
  const bind = readFunction(
    reader,
    context,
    context.node.dialect.get(NAMES_SCORE_FUNCTIONS) ? reader.string('_name') : undefined,
  );
  if (!bind)
    throw parsingError('failed to parse [function_score] query. an entry in functions list is missing a function.');
  return (scope) => {
    const filter = bindFilter?.(scope);
    return { ...bind(scope), filter: filter instanceof MatchAllQuery ? undefined : filter?.rewrite() };
  };
}

export const functionScore: QueryParser = (body, context) => {
  const reader = new ObjectReader(body, 'function_score');
  const bindQuery = context.parse(reader.object('query') ?? { match_all: {} });
  const scoreMode = readMode(reader, 'score_mode', SCORE_MODES, 'FunctionScoreQuery.ScoreMode');
  const boostMode = readMode(reader, 'boost_mode', BOOST_MODES, 'CombineFunction');
  const [maxBoost, threshold] = [Math.fround(reader.number('max_boost') ?? MAX_FLOAT), readThreshold(reader)];
  if (reader.has('functions') && !Array.isArray(body.functions))
    throw parsingError('failed to parse [function_score] query. field [functions] is not supported');
  const listed = reader.list('functions')?.map((json) => parseListedFunction(json, context));
  reader.raw('boost');
  reader.raw('_name');
  const [first, second] = Object.keys(body).filter((key) => key === 'weight' || SCORE_FUNCTIONS.has(key));
  if (second !== undefined) {
    throw parsingError(
      `failed to parse [function_score] query. already found function [${first}], now encountering [${second}]. use [functions] array if you want to define several functions.`,
    );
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
