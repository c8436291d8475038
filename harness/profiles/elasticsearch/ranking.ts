import { isRecord, valueAt } from '../../../reports/json-text.js';
import type { Value } from '../../../reports/result.js';
import { equalValues } from '../../match/mismatches.js';
import type { Path } from '../../match/stash.js';
import type { Ranking, ScoreLevel, Sides } from '../../match/tolerances.js';

// A document may have fields of any name.
const USERS_DATA = new Set<string | number>(['_source', 'fields', 'highlight', 'meta']);
const SCORE = /(?:^|\.)(?:hits\.max_score|(?:hits\.hits|options)\.\d+\._score)$/;
const SORT_VALUE = /(?:^|\.)hits\.hits\.\d+\.sort\.\d+$/;

function isScore(path: Path, { actual }: Sides): boolean {
  if (path.some((key) => USERS_DATA.has(key))) return false;
  const joined = path.join('.');
  if (!SORT_VALUE.test(joined)) return SCORE.test(joined);
  const score = valueAt(actual, ...path.slice(0, -2), '_score');
  return typeof score === 'number' && valueAt(actual, ...path) === score;
}

function isRankedByScore(hit: Value): boolean {
  const sort = valueAt(hit, 'sort');
  return sort === undefined || (typeof valueAt(sort, 0) === 'number' && valueAt(sort, 0) === valueAt(hit, '_score'));
}

function agreeOn(keys: readonly string[], left: Value, right: Value): boolean {
  const shared = keys.filter((key) => valueAt(left, key) !== undefined && valueAt(right, key) !== undefined);
  return shared.includes(keys[0]) && shared.every((key) => equalValues(valueAt(left, key), valueAt(right, key)));
}

/** Under `order`, only hits that tie where they are expected may change places. */
function inExpectedOrder(expected: readonly Value[], actual: Value[], level: ScoreLevel): Value[] {
  if (expected.length !== actual.length || !expected.every(isRankedByScore)) return actual;
  const scores = expected.map((hit) => valueAt(hit, '_score'));
  const mayMove = (from: number, to: number): boolean =>
    from === to || level === 'ignore' || (typeof scores[to] === 'number' && scores[from] === scores[to]);
  const unused = new Set(actual.keys());
  const take = (to: number, keys: readonly string[]): number | undefined => {
    const from = [to, ...unused].find(
      (at) => unused.has(at) && mayMove(at, to) && agreeOn(keys, expected[to], actual[at]),
    );
    if (from !== undefined) unused.delete(from);
    return from;
  };
  // Ids that a server made up differ between servers, and the source then tells which hit is which.
  const places = expected
    .map((_hit, to) => take(to, ['_id', '_index', '_nested']))
    .map((from, to) => from ?? take(to, ['_source']));
  return places.every((from) => from !== undefined) ? places.map((from) => actual[from]) : actual;
}

/** What stays in its order stays the same object. */
function reorder(expected: Value | undefined, actual: Value, level: ScoreLevel, path: Path = []): Value {
  if (Array.isArray(expected) && Array.isArray(actual)) {
    const isHits = path.slice(-2).join('.') === 'hits.hits';
    const items = (isHits ? inExpectedOrder(expected, actual, level) : actual).map((item, at) =>
      reorder(expected[at], item, level, [...path, at]),
    );
    return items.every((item, at) => item === actual[at]) ? actual : items;
  }
  if (!isRecord(expected) || !isRecord(actual)) return actual;
  const entries = Object.entries(actual).map(([key, item]): [string, Value] => [
    key,
    USERS_DATA.has(key) ? item : reorder(valueAt(expected, key), item, level, [...path, key]),
  ]);
  return entries.every(([key, item]) => item === actual[key]) ? actual : Object.fromEntries(entries);
}

function replacedAt(value: Value | undefined, [key, ...rest]: Path, replacement: Value): Value {
  if (key === undefined) return replacement;
  const inner = replacedAt(valueAt(value, key), rest, replacement);
  return Array.isArray(value) ? value.with(Number(key), inner) : { ...(isRecord(value) ? value : {}), [key]: inner };
}

function swaps(body: Value, path: Path): Value[] {
  const depth = path.findIndex((_key, at) => path[at - 2] === 'hits' && path[at - 1] === 'hits');
  const list = path.slice(0, depth);
  const hits = depth < 0 || list.some((key) => USERS_DATA.has(key)) ? undefined : valueAt(body, ...list);
  const place = Number(path[depth]);
  if (!Array.isArray(hits) || hits[place] === undefined || !hits.every(isRankedByScore)) return [];
  return [...hits.keys()]
    .filter((other) => other !== place)
    .map((other) => replacedAt(body, list, hits.with(place, hits[other]).with(other, hits[place])));
}

export const ranking: Ranking = { isScore, reorder, swaps };
