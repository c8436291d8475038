import { clusterSettings } from '../cluster/settings.js';
import {
  COUNTING_SCORES_ZERO,
  EXACT_COUNTS_REPORT_COMPLETE_RUN,
  OMITS_COMPLETE_RUN,
} from '../dialects/traits/search.js';
import type { JsonObject } from '../json/value.js';
import { WHOLE_SOURCE, filterSource } from '../mapping/source-filter.js';
import type { Node } from '../node/node.js';
import type { RestRequest } from '../rest/request.js';
import type { Index } from '../store/index.js';
import type { StoredDocument } from '../store/reader.js';
import { expandGroup, firstOfEachGroup } from './collapse.js';
import { type HitsSummary, bestScore, hitsSection } from './hits-section.js';
import { shardsThatCanMatch } from './phases/can-match.js';
import { type MergedHit, runFetchPhase } from './phases/fetch-phase.js';
import { DEFAULT_PAGE_SIZE, pageOf } from './phases/limits.js';
import { prepareSearch } from './phases/prepare-search.js';
import { type ShardResult, isSuggestOnly, runQueryPhase } from './phases/query-phase.js';
import { ShardOutcomes } from './phases/shard-failures.js';
import { checkShards, shardTargets } from './phases/shard-targets.js';
import { enterPipeline } from './pipelines/run.js';
import { pointInTimeTargets } from './point-in-time.js';
import { type SearchRequest, scopeOf, validateSearch, withUrlParams } from './request/search-request.js';
import { parseSearchSource } from './request/search-source.js';
import { checkKeepAlive, checkNewScroll, openScroll } from './scroll/scrolls.js';
import { shardsOfSlice } from './scroll/slice.js';
import { mergeRanked } from './sort/ranking.js';
import { reduceSuggestions } from './suggest/reduce.js';

const DEFAULT_TRACKED_HITS = 10_000;
const DEFAULT_REDUCE_BATCH = 512;

export interface ShardResults {
  results: ShardResult[];
  outcomes: ShardOutcomes;
  terminatedEarly?: boolean;
}

/** The query phase of a search, on all of its shards. */
export function searchShards(node: Node, given: SearchRequest, check?: () => void): ShardResults {
  validateSearch(given, node);
  const { pointInTime, indicesBoost, knn } = given.source;
  const found = pointInTime
    ? pointInTimeTargets(node, pointInTime, given)
    : shardTargets(node, given, { dfs: given.dfs || Boolean(knn?.length), indicesBoost });
  checkShards(node, found);
  const { request, targets } = prepareSearch(node, given, shardsOfSlice(given.source.slice, found, node));
  const searched = shardsThatCanMatch(request, targets);
  const counts = { total: targets.length, skipped: targets.length - searched.length };
  const allowPartial =
    request.allowPartialResults ?? clusterSettings(node).boolean('search.default_allow_partial_results');
  const outcomes = new ShardOutcomes(node, counts, allowPartial);
  const failsInDfs = (request.dfs && targets.length > 1) || Boolean(knn?.length);
  const results = outcomes.run(failsInDfs ? 'dfs' : 'query', searched, (target) => {
    check?.();
    if (target.failure) throw target.failure;
    return runQueryPhase(request, target, targets.length);
  });
  const counted = results.filter(({ terminatedEarly }) =>
    node.dialect.get(OMITS_COMPLETE_RUN) ? terminatedEarly : terminatedEarly !== undefined,
  );
  return {
    results,
    outcomes,
    terminatedEarly: counted.length > 0 ? counted.some((result) => result.terminatedEarly) : undefined,
  };
}

function summaryOf(node: Node, request: SearchRequest, results: readonly ShardResult[]): HitsSummary {
  const { source, totalHitsAsInt } = request;
  const onlyCounts = (source.size === 0 || isSuggestOnly(source)) && node.dialect.get(COUNTING_SCORES_ZERO);
  return {
    total: results.reduce((sum, result) => sum + result.total, 0),
    maxScore: results.length === 0 || onlyCounts ? 0 : bestScore(results.map((result) => result.maxScore)),
    trackTotalHits: source.trackTotalHits ?? (request.scroll === undefined ? DEFAULT_TRACKED_HITS : Infinity),
    totalHitsAsInt,
  };
}

/** The server reduces the results of many shards in batches, and says in how many if it took more than one. */
function reducePhases({ source, scroll, batchedReduceSize }: SearchRequest, shards: number): number | undefined {
  const batch = batchedReduceSize ?? DEFAULT_REDUCE_BATCH;
  if (shards === 0) return undefined;
  if (shards <= batch || scroll !== undefined || (source.size === 0 && !source.aggregations)) return undefined;
  return 2 + Math.floor((shards - batch - 1) / (batch - 1));
}

function mergedHits({ source }: SearchRequest, results: readonly ShardResult[]): MergedHit[] {
  const merged = mergeRanked(results);
  return source.collapse ? firstOfEachGroup(merged, ({ doc, from }) => from.collapseKey?.(doc) ?? null) : merged;
}

function reportsFullCount({ dialect }: Node, { source, totalHitsAsInt }: SearchRequest): boolean {
  const isExact = (source.trackTotalHits ?? (totalHitsAsInt ? Infinity : undefined)) === Infinity;
  const onlyCounts = source.size === 0 && !source.aggregations && !source.suggest;
  return isExact && onlyCounts && dialect.get(EXACT_COUNTS_REPORT_COMPLETE_RUN);
}

function runPhases(node: Node, request: SearchRequest): JsonObject {
  const took = node.clock.stopwatch();
  const { source, scroll } = request;
  const { results, outcomes, terminatedEarly } = searchShards(node, request, () => checkNewScroll(node, scroll));
  const merged = mergedHits(request, results);
  const { from, size } = pageOf(source, DEFAULT_PAGE_SIZE);
  const fetched = runFetchPhase(merged.slice(from, from + size), results, outcomes, source.stats);
  for (const [hit, json] of source.collapse?.innerHits.length ? fetched : []) {
    const groups = expandGroup(request, hit.from.collapseKey?.(hit.doc) ?? null, node, (group) =>
      runPhases(node, group),
    );
    json.inner_hits = Object.assign(groups, json.inner_hits);
  }
  const summary = summaryOf(node, request, results);
  const found = results.length > 0;
  const aggregated = results.flatMap((result) => result.aggregations ?? []);
  return {
    _scroll_id:
      scroll !== undefined && found
        ? openScroll(node, { results, hits: merged, offset: size, size, summary, stats: source.stats }, scroll)
        : undefined,
    pit_id: source.pointInTime?.id,
    took: took(),
    timed_out: false,
    terminated_early: terminatedEarly ?? (found && reportsFullCount(node, request) ? false : undefined),
    num_reduce_phases: reducePhases(request, results.length),
    _shards: outcomes.toJson(),
    hits: hitsSection(node, summary, [...fetched.values()]),
    aggregations: found ? source.aggregations?.reduce(aggregated, request) : undefined,
    suggest:
      found && source.suggest?.length ? reduceSuggestions(source.suggest, results, request.typedKeys) : undefined,
    profile: source.profile && found ? { shards: results.map((result) => result.profile ?? {}) } : undefined,
  };
}

/** Runs a search through its pipeline, and gives the body of its response. */
export function executeSearch(node: Node, given: SearchRequest): JsonObject {
  const { request, finish } = enterPipeline(node, given);
  return finish(runPhases(node, request));
}

export interface ScannedDocument {
  index: Index;
  shardId: number;
  /** Its `source` is filtered as the search's `_source` asks. */
  document: StoredDocument;
}

export interface ScanRequest {
  /** Index expressions. None means all. */
  indices: readonly string[];
  types?: readonly string[];
  /** A search body: `query`, `sort`, `slice`, `_source` and the rest. `from` and `size` do not limit the scan. */
  body: JsonObject;
  /** Where given, its search parameters count too: `q` and its kin, `sort`, `routing`, `preference`, indices options. */
  rest?: RestRequest;
  /** The page size of the scroll that the server would use. It only has to fit the result window. */
  batchSize?: number;
  /** How long the server would keep that scroll, in milliseconds. It only has to be within the limit. */
  keepAlive?: number;
}

/** Every document that a search finds, in its order, as a scroll would give them. Throws if a shard fails. */
export function scanDocuments(node: Node, scan: ScanRequest): ScannedDocument[] {
  const { indices, types, body, rest, batchSize, keepAlive = 0 } = scan;
  const parsed = parseSearchSource({ sort: rest?.string('sort') ? undefined : '_doc', ...body }, node);
  const source = { ...(rest ? withUrlParams(parsed, rest, node) : parsed), from: undefined, size: batchSize };
  const request = { ...(rest && scopeOf(rest)), indices, types, source, scroll: 0, allowPartialResults: false };
  const { results } = searchShards(node, enterPipeline(node, request).request, () => checkKeepAlive(node, keepAlive));
  return mergeRanked(results).map(({ doc, from: { context } }) => {
    const stored = context.reader.stored(doc);
    const document = { ...stored, source: filterSource(stored.source, source.source ?? WHOLE_SOURCE, node) };
    return { index: context.index, shardId: context.shardId, document };
  });
}
