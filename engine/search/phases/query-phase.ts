import type { ShardAggregations } from '../../aggregations/parse.js';
import { countSearch } from '../../cluster/stats/search-activity.js';
import { COLLAPSE_DROPS_MAX_SCORE, TERMINATES_ON_REACHING } from '../../dialects/traits/search.js';
import { illegalArgument } from '../../errors.js';
import type { JsonObject } from '../../json/value.js';
import { type CollapseKey, bindCollapse, firstOfEachGroup } from '../collapse.js';
import { type HitFetcher, createHitFetcher } from '../fetch/hit-fetcher.js';
import { filterMatches } from '../filter-matches.js';
import { profileShard } from '../profile/profile-shard.js';
import { inCopiedHashOrder } from '../queries/hash-order.js';
import type { Matches, Query, ShardContext } from '../query.js';
import type { SearchRequest } from '../request/search-request.js';
import type { SearchSource } from '../request/search-source.js';
import { Rescoring } from '../rescore.js';
import { sliceFilter } from '../scroll/slice.js';
import { type RankedDoc, Ranking } from '../sort/ranking.js';
import type { ShardSuggestion } from '../suggest/suggester.js';
import { namedQueries } from '../top-hits.js';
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

export function maxScoreOf({ scores }: Matches): number {
  return scores.length === 0 ? NaN : scores.reduce((best, score) => Math.max(best, score));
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
  const firstLeftOut = hits.docs[terminateAfter] ?? Infinity;
  const stopsOnReaching = shard.node.dialect.get(TERMINATES_ON_REACHING);
  return {
    hits: filterMatches(hits, (doc) => doc < firstLeftOut),
    aggregated: filterMatches(aggregated, (doc) => doc < firstLeftOut),
    terminatedEarly: hits.docs.length >= terminateAfter + (stopsOnReaching ? 0 : 1),
  };
}

export function runQueryPhase(request: SearchRequest, target: ShardTarget, shardCount: number): ShardResult {
  const { source } = request;
  const { context } = target;
  const query = new ShardQuery(source.query, target);
  const postFilter = source.postFilter?.bindForFetch(context);
  const ranking = new Ranking(source.sort, context);
  const rescoring = new Rescoring(source.rescorers, context);
  const fetcher = createHitFetcher(source, {
    shard: context,
    binding: postFilter?.named.size
      ? { ...query.binding, named: inCopiedHashOrder(new Map([...query.binding.named, ...postFilter.named])) }
      : query.binding,
    innerHits: [source.query, source.postFilter].flatMap((part) => part?.innerHits ?? []),
    explain: (doc) => rescoring.explain(doc, query.explain(doc)),
    ranking,
    collapseField: source.collapse?.field,
    totalHitsAsInt: request.totalHitsAsInt,
  });
  checkSearchOnShard(request, context);
  const after = source.searchAfter && ranking.placeOf(source.searchAfter);
  const collapseKey = source.collapse && bindCollapse(source.collapse, context);
  if (source.rescorers.length > 0 && !ranking.byRelevance)
    throw illegalArgument('Cannot use [sort] option in conjunction with [rescore].');

  const started = process.hrtime.bigint();
  const inSlice = source.slice && sliceFilter(source.slice, target);
  const matches = isSuggestOnly(source) ? NO_MATCHES : query.matches();
  const sliced = inSlice ? filterMatches(matches, inSlice) : matches;
  const { hits, aggregated, terminatedEarly } = narrow(sliced, source, postFilter?.query.rewrite(), context);

  const { from, size } = pageOf(source, DEFAULT_PAGE_SIZE);
  const wanted = request.scroll === undefined ? Math.max(from + size, rescoring.windowSize) : Infinity;
  const top = size === 0 ? [] : ranking.top(hits, collapseKey ? Infinity : wanted, after);
  const ranked = collapseKey
    ? firstOfEachGroup(top, ({ doc }) => collapseKey(doc)).slice(0, wanted)
    : rescoring.apply(top);
  const dropsScores = size === 0 || (collapseKey && context.node.dialect.get(COLLAPSE_DROPS_MAX_SCORE));
  const tracksScores = !dropsScores && (ranking.byRelevance || source.trackScores === true);
  context.node.state(namedQueries).set(query.binding.query, query.binding.named);
  const aggregations = source.aggregations?.collect({
    shard: context,
    matches: aggregated,
    query: query.binding.query,
    shardCount,
    profile: source.profile,
  });

  const timing = { nanos: Number(process.hrtime.bigint() - started), aggregations: aggregations?.profiles ?? [] };

  countSearch(context.node, target.shard, isSuggestOnly(source) ? 'suggest' : 'query', source.stats);
  return {
    target,
    context,
    total: hits.docs.length,
    maxScore: !tracksScores ? NaN : source.rescorers.length > 0 ? (ranked[0]?.score ?? NaN) : maxScoreOf(hits),
    ranking,
    ranked,
    hasConstantScore: ['MatchAllDocsQuery', 'ConstantScoreQuery'].includes(query.binding.query.rewrite().luceneName),
    collapseKey,
    fetcher,
    terminatedEarly,
    aggregations,
    suggestions: (source.suggest ?? []).map(({ suggester }) => suggester.suggest(context)),
    profile: source.profile
      ? profileShard(source, context, { query: query.filtered(), postFilter: postFilter?.query, ranking, ...timing })
      : undefined,
  };
}
