import type { ShardAggregations } from '../../aggregations/parse.js';
import { countSearch } from '../../cluster/stats/search-activity.js';
import {
  COUNTS_BEFORE_TERMINATING,
  COLLAPSE_BLAMES_SEARCH_FOR_SORT,
  SCORE_SORT_KEEPS_MAX_SCORE,
} from '../../dialects/traits/opensearch.js';
import {
  COLLAPSE_DROPS_MAX_SCORE,
  COUNTS_DESPITE_TERMINATION,
  REFUSES_SORTED_RESCORE,
  TERMINATES_ON_REACHING,
} from '../../dialects/traits/search.js';
import { illegalArgument, unsupported, EngineError } from '../../errors.js';
import type { JsonObject } from '../../json/value.js';
import { markSketchedParts } from '../../rest/sketched-parts.js';
import type { ShardContext } from '../../store/shard-context.js';
import { type CollapseKey, bindCollapse, firstOfEachGroup } from '../collapse.js';
import { overLimit } from '../errors.js';
import { type HitFetcher, createHitFetcher } from '../fetch/hit-fetcher.js';
import { filterMatches } from '../filter-matches.js';
import { bestScore } from '../hits-section.js';
import { profileShard } from '../profile/profile-shard.js';
import { inMatchedOrder } from '../queries/binding.js';
import type { Binding, Explanation, Matches, Query } from '../query.js';
import type { SearchRequest } from '../request/search-request.js';
import type { SearchSource } from '../request/search-source.js';
import { Rescoring } from '../rescore.js';
import { sliceFilter } from '../scroll/slice.js';
import { type RankedDoc, Ranking } from '../sort/ranking.js';
import type { ShardSuggestion } from '../suggest/suggester.js';
import { enclosingSearches } from '../top-hits.js';
import { skipsCounting } from './concurrent-counting.js';
import { DEFAULT_PAGE_SIZE, checkSearchOnShard, pageOf } from './limits.js';
import { ShardQuery } from './shard-query.js';
import type { ShardTarget } from './shard-targets.js';

/** What one shard found. */
export interface ShardResult {
  target: ShardTarget;
  context: ShardContext;
  total: number;
  /** NaN where scores are not tracked, or nothing matches. */
  maxScore: number;
  ranking: Ranking;
  /** Enough of the best documents to fill the page. For a scroll, all. */
  ranked: RankedDoc[];
  hasConstantScore: boolean;
  collapseKey?: CollapseKey;
  fetcher: HitFetcher;
  terminatedEarly?: boolean;
  aggregations?: ShardAggregations;
  suggestions: ShardSuggestion[];
  profile?: JsonObject;
}

const NO_MATCHES: Matches = { docs: [], scores: [] };

/** A request for suggestions alone does not search. */
export function isSuggestOnly({ suggest, query, aggregations }: SearchSource): boolean {
  return suggest !== undefined && !query && !aggregations;
}

/** `min_score` narrows both hits and aggregations, `post_filter` the hits alone, and `terminate_after` counts hits. */
function narrow(
  matches: Matches,
  { minScore, terminateAfter }: SearchSource,
  postFilter: Query | undefined,
  shard: ShardContext,
): { hits: Matches; aggregated: Matches; terminatedEarly?: boolean } {
  const aggregated =
    minScore === undefined ? matches : filterMatches(matches, (_doc, score) => score >= Math.fround(minScore));
  const hits = postFilter ? filterMatches(aggregated, (doc) => postFilter.accepts(doc)) : aggregated;
  if (terminateAfter === undefined) return { hits, aggregated };
  const stopsOnReaching = shard.node.dialect.get(TERMINATES_ON_REACHING);
  const lastTaken = hits.docs[terminateAfter - 1] ?? Infinity;
  const firstLeftOut = stopsOnReaching ? lastTaken + 1 : (hits.docs[Math.max(0, terminateAfter)] ?? Infinity);
  return {
    hits: filterMatches(hits, (doc) => doc < firstLeftOut),
    aggregated: filterMatches(aggregated, (doc) => doc < firstLeftOut),
    terminatedEarly: hits.docs.length >= terminateAfter + (stopsOnReaching ? 0 : 1),
  };
}

/** Whether the statistics of a shard say how many documents match. Ranges are asked only where no hit is wanted. */
function hasKnownCount(query: Query, wantsHits: boolean): boolean {
  const name = query.luceneName;
  if (name === 'BoostQuery' || (name === 'ConstantScoreQuery' && query.children().length > 0))
    return hasKnownCount(query.children()[0], wantsHits);
  return /^(MatchAllDocs|Term|FieldExists)Query$/.test(name) || (!wantsHits && /Point|^IndexOrDocValues/.test(name));
}

function isCountedInFull(source: SearchSource, query: ShardQuery, { node, reader }: ShardContext): boolean {
  const countsFirst = source.size === 0 && node.dialect.get(COUNTS_BEFORE_TERMINATING);
  if (source.terminateAfter === undefined || !(countsFirst || node.dialect.get(COUNTS_DESPITE_TERMINATION)))
    return false;
  if (source.postFilter || source.minScore !== undefined || (source.aggregations && !countsFirst)) return false;
  const hasDeletions = Array.from({ length: reader.maxDoc }).some((_unused, doc) => !reader.isLive(doc));
  const { query: own } = query.binding;
  return !hasDeletions && query.filtered() === own && hasKnownCount(own.rewrite(), source.size !== 0);
}

/** The parts of a search that are bound to one shard. */
interface BoundSearch {
  query: ShardQuery;
  postFilter?: Binding;
  ranking: Ranking;
  rescoring: Rescoring;
  fetcher: HitFetcher;
  after?: RankedDoc;
  collapseKey?: CollapseKey;
}

/** Meets the faults of a request in the order in which the server does. */
function bindSearch(request: SearchRequest, target: ShardTarget): BoundSearch {
  const { source, totalHitsAsInt } = request;
  const { context: shard } = target;
  const query = new ShardQuery(source.query, target);
  const postFilter = source.postFilter?.bindForFetch(shard);
  const ranking = new Ranking(source.sort, shard);
  const rescoring = new Rescoring(source.rescorers, shard);
  const named = postFilter?.named.size
    ? inMatchedOrder(new Map([...query.binding.named, ...postFilter.named]), shard)
    : query.binding.named;
  const binding = { ...query.binding, named };
  const innerHits = [source.query, source.postFilter].flatMap((part) => part?.innerHits ?? []);
  const explain = (doc: number): Explanation => rescoring.explain(doc, query.explain(doc));
  const fetcher = createHitFetcher(source, {
    shard,
    binding,
    innerHits,
    explain,
    ranking,
    collapseField: source.collapse?.field,
    totalHitsAsInt,
  });
  shard.node.state(enclosingSearches).set(binding.query, { binding, innerHits, rescorers: source.rescorers });

  checkSearchOnShard(request, shard);
  const after = source.searchAfter && ranking.placeOf(source.searchAfter);
  if (after && source.collapse && (ranking.keys.length !== 1 || ranking.keys[0].name !== source.collapse.field)) {
    if (shard.node.dialect.get(COLLAPSE_BLAMES_SEARCH_FOR_SORT)) {
      const reason =
        'collapse field and sort field must be the same when use `collapse` in conjunction with `search_after`';
      throw new EngineError(500, 'search_exception', reason);
    }
    throw illegalArgument(
      'Cannot use [collapse] in conjunction with [search_after] unless the search is sorted on the same field. Multiple sort fields are not allowed.',
    );
  }
  const collapseKey = source.collapse && bindCollapse(source.collapse, shard);
  if (source.rescorers.length > 0 && !ranking.byRelevance) {
    if (!shard.node.dialect.get(REFUSES_SORTED_RESCORE)) throw unsupported('rescoring sorted hits');
    throw overLimit(shard.node, 'Cannot use [sort] option in conjunction with [rescore].');
  }
  return { query, postFilter, ranking, rescoring, fetcher, after, collapseKey };
}

function bestHits(
  { source, scroll }: SearchRequest,
  { ranking, rescoring, after, collapseKey }: BoundSearch,
  hits: Matches,
  { node }: ShardContext,
): Pick<ShardResult, 'ranked' | 'maxScore'> {
  const { from, size } = pageOf(source, DEFAULT_PAGE_SIZE);
  if (size === 0) return { ranked: [], maxScore: NaN };
  const wanted = scroll === undefined ? Math.max(from + size, rescoring.windowSize) : Infinity;
  const [lead] = ranking.keys;
  const leadsByScore = lead?.type === 'score' && lead.descending && node.dialect.get(SCORE_SORT_KEEPS_MAX_SCORE);
  const maxScore = ranking.byRelevance || leadsByScore || source.trackScores ? bestScore(hits.scores) : NaN;
  if (collapseKey) {
    const groups = firstOfEachGroup(ranking.top(hits, Infinity, after), ({ doc }) => collapseKey(doc));
    const ranked = rescoring.apply(groups.slice(0, wanted));
    if (source.rescorers.length > 0) return { ranked, maxScore: ranked[0]?.score ?? NaN };
    return { ranked, maxScore: node.dialect.get(COLLAPSE_DROPS_MAX_SCORE) ? NaN : maxScore };
  }
  const ranked = rescoring.apply(ranking.top(hits, wanted, after));
  return { ranked, maxScore: source.rescorers.length > 0 ? (ranked[0]?.score ?? NaN) : maxScore };
}

export function runQueryPhase(request: SearchRequest, target: ShardTarget, shardCount: number): ShardResult {
  const { source } = request;
  const { context } = target;
  const search = bindSearch(request, target);
  const { query, ranking, collapseKey, fetcher } = search;
  const postFilter = search.postFilter?.query.rewrite();

  const started = process.hrtime.bigint();
  const inSlice = source.slice && sliceFilter(source.slice, target, source.pointInTime !== undefined);
  const matches = isSuggestOnly(source) ? NO_MATCHES : query.matches();
  const sliced = inSlice ? filterMatches(matches, inSlice) : matches;
  const narrowed = narrow(sliced, source, postFilter, context);
  const { hits, aggregated, terminatedEarly = skipsCounting(source, () => query.filtered(), context) } = narrowed;
  const isCounted = isCountedInFull(source, query, context);
  const best = bestHits(request, search, hits, context);
  const aggregations = source.aggregations?.collect({
    shard: context,
    matches: aggregated,
    query: query.binding.query,
    shardCount,
    profile: source.profile,
  });
  if (source.profile) markSketchedParts('a profile', context.node, ['profile']);
  const timing = { nanos: Number(process.hrtime.bigint() - started), aggregations: aggregations?.profiles ?? [] };

  countSearch(context.node, target.shard, isSuggestOnly(source) ? 'suggest' : 'query', source.stats);
  return {
    ...best,
    target,
    context,
    total: (isCounted ? sliced : hits).docs.length,
    ranking,
    hasConstantScore: ['MatchAllDocsQuery', 'ConstantScoreQuery'].includes(query.binding.query.rewrite().luceneName),
    collapseKey,
    fetcher,
    terminatedEarly:
      isCounted && source.size === 0 && context.node.dialect.get(COUNTS_DESPITE_TERMINATION) ? false : terminatedEarly,
    aggregations,
    suggestions: (source.suggest ?? []).map(({ suggester }) => suggester.suggest(context)),
    profile: source.profile
      ? profileShard(source, context, { query: query.filtered(), postFilter, ranking, ...timing })
      : undefined,
  };
}
