import { REWRITES_UNMAPPED_TERMS } from '../../dialects/traits/aggregations.js';
import { SEARCH_AFTER_FAILS_WHILE_PREFILTERING, SORT_FAILS_WHILE_PREFILTERING } from '../../dialects/traits/errors.js';
import { PREFILTERS_BY_INDEX_NAME, PREFILTERS_SORTED_SEARCHES } from '../../dialects/traits/search.js';
import { asEngineError } from '../../errors.js';
import { type Json, type JsonObject, entriesOf, isObject } from '../../json/value.js';
import type { OrderedValue } from '../../store/reader.js';
import type { ShardContext } from '../../store/shard-context.js';
import { parseQuery } from '../queries/parse.js';
import { extremeValues } from '../reader-summaries.js';
import type { SearchRequest } from '../request/search-request.js';
import { Ranking } from '../sort/ranking.js';
import { ShardOutcomes } from './shard-failures.js';
import type { ShardTarget } from './shard-targets.js';

const DEFAULT_PRE_FILTER_SHARD_SIZE = 128;

/** Whether a range lies wholly before or wholly after the dates of a shard. Other types are not looked into. */
function missesShard(name: string, range: JsonObject, { index, reader }: ShardContext): boolean {
  const field = index.mapping.field(name);
  if (!field) return true;
  if (field.kind !== 'date' || field.computed) return false;
  const format = { format: range.format?.toString(), timeZone: range.time_zone?.toString() };
  const bound = (value: Json | undefined, roundUp: boolean): OrderedValue | undefined =>
    value == null ? undefined : field.parseValue(value, { ...format, roundUp });
  const includesLower = range.gt == null && range.include_lower !== false;
  const includesUpper = range.lt == null && range.include_upper !== false;
  const lower = bound(range.gt ?? range.gte ?? range.from, !includesLower);
  const upper = bound(range.lt ?? range.lte ?? range.to, includesUpper);
  const dates = extremeValues(reader, field.name);
  return (
    dates.length === 0 ||
    (lower !== undefined && dates.every((date) => (includesLower ? date < lower : date <= lower))) ||
    (upper !== undefined && dates.every((date) => (includesUpper ? date > upper : date >= upper)))
  );
}

/** Whether the server can tell, without searching, that a query finds nothing on a shard. */
export function cannotMatch(query: Json | undefined, shard: ShardContext): boolean {
  const [kind, body] = (isObject(query) && entriesOf(query)[0]) || [];
  if (!isObject(body)) return false;
  if (kind === 'match_none') return true;
  if (kind === 'term' || kind === 'terms' || kind === 'prefix' || kind === 'wildcard') {
    const { dialect } = shard.node;
    const [name] = Object.keys(body).filter((key) => key !== 'boost' && key !== '_name');
    if (name !== '_index') return dialect.get(REWRITES_UNMAPPED_TERMS) && !shard.index.mapping.field(name);
    return dialect.get(PREFILTERS_BY_INDEX_NAME) && parseQuery(query, shard.node).bind(shard).cost() === 0;
  }
  if (kind === 'constant_score') return cannotMatch(body.filter, shard);
  if (kind === 'bool') return [body.must, body.filter].flat().some((clause) => cannotMatch(clause, shard));
  return (
    kind === 'range' && entriesOf(body).some(([name, range]) => isObject(range) && missesShard(name, range, shard))
  );
}

/** The phase also finds each shard's range of the first sort field, and so is the one to fail if no shard can. */
function checkFirstSort({ source }: SearchRequest, targets: readonly ShardTarget[]): void {
  const { node } = targets[0].context;
  const [{ field }] = source.sort;
  const isUnmapped = field !== undefined && targets.every(({ context }) => !context.index.mapping.field(field));
  if (!isUnmapped || !node.dialect.get(SORT_FAILS_WHILE_PREFILTERING)) return;
  const outcomes = new ShardOutcomes(node, { total: targets.length, skipped: 0 });
  outcomes.run('can_match', targets, ({ context }) => source.sort[0].bind(context));
}

/** The phase compares that range with `search_after`, and so is the one to find it of the wrong length. */
function checkSearchAfter({ source }: SearchRequest, targets: readonly ShardTarget[]): void {
  const { node } = targets[0].context;
  const { searchAfter, sort } = source;
  if (!searchAfter || searchAfter.length === sort.length) return;
  if (!node.dialect.get(SEARCH_AFTER_FAILS_WHILE_PREFILTERING)) return;
  const outcomes = new ShardOutcomes(node, { total: targets.length, skipped: 0 });
  outcomes.run('can_match', targets, ({ context }) => new Ranking(sort, context).placeOf(searchAfter));
}

/** A search of many shards first leaves out those that cannot match. One always stays, to shape the response. */
export function shardsThatCanMatch(request: SearchRequest, targets: readonly ShardTarget[]): readonly ShardTarget[] {
  const { query, suggest, aggregations } = request.source;
  const isSorted =
    request.source.sort[0]?.isByField && targets[0]?.context.node.dialect.get(PREFILTERS_SORTED_SEARCHES);
  const isWorthIt = targets.length > (request.preFilterShardSize ?? (isSorted ? 1 : DEFAULT_PRE_FILTER_SHARD_SIZE));
  if (!isWorthIt || request.dfs || suggest || aggregations?.visitsAllShards) return targets;
  if (isSorted) {
    checkFirstSort(request, targets);
    checkSearchAfter(request, targets);
  }
  if (!query) return targets;
  const kept = targets.filter(({ context }) => {
    try {
      return !cannotMatch(query.source, context);
    } catch (error) {
      // The query phase will meet the same error, and report it.
      return asEngineError(error) !== undefined;
    }
  });
  return kept.length > 0 ? kept : targets.slice(0, 1);
}
