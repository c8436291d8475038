import { placementOf } from '../../cluster/allocation/placements.js';
import { clusterSettings } from '../../cluster/settings.js';
import { COPY_PREFERENCES, DEPRECATES_COPY_PREFERENCES } from '../../dialects/traits/search.js';
import { EngineError, illegalArgument, unsupported } from '../../errors.js';
import { OPEN_INDICES, resolveIndices, resolveSearchTargets } from '../../indices/resolve.js';
import type { Node } from '../../node/node.js';
import { matchesAnyWildcard } from '../../node/wildcard.js';
import type { Shard } from '../../store/index.js';
import type { ShardContext } from '../../store/shard-context.js';
import { parseQuery } from '../queries/parse.js';
import type { ParsedQuery } from '../query.js';
import type { SearchScope } from '../request/search-request.js';
import type { SearchSource } from '../request/search-source.js';
import { withComputedFields } from '../runtime/computed-reader.js';

/** One shard of a search. */
export interface ShardTarget {
  shard: Shard;
  context: ShardContext;
  types?: readonly string[];
  aliasFilter?: ParsedQuery;
  boost: number;
  /** What is wrong with the request on this shard, where that is known before it is searched. */
  failure?: EngineError;
  /** Its place among the searched shards of its index, for slices. */
  place: { at: number; of: number };
}

const LOCAL_PREFERENCES = ['_local', '_only_local', '_prefer_nodes'];
const PRIMARY_PREFERENCES = ['_primary', '_primary_first', '_replica_first'];

/** With one node and no replicas, a preference can only narrow the shards or fail. */
function shardFilter(preference: string, node: Node): (shard: Shard) => boolean {
  if (!preference.startsWith('_')) return () => true;
  const [, kind, argument = '', rest = ''] = /^([^:]*)(?::([^|]*)(?:\|(.*))?)?/s.exec(preference) ?? [];
  const values = argument.split(',');
  if (kind === '_shards') {
    const notNumber = values.find((value) => !/^\d+$/.test(value));
    if (notNumber !== undefined) throw illegalArgument(`For input string: "${notNumber}"`);
    const further = shardFilter(rest, node);
    return (shard) => values.some((value) => Number(value) === shard.id) && further(shard);
  }
  const knowsCopies = node.dialect.get(COPY_PREFERENCES);
  if (PRIMARY_PREFERENCES.includes(kind) && node.dialect.get(DEPRECATES_COPY_PREFERENCES))
    node.deprecate(
      `[${kind}] has been deprecated in 6.1+, and will be removed in 7.0; use [_only_nodes] or [_prefer_nodes]`,
    );
  if (LOCAL_PREFERENCES.includes(kind) || (knowsCopies && PRIMARY_PREFERENCES.includes(kind))) return () => true;
  if (kind === '_only_nodes' && ['_local', '_all', node.id, node.name].some((name) => matchesAnyWildcard(values, name)))
    return () => true;
  if (kind === '_only_nodes' || (knowsCopies && kind === '_replica'))
    throw unsupported(`the preference [${preference}]`);
  throw illegalArgument(`no Preference for [${kind}]`);
}

/** `cluster:index` names an index of another cluster, if one of that name is configured. */
function rejectRemoteIndices(node: Node, expressions: readonly string[]): void {
  const prefixes = expressions
    .filter((expression) => expression.includes(':'))
    .map((expression) => expression.split(':')[0]);
  if (prefixes.length === 0) return;
  const remotes = ['cluster.remote', 'search.remote'].flatMap((prefix) => [
    ...clusterSettings(node).groups(prefix).keys(),
  ]);
  if (remotes.some((remote) => matchesAnyWildcard(prefixes, remote))) throw unsupported('cross-cluster search');
}

/** The first expression that covers an index gives its boost. */
function resolveBoosts(node: Node, scope: SearchScope, boosts: SearchSource['indicesBoost']): Map<string, number> {
  const resolved = boosts.flatMap(([expression, boost]) =>
    resolveIndices(node, [expression], scope.indicesOptions).map((index) => [index.name, boost] as const),
  );
  return new Map(resolved.reverse());
}

/** The shards of a scope, in the server's order: by shard number, and then by the name of the index. */
export function shardTargets(
  node: Node,
  scope: SearchScope,
  options: { dfs?: boolean; indicesBoost?: SearchSource['indicesBoost'] } = {},
): ShardTarget[] {
  rejectRemoteIndices(node, scope.indices ?? []);
  const indices = resolveSearchTargets(node, scope.indices, scope.indicesOptions ?? OPEN_INDICES, scope.routing);
  const boosts = resolveBoosts(node, scope, options.indicesBoost ?? []);
  const targets = indices.flatMap(({ index, shards, filter }) => {
    const aliasFilter = filter && parseQuery(filter, node);
    return shards.filter(shardFilter(scope.preference ?? '', node)).map((shard, at, searched): ShardTarget => {
      const reader = shard.reader();
      return {
        shard,
        context: withComputedFields({ node, index, shardId: shard.id, reader, statisticsReaders: [reader] }),
        types: scope.types,
        aliasFilter,
        boost: boosts.get(index.name) ?? 1,
        place: { at, of: searched.length },
      };
    });
  });
  targets.sort((left, right) => left.shard.id - right.shard.id);
  return options.dfs ? withSharedStatistics(targets) : targets;
}

export function withSharedStatistics(targets: readonly ShardTarget[]): ShardTarget[] {
  const statisticsReaders = targets.map(({ context }) => context.reader);
  return targets.map((target) => ({ ...target, context: { ...target.context, statisticsReaders } }));
}

/** A search may not cover more shards than the cluster allows, and needs some that are allocated. */
export function checkShards(node: Node, targets: readonly ShardTarget[]): void {
  const limit = clusterSettings(node).number('action.search.shard_count.limit') ?? Infinity;
  if (targets.length > limit) {
    throw illegalArgument(
      `Trying to query ${targets.length} shards, which is over the limit of ${limit}. This limit exists because querying many shards at the same time can make the job of the coordinating node very CPU and/or memory intensive. It is usually a better idea to have a smaller number of larger shards. Update [action.search.shard_count.limit] to a greater value if you really want to query that many shards at the same time.`,
    );
  }
  const missing = targets.filter(({ context }) => context.shardId >= placementOf(node, context.index).started);
  if (missing.length === 0) return;
  if (missing.length < targets.length) throw unsupported('a search of which some shards are not allocated');
  const fields = { phase: 'query', grouped: true, failed_shards: [] };
  throw new EngineError(503, 'search_phase_execution_exception', 'all shards failed', { fields, rootCauses: [] });
}
