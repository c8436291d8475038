import {
  PROFILED_COUNTER,
  PROFILED_STEPS,
  PROFILES_AGGREGATORS_PLAINLY,
  PROFILES_CANCELLATION,
  PROFILES_NETWORK_TIME,
  PROFILES_WRAP_UNSCORED,
} from '../../dialects/traits/search.js';
import { unsupported } from '../../errors.js';
import type { JsonObject } from '../../json/value.js';
import type { Node } from '../../node/node.js';
import type { ShardContext } from '../../store/shard-context.js';
import type { Query } from '../query.js';
import type { SearchSource } from '../request/search-source.js';
import type { Ranking } from '../sort/ranking.js';
import { breakdownJson, timeJson, timed } from './timings.js';

/** What a shard has run, and how long its collecting took. */
export interface ProfiledSearch {
  query: Query;
  postFilter?: Query;
  ranking: Ranking;
  nanos: number;
  aggregations: JsonObject[];
}

/** Other queries run further ones on the side, which the server's profile would show too. */
const PROFILED_QUERIES =
  /^(Term|Boolean|Boost|ConstantScore|(Multi)?Phrase|Synonym|Match(All|No)Docs|DisjunctionMax|IndexOrDocValues|\w*FieldExists)Query$/;

function profileQuery(query: Query, node: Node): JsonObject {
  if (!PROFILED_QUERIES.test(query.luceneName)) throw unsupported(`profiling a ${query.luceneName}`);
  let count = 0;
  const nanos = timed(() => (count = query.matches(1).docs.length));
  // A boost has no weight of its own, so it takes the place of the query inside it.
  const [inner] = query.luceneName === 'BoostQuery' ? query.children() : [query];
  const children = inner.children().map((child) => profileQuery(child, node));
  return {
    type: query.luceneName,
    description: query.toString(),
    ...breakdownJson(node, node.dialect.get(PROFILED_STEPS), {
      create_weight: { nanos: 0, count: 1 },
      score: { nanos, count },
    }),
    children: children.length > 0 ? children : undefined,
  };
}

function topCollector(source: SearchSource, ranking: Ranking, node: Node): [name: string, reason: string] {
  if (source.size === 0) return [node.dialect.get(PROFILED_COUNTER), 'search_count'];
  if (ranking.byRelevance) return ['SimpleTopScoreDocCollector', 'search_top_hits'];
  return [source.searchAfter ? 'PagingFieldCollector' : 'SimpleFieldCollector', 'search_top_hits'];
}

/** The chain of collectors, each around the one before. */
function profileCollectors(source: SearchSource, search: ProfiledSearch, node: Node): JsonObject {
  const collector = (name: string, reason: string, ...children: JsonObject[]): JsonObject => ({
    name,
    reason,
    ...timeJson(node, search.nanos),
    children: children.length > 0 ? children : undefined,
  });
  let chain = collector(...topCollector(source, search.ranking, node));
  if (source.terminateAfter) chain = collector('EarlyTerminatingCollector', 'search_terminate_after_count', chain);
  if (search.postFilter) chain = collector('FilteredCollector', 'search_post_filter', chain);
  const names = source.aggregations?.roots.map(({ name }) => name) ?? [];
  if (names.length > 0) {
    const name =
      names.length === 1 ? `ProfilingAggregator: [${names[0]}]` : `MultiBucketCollector: [[${names.join(', ')}]]`;
    chain = collector('MultiCollector', 'search_multi', chain, collector(name, 'aggregation'));
  }
  if (source.minScore !== undefined) chain = collector('MinimumScoreCollector', 'search_min_score', chain);
  return node.dialect.get(PROFILES_CANCELLATION) ? collector('CancellableCollector', 'search_cancelled', chain) : chain;
}

/** One shard's entry of a `profile`. The trees are the server's, and the times and counts the engine's own. */
export function profileShard(source: SearchSource, shard: ShardContext, search: ProfiledSearch): JsonObject {
  const { node, index, shardId } = shard;
  const isWrapped =
    node.dialect.get(PROFILES_WRAP_UNSCORED) && (source.size === 0 || !search.ranking.usesScores || !source.query);
  const isKnown = !isWrapped && (node.dialect.get(PROFILES_AGGREGATORS_PLAINLY) || !source.aggregations);
  if (!isKnown || source.collapse || source.rescorers.length > 0 || source.suggest || source.query?.innerHits.length)
    throw unsupported('profiling this search');
  let queries = [search.postFilter, search.query].filter((query) => query !== undefined);
  const rewriteTime = timed(() => (queries = queries.map((query) => query.rewrite())));
  return {
    id: `[${node.id}][${index.name}][${shardId}]`,
    ...(node.dialect.get(PROFILES_NETWORK_TIME) && {
      inbound_network_time_in_millis: 0,
      outbound_network_time_in_millis: 0,
    }),
    searches: [
      {
        query: queries.map((query) => profileQuery(query, node)),
        rewrite_time: rewriteTime,
        collector: [profileCollectors(source, search, node)],
      },
    ],
    aggregations: search.aggregations,
  };
}
